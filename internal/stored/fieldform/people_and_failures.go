package fieldform

type fieldState struct {
	Seed           int64
	Delay          int32       // Seconds
	Faults         []*fault    `json:",omitempty"`
	FaultsChangeAt int32       `json:",omitzero"` // Seconds
	Standby        bool        `json:",omitzero"`
	Dangers        []danger    `json:",omitempty"`
	DeadPhones     []int32     `json:",omitempty"` // StationID
	Calls          []message   `json:",omitempty"`
	Unsaid         []message   `json:",omitempty"`
	Repeats        []repeat    `json:",omitempty"`
	Errands        []errand    `json:",omitempty"`
	Hands          []hand      `json:",omitempty"`
	Tendings       []tending   `json:",omitempty"`
	Passings       []passing   `json:",omitempty"`
	Rescues        []rescue    `json:",omitempty"`
	Gangs          []*gang     `json:",omitempty"`
	Operators      []*operator `json:",omitempty"`
	Meetings       []meeting   `json:",omitempty"`
	Visits         []*visit    `json:",omitempty"`
	Maintainers    []*maintainer
	Works          worksState `json:",omitzero"`
	Witness        witness
}

type fault struct {
	Of          int32  `json:",omitzero"`
	Name        string `json:",omitzero"`
	Kind        string
	Since       int32  // Seconds
	Until       int32  // Seconds
	Open        bool   `json:",omitzero"`
	FlipAt      int32  `json:",omitzero"` // Seconds
	Chance      uint64 `json:",omitzero"` // Stream
	Under       bool   `json:",omitzero"`
	Transferred bool   `json:",omitzero"`
}

type danger struct {
	Kind    int8   // DangerKind
	Circuit int32  // CircuitID
	Name    string `json:",omitzero"`
	Limit   int32  `json:",omitzero"` // MPH
	Works   int32  `json:",omitzero"` // WorksID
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

type repeat struct {
	Party string
	Given order
	Heard order
}

type errand struct {
	Train  string
	Order  order
	DoneAt int32 // Seconds
}

type hand struct {
	Switch  int32 // SwitchID
	Train   string
	Reached bool `json:",omitzero"`
}

type tending struct {
	Switch int32 // SwitchID
	Train  string
	Stage  int8  // tendingStage
	Signal int32 // SignalID
	DoneAt int32 `json:",omitzero"` // Seconds
}

type passing struct {
	Train  string
	Signal int32 // SignalID
}

type rescue struct {
	Engine string
	Train  string
}

type gang struct {
	Name      string
	Wants     order
	State     int8     `json:",omitzero"` // gangState
	Next      int32    `json:",omitzero"` // Seconds
	Intruders []string `json:",omitempty"`
	SetOff    bool     `json:",omitzero"`
}

type operator struct {
	Name         string
	ControlPoint int32   // ControlPointID
	Next         int32   // Seconds
	Working      bool    `json:",omitzero"`
	Levers       control `json:",omitzero"`
}

type meeting struct {
	Trains  [2]string
	Left    [2]bool
	Station int32 // StationID
	Stopped bool  `json:",omitzero"`
	Worked  bool  `json:",omitzero"`
}

type visit struct {
	Train     string
	Spur      int32    // SpurID
	Stage     int8     // visitStage
	Until     int32    // Seconds
	Stay      int32    `json:",omitzero"` // Seconds
	Drops     bool     `json:",omitzero"`
	Clear     *consist `json:",omitzero"`
	Direction int8     // Direction
	Departed  bool     `json:",omitzero"`
	Told      bool     `json:",omitzero"`
	RingAt    int32    `json:",omitzero"` // Seconds
}

type consist struct {
	ID      string
	Class   string
	Engine  int
	Cars    int
	Tons    int32  // Tons
	Helpers int    `json:",omitzero"`
	Branch  string `json:",omitzero"`
	Stops   []stop `json:",omitempty"`
}

type maintainer struct {
	Name    string
	Home    int32   // StationID
	From    int32   // Feet
	Place   int32   // Feet
	Left    int32   // Seconds
	Arrives int32   // Seconds
	Jobs    []int32 `json:",omitempty"` // ControlPointID
	Stage   int8    `json:",omitzero"`  // stage
	Until   int32   `json:",omitzero"`  // Seconds
	Mending *fault  `json:",omitzero"`
	Mended  int     `json:",omitzero"`
	Saw     bool    `json:",omitzero"`
}

type worksState struct {
	Foreigners []*foreigner  `json:",omitempty"`
	Draggers   []dragger     `json:",omitempty"`
	Pens       []uint16      `json:",omitempty"` // pens
	Charts     [][]fieldMark `json:",omitempty"`
}

type foreigner struct {
	Works int32 // WorksID
	Way   int8  // Direction
	Stage int8  `json:",omitzero"` // foreignStage
	Until int32 // Seconds
	Takes int32 // Seconds
}

type dragger struct {
	Train   string
	Works   int32 // WorksID
	Tripped bool  `json:",omitzero"`
}

type fieldMark struct {
	At    int32  // Seconds
	Shows string `json:",omitzero"`
}

type witness struct {
	Routes  []int32 // RouteState
	Traffic []int8  // Direction
	Lights  []string
	Hands   []bool
	Spurs   []fieldSpur `json:",omitempty"`
	Trains  []trainNote `json:",omitempty"`
	Workers []worker    `json:",omitempty"`
	Coded   *codedNotes `json:",omitzero"`
	Stages  int64
}

type fieldSpur struct {
	Switch string
	Dwarf  string
	Letter string
	Trains string
}

type trainNote struct {
	ID        string
	Direction int8  // Direction
	Head      int32 // SegmentID
	Length    int64 // Micro
	Doing     [2]string
}

type worker struct {
	Party string
	Who   string
	Doing string
	Place int32 // Feet
}

type codedNotes struct {
	Energy      []string
	Sticks      []bool
	ClearingOut []int32 `json:",omitempty"` // StretchID
}
