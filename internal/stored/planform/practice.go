package planform

type practice struct {
	ID                 string
	Name               string
	Left               int8 // Direction
	TrafficColors      [2]string
	TrafficStaysLit    bool
	CodeTime           int32 // Seconds
	SwitchTime         int32 // Seconds
	CodeBothEnds       bool
	TimeLockSpeed      int32 // MPH
	TimeLockLeast      int32 // Seconds
	TimeLockAtMost     int32 // Seconds
	ApproachLocking    bool
	Fleeting           bool
	PowerOffLamp       bool
	DualControl        bool
	LocalControl       bool
	MachineChecks      bool
	Correspondence     bool
	Tenths             bool
	StationFlagging    bool
	SidingExcuses      bool
	SidingDwarfs       bool
	MarkedA            bool
	Clearing           int32 // Feet
	Medium             int32 // MPH
	Turnout            int32 // MPH
	Restricted         int32 // MPH
	Drift              int32 // MPH
	YardSpeed          int32 // MPH
	Sighting           int32 // Feet
	LongSiding         int32 // Feet
	CarLength          int32 // Feet
	HandThrown         handwork
	Spurs              spurPractice
	Aspects            []aspect
	Shows              [12]int
	EntersOccupied     bool
	Engines            []engine
	IndicatorsBySignal bool
}

type handwork struct {
	Throw int32 // Seconds
	Close int32 // Seconds
	Speed int32 // MPH
}

type spurPractice struct {
	Opener         string
	Locked         bool
	Dwarf          bool
	Toggle         bool
	HoldsSignals   bool
	BehindReceding bool
	In             int32 // Seconds
	Out            int32 // Seconds
	TimeRelease    int32 // Seconds
	SidingRelease  int32 // Seconds
}

type aspect struct {
	ID         string
	Name       string
	Lights     []string
	Plate      bool
	Throw      bool
	Meaning    string
	Pass       int8   // Pace
	Run        int8   // Pace
	Next       int8   // Pace
	On         int8   // Head
	Conditions []int8 `stored:"-"` // Condition
}

type engine struct {
	ID         string
	Hauls      []string
	Tons       int32 // Tons
	Length     int32 // Feet
	Axles      int32
	Effort     int32
	Horsepower int32
	Top        int32 // MPH
	Tank       int32
}
