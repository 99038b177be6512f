package web

import (
	"cmp"
	"fmt"
	"net/http"
	"slices"

	"github.com/highball/highball/internal/yamledit"
	"github.com/highball/highball/web/internal/pages"
)

const blankTerritory = `format: 1
id: %q
name: My line
railroad: santa-fe
limits: {passenger: 60, freight: 45}

stations: # west to east; the first and last are yards
  - {name: West Yard, milepost: 0}
  - {name: Midway, milepost: 8, sidings: {feet: 6000}}
  - {name: East Yard, milepost: 16}
`

const blankScenario = `format: 1
id: %q
name: My scenario
territory: %q
start: "08:00"
`

func (s *Server) railroadPage(w http.ResponseWriter, r ownRequest) error {
	return s.drawRailroad(w, r, http.StatusOK, pages.RailroadData{})
}

// drawRailroad sends the list of the instructor's files. Data holds only what a refused upload has to say.
func (s *Server) drawRailroad(w http.ResponseWriter, r ownRequest, status int, data pages.RailroadData) (err error) {
	data.Territories = slices.Concat(r.own.savedTerritories(), r.own.builtin.territories)
	if data.Scenarios, err = s.scenariosFor(r.Request); err != nil {
		return err
	}
	for _, f := range r.own.files {
		data.Files = append(data.Files, pages.FileRow{Kind: f.kind, ID: f.id, Name: cmp.Or(f.key("name"), f.id)})
	}
	return writeHTML(w, r.Request, status, pages.Railroad(data))
}

func (r ownRequest) drawEditor(w http.ResponseWriter, data pages.EditorData) error {
	data.Territories = slices.Concat(r.own.savedTerritories(), r.own.builtin.territories)
	return writeHTML(w, r.Request, http.StatusOK, pages.Editor(data))
}

func editorPage(w http.ResponseWriter, r ownRequest) error {
	f, err := r.saved()
	if err != nil {
		return err
	}
	return r.drawEditor(w, pages.EditorData{Kind: f.kind, ID: f.id, Text: f.text, Saved: f.text, Revision: revision(f.text)})
}

// newFilePage opens the editor on a copy of a file, or on the least that runs.
func newFilePage(w http.ResponseWriter, r ownRequest) error {
	var text string
	switch original := r.URL.Query().Get("copy"); {
	case original != "":
		f := ownFile{text: r.own.source(r.kind, original)}
		if f.text == "" {
			return refuse(http.StatusNotFound, "there is no %s %q", r.kind, original)
		}
		text = withKey(withKey(f.text, "id", r.own.freeID(f.key("id"))), "name", f.key("name")+" (copy)")
	case r.kind == pages.TerritoryFile:
		text = fmt.Sprintf(blankTerritory, r.own.freeID("my-line"))
	default:
		usual := slices.Concat(r.own.savedTerritories(), r.own.builtin.territories)[0]
		t, err := r.own.territory(cmp.Or(r.URL.Query().Get("territory"), usual.ID))
		if err != nil {
			return err
		}
		text = fmt.Sprintf(blankScenario, r.own.freeID("my-scenario"), t.ID)
	}
	return r.drawEditor(w, pages.EditorData{Kind: r.kind, Text: text})
}

// withKey sets a top-level value. A text too wrong for that is left for the editor to explain.
func withKey(text, key, value string) string {
	if edited, err := yamledit.Apply(text, yamledit.Edit{Path: []string{key}, Text: value}); err == nil {
		return edited
	}
	return text
}
