// Package record holds what a shift writes down: the commands that each seat gave, and the events that followed.
// Every room of package training may import it, and it imports none of them. The kinds of event are in package event.
package record

import (
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/panel"
)

// Records is what has happened since the last Shift.Drain. Each is a fact, to be stored and never altered.
type Records struct {
	Commands []Command
	Events   []Event
	// OS holds the records of trains that have cleared an OS.
	OS []panel.OS
}

// Command is a command that was accepted.
type Command struct {
	// Seq counts from 1. It is 0 for a question, such as "why", which is answered and not recorded.
	Seq  int64
	At   unit.Seconds
	Seat Seat
	Text string
	// Reply is a sentence for whoever gave the command, or empty. It is not part of the record.
	Reply string
}

// Event is something that happened in the field or the office.
type Event struct {
	// Seq counts from 1.
	Seq  int64
	At   unit.Seconds
	Kind event.Kind
	// Subject is the name of the part, device or train.
	Subject string
	// Value is its new state, or a sentence.
	Value string
	// Place and Speed are set for an event of a train in the field.
	Place unit.Feet
	Speed unit.MPH
}

// Notice is a sentence for the dispatcher: a train is ready, has arrived, or has had an accident.
type Notice struct {
	At   unit.Seconds
	Text string
	// From is who said it, if it was said on the telephone.
	From string `json:",omitzero"`
}
