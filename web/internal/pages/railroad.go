package pages

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training"
)

// FileKind is one of the two kinds of file that an instructor writes.
type FileKind string

// The kinds of file.
const (
	TerritoryFile FileKind = "territory"
	ScenarioFile  FileKind = "scenario"
)

func (k FileKind) plural() string {
	if k == TerritoryFile {
		return "territories"
	}
	return "scenarios"
}

// APIPath is where files of this kind are listed and added.
func (k FileKind) APIPath() string { return "/api/" + k.plural() }

// NewPath is the editor of a file that is not saved yet.
func (k FileKind) NewPath() string { return "/railroad/new-" + string(k) }

// EditorPath is the editor of a saved file.
func (k FileKind) EditorPath(id string) string { return "/railroad/" + k.plural() + "/" + id }

// RailroadData is what the page of the instructor's own files shows.
type RailroadData struct {
	Files []FileRow
	// Territories and Scenarios are all that run, built in or not.
	Territories []*territory.Territory
	Scenarios   []*training.Scenario

	// Refused is the form whose upload had Problems. Railroad and Territory are what was chosen in it.
	Refused             FileKind
	Problems            []string
	Railroad, Territory string
	// Asking is not nil if the upload left choices to make.
	Asking *SheetChoices
}

// SheetChoices is a spreadsheet that has been uploaded, with menus that say how to read it.
type SheetChoices struct {
	Filename string
	// Content is the file in base64, or "" if it is too large to be sent back so.
	Content string
	// Sheet is the one in a workbook whose columns the menus offer.
	Sheet string
	Menus []Menu
}

// Menu is one field of a form, with its choices.
type Menu struct {
	Field, Label, Chosen string
	Choices              []MenuChoice
}

// MenuChoice is one line of a menu.
type MenuChoice struct{ Value, Label string }

// FileRow is one saved file.
type FileRow struct {
	Kind     FileKind
	ID, Name string
}

// EditorData is what an editor opens with.
type EditorData struct {
	Kind FileKind
	Text string
	// ID, Saved and Revision are of the file in the database, and are empty for a new one.
	ID, Saved, Revision string
	Notice              string
	Territories         []*territory.Territory
	// Readings say how a spreadsheet was read, if the text was made from one.
	Readings []string
}

func (d RailroadData) files(kind FileKind) []FileRow {
	return slices.DeleteFunc(slices.Clone(d.Files), func(f FileRow) bool { return f.Kind != kind })
}

// practices lists the railroads whose practice a territory may follow.
func (d RailroadData) practices() []*territory.Practice {
	var all []*territory.Practice
	for _, t := range d.Territories {
		all = append(all, t.Practice)
	}
	slices.SortFunc(all, func(a, b *territory.Practice) int { return strings.Compare(a.ID, b.ID) })
	return slices.CompactFunc(all, func(a, b *territory.Practice) bool { return a.ID == b.ID })
}

// title is a file's name, with its id if another of its kind has the same name.
func (d RailroadData) title(f FileRow) string {
	if slices.ContainsFunc(d.files(f.Kind), func(other FileRow) bool { return other.Name == f.Name && other.ID != f.ID }) {
		return f.Name + " (" + f.ID + ")"
	}
	return f.Name
}

// facts describes a file in a few words, or is empty if it does not run.
func (d RailroadData) facts(f FileRow) string {
	i := slices.IndexFunc(d.Scenarios, func(s *training.Scenario) bool { return s.ID == f.ID })
	if i < 0 {
		return ""
	}
	t := d.Scenarios[i].Territory
	if f.Kind == TerritoryFile {
		return fmt.Sprintf("%.0f miles · %d stations · %s", t.Miles(), len(t.Stations), t.Practice.Name)
	}
	return t.Name + " · from " + d.Scenarios[i].Start.Format("15:04")
}
