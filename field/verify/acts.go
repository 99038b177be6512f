package verify

import (
	"fmt"
	"slices"
	"time"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// act is one thing that can happen.
type act struct {
	// try makes it happen. If it cannot, or would change nothing, it reports false.
	try func() bool
	// tell returns the lines of a drill that would make it happen now.
	tell func() []string
}

func lines(format string, args ...any) func() []string {
	return func() []string { return []string{fmt.Sprintf(format, args...)} }
}

// acts lists all that can happen at a place, but for failures.
func (w *world) acts() []act {
	return slices.Concat(w.controls(), w.timers(), w.moves(), w.handwork(), w.foreigners(), w.spurWork())
}

// toggles lists the settings of those toggles of a column that bear on its routes.
func toggles(cp *territory.ControlPoint) []code.Toggles {
	settings := []code.Toggles{0}
	for _, word := range cp.Toggles {
		if toggle := code.Toggle(word); toggle == code.CallOn || toggle == code.Fleet {
			for _, others := range settings {
				settings = append(settings, others|toggle)
			}
		}
	}
	return settings
}

// controlsOf lists every control of a column that bears on the place's routes.
func (p *Place) controlsOf(id territory.ControlPointID) (controls []code.Control) {
	cp := &p.t.ControlPoints[id]
	for _, position := range p.positions(cp) {
		controls = append(controls, code.Control{ControlPoint: id, Switch: position, Signal: unit.Neither})
		for _, d := range []unit.Direction{unit.West, unit.East} {
			if !slices.ContainsFunc(cp.Routes, func(r territory.RouteID) bool {
				return p.t.Routes[r].Direction == d && slices.Contains(p.window.Routes, r)
			}) {
				continue
			}
			for _, set := range toggles(cp) {
				controls = append(controls, code.Control{ControlPoint: id, Switch: position, Signal: d, Toggles: set})
			}
		}
	}
	return controls
}

func (w *world) controls() (acts []act) {
	for _, id := range w.columns {
		for _, c := range w.controlsOf(id) {
			acts = append(acts, w.control(c))
		}
	}
	return acts
}

// lineUp reverses the switches that a lined place needs reversed, and returns the lines of a drill that would.
func (w *world) lineUp() (drill []string) {
	for _, id := range w.columns {
		if cp := &w.t.ControlPoints[id]; w.positions(cp)[0] == territory.Reverse {
			throw := w.control(code.Control{ControlPoint: id, Switch: territory.Reverse, Signal: unit.Neither})
			drill = append(append(drill, throw.tell()...), fmt.Sprintf("wait %ds", w.t.Practice.SwitchTime))
			throw.try()
			w.plant.EndTravel(cp.Switch)
			w.settle()
		}
	}
	return drill
}

func (w *world) control(c code.Control) act {
	try := func() bool {
		w.plant.Changes = w.plant.Changes[:0]
		w.plant.Control(c)
		return slices.ContainsFunc(w.plant.Changes, func(change interlocking.Change) bool { return change.Kind != interlocking.ControlLost })
	}
	return act{try, func() (drill []string) {
		cp := &w.t.ControlPoints[c.ControlPoint]
		if cp.SwitchLever != 0 {
			drill = append(drill, fmt.Sprintf("switch %s %c", cp.Name, "NR"[c.Switch]))
		}
		if c.Signal != unit.Neither {
			drill = append(drill, fmt.Sprintf("signal %s %s", cp.Name, c.Signal))
		} else if cp.SignalLever != 0 {
			drill = append(drill, "signal "+cp.Name+" stop")
		}
		for _, word := range cp.Toggles {
			if toggle := code.Toggle(word); c.Toggles&toggle != 0 {
				drill = append(drill, "toggle "+cp.Name+" "+word+" on")
			} else if slices.Contains(toggles(cp), toggle) {
				drill = append(drill, "toggle "+cp.Name+" "+word+" off")
			}
		}
		return append(drill, "code "+cp.Name, "wait 8s")
	}}
}

func (w *world) timers() (acts []act) {
	for _, id := range w.window.Switches {
		acts = append(acts, act{func() bool { return w.plant.EndTravel(id) }, lines("wait %ds", w.t.Practice.SwitchTime)})
	}
	for _, id := range w.window.Signals {
		if s := &w.t.Signals[id]; s.Controlled() {
			try := func() bool {
				// Time locking times every signal that is taken away, so a train is never excused from it sooner.
				ran := w.plant.EndTime(id)
				return (ran || w.t.Practice.ApproachLocking) && w.monitor.EndTime(id) || ran
			}
			acts = append(acts, act{try, lines("wait %s", time.Duration(s.TimeLock)*time.Second)})
		}
	}
	for _, id := range w.inner {
		try := func() bool {
			turning := w.plant.Traffic[id].Turning
			if turning {
				w.plant.Turned(id)
			}
			return turning
		}
		acts = append(acts, act{try, lines("wait 15s")})
	}
	return acts
}
