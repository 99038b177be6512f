// Package shiftform is the stored form of a shift, less its field and its panel.
// A number is followed by the name of the live type that says what it means.
package shiftform

import (
	"github.com/highball/highball/internal/stored"
)

// Format writes and reads the form.
var Format = stored.Format[Shift]{Name: "the snapshot", Steps: []stored.Step{giveRulesIDs}}

// Shift is what a shift remembers besides its field and its panel.
type Shift struct {
	Format int `stored:"-"`

	Now        int32 // Seconds
	Commands   int64
	Events     int64
	Paused     bool
	Speed      int
	Ended      string `json:",omitzero"`
	Roster     roster
	Cues       []cue       `json:",omitempty"`
	MissedCues []missedCue `json:",omitempty"`
	CueCount   int
	ScriptCues int
	Notices    []notice  `json:",omitempty"`
	Bookmarks  []notice  `json:",omitempty"`
	Partings   []parting `json:",omitempty"`
	Desks      []string
	Towers     [2]string `json:",omitzero"`
	Visits     []*visit  `json:",omitempty"`
	Allowed    allowance
	Book       book
	Loans      []loan        `json:",omitempty"`
	ReadBacks  []readBack    `json:",omitempty"`
	Hours      hours         `json:",omitzero"`
	Automatic  *autoState    `json:",omitzero"`
	Lesson     *lessonPlace  `json:",omitzero"`
	Briefing   briefingPlace `json:",omitzero"`
}

type roster struct {
	Bookings     []*booking
	Finished     int
	HelpersOut   []int
	LightEngines int
}

type booking struct {
	ID         string
	Class      string
	Engine     int
	Cars       int
	Tons       int32  // Tons
	Helpers    int    `json:",omitzero"`
	Branch     string `json:",omitzero"`
	Stops      []stop `json:",omitempty"`
	Direction  int8   // Direction
	From       int32  // StationID
	To         int32  // StationID
	FromBranch string `json:",omitzero"`
	Due        int32  // Seconds
	Status     string
	Placed     bool     `json:",omitzero"`
	Called     bool     `json:",omitzero"`
	Asked      []stop   `json:",omitempty"`
	After      string   `json:",omitzero"`
	Districts  []int    `json:",omitempty"`
	Returns    []int    `json:",omitempty"`
	OnDuty     int32    // Seconds
	Finished   int32    // Seconds
	Detained   bool     `json:",omitzero"`
	Clear      *inClear `json:",omitzero"`
	StopsMade  int      `json:",omitzero"`
	Starts     int      `json:",omitzero"`
	Extra      bool     `json:",omitzero"`
}

type stop struct {
	Station int32  // StationID
	Dwell   int32  `json:",omitzero"` // Seconds
	Leave   int32  `json:",omitzero"` // Seconds
	Final   bool   `json:",omitzero"`
	Helpers int    `json:",omitzero"`
	Tons    int32  `json:",omitzero"` // Tons
	Spur    string `json:",omitzero"`
}

type inClear struct {
	Spur  int32 // SpurID
	Ready bool  `json:",omitzero"`
}

type cue struct {
	Number  int
	At      int32  // Seconds
	Train   string `json:",omitzero"`
	Station int32  `json:",omitzero"` // StationID
	Every   int32  `json:",omitzero"` // Seconds
	Chance  uint64 `json:",omitzero"` // Stream
	Command string
}

type missedCue struct {
	Number  int
	At      int32 // Seconds
	Command string
	Reason  string
}

type notice struct {
	At   int32 // Seconds
	Text string
	From string `json:",omitzero"`
}

type parting struct {
	Train string
	At    int32 // Seconds
}

type visit struct {
	Train     string
	Station   int32 // StationID
	Direction int8  // Direction
	Outbound  bool  `json:",omitzero"`
	Due       int32 `json:",omitzero"` // Seconds
	Route     int32 // RouteID
	Chosen    int32 `json:",omitzero"` // Seconds
	Coded     int32 `json:",omitzero"` // Seconds
}

type allowance struct {
	Why    bool `json:"why"`
	Clock  bool `json:"clock"`
	NoHand bool `json:",omitzero"`
}

type loan struct {
	Post     post
	From, To string
}

type post struct {
	Station int32 // StationID
	Tower   bool  `json:",omitzero"`
}

type readBack struct {
	Party, Seat string
}

type book struct {
	Authorities  []authority `json:",omitempty"`
	SlowOrders   []slowOrder `json:",omitempty"`
	OutOfService []word      `json:",omitempty"`
	Alarms       []alarm     `json:",omitempty"`
	Tried        []attempt   `json:",omitempty"`
	CanStop      word        `json:",omitzero"`
	Breaches     []breach    `json:",omitempty"`
	Wrecked      string      `json:",omitzero"`
	Trail        trail       `json:",omitzero"`
}

type trail struct {
	Coded []act          `json:",omitempty"`
	Sent  map[string]act `json:",omitzero"`
}

type act struct {
	Seat   string `json:",omitzero"`
	Order  int64  `json:",omitzero"`
	Spoken bool   `json:",omitzero"`
}

type hours struct {
	CameOn    int32 // Seconds
	Away      int32 // Seconds
	Missed    int32 // Seconds
	Off       bool
	Left      int32 // Seconds
	DelayThen int32 // Seconds
}

type authority struct {
	Party  string
	Kind   string
	Signal int32   // SignalID
	Track  int32   // StretchID
	Since  int32   `json:",omitzero"` // Seconds
	Until  int32   `json:",omitzero"` // Seconds
	Guards []int32 // ControlPointID
	Given  act     `json:",omitzero"`
}

type slowOrder struct {
	Track int32 // StretchID
	Limit int32 // MPH
}

type word struct {
	Of string
	At int32 // Seconds
}

type alarm struct {
	Works   int32  // WorksID
	Since   int32  // Seconds
	Guarded int32  // Seconds
	Sent    bool   `json:",omitzero"`
	Open    bool   `json:",omitzero"`
	Desk    string `json:",omitzero"`
}

type attempt struct {
	ControlPoint int32 // ControlPointID
	Direction    int8  // Direction
	At           int32 // Seconds
}

type breach struct {
	At    int32 // Seconds
	ID    string
	Rule  string
	What  string
	Right string
	Fatal bool
	Seat  string `json:",omitzero"`
}

type lessonPlace struct {
	Step     int
	Given    int
	Since    int32 // Seconds
	Waiting  bool
	Remark   string `json:",omitzero"`
	Astray   string `json:",omitzero"`
	Lost     string `json:",omitzero"`
	Breaches int
	Memory   memory
	Slipped  bool              `json:",omitzero"`
	Strays   map[string]string `json:",omitempty"`
	Sent     []string          `json:",omitempty"`
}

type briefingPlace struct {
	Done    []int `json:",omitempty"`
	Instead []int `json:",omitempty"`
	InHand  int
	Shown   int
	Sent    map[string]string `json:",omitempty"`
	Memory  memory
}

type memory struct {
	Passed map[string][]string
	Heard  []string
	Lost   []string
}
