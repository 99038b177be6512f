package field

import (
	"slices"

	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// OnWorks is a detector, a crossing or other special works.
const OnWorks TargetKind = "works"

const (
	holdAndBlock = "Tell each train that could reach it to wait, block both ends of its block, and send the maintainer."
	// wiringUp is how long a crew takes over dragging equipment. It is an estimate.
	wiringUp = 15 * unit.Minute
)

// worksFailures is never changed.
var worksFailures = []Failure{
	{
		ID: "slide", Target: OnWorks, strike: (*damage).blockTrack, mending: 60 * minutes, fits: []territory.WorksKind{territory.SlideFence},
		Cause:    "Rock has come through the slide fence onto the track",
		Symptom:  "The fence's lamp turns red, and so do its signals. A train that is past them is wrecked unless it stops in sight of the rock.",
		Response: holdAndBlock,
	},
	{
		ID: "bridge-fire", Target: OnWorks, strike: (*damage).blockTrack, mending: 60 * minutes, fits: []territory.WorksKind{territory.FireDetector},
		Cause:    "The deck of a bridge is on fire",
		Symptom:  "The detector's lamp turns red, and so do its signals. A train that runs onto the bridge goes through it.",
		Response: holdAndBlock,
	},
	{
		ID: "detector", Target: OnWorks, strike: (*damage).trip, mending: 15 * minutes,
		fits:     []territory.WorksKind{territory.FireDetector, territory.SlideFence, territory.DraggingDetector},
		Cause:    "The detector's circuit is broken",
		Symptom:  "Its lamp turns red, and so do its signals. The track is sound, but you cannot know that.",
		Response: holdAndBlock,
	},
	{
		ID: "dragging-equipment", Target: OnTrain, strike: (*damage).drag, passing: 8 * unit.Hour, fits: []territory.WorksKind{territory.DraggingDetector},
		Cause:    "A brake beam is down",
		Symptom:  "Nothing shows until the train trips a dragging-equipment detector. Once it has stopped, the crew finds the beam.",
		Response: holdAndBlock,
	},
	{
		ID: "plant-stuck", Target: OnWorks, strike: (*damage).jam, mending: 30 * minutes, fits: []territory.WorksKind{territory.Drawbridge, territory.ForeignPlant},
		Cause:    "The plant will not lock up for our track",
		Symptom:  "After the next boat or foreign train its lamp stays lit, and no signal clears into its block.",
		Response: "Send the maintainer. Talk no train past the signals.",
	},
	{
		ID: "derail-motor", Target: OnWorks, strike: (*damage).jam, mending: 35 * minutes, fits: []territory.WorksKind{territory.Crossing},
		Cause:    "The motor of the crossing's derails has failed",
		Symptom:  "The derails do not move. If they are on, the other railroad waits. If they are off, our signals stay at Stop.",
		Response: "Put the lever back as they lie, and send the maintainer.",
	},
	{
		ID: "highway-flashers", Target: OnWorks, strike: (*damage).darkenFlashers, mending: 15 * minutes, fits: []territory.WorksKind{territory.Flashers},
		Cause:    "The highway's flashers are dark",
		Symptom:  "The panel shows nothing wrong. The next crew over the road reports it.",
		Response: "Send the maintainer.",
	},
	{
		ID: "indicator-stuck", Target: OnWorks, strike: (*damage).jam, mending: 15 * minutes, WrongSide: true, fits: []territory.WorksKind{territory.Indicator},
		Cause:    "A motor-car indicator is stuck at clear",
		Symptom:  "The panel shows nothing wrong. A gang gets no warning of a train in its limits.",
		Response: "Keep trains out of a foreman's limits, as always, and send the maintainer.",
	},
}

// Fits reports whether a failure can happen to a kind of works, or is one that only that kind will reveal.
func (f Failure) Fits(kind territory.WorksKind) bool { return slices.Contains(f.fits, kind) }

// Possible reports whether a territory has the special works or the carrier, if any, that a failure needs.
func (f Failure) Possible(t *territory.Territory) bool {
	if f.ofCarrier() {
		return hasCarrier(t)
	}
	return f.fits == nil || slices.ContainsFunc(t.Works, func(w territory.Works) bool { return f.Fits(w.Kind) })
}

// worksDamage is the works that the faults have tripped, and those that they have put out of order.
type worksDamage struct{ tripped, failed []territory.WorksID }

func (d *damage) trip(f *fault) { d.works.tripped = append(d.works.tripped, territory.WorksID(f.Of)) }

func (d *damage) jam(f *fault) { d.works.failed = append(d.works.failed, territory.WorksID(f.Of)) }

func (d *damage) blockTrack(f *fault) {
	d.trip(f)
	d.addWorksDanger(territory.WorksID(f.Of), true, "")
}

func (d *damage) darkenFlashers(f *fault) {
	d.jam(f)
	d.addWorksDanger(territory.WorksID(f.Of), false, "")
}

func (d *damage) drag(f *fault) {
	for i := range d.f.t.Works {
		if d.f.t.Works[i].Kind == territory.DraggingDetector {
			d.addWorksDanger(territory.WorksID(i), false, f.Name)
		}
	}
}

// addWorksDanger puts a hazard at some works. A name makes it that one train's affair.
func (d *damage) addWorksDanger(id territory.WorksID, inSight bool, name string) {
	works := &d.f.t.Works[id]
	d.conditions.Hazards = append(d.conditions.Hazards, train.Hazard{Segment: works.Segment, At: works.At, InSight: inSight})
	d.dangers = append(d.dangers, danger{Kind: atWorks, Circuit: works.Circuit, Works: id, Name: name})
}

// reachWorks passes the damage to the special works, and puts the foreigners that are on our track in the way.
func (d *damage) reachWorks() {
	for i := range d.f.t.Works {
		id := territory.WorksID(i)
		if d.f.plant.Works[id].Failed = slices.Contains(d.works.failed, id); d.f.t.Works[id].Kind.Detects() {
			d.f.plant.Bar(id, slices.Contains(d.works.tripped, id))
		}
	}
	for _, each := range d.f.state.Works.Foreigners {
		if each.Stage == crossing {
			d.addWorksDanger(each.Works, true, "")
		}
	}
}

// obstructionAt says what is on the track at works that have a hazard in sight.
func obstructionAt(works *territory.Works) string {
	return map[territory.WorksKind]string{
		territory.SlideFence: "a rock slide", territory.FireDetector: "a burning bridge", territory.Drawbridge: "the open draw",
		territory.ForeignPlant: "a foreign train", territory.Crossing: "a foreign train",
	}[works.Kind]
}

// meetWorks is what comes of a train running over a hazard at some works.
func (f *Field) meetWorks(t *train.Train, what danger, speed unit.MPH) {
	switch works := &f.t.Works[what.Works]; {
	case works.Kind == territory.Flashers:
		f.phone.Report(f.phone.Conductor(t), phone.DarkFlashers, "%s did not work for us, %s.", telephone.Sentence(works.Label), f.fleet.Whereabouts(t))
	case works.Kind != territory.DraggingDetector:
		f.wreck(t, "ran into %s at %d mph, %s.%s", obstructionAt(works), speed, f.fleet.Whereabouts(t), f.blame(t))
	case what.Name == t.ID:
		f.state.Works.Draggers = append(f.state.Works.Draggers, dragger{Train: t.ID, Works: what.Works})
	}
}

// worksInSight returns the works whose hazard a crew has stopped for, or None.
func (f *Field) worksInSight(t *train.Train) territory.WorksID {
	gap, seen := f.fleet.HazardInSight(t)
	for i, what := range f.state.Dangers {
		if h := f.fleet.Hazards[i]; seen && what.Kind == atWorks && h.InSight && t.Gap(h) == gap {
			return what.Works
		}
	}
	return territory.None
}

// dragger is a train whose dragging equipment has struck a detector.
type dragger struct {
	Train   string
	Works   territory.WorksID
	Tripped bool
}

// mindDraggers trips each detector that has been struck, and has the crew look their train over once it stands.
func (f *Field) mindDraggers() {
	state := &f.state.Works
	for i := len(state.Draggers) - 1; i >= 0; i-- {
		d, t := state.Draggers[i], f.fleet.Find(state.Draggers[i].Train)
		if state.Draggers[i].Tripped = true; !d.Tripped {
			kind, _ := FindFailure("detector")
			_ = f.Fail(kind, Target{Of: int32(d.Works)}, 0) // Only a train's failure can be refused.
		}
		if t != nil && t.Speed > 0 {
			continue
		}
		if state.Draggers = slices.Delete(state.Draggers, i, i+1); t != nil {
			t.Crew.BusyUntil = max(t.Crew.BusyUntil, f.plant.Now+wiringUp)
			f.mend(func(each *fault) bool { return each.Kind == "dragging-equipment" && each.Name == t.ID })
			f.phone.Report(f.phone.Conductor(t), phone.Reply, "We have a brake beam down, %s. We need about %s to wire it up.", f.fleet.Whereabouts(t), telephone.About(wiringUp))
		}
	}
}
