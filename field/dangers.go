package field

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Track is rough at roughOver more than it is good for, and soft track spreads at derailsOver more.
const roughOver, derailsOver unit.MPH = 3, 35

// meetDanger is what comes of a train running over one.
func (f *Field) meetDanger(t *train.Train, what failure.Danger, speed unit.MPH) {
	where := f.fleet.Whereabouts(t)
	switch {
	case what.Kind == failure.AtWorks:
		f.meetWorks(t, what, speed)
	case what.Kind == failure.GangAtWork:
		f.wreck(t, "struck the motor car of foreman %s at %d mph, %s.", what.Name, speed, where)
	case what.Kind == failure.RailBreak && speed > what.Limit+roughOver:
		f.wreck(t, "was derailed by a broken rail at %d mph, %s.", speed, where)
	case what.Kind == failure.RailBreak:
		m := f.phone.Conductor(t)
		m.Rail = f.t.CircuitName(what.Circuit)
		f.phone.Report(m, phone.BrokenRail, "There is a broken rail %s. We have eased over it, but let nothing else onto it.", where)
	case speed > what.Limit+derailsOver:
		f.wreck(t, "was derailed at %d mph on track that was good for %d, %s.", speed, what.Limit, where)
	case speed > what.Limit+roughOver:
		f.log.addTrain(t, EventTooFast, what.Name)
		f.phone.Report(f.phone.Conductor(t), phone.Reply, "We had a very rough ride %s. Should there be a slow order?", where)
	}
}

// wreck stops the railroad, and says what the train did.
func (f *Field) wreck(t *train.Train, format string, args ...any) {
	f.fleet.Wrecked = true
	f.log.addTrain(t, EventAccident, unit.TrainLabel(t.ID)+" "+fmt.Sprintf(format, args...))
}

// blame says how the trains in an accident came to be where they were, if not by a good signal.
func (f *Field) blame(trains ...*train.Train) string {
	var text strings.Builder
	for _, t := range trains {
		label, e := unit.TrainLabel(t.ID), &t.Engineman
		switch signal := f.t.Signals[e.Passed].Name; {
		case t.Backing:
			fmt.Fprintf(&text, " %s was backing on the dispatcher's authority.", label)
		case e.Authorized:
			fmt.Fprintf(&text, " %s had passed signal %s on the dispatcher's authority.", label, signal)
		case e.Overran:
			fmt.Fprintf(&text, " %s had been unable to stop at signal %s.", label, signal)
		case t.Departed && f.plant.SignalFaults[e.Passed]&interlocking.StuckGreen != 0:
			fmt.Fprintf(&text, " %s had taken signal %s, which was stuck at green.", label, signal)
		}
	}
	return text.String()
}

// meetWorks is what comes of a train running over a hazard at some works.
func (f *Field) meetWorks(t *train.Train, what failure.Danger, speed unit.MPH) {
	switch works := &f.t.Works[what.Works]; {
	case works.Kind == territory.Flashers:
		f.phone.Report(f.phone.Conductor(t), phone.DarkFlashers, "%s did not work for us, %s.", telephone.Sentence(works.Label), f.fleet.Whereabouts(t))
	case works.Kind != territory.DraggingDetector:
		f.wreck(t, "ran into %s at %d mph, %s.%s", failure.Obstruction(works), speed, f.fleet.Whereabouts(t), f.blame(t))
	case what.Name == t.ID:
		f.state.Works.Draggers = append(f.state.Works.Draggers, dragger{Train: t.ID, Works: what.Works})
	}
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
			kind, _ := FindFailure(failure.Detector)
			f.faults.Fail(kind, Target{Of: int32(d.Works)}, 0)
		}
		if t != nil && t.Speed > 0 {
			continue
		}
		if state.Draggers = slices.Delete(state.Draggers, i, i+1); t != nil {
			t.Crew.BusyUntil = max(t.Crew.BusyUntil, f.plant.Now+wiringUp)
			f.faults.MendTrain(failure.DraggingEquipment, t.ID)
			f.phone.Report(f.phone.Conductor(t), phone.Reply, "We have a brake beam down, %s. We need about %s to wire it up.", f.fleet.Whereabouts(t), telephone.About(wiringUp))
		}
	}
}

// wiringUp is how long a crew takes over dragging equipment. It is an estimate.
const wiringUp = 15 * unit.Minute
