package verify

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

func (w *world) spare() *train {
	for i := range w.trains {
		if len(w.trains[i].cells) == 0 {
			return &w.trains[i]
		}
	}
	return nil
}

func (w *world) tellAppearing(class unit.Class, s *territory.Signal) string {
	t := w.spare()
	t.name = string(rune('A' + w.named))
	w.named++
	return fmt.Sprintf("train %s %s %s before %s", t.name, class, s.Direction, s.Name)
}

// appearing brings a train up to a signal from outside, if the next interlocking could have let it come. What it does
// by waiting there is searched with its track, and with a small interlocking alone. Elsewhere it comes only to go by,
// unless its waiting works this signal.
func (w *world) appearing(id territory.SignalID) act {
	s := &w.t.Signals[id]
	circuit := w.t.Segments[s.Segment].Circuit
	waits := w.scope == alone && w.size() <= largestWhole || s.Clearing > 0 || w.t.HandThrown(s.ControlPoint) || w.t.Practice.ApproachLocking && w.t.Stretches[s.Stretch].Kind == territory.Lead
	try := func() bool {
		t := w.spare()
		if t == nil || w.on[circuit] != nil || !waits && !w.mayPass(id) || w.plant.TrafficLock(s.Stretch, s.Direction) != "" {
			return false
		}
		t.direction, t.head, t.cells, w.on[circuit] = s.Direction, s.Segment, append(t.cells, w.cellOf[circuit]), t
		w.plant.Occupy(s.Stretch, s.Direction)
		w.plant.Unsensed(func() { w.plant.Shunt(circuit, true) })
		if !waits {
			w.settle()
			w.goOn(t)
		}
		return true
	}
	return act{try, func() []string {
		appears, name := w.tellAppearing(unit.Freight, s), w.spare().name
		if waits {
			return []string{appears}
		}
		return []string{appears, "until train " + name + " past " + s.Name, "hold " + name}
	}}
}

// fouling stands an engine on an OS with no signal, as a dispatcher may when nothing else is lined over it.
func (w *world) fouling(s *territory.Signal) act {
	os := w.t.Routes[s.Routes[0]].OS[0]
	try := func() bool {
		t, routes := w.spare(), w.t.Circuits[os].Routes
		if t == nil || w.on[os] != nil || s.Direction != unit.East || w.monitor.Promised(os) || w.unsettled(s) || w.across(os) != "" ||
			slices.ContainsFunc(routes, func(id territory.RouteID) bool { return w.plant.Routes[id].Locked() }) {
			return false
		}
		t.direction, t.head, t.cells, w.on[os] = s.Direction, territory.None, append(t.cells, w.cellOf[os]), t
		w.plant.Shunt(os, true)
		return true
	}
	return act{try, func() []string {
		appears, name := w.tellAppearing(unit.Light, s), w.spare().name
		return []string{appears, "tell " + name + " pass " + s.Name, "tell " + name + " correct", "until train " + name + " clear-of " + s.Name, "hold " + name, "wait 8s"}
	}}
}

// unsettled reports whether none of a signal's routes has its switches closed and lying for it.
func (w *world) unsettled(s *territory.Signal) bool {
	return !slices.ContainsFunc(s.Routes, func(id territory.RouteID) bool {
		return !slices.ContainsFunc(w.t.Routes[id].Switches, func(need territory.Setting) bool {
			position, closed := w.plant.Points(need.Switch)
			return !closed || position != need.Position
		})
	})
}
