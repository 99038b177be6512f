package territory

import (
	"fmt"
	"slices"
)

func (t *Territory) spurInstructions() []Instruction {
	if len(t.Spurs) == 0 {
		return nil
	}
	var places, letters []string
	for i := range t.Spurs {
		s := &t.Spurs[i]
		place, column := fmt.Sprintf("%s (MP %s", s.Name, t.Milepost(s.At)), t.ControlPoints[s.Column].SignalLever
		if t.Stretches[s.Stretch].Kind == Siding {
			place += ", off the siding"
		}
		if s.Toggled {
			place += fmt.Sprintf(", lock toggle %d", column)
		}
		if places = append(places, place+")"); s.Lettered {
			letters = append(letters, fmt.Sprintf("To send an engine off %s, code the west or the east toggle in column %d, which lights a W or an E there. "+
				"Put it out again, or the next engine will follow.", s.Name, column))
		}
	}
	list := fmt.Sprintf("There are hand switches at %s. Each has a lamp on the diagram, lit while it is open or unlocked.", series(places))
	return instruction("Spurs", slices.Concat([]string{list, "A train in the clear on one rings when it is ready to come out."}, t.Practice.Spurs.sentences(), letters)...)
}

func (r *SpurPractice) sentences() []string {
	var all []string
	say := func(so bool, format string, args ...any) {
		if so {
			all = append(all, fmt.Sprintf(format, args...))
		}
	}
	say(r.HoldsSignals, "Once its crew has %s, the signals into that track are held at Stop.", r.Opener)
	say(!r.HoldsSignals, "A crew that has %s in error does nothing to the signals.", r.Opener)
	when := "no train is on the track, and no signal into it is cleared or running time"
	if r.Toggle {
		when = "you have coded the lock toggle, " + when
	}
	say(r.Locked && r.Out == 0, "The lock releases at once if %s.", when)
	say(r.Locked && r.Out != 0, "The lock releases after %s if %s.", r.Out, when)
	say(r.Dwarf, "With the switch thrown, a dwarf shows yellow or green if nothing is coming.")
	say(r.BehindReceding, "A train may follow out behind one that is beyond the next signal.")
	say(r.TimeRelease != 0, "Whatever else is so, the lock releases after %s.", r.TimeRelease)
	say(r.SidingRelease != 0, "One off a siding has no toggle, and releases after %s.", r.SidingRelease)
	say(r.Locked && r.In != 0, "A train that stands at the points releases the lock to go in after %s.", r.In)
	say(r.Locked && r.In == 0, "A train that stands at the points releases the lock to go in.")
	return all
}
