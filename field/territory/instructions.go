package territory

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/unit"
)

// Instruction is one of a timetable's special instructions: what a dispatcher must know of this line and no other.
type Instruction struct {
	Title, Text string
}

// Instructions words the territory's data, and its railroad's, as special instructions.
func (t *Territory) Instructions() []Instruction {
	// Each part gives none where the territory has nothing of its kind.
	return slices.Concat(
		t.speedInstructions(),
		t.signalInstructions(),
		t.machineInstructions(),
		t.sidingInstructions(),
		t.plantInstructions(),
		t.handThrownInstructions(),
		t.helperInstructions(),
		t.spurInstructions(),
		t.serviceInstructions(),
		t.engineInstructions(),
		t.worksInstructions(),
		t.codeLineInstructions(),
	)
}

// instruction returns the sentences under a title, or nothing if there are none.
func instruction(title string, sentences ...string) []Instruction {
	if len(sentences) == 0 {
		return nil
	}
	return []Instruction{{title, strings.Join(sentences, " ")}}
}

// series joins names as a sentence does: "A, B and C".
func series(names []string) string {
	last := len(names) - 1
	if last < 1 {
		return strings.Join(names, "")
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}

func (t *Territory) stationsWhere(has func(*Station) bool) []string {
	var names []string
	for i := range t.Stations {
		if has(&t.Stations[i]) {
			names = append(names, t.Stations[i].Name)
		}
	}
	return names
}

func (t *Territory) between(ends [2]unit.Feet) string {
	a, b := t.Milepost(ends[unit.West]), t.Milepost(ends[unit.East])
	return fmt.Sprintf("MP %s to %s", min(a, b), max(a, b))
}

func (t *Territory) speedInstructions() []Instruction {
	p := t.Practice
	sentences := []string{fmt.Sprintf("Passenger trains may run %d mph, and all others %d.", t.PassengerLimit, t.FreightLimit)}
	for i := range t.SpeedZones {
		z := &t.SpeedZones[i]
		var limits []string
		for _, class := range []unit.Class{unit.Passenger, unit.Freight} {
			if z.Limit(class) != 0 {
				limits = append(limits, fmt.Sprintf("%s %d", class, z.Limit(class)))
			}
		}
		sentences = append(sentences, fmt.Sprintf("%s: %s.", t.between(z.Ends), strings.Join(limits, ", ")))
	}
	return instruction("Speed", append(sentences,
		fmt.Sprintf("The limit through turnouts and in sidings is %d mph. Medium speed is %d, and restricted speed at most %d.", p.Turnout, p.Medium, p.Restricted))...)
}

func (t *Territory) sidingInstructions() []Instruction {
	var holds []string
	for i := range t.Stations {
		if s := &t.Stations[i]; s.SidingFeet > 0 {
			holds = append(holds, fmt.Sprintf("%s %d", s.Name, t.Holds(s.SidingFeet)))
		}
	}
	if len(holds) == 0 {
		return nil
	}
	return instruction("Sidings", fmt.Sprintf("Each holds an engine and so many cars of %d ft: %s.", t.Practice.CarLength, strings.Join(holds, ", ")))
}

func (t *Territory) helperInstructions() []Instruction {
	var sentences []string
	for _, d := range t.HelperDistricts {
		sentences = append(sentences, fmt.Sprintf("%s to %s has %d, and a train of over %d tons takes %d.",
			t.Stations[d.From].Name, t.Stations[d.To].Name, d.Engines, d.Over, d.Each))
	}
	if len(sentences) == 0 {
		return nil
	}
	return instruction("Helpers", append(sentences, "They go back light, and a train that needs one waits until one is back.")...)
}

func (t *Territory) serviceInstructions() []Instruction {
	var sentences []string
	if names := t.stationsWhere(func(s *Station) bool { return s.Water }); len(names) > 0 {
		sentences = append(sentences, fmt.Sprintf("Steam engines take water as they need it at %s.", series(names)))
	}
	if names := t.stationsWhere(func(s *Station) bool { return s.DivisionPoint }); len(names) > 0 {
		sentences = append(sentences, fmt.Sprintf("Every train stops to change crews at %s.", series(names)))
	}
	return instruction("Water and crews", sentences...)
}

func (t *Territory) engineInstructions() []Instruction {
	id := func(class unit.Class) string { return t.Practice.Engines[t.EngineFor(class)].ID }
	return instruction("Engines", fmt.Sprintf("The usual engine is the %s on freights, the %s on passenger trains and the %s on locals.",
		id(unit.Freight), id(unit.Passenger), id(unit.Local)))
}

func (t *Territory) codeLineInstructions() []Instruction {
	var names, carried []string
	for _, section := range t.CodeSections {
		if !section.Local {
			names = append(names, section.Name)
		}
		if section.Carrier {
			carried = append(carried, section.Name)
		}
	}
	carrier := "It has no carrier equipment, so the standby switch does nothing."
	if len(carried) > 0 {
		carrier = fmt.Sprintf("Carrier equipment, with a standby, serves %s.", series(carried))
	}
	sections := "It is all one section, which carries one code at a time."
	if len(names) > 1 {
		sections = fmt.Sprintf("Its sections work side by side, each carrying one code at a time: %s.", series(names))
	}
	return instruction("Code line", fmt.Sprintf("The line from the %s comes on at %s.", strings.TrimSpace(t.OfficeName+" office"), t.Stations[t.Office].Name), sections, carrier,
		fmt.Sprintf("A code takes %s, and a power switch %s.", t.Practice.CodeTime, t.Practice.SwitchTime))
}
