package shiftform

type autoState struct {
	Trains      []*progress
	Tickets     int
	Moved       int32      // Seconds
	Troubles    []*trouble `json:",omitempty"`
	Heard       []message  `json:",omitempty"`
	Works       []work     `json:",omitempty"`
	Rails       []rail     `json:",omitempty"`
	Watches     []watch    `json:",omitempty"`
	Operators   []int32    `json:",omitempty"` // ControlPointID
	Unconfirmed []setting  `json:",omitempty"`
	Unanswered  []setting  `json:",omitempty"`
	LitSince    []int32    // Seconds
	Asked       []uint8
}

type progress struct {
	ID        string
	Stretch   int32   // StretchID
	Since     int32   // Seconds
	Tagged    int32   // StretchID
	Ahead     []given `json:",omitempty"`
	Behind    []int32 `json:",omitempty"` // RouteID
	Ticket    int
	Base      int32   // Seconds
	Started   bool    `json:",omitzero"`
	Detained  bool    `json:",omitzero"`
	Overran   bool    `json:",omitzero"`
	Helped    bool    `json:",omitzero"`
	Unseen    bool    `json:",omitzero"`
	Wanting   int32   `json:",omitzero"` // Seconds
	AskAt     int32   `json:",omitzero"` // Seconds
	Doubting  int32   `json:",omitzero"` // Seconds
	HeldUntil int32   `json:",omitzero"` // Seconds
	AskedAt   int32   `json:",omitzero"` // Seconds
	HeardAt   int32   `json:",omitzero"` // Seconds
	Head      int32   `json:",omitzero"` // Feet
	Talk      *talk   `json:",omitzero"`
	Passing   []*talk `json:",omitempty"`
	ForRail   bool    `json:",omitzero"`
	LetOut    int32   `json:",omitzero"` // Seconds
	OutAt     int32   `json:",omitzero"` // Seconds
	WeighAt   int32   `json:",omitzero"` // Seconds
	KeptIn    bool    `json:",omitzero"`
}

type given struct {
	Route     int32 // RouteID
	Expect    int32 // Seconds
	Late      int32 `json:",omitzero"` // Seconds
	Tries     int   `json:",omitzero"`
	Seen      int32 // Seconds
	Cleared   bool  `json:",omitzero"`
	Partly    bool  `json:",omitzero"`
	ClearedAt int32 `json:",omitzero"` // Seconds
}

type talk struct {
	Route    int32   // RouteID
	Began    int32   // Seconds
	Tried    int32   // Seconds
	Guards   []int32 // ControlPointID
	Said     order   `json:",omitzero"`
	Thrown   []int32 `json:",omitempty"` // SwitchID
	Unproved bool    `json:",omitzero"`
	Dark     bool    `json:",omitzero"`
	Busy     bool    `json:",omitzero"`
	Given    bool    `json:",omitzero"`
	Lined    int32   `json:",omitzero"` // Seconds
}

type order struct {
	Kind         string
	Signal       int32 `json:",omitzero"` // SignalID
	Second       int32 `json:",omitzero"` // SignalID
	ControlPoint int32 `json:",omitzero"` // ControlPointID
	Position     int8  `json:",omitzero"` // Position
	Direction    int8  `json:",omitzero"` // Direction
	Track        int32 `json:",omitzero"` // StretchID
	For          int32 `json:",omitzero"` // Seconds
	Slow         int32 `json:",omitzero"` // MPH
}

type trouble struct {
	ControlPoint int32 // ControlPointID
	Until        int32 // Seconds
	Stuck        bool  `json:",omitzero"`
}

type message struct {
	Party     string
	Who       string
	Topic     string
	Text      string
	At        int32  // Seconds
	Waits     bool   `json:",omitzero"`
	Station   int32  // StationID
	Track     int32  // StretchID
	Place     int32  // Feet
	Direction int8   // Direction
	Signal    int32  // SignalID
	Order     order  `json:",omitzero"`
	Rail      string `json:",omitzero"`
}

type work struct {
	Party string
	Track int32 // StretchID
}

type rail struct {
	Circuit      int32 // CircuitID
	ControlPoint int32 // ControlPointID
	Found        int32 `json:",omitzero"` // Seconds
}

type watch struct {
	Since int32    `json:",omitzero"` // Seconds
	Held  []string `json:",omitempty"`
	Coded int32    `json:",omitzero"` // Seconds
	Tries int      `json:",omitzero"`
}

type setting struct {
	Switch   int32 // SwitchID
	Position int8  // Position
}
