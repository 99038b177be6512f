package web

import (
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"net/http"
	"path"
	"slices"
	"strings"

	"github.com/highball/highball/internal/survey"
	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/web/internal/pages"
)

// uploadedFile is a file as it came with a form.
type uploadedFile struct {
	name string
	data []byte
}

// upload opens the editor on a YAML file, or on what a spreadsheet makes. Nothing is saved yet.
func (s *Server) upload(w http.ResponseWriter, r ownRequest) error {
	file, err := readUpload(r.Request)
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return s.drawUpload(w, r, http.StatusRequestEntityTooLarge, fmt.Errorf("the file is over the limit of %d MiB", maxFileBytes>>20), nil)
	} else if err != nil {
		return s.drawUpload(w, r, http.StatusBadRequest, err, nil)
	}
	if extension := strings.ToLower(path.Ext(file.name)); extension == ".yaml" || extension == ".yml" {
		return r.drawEditor(w, r.own.openYAML(r.kind, file))
	}
	sheet := readSheet(r, file)
	switch {
	case sheet.err != nil:
		return s.drawUpload(w, r, http.StatusBadRequest, sheet.err, sheet.choices())
	case sheet.Doubtful():
		return s.drawUpload(w, r, http.StatusOK, nil, sheet.choices())
	}
	data := r.own.openSheet(ownFile{kind: r.kind, text: string(sheet.Text)}, file.name, sheet.Notes)
	return r.drawEditor(w, data)
}

// readUpload takes a form's file, or the copy of one that a page of choices sends back.
func readUpload(r *http.Request) (uploadedFile, error) {
	file, header, err := r.FormFile("file")
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return uploadedFile{}, err
	} else if err != nil {
		data, err := base64.StdEncoding.DecodeString(r.PostForm.Get("content"))
		if err != nil || len(data) == 0 {
			return uploadedFile{}, errors.New("no file came with the form; choose one")
		}
		return uploadedFile{strings.Join(strings.Fields(r.PostForm.Get("filename")), " "), data}, nil
	}
	defer file.Close()
	data, err := io.ReadAll(file)
	return uploadedFile{header.Filename, data}, err
}

// drawUpload sends the form back, with an upload's problems or its choices.
func (s *Server) drawUpload(w http.ResponseWriter, r ownRequest, status int, err error, choices *pages.SheetChoices) error {
	data := pages.RailroadData{Refused: r.kind, Railroad: r.PostForm.Get("railroad"), Territory: r.PostForm.Get("territory"), Asking: choices}
	if err != nil {
		data.Problems = strings.Split(err.Error(), "\n")
	}
	return s.drawRailroad(w, r, status, data)
}

func (o *ownRailroad) openYAML(kind pages.FileKind, file uploadedFile) pages.EditorData {
	f := ownFile{kind: kind, text: yamlfile.Decode(file.data)}
	if survey.IsScenario(file.data) {
		f.kind = pages.ScenarioFile
	} else if f.key("railroad") != "" {
		f.kind = pages.TerritoryFile
	}
	if old, saved := o.file(f.kind, f.key("id")); saved {
		return replacing(old, f.text, fmt.Sprintf("You have a %s with this id.", f.kind))
	}
	return o.adding(f)
}

// openSheet offers to replace what the same sheet made before. That is known by a comment that names the sheet, or else by
// its id. Every sheet of trains on a territory has the same id, so one that names another sheet must also have the same trains.
func (o *ownRailroad) openSheet(f ownFile, filename string, notes []string) (data pages.EditorData) {
	const madeFrom = "# Made from the spreadsheet "
	id, made := f.key("id"), f.text
	source := fmt.Sprintf("%s%q, as %s\n", madeFrom, filename, id)
	f.text += "\n" + source
	for _, note := range notes {
		f.text += "# " + note + "\n"
	}
	i := slices.IndexFunc(o.files, func(old ownFile) bool { return old.kind == f.kind && strings.Contains(old.text, source) })
	old, sameID := o.file(f.kind, id)
	if i >= 0 {
		old = o.files[i]
	}
	switch {
	case i >= 0, sameID && (f.kind == pages.TerritoryFile || !strings.Contains(old.text, madeFrom) || strings.HasPrefix(old.text, made)):
		text := withKey(withKey(f.text, "id", old.id), "name", old.key("name"))
		data = replacing(old, text, fmt.Sprintf("You already have the %s “%s”.", f.kind, old.key("name")))
	case o.taken(id):
		f.text = withKey(f.text, "name", fmt.Sprintf("%.60s (%.30s)", f.key("name"), strings.TrimSuffix(filename, path.Ext(filename))))
		fallthrough
	default:
		data = o.adding(f)
	}
	data.Readings = notes
	return data
}

func replacing(old ownFile, text, why string) pages.EditorData {
	return pages.EditorData{
		Kind: old.kind, Text: text, ID: old.id, Saved: old.text, Revision: revision(old.text),
		Notice: why + " Saving replaces it; change the id and the name to keep both.",
	}
}

func (o *ownRailroad) adding(f ownFile) pages.EditorData {
	if id := f.key("id"); o.taken(id) {
		f.text = withKey(f.text, "id", o.freeID(id))
	}
	return pages.EditorData{Kind: f.kind, Text: f.text}
}
