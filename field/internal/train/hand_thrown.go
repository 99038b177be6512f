package train

import "github.com/highball/highball/field/territory"

// Beckon is the brakeman's sign from the switch that he has thrown: come on into the siding, or stay.
func (f *Fleet) Beckon(t *Train, on bool) {
	t.Engineman.MayPass = on
	f.plan(t)
}

// passSetBack tells of the engine's going by a signal that stands beyond its switch. It does so on leaving the straight
// track there, so a train that takes the siding never passes it.
func (f *Fleet) passSetBack(t *Train, leaving *territory.Segment) {
	if leaving.Lanes != [2]int8{} || f.t.Circuits[leaving.Circuit].Stretch != territory.None {
		return
	}
	id := t.Engineman.Passed
	if s := &f.t.Signals[id]; s.SetBack != 0 && s.Direction == t.Direction && s.Mast() == leaving.Ends[t.Direction] {
		f.tell(t, Passed, int32(id))
	}
}
