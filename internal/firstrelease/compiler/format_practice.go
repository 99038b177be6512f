package compiler

type handwork struct {
	Throw, Close seconds
	Speed        mph
}

type practicePlan struct {
	ID                                            string
	Name                                          string
	Left                                          direction
	TrafficColors                                 [2]string
	TrafficStaysLit                               bool
	CodeTime, SwitchTime                          seconds
	CodeBothEnds                                  bool
	TimeLockSpeed                                 mph
	TimeLockLeast, TimeLockAtMost                 seconds
	ApproachLocking                               bool
	Fleeting                                      bool
	PowerOffLamp                                  bool
	DualControl                                   bool
	LocalControl                                  bool
	MachineChecks                                 bool
	Correspondence                                bool
	Tenths                                        bool
	StationFlagging, SidingExcuses                bool
	SidingDwarfs                                  bool
	MarkedA                                       bool
	Clearing                                      feet
	Medium, Turnout, Restricted, Drift, YardSpeed mph
	Sighting                                      feet
	LongSiding                                    feet
	CarLength                                     feet
	HandThrown                                    handwork
	Spurs                                         spurPractice
	Aspects                                       []aspectPlan
	Shows                                         [conditionCount]int
	EntersOccupied                                bool
	Engines                                       []enginePlan
	IndicatorsBySignal                            bool
}

type condition int8

const (
	absoluteStop condition = iota
	permissiveStop
	takeSiding
	leaveSiding
	callOn
	divergeOccupied
	divergeThenStop
	divergeThenProceed
	nextStop
	nextDiverges
	nextDivergesUnseen
	nextProceed
	conditionCount
)

type aspectPlan struct {
	ID              string
	Name            string
	Lights          []string
	Plate           bool
	Throw           bool
	Meaning         string
	Pass, Run, Next pace
	On              headKind
	Conditions      []condition
}

type headKind int8

const (
	plainHead headKind = iota
	twoAspectHead
	enteringHead
	callOnHead
)

type pace int8

const (
	paceStop pace = iota
	paceRestricted
	paceMedium
	paceMaximum
)

type enginePlan struct {
	ID                 string
	Hauls              []string
	Tons               tons
	Length             feet
	Axles              int32
	Effort, Horsepower int32
	Top                mph
	Tank               int32
}

type spurPractice struct {
	Opener                     string
	Locked, Dwarf              bool
	Toggle                     bool
	HoldsSignals               bool
	BehindReceding             bool
	In, Out                    seconds
	TimeRelease, SidingRelease seconds
}
