package field

import (
	"cmp"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// The events of spurs.
const (
	// EventSpur has a spur for its subject, and what [ReadSpur] reads.
	EventSpur EventKind = "spur"
	// EventInClear has the spur that a train has gone off the line into, and EventMissed one whose work it has left undone.
	EventInClear EventKind = "in-clear"
	EventMissed  EventKind = "missed"
)

// The values of an EventTrain at a spur. A train is off the line from TrainInClear until TrainCameOut.
const (
	TrainInClear = "in-clear"
	TrainReady   = "ready"
	TrainCameOut = "came-out"
)

// Spur is how things stand at a spur.
type Spur struct {
	// Switch is "locked", "opened" once a trainman has begun, "released" or "reversed".
	Switch string
	// Dwarf is a color or "dark", and Letter "E", "W" or "dark".
	Dwarf, Letter string
	// Trains are those in the clear on it, with a space between them.
	Trains string
}

// ReadSpur reads the value of an EventSpur. Nothing gives a spur at rest.
func ReadSpur(value string) Spur {
	words := append(strings.SplitN(value, " ", 4), "", "", "")
	return Spur{cmp.Or(words[0], "locked"), cmp.Or(words[1], "dark"), cmp.Or(words[2], "dark"), words[3]}
}

// Spur returns how things stand at a spur.
func (v View) Spur(id territory.SpurID) Spur {
	state := &v.f.plant.Spurs[id]
	s := Spur{Switch: "locked", Dwarf: cmp.Or(v.f.plant.Dwarf(id), "dark"), Letter: "dark"}
	switch {
	case state.Reversed:
		s.Switch = "reversed"
	case state.Released:
		s.Switch = "released"
	case state.Opened:
		s.Switch = "opened"
	}
	if d := v.f.plant.Letter(id); d != unit.Neither {
		s.Letter = "WE"[d : d+1]
	}
	for _, each := range v.f.state.Visits {
		if each.Spur == id && each.Clear != nil && s.Trains == "" {
			s.Trains = each.Train
		} else if each.Spur == id && each.Clear != nil {
			s.Trains += " " + each.Train
		}
	}
	return s
}

func (f *Field) witnessSpurs(w *witness) {
	for len(w.Spurs) < len(f.t.Spurs) {
		w.Spurs = append(w.Spurs, ReadSpur(""))
	}
	for i := range w.Spurs {
		if s := f.View().Spur(territory.SpurID(i)); s != w.Spurs[i] {
			w.Spurs[i] = s
			f.log.add(EventSpur, f.t.Spurs[i].Name, strings.TrimSpace(s.Switch+" "+s.Dwarf+" "+s.Letter+" "+s.Trains))
		}
	}
}

func (f *Field) emitVisit(v *visit, kind EventKind, value string) {
	f.log.addAt(kind, v.Train, value, f.t.Spurs[v.Spur].At)
}

func (f *Field) emitClear(v *visit) {
	f.emitVisit(v, EventTrain, TrainInClear)
	f.emitVisit(v, EventInClear, f.t.Spurs[v.Spur].Name)
	f.emitVisit(v, EventStanding, StandingWork)
}

// spurActivity is a train's activity while it is on the line at a spur, or nothing.
func (f *Field) spurActivity(id string) (what, where string) {
	v := f.visitOf(id)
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
	return what, f.t.Spurs[v.Spur].Name
}
