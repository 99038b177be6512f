package compiler

import (
	"slices"

	"github.com/highball/highball/field/unit"
)

// Segment is a piece of rail with no switch, signal or insulated joint between its ends.
// Its arrays are indexed by direction: [unit.West] is its west end.
type Segment struct {
	Ends [2]unit.Feet
	// Lanes place each end on the track diagram: 0 is the main track, 1 the first row above it, -1 the first below.
	// They differ on the diverging leg of a switch.
	Lanes [2]int8
	// Next is what a train meets on leaving by each end.
	Next [2]Link
	// Signals govern a train leaving by each end, or are None.
	Signals [2]SignalID
	Circuit CircuitID
	// Limit is 0 where the territory's limit applies.
	Limit unit.MPH
}

// Link joins a segment to the next.
type Link struct {
	// To is the next segment for each position of Switch. With no switch, both are the same. It is None at the edge of
	// the territory, and for the position in which a trailing switch is set against the move.
	To [2]SegmentID
	// Switch is None at a plain joint.
	Switch SwitchID
}

// Circuit is a track circuit.
type Circuit struct {
	Segments []SegmentID
	Ends     [2]unit.Feet
	Section  SectionID
	// Stretch is None for an OS.
	Stretch StretchID
	// ControlPoint is the one whose relay house reports it.
	ControlPoint ControlPointID
	// Routes are those that cross it. Only an OS has any.
	Routes []RouteID
	// Signals are those whose aspect depends on it.
	Signals []SignalID
	// Works are those that can hold its signals at red.
	Works []WorksID
}

// Section is a run of circuits that the office sees as one track lamp.
type Section struct {
	// Name is "Goodwin.W.os", "Goodwin.main", "Goodwin.siding.W" or "Goodwin.E.block".
	Name     string
	Circuits []CircuitID
	Ends     [2]unit.Feet
	Lane     int8
	// Stretch is None for an OS.
	Stretch StretchID
	// Lampless is true of the track over a hand-thrown switch. It lights the lamp of the block beyond.
	Lampless bool
}

// StretchKind says what a stretch is for.
type StretchKind string

// The kinds of stretch.
const (
	// Block is the single track between two stations.
	Block StretchKind = "block"
	// Main is the main track between a station's switches.
	Main StretchKind = "main"
	// Siding is a passing track.
	Siding StretchKind = "siding"
	// Lead runs off the edge of the territory, to a yard or a branch. Trains appear and leave on it.
	Lead StretchKind = "lead"
)

// Stretch is the plain track from one OS to the next. It has one direction of traffic at a time.
type Stretch struct {
	// Name is "Goodwin.main", "Goodwin.siding", or for a block "Goodwin.E.block", after its west end.
	Name string
	// Label names it in a sentence: "the siding at Goodwin".
	Label string
	Kind  StretchKind
	// Station is None for a block.
	Station StationID
	// Branch is the name of the branch line that a lead runs to, or empty.
	Branch string
	// Barred is the direction, if any, in which no train is signaled along it.
	Barred [2]bool
	// OutsideCTC is true of a main track that is only an automatic block. A call-on may admit a train against one there.
	OutsideCTC bool
	Ends       [2]unit.Feet
	Lane       int8
	Circuits   []CircuitID
	Sections   []SectionID
	// Automatics are the automatic signals along it, for both directions.
	Automatics []SignalID
	// Exits are the controlled signals that let a train out at each end, or None.
	Exits [2]SignalID
	// ControlPoints and OS are what it meets at each end, or None at the edge of the territory.
	ControlPoints [2]ControlPointID
	OS            [2]CircuitID
	// Over lists the OS of each hand-thrown switch that a block's track circuit runs over.
	Over []CircuitID
	// Routes are those that lead into it, from either end.
	Routes []RouteID
	// Spurs are those whose points lie in it.
	Spurs []SpurID
}

// Length is the room between the stretch's signals.
func (s *Stretch) Length() unit.Feet { return s.Ends[unit.East] - s.Ends[unit.West] }

// Position is the way that a switch lies.
type Position int8

// The positions of a switch. They index Link.To.
const (
	Normal Position = iota
	Reverse
)

// String returns "normal" or "reverse".
func (p Position) String() string { return [...]string{"normal", "reverse"}[p] }

// Switch is what one switch lever throws: a turnout, or both ends of a crossover.
type Switch struct {
	// Name is its lever's number.
	Name         string
	ControlPoint ControlPointID
	Points       []Points
	// HandThrown is true of a siding switch that has no machine.
	HandThrown bool
	// Circuits are the OS circuits that lock it.
	Circuits []CircuitID
	// Routes are those that pass over it.
	Routes []RouteID
}

// Points is the place where one turnout's legs part.
type Points struct {
	At   unit.Feet
	Lane int8
}

// NextCircuit returns the circuit beyond one of a stretch's own, in a direction. At the end of the stretch that is its
// OS, or None.
func (t *Territory) NextCircuit(id CircuitID, d unit.Direction) CircuitID {
	s := &t.Stretches[t.Circuits[id].Stretch]
	if i := slices.Index(s.Circuits, id) + int(d.Sign()); i >= 0 && i < len(s.Circuits) {
		return s.Circuits[i]
	}
	return s.OS[d]
}
