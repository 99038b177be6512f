package field

import (
	"errors"
	"fmt"
	"slices"

	"github.com/highball/highball/field/haul"
	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// StandingRoom is how far short of its signal a new train stands.
const StandingRoom unit.Feet = 500

// Consist is what a train is made of, and where it has work.
type Consist = haul.Consist

// Stop is a station at which a train has work.
type Stop = haul.Stop

// ownCopy returns a consist that shares nothing with the caller's.
func ownCopy(c Consist) Consist {
	c.Stops = slices.Clone(c.Stops)
	return c
}

// Placement is where and how a train comes onto the line.
type Placement struct {
	// Before is the signal that it faces, and Short how far from it the engine is.
	Before territory.SignalID
	Short  unit.Feet
	// Speed is cut to what the train could safely be running there.
	Speed unit.MPH

	// yarded puts it in the hands of the terminal that it stands at.
	yarded bool
}

// Place puts a train on the line. The track under it takes its direction.
// It refuses a place that holds another train, is promised to an opposing one, is too close ahead of a moving one, or
// leaves the engine inside an interlocking, and then changes nothing.
func (f *Field) Place(c Consist, at Placement) error {
	if f.fleet.Find(c.ID) != nil {
		return fmt.Errorf("there is already a train %s", c.ID)
	}
	t, err := f.fleet.Spot(ownCopy(c), at.Before, at.Short)
	if err != nil {
		return err
	}
	if at.yarded {
		f.fleet.Yard(t, f.t.ControlPoints[f.t.Signals[at.Before].ControlPoint].Station)
	}
	stretches := f.fleet.StretchesUnder(t)
	for _, id := range stretches {
		if reason := f.plant.TrafficLock(id, t.Direction); reason != "" {
			return errors.New(reason)
		}
	}
	for _, id := range stretches {
		f.plant.Occupy(id, t.Direction)
	}
	f.plant.Settle()
	f.plant.Unsensed(func() { f.fleet.Add(t, at.Speed) })
	f.log.addTrain(t, EventTrain, TrainEntered)
	f.settle()
	return nil
}

// Offer stands a train at the leaving signal of a station, if it has a track that is free and long enough.
// It prefers a siding to the main, and returns the track that it chose, or None.
func (f *Field) Offer(c Consist, station territory.StationID, d unit.Direction) territory.StretchID {
	for _, kind := range [...]territory.StretchKind{territory.Siding, territory.Main, territory.Lead} {
		for _, id := range f.t.Stations[station].Stretches {
			if s := &f.t.Stretches[id]; s.Kind == kind && s.Branch == "" && belongsOn(f.t, s, c.Class) && f.OfferOn(c, id, d) {
				return id
			}
		}
	}
	return territory.None
}

// belongsOn reports whether a class of train belongs on a track. Where there is a freight yard, no freight uses the main.
func belongsOn(t *territory.Territory, track *territory.Stretch, class unit.Class) bool {
	return track.Kind != territory.Main || class != unit.Freight || !t.Stations[track.Station].FreightYard
}

// OfferOn stands a train at the leaving signal of one track, and reports whether that was free and long enough.
func (f *Field) OfferOn(c Consist, track territory.StretchID, d unit.Direction) bool {
	s, need := &f.t.Stretches[track], c.Length(f.t.Practice)
	// A track circuit that has failed does not keep a yard from making up a train.
	free := f.plant.Free(track) || s.Kind == territory.Lead && !slices.ContainsFunc(s.Circuits, f.View().Occupied) &&
		!slices.ContainsFunc(s.Routes, func(id territory.RouteID) bool { return f.plant.Routes[id].Locked() })
	return free && s.Exits[d] != territory.None && !f.t.LocalSignal(s.Exits[d]) && s.Length() > need &&
		f.Place(c, Placement{Before: s.Exits[d], Short: min(StandingRoom, (s.Length()-need+1)/2)}) == nil
}

func (f *Field) train(id string) (*train.Train, error) {
	if t := f.fleet.Find(id); t != nil {
		return t, nil
	}
	if name, at, _ := f.spurs.Visiting(id); at != territory.None {
		return nil, fmt.Errorf("%s is off the line, in the clear at %s", unit.TrainLabel(name), f.t.Spurs[at].Name)
	}
	return nil, fmt.Errorf("there is no train %q on the line", id)
}

// Hold brakes a train to a stand and keeps it there, or releases it.
func (f *Field) Hold(id string, held bool) error {
	t, err := f.train(id)
	if err != nil {
		return err
	}
	if t.Held = held; !held {
		t.Engineman.Overran = false
	}
	return nil
}

// Remove takes a train off the railroad.
func (f *Field) Remove(id string) error {
	if name, at, inClear := f.spurs.Visiting(id); inClear {
		f.log.addAt(EventTrain, name, TrainRemoved, f.t.Spurs[at].At)
		f.forget(name)
		f.settle()
		return nil
	}
	t, err := f.train(id)
	if err != nil {
		return err
	}
	f.log.addTrain(t, EventTrain, TrainRemoved)
	f.takeOff(t)
	return nil
}

func (f *Field) takeOff(t *train.Train) {
	f.fleet.Remove(t)
	f.forget(t.ID)
	f.settle()
}

// forget drops the call and the failures of a train that has gone.
func (f *Field) forget(id string) {
	f.spurs.Forget(id)
	f.phone.Withdraw(id)
	f.faults.Mend(func(each *failure.Fault) bool { return each.Name == id })
}

// TieUp stops a train whose crew may work no longer, until a relief crew has come.
func (f *Field) TieUp(id string, relief unit.Seconds) {
	if t := f.fleet.Find(id); t != nil {
		f.log.addTrain(t, EventTrain, TrainTiedUp)
		f.crews.TieUp(t, relief)
	}
}

// Help makes a light engine couple on to a train when it gets there.
func (f *Field) Help(engine, stalled string) { f.crews.Help(engine, stalled) }
