package field

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// StandingRoom is how far short of its signal a new train stands.
const StandingRoom unit.Feet = 500

// Consist is what a train is made of, and where it has work.
type Consist struct {
	ID    string
	Class unit.Class
	// Engine indexes the practice's engines.
	Engine int
	Cars   int
	// Tons is the weight behind the tender.
	Tons unit.Tons
	// Stops are in the order that it makes them.
	Stops []Stop `json:",omitempty"`
}

// Stop is a station at which a train has work.
type Stop struct {
	Station territory.StationID
	// Dwell is the least that it stands, and Leave the earliest that it may go.
	Dwell, Leave unit.Seconds
	// Final is true if the train's run ends here. It then clears into a yard track, and is gone.
	Final bool
}

func (c *Consist) made() train.Consist {
	made := train.Consist{ID: c.ID, Class: c.Class, Engine: c.Engine, Cars: c.Cars, Tons: c.Tons}
	for _, stop := range c.Stops {
		made.Stops = append(made.Stops, train.Stop(stop))
	}
	return made
}

// Length returns the train's length, engine included.
func (c *Consist) Length(p *territory.Practice) unit.Feet {
	return (&train.Consist{Class: c.Class, Engine: c.Engine, Cars: c.Cars}).Length(p)
}

// Placement is where and how a train comes onto the line.
type Placement struct {
	// Before is the signal that it faces, and Short how far from it the engine is.
	Before territory.SignalID
	Short  unit.Feet
	// Speed is cut to what the train could safely be running there.
	Speed unit.MPH
}

// Place puts a train on the line. The track under it takes its direction.
// It refuses a place that holds another train, is promised to an opposing one, is too close ahead of a moving one, or
// leaves the engine inside an interlocking, and then changes nothing.
func (f *Field) Place(c Consist, at Placement) error {
	if f.find(c.ID) != nil {
		return fmt.Errorf("there is already a train %s", c.ID)
	}
	t, err := f.fleet.Spot(c.made(), at.Before, at.Short)
	if err != nil {
		return err
	}
	stretches := f.stretchesUnder(t)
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
	f.emitTrain(t, EventTrain, TrainEntered)
	f.settle()
	return nil
}

// stretchesUnder returns the stretches that a train lies on.
func (f *Field) stretchesUnder(t *train.Train) []territory.StretchID {
	var stretches []territory.StretchID
	for _, segment := range t.Segments {
		if id := f.t.Circuits[f.t.Segments[segment].Circuit].Stretch; id != territory.None && !slices.Contains(stretches, id) {
			stretches = append(stretches, id)
		}
	}
	return stretches
}

// Offer stands a train at the leaving signal of a station, if it has a track that is free and long enough.
// It prefers a siding to the main, and returns the track that it chose, or None.
func (f *Field) Offer(c Consist, station territory.StationID, d unit.Direction) territory.StretchID {
	need := c.Length(f.t.Practice)
	for _, kind := range [...]territory.StretchKind{territory.Siding, territory.Main, territory.Lead} {
		for _, id := range f.t.Stations[station].Stretches {
			s := &f.t.Stretches[id]
			if s.Kind != kind || s.Branch != "" || s.Exits[d] == territory.None || s.Length() <= need || !f.plant.Free(id) {
				continue
			}
			if f.Place(c, Placement{Before: s.Exits[d], Short: min(StandingRoom, (s.Length()-need+1)/2)}) == nil {
				return id
			}
		}
	}
	return territory.None
}

func (f *Field) find(id string) *train.Train {
	for _, t := range f.fleet.Trains {
		if strings.EqualFold(t.ID, id) {
			return t
		}
	}
	return nil
}

func (f *Field) train(id string) (*train.Train, error) {
	if t := f.find(id); t != nil {
		return t, nil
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
	t, err := f.train(id)
	if err != nil {
		return err
	}
	f.emitTrain(t, EventTrain, TrainRemoved)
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
	f.hangUp(id, CallWithdrawn)
	f.mend(func(each *fault) bool { return each.Name == id })
}
