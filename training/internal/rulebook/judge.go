package rulebook

import (
	"cmp"
	"fmt"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/record"
)

const (
	// CanStopLifetime is how long a crew's saying that it can stop is good for.
	CanStopLifetime = 2 * unit.Minute
	// signalTryLifetime is how long a signal that would not clear need not be tried again.
	signalTryLifetime = 5 * unit.Minute
	// timeToStopTrain is how long it may take to get a train stopped, once the dispatcher knows that it must be.
	timeToStopTrain = 2 * unit.Minute
	// timeToAct is how long a false proceed or a tripped detector may show before the dispatcher should have acted.
	timeToAct = 5 * unit.Minute
)

// Railroad is the railroad as it really is. A [field.View] is one, and describes the methods.
type Railroad interface {
	Switch(territory.SwitchID) string
	OnHand(territory.SwitchID) bool
	Tended(territory.SwitchID) bool

	Aspect(territory.SignalID) *territory.Aspect
	WouldClear(territory.SignalID) bool
	Locks() []field.Lock

	Trains() []field.Train
	On(territory.StretchID) []field.Train
	Approaching(territory.SignalID) (train string, ok bool)
	Passing(train string, signal territory.SignalID) bool
	Helping(engine, train string) bool
	Repeat(party string) (given, heard phone.Order, ok bool)

	Faults() []field.Fault
	Against(territory.WorksID) string
	Attended(territory.WorksID) bool
}

// Machine is what the dispatcher's panel shows.
type Machine interface {
	Blocked(territory.ControlPointID) bool
	Indicates(kind territory.ReportKind, of int32) bool
	Code(territory.ControlPointID) code.Control
}

// Office is the shift that is being judged.
type Office interface {
	Now() unit.Seconds
	// SeatAt returns who works a station.
	SeatAt(territory.StationID) record.Seat
	// Speaker returns where a party on the telephone is.
	Speaker(party string) (phone.Message, error)
	// OnSpur returns a train that is in the clear on a spur.
	OnSpur(train string) (SpurTrain, bool)

	// Record adds an event to the record, and EventCount returns how many it has.
	Record(record.Event)
	EventCount() int64
	// RuleBroken is told of each breach once it has been recorded.
	RuleBroken(Breach)
}

// SpurTrain is a train on a spur, and the way that it will go when it comes out.
type SpurTrain struct {
	ID        string
	Spur      territory.SpurID
	Direction unit.Direction
}

// Judge keeps a [Book], and holds what each seat does against the rules.
type Judge struct {
	t       *territory.Territory
	book    *Book
	truth   Railroad
	machine Machine
	office  Office
}

// NewJudge returns a judge that remembers nothing but what is in the book.
func NewJudge(t *territory.Territory, book *Book, truth Railroad, machine Machine, office Office) *Judge {
	return &Judge{t, book, truth, machine, office}
}

// columnInWords names a control point as the crews know it, with its number on the machine.
func (j *Judge) columnInWords(id territory.ControlPointID) string {
	cp := &j.t.ControlPoints[id]
	return fmt.Sprintf("%s (column %d)", cp.Label, cmp.Or(cp.SignalLever, cp.SwitchLever))
}
