package territory

import (
	"fmt"

	"github.com/highball/highball/field/unit"
)

// plantInstructions describes the yards, junctions and holding signals along the line.
func (t *Territory) plantInstructions() []Instruction {
	var sentences []string
	for _, name := range t.stationsWhere(func(s *Station) bool { return s.FreightYard }) {
		sentences = append(sentences, fmt.Sprintf("At %s every freight goes through the yard, which has a track for each direction. "+
			"One that is lined for the main stops and rings, and takes it only if told to go.", name))
	}
	for i := range t.Stretches {
		if s := &t.Stretches[i]; s.OutsideCTC {
			sentences = append(sentences, fmt.Sprintf("CTC does not govern %s, which is one automatic block. "+
				"Trains run through it at restricted speed, and a call-on admits a second from either end.", s.Label))
		}
	}
	for i := range t.ControlPoints {
		if cp := &t.ControlPoints[i]; cp.Local() && cp.Name == Hyphenated(t.Stations[cp.Station].Name)+".Y" {
			sentences = append(sentences, fmt.Sprintf("%s has an interlocking with a desk of its own, whose lever numbers begin with %s. "+
				"Through freights stand there %d minutes for a crew and a caboose. Crossover %s leads to the yard, and when normal "+
				"turns whatever comes out of it into the tail track.", t.Stations[cp.Station].Name, cp.Prefix, t.Stations[cp.Station].CrewChange/unit.Minute, cp.SwitchNumber()))
		}
	}
	for i := range t.Stretches {
		if s := &t.Stretches[i]; s.Branch != "" && s.Exits == [2]SignalID{None, None} {
			way := unit.West
			if s.Barred[way] {
				way = unit.East
			}
			cp := &t.ControlPoints[t.Switches[t.Routes[s.Routes[0]].Switches[len(t.Routes[s.Routes[0]].Switches)-1].Switch].ControlPoint]
			sentences = append(sentences, fmt.Sprintf("Switch %d at %s turns %sward trains off for %s.", cp.SwitchLever, t.Stations[s.Station].Name, way, s.Branch))
		}
	}
	for i := range t.ControlPoints {
		if cp := &t.ControlPoints[i]; cp.Switch == None && cp.Outward == unit.Neither {
			sentences = append(sentences, fmt.Sprintf("Lever %d works %s, which split the block in two. Trains cannot pass there.", cp.SignalLever, cp.Label))
		}
	}
	return instruction("Yards and junctions", sentences...)
}
