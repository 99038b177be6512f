package lineup

import (
	"cmp"
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/scenario"
)

// The times are estimates, but for the twenty minutes of a crew change.
const (
	waterTime = 10 * unit.Minute
	// AirTestTime follows any parting of a train: a freight's engine cuts off to take water, and a helper is cut in or out.
	AirTestTime = 5 * unit.Minute
	// InspectionPace is in feet a second. While a freight takes water a brakeman from each end walks to its middle,
	// feeling the journals, and back along the other side.
	InspectionPace = 4
	// HelperTime is how long it takes to cut a helper in or out.
	HelperTime = 5*unit.Minute + AirTestTime
	// CrewChangeTime is how long a train stands at a division point.
	CrewChangeTime = 20 * unit.Minute
)

// Book returns a scenario's train as the line-up expects it.
func Book(t *territory.Territory, train scenario.Train) *Booking {
	b := &Booking{Train: train, Status: Expected, OnDuty: train.Due - cmp.Or(train.Worked, callTime)}
	planWork(t, b)
	return b
}

// planWork adds to a train's stops the ones that the railroad requires of it: for helpers, crews and water.
func planWork(t *territory.Territory, b *Booking) {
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
			b.stopAt(t, d.From, HelperTime).Helpers += d.Each
		}
		if d.To != b.To {
			top := b.stopAt(t, d.To, HelperTime)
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
			b.stopAt(t, at, CrewChangeTime)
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

func (b *Booking) waterStop(p *territory.Practice) unit.Seconds {
	if b.Class == unit.Passenger || b.Class == unit.Light {
		return waterTime
	}
	return max(waterTime, unit.Seconds(b.Length(p)/InspectionPace)) + AirTestTime
}

// stopAt returns the train's stop at a station, making one if need be, and sees that it is long enough.
func (b *Booking) stopAt(t *territory.Territory, station territory.StationID, dwell unit.Seconds) *field.Stop {
	i := slices.IndexFunc(b.Stops, func(stop field.Stop) bool { return stop.Station == station && (stop.Spur == "" || stop.Helpers < 0) })
	if i < 0 {
		i = b.stopsBefore(t, t.Stations[station].At)
		b.Stops = slices.Insert(b.Stops, i, field.Stop{Station: station})
	}
	b.Stops[i].Dwell = max(b.Stops[i].Dwell, dwell)
	return &b.Stops[i]
}

// stopsBefore counts the stops that a train makes short of a place.
func (b *Booking) stopsBefore(t *territory.Territory, at unit.Feet) int {
	n := 0
	for n < len(b.Stops) && (at-b.Stops[n].Place(t))*b.Direction.Sign() > 0 {
		n++
	}
	return n
}
