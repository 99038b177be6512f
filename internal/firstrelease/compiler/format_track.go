package compiler

type signalPlan struct {
	Name         string
	At           feet
	Lane         int8
	SetBack      feet
	Direction    direction
	Segment      segmentID
	Stretch      stretchID
	ControlPoint controlPointID
	Routes       []routeID
	Ahead        protection
	Extra        bool
	Distant      bool
	Overlapped   bool
	Stick        bool
	Short        bool
	Head         headKind
	Shows        [conditionCount]int
	CallOn       callOnBy
	Clearing     feet
	Sighting     feet
	Approach     []circuitID
	Behind       []signalID
	TimeLock     seconds
}

type callOnBy int8

const (
	noCallOn callOnBy = iota
	byToggle
	byLever
)

// Controlled reports whether a lever clears the signal. Controlled signals are absolute.
func (s *signalPlan) Controlled() bool { return s.ControlPoint != none }

type protection struct {
	Circuits []circuitID
	Next     signalID
}

type routePlan struct {
	Signal    signalID
	Direction direction
	From, To  stretchID
	Switches  []setting
	OS        []circuitID
	Ahead     protection
	Diverging bool
	Conflicts []routeID
}

type setting struct {
	Switch   switchID
	Position switchPosition
}

type segmentPlan struct {
	Ends    [2]feet
	Lanes   [2]int8
	Next    [2]segmentLink
	Signals [2]signalID
	Circuit circuitID
	Limit   mph
}

type segmentLink struct {
	To     [2]segmentID
	Switch switchID
}

type circuitPlan struct {
	Segments     []segmentID
	Ends         [2]feet
	Section      sectionID
	Stretch      stretchID
	ControlPoint controlPointID
	Routes       []routeID
	Signals      []signalID
	Works        []worksID
}

type sectionPlan struct {
	Name     string
	Circuits []circuitID
	Ends     [2]feet
	Lane     int8
	Stretch  stretchID
	Lampless bool
}

type stretchKind string

const (
	blockStretch  stretchKind = "block"
	mainStretch   stretchKind = "main"
	sidingStretch stretchKind = "siding"
	leadStretch   stretchKind = "lead"
)

type stretchPlan struct {
	Name          string
	Label         string
	Kind          stretchKind
	Station       stationID
	Branch        string
	Barred        [2]bool
	OutsideCTC    bool
	Ends          [2]feet
	Lane          int8
	Circuits      []circuitID
	Sections      []sectionID
	Automatics    []signalID
	Exits         [2]signalID
	ControlPoints [2]controlPointID
	OS            [2]circuitID
	Over          []circuitID
	Routes        []routeID
	Spurs         []spurID
}

// Length is the room between the stretch's signals.
func (s *stretchPlan) Length() feet { return s.Ends[eastward] - s.Ends[westward] }

type switchPosition int8

const (
	normal switchPosition = iota
	reverse
)

type switchPlan struct {
	Name         string
	ControlPoint controlPointID
	Points       []switchPoints
	HandThrown   bool
	Circuits     []circuitID
	Routes       []routeID
}

type switchPoints struct {
	At   feet
	Lane int8
}
