package field

import "github.com/highball/highball/field/internal/train"

// state is what a Field remembers besides its plant, its code line and its trains.
type state struct {
	Seed int64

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
		if f.activity.NoteStanding(t) {
			f.log.standing(t)
		}
		f.crews.Mind(t)
	}
	f.meets.Step()
	f.foreigners.Step()
	f.accidents.MindDraggers()
	f.forces.Step()
	f.phone.SayUnsaid()
}
