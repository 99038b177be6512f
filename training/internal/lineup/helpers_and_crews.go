package lineup

import (
	"slices"
	"strconv"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/scenario"
)

const (
	// TurnTime is how long after it has cut off or arrived an engine is ready to go back. It is an estimate.
	TurnTime = 10 * unit.Minute
	// A crew goes on duty callTime before its train is ready, and the law lets it work for hoursOfService.
	callTime       = unit.Hour
	hoursOfService = 16 * unit.Hour
	// ReliefTime is how long a fresh crew takes to reach a train whose crew has tied up.
	ReliefTime = 90 * unit.Minute
)

// awaits says what a train must have before it can start, if anything. Its helpers are set aside for it before it
// leaves, so that it never stands on the line waiting for one that it is keeping from getting back.
func (l *LineUp) awaits(b *Booking) string {
	if b.After != "" {
		if first, err := l.state.Roster.Find(b.After); err == nil && (first.Running() || l.office.Now() < first.Finished+TurnTime) {
			return "the engine of " + unit.TrainLabel(first.ID)
		}
	}
	for _, i := range b.Districts {
		if d := &l.t.HelperDistricts[i]; l.state.Roster.HelpersOut[i]+d.Each > d.Engines {
			return "a helper"
		}
	}
	return ""
}

// takeHelpers sets aside the helpers of a train that is coming on to the line.
func (l *LineUp) takeHelpers(b *Booking) {
	for _, i := range b.Districts {
		l.state.Roster.HelpersOut[i] += l.t.HelperDistricts[i].Each
	}
}

// finishWork follows a train's work at a station: a new crew, or helpers to be sent back.
func (l *LineUp) finishWork(b *Booking, station territory.StationID) {
	if l.t.Stations[station].DivisionPoint {
		b.OnDuty = l.office.Now()
	}
	b.Districts = slices.DeleteFunc(b.Districts, func(i int) bool {
		d := &l.t.HelperDistricts[i]
		if d.To != station {
			return false
		}
		light := l.AddLightEngine(d.To, d.From, l.office.Now()+TurnTime)
		light.Returns = []int{i}
		l.turnOnWye(light)
		l.office.Notify(light.ID, "Helper %s has cut off from %s at %s, and will go back light to %s.",
			light.ID, unit.TrainLabel(b.ID), l.t.Stations[d.To].Name, l.t.Stations[d.From].Name)
		return true
	})
}

// freeHelpers puts back the helpers that a train was, or had with it, when it left the railroad.
func (l *LineUp) freeHelpers(b *Booking) {
	if b.Placed {
		b.Returns = append(b.Returns, b.Districts...)
	}
	for _, i := range b.Returns {
		l.state.Roster.HelpersOut[i] -= l.t.HelperDistricts[i].Each
	}
	b.Returns, b.Districts = nil, nil
}

// AddLightEngine adds one to the line-up.
func (l *LineUp) AddLightEngine(from, to territory.StationID, due unit.Seconds) *Booking {
	b := &Booking{Train: scenario.Train{From: from, To: to, Due: due}, Extra: true, Status: Expected, OnDuty: due}
	if to > from {
		b.Direction = unit.East
	}
	for taken := true; taken; {
		l.state.Roster.LightEngines++
		b.ID = "H" + strconv.Itoa(l.state.Roster.LightEngines)
		_, err := l.state.Roster.Find(b.ID)
		taken = err == nil
	}
	b.Consist, _ = scenario.NewConsist(l.t, b.ID, unit.Light, 0, 0) // A light engine is always in order.
	if !l.t.Stations[to].Yard {
		b.Stops = []field.Stop{{Station: to, Dwell: scenario.StationDwell, Final: true}}
	}
	l.state.Roster.Add(b)
	return b
}

// watchHours warns of a crew that is near its sixteen hours, and ties up one that has reached them.
func (l *LineUp) watchHours(b *Booking) {
	switch left := b.OnDuty + hoursOfService - l.office.Now(); {
	case left <= 0:
		b.OnDuty = l.office.Now() + ReliefTime
		l.railroad.TieUp(b.ID, ReliefTime)
	case left <= unit.Hour && left > unit.Hour-OfferEvery:
		l.office.Notify(b.ID, "The crew of %s has one hour left of its sixteen.", unit.TrainLabel(b.ID))
	}
}
