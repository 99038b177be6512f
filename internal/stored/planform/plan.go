// Package planform is the stored form of a compiled territory.
// A number is followed by the name of the live type that says what it means.
package planform

import (
	"github.com/highball/highball/internal/stored"
)

// Format writes and reads the form.
var Format = stored.Format[Plan]{Name: "the territory's plan"}

// Plan is a compiled territory.
type Plan struct {
	Format int `stored:"-"`

	ID              string
	Name            string
	About           string
	Teaches         []string
	Published       string
	Reconstructed   string
	Practice        *practice
	Length          int32 // Feet
	PassengerLimit  int32 // MPH
	FreightLimit    int32 // MPH
	Office          int32 // StationID
	CodedTrack      int8  // CodedTrack
	Stations        []station
	ControlPoints   []controlPoint
	Segments        []segment
	Circuits        []circuit
	Sections        []section
	Stretches       []stretch
	Switches        []turnout
	Signals         []signal
	Routes          []route
	CodeSections    []codeSection
	FieldStations   []fieldStation
	Profile         []elevation
	Curves          []curve
	SpeedZones      []speedZone
	HelperDistricts []helperDistrict
	Works           []works
	Spurs           []spur
	// Assigned gives an engine, by class of train.
	Assigned map[string]int `stored:"-"`
}

type station struct {
	Name          string
	Milepost      int32    // Milepost
	At            int32    // Feet
	SidingFeet    int32    // Feet
	Ends          [2]int32 // ControlPointID
	Stretches     []int32  // StretchID
	Yard          bool
	FreightYard   bool
	CrewChange    int32 // Seconds
	Water         bool
	DivisionPoint bool
}

type controlPoint struct {
	Name        string
	Label       string
	Station     int32 // StationID
	At          int32 // Feet
	Outward     int8  // Direction
	Switch      int32 // SwitchID
	Crossing    bool
	SwitchLever int
	SignalLever int
	Prefix      string
	Signals     []int32 // SignalID
	Routes      []int32 // RouteID
	OS          int32   // CircuitID
	Block       int32   // StretchID
	CodeSection int
	Toggles     []string
	DualControl bool
}

type segment struct {
	Ends    [2]int32 // Feet
	Lanes   [2]int8
	Next    [2]link
	Signals [2]int32 // SignalID
	Circuit int32    // CircuitID
	Limit   int32    // MPH
}

type link struct {
	To     [2]int32 // SegmentID
	Switch int32    // SwitchID
}

type circuit struct {
	Segments     []int32  // SegmentID
	Ends         [2]int32 // Feet
	Section      int32    // SectionID
	Stretch      int32    // StretchID
	ControlPoint int32    // ControlPointID
	Routes       []int32  // RouteID
	Signals      []int32  // SignalID
	Works        []int32  // WorksID
}

type section struct {
	Name     string
	Circuits []int32  // CircuitID
	Ends     [2]int32 // Feet
	Lane     int8
	Stretch  int32 // StretchID
	Lampless bool
}

type stretch struct {
	Name          string
	Label         string
	Kind          string
	Station       int32 // StationID
	Branch        string
	Barred        [2]bool
	OutsideCTC    bool
	Ends          [2]int32 // Feet
	Lane          int8
	Circuits      []int32  // CircuitID
	Sections      []int32  // SectionID
	Automatics    []int32  // SignalID
	Exits         [2]int32 // SignalID
	ControlPoints [2]int32 // ControlPointID
	OS            [2]int32 // CircuitID
	Over          []int32  // CircuitID
	Routes        []int32  // RouteID
	Spurs         []int32  // SpurID
}

type turnout struct {
	Name         string
	ControlPoint int32 // ControlPointID
	Points       []points
	HandThrown   bool
	Circuits     []int32 // CircuitID
	Routes       []int32 // RouteID
}

type points struct {
	At   int32 // Feet
	Lane int8
}

type signal struct {
	Name         string
	At           int32 // Feet
	Lane         int8
	SetBack      int32   // Feet
	Direction    int8    // Direction
	Segment      int32   // SegmentID
	Stretch      int32   // StretchID
	ControlPoint int32   // ControlPointID
	Routes       []int32 // RouteID
	Ahead        protection
	Extra        bool
	Distant      bool
	Overlapped   bool
	Stick        bool
	Short        bool
	Head         int8 // Head
	Shows        [12]int
	CallOn       int8    // CallOnBy
	Clearing     int32   // Feet
	Sighting     int32   // Feet
	Approach     []int32 // CircuitID
	Behind       []int32 // SignalID
	TimeLock     int32   // Seconds
}

type protection struct {
	Circuits []int32 // CircuitID
	Next     int32   // SignalID
}

type route struct {
	Signal    int32 // SignalID
	Direction int8  // Direction
	From      int32 // StretchID
	To        int32 // StretchID
	Switches  []setting
	OS        []int32 // CircuitID
	Ahead     protection
	Diverging bool
	Conflicts []int32 // RouteID
}

type setting struct {
	Switch   int32 // SwitchID
	Position int8  // Position
}

type codeSection struct {
	Name    string
	Local   bool
	Carrier bool
}

type fieldStation struct {
	ControlPoint int32 // ControlPointID
	Reports      []report
}

type report struct {
	Kind int8 // ReportKind
	Of   int32
}

type elevation struct {
	At     int32 // Feet
	Height int32 // Feet
}

type curve struct {
	Ends   [2]int32 // Feet
	Tenths int32
	Limit  int32 // MPH
}

type speedZone struct {
	Ends      [2]int32 // Feet
	Passenger int32    // MPH
	Freight   int32    // MPH
}

type helperDistrict struct {
	From    int32 // StationID
	To      int32 // StationID
	Over    int32 // Tons
	Engines int
	Each    int
}

type works struct {
	Name         string
	Label        string
	Kind         string
	At           int32   // Feet
	Segment      int32   // SegmentID
	Circuit      int32   // CircuitID
	Block        int32   // StretchID
	ControlPoint int32   // ControlPointID
	Limits       []int32 // CircuitID
}

type spur struct {
	Name     string
	At       int32 // Feet
	Station  int32 // StationID
	Stretch  int32 // StretchID
	Circuit  int32 // CircuitID
	Segment  int32 // SegmentID
	Room     int32 // Feet
	Wye      bool
	Column   int32 // ControlPointID
	Toggled  bool
	Lettered bool
	Next     [2]int32 // SignalID
	Covering []int32  // SignalID
	Leading  []int32  // SignalID
}
