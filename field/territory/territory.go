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
	// Source is the text that the territory was compiled from.
	Source   Source
	Practice *Practice
	// Length runs from the first station's milepost to the last's. The yards lie outside it.
	Length unit.Feet
	// PassengerLimit and FreightLimit hold wherever no Segment, Curve or SpeedZone sets a lower one.
	PassengerLimit, FreightLimit unit.MPH

	// Office is the station at which the code line from the office comes onto the territory.
	Office     StationID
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
}

// CodedTrack says whether blocks have coded track circuits, and what an idle one carries.
type CodedTrack int8

// An idle block that Resets feeds steady energy west. One that StaysAsLeft feeds it the way that the last train went.
const (
	Uncoded CodedTrack = iota
	Resets
	StaysAsLeft
)

// Source is all the text that a territory is compiled from. A shift keeps its own copy.
type Source struct {
	Territory string `json:"territory"`
	Practice  string `json:"practice"`
}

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
	Barred   [2]bool
	Ends     [2]unit.Feet
	Lane     int8
	Circuits []CircuitID
	Sections []SectionID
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

// Signal is a wayside signal.
type Signal struct {
	// Name is its number: "52R", "56RB" or "4204".
	Name string
	At   unit.Feet
	Lane int8
	// SetBack is how far beyond At its mast stands. Only a signal beyond a hand-thrown switch has any.
	SetBack unit.Feet
	// Direction is that of the trains that it governs.
	Direction unit.Direction
	// Segment is the one on which a train approaches it, and Stretch the one that holds that segment.
	Segment SegmentID
	Stretch StretchID
	// ControlPoint is None for an automatic signal.
	ControlPoint ControlPointID
	// Routes are those that a controlled signal governs.
	Routes []RouteID
	// Ahead is what an automatic signal protects.
	Ahead Protection
	// Extra marks an extra approach signal. The signal before it looks through it, so it makes no short block.
	Extra bool
	// Distant marks an Extra signal that is the only warning of the next, in a block that is governed whole.
	Distant bool
	// Overlapped marks a signal so hard to see that the one before it also protects some track beyond it.
	Overlapped bool
	// Short marks an entering signal that is less than stopping distance from the leaving one.
	Short bool
	Head  Head
	// Shows gives its aspect for each condition, as an index into the practice's aspects.
	Shows [conditions]int
	// CallOn says how it is made to admit a train to occupied track. If Clearing is not 0, the train must stand on a
	// circuit of that length before it.
	CallOn   CallOnBy
	Clearing unit.Feet
	// Sighting is how far off an engineman can read it in clear weather.
	Sighting unit.Feet
	// Approach lists the circuits that light its lamps.
	Approach []CircuitID
	// Behind lists the signals whose aspect depends on this one's.
	Behind []SignalID
	// TimeLock is how long a controlled signal's route stays locked after it is taken away.
	TimeLock unit.Seconds
}

// CallOnBy says what calls a train on.
type CallOnBy int8

// A signal has no call-on aspect, shows it when its column's toggle is on, or shows it whenever its lever is thrown.
const (
	NoCallOn CallOnBy = iota
	ByToggle
	ByLever
)

// Controlled reports whether a lever clears the signal. Controlled signals are absolute.
func (s *Signal) Controlled() bool { return s.ControlPoint != None }

// Protection is the track from a signal, or from the end of a route, to the next signal.
type Protection struct {
	// Circuits are in the order that a train meets them.
	Circuits []CircuitID
	// Next is None where the track leaves the territory.
	Next SignalID
}

// Route is one way from a controlled signal over the switches.
type Route struct {
	Signal    SignalID
	Direction unit.Direction
	From, To  StretchID
	Switches  []Setting
	// OS lists the OS circuits in the order that a train meets them.
	OS    []CircuitID
	Ahead Protection
	// Diverging is true if it turns off at a facing switch.
	Diverging bool
	// Conflicts are the routes that cannot be set with it: they share an OS, or need a switch the other way.
	Conflicts []RouteID
}

// Setting is the position that a route needs of a switch.
type Setting struct {
	Switch   SwitchID
	Position Position
}

// CodeSection is a part of the code line. It carries one code at a time, side by side with the others.
type CodeSection struct {
	Name string
	// Local is true of a terminal's own wires, which are no part of the dispatcher's line.
	Local bool
}

// IndicationsPerCode is how many indications one code carries.
const IndicationsPerCode = 7

// FieldStation is one unit of coding equipment. A control point with much to report has several.
type FieldStation struct {
	ControlPoint ControlPointID
	// Reports gives the meaning of each bit of its code, lowest first.
	Reports []Report
}

// Report is one fact that the field indicates to the office.
type Report struct {
	Kind ReportKind
	// Of indexes the list that Kind names.
	Of int32
}

// ReportKind says what a Report is about.
type ReportKind int8

// The kinds of report.
const (
	// SwitchNormal and SwitchReverse are of a Switch, proved in that position.
	SwitchNormal ReportKind = iota
	SwitchReverse
	// SignalClear is of a controlled Signal.
	SignalClear
	// TimeRunning is of a ControlPoint.
	TimeRunning
	// Occupied is of a Section.
	Occupied
	// TrafficWest and TrafficEast are of a Stretch that is a block.
	TrafficWest
	TrafficEast
	// SidingChosen is of a hand-thrown Switch whose lever the field last heard to be reversed.
	SidingChosen
	// PowerOff is of a ControlPoint, where that has a lamp of its own.
	PowerOff
	// WorksBarred is of Works: a detector that is tripped, a block that someone else has taken, a crossing with a foreign
	// train on it. The kinds from there to CrossingApproachSouth are of a crossing.
	WorksBarred
	DerailsOn
	DerailsOff
	CrossingClearNorth
	CrossingClearSouth
	CrossingTime
	CrossingApproachNorth
	CrossingApproachSouth
	// SpurUnlocked is of a Spur whose switch is not closed and locked.
	SpurUnlocked
	// ReportKinds counts the kinds.
	ReportKinds
)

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
