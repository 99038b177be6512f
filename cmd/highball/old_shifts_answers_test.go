//go:build unix

package main

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"maps"
	"math"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// oldShift is a shift that a release stored, and what that release said of it. The field names here and in the types
// that it holds are a stored format.
type oldShift struct {
	Name, ID string
	// Tokens has the token of each seat.
	Tokens map[string]string
	// Killed means that its record runs on past its last snapshot, which is at the second LastSnapshot.
	Killed       bool
	LastSnapshot int
	// HasPar and HasGrade say what the database holds.
	HasPar, HasGrade bool

	Clock    shiftClock
	Commands []givenCommand
	OS       []osRecord
	Replay   map[int]replayMoment
	Truth    trueRailroad
	Sheet    any
	Graph    trainLines
	// Debrief is kept only for a shift that has ended.
	Debrief map[string]any
}

type shiftClock struct {
	Time        string
	Seconds     int
	Ended       string
	ContinuedIn string `json:"continued_in,omitempty"`
}

type givenCommand struct {
	Seq                 int
	Time, Seat, Command string
}

type osRecord struct {
	Train, Direction, Track string
	ControlPoint            string `json:"control_point"`
	// Left is empty while the train is there.
	Entered, Left string
}

type trueRailroad struct{ Trains, Switches []any }

// replayMoment leaves out the lights of each signal, which the first release can get wrong.
type replayMoment struct {
	Face     map[string]string
	Tags     []any
	Railroad struct {
		Trains, Switches []any
		Signals          []struct{ Aspect string }
		Occupied, Down   []int
	}
}

// trainLines has the lines that the graph draws for each train, as x and y by turns.
type trainLines map[string][][]float64

const oldShiftsKey = "a-key-for-the-shifts-of-old-releases"

// ask decodes the answer to a request that must succeed.
func ask[Answer any](p *process, path, body string) (answer Answer) {
	p.t.Helper()
	must(p.t, json.Unmarshal([]byte(p.call(oldShiftsKey, path, body)), &answer))
	return answer
}

// servedShift is one shift on a running server.
type servedShift struct {
	server *process
	id     string
}

func (s servedShift) path() string { return "/api/shifts/" + s.id }

func (s servedShift) clock() shiftClock { return ask[shiftClock](s.server, s.path(), "") }

func (s servedShift) commands() []givenCommand {
	return ask[[]givenCommand](s.server, s.path()+"/commands", "")
}

func (s servedShift) os() []osRecord { return ask[[]osRecord](s.server, s.path()+"/os", "") }

func (s servedShift) replay(at int) replayMoment {
	return ask[replayMoment](s.server, s.path()+"/replay?at="+strconv.Itoa(at), "")
}

func (s servedShift) truth() trueRailroad {
	return ask[struct{ Railroad trueRailroad }](s.server, s.path()+"/truth", "").Railroad
}

func (s servedShift) sheet() any { return ask[any](s.server, "/shifts/"+s.id+"/export/sheet.json", "") }

func (s servedShift) debrief() map[string]any {
	return ask[map[string]any](s.server, "/shifts/"+s.id+"/export/debrief.json", "")
}

func (s servedShift) give(lines ...string) {
	s.server.t.Helper()
	for _, line := range lines {
		s.server.call(oldShiftsKey, s.path()+"/commands", fmt.Sprintf(`{"command": %q}`, line))
	}
}

// branch returns a new branch, the second at which it says that it begins, and its note.
func (s servedShift) branch(at int) (branch servedShift, seconds int, note string) {
	s.server.t.Helper()
	status, text, err := s.server.request(oldShiftsKey, s.path()+"/branches", fmt.Sprintf(`{"seconds": %d}`, at))
	if must(s.server.t, err); status != http.StatusCreated {
		s.server.t.Fatalf("a branch at second %d gave %d: %s", at, status, text)
	}
	answer := struct {
		ID, Note string
		Seconds  int
	}{Seconds: at}
	must(s.server.t, json.Unmarshal([]byte(text), &answer))
	return servedShift{s.server, answer.ID}, answer.Seconds, answer.Note
}

func (s servedShift) graph() trainLines {
	svg := xml.NewDecoder(strings.NewReader(s.server.call(oldShiftsKey, "/shifts/"+s.id+"/export/graph.svg", "")))
	lines := trainLines{}
	for token, err := svg.Token(); err == nil; token, err = svg.Token() {
		element, ok := token.(xml.StartElement)
		if !ok || element.Name.Local != "polyline" {
			continue
		}
		var line struct {
			Train  string `xml:"data-train,attr"`
			Points string `xml:"points,attr"`
		}
		if must(s.server.t, svg.DecodeElement(&line, &element)); line.Train != "" {
			var points []float64
			must(s.server.t, json.Unmarshal([]byte("["+strings.Join(strings.Fields(line.Points), ",")+"]"), &points))
			lines[line.Train] = append(lines[line.Train], points)
		}
	}
	return lines
}

// scaled returns the length of each line, and all their points as fractions of the box that holds them, so that the
// size and margins of the drawing do not count.
func (l trainLines) scaled() (lengths []string, points []float64) {
	for _, train := range slices.Sorted(maps.Keys(l)) {
		for _, line := range l[train] {
			lengths = append(lengths, fmt.Sprintf("%s has %d points", train, len(line)/2))
			points = append(points, line...)
		}
	}
	for axis := range 2 {
		least, most := math.Inf(1), math.Inf(-1)
		for i := axis; i < len(points); i += 2 {
			least, most = min(least, points[i]), max(most, points[i])
		}
		for i := axis; i < len(points); i += 2 {
			points[i] = (points[i] - least) / max(most-least, 1)
		}
	}
	return lengths, points
}

// requireKept fails unless all that is in want, as JSON, is in got with the same value. An object may have gained fields.
func requireKept(tb testing.TB, what string, got, want any) {
	tb.Helper()
	var plain [2]any
	text, err := json.Marshal([]any{got, want})
	must(tb, err)
	must(tb, json.Unmarshal(text, &plain))
	if change := firstChange(plain[0], plain[1]); change != "" {
		tb.Errorf("%s%s", what, change)
	}
}

func firstChange(got, want any) string {
	switch want := want.(type) {
	case map[string]any:
		fields, _ := got.(map[string]any)
		for _, name := range slices.Sorted(maps.Keys(want)) {
			field, ok := fields[name]
			if !ok {
				return "." + name + " is gone"
			}
			if change := firstChange(field, want[name]); change != "" {
				return "." + name + change
			}
		}
	case []any:
		items, _ := got.([]any)
		for i := range min(len(items), len(want)) {
			if change := firstChange(items[i], want[i]); change != "" {
				return fmt.Sprintf("[%d]%s", i, change)
			}
		}
		if len(items) != len(want) {
			return fmt.Sprintf(" has %d items, want %d", len(items), len(want))
		}
	default:
		if got != want {
			return fmt.Sprintf(" is %v, want %v", got, want)
		}
	}
	return ""
}
