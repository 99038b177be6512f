package telephone

import (
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/record"
)

// Call is someone who has rung, and is waiting for an answer.
type Call struct {
	Party string       `json:"party"`
	Who   string       `json:"who"`
	Text  string       `json:"text"`
	Since unit.Seconds `json:"since"`
	// Desk is the seat that the call is for. No other dispatcher may answer it.
	Desk    record.Seat `json:"desk"`
	Answers []Answer    `json:"answers"`
}

// Answer is something that a dispatcher might say, rightly or not.
type Answer struct {
	Label   string `json:"label"`
	Command string `json:"command"`
	// Desk is set if it names a signal or a switch, to the seat that works that.
	Desk record.Seat `json:"desk,omitzero"`
}

// Party is someone who can be rung.
type Party struct {
	Party   string   `json:"party"`
	Who     string   `json:"who"`
	Answers []Answer `json:"answers"`
	// Desks are the seats that may ring the party. If there are none, any may.
	Desks []record.Seat `json:"desks,omitempty"`
}
