package editor

import (
	"cmp"
	"fmt"
	"net/http"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/internal/yamledit"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/catalog"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

// BlankTerritory is the least territory that runs, with a place for its id.
const BlankTerritory = `format: 1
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

// RailroadPage lists the instructor's files.
func (h *Handlers) RailroadPage(w http.ResponseWriter, r Request) error {
	return h.drawRailroad(w, r, http.StatusOK, pages.RailroadData{})
}

// drawRailroad sends the list of the instructor's files. Data holds only what a refused upload has to say.
func (h *Handlers) drawRailroad(w http.ResponseWriter, r Request, status int, data pages.RailroadData) (err error) {
	data.Territories = r.own.SavedFirst()
	if data.Scenarios, err = h.library.Scenarios(r.Context(), access.HoldsKey(r.Request)); err != nil {
		return err
	}
	for _, f := range r.own.Saved {
		data.Files = append(data.Files, pages.FileRow{Kind: f.Kind, ID: f.ID, Name: cmp.Or(f.Key("name"), f.ID)})
	}
	return reply.HTML(w, r.Request, status, pages.Railroad(data))
}

func (r Request) drawEditor(w http.ResponseWriter, data pages.EditorData) error {
	data.Territories = r.own.SavedFirst()
	return reply.HTML(w, r.Request, http.StatusOK, pages.Editor(data))
}

// Page opens the editor on a saved file.
func Page(w http.ResponseWriter, r Request) error {
	f, err := r.saved()
	if err != nil {
		return err
	}
	return r.drawEditor(w, pages.EditorData{Kind: f.Kind, ID: f.ID, Text: f.Text, Saved: f.Text, Revision: revision(f.Text)})
}

// NewFilePage opens the editor on a copy of a file, or on the least that runs.
func NewFilePage(w http.ResponseWriter, r Request) error {
	var text string
	switch original := r.URL.Query().Get("copy"); {
	case original != "":
		f := catalog.File{Text: r.own.Source(r.kind, original)}
		if f.Text == "" {
			return refusal.New(refusal.NotFound, "there is no %s %q", r.kind, original)
		}
		text = withKey(withKey(f.Text, "id", r.own.FreeID(f.Key("id"))), "name", f.Key("name")+" (copy)")
	case r.kind == pages.TerritoryFile:
		text = fmt.Sprintf(BlankTerritory, r.own.FreeID("my-line"))
	default:
		usual := r.own.SavedFirst()[0]
		t, err := r.own.Territory(cmp.Or(r.URL.Query().Get("territory"), usual.ID))
		if err != nil {
			return err
		}
		text = fmt.Sprintf(blankScenario, r.own.FreeID("my-scenario"), t.ID)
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
