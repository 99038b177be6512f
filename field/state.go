package field

import (
	"slices"

	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/unit"
)

// state is what a Field remembers besides its plant, its code line and its trains.
type state struct {
	Seed int64

	Gangs       []*gang
	Operators   []*operator
	Meetings    []meeting
	Maintainers []*maintainer

	Works   worksState `stored:"-"`
	Witness witness
}

// stepPeople is the part of a step that belongs to everyone but the enginemen.
func (f *Field) stepPeople() {
	f.faults.Step()
	f.spurs.Step()
	f.excuses.NoteHiddenTrains()
	if f.plant.Now%train.LookInterval != 0 {
		return
	}
	f.crews.Work()
	f.switches.Step()
	f.spurs.FindVisits()
	for _, t := range f.fleet.Trains {
		f.noteStanding(t)
		f.crews.Mind(t)
	}
	f.watchMeets()
	f.stepWorks()
	for _, g := range slices.Backward(f.state.Gangs) { // A gang that is done takes itself off the list.
		foreman{f, g}.work()
	}
	for _, m := range f.state.Maintainers {
		if m.Stage != idle || f.plant.Now%unit.Minute == 0 {
			signalman{f, m}.work()
		}
	}
	f.state.Operators = slices.DeleteFunc(f.state.Operators, func(o *operator) bool { return leverman{f, o}.work() })
	f.phone.SayUnsaid()
}
