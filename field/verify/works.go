package verify

import (
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/internal/monitor"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// across tells the monitor what lies across a circuit. A tripped detector is taken at its word.
func (w *world) across(circuit territory.CircuitID) string {
	for _, id := range w.window.Works {
		if w.t.Works[id].Circuit == circuit && (!w.t.Works[id].Kind.Detects() || w.t.Works[id].Block != territory.None) {
			if state := &w.plant.Works[id]; state.Barred || state.Crossing.Derails.Open || state.Crossing.Derails.Lies == territory.Reverse {
				return w.t.Works[id].Label
			}
		}
	}
	return ""
}

func (w *world) handSwitch(id territory.SpurID) monitor.HandSwitch {
	s, dwarf := &w.plant.Spurs[id], w.plant.Dwarf(id)
	return monitor.HandSwitch{Free: s.Released, Inviting: dwarf != "" && dwarf != "red", Toward: s.Toward}
}

// foreigners lists what other railroads and bridge tenders do.
func (w *world) foreigners() (acts []act) {
	for _, id := range w.window.Works {
		works := &w.t.Works[id]
		if works.Kind.Detects() {
			continue
		}
		leave := func() bool {
			barred := w.plant.Works[id].Barred
			w.plant.Bar(id, false)
			return barred
		}
		if acts = append(acts, act{leave, lines("wait 20m")}); works.Kind == territory.Crossing {
			acts = append(acts, w.atCrossing(id)...)
		} else {
			acts = append(acts, act{func() bool { return !w.plant.Works[id].Barred && w.plant.Take(id) }, lines("foreign %s\nwait 2m", works.Name)})
		}
	}
	return acts
}

// atCrossing lists a crossing's controls and timers, and its trains. A foreign train may pass its home signal while
// that is clear, and afterward until its time has run.
func (w *world) atCrossing(id territory.WorksID) (acts []act) {
	works, x := &w.t.Works[id], &w.plant.Works[id].Crossing
	for _, position := range []territory.Position{territory.Normal, territory.Reverse} {
		for _, d := range []unit.Direction{unit.Neither, unit.West, unit.East} {
			acts = append(acts, w.control(code.Control{ControlPoint: works.ControlPoint, Switch: position, Signal: d}))
		}
	}
	endTime := func() bool {
		due := w.foreignerDue && !w.plant.HomeClear(id, x.Way)
		w.foreignerDue = w.foreignerDue && !due
		return w.plant.EndCrossingTimer(id, &x.TimeUntil) || due
	}
	cross := func() bool {
		if !w.foreignerDue || w.plant.Works[id].Barred {
			return false
		}
		if x.Derails.Open || x.Derails.Lies == territory.Normal || w.on[works.Circuit] != nil {
			w.wreck = "a foreign train that could not stop found " + works.Label + " taken from it (.407)"
		}
		w.foreignerDue = false
		w.plant.Cross(id)
		return true
	}
	return append(acts,
		act{func() bool { return w.plant.EndCrossingTimer(id, &x.Derails.ArriveAt) }, lines("wait %ds", w.t.Practice.SwitchTime)},
		act{endTime, lines("wait %ds", w.t.Practice.TimeLockLeast)},
		act{cross, func() []string { return []string{"foreign " + works.Name + " " + territory.Compass(x.Way), "wait 3m"} }})
}

// noticeHomeSignals remembers that a foreign train has been offered a crossing.
func (w *world) noticeHomeSignals() {
	for _, id := range w.window.Works {
		w.foreignerDue = w.foreignerDue || w.plant.HomeClear(id, w.plant.Works[id].Crossing.Way)
	}
}

// spurWork lists what a crew does at a spur. No command works a padlock, so a drill has these as comments.
func (w *world) spurWork() (acts []act) {
	for _, id := range w.window.Spurs {
		spur, s := &w.t.Spurs[id], &w.plant.Spurs[id]
		doing := func(words string, can func() bool, do func(territory.SpurID)) {
			try := func() bool {
				if !can() {
					return false
				}
				do(id)
				return true
			}
			acts = append(acts, act{try, lines("# At %s, %s.", spur.Name, words)})
		}
		for _, d := range []unit.Direction{unit.West, unit.East} {
			doing("a crew has "+w.t.Practice.Spurs.Opener+" to come out "+d.String()+"ward", func() bool { return !s.Opened },
				func(id territory.SpurID) { w.plant.OpenSpur(id, false, d) })
		}
		doing("a train at the points unlocks the switch to go in", func() bool { return !s.Opened && w.on[spur.Circuit] != nil }, func(id territory.SpurID) {
			w.plant.OpenSpur(id, true, unit.West)
			w.plant.TryLock(id)
		})
		doing("the lock releases", func() bool { return w.plant.TryLock(id) }, func(territory.SpurID) {})
		doing("the crew throws the switch", func() bool { return s.Released && !s.Reversed && !s.Inward }, w.plant.ThrowSpur)
		doing("the crew closes up", func() bool { return s.Opened }, w.plant.CloseSpur)
	}
	return acts
}
