package auto

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// These are the hints that are about something other than a train's next route. Each is empty if it has no advice.

// hintCrossing advises letting a foreign train across, or putting the derails back on behind one.
func (d adviser) hintCrossing() string {
	for i := range d.t.Works {
		works := &d.t.Works[i]
		if works.Kind != territory.Crossing || !d.worksColumn(works.ControlPoint) || d.machine.Blocked(works.ControlPoint) ||
			d.machine.Indicates(territory.WorksBarred, int32(i)) || d.machine.Indicates(territory.CrossingTime, int32(i)) {
			continue
		}
		cp, way := &d.t.ControlPoints[works.ControlPoint], d.foreignWay(territory.WorksID(i))
		off := d.machine.Code(works.ControlPoint).Switch == territory.Reverse
		switch {
		case off == (way != unit.Neither) && d.machine.Code(works.ControlPoint).Signal == way && d.coded(works.ControlPoint):
		case way == unit.Neither && (off || !d.machine.Indicates(territory.DerailsOn, int32(i))):
			return fmt.Sprintf("Put the derails back on at %s, which frees your own signals there: switch %d N, signal %d N, code %[3]d.",
				works.Label, cp.SwitchLever, cp.SignalLever)
		case way != unit.Neither && !d.machine.Indicates(territory.CrossingClearNorth+territory.ReportKind(way), int32(i)) && (off || d.gapFor(works, 0)):
			return fmt.Sprintf("Let the waiting train across at %s, since none of yours is near: switch %d R, signal %d %s, code %[3]d.",
				works.Label, cp.SwitchLever, cp.SignalLever, d.t.Practice.Hand(way))
		}
	}
	return ""
}

// hintStraySignal advises taking away a clear signal that no train is coming to.
func (d adviser) hintStraySignal() string {
	const coming = 4
	for i := range d.t.Signals {
		signal := &d.t.Signals[i]
		if !signal.Controlled() || !d.machine.Indicates(territory.SignalClear, int32(i)) {
			continue
		}
		cp := &d.t.ControlPoints[signal.ControlPoint]
		wanted := func(t *train) bool {
			if t.d != signal.Direction || t.tip(d.line) == none {
				return t.d == signal.Direction && t.booking.Spur == nil && t.booking.Due <= d.now+farOff && t.start == d.line.near(signal.Stretch)
			}
			short := (d.line.near(signal.Stretch) - d.line.near(t.tip(d.line))) * ahead(t.d)
			return short > 0 && short <= coming || t.tip(d.line) == signal.Stretch ||
				short == 0 && (signal.At-d.t.Stretches[t.tip(d.line)].Ends[t.d])*t.d.Sign() > unit.Mile/4 ||
				slices.ContainsFunc(t.Ahead, func(g given) bool { return d.t.Routes[g.Route].Signal == territory.SignalID(i) })
		}
		if !cp.Local() && !cp.Crossing && d.worksColumn(signal.ControlPoint) && !d.machine.Blocked(signal.ControlPoint) &&
			d.machine.Code(signal.ControlPoint).Signal == signal.Direction && !slices.ContainsFunc(d.trains, wanted) {
			return fmt.Sprintf("Take away signal %s, since no train is coming to it: signal %d N, code %[2]d.", signal.Name, cp.SignalLever)
		}
	}
	return ""
}

// hintSpur advises letting out a train that is ready and can be.
func (d adviser) hintSpur() string {
	for _, t := range d.trains {
		spur := t.booking.Spur
		if spur == nil || t.booking.Delayed || !d.worksColumn(spur.Column) || d.pupil.LetOut(t.ID) || !d.freeToComeOut(t, spur) {
			continue
		}
		codedIn := func(id territory.RouteID) bool {
			return d.levered(id) && d.coded(d.t.Signals[d.t.Routes[id].Signal].ControlPoint)
		}
		if slices.ContainsFunc(d.t.Stretches[spur.Stretch].Routes, codedIn) {
			continue
		}
		var toggles, word []string
		if spur.Toggled {
			toggles = append(toggles, "lock on")
		}
		if spur.Lettered {
			toggles = append(toggles, t.d.String()+" on")
		} else {
			word = []string{"tell " + t.ID + " go"}
		}
		needed := code.Toggles(0)
		for _, toggle := range toggles {
			needed |= code.Toggle(strings.TrimSuffix(toggle, " on"))
		}
		if d.machine.Code(spur.Column).Toggles&needed == needed && d.coded(spur.Column) {
			toggles = nil
		}
		if moves, can := d.wordToggles(spur.Column, toggles); can && len(moves)+len(word) > 0 {
			return t.label() + " can come out of " + spur.Name + ": " + strings.Join(append(moves, word...), ", ") + "."
		}
	}
	return ""
}

// hintToggles advises putting back the toggles of a spur that no train is waiting to come out of.
func (d adviser) hintToggles() string {
	for i := range d.t.Spurs {
		spur := &d.t.Spurs[i]
		if !d.worksColumn(spur.Column) || slices.ContainsFunc(d.trains, func(t *train) bool { return t.booking.Spur != nil && t.booking.Spur.Column == spur.Column }) {
			continue
		}
		var toggles []string
		for _, word := range [...]string{"lock", "west", "east"} {
			if d.machine.Code(spur.Column).Toggles&code.Toggle(word) != 0 {
				toggles = append(toggles, word+" off")
			}
		}
		if moves, can := d.wordToggles(spur.Column, toggles); can && len(toggles) > 0 {
			return "No train is waiting to come out of " + spur.Name + ": " + strings.Join(moves, ", ") + "."
		}
	}
	return ""
}

// wordToggles returns the commands that move some toggles and code them, without clearing a used signal afresh. It
// reports whether the column can be coded now.
func (d adviser) wordToggles(id territory.ControlPointID, toggles []string) (moves []string, can bool) {
	if len(toggles) == 0 {
		return nil, true
	}
	cp := &d.t.ControlPoints[id]
	if d.machine.Blocked(id) || slices.ContainsFunc(cp.Signals, func(s territory.SignalID) bool { return d.machine.Indicates(territory.SignalClear, int32(s)) }) {
		return nil, false
	}
	if d.machine.Code(id).Signal != unit.Neither {
		moves = append(moves, fmt.Sprintf("signal %d N", cp.SignalLever))
	}
	for _, toggle := range toggles {
		moves = append(moves, "toggle "+cp.Name+" "+toggle)
	}
	return append(moves, "code "+cp.Name), true
}
