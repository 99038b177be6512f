package field

import (
	"slices"

	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/unit"
)

// positionInterval is how often the place of a moving train is recorded.
const positionInterval unit.Seconds = 30

// reportTrains records what the trains did in a step, and passes it to the rooms that it concerns.
func (f *Field) reportTrains() {
	var gone, overran []string
	for _, e := range f.fleet.Events {
		switch e.Kind {
		case train.Passed:
			f.log.addTrain(e.Train, EventPassed, f.t.Signals[e.Of].Name)
		case train.Collided, train.RanThrough, train.Derailed, train.MetHazard:
			f.accidents.Befall(e)
		case train.Worked:
			f.log.addTrain(e.Train, EventWorked, f.t.Stations[e.Of].Name)
		case train.Arrived:
			if e.Train.Backing {
				f.log.addTrain(e.Train, EventTrain, TrainRemoved)
			} else {
				f.log.addTrain(e.Train, EventTrain, TrainArrived)
			}
			gone = append(gone, e.Train.ID)
		case train.Offered:
			f.log.handedOver(e.Train)
		case train.HandedOver:
			f.log.handedOver(e.Train)
			gone = append(gone, e.Train.ID)
		case train.Overran:
			f.log.addTrain(e.Train, EventTrain, TrainOverran)
			overran = append(overran, e.Train.ID)
		case train.Departed, train.Started, train.Stopped, train.Stalled:
			f.log.addTrain(e.Train, EventTrain, [...]string{
				train.Departed: TrainDeparted, train.Started: TrainStarted, train.Stopped: TrainStopped, train.Stalled: TrainStalled,
			}[e.Kind])
		}
	}
	f.fleet.Events = f.fleet.Events[:0]
	for _, id := range gone {
		f.forget(id)
	}
	if len(overran) > 0 {
		f.faults.Mend(func(each *failure.Fault) bool {
			return each.Kind == failure.Overrun && slices.Contains(overran, each.Name)
		})
	}
	if f.plant.Now%positionInterval != 0 {
		return
	}
	for _, t := range f.fleet.Trains {
		if t.Speed > 0 {
			f.log.addTrain(t, EventPosition, f.t.Sections[f.fleet.CircuitUnder(t).Section].Name)
		}
	}
}
