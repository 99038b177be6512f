package territory

import (
	"fmt"
	"strings"

	"github.com/highball/highball/field/unit"
)

func (t *Territory) worksInstructions() []Instruction {
	var all []Instruction
	var detectors, indicators, flashers []string
	for i := range t.Works {
		switch w := &t.Works[i]; {
		case w.Kind.Detects():
			detectors = append(detectors, fmt.Sprintf("Signals %s answer to %s.", series(t.protecting(WorksID(i))), w.Label))
		case w.Kind == Indicator:
			indicators = append(indicators, t.Milepost(w.At).String())
		case w.Kind == Flashers:
			flashers = append(flashers, fmt.Sprintf("At %s, %s start only once a signal is cleared over the road.", t.ControlPoints[w.ControlPoint].Label, w.Label))
		case w.Kind == Crossing:
			all = append(all, t.crossingInstruction(w))
		default:
			all = append(all, Instruction{strings.ReplaceAll(w.Name, "-", " ") + " " + string(w.Kind), fmt.Sprintf(
				"Someone else works %s, at MP %s. He takes %s whenever you have no train in it and no signal into it. "+
					"While its lamp is lit, a signal that you code into that block waits. Talk no train past it.",
				w.Label, t.Milepost(w.At), t.Stretches[w.Block].Label)})
		}
	}
	if len(detectors) > 0 {
		all = append(all, instruction("Detectors", append(detectors, `Each such signal is marked "P". When a detector's lamp turns red, `+
			"tell each train that could reach it to wait, block both ends of its block, and send the maintainer.")...)...)
	}
	if len(indicators) > 0 {
		when := "while a train is coming, within 3 miles in its block"
		if t.Practice.IndicatorsBySignal {
			when = "as soon as a signal is cleared into its block"
		}
		all = append(all, Instruction{"Motor-car indicators", fmt.Sprintf("They stand at MP %s. Each warns %s, and clears behind the train.", series(indicators), when)})
	}
	return append(all, instruction("Highway flashers", flashers...)...)
}

func (t *Territory) protecting(id WorksID) (names []string) {
	for i := range t.Signals {
		if t.Protects(SignalID(i), id) {
			names = append(names, t.Signals[i].Name)
		}
	}
	return names
}

func (t *Territory) crossingInstruction(w *Works) Instruction {
	cp := &t.ControlPoints[w.ControlPoint]
	return Instruction{w.Name + " crossing", fmt.Sprintf(
		"You work %s, at %s. When an approach lamp lights and you have no route over the crossing, put derail lever %d to R and "+
			"signal lever %d to %s for a northward train or %s for a southward one, and code. Once it has crossed, put both to N and code: "+
			"your own signals there cannot clear until the derails are on.",
		w.Label, t.ControlPoints[t.House(w.ControlPoint)].Label, cp.SwitchLever, cp.SignalLever, t.Practice.Hand(unit.West), t.Practice.Hand(unit.East))}
}
