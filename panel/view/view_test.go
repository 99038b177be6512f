package view_test

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/a-h/templ"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/panel/view"
)

type element struct {
	name       string
	attributes map[string]string
}

// elements renders a drawing, and fails unless it is well-formed XML.
func elements(t *testing.T, drawing templ.Component) []element {
	t.Helper()
	var markup strings.Builder
	if err := drawing.Render(t.Context(), &markup); err != nil {
		t.Fatal(err)
	}
	var found []element
	for decoder := xml.NewDecoder(strings.NewReader(markup.String())); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return found
		} else if err != nil {
			t.Fatal(err)
		}
		if opening, ok := token.(xml.StartElement); ok {
			e := element{opening.Name.Local, map[string]string{}}
			for _, a := range opening.Attr {
				e.attributes[a.Name.Local] = a.Value
			}
			found = append(found, e)
		}
	}
}

func santaFe(t *testing.T) *territory.Territory {
	t.Helper()
	line, err := territory.Builtin("waynoka-canadian")
	if err != nil {
		t.Fatal(err)
	}
	return line
}

func TestAMachineUsesOnlyPartsThatAreDefined(t *testing.T) {
	for _, scheme := range []panel.Scheme{panel.NormallyDark, panel.Conventional} {
		page := elements(t, templ.Join(view.Parts(), view.Machine(santaFe(t), view.Options{Lamps: scheme, Workable: true, Why: true}),
			view.OfficePanel(view.Options{Workable: true})))
		defined := map[string]bool{}
		for _, e := range page {
			defined[e.attributes["id"]] = true
		}
		for _, e := range page {
			for _, reference := range []string{e.attributes["href"], e.attributes["fill"]} {
				id, ok := strings.CutPrefix(reference, "url(#")
				if !ok && e.name == "use" && reference == e.attributes["href"] {
					id, ok = strings.CutPrefix(reference, "#")
				}
				if ok && !defined[strings.TrimSuffix(id, ")")] {
					t.Errorf("a %s machine uses %s, which is not defined", scheme, reference)
				}
			}
			if _, styled := e.attributes["style"]; styled || e.name == "style" {
				t.Errorf("a %s has an inline style, which the content security policy forbids", e.name)
			}
		}
	}
}

func TestTheOverviewIsLitOnlyByLampsOfTheMachine(t *testing.T) {
	line := santaFe(t)
	for _, scheme := range []panel.Scheme{panel.NormallyDark, panel.Conventional} {
		lamps := map[string]bool{}
		for _, e := range elements(t, view.Machine(line, view.Options{Lamps: scheme})) {
			lamps[e.attributes["data-key"]] = strings.HasPrefix(e.attributes["class"], "lamp")
		}
		for _, e := range elements(t, view.Overview(line)) {
			for key := range strings.FieldsSeq(e.attributes["data-when"]) {
				if !lamps[key] {
					t.Errorf("the overview follows %s, which is no lamp of a %s machine", key, scheme)
				}
			}
		}
	}
}

func TestATrainsNameStaysText(t *testing.T) {
	const name = `<script>"x`
	graph := panel.Graph{Now: 600, Traces: []panel.Trace{{
		Train: name, Class: unit.Freight, Direction: unit.East, Run: []panel.Point{{Place: 200000}, {At: 600, Place: 230000}},
	}}}
	drawn := false
	for _, e := range elements(t, view.TrainGraph(santaFe(t), time.Time{}, graph, 800, 300)) {
		drawn = drawn || e.attributes["data-train"] == name
		if e.name == "script" {
			t.Error("the name became markup")
		}
	}
	if !drawn {
		t.Error("the train is not on the graph")
	}
}
