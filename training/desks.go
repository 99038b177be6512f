package training

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/record"
)

const mostDesks = record.MostDesks

// Allowance is what the dispatchers of a shift may do besides dispatch.
type Allowance struct {
	Why   bool `json:"why"`
	Clock bool `json:"clock"`
	// Hand lets them hand stations over. A new shift allows it, and a practice shift always does.
	Hand bool `json:"hand"`
}

// allowed is an [Allowance] whose zero value is a new shift's.
type allowed struct{ Why, Clock, NoHand bool }

// Desk is the part of the territory that one seat works.
type Desk struct {
	Seat     Seat     `json:"seat"`
	Stations []string `json:"stations"`
	// Columns are the names of its control points.
	Columns []string `json:"columns"`
	// Interlockings are the terminals whose own machines it works.
	Interlockings []string `json:"interlockings,omitempty"`
	// Tracks are those that it may name. A block between two desks is at both.
	Tracks []string `json:"tracks,omitempty"`
	// Lenders are the seats that may still take back what they handed to it.
	Lenders []Seat `json:"lenders,omitempty"`
}

func deskVerbs() []verb {
	return []verb{
		{form: "hand STATION STATION to SEAT", help: "Hand over the stations from one to another", check: checkHand, run: (*Shift).hand},
		{form: "take back", help: "Take back what you handed over, unless someone has begun to work it", run: (*Shift).reclaim},
		{form: "allow why|clock|hand on|off", help: "Let the dispatchers ask why, work the clock, or hand over", access: instructorOnly, run: (*Shift).allow},
		{form: "mark TEXT", help: "Bookmark this moment, with a note", access: instructorOnly, run: (*Shift).mark},
	}
}

// Desks returns who works what, from west to east. A desk that has only a terminal's own machine has no stations.
func (s *Shift) Desks() []Desk {
	var desks []Desk
	of := func(seat Seat) *Desk {
		i := slices.IndexFunc(desks, func(d Desk) bool { return d.Seat == seat })
		if i < 0 {
			i, desks = len(desks), append(desks, Desk{Seat: seat, Stations: []string{}, Columns: []string{}})
		}
		return &desks[i]
	}
	for i := range s.t.Stations {
		desk := of(s.state.Desks[i])
		desk.Stations = append(desk.Stations, s.t.Stations[i].Name)
	}
	r := s.reach()
	for i := range s.t.ControlPoints {
		cp, desk := &s.t.ControlPoints[i], of(r.column(territory.ControlPointID(i)))
		desk.Columns = append(desk.Columns, cp.Name)
		if name := s.t.Stations[cp.Station].Name; cp.Local() && !slices.Contains(desk.Interlockings, name) {
			desk.Interlockings = append(desk.Interlockings, name)
		}
	}
	for i := range s.t.Stretches {
		for _, seat := range r.stretch(territory.StretchID(i)) {
			desk := of(seat)
			desk.Tracks = append(desk.Tracks, s.t.Stretches[i].Name)
		}
	}
	for _, l := range s.state.Loans {
		desk := of(l.To)
		desk.Lenders = holders(desk.Lenders).with(l.From)
	}
	return desks
}

// Allowed returns what the dispatchers may do besides dispatch.
func (s *Shift) Allowed() Allowance {
	a := s.state.Allowed
	return Allowance{Why: a.Why, Clock: a.Clock, Hand: !a.NoHand || s.setup.Practice}
}

// Bookmarks returns the instructor's bookmarks, oldest first.
func (s *Shift) Bookmarks() []Notice { return slices.Clone(s.state.Bookmarks) }

// Delay returns how long, all told, trains have stood waiting on the dispatcher. Only the instructor may know it.
func (s *Shift) Delay() unit.Seconds { return s.field.View().Delay() }

func (s *Shift) allow(o order) (string, error) {
	switch on := o.args[1].Text == "on"; o.args[0].Text {
	case "why":
		s.state.Allowed.Why = on
	case "clock":
		s.state.Allowed.Clock = on
	default:
		s.state.Allowed.NoHand = !on
	}
	return "", nil
}

func (s *Shift) mark(o order) (string, error) {
	const mostBookmarks = 500
	if len(s.state.Bookmarks) >= mostBookmarks {
		return "", fmt.Errorf("a shift has at most %d bookmarks", mostBookmarks)
	}
	s.state.Bookmarks = append(s.state.Bookmarks, Notice{At: s.state.Now, Text: o.args[0].Text})
	return "", nil
}
