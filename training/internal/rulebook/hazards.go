package rulebook

import (
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// hazardBeyond says what makes it unsafe to pass a signal, if anything does.
func (j *Judge) hazardBeyond(a authority) string {
	signal, truth := &j.t.Signals[a.Signal], j.truth
	if !signal.Controlled() {
		return ""
	}
	route := j.routeOnTheGround(a.Signal)
	if route == nil {
		return "the switches beyond signal " + signal.Name + " were not lined"
	}
	if hazard := j.hazardAtWorks(route); hazard != "" {
		return hazard
	}
	for _, setting := range route.Switches {
		proved := j.machine.Indicates(territory.SwitchNormal+territory.ReportKind(setting.Position), int32(setting.Switch))
		if !proved && !truth.OnHand(setting.Switch) && !truth.Tended(setting.Switch) {
			return "switch " + j.t.Switches[setting.Switch].Name + " neither indicated nor had been thrown by hand"
		}
	}
	for _, lock := range truth.Locks() {
		// A failed circuit can hold a route long after its train has gone.
		if slices.Contains(route.Conflicts, lock.Route) && (!lock.InUse || j.trainOn(j.t.Routes[lock.Route].OS)) {
			return "signal " + j.t.Signals[lock.Signal].Name + " had a conflicting route locked"
		}
	}
	return j.hazardOn(route.To, a.Party, func(d unit.Direction, _ unit.Feet) bool { return d != signal.Direction })
}

func (j *Judge) trainOn(circuits []territory.CircuitID) bool {
	return slices.ContainsFunc(j.truth.Trains(), func(t field.Train) bool {
		return slices.ContainsFunc(t.Segments, func(id territory.SegmentID) bool { return slices.Contains(circuits, j.t.Segments[id].Circuit) })
	})
}

// hazardOn names a train, a locked route or an authority on a track, of those whose direction and place matter.
// A train that cannot move is no hazard to the helper that is sent to it.
func (j *Judge) hazardOn(track territory.StretchID, party string, matters func(unit.Direction, unit.Feet) bool) string {
	if track == territory.None {
		return ""
	}
	truth, label := j.truth, j.t.Stretches[track].Label
	for _, t := range truth.On(track) {
		if t.ID != party && matters(t.Direction, t.Head) && !truth.Helping(party, t.ID) {
			return unit.TrainLabel(t.ID) + " was on " + label
		}
	}
	for _, lock := range truth.Locks() {
		if r := &j.t.Routes[lock.Route]; r.To == track && !lock.InUse && matters(r.Direction, j.t.Signals[r.Signal].At) {
			return "signal " + j.t.Signals[lock.Signal].Name + " had a route locked into " + label
		}
	}
	for _, a := range j.book.Authorities {
		if a.Track == track && a.Party != party && (a.Kind == phone.Work || matters(j.t.Signals[a.Signal].Direction, j.t.Signals[a.Signal].At)) {
			return unit.TrainLabel(a.Party) + " had authority on " + label
		}
	}
	return ""
}

func (j *Judge) hazardAtSwitch(id territory.SwitchID, own territory.SignalID) string {
	for _, lock := range j.truth.Locks() {
		if lock.Signal != own && !lock.InUse && slices.Contains(j.t.Switches[id].Routes, lock.Route) {
			return "signal " + j.t.Signals[lock.Signal].Name + " had a route locked over switch " + j.t.Switches[id].Name
		}
	}
	return ""
}

// hazardAtWorks says what special works make it unsafe to take a route, if any do.
func (j *Judge) hazardAtWorks(route *territory.Route) string {
	for i := range j.t.Works {
		w := &j.t.Works[i]
		if (w.Block == route.To || slices.Contains(route.OS, w.Circuit)) && j.truth.Against(territory.WorksID(i)) != "" {
			return j.truth.Against(territory.WorksID(i))
		}
	}
	return ""
}
