package debriefform

import "github.com/highball/highball/internal/stored"

// ParFormat writes and reads a par.
var ParFormat = stored.Format[Par]{Name: "par"}

// Par is the automatic dispatcher's record of a shift's own trains and failures.
type Par struct {
	Format int `stored:"-"`

	Commands []command
	Events   []event
	OS       []osRecord
	Until    int32 // Seconds
	Refused  []command
	Reliefs  []Par `json:",omitzero"`
	From     int32 `json:",omitzero"` // Seconds
}

type command struct {
	Seq   int64
	At    int32 // Seconds
	Seat  string
	Text  string
	Reply string `json:",omitempty"`
}

type event struct {
	Seq     int64
	At      int32 // Seconds
	Kind    string
	Subject string
	Value   string
	Place   int32 `json:",omitempty"` // Feet
	Speed   int32 `json:",omitempty"` // MPH
}

type osRecord struct {
	Train        string
	Class        string
	ControlPoint int32 // ControlPointID, in the shift's own plan
	Direction    int8  // Direction
	Track        string
	Entered      int32 // Seconds
	Left         int32 // Seconds
}
