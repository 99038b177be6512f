package territory

import "github.com/highball/highball/field/unit"

// Practice is one railroad's way of signaling and running trains. It is read from a practice file, so that no code
// has to know a railroad by name.
type Practice struct {
	ID   string
	Name string
	// Left is the direction that lies to the left on the machine.
	Left unit.Direction
	// TrafficColors are the conventional machine's traffic lamps, by direction.
	TrafficColors [2]string

	// CodeTime is how long one code holds the line, and SwitchTime how long a switch takes to throw.
	CodeTime, SwitchTime unit.Seconds
	// CodeBothEnds is true if reversing a block's traffic takes a second code, to its far end.
	CodeBothEnds bool
	// Time locking lasts as long as a train at TimeLockSpeed takes from the distant signal, within these bounds.
	TimeLockSpeed                 unit.MPH
	TimeLockLeast, TimeLockAtMost unit.Seconds

	// Medium is also the speed through turnouts and in sidings. Drift is the least that an engineman lets his train
	// fall to while he hopes for a running meet.
	Medium, Restricted, Drift, YardSpeed unit.MPH
	// Sighting is how far off a signal can be read, unless the territory says otherwise.
	Sighting unit.Feet
	// LongSiding is the least length that has signals at its middle.
	LongSiding unit.Feet
	// CarLength is what a freight car is reckoned at.
	CarLength unit.Feet

	Aspects []Aspect
	// Shows gives the aspect for each condition, as an index into Aspects.
	Shows   [conditions]int
	Engines []Engine
}

// Condition is what a signal's circuits have to say. The railroad's practice chooses the aspect that says it.
type Condition int8

// The conditions. Every one from CallOn up lets a train pass without stopping.
const (
	// AbsoluteStop is a controlled signal at rest, and PermissiveStop an automatic one with its block not clear.
	AbsoluteStop Condition = iota
	PermissiveStop
	// CallOn admits a train at restricted speed.
	CallOn
	// DivergeThenStop and DivergeThenProceed lead over a facing switch reversed.
	DivergeThenStop
	DivergeThenProceed
	// NextStop, NextDiverges and NextProceed lead straight on, and tell of the next signal.
	NextStop
	NextDiverges
	NextProceed
	conditions
)

// Proceed reports whether a train may pass without stopping.
func (c Condition) Proceed() bool { return c >= CallOn }

// Aspect is one appearance of a signal, and the rule that goes with it.
type Aspect struct {
	// ID is its name in drills: "medium-clear".
	ID string
	// Name is its name in the rule book: "Medium-Clear".
	Name string
	// Lights are the lit units, top first: "red", "flashing-yellow".
	Lights []string
	// Plate is true if it is told from Stop by the number plate of an automatic signal.
	Plate bool
	// Meaning is the rule, in a sentence.
	Meaning string
	// Pass is the speed at this signal, Run the speed to come down to beyond it, and Next the speed at the next signal.
	Pass, Run, Next Pace
}

// Pace is a speed as the signal rules name it.
type Pace int8

// The paces, slowest first.
const (
	PaceStop Pace = iota
	PaceRestricted
	PaceMedium
	PaceMaximum
)

// Engine is a class of locomotive.
type Engine struct {
	ID string
	// Hauls lists the classes of train that get this engine unless another is named.
	Hauls []unit.Class
	// Tons and Length include the tender.
	Tons   unit.Tons
	Length unit.Feet
	Axles  int32
	// Effort is the most that it pulls, in pounds. Horsepower, at the drawbar, limits it at speed.
	Effort, Horsepower int32
	Top                unit.MPH
	// Tank is how many gross ton-miles it makes on a tender of water, or 0 if it needs none.
	Tank int32
}

// Aspect returns the aspect that the railroad shows for a condition.
func (p *Practice) Aspect(c Condition) *Aspect { return &p.Aspects[p.Shows[c]] }

// Hand returns "L" or "R": the way that a signal lever is thrown to clear a signal for that direction.
// For Neither it returns "N".
func (p *Practice) Hand(d unit.Direction) string {
	switch d {
	case unit.Neither:
		return "N"
	case p.Left:
		return "L"
	default:
		return "R"
	}
}
