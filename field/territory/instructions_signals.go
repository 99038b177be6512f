package territory

import (
	"fmt"
	"slices"
)

func (t *Territory) signalsWhere(has func(*Signal) bool) []string {
	var names []string
	for i := range t.Signals {
		if has(&t.Signals[i]) {
			names = append(names, t.Signals[i].Name)
		}
	}
	return names
}

func (t *Territory) signalInstructions() []Instruction {
	var sentences []string
	say := func(format string, has func(*Signal) bool) {
		if names := t.signalsWhere(has); len(names) > 0 {
			sentences = append(sentences, fmt.Sprintf(format, series(names)))
		}
	}
	if slices.ContainsFunc(t.Signals, func(s Signal) bool { return s.Head == TwoAspect }) {
		sentences = append(sentences, "A leaving signal governs the whole block, so no train can follow another through it.")
		say("The exceptions are the blocks with intermediate signals: %s.", func(s *Signal) bool { return !s.Controlled() && !s.Extra })
	}
	if slices.ContainsFunc(t.Signals, func(s Signal) bool { return !s.Controlled() && t.Stretches[s.Stretch].Kind == Siding }) {
		sentences = append(sentences, "A second train may follow into a long siding once the first is past the signal at its middle.")
	}
	if slices.ContainsFunc(t.Signals, func(s Signal) bool { return s.Stick }) {
		sentences = append(sentences, "The track circuits are coded. One that fails beyond an intermediate signal also holds the signals before that at red, "+
			"back to the leaving signal.")
	}
	if t.Practice.EntersOccupied {
		sentences = append(sentences, "A signal will admit a train to a siding behind another going the same way.")
	}
	say("There is less than stopping distance beyond %s, so the distant signal also warns of a Stop at the far end.",
		func(s *Signal) bool { return s.Short })
	say("Curves hide %s.", func(s *Signal) bool { return s.Controlled() && s.Sighting < t.Practice.Sighting })
	say("An extra approach signal stands at %s.", func(s *Signal) bool { return s.Extra && !s.Distant })
	if slices.ContainsFunc(t.Signals, func(s Signal) bool { return s.Overlapped }) {
		sentences = append(sentences, fmt.Sprintf("Where an automatic signal is hard to see, the one before it also protects %d ft beyond it.", overlapFeet))
	}
	say("To call a train on to occupied track at %s, put the call-on toggle on and code the signal.", func(s *Signal) bool { return s.CallOn == ByToggle })
	say("The lever alone calls a train on at %s.", func(s *Signal) bool { return s.CallOn == ByLever })
	say("At %s the engine must first be standing close to the signal.", func(s *Signal) bool { return s.Clearing > 0 })
	if t.Practice.Correspondence {
		sentences = append(sentences, "A signal that is stuck at a better color than it should show goes dark, and the one before it goes red.")
	}
	return instruction("Signals", sentences...)
}

func (t *Territory) machineInstructions() []Instruction {
	p := t.Practice
	sentences := []string{
		fmt.Sprintf("For %sward trains, throw signal levers to L.", p.Left),
		fmt.Sprintf("A signal that is taken away keeps its route locked for %s to %s.", p.TimeLockLeast, p.TimeLockAtMost),
	}
	say := func(applies bool, sentence string) {
		if applies {
			sentences = append(sentences, sentence)
		}
	}
	say(p.ApproachLocking, "If no train is coming, the route is freed at once.")
	say(p.Fleeting, "With its fleet toggle on, a signal clears again behind each train.")
	say(p.MachineChecks, "The machine will not send a signal control that conflicts with a lever or a signal already set.")
	say(p.PowerOffLamp, "Each column has a lamp for a power failure.")
	say(!p.PowerOffLamp, "A power failure lights the OS lamp.")
	say(p.LocalControl, "While the code line is dead, you can send an operator to a field station to work it on the spot.")
	if !p.DualControl {
		dual := t.stationsWhere(func(s *Station) bool {
			return !s.Yard && slices.ContainsFunc(s.Ends[:], func(id ControlPointID) bool { return id != None && t.ControlPoints[id].DualControl })
		})
		say(len(dual) == 0, "No power switch can be thrown by hand.")
		say(len(dual) > 0, "A power switch can be thrown by hand only at "+series(dual)+".")
	}
	return instruction("The machine", sentences...)
}
