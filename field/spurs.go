package field

import (
	"github.com/highball/highball/field/internal/spur"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
)

// The events of spurs.
const (
	// EventSpur has a spur for its subject, and what [ReadSpur] reads.
	EventSpur = EventKind(event.KindSpur)
	// EventInClear has the spur that a train has gone off the line into, and EventMissed one whose work it has left undone.
	EventInClear = EventKind(event.KindInClear)
	EventMissed  = EventKind(event.KindMissed)
)

// The values of an EventTrain at a spur. A train is off the line from TrainInClear until TrainCameOut.
const (
	TrainInClear = "in-clear"
	TrainReady   = "ready"
	TrainCameOut = "came-out"
)

// Spur is how things stand at a spur. Its Switch is "locked", "opened" once a trainman has begun, "released" or
// "reversed". Its Dwarf is a color or "dark", and its Letter "E", "W" or "dark". Its Trains are those in the clear on it,
// with a space between them.
type Spur = spur.Status

// ReadSpur reads the value of an EventSpur. Nothing gives a spur at rest.
func ReadSpur(value string) Spur { return Spur(event.ReadSpur(value)) }

// Spur returns how things stand at a spur.
func (v View) Spur(id territory.SpurID) Spur { return v.f.spurs.SpurStatus(id) }

// GiveSpurWork has a train on the line go into a spur that lies ahead of it, and work there for a time.
func (f *Field) GiveSpurWork(id string, at territory.SpurID, stay unit.Seconds) error {
	t, err := f.train(id)
	if err != nil {
		return err
	}
	return f.spurs.GiveWork(t, at, stay)
}

// SetOut puts a train in the clear on a spur. After a time it will ask to come out.
func (f *Field) SetOut(c Consist, at territory.SpurID, d unit.Direction, stay unit.Seconds) {
	f.spurs.SetOut(ownCopy(c), at, d, stay)
}
