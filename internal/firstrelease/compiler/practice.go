package compiler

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
	// TrafficStaysLit is true if they stay lit until the direction is changed.
	TrafficStaysLit bool

	// CodeTime is how long one code holds the line, and SwitchTime how long a switch takes to throw.
	CodeTime, SwitchTime unit.Seconds
	// CodeBothEnds is true if reversing a block's traffic takes a second code, to its far end.
	CodeBothEnds bool
	// Time locking lasts as long as a train at TimeLockSpeed takes from the distant signal, within these bounds.
	TimeLockSpeed                 unit.MPH
	TimeLockLeast, TimeLockAtMost unit.Seconds

	// ApproachLocking frees a route at once if its signal is taken away with nothing coming.
	ApproachLocking bool
	// Fleeting gives each signal lever a toggle that makes its signal clear again behind each train.
	Fleeting bool
	// PowerOffLamp gives power failures a lamp of their own. Otherwise they light the OS lamp.
	PowerOffLamp bool
	// DualControl is true if switch machines can be thrown by hand, unless a station says otherwise.
	DualControl bool
	// LocalControl is true if a man can work a field station on the spot while the code line is dead.
	LocalControl bool
	// MachineChecks is true if the office sends no signal control that it can tell the field would refuse.
	MachineChecks bool
	// Correspondence puts out a searchlight that is stuck at a better color than its control, and reddens the one behind.
	Correspondence bool
	// Tenths numbers an automatic signal by its milepost in tenths.
	Tenths bool
	// StationFlagging is true if a train in trouble on a station's main track sends back a flagman, as one between
	// stations does. SidingExcuses is true if one with no passengers need not, between a siding's switches.
	StationFlagging, SidingExcuses bool
	// SidingDwarfs is true if the signals that lead out of sidings are dwarfs.
	SidingDwarfs bool
	// MarkedA is true if every absolute signal bears the letter A.
	MarkedA bool
	// Clearing is the length of the track circuit that an engine must stand on to be called on, or 0.
	Clearing unit.Feet

	// Turnout is the speed through turnouts and in sidings. Drift is the least that an engineman lets his train
	// fall to while he hopes for a running meet.
	Medium, Turnout, Restricted, Drift, YardSpeed unit.MPH
	// Sighting is how far off a signal can be read, unless the territory says otherwise.
	Sighting unit.Feet
	// LongSiding is the least length that has signals at its middle.
	LongSiding unit.Feet
	// CarLength is what a freight car is reckoned at.
	CarLength  unit.Feet
	HandThrown Handwork

	Spurs SpurPractice

	Aspects []Aspect
	// Shows gives a plain signal's aspect for each condition, as an index into Aspects.
	Shows [conditions]int
	// EntersOccupied is true if a signal lets a train into a siding behind another.
	EntersOccupied bool
	Engines        []Engine

	// IndicatorsBySignal is true where a motor-car indicator drops as soon as a signal is cleared into its block.
	IndicatorsBySignal bool
}

// Condition is what a signal's circuits have to say. The railroad's practice chooses the aspect that says it.
type Condition int8

// The conditions. Every one from CallOn up lets a train pass without stopping.
const (
	// AbsoluteStop is a controlled signal at rest, and PermissiveStop an automatic one with its block not clear.
	AbsoluteStop Condition = iota
	PermissiveStop
	// TakeSiding and LeaveSiding tell a crew to throw a switch.
	TakeSiding
	LeaveSiding
	// CallOn admits a train at restricted speed.
	CallOn
	// DivergeOccupied admits one to a siding that holds another.
	DivergeOccupied
	// DivergeThenStop and DivergeThenProceed lead over a facing switch reversed.
	DivergeThenStop
	DivergeThenProceed
	// NextStop, NextDiverges and NextProceed lead straight on, and tell of the next signal.
	NextStop
	NextDiverges
	// NextDivergesUnseen is NextDiverges where the next signal is hard to see.
	NextDivergesUnseen
	NextProceed
	conditions
)

// Proceed reports whether a train may pass without stopping.
func (c Condition) Proceed() bool { return c >= CallOn }

// Invites reports whether a controlled signal has answered its lever, if only with a lit S.
func (c Condition) Invites() bool { return c > PermissiveStop }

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
	// Throw is true if it tells the crew to throw the switch.
	Throw bool
	// Meaning is the rule, in a sentence.
	Meaning string
	// Pass is the speed at this signal, Run the speed to come down to beyond it, and Next the speed at the next signal.
	Pass, Run, Next Pace
	// On is the kind of signal that shows it in place of a plain signal's aspect, or Plain.
	On Head

	Conditions []Condition
}

// Head is a kind of signal. Railroads give each kind its own number of units.
type Head int8

// The kinds of signal. One with a call-on unit shows what an Entering one would, unless it has aspects of its own.
const (
	Plain Head = iota
	// TwoAspect governs a whole block, and leaves the warning to an approach signal.
	TwoAspect
	Entering
	CallingOn
)

// String returns the kind's name in a practice file.
func (h Head) String() string { return [...]string{"plain", "two-aspect", "entering", "call-on"}[h] }

// shows returns the aspects of a kind of signal.
func (p *Practice) shows(head Head) [conditions]int {
	shows := p.Shows
	for _, kind := range [...]Head{TwoAspect, Entering, CallingOn} {
		for i := range p.Aspects {
			if a := &p.Aspects[i]; a.On == kind && (kind == head || kind == Entering && head == CallingOn) {
				for _, c := range a.Conditions {
					shows[c] = i
				}
			}
		}
	}
	if p.Shows[NextDivergesUnseen] == p.Shows[NextDiverges] {
		shows[NextDivergesUnseen] = shows[NextDiverges]
	}
	return shows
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

// Aspect returns the aspect that a plain signal shows for a condition.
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
