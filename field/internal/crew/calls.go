package crew

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const (
	// ringingTime is how long it takes to get down and ring about anything else.
	ringingTime = unit.Minute / 2
	// trainSighting is how far off a crew can see the train that they are waiting for.
	trainSighting = 2 * unit.Mile
)

// Mind has a standing train's crew ring if it has cause, and hang up if the cause has gone. It is called every
// train.LookInterval.
func (cs *Crews) Mind(t *train.Train) {
	if t.Speed > 0 && t.Crew.Told == "" {
		return
	}
	var topic phone.Topic
	if t.Speed == 0 {
		if !t.Held && !t.Yarded && t.Engineman.WorkUntil == 0 && (t.Crew.Waiting || cs.fleet.AtRed(t)) {
			cs.Delay += train.LookInterval
		}
		cs.flag(t)
		topic = cs.complaint(t)
	}
	call := cs.phone.CallOf(t.ID)
	switch {
	case topic == "" && cs.causeGone(t, call):
		if t.Crew.Told = ""; call != phone.Repeat && call != phone.Spoken {
			cs.phone.Withdraw(t.ID)
		}
	case topic == "" || call == topic || call == phone.Repeat || call == phone.Spoken || call == phone.Thrown:
	case topic == phone.Trouble && t.Crew.Told == string(topic):
		// They have said how long they will be, and want nothing.
	case string(topic) != t.Crew.Told && (topic != phone.RedSignal || cs.plant.Now >= t.Crew.RingAt), cs.plant.Now >= t.Crew.RingAt:
		t.Crew.Told = string(topic)
		m := cs.phone.Conductor(t)
		if topic == phone.Trouble {
			m.Order.For = cs.faults.TroubleLeft(t.ID)
		}
		cs.phone.Ring(m, topic, "%s", cs.wordsFor(t, topic))
	}
}

// causeGone reports whether a call is out of date: the train is on its way again, or the signal that its crew rang
// about has cleared.
func (cs *Crews) causeGone(t *train.Train, call phone.Topic) bool {
	return t.Speed > 0 && !t.Crew.Waiting || (call == phone.RedSignal || call == phone.DarkSignal) && !cs.fleet.AtRed(t)
}

// complaint returns what a standing crew has to ring about, if anything.
func (cs *Crews) complaint(t *train.Train) phone.Topic {
	stood, e := cs.plant.Now-t.StandingSince, &t.Engineman
	if stood < ringingTime || cs.plant.Now < t.Crew.BusyUntil {
		return ""
	}
	_, gang := cs.fleet.HazardInSight(t)
	switch {
	case e.Overran:
		return phone.Overran
	case t.Disabled() && t.Ailment&train.DeadEngine != 0:
		return phone.DeadEngine
	case t.Disabled():
		return phone.Trouble
	case t.Stalled && !t.CanStart():
		return phone.Stalled
	case cs.callLampNear(t):
		return phone.CallLamp
	case t.Held || e.WorkUntil != 0:
		return ""
	case t.Crew.Waiting:
		return phone.StillWaiting
	case gang && cs.faults.WorksInSight(t) != territory.None && !cs.fleet.AtRed(t):
		return phone.Obstruction
	case gang && cs.faults.WorksInSight(t) == territory.None:
		return phone.GangSeen
	case t.Backing && cs.backedClear(t):
		return phone.BackedClear
	case cs.wrongRoute(t):
		return phone.WrongRoute
	case t.Yarded || !cs.fleet.AtRed(t) || !cs.t.Signals[e.Signal].Controlled():
		return ""
	case cs.plant.SignalFaults[e.Signal] != 0 && len(cs.plant.Lights(e.Signal)) == 0:
		return phone.DarkSignal
	case stood >= telephone.Patience && (stood >= telephone.RingAgainAfter || !cs.seesTrain(t)):
		return phone.RedSignal
	}
	return ""
}

func (cs *Crews) wrongRoute(t *train.Train) bool {
	if cs.fleet.CircuitUnder(t).Stretch == territory.None {
		return cs.fleet.SwitchAgainst(t) != territory.None
	}
	return cs.fleet.LinedAstray(t) && !cs.fleet.AtRed(t)
}

// linedPastYard reports whether a freight's crew will not take a signal because it would keep them out of their yard.
func (cs *Crews) linedPastYard(t *train.Train) bool {
	return cs.fleet.LinedAstray(t) && !cs.fleet.AtRed(t) && cs.t.Stations[cs.t.ControlPoints[cs.t.Signals[t.Engineman.Signal].ControlPoint].Station].FreightYard
}

func (cs *Crews) backedClear(t *train.Train) bool {
	under := cs.fleet.StretchesUnder(t)
	return t.Speed == 0 && cs.fleet.AtRed(t) && cs.t.Signals[t.Engineman.Signal].Controlled() &&
		len(under) == 1 && cs.t.Stretches[under[0]].Kind != territory.Block
}

func (cs *Crews) seesTrain(t *train.Train) bool {
	return slices.ContainsFunc(cs.fleet.Trains, func(other *train.Train) bool {
		head, rear := other.Ends()
		near, far := min(t.Distance(head), t.Distance(rear)), max(t.Distance(head), t.Distance(rear))
		return other != t && other.Speed > 0 && near < trainSighting && far > -trainSighting
	})
}

// callLampNear reports whether the maintainer's call lamp is lit on the relay house that a train stands at.
func (cs *Crews) callLampNear(t *train.Train) bool {
	id := t.Engineman.Signal
	if id == territory.None || !cs.t.Signals[id].Controlled() || t.Distance(cs.t.Signals[id].At) > train.LongestWalk {
		return false
	}
	return cs.plant.ControlPoints[cs.t.Signals[id].ControlPoint].Toggles&code.Call != 0
}

func (cs *Crews) wordsFor(t *train.Train, topic phone.Topic) string {
	where, signal := cs.fleet.Whereabouts(t), ""
	if id := t.Engineman.Signal; id != territory.None && cs.t.Signals[id].Controlled() {
		signal = fmt.Sprintf("signal %s, at %s", cs.t.Signals[id].Name, cs.t.ControlPoints[cs.t.Signals[id].ControlPoint].Label)
	}
	switch topic {
	case phone.RedSignal:
		return "We are stopped at " + signal + ", and it is red." + cs.detectorPlate(t.Engineman.Signal) + " What do you want us to do?"
	case phone.DarkSignal:
		return "We are stopped at " + signal + ", and it is dark."
	case phone.Overran:
		return fmt.Sprintf("We could not stop, and have run by signal %s at Stop. We are standing %s.", cs.t.Signals[t.Engineman.Passed].Name, where)
	case phone.Stalled:
		return "We have stalled " + where + ", and cannot lift the train. Shall we double, or back up, or have you a helper?"
	case phone.DeadEngine:
		return "Our engine has failed " + where + ". Send us a helper, or we will be about " + telephone.About(cs.faults.TroubleLeft(t.ID)) + " mending it."
	case phone.Trouble:
		what := "a hot box"
		if t.Ailment&train.Parted != 0 {
			what = "broken in two"
		}
		return "We have " + what + " " + where + ". We will be about " + telephone.About(cs.faults.TroubleLeft(t.ID)) + "."
	case phone.Obstruction:
		return "We have stopped " + where + ". There is " + failure.Obstruction(&cs.t.Works[cs.faults.WorksInSight(t)]) + " in front of us!"
	case phone.GangSeen:
		return "We have stopped " + where + ". There is a gang at work on the track in front of us!"
	case phone.BackedClear:
		return "We have backed into the clear " + where + "."
	case phone.StillWaiting:
		return "We are still standing " + where + ", as you told us. May we go?"
	case phone.CallLamp:
		return "The call lamp is lit at " + signal + ". Did you want us?"
	default:
		if id := cs.fleet.SwitchAgainst(t); id != territory.None {
			return "We are standing " + where + ". Switch " + cs.t.Switches[id].Name + " is not lined for us."
		}
		if cs.linedPastYard(t) {
			return "We are stopped at " + signal + ". We are for the yard, and you have us lined for the main. Line us in, or tell us to go."
		}
		if cs.fleet.TurnsOff(t, t.Engineman.Signal) {
			return "We are stopped at " + signal + ". We are for " + t.Branch + ", and you have us lined for the main."
		}
		return "We are stopped at " + signal + ". You have us lined for the branch."
	}
}

// detectorPlate is what a crew says of the detectors that their timetable gives for a signal, or is empty if it has none.
func (cs *Crews) detectorPlate(signal territory.SignalID) string {
	var detectors []string
	for i := range cs.t.Works {
		if works := &cs.t.Works[i]; works.Kind.Detects() && cs.t.Protects(signal, territory.WorksID(i)) {
			detectors = append(detectors, works.Label)
		}
	}
	if detectors == nil {
		return ""
	}
	return " It has a P plate, for " + strings.Join(detectors, " and ") + "."
}
