// Package code defines the messages on the code line. They are all that passes between the office and the field.
package code

import (
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Control is what one press of a code button sends: the whole column, as its levers stood.
type Control struct {
	ControlPoint territory.ControlPointID
	Switch       territory.Position
	// Signal is Neither for Stop.
	Signal  unit.Direction
	Toggles Toggles
}

// Toggles is a set of a column's toggles.
type Toggles uint8

// The toggles.
const (
	// Call lights the maintainer's call lamp on the relay house.
	Call Toggles = 1 << iota
	// CallOn lets the signal admit a train to occupied track.
	CallOn
	// Fleet makes the signal clear again behind each train.
	Fleet
	// Lock releases an electric lock.
	Lock
	// West and East light a letter that sends an engine off a wye.
	West
	East
)

// Toggle returns the toggle that a word names: "call", "call-on", "fleet", "lock", "west" or "east".
func Toggle(word string) Toggles {
	switch word {
	case "call-on":
		return CallOn
	case "fleet":
		return Fleet
	case "lock":
		return Lock
	case "west":
		return West
	case "east":
		return East
	}
	return Call
}

// Indication is one code from a field station. The station's Reports give the meaning of each bit.
type Indication struct {
	Station territory.FieldStationID
	Bits    uint8
}

// Activity tells the office that a section of the line has begun or finished a code to or from a control point.
type Activity struct {
	ControlPoint territory.ControlPointID
	Busy         bool
}

// Traffic is what reached the office in one second.
type Traffic struct {
	Indications []Indication
	Activity    []Activity
	// Office is nil unless it has changed.
	Office *Office
}

// Office is the state of the office's own equipment.
type Office struct {
	// OnBattery is true while its power is off, and Dead once the battery has gone too.
	OnBattery, Dead bool `json:",omitzero"`
	// Standby is true while the standby carrier equipment is cut in.
	Standby bool `json:",omitzero"`
	// Burnt lists the panel's lamps that cannot light, by their keys.
	Burnt []string `json:",omitempty"`
}
