package event

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/locking"
)

// Meet is the payload of a [KindMeet].
type Meet struct {
	// East and West are the eastward train and the westward one.
	East, West string
	Station    string
	// How is [NonStop], [AtWork] or [Stopped].
	How string
}

// How two trains met.
const (
	NonStop = "non-stop"
	AtWork  = "at-work"
	Stopped = "stopped"
)

// Write returns the event's subject and value.
func (m Meet) Write() (subject, value string) { return m.East + " " + m.West, m.Station + ":" + m.How }

// ReadMeet undoes [Meet.Write].
func ReadMeet(subject, value string) (m Meet) {
	m.East, m.West, _ = strings.Cut(subject, " ")
	// A station's name may have a colon of its own.
	if colon := strings.LastIndexByte(value, ':'); colon >= 0 {
		m.Station, m.How = value[:colon], value[colon+1:]
	}
	return m
}

// The values of a [KindFault] and of a [KindAuthority].
const (
	Began = "began"
	Ended = "ended"
)

// Fault is the subject of a [KindFault].
type Fault struct {
	// Kind is the failure's id. Target is what it happened to, and is empty for one such as fog.
	Kind, Target string
}

// Subject returns the event's subject.
func (f Fault) Subject() string { return f.Kind + " " + f.Target }

// ReadFault undoes [Fault.Subject].
func ReadFault(subject string) (f Fault) {
	f.Kind, f.Target, _ = strings.Cut(subject, " ")
	return f
}

// Authority is the subject of a [KindAuthority]: to pass a signal or, with no signal, track and time.
type Authority struct {
	Party, Signal string
	// Track is where it lets the party be. It is empty if the switches beyond the signal were lined for nowhere.
	Track string
}

// Subject returns the event's subject.
func (a Authority) Subject() string {
	if a.Signal == "" {
		return a.Party + " work " + a.Track
	}
	return strings.TrimSuffix(a.Party+" pass "+a.Signal+" "+a.Track, " ")
}

// ReadAuthority undoes [Authority.Subject].
func ReadAuthority(subject string) Authority {
	w := words(subject)
	if w[1] == "pass" {
		return Authority{Party: w[0], Signal: w[2], Track: w[3]}
	}
	return Authority{Party: w[0], Track: w[2]}
}

// Tag is the value of a [KindTag]. That of a tag that has been taken off is empty.
type Tag struct {
	Track, Direction string
	Class            unit.Class
	// AheadOf is the train whose tag it was put ahead of on that track, if there is one.
	AheadOf string
}

// Value returns the event's value.
func (t Tag) Value() string {
	if t == (Tag{}) {
		return ""
	}
	value := t.Track + " " + t.Direction + " " + string(t.Class)
	if t.AheadOf != "" {
		value += " " + t.AheadOf
	}
	return value
}

// ReadTag undoes [Tag.Value].
func ReadTag(value string) Tag {
	w := words(value)
	return Tag{w[0], w[1], unit.Class(w[2]), w[3]}
}

// Worker is the subject of a [KindWorker].
type Worker struct {
	// Party is the worker's name in a command, and Who the name on the telephone.
	Party, Who string
}

// Subject returns the event's subject.
func (w Worker) Subject() string { return w.Party + " " + w.Who }

// ReadWorker undoes [Worker.Subject].
func ReadWorker(subject string) (w Worker) {
	w.Party, w.Who, _ = strings.Cut(subject, " ")
	return w
}

// Standing is the value of a [KindStanding]. That of a train that has moved off is empty.
type Standing struct {
	// Reason is why the train stands, and Other the train that it stands for, if there is one.
	Reason, Other string
}

// Value returns the event's value.
func (s Standing) Value() string { return strings.TrimSpace(s.Reason + " " + s.Other) }

// ReadStanding undoes [Standing.Value].
func ReadStanding(value string) (s Standing) {
	s.Reason, s.Other, _ = strings.Cut(value, " ")
	return s
}

// Spur is the value of a [KindSpur]. Package field describes its parts.
type Spur struct{ Switch, Dwarf, Letter, Trains string }

// Value returns the event's value.
func (s Spur) Value() string {
	return strings.TrimSpace(s.Switch + " " + s.Dwarf + " " + s.Letter + " " + s.Trains)
}

// ReadSpur undoes [Spur.Value]. An empty value gives a spur at rest.
func ReadSpur(value string) Spur {
	w := words(value)
	return Spur{cmp.Or(w[0], "locked"), cmp.Or(w[1], "dark"), cmp.Or(w[2], "dark"), w[3]}
}

// WriteDesks returns the value of a [KindDesks], given the seat that works each station from west to east.
func WriteDesks[Seat ~string](seats []Seat) string {
	names := make([]string, len(seats))
	for i, seat := range seats {
		names[i] = string(seat)
	}
	return strings.Join(names, " ")
}

// ReadDesks undoes [WriteDesks].
func ReadDesks[Seat ~string](value string) (seats []Seat) {
	for name := range strings.FieldsSeq(value) {
		seats = append(seats, Seat(name))
	}
	return seats
}

// The values of a [KindRoute] whose time is not running.
const (
	RouteFree    = ""
	RouteCalled  = "called"
	RouteCleared = "clear"
	RouteInUse   = "used"
)

var routeValues = [...]string{-locking.Free: RouteFree, -locking.Called: RouteCalled, -locking.Cleared: RouteCleared, -locking.InUse: RouteInUse}

// WriteRoute returns the value of a [KindRoute].
func WriteRoute(state locking.Route) string {
	if state > locking.Free {
		return strconv.Itoa(int(state))
	}
	return routeValues[-state]
}

// ReadRoute undoes [WriteRoute].
func ReadRoute(value string) locking.Route {
	if i := slices.Index(routeValues[:], value); i >= 0 {
		return locking.Route(-i)
	}
	until, _ := strconv.ParseUint(value, 10, 31) // What is no number gives a free route.
	return locking.Route(until)
}

// words returns the first three words of a text, and the rest of it.
func words(text string) (w [4]string) {
	for i := range 3 {
		w[i], text, _ = strings.Cut(text, " ")
	}
	w[3] = text
	return w
}
