package planform

type practice struct {
	ID                 string       `json:",omitzero"`
	Name               string       `json:",omitzero"`
	Left               int8         `json:",omitzero"` // Direction
	TrafficColors      [2]string    `json:",omitzero"`
	TrafficStaysLit    bool         `json:",omitzero"`
	CodeTime           int32        `json:",omitzero"` // Seconds
	SwitchTime         int32        `json:",omitzero"` // Seconds
	CodeBothEnds       bool         `json:",omitzero"`
	TimeLockSpeed      int32        `json:",omitzero"` // MPH
	TimeLockLeast      int32        `json:",omitzero"` // Seconds
	TimeLockAtMost     int32        `json:",omitzero"` // Seconds
	ApproachLocking    bool         `json:",omitzero"`
	Fleeting           bool         `json:",omitzero"`
	PowerOffLamp       bool         `json:",omitzero"`
	DualControl        bool         `json:",omitzero"`
	LocalControl       bool         `json:",omitzero"`
	MachineChecks      bool         `json:",omitzero"`
	Correspondence     bool         `json:",omitzero"`
	Tenths             bool         `json:",omitzero"`
	StationFlagging    bool         `json:",omitzero"`
	SidingExcuses      bool         `json:",omitzero"`
	SidingDwarfs       bool         `json:",omitzero"`
	MarkedA            bool         `json:",omitzero"`
	Clearing           int32        `json:",omitzero"` // Feet
	Medium             int32        `json:",omitzero"` // MPH
	Turnout            int32        `json:",omitzero"` // MPH
	Restricted         int32        `json:",omitzero"` // MPH
	Drift              int32        `json:",omitzero"` // MPH
	YardSpeed          int32        `json:",omitzero"` // MPH
	Sighting           int32        `json:",omitzero"` // Feet
	LongSiding         int32        `json:",omitzero"` // Feet
	CarLength          int32        `json:",omitzero"` // Feet
	HandThrown         handwork     `json:",omitzero"`
	Spurs              spurPractice `json:",omitzero"`
	Aspects            []aspect     `json:",omitzero"`
	Shows              [12]int      `json:",omitzero"`
	EntersOccupied     bool         `json:",omitzero"`
	Engines            []engine     `json:",omitzero"`
	IndicatorsBySignal bool         `json:",omitzero"`
}

type handwork struct {
	Throw int32 `json:",omitzero"` // Seconds
	Close int32 `json:",omitzero"` // Seconds
	Speed int32 `json:",omitzero"` // MPH
}

type spurPractice struct {
	Opener         string `json:",omitzero"`
	Locked         bool   `json:",omitzero"`
	Dwarf          bool   `json:",omitzero"`
	Toggle         bool   `json:",omitzero"`
	HoldsSignals   bool   `json:",omitzero"`
	BehindReceding bool   `json:",omitzero"`
	In             int32  `json:",omitzero"` // Seconds
	Out            int32  `json:",omitzero"` // Seconds
	TimeRelease    int32  `json:",omitzero"` // Seconds
	SidingRelease  int32  `json:",omitzero"` // Seconds
}

type aspect struct {
	ID         string   `json:",omitzero"`
	Name       string   `json:",omitzero"`
	Lights     []string `json:",omitzero"`
	Plate      bool     `json:",omitzero"`
	Throw      bool     `json:",omitzero"`
	Meaning    string   `json:",omitzero"`
	Pass       int8     `json:",omitzero"` // Pace
	Run        int8     `json:",omitzero"` // Pace
	Next       int8     `json:",omitzero"` // Pace
	On         int8     `json:",omitzero"` // Head
	Conditions []int8   `stored:"-"`       // Condition
}

type engine struct {
	ID         string   `json:",omitzero"`
	Hauls      []string `json:",omitzero"`
	Tons       int32    `json:",omitzero"` // Tons
	Length     int32    `json:",omitzero"` // Feet
	Axles      int32    `json:",omitzero"`
	Effort     int32    `json:",omitzero"`
	Horsepower int32    `json:",omitzero"`
	Top        int32    `json:",omitzero"` // MPH
	Tank       int32    `json:",omitzero"`
}
