package replay

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
)

// Scene returns where on the line to look at a moment: the place of the most telling thing that happened in that
// second, if anything with a place did.
func (l *Timeline) Scene(at unit.Seconds) (place unit.Feet, found bool) {
	best := 0
	for _, e := range l.all.upTo(at)[len(l.all.upTo(at-1)):] {
		if weight, where := l.weigh(e); weight > best {
			best, place = weight, where
		}
	}
	return place, best > 0
}

// What is worth looking at, least first.
const (
	aLamp = iota + 1
	aTrain
	aLever
	aCall
	aFailure
	anAccident
)

// weigh says how telling an event is, and where it happened. One that has no place weighs nothing.
func (l *Timeline) weigh(e *training.Event) (weight int, place unit.Feet) {
	switch e.Kind {
	case training.EventAccident:
		return anAccident, e.Place
	case training.EventFault, training.EventAuthority:
		return aFailure, e.Place
	case training.EventBreach:
		return l.placeNamed(aFailure, e.Value, e.At)
	case training.EventCall, training.EventNotice, training.EventLost:
		return l.placeNamed(aCall, e.Subject, e.At)
	case training.EventTrain:
		return aTrain, e.Place
	case training.EventFace:
		owner, part, _ := strings.Cut(e.Subject, "/")
		if slices.Contains([]panel.Part{panel.SwitchLever, panel.SignalLever, panel.BlockingDevice, panel.CallToggle}, panel.Part(part)) {
			return l.placeNamed(aLever, owner, e.At)
		}
		return l.placeNamed(aLamp, owner, e.At)
	default:
		return 0, 0
	}
}

// placeNamed finds the first device, track or train that a text names, and gives it a weight.
func (l *Timeline) placeNamed(weight int, text string, at unit.Seconds) (int, unit.Feet) {
	for name := range strings.FieldsSeq(text) {
		name = strings.TrimRight(name, ".,")
		if place, found := l.fixtures[name]; found {
			return weight, place
		}
		if e := l.places[name].last(at); e != nil {
			return weight, e.Place
		}
	}
	return 0, 0
}

// fixturesOf places each control point, signal and section by its name.
func fixturesOf(t *territory.Territory) map[string]unit.Feet {
	places := map[string]unit.Feet{}
	for i := range t.ControlPoints {
		places[t.ControlPoints[i].Name] = t.ControlPoints[i].At
	}
	for i := range t.Signals {
		places[t.Signals[i].Name] = t.Signals[i].At
	}
	for i := range t.Works {
		places[t.Works[i].Name] = t.Works[i].At
	}
	for _, s := range t.Sections {
		places[s.Name] = (s.Ends[unit.West] + s.Ends[unit.East]) / 2
	}
	return places
}
