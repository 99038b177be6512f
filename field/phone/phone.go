// Package phone defines what is said on the dispatcher's telephone. With the code line, it is all that passes between
// the office and the field.
package phone

import (
	"fmt"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Message is something said to the dispatcher. Its other fields hold no more than its Text says.
type Message struct {
	// Party is the speaker as a command names him: a train, a foreman or a maintainer. Who is how he names himself.
	Party, Who string
	Topic      Topic
	Text       string
	At         unit.Seconds
	// Waits is true of a call, whose maker stays on the line for an answer.
	Waits bool `json:",omitzero"`
	// Station is the nearest to the speaker.
	Station territory.StationID
	// Track is where a train's head is, or what a foreman speaks of. It is None among the switches, and in a report
	// that a dead telephone has kept until the train was somewhere else.
	Track territory.StretchID
	// Place, Direction and Signal are a train's: where its head is, the way that it is facing, and the next
	// controlled signal, or None.
	Place     unit.Feet
	Direction unit.Direction
	Signal    territory.SignalID
	// Order is what he repeats, asks for or has done.
	Order Order `json:",omitzero"`
	// Rail names the circuit whose rail he has found broken, or has mended.
	Rail string `json:",omitzero"`
}

// Topic says what a Message is about.
type Topic string

// The topics of calls.
const (
	RedSignal  Topic = "red-signal"
	DarkSignal Topic = "dark-signal"
	// WrongRoute is a switch that is set against a train, or that would send it down a branch or past its yard.
	WrongRoute Topic = "wrong-route"
	Overran    Topic = "overran"
	Stalled    Topic = "stalled"
	DeadEngine Topic = "dead-engine"
	// Trouble is something that the crew can mend by themselves.
	Trouble  Topic = "trouble"
	GangSeen Topic = "gang-seen"
	CallLamp Topic = "call-lamp"
	// Obstruction is a slide, a fire, an open draw or a foreign train that a crew has stopped for.
	Obstruction Topic = "obstruction"
	// Foreign is another railroad's crew, waiting at a crossing.
	Foreign Topic = "foreign"
	// BackedClear is a train that has backed into a station's track.
	BackedClear Topic = "backed-clear"
	// StillWaiting is a crew that was told to wait, and has not been told to go.
	StillWaiting Topic = "still-waiting"
	// Thrown is a crew that has thrown a switch by hand.
	Thrown Topic = "thrown"
	Repeat Topic = "repeat"
	// ComeOut is a crew on a spur that is ready, and KeptIn one that has tried and could not. SpurStuck cannot get in.
	ComeOut   Topic = "come-out"
	KeptIn    Topic = "kept-in"
	SpurStuck Topic = "spur-stuck"
	// Request and Release are a foreman's, of track and time.
	Request Topic = "request"
	Release Topic = "release"
	// Spoken is the instructor's own words.
	Spoken Topic = "spoken"
)

// The topics of reports, which need no answer.
const (
	Reply Topic = "reply"
	// CanStop is a crew's word that they can stop short of their signal.
	CanStop Topic = "can-stop"
	// Through is a train that is wholly past the switches, under an authority.
	Through    Topic = "through"
	UnderWay   Topic = "under-way"
	BrokenRail Topic = "broken-rail"
	// DarkFlashers is a highway crossing whose flashers did not work.
	DarkFlashers Topic = "dark-flashers"
	// Restored is track that no longer needs its slow order.
	Restored Topic = "restored"
	// Found, Mended and AllWell are a maintainer's.
	Found   Topic = "found"
	Mended  Topic = "mended"
	AllWell Topic = "all-well"
	// LocalControl and Sealed are an operator's, as he takes and gives up a field station.
	LocalControl Topic = "local-control"
	Sealed       Topic = "sealed"
)

// Spell gives a length of time as it is spoken: "an hour and 20 minutes".
func Spell(time unit.Seconds) string {
	var parts []string
	for _, part := range [...]struct {
		n         unit.Seconds
		one, many string
	}{
		{time / unit.Hour, "an hour", "hours"},
		{time % unit.Hour / unit.Minute, "a minute", "minutes"},
		{time % unit.Minute, "a second", "seconds"},
	} {
		if part.n == 1 {
			parts = append(parts, part.one)
		} else if part.n > 1 {
			parts = append(parts, fmt.Sprintf("%d %s", part.n, part.many))
		}
	}
	return strings.Join(parts, " and ")
}

// Order is something that the dispatcher tells a party.
type Order struct {
	Kind OrderKind
	// Signal is for Pass. A crew that has misheard also has a Second, which is otherwise None.
	Signal, Second territory.SignalID `json:",omitzero"`
	// ControlPoint is for Throw and Restore, and for a maintainer's report, where None is the office.
	ControlPoint territory.ControlPointID `json:",omitzero"`
	Position     territory.Position       `json:",omitzero"`
	// Direction is for Line, with Position. It is Neither for Stop.
	Direction unit.Direction `json:",omitzero"`
	// Track and For are for Work. Slow is the speed that the foreman wants over it afterward, or 0.
	Track territory.StretchID `json:",omitzero"`
	For   unit.Seconds        `json:",omitzero"`
	Slow  unit.MPH            `json:",omitzero"`
}

// OrderKind is the order's word in a command.
type OrderKind string

// These are repeated, and count for nothing until the repeat is answered with Correct.
const (
	Pass  OrderKind = "pass"
	Throw OrderKind = "throw"
	Back  OrderKind = "back"
	Work  OrderKind = "work"
)

// These take effect at once.
const (
	Wait    OrderKind = "wait"
	Go      OrderKind = "go"
	OK      OrderKind = "ok"
	Correct OrderKind = "correct"
	Wrong   OrderKind = "wrong"
	Ask     OrderKind = "ask"
	Restore OrderKind = "restore"
	Ahead   OrderKind = "ahead"
	Double  OrderKind = "double"
	Line    OrderKind = "line"
)
