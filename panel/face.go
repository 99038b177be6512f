package panel

import "strings"

// Scheme is the way that a machine uses its lamps.
type Scheme string

// The lamp schemes.
const (
	// NormallyDark shows no light on a quiet railroad.
	NormallyDark Scheme = "dark"
	// Conventional always shows how each switch lies and whether its signals are at Stop.
	Conventional Scheme = "conventional"
)

// Part is a lamp, lever or toggle of the machine. Each belongs to something with a name in the territory.
type Part string

// The parts of a control point's column.
const (
	// LampNormal, LampTransit and LampReverse stand over the switch lever. Only a normally-dark machine has LampTransit.
	LampNormal  Part = "normal"
	LampTransit Part = "transit"
	LampReverse Part = "reverse"
	// LampTime stands over the signal lever of a normally-dark machine.
	LampTime Part = "time"
	// LampWest, LampStop and LampEast stand over the signal lever of a conventional machine.
	LampWest Part = "west"
	LampStop Part = "stop"
	LampEast Part = "east"
	// LampCode stands over the code button.
	LampCode Part = "code"

	// SwitchLever rests at "N", and is otherwise "R".
	SwitchLever Part = "switch"
	// SignalLever rests at "N", and is otherwise "L" or "R".
	SignalLever Part = "signal"
	// CallToggle rests off, and is otherwise "on".
	CallToggle Part = "call"
	// BlockingDevice rests off, and is otherwise "on".
	BlockingDevice Part = "block"
)

// Office owns the parts that belong to no column.
const Office = "office"

// The parts of the Office. The toggles rest off, and are otherwise "on".
const (
	TestToggle    Part = "test"
	StandbyToggle Part = "standby"
	// LampPower is lit while the machine runs on its battery. On some railroads each column has one too.
	LampPower Part = "power"
)

// The lamps of the track diagram.
const (
	// LampTrack belongs to a section.
	LampTrack Part = "track"
	// LampClear belongs to a controlled signal.
	LampClear Part = "clear"
	// LampTrafficWest and LampTrafficEast belong to a stretch that is a block.
	LampTrafficWest Part = "traffic-west"
	LampTrafficEast Part = "traffic-east"
)

// The states of a lamp.
const (
	Dark     = ""
	Lit      = "lit"
	Flashing = "flashing"
)

// Key names one part in a Face: "Goodwin.W/switch", "52R/clear", "Goodwin.main/track".
func Key(owner string, part Part) string { return owner + "/" + string(part) }

// IsPart reports whether a key names that part of something.
func IsPart(key string, part Part) bool {
	return key[strings.LastIndexByte(key, '/')+1:] == string(part)
}

// Face is what the dispatcher sees of the machine, by Key. A part that is dark or at rest is left out.
type Face map[string]string
