package lineup

import (
	"cmp"
	"encoding/json"
	"fmt"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/training/internal/record"
)

// Listing is one line of the line-up.
type Listing struct {
	Train     string
	Label     string
	Class     unit.Class
	Direction unit.Direction
	From, To  string
	// Due is when the train is expected to be ready at From.
	Due    unit.Seconds
	Cars   int
	Tons   unit.Tons
	Length unit.Feet
	// Stops lists the stations at which it has work.
	Stops []string
	// Helpers is how many it takes at once. Waits is what it must have before it can start, or empty.
	Helpers int
	Waits   string
	// OnDuty is when its crew went on duty.
	OnDuty unit.Seconds
	Status Status
}

// Status is how far along a train is, as the office knows it.
type Status string

// The statuses, in the order that a train has them.
const (
	Expected Status = "expected"
	Ready    Status = "ready"
	OnLine   Status = "on the line"
	Arrived  Status = "arrived"
	Annulled Status = "annulled"
)

// Listings returns every train of the shift, in the order that they are due.
func (l *LineUp) Listings() []Listing {
	all := make([]Listing, len(l.state.Roster.Bookings))
	for i, b := range l.state.Roster.Bookings {
		all[i] = l.Listing(b)
	}
	return all
}

// Listing returns a train's line as it stands.
func (l *LineUp) Listing(b *Booking) Listing {
	listing := Listing{
		Train: b.ID, Label: unit.TrainLabel(b.ID), Class: b.Class, Direction: b.Direction,
		From: b.Origin(l.t), To: b.Destination(l.t), Due: b.Due,
		Cars: b.Cars, Tons: b.Tons, Length: b.Length(l.t.Practice), Status: b.Status, Helpers: b.Helpers, OnDuty: b.OnDuty,
	}
	if b.Waiting() && b.Due <= l.office.Now() {
		listing.Waits = l.awaits(b)
	}
	for _, stop := range b.Stops {
		if !stop.Final {
			listing.Stops = append(listing.Stops, cmp.Or(stop.Spur, l.t.Stations[stop.Station].Name))
		}
	}
	if b.Clear != nil && b.Running() {
		if listing.Waits = "its work at " + l.t.Spurs[b.Clear.Spur].Name; b.Clear.Ready {
			listing.Waits = "leave to come out of " + l.t.Spurs[b.Clear.Spur].Name
		}
	}
	return listing
}

// recordCall puts a train in the record, once.
func (l *LineUp) recordCall(b *Booking) {
	if !b.Called {
		listed, _ := json.Marshal(l.Listing(b)) // It is only strings and numbers.
		b.Called = true
		l.office.Record(record.Event{Kind: event.KindCalled, Subject: b.ID, Value: string(listed)})
	}
}

func (l *LineUp) describe(b *Booking) string {
	if b.Cars == 0 {
		return fmt.Sprintf("a light engine for %s", b.Destination(l.t))
	}
	return fmt.Sprintf("%d cars and %d tons for %s", b.Cars, b.Tons, b.Destination(l.t))
}
