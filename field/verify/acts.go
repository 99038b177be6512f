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
func (w *world) acts() []act { return slices.Concat(w.controls(), w.timers(), w.moves(), w.handwork()) }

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

func (w *world) controls() (acts []act) {
	for _, id := range w.columns {
		cp := &w.t.ControlPoints[id]
		for _, position := range []territory.Position{territory.Normal, territory.Reverse} {
			if cp.SwitchLever == 0 && position == territory.Reverse {
				continue
			}
			acts = append(acts, w.control(code.Control{ControlPoint: id, Switch: position, Signal: unit.Neither}))
			for _, d := range []unit.Direction{unit.West, unit.East} {
				for _, set := range toggles(cp) {
					if cp.SignalLever != 0 {
						acts = append(acts, w.control(code.Control{ControlPoint: id, Switch: position, Signal: d, Toggles: set}))
					}
				}
			}
		}
	}
	return acts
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

// failures lists the safe-side failures that the locking can feel. A slow switch and a failed code line are only other
// orders of timers and controls, and searchLamps takes the signals' own.
func (w *world) failures() (acts []act) {
	add := func(kind, target string, device *interlocking.Fault, fault interlocking.Fault) {
		try := func() bool {
			if w.failing != sound {
				return false
			}
			*device, w.failing = fault, failed
			w.plant.Suffer(w.damage)
			*device = 0
			return true
		}
		acts = append(acts, act{try, func() []string {
			w.trouble = kind + " " + target
			return []string{"fail " + w.trouble}
		}})
	}
	for _, id := range w.window.Circuits {
		// One circuit in the middle of a block stands for the rest. An outer stretch's are failed where it is inner.
		if s := w.t.Circuits[id].Stretch; s != territory.None {
			all := w.t.Stretches[s].Circuits
			if i := slices.Index(all, id); i != 0 && i != len(all)-1 && (i != len(all)/2 || w.t.Stretches[s].Kind != territory.Block) || w.t.Stretches[s].Kind != territory.Lead && slices.Contains(w.outer, s) {
				continue
			}
		}
		add("track-occupied", w.t.CircuitName(id), &w.damage.Circuits[id], interlocking.Broken)
	}
	for _, id := range w.window.Switches {
		s := &w.t.Switches[id]
		if !slices.Contains(w.failable, s.ControlPoint) {
			continue
		}
		add("switch-indication", s.Name, &w.damage.Switches[id], interlocking.NoIndication)
		if !s.HandThrown {
			add("switch-obstructed", s.Name, &w.damage.Switches[id], interlocking.Obstructed)
			add("switch-motor", s.Name, &w.damage.Switches[id], interlocking.NoMotor)
			add("switch-on-hand", s.Name, &w.damage.Switches[id], interlocking.OnHand)
		}
	}
	for _, id := range w.failable {
		if len(w.t.ControlPoints[id].Signals) > 0 {
			add("battery", w.t.ControlPoints[id].Name, &w.damage.Houses[id], interlocking.Dead)
		}
	}
	mend := func() bool {
		if w.failing != failed {
			return false
		}
		w.failing = mended
		w.plant.Suffer(w.damage)
		w.plant.Hurry(unit.Hour)
		return true
	}
	return append(acts, act{mend, func() []string { return []string{"repair " + w.trouble, "wait 8s"} }})
}
