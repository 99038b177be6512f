package fieldform

type interlockingState struct {
	Now           int32 // Seconds
	Circuits      []circuit
	Switches      []turnout
	Routes        []route
	Signals       []int8   // Condition
	SignalFaults  []uint16 // Fault
	Traffic       []traffic
	ControlPoints []controlPoint
	Works         []works `json:",omitempty"`
	Spurs         []spur  `json:",omitempty"`
	Sticks        []int8  `json:",omitempty"` // Stick
	Timers        []timer
}

type circuit struct {
	Shunted   bool   `json:",omitzero"`
	Occupied  bool   `json:",omitzero"`
	PickUpAt  int32  `json:",omitzero"` // Seconds
	Against   bool   `json:",omitzero"`
	DroppedAt int32  `json:",omitzero"` // Seconds
	Fault     uint16 `json:",omitzero"` // Fault
}

type turnout struct {
	Called   int8   `json:",omitzero"` // Position
	Lies     int8   `json:",omitzero"` // Position
	Open     bool   `json:",omitzero"`
	ArriveAt int32  `json:",omitzero"` // Seconds
	Fault    uint16 `json:",omitzero"` // Fault
}

type route struct {
	Called    bool  `json:",omitzero"`
	Cleared   bool  `json:",omitzero"`
	InUse     bool  `json:",omitzero"`
	Passed    bool  `json:",omitzero"`
	Toggles   uint8 `json:",omitzero"` // Toggles
	TimeUntil int32 `json:",omitzero"` // Seconds
}

type traffic struct {
	Direction    int8  // Direction
	Engaged      bool  `json:",omitzero"`
	Turning      bool  `json:",omitzero"`
	FreedAt      int32 `json:",omitzero"` // Seconds
	LeftEastward bool  `json:",omitzero"`
	Against      int16 `json:",omitzero"`
}

type controlPoint struct {
	Toggles     uint8  `json:",omitzero"` // Toggles
	Lost        string `json:",omitzero"`
	Fault       uint16 `json:",omitzero"` // Fault
	PowerWasOff bool   `json:",omitzero"`
}

type works struct {
	Barred   bool     `json:",omitzero"`
	Failed   bool     `json:",omitzero"`
	Crossing crossing `json:",omitzero"`
}

type crossing struct {
	Derails   turnout `json:",omitzero"`
	Called    bool    `json:",omitzero"`
	Cleared   bool    `json:",omitzero"`
	Way       int8    `json:",omitzero"` // Direction
	TimeUntil int32   `json:",omitzero"` // Seconds
	Approach  [2]bool `json:",omitzero"`
}

type spur struct {
	Opened   bool   `json:",omitzero"`
	OpenedAt int32  `json:",omitzero"` // Seconds
	Inward   bool   `json:",omitzero"`
	Toward   int8   `json:",omitzero"` // Direction
	Released bool   `json:",omitzero"`
	Timed    bool   `json:",omitzero"`
	Reversed bool   `json:",omitzero"`
	Fault    uint16 `json:",omitzero"` // Fault
}

type timer struct {
	At   int32 // Seconds
	Kind int8  // TimerKind
	Of   int32
}
