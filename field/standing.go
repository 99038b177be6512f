package field

import (
	"cmp"
	"slices"
	"strings"

	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// EventStanding says why a train is standing, each time that the reason changes. Its value is empty once there is none.
const EventStanding EventKind = "standing"

// The reasons for standing. StandingMeet and StandingBehind are followed by a space and the other train, if it is known.
const (
	StandingMeet    = "meet"
	StandingBehind  = "following"
	StandingFailure = "failure"
	StandingGang    = "track-work"
	// StandingForeign is a boat, or another railroad's train.
	StandingForeign = "foreign"
	// StandingSignal is a Stop signal with the way clear beyond it.
	StandingSignal = "signal"
	StandingTold   = "told"
	StandingHeld   = "held"
	StandingWork   = "work"
	// StandingCrew is a crew that is on the ground, or tied up.
	StandingCrew = "crew"
)

// reason is why a train stands, and the train that it stands for, if any.
type reason struct{ why, other string }

func (f *Field) noteStanding(t *train.Train) {
	if t.Yarded {
		return
	}
	if r := f.whyStanding(t); r != (reason{t.Crew.Standing, t.Crew.StandingFor}) {
		t.Crew.Standing, t.Crew.StandingFor = r.why, r.other
		f.log.addTrain(t, EventStanding, strings.TrimSpace(r.why+" "+r.other))
	}
}

func (f *Field) whyStanding(t *train.Train) reason {
	switch {
	case t.Speed > 0:
		return reason{}
	case t.Held:
		return reason{why: StandingHeld}
	case t.Disabled() || t.Stalled && !t.CanStart() || t.Engineman.Overran:
		return reason{why: StandingFailure}
	case f.spurs.Party(t.ID) != nil:
		return reason{why: StandingWork}
	case f.plant.Now < t.Crew.BusyUntil:
		return reason{why: StandingCrew}
	case t.Engineman.WorkUntil != 0:
		return reason{why: StandingWork}
	case t.Crew.Waiting:
		return reason{why: StandingTold}
	case !f.fleet.AtRed(t):
		return reason{}
	}
	signal := &f.t.Signals[t.Engineman.Signal]
	if signal.Controlled() {
		return f.obstacle(t, signal)
	}
	if f.faults.Along(signal.At, signal.Ahead.Circuits) {
		return reason{why: StandingFailure}
	}
	return reason{why: StandingBehind}
}

// obstacle says what is in the way of the best route from a controlled signal. A failure is the reason only if no train
// would have been.
func (f *Field) obstacle(t *train.Train, signal *territory.Signal) (best reason) {
	for _, id := range signal.Routes {
		route := &f.t.Routes[id]
		if to := f.t.Stretches[route.To].Branch; (to != "" || f.fleet.TurnsOff(t, route.Signal)) && (to == "" || to != t.Branch) {
			continue
		}
		switch on := f.obstacleOn(t, route); {
		case on.why != StandingSignal:
			best = cmp.Or(best, on)
		case f.line.CutOff[signal.ControlPoint] || f.faults.Along(signal.At, f.t.Stretches[route.To].Circuits):
			return reason{why: StandingFailure}
		default:
			best = on
		}
	}
	return best
}

func (f *Field) obstacleOn(t *train.Train, route *territory.Route) reason {
	heading := func(d unit.Direction, other string) reason {
		if d == t.Direction {
			return reason{StandingBehind, other}
		}
		return reason{StandingMeet, other}
	}
	inTheWay := func(id territory.SegmentID) bool {
		circuit := f.t.Segments[id].Circuit
		return f.t.Circuits[circuit].Stretch == route.To || slices.Contains(route.OS, circuit)
	}
	for _, other := range f.fleet.Trains {
		if other != t && slices.ContainsFunc(other.Segments, inTheWay) {
			return heading(other.Direction, other.ID)
		}
	}
	for _, rivals := range [...][]territory.RouteID{route.Conflicts, f.t.Stretches[route.To].Routes} {
		for _, id := range rivals {
			if rival := &f.t.Routes[id]; rival.Signal != route.Signal && f.plant.Routes[id].Locked() {
				return heading(rival.Direction, "")
			}
		}
	}
	if f.forces.GangAtWork(route.To) {
		return reason{why: StandingGang}
	}
	if f.foreigners.ForeignerBars(route) {
		return reason{why: StandingForeign}
	}
	return reason{why: StandingSignal}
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
