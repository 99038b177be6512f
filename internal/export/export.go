// Package export writes the parts of a shift's review as files, for the pages and the command line alike.
package export

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training/review"
	"github.com/highball/highball/training/review/graph"
)

// Request says what to export, and how. Paper is "letter" or "a4", and Letter if it is empty.
type Request struct {
	What, Format, Paper string
	// Whose is read only for a debrief.
	Whose Whose
}

// Formats lists those in which something can be exported.
func Formats(what string) []string {
	return map[string][]string{
		"sheet": {"csv", "json", "pdf"}, "os": {"csv", "json"}, "graph": {"svg", "pdf"}, "debrief": {"json", "pdf"},
	}[what]
}

// Check refuses a request that no shift could meet.
func (r Request) Check() error {
	switch formats := Formats(r.What); {
	case formats == nil:
		return fmt.Errorf("there is no %q to export; use sheet, os, graph or debrief", r.What)
	case !slices.Contains(formats, r.Format):
		return fmt.Errorf("the %s cannot be exported as %q; use %s", r.What, r.Format, strings.Join(formats, " or "))
	case r.Paper != "" && r.Paper != "letter" && r.Paper != "a4":
		return fmt.Errorf("the paper cannot be %q; use letter or a4", r.Paper)
	}
	return nil
}

// ContentType returns the file's media type.
func (r Request) ContentType() string {
	return map[string]string{
		"csv": "text/csv; charset=utf-8", "json": "application/json", "svg": "image/svg+xml", "pdf": "application/pdf",
	}[r.Format]
}

// Store is where a shift is read from. [store.Store] describes the methods.
type Store interface {
	Record(ctx context.Context, id string) (*store.Record, error)
	Debrief(ctx context.Context, shift *review.Shift) (*review.Debrief, *review.Par, error)
	Notes(ctx context.Context, shift *review.Shift, kind store.NoteKind) ([]review.Note, error)
}

// File makes the file from a shift's stored record.
func File(ctx context.Context, db Store, id string, r Request) ([]byte, error) {
	if err := r.Check(); err != nil {
		return nil, err
	}
	record, err := db.Record(ctx, id)
	if err != nil {
		return nil, err
	}
	shift := record.Review()
	begin := func(title, orientation string) *paper {
		return newPaper(shift, title, orientation, cmp.Or(r.Paper, "letter"), record.Created)
	}
	switch r.What {
	case "os":
		if r.Format == "csv" {
			return osCSV(osRecords(shift))
		}
		return indented(osRecords(shift))
	case "graph":
		g := graph.New(shift.Setup, shift.Records, shift.Until)
		if r.Format == "svg" {
			return []byte(g.Draw(graph.Options{Width: 1200, Height: GraphHeight(shift.Until), Heading: "Train graph · " + about(shift)}).SVG(nil)), nil
		}
		p := begin("Train graph", landscape)
		p.graph(g, nil, graph.Window{To: g.Until()}, "Train graph")
		return p.bytes()
	case "debrief":
		d, err := ReadDebriefing(ctx, db, *shift, r.Whose)
		if err != nil {
			return nil, err
		}
		if r.Format == "json" {
			return indented(d.Debrief)
		}
		shift.Trainee = d.Who()
		p := begin("Debrief", portrait)
		p.debrief(d.Debrief)
		p.graph(d.Graph, d.ParGraph, d.Window, "This shift and par")
		return p.bytes()
	}
	remarks, err := db.Notes(ctx, shift, store.Remark)
	if err != nil {
		return nil, err
	}
	switch sheet := review.NewSheet(shift, remarks); r.Format {
	case "csv":
		return sheetCSV(sheet)
	case "json":
		return indented(sheet)
	default:
		p := begin("Train sheet", landscape)
		p.sheet(sheet)
		return p.bytes()
	}
}

// about names a shift at the head of a file: its title, its trainee and its railroad date.
func about(shift *review.Shift) string {
	parts := []string{shift.Title, shift.Trainee, shift.Setup.Scenario.Start.Format(review.LongDate)}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), " · ")
}

// GraphHeight is the height at which the graph of a length of time can be read.
func GraphHeight(length unit.Seconds) float64 {
	const secondsPerUnit, least, most = 45, 600, 20_000
	return float64(min(max(length/secondsPerUnit, least), most))
}

func indented(v any) ([]byte, error) {
	var file bytes.Buffer
	encoder := json.NewEncoder(&file)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(v)
	return file.Bytes(), err
}
