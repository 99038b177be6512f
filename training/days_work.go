package training

import (
	"slices"
	"strconv"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/scenario"
)

// The times are estimates, but for the law's sixteen hours and the twenty minutes of a crew change.
const (
	waterTime = 10 * unit.Minute
	// airTest follows any parting of a train: a freight's engine cuts off to take water, and a helper is cut in or out.
	airTest = 5 * unit.Minute
	// While a freight takes water a brakeman from each end walks to its middle, feeling the journals, and back along the
	// other side, at inspectionPace feet a second.
	inspectionPace = 4
	helperTime     = 5*unit.Minute + airTest
	crewChangeTime = 20 * unit.Minute
	// turnTime is how long after it has cut off or arrived an engine is ready to go back.
	turnTime = 10 * unit.Minute
	// A crew goes on duty callTime before its train is ready, and may work for hoursOfService.
	callTime       = unit.Hour
	hoursOfService = 16 * unit.Hour
)

// ReliefTime is how long a fresh crew takes to reach a train whose crew has tied up.
const ReliefTime = 90 * unit.Minute

// planWork adds to a train's stops the ones that the railroad requires of it: for helpers, crews and water.
func planWork(t *territory.Territory, b *booking) {
	b.Asked, b.Stops = b.Stops, slices.Clone(b.Stops)
	ahead, from := territory.StationID(b.Direction.Sign()), b.From
	if b.Opening != nil {
		from = t.Nearest(t.Signals[b.Opening.Before].At)
	}
	for i, d := range t.HelperDistricts {
		upgrade := (d.To-d.From)*ahead > 0 && (d.From-from)*ahead >= 0 && (b.To-d.To)*ahead >= 0
		if !upgrade || b.Tons <= d.Over || b.Class == unit.Light || b.Opening != nil {
			continue
		}
		if b.Districts = append(b.Districts, i); d.From == from {
			b.Helpers += d.Each
		} else {
			b.stopAt(t, d.From, helperTime).Helpers += d.Each
		}
		if d.To != b.To {
			top := b.stopAt(t, d.To, helperTime)
			top.Helpers -= d.Each
			if wye := t.WyeAt(d.To); wye != nil && t.Stretches[wye.Stretch].Kind == territory.Block {
				top.Spur = wye.Name
			}
		}
	}
	engine, watered := &t.Practice.Engines[b.Engine], from
	tank := unit.Feet(min(int64(engine.Tank)*int64(unit.Mile)/int64(b.Tons+engine.Tons), int64(t.Length)))
	for at := from + ahead; (b.To-at)*ahead > 0; at += ahead {
		if t.Stations[at].DivisionPoint {
			b.stopAt(t, at, crewChangeTime)
			watered = at
		}
		next := at + ahead
		for next != b.To && !t.Stations[next].Water && !t.Stations[next].DivisionPoint {
			next += ahead
		}
		if dry := (t.Stations[next].At-t.Stations[watered].At)*b.Direction.Sign() > tank; dry && engine.Tank > 0 && t.Stations[at].Water {
			b.stopAt(t, at, b.waterStop(t.Practice))
			watered = at
		}
	}
}

func (b *booking) waterStop(p *territory.Practice) unit.Seconds {
	if b.Class == unit.Passenger || b.Class == unit.Light {
		return waterTime
	}
	return max(waterTime, unit.Seconds(b.Length(p)/inspectionPace)) + airTest
}

// stopAt returns the train's stop at a station, making one if need be, and sees that it is long enough.
func (b *booking) stopAt(t *territory.Territory, station territory.StationID, dwell unit.Seconds) *field.Stop {
	i := slices.IndexFunc(b.Stops, func(stop field.Stop) bool { return stop.Station == station && (stop.Spur == "" || stop.Helpers < 0) })
	if i < 0 {
		i = b.stopsBefore(t, t.Stations[station].At)
		b.Stops = slices.Insert(b.Stops, i, field.Stop{Station: station})
	}
	b.Stops[i].Dwell = max(b.Stops[i].Dwell, dwell)
	return &b.Stops[i]
}

// awaits says what a train must have before it can start, if anything. Its helpers are set aside for it before it
// leaves, so that it never stands on the line waiting for one that it is keeping from getting back.
func (s *Shift) awaits(b *booking) string {
	if b.After != "" {
		if first, err := s.booked(b.After); err == nil && (first.running() || s.state.Now < first.Finished+turnTime) {
			return "the engine of " + unit.TrainLabel(first.ID)
		}
	}
	for _, i := range b.Districts {
		if d := &s.t.HelperDistricts[i]; s.state.Roster.HelpersOut[i]+d.Each > d.Engines {
			return "a helper"
		}
	}
	return ""
}

// takeHelpers sets aside the helpers of a train that is coming on to the line.
func (s *Shift) takeHelpers(b *booking) {
	for _, i := range b.Districts {
		s.state.Roster.HelpersOut[i] += s.t.HelperDistricts[i].Each
	}
}

// finishWork follows a train's work at a station: a new crew, or helpers to be sent back.
func (s *Shift) finishWork(b *booking, station territory.StationID) {
	if s.t.Stations[station].DivisionPoint {
		b.OnDuty = s.state.Now
	}
	b.Districts = slices.DeleteFunc(b.Districts, func(i int) bool {
		d := &s.t.HelperDistricts[i]
		if d.To != station {
			return false
		}
		light := s.newLightEngine(d.To, d.From, s.state.Now+turnTime)
		light.Returns = []int{i}
		s.turnOnWye(light)
		s.notify(light.ID, "Helper %s has cut off from %s at %s, and will go back light to %s.",
			light.ID, unit.TrainLabel(b.ID), s.t.Stations[d.To].Name, s.t.Stations[d.From].Name)
		return true
	})
}

// freeHelpers puts back the helpers that a train was, or had with it, when it left the railroad.
func (s *Shift) freeHelpers(b *booking) {
	if b.Placed {
		b.Returns = append(b.Returns, b.Districts...)
	}
	for _, i := range b.Returns {
		s.state.Roster.HelpersOut[i] -= s.t.HelperDistricts[i].Each
	}
	b.Returns, b.Districts = nil, nil
}

// newLightEngine adds one to the line-up.
func (s *Shift) newLightEngine(from, to territory.StationID, due unit.Seconds) *booking {
	b := &booking{Train: scenario.Train{From: from, To: to, Due: due}, Extra: true, Status: Expected, OnDuty: due}
	if to > from {
		b.Direction = unit.East
	}
	for taken := true; taken; {
		s.state.Roster.LightEngines++
		b.ID = "H" + strconv.Itoa(s.state.Roster.LightEngines)
		_, err := s.booked(b.ID)
		taken = err == nil
	}
	b.Consist, _ = scenario.NewConsist(s.t, b.ID, unit.Light, 0, 0) // A light engine is always in order.
	if !s.t.Stations[to].Yard {
		b.Stops = []field.Stop{{Station: to, Dwell: scenario.StationDwell, Final: true}}
	}
	s.state.Roster.add(b)
	return b
}

// watchHours warns of a crew that is near its sixteen hours, and ties up one that has reached them.
func (s *Shift) watchHours(b *booking) {
	switch left := b.OnDuty + hoursOfService - s.state.Now; {
	case left <= 0:
		b.OnDuty = s.state.Now + ReliefTime
		s.field.TieUp(b.ID, ReliefTime)
	case left <= unit.Hour && left > unit.Hour-offerEvery:
		s.notify(b.ID, "The crew of %s has one hour left of its sixteen.", unit.TrainLabel(b.ID))
	}
}
