package activity

import (
	"cmp"

	"github.com/highball/highball/field/internal/codeline"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Others is what the other rooms know that bears on a train.
type Others interface {
	// SpurActivity and SwitchActivity say what a train's crew is doing at a spur or a hand-thrown switch, or nothing.
	SpurActivity(id string) (what, where string)
	SwitchActivity(id string) (what, where string)
	// GangAtWork reports whether a foreman holds a track.
	GangAtWork(track territory.StretchID) bool
	// ForeignerBars reports whether a route cannot clear because of a boat or another railroad's train.
	ForeignerBars(route *territory.Route) bool
	// FailedAlong reports whether anything has failed between a signal and the end of some circuits beyond it.
	FailedAlong(signal unit.Feet, circuits []territory.CircuitID) bool
}

// Observer says what trains are doing.
type Observer struct {
	t      *territory.Territory
	plant  *interlocking.Plant
	line   *codeline.Line
	fleet  *train.Fleet
	others Others
}

// New returns an Observer of one railroad.
func New(t *territory.Territory, plant *interlocking.Plant, line *codeline.Line, fleet *train.Fleet, others Others) *Observer {
	return &Observer{t: t, plant: plant, line: line, fleet: fleet, others: others}
}

// Doing says in a phrase what a train is doing, for the instructor.
func (o *Observer) Doing(t *train.Train) string {
	switch what, where := o.Business(t); {
	case what != "":
		return what + where
	case t.Speed == 0:
		return "standing"
	case t.Engineman.Braking:
		return "braking"
	}
	return "running"
}

// Business is what a train is doing, or nothing if it is only running or standing. It comes in two parts, which can be
// compared without allocating.
func (o *Observer) Business(t *train.Train) (what, where string) {
	if what, where = o.others.SpurActivity(t.ID); what != "" && !t.Held {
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
		return "overran ", o.t.Signals[e.Passed].Name
	case t.Crew.Recalled:
		return "calling in the flagman", ""
	case o.plant.Now < t.Crew.BusyUntil:
		what, where = o.others.SwitchActivity(t.ID)
		return cmp.Or(what, "crew on the ground"), where
	case t.Stalled:
		return "stalled", ""
	case t.Crew.Waiting:
		return "told to wait", ""
	case e.WorkUntil != 0:
		return "working at ", o.t.Stations[t.Stops[0].Station].Name
	case o.fleet.AtRed(t):
		return "waiting at ", o.t.Signals[e.Signal].Name
	case t.Backing:
		return "backing", ""
	case t.Speed != 0 && e.Run == territory.PaceRestricted:
		return "at restricted speed", ""
	}
	return "", ""
}
