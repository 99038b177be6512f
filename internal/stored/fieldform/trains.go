package fieldform

type trainState struct {
	Fog        bool        `json:",omitzero"`
	Dim        []int32     `json:",omitempty"` // SignalID
	Hazards    []hazard    `json:",omitempty"`
	SlowOrders []slowOrder `json:",omitempty"`
	Now        int32       // Seconds
	Trains     []*train
	Vision     int32 // Feet
	Wrecked    bool  `json:",omitzero"`
}

type hazard struct {
	Segment int32 // SegmentID
	At      int32 // Feet
	InSight bool  `json:",omitzero"`
}

type slowOrder struct {
	Track int32 // StretchID
	Limit int32 // MPH
}

type train struct {
	ID            string
	Class         string
	Engine        int
	Cars          int
	Tons          int32   // Tons
	Helpers       int     `json:",omitzero"`
	Branch        string  `json:",omitzero"`
	Stops         []stop  `json:",omitempty"`
	Direction     int8    // Direction
	Head          int64   // Micro
	Speed         int64   // Micro
	Brake         int64   // Micro
	Segments      []int32 // SegmentID
	Grade         int64   // Micro
	GradeUntil    int64   // Micro
	Engineman     engineman
	Plan          plan
	Held          bool  `json:",omitzero"`
	Stalled       bool  `json:",omitzero"`
	Departed      bool  `json:",omitzero"`
	Yarded        bool  `json:",omitzero"`
	StandingSince int32 // Seconds
	Checked       mark  `json:",omitzero"`
	Worked        mark  `json:",omitzero"`
	Ailment       uint8 `json:",omitzero"` // Ailment
	Backing       bool  `json:",omitzero"`
	Doubling      bool  `json:",omitzero"`
	MoreCuts      int   `json:",omitzero"`
	Crew          crew  `json:",omitzero"`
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

type engineman struct {
	Run        int8  // Pace
	Expect     int8  // Pace
	Signal     int32 // SignalID
	Seen       int
	Passed     int32   // SignalID
	MayPass    bool    `json:",omitzero"`
	KeepsMain  bool    `json:",omitzero"`
	Authority  []int32 `json:",omitempty"` // SignalID
	Authorized bool    `json:",omitzero"`
	Braking    bool    `json:",omitzero"`
	Unsignaled bool    `json:",omitzero"`
	Hidden     string  `json:",omitzero"`
	Overran    bool    `json:",omitzero"`
	WorkUntil  int32   `json:",omitzero"` // Seconds
}

type plan struct {
	Ceiling  int64    // Micro
	Targets  []target `json:",omitempty"`
	Gentle   int64    // Micro
	Service  int64    // Micro
	SightAt  int64    // Micro
	WaryAt   int64    // Micro
	ChangeAt int64    // Micro
	StopAt   int64    // Micro
	Watch    []int32  // CircuitID
}

type target struct {
	At    int64 // Micro
	Speed int64 // Micro
	Exact bool  `json:",omitzero"`
}

type mark struct {
	Made bool
	At   int32 // Feet
}

type crew struct {
	Waiting     bool   `json:",omitzero"`
	BusyUntil   int32  `json:",omitzero"` // Seconds
	Flagging    bool   `json:",omitzero"`
	Recalled    bool   `json:",omitzero"`
	Told        string `json:",omitzero"`
	RingAt      int32  `json:",omitzero"` // Seconds
	Standing    string `json:",omitzero"`
	StandingFor string `json:",omitzero"`
}
