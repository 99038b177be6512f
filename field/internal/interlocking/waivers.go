package interlocking

// Rule is one of the rules of locking.
type Rule int8

// The rules that a test can waive.
const (
	DetectorLocking Rule = iota + 1
	SwitchLocking
	ConflictLocking
	TrafficLocking
	TimeLocking
	RouteLocking
	SwitchProving
	OSProving
	BlockProving
	SlowPickUp
	DerailLocking
	CrossingTimeLocking
	WorksProving
	SpurLocking
	SpurProving
	LightOut
	// Rules is one more than the last.
	Rules
)
