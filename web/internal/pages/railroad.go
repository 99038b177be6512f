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
}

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
