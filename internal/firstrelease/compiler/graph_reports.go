package compiler

// CodeSection is a part of the code line. It carries one code at a time, side by side with the others.
type CodeSection struct {
	Name string
	// Local is true of a terminal's own wires, which are no part of the dispatcher's line.
	Local bool
	// Carrier is true if its codes ride on carrier equipment. Otherwise they are d.c. all the way from the office.
	Carrier bool
}

// IndicationsPerCode is how many indications one code carries.
const IndicationsPerCode = 7

// FieldStation is one unit of coding equipment. A control point with much to report has several.
type FieldStation struct {
	ControlPoint ControlPointID
	// Reports gives the meaning of each bit of its code, lowest first.
	Reports []Report
}

// Report is one fact that the field indicates to the office.
type Report struct {
	Kind ReportKind
	// Of indexes the list that Kind names.
	Of int32
}

// ReportKind says what a Report is about.
type ReportKind int8

// The kinds of report.
const (
	// SwitchNormal and SwitchReverse are of a Switch, proved in that position.
	SwitchNormal ReportKind = iota
	SwitchReverse
	// SignalClear is of a controlled Signal.
	SignalClear
	// TimeRunning is of a ControlPoint.
	TimeRunning
	// Occupied is of a Section.
	Occupied
	// TrafficWest and TrafficEast are of a Stretch that is a block.
	TrafficWest
	TrafficEast
	// SidingChosen is of a hand-thrown Switch whose lever the field last heard to be reversed.
	SidingChosen
	// PowerOff is of a ControlPoint, where that has a lamp of its own.
	PowerOff
	// WorksBarred is of Works: a detector that is tripped, a block that someone else has taken, a crossing with a foreign
	// train on it. The kinds from there to CrossingApproachSouth are of a crossing.
	WorksBarred
	DerailsOn
	DerailsOff
	CrossingClearNorth
	CrossingClearSouth
	CrossingTime
	CrossingApproachNorth
	CrossingApproachSouth
	// SpurUnlocked is of a Spur whose switch is not closed and locked.
	SpurUnlocked
	// ReportKinds counts the kinds.
	ReportKinds
)
