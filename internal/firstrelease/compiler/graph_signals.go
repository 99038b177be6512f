package compiler

import "github.com/highball/highball/field/unit"

// Signal is a wayside signal.
type Signal struct {
	// Name is its number: "52R", "56RB" or "4204".
	Name string
	At   unit.Feet
	Lane int8
	// SetBack is how far beyond At its mast stands. Only a signal beyond a hand-thrown switch has any.
	SetBack unit.Feet
	// Direction is that of the trains that it governs.
	Direction unit.Direction
	// Segment is the one on which a train approaches it, and Stretch the one that holds that segment.
	Segment SegmentID
	Stretch StretchID
	// ControlPoint is None for an automatic signal.
	ControlPoint ControlPointID
	// Routes are those that a controlled signal governs.
	Routes []RouteID
	// Ahead is what an automatic signal protects.
	Ahead Protection
	// Extra marks an extra approach signal. The signal before it looks through it, so it makes no short block.
	Extra bool
	// Distant marks an Extra signal that is the only warning of the next, in a block that is governed whole.
	Distant bool
	// Overlapped marks a signal so hard to see that the one before it also protects some track beyond it.
	Overlapped bool
	// Stick marks an intermediate in coded track. The last circuit before it picks up its directional stick relay.
	Stick bool
	// Short marks an entering signal that is less than stopping distance from the leaving one.
	Short bool
	Head  Head
	// Shows gives its aspect for each condition, as an index into the practice's aspects.
	Shows [conditions]int
	// CallOn says how it is made to admit a train to occupied track. If Clearing is not 0, the train must stand on a
	// circuit of that length before it.
	CallOn   CallOnBy
	Clearing unit.Feet
	// Sighting is how far off an engineman can read it in clear weather.
	Sighting unit.Feet
	// Approach lists the circuits that light its lamps.
	Approach []CircuitID
	// Behind lists the signals whose aspect depends on this one's.
	Behind []SignalID
	// TimeLock is how long a controlled signal's route stays locked after it is taken away.
	TimeLock unit.Seconds
}

// CallOnBy says what calls a train on.
type CallOnBy int8

// A signal has no call-on aspect, shows it when its column's toggle is on, or shows it whenever its lever is thrown.
const (
	NoCallOn CallOnBy = iota
	ByToggle
	ByLever
)

// Controlled reports whether a lever clears the signal. Controlled signals are absolute.
func (s *Signal) Controlled() bool { return s.ControlPoint != None }

// Protection is the track from a signal, or from the end of a route, to the next signal.
type Protection struct {
	// Circuits are in the order that a train meets them.
	Circuits []CircuitID
	// Next is None where the track leaves the territory.
	Next SignalID
}

// Route is one way from a controlled signal over the switches.
type Route struct {
	Signal    SignalID
	Direction unit.Direction
	From, To  StretchID
	Switches  []Setting
	// OS lists the OS circuits in the order that a train meets them.
	OS    []CircuitID
	Ahead Protection
	// Diverging is true if it turns off at a facing switch.
	Diverging bool
	// Conflicts are the routes that cannot be set with it: they share an OS, or need a switch the other way.
	Conflicts []RouteID
}

// Setting is the position that a route needs of a switch.
type Setting struct {
	Switch   SwitchID
	Position Position
}
