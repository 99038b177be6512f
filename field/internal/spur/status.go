package spur

import (
	"cmp"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Status is how things stand at a spur. Package field exports it.
type Status struct {
	// Switch is "locked", "opened" once a trainman has begun, "released" or "reversed".
	Switch string
	// Dwarf is a color or "dark", and Letter "E", "W" or "dark".
	Dwarf, Letter string
	// Trains are those in the clear on it, with a space between them.
	Trains string
}

// SpurStatus returns how things stand at a spur.
func (s *Spurs) SpurStatus(id territory.SpurID) Status {
	state := &s.plant.Spurs[id]
	status := Status{Switch: "locked", Dwarf: cmp.Or(s.plant.Dwarf(id), "dark"), Letter: "dark"}
	switch {
	case state.Reversed:
		status.Switch = "reversed"
	case state.Released:
		status.Switch = "released"
	case state.Opened:
		status.Switch = "opened"
	}
	if d := s.plant.Letter(id); d != unit.Neither {
		status.Letter = "WE"[d : d+1]
	}
	for _, each := range s.Visits {
		if each.Spur == id && each.Clear != nil && status.Trains == "" {
			status.Trains = each.Train
		} else if each.Spur == id && each.Clear != nil {
			status.Trains += " " + each.Train
		}
	}
	return status
}

// SpurActivity is a train's activity while it is on the line at a spur, or nothing.
func (s *Spurs) SpurActivity(id string) (what, where string) {
	v := s.visitOf(id)
	switch {
	case v == nil:
		return "", ""
	case v.Stage == comingOut:
		what = "coming out of "
	case v.Drops:
		what = "cutting off its helper at "
	default:
		what = "going into "
	}
	return what, s.t.Spurs[v.Spur].Name
}

// Visiting returns the spur that a train has dealings with, or None, and whether the train is off the line there. It also
// returns the train's id as the train spells it.
func (s *Spurs) Visiting(id string) (name string, at territory.SpurID, inClear bool) {
	if v := s.visitOf(id); v != nil {
		return v.Train, v.Spur, v.Clear != nil
	}
	return "", territory.None, false
}

// LetOut reports whether a train on a spur has permission to come out, and has not given up on it.
func (s *Spurs) LetOut(id string) bool {
	v := s.visitOf(id)
	return v != nil && (v.Told || v.Stage > readyToLeave)
}
