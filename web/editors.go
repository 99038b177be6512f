package web

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/http"
	"path"
	"slices"
	"strings"

	"github.com/highball/highball/internal/importer"
	"github.com/highball/highball/internal/survey"
	"github.com/highball/highball/internal/yamledit"
	"github.com/highball/highball/internal/yamlfile"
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

// upload opens the editor on a YAML file, or on what a spreadsheet makes. Nothing is saved yet.
func (s *Server) upload(w http.ResponseWriter, r ownRequest) error {
	f, isYAML, err := r.uploaded()
	if err != nil {
		status, problems := http.StatusBadRequest, strings.Split(err.Error(), "\n")
		if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
			status, problems = http.StatusRequestEntityTooLarge, []string{fmt.Sprintf("The file is over the limit of %d MiB.", maxFileBytes>>20)}
		}
		return s.drawRailroad(w, r, status, pages.RailroadData{
			Refused: r.kind, Problems: problems, Railroad: r.PostForm.Get("railroad"), Territory: r.PostForm.Get("territory"),
		})
	}
	data, id := pages.EditorData{Kind: f.kind, Text: f.text}, f.key("id")
	if old, saved := r.own.file(f.kind, id); saved && isYAML {
		data.ID, data.Saved, data.Revision = old.id, old.text, revision(old.text)
		data.Notice = fmt.Sprintf("You have a %s with this id. Saving replaces it; change the id to keep both.", f.kind)
	} else if r.own.taken(id) {
		data.Text = withKey(f.text, "id", r.own.freeID(id))
	}
	return r.drawEditor(w, data)
}

func (r ownRequest) uploaded() (f ownFile, isYAML bool, err error) {
	file, header, err := r.FormFile("file")
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return f, false, err
	} else if err != nil {
		return f, false, errors.New("no file came with the form; choose one")
	}
	defer file.Close()
	data, err := io.ReadAll(file)
	if err != nil {
		return f, false, err
	}
	f.kind = r.kind
	extension := strings.ToLower(path.Ext(header.Filename))
	switch isYAML = extension == ".yaml" || extension == ".yml"; {
	case isYAML && survey.IsScenario(data):
		f.kind = pages.ScenarioFile
	case isYAML && ownFile{text: string(data)}.key("railroad") != "":
		f.kind = pages.TerritoryFile
	case isYAML:
	case r.kind == pages.TerritoryFile:
		data, err = importer.Stations(header.Filename, data, importer.Options{Railroad: r.PostForm.Get("railroad")})
	default:
		data, err = r.importTrains(header.Filename, data)
	}
	f.text = yamlfile.Decode(data)
	return f, isYAML, err
}

// importTrains reads a sheet of trains on the territory chosen. With none chosen, just one must suit it.
func (r ownRequest) importTrains(filename string, data []byte) ([]byte, error) {
	if id := r.PostForm.Get("territory"); id != "" {
		t, err := r.own.territory(id)
		if err != nil {
			return nil, err
		}
		return importer.Trains(filename, data, t, importer.Options{})
	}
	var text []byte
	var suited []string
	var nearest error
	for _, t := range slices.Concat(r.own.savedTerritories(), r.own.builtin.territories) {
		if made, err := importer.Trains(filename, data, t, importer.Options{}); err == nil {
			text, suited = made, append(suited, t.Name)
		} else if err = fmt.Errorf("it runs on no territory. On %s:\n%w", t.Name, err); nearest == nil ||
			strings.Count(err.Error(), "\n") < strings.Count(nearest.Error(), "\n") {
			nearest = err
		}
	}
	switch len(suited) {
	case 0:
		return nil, nearest
	case 1:
		return text, nil
	}
	return nil, fmt.Errorf("these trains could run on %s; choose the territory, and the file again", strings.Join(suited, " or "))
}
