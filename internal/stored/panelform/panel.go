// Package panelform is the stored form of the office machine.
// A number is followed by the name of the live type that says what it means.
package panelform

import (
	"github.com/highball/highball/internal/stored"
)

// Format writes and reads the form.
var Format = stored.Format[Panel]{Name: "the saved machine"}

// Panel is all that the machine remembers.
type Panel struct {
	Format int `stored:"-"`

	Now      int32 // Seconds
	Columns  []column
	Arrows   []int8 `json:",omitempty"` // Direction
	Office   office `json:",omitzero"`
	Testing  bool   `json:",omitzero"`
	Codes    []uint8
	Tags     []*tag
	Passages []*passage
	Records  []osRecord
	Strokes  []stroke
	Runs     []*run
}

type column struct {
	Switch   int8      `json:",omitzero"` // Position
	Signal   int8      // Direction
	Toggles  uint8     `json:",omitzero"` // Toggles
	Blocked  bool      `json:",omitzero"`
	Coding   bool      `json:",omitzero"`
	Pen      int8      `json:",omitzero"` // Deflection
	Route    int32     // RouteID
	Repeater int32     // RouteID
	Seen     int32     `json:",omitzero"` // Seconds
	Crossing *crossing `json:",omitzero"`
}

type crossing struct {
	Route int32 // RouteID
	Since int32 // Seconds
}

type office struct {
	OnBattery bool     `json:",omitzero"`
	Dead      bool     `json:",omitzero"`
	Standby   bool     `json:",omitzero"`
	Burnt     []string `json:",omitempty"`
}

type tag struct {
	Train     string
	Class     string
	Direction int8  // Direction
	Track     int32 // StretchID
}

type passage struct {
	Train      string
	Route      int32 // RouteID
	Entered    int32 // Seconds
	Left       int32 // Seconds
	Through    bool  `json:",omitzero"`
	Unsignaled bool  `json:",omitzero"`
	Last       bool  `json:",omitzero"`
}

type osRecord struct {
	Train        string
	Class        string
	ControlPoint int32 // ControlPointID
	Direction    int8  // Direction
	Track        string
	Entered      int32 // Seconds
	Left         int32 // Seconds
}

type stroke struct {
	At           int32 // Seconds
	ControlPoint int32 // ControlPointID
	To           int8  // Deflection
}

type run struct {
	Train     string
	Class     string
	Direction int8 // Direction
	Points    []point
}

type point struct {
	At    int32 // Seconds
	Place int32 // Feet
}
