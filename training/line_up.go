package training

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
)

// offerEvery is how often a train that is ready looks for a free track to leave from.
const offerEvery unit.Seconds = 10

// booking is one train of the shift.
type booking struct {
	field.Consist

	Direction unit.Direction
	From, To  territory.StationID
	Due       unit.Seconds
	Status    Status
	// Placed is true once it has been put on the railroad.
	Placed bool `json:",omitzero"`
	// Extra is true of a train that a command added.
	Extra bool `json:",omitzero"`
	// Opening is where it is when the shift begins, if it is already on the line.
	Opening *field.Placement `json:"-"`
}

func (b *booking) waiting() bool { return !b.Placed && b.Status != Annulled }

// roster is every train of the shift. It is drawn once and then stored, so a later release cannot change it.
type roster struct {
	// Bookings are in the order that they are due.
	Bookings []*booking
	// Settled counts the bookings at the front of which none is still waiting.
	Settled int
}

func (r *roster) add(b *booking) {
	i := len(r.Bookings)
	for i > 0 && r.Bookings[i-1].Due > b.Due {
		i--
	}
	r.Bookings, r.Settled = slices.Insert(r.Bookings, i, b), min(r.Settled, i)
}

func (s *Shift) booked(id string) (*booking, error) {
	for _, b := range s.state.Roster.Bookings {
		if strings.EqualFold(b.ID, id) {
			return b, nil
		}
	}
	return nil, fmt.Errorf("there is no train %q in the line-up", id)
}

func (s *Shift) placeOpeningTrains() error {
	for _, b := range s.state.Roster.Bookings {
		if b.Opening == nil {
			continue
		}
		if err := s.place(b, *b.Opening); err != nil {
			return err
		}
	}
	return nil
}

// callTrains offers the dispatcher each train whose time has come, as soon as its station has a track for it.
// Passenger trains are given the first track.
func (s *Shift) callTrains() {
	r := &s.state.Roster
	if s.state.Now%offerEvery != 0 {
		return
	}
	for r.Settled < len(r.Bookings) && !r.Bookings[r.Settled].waiting() {
		r.Settled++
	}
	for _, passenger := range [...]bool{true, false} {
		for _, b := range r.Bookings[r.Settled:] {
			if b.Due > s.state.Now {
				break
			}
			if b.waiting() && passenger == (b.Class == unit.Passenger) {
				s.offer(b)
			}
		}
	}
}

func (s *Shift) offer(b *booking) {
	track := s.field.Offer(b.Consist, b.From, b.Direction)
	if b.Status == Expected {
		b.Status = Ready
		behind := ""
		if track == territory.None {
			behind = " It is waiting for a track to leave from."
		}
		s.notify(b.ID, "%s is ready at %s: %s.%s", panel.TrainLabel(b.ID), s.t.Stations[b.From].Name, s.describe(b), behind)
	}
	if track != territory.None {
		b.Placed = true
		s.putTag(b, track, b.Direction, s.t.Stretches[track].Ends[b.Direction])
		s.deliver()
	}
}

func (s *Shift) describe(b *booking) string {
	if b.Cars == 0 {
		return fmt.Sprintf("a light engine for %s", s.t.Stations[b.To].Name)
	}
	return fmt.Sprintf("%d cars and %d tons for %s", b.Cars, b.Tons, s.t.Stations[b.To].Name)
}

// followTrain takes the reports that a yard or a crew would telephone in.
func (s *Shift) followTrain(id, report string) {
	b, err := s.booked(id)
	if err != nil {
		return
	}
	switch report {
	case field.TrainDeparted:
		b.Status = OnLine
	case field.TrainArrived:
		s.state.Book.close(b.ID)
		b.Status = Arrived
		s.panel.Arrive(b.ID)
		s.notify(b.ID, "%s has arrived at %s.", panel.TrainLabel(b.ID), s.t.Stations[b.To].Name)
		if len(s.setup.Scenario.trains)+len(s.setup.Scenario.traffic) > 0 && !slices.ContainsFunc(s.state.Roster.Bookings, (*booking).running) {
			s.notify("", "Every train has arrived.")
		}
	case field.TrainCoupled:
		b.Status = Arrived
		_ = s.panel.Untag(b.ID) // It may have no tag.
	case field.TrainRemoved:
		s.state.Book.close(b.ID)
		b.Status = Annulled
		_ = s.panel.Untag(b.ID) // It may have no tag.
		s.notify(b.ID, "%s is annulled.", panel.TrainLabel(b.ID))
	}
}

func (b *booking) running() bool { return b.Status != Arrived && b.Status != Annulled }

// LineUp returns every train of the shift, in the order that they are due.
func (s *Shift) LineUp() []Listing {
	lineUp := make([]Listing, len(s.state.Roster.Bookings))
	for i, b := range s.state.Roster.Bookings {
		lineUp[i] = Listing{
			Train: b.ID, Label: panel.TrainLabel(b.ID), Class: b.Class, Direction: b.Direction,
			From: s.t.Stations[b.From].Name, To: s.t.Stations[b.To].Name, Due: b.Due,
			Cars: b.Cars, Tons: b.Tons, Length: b.Length(s.t.Practice), Status: b.Status,
		}
		for _, stop := range b.Stops {
			if !stop.Final {
				lineUp[i].Stops = append(lineUp[i].Stops, s.t.Stations[stop.Station].Name)
			}
		}
	}
	return lineUp
}
