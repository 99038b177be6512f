package failure

import (
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Danger is what a hazard on the track is.
type Danger struct {
	Kind    DangerKind
	Circuit territory.CircuitID
	// Name is a gang's or a train's, and Limit the speed at which a train can pass.
	Name  string
	Limit unit.MPH
	Works territory.WorksID
}

// DangerKind says what a Danger is.
type DangerKind int8

// The kinds of danger.
const (
	RailBreak DangerKind = iota
	GangAtWork
	SoftTrack
	AtWorks
)

// AddDanger puts a danger in a circuit. An engineman tries to stop for one that is in sight.
func (d *Damage) AddDanger(in territory.CircuitID, inSight bool, what Danger) {
	what.Circuit = in
	// The track over a hand-thrown switch is the end of its block's circuit, and a train on it has read the next signal.
	if circuit := &d.f.t.Circuits[in]; what.Kind == RailBreak && d.f.t.Sections[circuit.Section].Lampless {
		cp := &d.f.t.ControlPoints[circuit.ControlPoint]
		block := d.f.t.Stretches[cp.Block].Circuits
		in = block[int(cp.Outward.Opposite())*(len(block)-1)]
	}
	segment := d.f.t.Circuits[in].Segments[0]
	d.conditions.Hazards = append(d.conditions.Hazards, train.Hazard{Segment: segment, At: middle(d.f.t.Segments[segment].Ends), InSight: inSight})
	d.dangers = append(d.dangers, what)
}

// addWorksDanger puts a hazard at some works. A name makes it that one train's affair.
func (d *Damage) addWorksDanger(id territory.WorksID, inSight bool, name string) {
	works := &d.f.t.Works[id]
	d.conditions.Hazards = append(d.conditions.Hazards, train.Hazard{Segment: works.Segment, At: works.At, InSight: inSight})
	d.dangers = append(d.dangers, Danger{Kind: AtWorks, Circuit: works.Circuit, Works: id, Name: name})
}

// Obstruction says what is on the track at works that have a hazard in sight.
func Obstruction(works *territory.Works) string {
	return map[territory.WorksKind]string{
		territory.SlideFence: "a rock slide", territory.FireDetector: "a burning bridge", territory.Drawbridge: "the open draw",
		territory.ForeignPlant: "a foreign train", territory.Crossing: "a foreign train",
	}[works.Kind]
}

// WorksInSight returns the works whose hazard a crew has stopped for, or None.
func (f *Faults) WorksInSight(t *train.Train) territory.WorksID {
	gap, seen := f.fleet.HazardInSight(t)
	for i, what := range f.Dangers {
		if h := f.fleet.Hazards[i]; seen && what.Kind == AtWorks && h.InSight && t.Gap(h) == gap {
			return what.Works
		}
	}
	return territory.None
}

// Obstruct puts something across the track at some works, in sight of an engineman.
func (d *Damage) Obstruct(id territory.WorksID) { d.addWorksDanger(id, true, "") }
