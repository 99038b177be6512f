package compiler

import (
	"cmp"
	"slices"

	"github.com/highball/highball/field/unit"
)

// SpeedZone is a length of line on which the timetable sets lower limits than the territory's.
type SpeedZone struct {
	Ends [2]unit.Feet
	// Passenger and Freight are 0 where the territory's limit applies.
	Passenger, Freight unit.MPH
}

// Limit returns the zone's limit for a class of train, or 0. Locals and light engines keep to the freight limit.
func (z *SpeedZone) Limit(class unit.Class) unit.MPH {
	if class == unit.Passenger {
		return z.Passenger
	}
	return z.Freight
}

func (c *compiler) readSpeedZones() {
	for _, v := range c.root.Get("speed-zones").List() {
		v.Keys("from", "to", "passenger", "freight")
		zone := SpeedZone{
			Ends:      ordered(c.onLine(v.Need("from")), c.onLine(v.Need("to"))),
			Passenger: speed(v.Get("passenger")), Freight: speed(v.Get("freight")),
		}
		switch {
		case !v.Get("passenger").Given() && !v.Get("freight").Given():
			v.Fail("the speed zone has no limit; give it a passenger or a freight speed, or both")
		case c.PassengerLimit == 0 || c.FreightLimit == 0: // That is a problem already.
		case zone.Passenger > c.PassengerLimit || zone.Freight > c.FreightLimit:
			v.Fail("a speed zone can only lower the limits of %d mph for passenger trains and %d for freights; raise those",
				c.PassengerLimit, c.FreightLimit)
		}
		c.SpeedZones = append(c.SpeedZones, zone)
	}
	slices.SortStableFunc(c.SpeedZones, func(a, b SpeedZone) int { return cmp.Compare(a.Ends[unit.West], b.Ends[unit.West]) })
}
