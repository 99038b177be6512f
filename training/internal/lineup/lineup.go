package lineup

import (
	"github.com/highball/highball/field"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/record"
	"github.com/highball/highball/training/internal/scenario"
)

// Trains is what a line-up remembers.
type Trains struct {
	Roster Roster
	// Partings are the break-in-twos that are about to happen.
	Partings []parting
}

// Railroad is the field, as far as trains are put on it, given work and taken off.
type Railroad interface {
	Place(field.Consist, field.Placement) error
	Offer(field.Consist, territory.StationID, unit.Direction) territory.StretchID
	OfferOn(field.Consist, territory.StretchID, unit.Direction) bool
	Admit(field.Consist, territory.StationID, unit.Direction) territory.StretchID
	SetOut(c field.Consist, at territory.SpurID, d unit.Direction, stay unit.Seconds)
	GiveSpurWork(train string, at territory.SpurID, stay unit.Seconds) error
	Speaker(train string) (phone.Message, error)
	TieUp(train string, relief unit.Seconds)
	Fail(kind field.Failure, on field.Target, lasts unit.Seconds) error
	Remove(train string) error
}

// Diagram holds the train tags.
type Diagram interface {
	Tag(panel.Train)
	Untag(train string) error
	Arrive(train string)
}

// Terminals has the trains that are in the interlocking at either end of the line.
type Terminals interface {
	Has(train string) bool
	SendOut(train string, station territory.StationID, d unit.Direction, due unit.Seconds)
	TakeIn(train string, station territory.StationID, d unit.Direction) bool
}

// Office is the shift, as the line-up needs it.
type Office interface {
	Now() unit.Seconds
	Record(record.Event)
	Notify(subject, format string, args ...any)
	// Deliver passes on what the field and the panel have to tell.
	Deliver()
	// OffTheLine is told of a train that has cleared on a spur or ended its run, and Finished then of the latter.
	OffTheLine(train string)
	Finished(*Booking)
}

// Config is what a line-up works with.
type Config struct {
	Territory *territory.Territory
	Calendar  scenario.Calendar
	Plan      *scenario.Plan
	Seed      int64

	Railroad  Railroad
	Diagram   Diagram
	Terminals Terminals
	Office    Office
}

// LineUp calls and follows the trains of a shift.
type LineUp struct {
	state     *Trains
	t         *territory.Territory
	calendar  scenario.Calendar
	plan      *scenario.Plan
	seed      int64
	railroad  Railroad
	diagram   Diagram
	terminals Terminals
	office    Office
}

// New returns a line-up that keeps what it remembers in state.
func New(state *Trains, c Config) *LineUp {
	return &LineUp{state, c.Territory, c.Calendar, c.Plan, c.Seed, c.Railroad, c.Diagram, c.Terminals, c.Office}
}
