package accident

import (
	"fmt"
	"strings"

	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Track is rough at roughOverspeed more than it is good for, and soft track spreads at derailingOverspeed more.
const roughOverspeed, derailingOverspeed unit.MPH = 3, 35

// Log hears what has befallen a train.
type Log interface {
	// Wrecked is given a sentence that explains the accident.
	Wrecked(t *train.Train, account string)
	// TooFast tells of a train that has taken a foreman's soft track faster than it is good for.
	TooFast(t *train.Train, foreman string)
}

// State is everything that Accidents remembers between steps.
type State struct{ Draggers []dragger }

// Accidents works out what comes of trains running into things.
type Accidents struct {
	State

	t      *territory.Territory
	plant  *interlocking.Plant
	fleet  *train.Fleet
	phone  *telephone.Line
	faults *failure.Faults
	log    Log
}

// New returns the accidents of one railroad.
func New(
	t *territory.Territory, plant *interlocking.Plant, fleet *train.Fleet,
	telephones *telephone.Line, faults *failure.Faults, log Log,
) *Accidents {
	return &Accidents{t: t, plant: plant, fleet: fleet, phone: telephones, faults: faults, log: log}
}

// Befall acts on a train's collision, derailment or running over a danger. It ignores any other event.
func (a *Accidents) Befall(e train.Event) {
	switch e.Kind {
	case train.Collided:
		other := a.fleet.Trains[e.Of]
		a.wreck(e.Train, "ran into %s at %d mph, %s.%s", unit.TrainLabel(other.ID), e.Speed, a.fleet.Whereabouts(e.Train), a.blame(e.Train, other))
	case train.RanThrough:
		a.wreck(e.Train, "ran through switch %s at %d mph, %s. The switch was not lined for it.%s",
			a.t.Switches[e.Of].Name, e.Speed, a.fleet.Whereabouts(e.Train), a.blame(e.Train))
	case train.Derailed:
		a.wreck(e.Train, "was derailed when switch %s moved under it, %s.", a.t.Switches[e.Of].Name, a.fleet.Whereabouts(e.Train))
	case train.MetHazard:
		a.meetDanger(e.Train, a.faults.Dangers[e.Of], e.Speed)
	default:
	}
}

// meetDanger is what comes of a train running over a danger.
func (a *Accidents) meetDanger(t *train.Train, what failure.Danger, speed unit.MPH) {
	where := a.fleet.Whereabouts(t)
	switch {
	case what.Kind == failure.AtWorks:
		a.meetWorks(t, what, speed)
	case what.Kind == failure.GangAtWork:
		a.wreck(t, "struck the motor car of foreman %s at %d mph, %s.", what.Name, speed, where)
	case what.Kind == failure.RailBreak && speed > what.Limit+roughOverspeed:
		a.wreck(t, "was derailed by a broken rail at %d mph, %s.", speed, where)
	case what.Kind == failure.RailBreak:
		m := a.phone.Conductor(t)
		m.Rail = a.t.CircuitName(what.Circuit)
		a.phone.Report(m, phone.BrokenRail, "There is a broken rail %s. We have eased over it, but let nothing else onto it.", where)
	case speed > what.Limit+derailingOverspeed:
		a.wreck(t, "was derailed at %d mph on track that was good for %d, %s.", speed, what.Limit, where)
	case speed > what.Limit+roughOverspeed:
		a.log.TooFast(t, what.Name)
		a.phone.Report(a.phone.Conductor(t), phone.Reply, "We had a very rough ride %s. Should there be a slow order?", where)
	}
}

// wreck stops the railroad, and says what the train did.
func (a *Accidents) wreck(t *train.Train, format string, args ...any) {
	a.fleet.Wrecked = true
	a.log.Wrecked(t, unit.TrainLabel(t.ID)+" "+fmt.Sprintf(format, args...))
}

// blame says how the trains in an accident came to be where they were, if not by a good signal.
func (a *Accidents) blame(trains ...*train.Train) string {
	var text strings.Builder
	for _, t := range trains {
		label, e := unit.TrainLabel(t.ID), &t.Engineman
		switch signal := a.t.Signals[e.Passed].Name; {
		case t.Backing:
			fmt.Fprintf(&text, " %s was backing on the dispatcher's authority.", label)
		case e.Authorized:
			fmt.Fprintf(&text, " %s had passed signal %s on the dispatcher's authority.", label, signal)
		case e.Overran:
			fmt.Fprintf(&text, " %s had been unable to stop at signal %s.", label, signal)
		case t.Departed && a.plant.SignalFaults[e.Passed]&interlocking.StuckGreen != 0:
			fmt.Fprintf(&text, " %s had taken signal %s, which was stuck at green.", label, signal)
		}
	}
	return text.String()
}

// meetWorks is what comes of a train running over a hazard at some works.
func (a *Accidents) meetWorks(t *train.Train, what failure.Danger, speed unit.MPH) {
	switch works := &a.t.Works[what.Works]; {
	case works.Kind == territory.Flashers:
		a.phone.Report(a.phone.Conductor(t), phone.DarkFlashers, "%s did not work for us, %s.", telephone.Sentence(works.Label), a.fleet.Whereabouts(t))
	case works.Kind != territory.DraggingDetector:
		a.wreck(t, "ran into %s at %d mph, %s.%s", failure.Obstruction(works), speed, a.fleet.Whereabouts(t), a.blame(t))
	case what.Name == t.ID:
		a.Draggers = append(a.Draggers, dragger{Train: t.ID, Works: what.Works})
	}
}
