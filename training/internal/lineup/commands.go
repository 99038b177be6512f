package lineup

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/scenario"
)

// unplaced returns a train that has yet to come on to the line.
func (l *LineUp) unplaced(id string) (*Booking, error) {
	b, err := l.state.Roster.Find(id)
	if err != nil {
		return nil, err
	}
	if !b.Waiting() || l.terminals.Has(b.ID) {
		return nil, fmt.Errorf("%s is not waiting to start", unit.TrainLabel(b.ID))
	}
	return b, nil
}

// Detain keeps a train off the line until it is started.
func (l *LineUp) Detain(id string) error {
	b, err := l.unplaced(id)
	if err == nil {
		b.Detained = true
	}
	return err
}

// Start brings a train that is ready out on to a track of its station.
func (l *LineUp) Start(id string, track territory.StretchID) error {
	b, err := l.unplaced(id)
	if err != nil {
		return err
	}
	label := unit.TrainLabel(b.ID)
	switch {
	case b.Due > l.office.Now():
		return fmt.Errorf("%s will not be ready until %s", label, l.calendar.Clock(b.Due).Format("15:04"))
	case l.awaits(b) != "":
		return fmt.Errorf("%s is waiting for %s", label, l.awaits(b))
	case !slices.Contains(l.t.Stations[b.From].Stretches, track) || l.t.Stretches[track].Branch != b.FromBranch:
		return fmt.Errorf("%s starts from %s; name a track there", label, b.Origin(l.t))
	case l.t.Stretches[track].Exits[b.Direction] == territory.None:
		return fmt.Errorf("no signal leads %sward out of %s; name another track", b.Direction, l.t.Stretches[track].Label)
	case !l.railroad.OfferOn(b.Consist, track, b.Direction):
		return fmt.Errorf("%s is not free, or is too short for %s", l.t.Stretches[track].Label, label)
	}
	l.comeOut(b, track)
	return nil
}

// Stand adds a train, and stands it short of a signal. Cars or tons below 0 are left to what is usual.
func (l *LineUp) Stand(id string, class unit.Class, d unit.Direction, before territory.SignalID, cars, tons int) error {
	signal := &l.t.Signals[before]
	if signal.Direction != d {
		return fmt.Errorf("signal %s governs %sward trains, not %sward ones", signal.Name, signal.Direction, d)
	}
	if _, err := l.state.Roster.Find(id); err == nil {
		return fmt.Errorf("this shift already has a train %s; give the new one another name", id)
	}
	consist, err := scenario.NewConsist(l.t, id, class, cars, tons)
	if err != nil {
		return err
	}
	b := &Booking{Train: scenario.Train{Consist: consist, Direction: d, Due: l.office.Now(), From: l.t.Nearest(signal.At), To: LastStation(l.t, d)}, Extra: true, OnDuty: l.office.Now()}
	if err := l.Place(b, field.Placement{Before: before, Short: field.StandingRoom}); err != nil {
		return err
	}
	l.state.Roster.Add(b)
	return nil
}

// Remove takes a train off the railroad, or annuls one that is expected.
func (l *LineUp) Remove(id string) error {
	if b, err := l.state.Roster.Find(id); err == nil && b.Waiting() && !l.terminals.Has(b.ID) {
		l.followTrain(b.ID, field.TrainRemoved)
		return nil
	}
	return l.railroad.Remove(id)
}

// LastStation returns the yard that lies in a direction.
func LastStation(t *territory.Territory, d unit.Direction) territory.StationID {
	return territory.StationID(int(d) * (len(t.Stations) - 1))
}
