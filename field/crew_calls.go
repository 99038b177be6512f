package field

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const (
	// toThePhone is how long it takes to get down and ring about anything else.
	toThePhone = unit.Minute / 2
	// trainInSight is how far off a crew can see the train that they are waiting for.
	trainInSight = 2 * unit.Mile
)

// mindCrews has each standing crew ring if it has cause, and hang up if the cause has gone.
func (f *Field) mindCrews() {
	for _, t := range f.fleet.Trains {
		if f.noteStanding(t); t.Speed > 0 && t.Crew.Told == "" {
			continue
		}
		var topic phone.Topic
		if t.Speed == 0 {
			if !t.Held && !t.Yarded && t.Engineman.WorkUntil == 0 && (t.Crew.Waiting || f.fleet.AtRed(t)) {
				f.state.Delay += train.LookInterval
			}
			f.flag(t)
			topic = f.complaint(t)
		}
		call := f.phone.CallOf(t.ID)
		switch {
		case topic == "" && f.causeGone(t, call):
			if t.Crew.Told = ""; call != phone.Repeat && call != phone.Spoken {
				f.phone.Withdraw(t.ID)
			}
		case topic == "" || call == topic || call == phone.Repeat || call == phone.Spoken || call == phone.Thrown:
		case topic == phone.Trouble && t.Crew.Told == string(topic):
			// They have said how long they will be, and want nothing.
		case string(topic) != t.Crew.Told && (topic != phone.RedSignal || f.plant.Now >= t.Crew.RingAt), f.plant.Now >= t.Crew.RingAt:
			t.Crew.Told = string(topic)
			m := f.phone.Conductor(t)
			if topic == phone.Trouble {
				m.Order.For = f.faults.TroubleLeft(t.ID)
			}
			f.phone.Ring(m, topic, "%s", f.wordsFor(t, topic))
		}
	}
}

// causeGone reports whether a train is on its way again, or the signal that its crew rang about has cleared, though
// something else may keep it standing.
func (f *Field) causeGone(t *train.Train, call phone.Topic) bool {
	return t.Speed > 0 && !t.Crew.Waiting || (call == phone.RedSignal || call == phone.DarkSignal) && !f.fleet.AtRed(t)
}

// complaint returns what a standing crew has to ring about, if anything.
func (f *Field) complaint(t *train.Train) phone.Topic {
	stood, e := f.plant.Now-t.StandingSince, &t.Engineman
	if stood < toThePhone || f.plant.Now < t.Crew.BusyUntil {
		return ""
	}
	_, gang := f.fleet.HazardInSight(t)
	switch {
	case e.Overran:
		return phone.Overran
	case t.Disabled() && t.Ailment&train.DeadEngine != 0:
		return phone.DeadEngine
	case t.Disabled():
		return phone.Trouble
	case t.Stalled && !t.CanStart():
		return phone.Stalled
	case f.callLampNear(t):
		return phone.CallLamp
	case t.Held || e.WorkUntil != 0:
		return ""
	case t.Crew.Waiting:
		return phone.StillWaiting
	case gang && f.faults.WorksInSight(t) != territory.None && !f.fleet.AtRed(t):
		return phone.Obstruction
	case gang && f.faults.WorksInSight(t) == territory.None:
		return phone.GangSeen
	case t.Backing && f.backedClear(t):
		return phone.BackedClear
	case f.wrongRoute(t):
		return phone.WrongRoute
	case t.Yarded || !f.fleet.AtRed(t) || !f.t.Signals[e.Signal].Controlled():
		return ""
	case f.plant.SignalFaults[e.Signal] != 0 && len(f.plant.Lights(e.Signal)) == 0:
		return phone.DarkSignal
	case stood >= telephone.Patience && (stood >= telephone.RingAgainAfter || !f.seesTrain(t)):
		return phone.RedSignal
	}
	return ""
}

func (f *Field) wrongRoute(t *train.Train) bool {
	if f.fleet.CircuitUnder(t).Stretch == territory.None {
		return f.fleet.SwitchAgainst(t) != territory.None
	}
	return f.fleet.LinedAstray(t) && !f.fleet.AtRed(t)
}

// linedPastYard reports whether a freight's crew will not take a signal because it would keep them out of their yard.
func (f *Field) linedPastYard(t *train.Train) bool {
	return f.fleet.LinedAstray(t) && !f.fleet.AtRed(t) && f.t.Stations[f.t.ControlPoints[f.t.Signals[t.Engineman.Signal].ControlPoint].Station].FreightYard
}

func (f *Field) backedClear(t *train.Train) bool {
	under := f.fleet.StretchesUnder(t)
	return t.Speed == 0 && f.fleet.AtRed(t) && f.t.Signals[t.Engineman.Signal].Controlled() &&
		len(under) == 1 && f.t.Stretches[under[0]].Kind != territory.Block
}

func (f *Field) seesTrain(t *train.Train) bool {
	return slices.ContainsFunc(f.fleet.Trains, func(other *train.Train) bool {
		head, rear := other.Ends()
		near, far := min(t.Distance(head), t.Distance(rear)), max(t.Distance(head), t.Distance(rear))
		return other != t && other.Speed > 0 && near < trainInSight && far > -trainInSight
	})
}

// callLampNear reports whether the maintainer's call lamp is lit on the relay house that a train stands at.
func (f *Field) callLampNear(t *train.Train) bool {
	id := t.Engineman.Signal
	if id == territory.None || !f.t.Signals[id].Controlled() || t.Distance(f.t.Signals[id].At) > train.LongestWalk {
		return false
	}
	return f.plant.ControlPoints[f.t.Signals[id].ControlPoint].Toggles&code.Call != 0
}

func (f *Field) wordsFor(t *train.Train, topic phone.Topic) string {
	where, signal := f.fleet.Whereabouts(t), ""
	if id := t.Engineman.Signal; id != territory.None && f.t.Signals[id].Controlled() {
		signal = fmt.Sprintf("signal %s, at %s", f.t.Signals[id].Name, f.t.ControlPoints[f.t.Signals[id].ControlPoint].Label)
	}
	switch topic {
	case phone.RedSignal:
		return "We are stopped at " + signal + ", and it is red." + f.plateP(t.Engineman.Signal) + " What do you want us to do?"
	case phone.DarkSignal:
		return "We are stopped at " + signal + ", and it is dark."
	case phone.Overran:
		return fmt.Sprintf("We could not stop, and have run by signal %s at Stop. We are standing %s.", f.t.Signals[t.Engineman.Passed].Name, where)
	case phone.Stalled:
		return "We have stalled " + where + ", and cannot lift the train. Shall we double, or back up, or have you a helper?"
	case phone.DeadEngine:
		return "Our engine has failed " + where + ". Send us a helper, or we will be about " + telephone.About(f.faults.TroubleLeft(t.ID)) + " mending it."
	case phone.Trouble:
		what := "a hot box"
		if t.Ailment&train.Parted != 0 {
			what = "broken in two"
		}
		return "We have " + what + " " + where + ". We will be about " + telephone.About(f.faults.TroubleLeft(t.ID)) + "."
	case phone.Obstruction:
		return "We have stopped " + where + ". There is " + failure.Obstruction(&f.t.Works[f.faults.WorksInSight(t)]) + " in front of us!"
	case phone.GangSeen:
		return "We have stopped " + where + ". There is a gang at work on the track in front of us!"
	case phone.BackedClear:
		return "We have backed into the clear " + where + "."
	case phone.StillWaiting:
		return "We are still standing " + where + ", as you told us. May we go?"
	case phone.CallLamp:
		return "The call lamp is lit at " + signal + ". Did you want us?"
	default:
		if id := f.fleet.SwitchAgainst(t); id != territory.None {
			return "We are standing " + where + ". Switch " + f.t.Switches[id].Name + " is not lined for us."
		}
		if f.linedPastYard(t) {
			return "We are stopped at " + signal + ". We are for the yard, and you have us lined for the main. Line us in, or tell us to go."
		}
		if f.fleet.TurnsOff(t, t.Engineman.Signal) {
			return "We are stopped at " + signal + ". We are for " + t.Branch + ", and you have us lined for the main."
		}
		return "We are stopped at " + signal + ". You have us lined for the branch."
	}
}

// doing says in a phrase what a train is doing, for the instructor.
func (f *Field) doing(t *train.Train) string {
	what, where := f.activity(t)
	return what + where
}

// activity is doing in two parts, which can be compared without being joined.
func (f *Field) activity(t *train.Train) (what, where string) {
	switch what, where = f.business(t); {
	case what != "":
		return what, where
	case t.Speed == 0:
		return "standing", ""
	case t.Engineman.Braking:
		return "braking", ""
	}
	return "running", ""
}

// business is a train's activity, or nothing if it is only running or standing.
func (f *Field) business(t *train.Train) (what, where string) {
	if what, where = f.spurs.SpurActivity(t.ID); what != "" && !t.Held {
		return what, where
	}
	e := &t.Engineman
	switch {
	case t.Held:
		return "held by the instructor", ""
	case t.Ailment&train.Parted != 0:
		return "broken in two", ""
	case t.Disabled():
		return "disabled", ""
	case e.Overran:
		return "overran ", f.t.Signals[e.Passed].Name
	case t.Crew.Recalled:
		return "calling in the flagman", ""
	case f.plant.Now < t.Crew.BusyUntil:
		what, where = f.switches.SwitchActivity(t.ID)
		return cmp.Or(what, "crew on the ground"), where
	case t.Stalled:
		return "stalled", ""
	case t.Crew.Waiting:
		return "told to wait", ""
	case e.WorkUntil != 0:
		return "working at ", f.t.Stations[t.Stops[0].Station].Name
	case f.fleet.AtRed(t):
		return "waiting at ", f.t.Signals[e.Signal].Name
	case t.Backing:
		return "backing", ""
	case t.Speed != 0 && e.Run == territory.PaceRestricted:
		return "at restricted speed", ""
	}
	return "", ""
}
