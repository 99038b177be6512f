package field

import (
	"fmt"
	"strings"

	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Track is rough at roughOver more than it is good for, and soft track spreads at derailsOver more.
const roughOver, derailsOver unit.MPH = 3, 35

// danger is what a hazard on the track is.
type danger struct {
	Kind    dangerKind
	Circuit territory.CircuitID
	// Name is a gang's, and Limit the speed at which a train can pass.
	Name  string
	Limit unit.MPH
	Works territory.WorksID
}

type dangerKind int8

const (
	brokenRail dangerKind = iota
	menAtWork
	softTrack
	atWorks
)

func (d *damage) addDanger(in territory.CircuitID, inSight bool, what danger) {
	what.Circuit = in
	// The track over a hand-thrown switch is the end of its block's circuit, and a train on it has read the next signal.
	if circuit := &d.f.t.Circuits[in]; what.Kind == brokenRail && d.f.t.Sections[circuit.Section].Lampless {
		cp := &d.f.t.ControlPoints[circuit.ControlPoint]
		block := d.f.t.Stretches[cp.Block].Circuits
		in = block[int(cp.Outward.Opposite())*(len(block)-1)]
	}
	segment := d.f.t.Circuits[in].Segments[0]
	d.conditions.Hazards = append(d.conditions.Hazards, train.Hazard{Segment: segment, At: middle(d.f.t.Segments[segment].Ends), InSight: inSight})
	d.dangers = append(d.dangers, what)
}

// meetDanger is what comes of a train running over one.
func (f *Field) meetDanger(t *train.Train, what danger, speed unit.MPH) {
	where := f.fleet.Whereabouts(t)
	switch {
	case what.Kind == atWorks:
		f.meetWorks(t, what, speed)
	case what.Kind == menAtWork:
		f.wreck(t, "struck the motor car of foreman %s at %d mph, %s.", what.Name, speed, where)
	case what.Kind == brokenRail && speed > what.Limit+roughOver:
		f.wreck(t, "was derailed by a broken rail at %d mph, %s.", speed, where)
	case what.Kind == brokenRail:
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
