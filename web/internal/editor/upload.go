package editor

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
	"github.com/highball/highball/web/internal/catalog"
	"github.com/highball/highball/web/internal/pages"
)

// uploadedFile is a file as it came with a form.
type uploadedFile struct {
	name string
	data []byte
}

// Upload opens the editor on a YAML file, or on what a spreadsheet makes. Nothing is saved yet.
func (h *Handlers) Upload(w http.ResponseWriter, r Request) error {
	file, err := readUpload(r.Request)
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return h.drawUpload(w, r, http.StatusRequestEntityTooLarge, fmt.Errorf("the file is over the limit of %d MiB", MaxFileBytes>>20), nil)
	} else if err != nil {
		return h.drawUpload(w, r, http.StatusBadRequest, err, nil)
	}
	if extension := strings.ToLower(path.Ext(file.name)); extension == ".yaml" || extension == ".yml" {
		return r.drawEditor(w, openYAML(r.own, r.kind, file))
	}
	sheet := readSheet(r, file)
	switch {
	case sheet.err != nil:
		return h.drawUpload(w, r, http.StatusBadRequest, sheet.err, sheet.choices())
	case sheet.Doubtful():
		return h.drawUpload(w, r, http.StatusOK, nil, sheet.choices())
	}
	data := openSheet(r.own, catalog.File{Kind: r.kind, Text: string(sheet.Text)}, file.name, sheet.Notes)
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
func (h *Handlers) drawUpload(w http.ResponseWriter, r Request, status int, err error, choices *pages.SheetChoices) error {
	data := pages.RailroadData{Refused: r.kind, Railroad: r.PostForm.Get("railroad"), Territory: r.PostForm.Get("territory"), Asking: choices}
	if err != nil {
		data.Problems = strings.Split(err.Error(), "\n")
	}
	return h.drawRailroad(w, r, status, data)
}

func openYAML(o *catalog.Files, kind pages.FileKind, file uploadedFile) pages.EditorData {
	f := catalog.File{Kind: kind, Text: yamlfile.Decode(file.data)}
	if survey.IsScenario(file.data) {
		f.Kind = pages.ScenarioFile
	} else if f.Key("railroad") != "" {
		f.Kind = pages.TerritoryFile
	}
	if old, saved := o.File(f.Kind, f.Key("id")); saved {
		return replacing(old, f.Text, fmt.Sprintf("You have a %s with this id.", f.Kind))
	}
	return adding(o, f)
}

// openSheet offers to replace what the same sheet made before. That is known by a comment that names the sheet, or else by
// its id. Every sheet of trains on a territory has the same id, so one that names another sheet must also have the same trains.
func openSheet(o *catalog.Files, f catalog.File, filename string, notes []string) (data pages.EditorData) {
	const madeFrom = "# Made from the spreadsheet "
	id, made := f.Key("id"), f.Text
	source := fmt.Sprintf("%s%q, as %s\n", madeFrom, filename, id)
	f.Text += "\n" + source
	for _, note := range notes {
		f.Text += "# " + note + "\n"
	}
	i := slices.IndexFunc(o.Saved, func(old catalog.File) bool { return old.Kind == f.Kind && strings.Contains(old.Text, source) })
	old, sameID := o.File(f.Kind, id)
	if i >= 0 {
		old = o.Saved[i]
	}
	switch {
	case i >= 0, sameID && (f.Kind == pages.TerritoryFile || !strings.Contains(old.Text, madeFrom) || strings.HasPrefix(old.Text, made)):
		text := withKey(withKey(f.Text, "id", old.ID), "name", old.Key("name"))
		data = replacing(old, text, fmt.Sprintf("You already have the %s “%s”.", f.Kind, old.Key("name")))
	case o.Taken(id):
		f.Text = withKey(f.Text, "name", fmt.Sprintf("%.60s (%.30s)", f.Key("name"), strings.TrimSuffix(filename, path.Ext(filename))))
		fallthrough
	default:
		data = adding(o, f)
	}
	data.Readings = notes
	return data
}

func replacing(old catalog.File, text, why string) pages.EditorData {
	return pages.EditorData{
		Kind: old.Kind, Text: text, ID: old.ID, Saved: old.Text, Revision: revision(old.Text),
		Notice: why + " Saving replaces it; change the id and the name to keep both.",
	}
}

func adding(o *catalog.Files, f catalog.File) pages.EditorData {
	if id := f.Key("id"); o.Taken(id) {
		f.Text = withKey(f.Text, "id", o.FreeID(id))
	}
	return pages.EditorData{Kind: f.Kind, Text: f.Text}
}
