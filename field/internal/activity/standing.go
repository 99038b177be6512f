package activity

import (
	"cmp"
	"slices"

	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// The reasons for standing. They are stored, and package field exports them.
const (
	Meet    = "meet"
	Behind  = "following"
	Failure = "failure"
	Gang    = "track-work"
	Foreign = "foreign"
	Signal  = "signal"
	Told    = "told"
	Held    = "held"
	Work    = "work"
	Crew    = "crew"
)

// reason is why a train stands, and the train that it stands for, if any.
type reason struct{ why, other string }

// NoteStanding keeps in a train's Crew the reason that it stands, and reports whether that has changed.
func (o *Observer) NoteStanding(t *train.Train) (changed bool) {
	if t.Yarded {
		return false
	}
	was, is := reason{t.Crew.Standing, t.Crew.StandingFor}, o.whyStanding(t)
	t.Crew.Standing, t.Crew.StandingFor = is.why, is.other
	return is != was
}

func (o *Observer) atSpur(t *train.Train) bool {
	what, _ := o.others.SpurActivity(t.ID)
	return what != ""
}

func (o *Observer) whyStanding(t *train.Train) reason {
	switch {
	case t.Speed > 0:
		return reason{}
	case t.Held:
		return reason{why: Held}
	case t.Disabled() || t.Stalled && !t.CanStart() || t.Engineman.Overran:
		return reason{why: Failure}
	case o.atSpur(t):
		return reason{why: Work}
	case o.plant.Now < t.Crew.BusyUntil:
		return reason{why: Crew}
	case t.Engineman.WorkUntil != 0:
		return reason{why: Work}
	case t.Crew.Waiting:
		return reason{why: Told}
	case !o.fleet.AtRed(t):
		return reason{}
	}
	signal := &o.t.Signals[t.Engineman.Signal]
	if signal.Controlled() {
		return o.obstacle(t, signal)
	}
	if o.others.FailedAlong(signal.At, signal.Ahead.Circuits) {
		return reason{why: Failure}
	}
	return reason{why: Behind}
}

// obstacle says what is in the way of the best route from a controlled signal. A failure is the reason only for a route
// that is otherwise free.
func (o *Observer) obstacle(t *train.Train, signal *territory.Signal) (best reason) {
	for _, id := range signal.Routes {
		route := &o.t.Routes[id]
		if to := o.t.Stretches[route.To].Branch; (to != "" || o.fleet.TurnsOff(t, route.Signal)) && (to == "" || to != t.Branch) {
			continue
		}
		switch on := o.obstacleOn(t, route); {
		case on.why != Signal:
			best = cmp.Or(best, on)
		case o.line.CutOff[signal.ControlPoint] || o.others.FailedAlong(signal.At, o.t.Stretches[route.To].Circuits):
			return reason{why: Failure}
		default:
			best = on
		}
	}
	return best
}

func (o *Observer) obstacleOn(t *train.Train, route *territory.Route) reason {
	heading := func(d unit.Direction, other string) reason {
		if d == t.Direction {
			return reason{Behind, other}
		}
		return reason{Meet, other}
	}
	inTheWay := func(id territory.SegmentID) bool {
		circuit := o.t.Segments[id].Circuit
		return o.t.Circuits[circuit].Stretch == route.To || slices.Contains(route.OS, circuit)
	}
	for _, other := range o.fleet.Trains {
		if other != t && slices.ContainsFunc(other.Segments, inTheWay) {
			return heading(other.Direction, other.ID)
		}
	}
	for _, rivals := range [...][]territory.RouteID{route.Conflicts, o.t.Stretches[route.To].Routes} {
		for _, id := range rivals {
			if rival := &o.t.Routes[id]; rival.Signal != route.Signal && o.plant.Routes[id].Locked() {
				return heading(rival.Direction, "")
			}
		}
	}
	if o.others.GangAtWork(route.To) {
		return reason{why: Gang}
	}
	if o.others.ForeignerBars(route) {
		return reason{why: Foreign}
	}
	return reason{why: Signal}
}
