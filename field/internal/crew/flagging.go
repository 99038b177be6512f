package crew

import (
	"slices"

	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
)

// A flagman goes back once a train has stood flagAfter, which is an estimate, and takes from recallLeast to recallMost
// to come in.
const flagAfter, recallLeast, recallMost = unit.Minute, 5 * unit.Minute, 10 * unit.Minute

// flag sends back a flagman from a train that has made an unusual stop, and recalls the flagman when it can go on. To be told
// to wait is unusual only between stations.
func (cs *Crews) flag(t *train.Train) {
	c, now := &t.Crew, cs.plant.Now
	trouble := t.Disabled() || t.Stalled && !t.CanStart() || t.Engineman.Overran
	stuck := trouble || c.Waiting && !cs.fleet.AtRed(t)
	switch {
	case c.Recalled && now >= c.BusyUntil:
		c.Flagging, c.Recalled = false, false
	case c.Flagging && !c.Recalled && !stuck && now >= c.BusyUntil:
		stream := cs.railroad.Chance(t.ID + " flagman " + t.StandingSince.String())
		takes := chance.Between(&stream, recallLeast, recallMost)
		c.Recalled, c.BusyUntil = true, now+takes
		cs.phone.Report(cs.phone.Conductor(t), phone.UnderWay, "We are calling in the flagman, and will be moving in about %s.", telephone.About(takes))
	case !c.Flagging && stuck && now-t.StandingSince >= flagAfter:
		stretch := cs.fleet.CircuitUnder(t).Stretch
		c.Flagging = stretch != territory.None && cs.t.Stretches[stretch].Kind == territory.Block || trouble && cs.flagsInStation(t)
	}
}

// flagsInStation reports whether a train whose engine is in a station must be protected: some part of it is on the
// main track outside a yard, and its railroad does not excuse it.
func (cs *Crews) flagsInStation(t *train.Train) bool {
	excused := cs.t.Practice.SidingExcuses && t.Class != unit.Passenger
	return cs.t.Practice.StationFlagging && slices.ContainsFunc(t.Segments, func(id territory.SegmentID) bool {
		circuit := &cs.t.Circuits[cs.t.Segments[id].Circuit]
		if circuit.Stretch == territory.None {
			return !cs.withinYard(cs.t.ControlPoints[circuit.ControlPoint].Station)
		}
		s := &cs.t.Stretches[circuit.Stretch]
		if s.Kind != territory.Main {
			return s.Kind == territory.Block
		}
		return !cs.withinYard(s.Station) && (!excused || cs.t.Stations[s.Station].SidingFeet == 0)
	})
}

func (cs *Crews) withinYard(id territory.StationID) bool {
	return cs.t.Stations[id].Yard || cs.t.Stations[id].FreightYard
}
