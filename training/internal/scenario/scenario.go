package scenario

import (
	"slices"
	"time"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Heading is what a scenario says of itself.
type Heading struct {
	ID, Name, About string
	Territory       *territory.Territory
	// Start is the railroad's time when a shift begins.
	Start time.Time
	// Focus is the station that the machine opens on, or None.
	Focus territory.StationID
	Pass  Pass
}

// NewHeading returns the heading of an empty railroad, whose values a file has unless it gives others.
func NewHeading(t *territory.Territory) Heading {
	return Heading{
		Name: t.Name, Territory: t, Start: time.Date(1947, time.March, 3, 8, 0, 0, 0, time.UTC), Focus: territory.None,
		Pass: Pass{usualPassMark, usualPassAfter},
	}
}

// Pass is what a scenario asks of a trainee.
type Pass struct {
	// Mark is the least score that passes, out of 100.
	Mark int
	// After is how long the shift must last, unless every train arrives sooner.
	After unit.Seconds
}

const (
	usualPassMark  = 70
	usualPassAfter = unit.Hour
)

// Plan is what happens in a scenario. It is never changed once it has been read.
type Plan struct {
	// Trains are in the file's order.
	Trains []Train
	// Script holds the instructor's commands that are given as the shift begins.
	Script []string
	// StartsPerBreak is how many starts of a freight there are to each break-in-two, or 0 if chance breaks none.
	StartsPerBreak int

	traffic []flow
	// lots are commands of which the seed draws one.
	lots []lot
}

// HasTraffic reports whether the plan has flows of trains.
func (p *Plan) HasTraffic() bool { return len(p.traffic) > 0 }

// HasTrains reports whether the plan has any train or flow.
func (p *Plan) HasTrains() bool { return len(p.Trains) > 0 || p.HasTraffic() }

// TrainCount returns the least and the most trains that a day has.
func (p *Plan) TrainCount() (least, most int) {
	least, most = len(p.Trains), len(p.Trains)
	for _, f := range p.traffic {
		least, most = least+f.perDay[0], most+f.perDay[1]
	}
	return least, most
}

// Samples lists the trains, and then the biggest train of each flow, which has no ID.
func (p *Plan) Samples() []Train {
	trains := slices.Clone(p.Trains)
	for _, f := range p.traffic {
		f.pattern.Cars, f.pattern.Tons = f.cars[1], unit.Tons(f.tons[1])
		trains = append(trains, f.pattern)
	}
	return trains
}

// Unscripted returns the plan with no script and no lots.
func (p *Plan) Unscripted() Plan {
	return Plan{Trains: p.Trains, StartsPerBreak: p.StartsPerBreak, traffic: p.traffic}
}
