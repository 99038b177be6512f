package verify

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// failure is one safe-side failure of one device.
type failure struct {
	// words are its kind and its target, as a drill names them.
	words string
	// strike gives the device a fault, or none.
	strike func(interlocking.Fault)
	fault  interlocking.Fault
}

// failures lists the safe-side failures that the locking can feel. A slow switch and a failed code line are only other
// orders of timers and controls, and searchLamps takes the signals' own.
func (w *world) failures() (list []failure) {
	for _, id := range w.window.Circuits {
		if w.failable(id) {
			list = append(list, failure{"track-occupied " + w.t.CircuitName(id), func(f interlocking.Fault) { w.plant.FailCircuit(id, f) }, interlocking.Broken})
		}
	}
	for _, id := range w.window.Spurs {
		list = append(list, failure{"spur-ajar " + territory.Hyphenated(w.t.Spurs[id].Name), func(f interlocking.Fault) { w.plant.FailSpur(id, f) }, interlocking.Ajar})
	}
	for _, id := range w.window.Works {
		switch works := &w.t.Works[id]; {
		case works.Kind == territory.Crossing:
			list = append(list, failure{"derail-motor " + works.Name, func(f interlocking.Fault) { w.plant.Works[id].Failed = f != 0 }, 1})
		case works.Kind.Detects() && len(w.window.Spurs) == 0:
			list = append(list, failure{"detector " + works.Name, func(f interlocking.Fault) { w.plant.Bar(id, f != 0) }, 1})
		}
	}
	for _, id := range w.window.Switches {
		s, strike := &w.t.Switches[id], func(f interlocking.Fault) { w.plant.FailSwitch(id, f) }
		if s.HandThrown || w.scope != lined {
			list = append(list, failure{"switch-indication " + s.Name, strike, interlocking.NoIndication})
		}
		if !s.HandThrown && w.scope != lined {
			list = append(list, failure{"switch-obstructed " + s.Name, strike, interlocking.Obstructed},
				failure{"switch-motor " + s.Name, strike, interlocking.NoMotor}, failure{"switch-on-hand " + s.Name, strike, interlocking.OnHand})
		}
	}
	for _, id := range w.window.Houses {
		if name := w.t.ControlPoints[id].Name; w.scope != lined {
			list = append(list, failure{"battery " + name + "\nfail power " + name, func(f interlocking.Fault) { w.plant.FailHouse(id, f) }, interlocking.Dead})
		}
	}
	return list
}

// failable reports whether a circuit is failed in this place. Each is failed in some place.
func (p *Place) failable(id territory.CircuitID) bool {
	stretch := p.t.Circuits[id].Stretch
	if stretch == territory.None {
		return true
	}
	all := p.t.Stretches[stretch].Circuits
	if slices.Contains(p.outer, stretch) {
		return p.scope == alone
	}
	return p.everyCircuit || id == all[0] || id == all[len(all)-1]
}

// troubles lists the acts that fail something, and the one that mends it.
func (w *world) troubles() (acts []act) {
	failures := w.failures()
	for _, f := range failures {
		try := func() bool {
			if w.failing != sound {
				return false
			}
			w.failing = failed
			f.strike(f.fault)
			return true
		}
		acts = append(acts, act{try, func() []string { w.trouble = f.words; return []string{"fail " + f.words} }})
	}
	mend := func() bool {
		if w.failing != failed {
			return false
		}
		w.failing = mended
		for _, f := range failures {
			f.strike(0)
		}
		w.plant.Hurry(unit.Hour)
		return true
	}
	return append(acts, act{mend, func() []string {
		return []string{"repair " + strings.ReplaceAll(w.trouble, "\nfail", "\nrepair"), "wait 8s"}
	}})
}
