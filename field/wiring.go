package field

import (
	"github.com/highball/highball/field/internal/activity"
	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/foreign"
	"github.com/highball/highball/field/internal/handthrown"
	"github.com/highball/highball/field/internal/maintenance"
	"github.com/highball/highball/field/internal/spur"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/chance"
)

// wiring is what each room is given for its Railroad: the log, and the few things that one room needs of another that it
// may not import.
type wiring struct {
	*eventLog

	f *Field
}

func (w wiring) RailReported(circuit string) {
	if w.f.faults.RailBroken(circuit) {
		w.add(EventOutOfService, circuit, "")
	}
}

func (w wiring) PhoneWorks(station territory.StationID) bool { return w.f.faults.PhoneWorks(station) }

func (w wiring) Chance(purpose string) chance.Stream { return chance.New(w.f.seed, purpose) }

func (w wiring) AddDamage(d *failure.Damage) {
	w.f.crews.AddDamage(d)
	w.f.forces.AddDamage(d)
	w.f.foreigners.AddDamage(d)
}

func (w wiring) Damaged() {
	w.f.recorder.ChangedEverywhere()
	w.f.settle()
}

func (w wiring) Settle() { w.f.settle() }

func (w wiring) Reversed(t *train.Train) {
	w.f.recorder.ChangedEverywhere()
	w.addTrain(t, EventTrain, TrainReversed)
}

func (w wiring) Coupled(helper *train.Train) {
	w.addTrain(helper, EventTrain, TrainCoupled)
	w.f.takeOff(helper)
}

func (w wiring) Crossed() { w.f.faults.Apply() }

// informants answers the questions of the rooms that only watch.
type informants struct {
	*failure.Faults
	*handthrown.Switches
	*spur.Spurs
	*maintenance.Forces
	*foreign.Movements
}

// observed adds to the informants the one room that asks them in its turn.
type observed struct {
	informants
	*activity.Observer
}
