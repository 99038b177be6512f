// Package debriefform is the stored form of a debrief, and of its par.
// A number is followed by the name of the live type that says what it means.
package debriefform

import (
	"github.com/highball/highball/internal/stored"
)

// Format writes and reads the form.
var Format = stored.Format[Debrief]{Name: "the debrief"}

// Debrief is the judgment of a shift that has ended. Comments are no part of it, since they may come later.
type Debrief struct {
	Format int `stored:"-"`

	Shift      string
	Title      string
	Trainee    string
	Seat       string   `json:",omitzero"`
	Desks      []string `json:",omitzero"`
	Hours      []turn   `json:",omitzero"`
	From       moment
	Until      moment
	Outcome    string
	Grade      grade
	Deductions []deduction
	Rules      []broken
	Uncharged  []broken `json:",omitzero"`
	Work       work
	Par        tally
	Costliest  []meet
	NotInPar   []finding
	Caveat     string
	Causes     []cause
}

type turn struct {
	Seat     string
	Name     string
	Stations string
	From     moment
	Until    moment
}

type cause struct {
	ID      string
	Name    string
	Charged bool
}

type grade struct {
	Verdict  string
	Why      string
	Score    int
	Unscored bool
	PassMark int
	Broken   int
	Delay    int32 // Seconds
	ParDelay int32 // Seconds
	Meets    int
	NonStop  int
	Late     int
	Calls    int
	Shared   bool `json:",omitzero"`
}

type deduction struct {
	For    string
	Points int
}

type broken struct {
	When  moment
	What  string
	ID    string
	Rule  string
	Right string
	Fatal bool
	Seat  string `json:",omitzero"`
}

type work struct {
	Tally     tally
	Delay     []delay
	Meets     []meet
	Late      []finding
	TakenAway []finding
	Lost      []finding
	Calls     []finding
	TiedUp    []finding
	Failures  []failure
}

type tally struct {
	Trains    int
	Arrived   int
	TrainTime int32 // Seconds
	Delay     int32 // Seconds
	Meets     int
	NonStop   int
	Late      int
	TakenAway int
	Lost      int
	Calls     int
	TiedUp    int
}

type delay struct {
	Train  string
	Label  string
	Causes map[string]int32
	Total  int32 // Seconds
	Par    int32 // Seconds
	Called moment
}

type meet struct {
	When     moment
	Station  string
	Eastward string
	Westward string
	NonStop  bool
	Cost     int32 // Seconds
	Par      *meet
}

type finding struct {
	When moment
	What string
}

type failure struct {
	Title       string
	Kind        string
	Target      string
	Cause       string
	Right       string
	Began       moment
	Noticed     moment
	Answered    moment
	Ended       moment
	ParAnswered moment
	Slow        bool
	Trains      []string
}
