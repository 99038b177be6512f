package training

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/auto"
	"github.com/highball/highball/training/internal/scenario"
)

// booking is one train of the shift.
type booking struct {
	scenario.Train

	Status Status
	// Placed is true once it has been put on the railroad.
	Placed bool
	// Called is true once it is in the record.
	Called bool
	// Asked are the stops that its scenario gives it. Its Stops also have those that the railroad requires.
	Asked []field.Stop
	// Districts are the helper districts on which it has yet to be helped, and Returns those whose helpers it is.
	Districts, Returns []int
	// OnDuty is when its crew went on duty, and Finished when its run ended.
	OnDuty, Finished unit.Seconds
	// Detained is true while the dispatcher is keeping it off the line.
	Detained bool
	// Clear is set while it is on a spur. StopsMade counts its Stops as far as the last spur that it has come to.
	Clear     *inClear
	StopsMade int
	// Starts counts its starts on the line, where the scenario lets a start break it in two.
	Starts int
	// Extra is true of a train that a command added.
	Extra bool

	// stops is Stops as the automatic dispatcher takes them.
	stops []auto.Stop
}

func (b *booking) waiting() bool { return !b.Placed && b.Status != Annulled }

// roster is every train of the shift. It is drawn once and then stored, so a later release cannot change it.
type roster struct {
	// Bookings are in the order that they are due.
	Bookings []*booking
	// Finished counts the bookings at the front that have all arrived or been annulled.
	Finished int
	// HelpersOut counts, for each helper district, the engines that are not free at its foot.
	HelpersOut   []int
	LightEngines int
}

// newRoster draws the shift's trains.
func newRoster(setup Setup) roster {
	t := setup.Scenario.Territory
	r := roster{HelpersOut: make([]int, len(t.HelperDistricts))}
	for _, train := range setup.Scenario.plan.Draw(scenario.Demand{Seed: setup.Seed, Span: setup.Span, OnDutyAt: setup.OnDutyAt, Traffic: setup.Traffic}) {
		b := &booking{Train: *train, Status: Expected, OnDuty: train.Due - cmp.Or(train.Worked, callTime)}
		planWork(t, b)
		r.Bookings = append(r.Bookings, b)
	}
	return r
}

func (r *roster) add(b *booking) {
	i := len(r.Bookings)
	for i > 0 && r.Bookings[i-1].Due > b.Due {
		i--
	}
	r.Bookings, r.Finished = slices.Insert(r.Bookings, i, b), min(r.Finished, i)
}

func (s *Shift) booked(id string) (*booking, error) {
	r := &s.state.Roster
	// The trains that are asked for are those that are running or have just finished, so the search goes out from there.
	for n := range max(r.Finished, len(r.Bookings)-r.Finished) {
		for _, i := range [...]int{r.Finished + n, r.Finished - 1 - n} {
			if i >= 0 && i < len(r.Bookings) && strings.EqualFold(r.Bookings[i].ID, id) {
				return r.Bookings[i], nil
			}
		}
	}
	return nil, fmt.Errorf("there is no train %q in the line-up", id)
}

// finish ends a train's run.
func (s *Shift) finish(b *booking, status Status) {
	r := &s.state.Roster
	b.Status, b.Finished = status, s.state.Now
	s.judge.CloseAuthorities(b.ID)
	s.freeHelpers(b)
	s.settleCues(b)
	for r.Finished < len(r.Bookings) && !r.Bookings[r.Finished].running() {
		r.Finished++
	}
}

func (s *Shift) describe(b *booking) string {
	if b.Cars == 0 {
		return fmt.Sprintf("a light engine for %s", b.Destination(s.t))
	}
	return fmt.Sprintf("%d cars and %d tons for %s", b.Cars, b.Tons, b.Destination(s.t))
}

// followTrain takes the reports that a yard or a crew would telephone in.
func (s *Shift) followTrain(id, report string) {
	b, err := s.booked(id)
	if err != nil {
		return
	}
	switch report {
	case field.TrainEntered:
		s.offerFromTerminal(b)
	case field.TrainDeparted:
		b.Status = OnLine
	case field.TrainStarted:
		s.riskStart(b)
	case field.TrainArrived:
		s.finishWork(b, b.To)
		s.finish(b, Arrived)
		if !s.towers.TakeIn(b.ID, b.To, b.Direction) {
			s.panel.Arrive(b.ID)
		}
		if b.Branch != "" {
			s.notify(b.ID, "%s has left %s for %s.", panel.TrainLabel(b.ID), s.t.Stations[b.To].Name, b.Branch)
		} else {
			s.notify(b.ID, "%s has arrived at %s.", panel.TrainLabel(b.ID), s.t.Stations[b.To].Name)
		}
		if s.setup.Scenario.plan.HasTrains() && s.state.Roster.Finished == len(s.state.Roster.Bookings) {
			s.record(Event{Kind: EventAllIn})
			s.notify("", "Every train has arrived.")
		}
	case field.TrainCoupled:
		s.finish(b, Arrived)
		_ = s.panel.Untag(b.ID) // It may have no tag.
	case field.TrainRemoved:
		s.finish(b, Annulled)
		_ = s.panel.Untag(b.ID) // It may have no tag.
		s.notify(b.ID, "%s is annulled.", panel.TrainLabel(b.ID))
	}
}

func (b *booking) running() bool { return b.Status != Arrived && b.Status != Annulled }

// LineUp returns every train of the shift, in the order that they are due.
func (s *Shift) LineUp() []Listing {
	lineUp := make([]Listing, len(s.state.Roster.Bookings))
	for i, b := range s.state.Roster.Bookings {
		lineUp[i] = s.listing(b)
	}
	return lineUp
}

func (s *Shift) listing(b *booking) Listing {
	listing := Listing{
		Train: b.ID, Label: panel.TrainLabel(b.ID), Class: b.Class, Direction: b.Direction,
		From: b.Origin(s.t), To: b.Destination(s.t), Due: b.Due,
		Cars: b.Cars, Tons: b.Tons, Length: b.Length(s.t.Practice), Status: b.Status, Helpers: b.Helpers, OnDuty: b.OnDuty,
	}
	if b.waiting() && b.Due <= s.state.Now {
		listing.Waits = s.awaits(b)
	}
	for _, stop := range b.Stops {
		if !stop.Final {
			listing.Stops = append(listing.Stops, cmp.Or(stop.Spur, s.t.Stations[stop.Station].Name))
		}
	}
	if b.Clear != nil && b.running() {
		if listing.Waits = "its work at " + s.t.Spurs[b.Clear.Spur].Name; b.Clear.Ready {
			listing.Waits = "leave to come out of " + s.t.Spurs[b.Clear.Spur].Name
		}
	}
	return listing
}

// recordCall puts a train in the record, once.
func (s *Shift) recordCall(b *booking) {
	if !b.Called {
		listed, _ := json.Marshal(s.listing(b)) // It is only strings and numbers.
		b.Called = true
		s.record(Event{Kind: EventCalled, Subject: b.ID, Value: string(listed)})
	}
}
