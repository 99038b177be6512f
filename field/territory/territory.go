// Package territory reads a territory file, checks it, and compiles it to a track graph.
//
// The file speaks a railroader's language: stations, sidings, so many intermediate signals. The graph is what the
// field and the office both work from:
//
//	        52LB                  4203/4204                 56RB
//	          /-------------------------+-------------------------\            lane 1
//	--- 52R -+--------------------------------------------------------+- 56L ---    lane 0
//	 block   OS   52LA            Goodwin.main              56RA   OS    block
//
// A [Segment] is a plain piece of rail. Segments make up a [Circuit], the unit of train detection. The circuits over
// switches are OS circuits, and the plain track from one OS to the next is a [Stretch], the unit of traffic locking.
// A [Route] leads from a controlled [Signal] over the switches to a stretch. Routes and their conflicts are derived
// from the graph, so crossovers, second sidings and branches need no logic of their own.
//
// A compiled Territory is never changed, and may be shared by any number of shifts. Things refer to each other by
// index, and every list of track runs west to east unless it says otherwise.
package territory

import "github.com/highball/highball/field/unit"

// Indexes into a Territory's lists.
type (
	// StationID indexes Territory.Stations.
	StationID int32
	// ControlPointID indexes Territory.ControlPoints.
	ControlPointID int32
	// SegmentID indexes Territory.Segments.
	SegmentID int32
	// CircuitID indexes Territory.Circuits.
	CircuitID int32
	// SectionID indexes Territory.Sections.
	SectionID int32
	// StretchID indexes Territory.Stretches.
	StretchID int32
	// SwitchID indexes Territory.Switches.
	SwitchID int32
	// SignalID indexes Territory.Signals.
	SignalID int32
	// RouteID indexes Territory.Routes.
	RouteID int32
	// FieldStationID indexes Territory.FieldStations.
	FieldStationID int32
)

// None is the value of an index that refers to nothing.
const None = -1

// Territory is the fixed plan of one railroad line.
type Territory struct {
	ID   string
	Name string
	// About describes the line in a sentence or two.
	About string
	// Teaches lists what a dispatcher learns here, in a few words each.
	Teaches []string
	// Published and Reconstructed say which figures come from the record and which are estimates.
	Published, Reconstructed string
	// Source is the text that the territory was compiled from, and never has a Plan or a Compiler: see [Territory.Kept].
	Source   Source `stored:"-"`
	Practice *Practice
	// Length runs from the first station's milepost to the last's. The yards lie outside it.
	Length unit.Feet
	// PassengerLimit and FreightLimit hold wherever no Segment, Curve or SpeedZone sets a lower one.
	PassengerLimit, FreightLimit unit.MPH

	// Office is the station at which the code line from the office comes onto the territory.
	Office StationID
	// OfficeName is where the dispatchers sit, or empty if that is the station Office.
	OfficeName string
	CodedTrack CodedTrack

	Stations        []Station
	ControlPoints   []ControlPoint
	Segments        []Segment
	Circuits        []Circuit
	Sections        []Section
	Stretches       []Stretch
	Switches        []Switch
	Signals         []Signal
	Routes          []Route
	CodeSections    []CodeSection
	FieldStations   []FieldStation
	Profile         []Elevation
	Curves          []Curve
	SpeedZones      []SpeedZone
	HelperDistricts []HelperDistrict
	Works           []Works
	Spurs           []Spur

	names index
	climb [2][]int32
	// assigned holds the engines that the territory gives its trains in place of the railroad's usual ones.
	assigned map[unit.Class]int
	// kept is set if the territory was loaded from a plan.
	kept *Source
}

// CodedTrack says whether blocks have coded track circuits, and what an idle one carries.
type CodedTrack int8

// An idle block that Resets feeds steady energy west. One that StaysAsLeft feeds it the way that the last train went.
const (
	Uncoded CodedTrack = iota
	Resets
	StaysAsLeft
)

// Station is a named place on the line. The first and the last are yards.
type Station struct {
	Name     string
	Milepost unit.Milepost
	At       unit.Feet
	// SidingFeet is the clear length of its first siding, or 0.
	SidingFeet unit.Feet
	// Ends are its outermost control points, by direction, or None. A yard has only the one that faces the line.
	Ends [2]ControlPointID
	// Stretches are its main tracks, sidings and leads.
	Stretches []StretchID
	Yard      bool
	// FreightYard is true where every freight leaves the main for a yard track.
	FreightYard bool
	// CrewChange is how long a through freight stands in a terminal's interlocking. It is 0 at any other station.
	CrewChange unit.Seconds
	// Water is true if engines can take water there, and DivisionPoint if crews change there.
	Water, DivisionPoint bool
}

// ControlPoint is one column of the machine, and the devices in the field that its code button reaches.
// It has a switch lever, a signal lever, or both.
type ControlPoint struct {
	// Name is "Goodwin.W" or "Goodwin.E" at a station's outer ends, and "Shattuck.W2" or "Clear-Creek.X1" elsewhere.
	Name string
	// Label names the place in a sentence: "the west end of Goodwin".
	Label   string
	Station StationID
	At      unit.Feet
	// Outward is the direction away from the station, or Neither at a crossover, a lone junction or holding signals.
	Outward unit.Direction
	// Switch is None where there is no switch lever.
	Switch SwitchID
	// Crossing marks the column of a crossing at grade. Its levers work the other railroad's derails and signals, so it
	// has no Switch, Signals or Routes.
	Crossing bool
	// SwitchLever (odd) and SignalLever (even) are 0 where there is no such lever.
	SwitchLever, SignalLever int
	// Prefix goes before the numbers of a terminal's own levers, and is otherwise empty.
	Prefix string
	// Signals and Routes are those that its signal lever clears.
	Signals []SignalID
	Routes  []RouteID
	OS      CircuitID
	// Block is the single track beyond this end of the station, or None.
	Block       StretchID
	CodeSection int
	// Toggles names those that it has besides the maintainer's call: "call-on", "fleet", "lock".
	Toggles []string
	// DualControl is true if its switch can be thrown by hand.
	DualControl bool
}

// HelperDistrict is a grade on which heavy trains are helped.
type HelperDistrict struct {
	// Helpers couple on at From, cut off at To, and run back light.
	From, To StationID
	// Over is the most that a train takes up unaided.
	Over unit.Tons
	// Engines is how many helpers work it, and Each how many one train needs.
	Engines, Each int
}

// Elevation is a point of the profile. The grade is even from one to the next.
type Elevation struct {
	At     unit.Feet
	Height unit.Feet
}

// Curve is a length of curved track.
type Curve struct {
	Ends [2]unit.Feet
	// Tenths is its sharpness in tenths of a degree.
	Tenths int32
	// Limit is 0 where the territory's limit applies.
	Limit unit.MPH
}
