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

	ID              string           `json:",omitzero"`
	Name            string           `json:",omitzero"`
	About           string           `json:",omitzero"`
	Teaches         []string         `json:",omitzero"`
	Published       string           `json:",omitzero"`
	Reconstructed   string           `json:",omitzero"`
	Practice        *practice        `json:",omitzero"`
	Length          int32            `json:",omitzero"` // Feet
	PassengerLimit  int32            `json:",omitzero"` // MPH
	FreightLimit    int32            `json:",omitzero"` // MPH
	Office          int32            `json:",omitzero"` // StationID
	OfficeName      string           `json:",omitzero"`
	CodedTrack      int8             `json:",omitzero"` // CodedTrack
	Stations        []station        `json:",omitzero"`
	ControlPoints   []controlPoint   `json:",omitzero"`
	Segments        []segment        `json:",omitzero"`
	Circuits        []circuit        `json:",omitzero"`
	Sections        []section        `json:",omitzero"`
	Stretches       []stretch        `json:",omitzero"`
	Switches        []turnout        `json:",omitzero"`
	Signals         []signal         `json:",omitzero"`
	Routes          []route          `json:",omitzero"`
	CodeSections    []codeSection    `json:",omitzero"`
	FieldStations   []fieldStation   `json:",omitzero"`
	Profile         []elevation      `json:",omitzero"`
	Curves          []curve          `json:",omitzero"`
	SpeedZones      []speedZone      `json:",omitzero"`
	HelperDistricts []helperDistrict `json:",omitzero"`
	Works           []works          `json:",omitzero"`
	Spurs           []spur           `json:",omitzero"`
	// Assigned gives an engine, by class of train.
	Assigned map[string]int `stored:"-"`
}

type station struct {
	Name          string   `json:",omitzero"`
	Milepost      int32    `json:",omitzero"` // Milepost
	At            int32    `json:",omitzero"` // Feet
	SidingFeet    int32    `json:",omitzero"` // Feet
	Ends          [2]int32 `json:",omitzero"` // ControlPointID
	Stretches     []int32  `json:",omitzero"` // StretchID
	Yard          bool     `json:",omitzero"`
	FreightYard   bool     `json:",omitzero"`
	CrewChange    int32    `json:",omitzero"` // Seconds
	Water         bool     `json:",omitzero"`
	DivisionPoint bool     `json:",omitzero"`
}

type controlPoint struct {
	Name        string   `json:",omitzero"`
	Label       string   `json:",omitzero"`
	Station     int32    `json:",omitzero"` // StationID
	At          int32    `json:",omitzero"` // Feet
	Outward     int8     `json:",omitzero"` // Direction
	Switch      int32    `json:",omitzero"` // SwitchID
	Crossing    bool     `json:",omitzero"`
	SwitchLever int      `json:",omitzero"`
	SignalLever int      `json:",omitzero"`
	Prefix      string   `json:",omitzero"`
	Signals     []int32  `json:",omitzero"` // SignalID
	Routes      []int32  `json:",omitzero"` // RouteID
	OS          int32    `json:",omitzero"` // CircuitID
	Block       int32    `json:",omitzero"` // StretchID
	CodeSection int      `json:",omitzero"`
	Toggles     []string `json:",omitzero"`
	DualControl bool     `json:",omitzero"`
}

type segment struct {
	Ends    [2]int32 `json:",omitzero"` // Feet
	Lanes   [2]int8  `json:",omitzero"`
	Next    [2]link  `json:",omitzero"`
	Signals [2]int32 `json:",omitzero"` // SignalID
	Circuit int32    `json:",omitzero"` // CircuitID
	Limit   int32    `json:",omitzero"` // MPH
}

type link struct {
	To     [2]int32 `json:",omitzero"` // SegmentID
	Switch int32    `json:",omitzero"` // SwitchID
}

type circuit struct {
	Segments     []int32  `json:",omitzero"` // SegmentID
	Ends         [2]int32 `json:",omitzero"` // Feet
	Section      int32    `json:",omitzero"` // SectionID
	Stretch      int32    `json:",omitzero"` // StretchID
	ControlPoint int32    `json:",omitzero"` // ControlPointID
	Routes       []int32  `json:",omitzero"` // RouteID
	Signals      []int32  `json:",omitzero"` // SignalID
	Works        []int32  `json:",omitzero"` // WorksID
}

type section struct {
	Name     string   `json:",omitzero"`
	Circuits []int32  `json:",omitzero"` // CircuitID
	Ends     [2]int32 `json:",omitzero"` // Feet
	Lane     int8     `json:",omitzero"`
	Stretch  int32    `json:",omitzero"` // StretchID
	Lampless bool     `json:",omitzero"`
}

type stretch struct {
	Name          string   `json:",omitzero"`
	Label         string   `json:",omitzero"`
	Kind          string   `json:",omitzero"`
	Station       int32    `json:",omitzero"` // StationID
	Branch        string   `json:",omitzero"`
	Barred        [2]bool  `json:",omitzero"`
	OutsideCTC    bool     `json:",omitzero"`
	Ends          [2]int32 `json:",omitzero"` // Feet
	Lane          int8     `json:",omitzero"`
	Circuits      []int32  `json:",omitzero"` // CircuitID
	Sections      []int32  `json:",omitzero"` // SectionID
	Automatics    []int32  `json:",omitzero"` // SignalID
	Exits         [2]int32 `json:",omitzero"` // SignalID
	ControlPoints [2]int32 `json:",omitzero"` // ControlPointID
	OS            [2]int32 `json:",omitzero"` // CircuitID
	Over          []int32  `json:",omitzero"` // CircuitID
	Routes        []int32  `json:",omitzero"` // RouteID
	Spurs         []int32  `json:",omitzero"` // SpurID
}

type turnout struct {
	Name         string   `json:",omitzero"`
	ControlPoint int32    `json:",omitzero"` // ControlPointID
	Points       []points `json:",omitzero"`
	HandThrown   bool     `json:",omitzero"`
	Circuits     []int32  `json:",omitzero"` // CircuitID
	Routes       []int32  `json:",omitzero"` // RouteID
}

type points struct {
	At   int32 `json:",omitzero"` // Feet
	Lane int8  `json:",omitzero"`
}

type signal struct {
	Name         string     `json:",omitzero"`
	At           int32      `json:",omitzero"` // Feet
	Lane         int8       `json:",omitzero"`
	SetBack      int32      `json:",omitzero"` // Feet
	Direction    int8       `json:",omitzero"` // Direction
	Segment      int32      `json:",omitzero"` // SegmentID
	Stretch      int32      `json:",omitzero"` // StretchID
	ControlPoint int32      `json:",omitzero"` // ControlPointID
	Routes       []int32    `json:",omitzero"` // RouteID
	Ahead        protection `json:",omitzero"`
	Extra        bool       `json:",omitzero"`
	Distant      bool       `json:",omitzero"`
	Overlapped   bool       `json:",omitzero"`
	Stick        bool       `json:",omitzero"`
	Short        bool       `json:",omitzero"`
	Head         int8       `json:",omitzero"` // Head
	Shows        [12]int    `json:",omitzero"`
	CallOn       int8       `json:",omitzero"` // CallOnBy
	Clearing     int32      `json:",omitzero"` // Feet
	Sighting     int32      `json:",omitzero"` // Feet
	Approach     []int32    `json:",omitzero"` // CircuitID
	Behind       []int32    `json:",omitzero"` // SignalID
	TimeLock     int32      `json:",omitzero"` // Seconds
}

type protection struct {
	Circuits []int32 `json:",omitzero"` // CircuitID
	Next     int32   `json:",omitzero"` // SignalID
}

type route struct {
	Signal    int32      `json:",omitzero"` // SignalID
	Direction int8       `json:",omitzero"` // Direction
	From      int32      `json:",omitzero"` // StretchID
	To        int32      `json:",omitzero"` // StretchID
	Switches  []setting  `json:",omitzero"`
	OS        []int32    `json:",omitzero"` // CircuitID
	Ahead     protection `json:",omitzero"`
	Diverging bool       `json:",omitzero"`
	Conflicts []int32    `json:",omitzero"` // RouteID
}

type setting struct {
	Switch   int32 `json:",omitzero"` // SwitchID
	Position int8  `json:",omitzero"` // Position
}

type codeSection struct {
	Name    string `json:",omitzero"`
	Local   bool   `json:",omitzero"`
	Carrier bool   `json:",omitzero"`
}

type fieldStation struct {
	ControlPoint int32    `json:",omitzero"` // ControlPointID
	Reports      []report `json:",omitzero"`
}

type report struct {
	Kind int8  `json:",omitzero"` // ReportKind
	Of   int32 `json:",omitzero"`
}

type elevation struct {
	At     int32 `json:",omitzero"` // Feet
	Height int32 `json:",omitzero"` // Feet
}

type curve struct {
	Ends   [2]int32 `json:",omitzero"` // Feet
	Tenths int32    `json:",omitzero"`
	Limit  int32    `json:",omitzero"` // MPH
}

type speedZone struct {
	Ends      [2]int32 `json:",omitzero"` // Feet
	Passenger int32    `json:",omitzero"` // MPH
	Freight   int32    `json:",omitzero"` // MPH
}

type helperDistrict struct {
	From    int32 `json:",omitzero"` // StationID
	To      int32 `json:",omitzero"` // StationID
	Over    int32 `json:",omitzero"` // Tons
	Engines int   `json:",omitzero"`
	Each    int   `json:",omitzero"`
}

type works struct {
	Name         string  `json:",omitzero"`
	Label        string  `json:",omitzero"`
	Kind         string  `json:",omitzero"`
	At           int32   `json:",omitzero"` // Feet
	Segment      int32   `json:",omitzero"` // SegmentID
	Circuit      int32   `json:",omitzero"` // CircuitID
	Block        int32   `json:",omitzero"` // StretchID
	ControlPoint int32   `json:",omitzero"` // ControlPointID
	Limits       []int32 `json:",omitzero"` // CircuitID
}

type spur struct {
	Name     string   `json:",omitzero"`
	At       int32    `json:",omitzero"` // Feet
	Station  int32    `json:",omitzero"` // StationID
	Stretch  int32    `json:",omitzero"` // StretchID
	Circuit  int32    `json:",omitzero"` // CircuitID
	Segment  int32    `json:",omitzero"` // SegmentID
	Room     int32    `json:",omitzero"` // Feet
	Wye      bool     `json:",omitzero"`
	Column   int32    `json:",omitzero"` // ControlPointID
	Toggled  bool     `json:",omitzero"`
	Lettered bool     `json:",omitzero"`
	Next     [2]int32 `json:",omitzero"` // SignalID
	Covering []int32  `json:",omitzero"` // SignalID
	Leading  []int32  `json:",omitzero"` // SignalID
}
