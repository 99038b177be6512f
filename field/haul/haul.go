// Package haul says what an engine can do with a train. It is the arithmetic behind a tonnage rating and a table of
// running times, which the office knows as well as the engineman does.
//
// Speeds and accelerations are in millionths of a foot, and in seconds.
package haul

import (
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Foot and MPH are those measures in the package's units.
const (
	Foot = 1_000_000
	MPH  = 1_466_667
)

// MostCuts is the most pieces in which a crew will take a stalled train up a hill.
const MostCuts = 10

const (
	// perPoundTon is the acceleration that a pound gives a ton: g over 2,000, less 5% for spinning up the wheels.
	perPoundTon = 15321
	// perGrade is the retardation of a grade of a thousand parts per million.
	perGrade = 2000 * perPoundTon / 1000
	// startingPounds is the extra resistance of a ton of cars at a crawl. Plain bearings take 15 to 25 lb to start,
	// but slack lets an engine start them one at a time.
	startingPounds = 2
	crawl          = 2 * MPH
	// briskest is as hard as an engineman will accelerate a light train.
	briskest = Foot
	// passengerCarFeet is the length of a heavyweight coach.
	passengerCarFeet unit.Feet = 85
)

// Train is what is to be hauled, and by what.
type Train struct {
	Class unit.Class
	// Engine indexes the practice's engines. Each of the Helpers is taken to be as strong, and to add no length.
	Engine, Helpers int
	Cars            int
	// Tons is the weight behind the tender.
	Tons unit.Tons
}

// Length returns the train's length, engine included.
func (t Train) Length(p *territory.Practice) unit.Feet {
	car := p.CarLength
	if t.Class == unit.Passenger {
		car = passengerCarFeet
	}
	return p.Engines[t.Engine].Length + unit.Feet(t.Cars)*car
}

// Rating is what follows from a Train.
type Rating struct {
	Top unit.MPH
	// Gentle is the braking that an engineman plans on, and Service the most short of emergency.
	Gentle, Service int64

	// cars and engine are their Davis resistances.
	cars, engine drag
	// effort is the greatest pull, and power that pull times speed in tenths of a mile an hour.
	effort, power, starting int64
}

// drag is a resistance as a retardation of the whole train: a + b v + c v², with v in tenths of a mile an hour.
// The terms are scaled by 2^16.
type drag struct{ a, b, c int64 }

func (d drag) at(tenths int64) int64 { return (d.a + (d.b+d.c*tenths)*tenths) >> 16 }

// davis returns the resistance of some vehicles by Davis's formula: in pounds a ton, 1.3 + 29/w + bV + cAV²/wn.
// flange is b in thousandths, and air is cA for one vehicle in ten-thousandths.
func davis(tons, axles, vehicles, flange, air, trainTons int64) drag {
	const scale = perPoundTon << 16
	return drag{
		a: (13*tons + 290*axles) * scale / (10 * trainTons),
		b: flange * tons * scale / (1000 * 10 * trainTons),
		c: air * vehicles * scale / (10000 * 100 * trainTons),
	}
}

// Rate works out a train's rating, with its own engine giving some percent of its power.
func Rate(t *territory.Territory, train Train, percent int64) Rating {
	engine, engines := &t.Practice.Engines[train.Engine], int64(1+train.Helpers)
	tons, cars := int64(train.Tons), int64(train.Cars)
	total := tons + engines*int64(engine.Tons)
	percent += 100 * int64(train.Helpers)
	r := Rating{
		Top: min(engine.Top, t.FreightLimit), Gentle: Foot / 2, Service: Foot,
		cars:     davis(tons, 4*cars, cars, 45, 440, total),
		engine:   davis(engines*int64(engine.Tons), engines*int64(engine.Axles), 1, 30, 2880, total),
		effort:   int64(engine.Effort) * perPoundTon / total * percent / 100,
		power:    int64(engine.Horsepower) * 3750 * perPoundTon / total * percent / 100,
		starting: startingPounds * tons * perPoundTon / total,
	}
	if train.Class == unit.Passenger {
		r.Top, r.cars = min(engine.Top, t.PassengerLimit), davis(tons, 6*cars, cars, 30, 408, total)
	}
	if train.Class == unit.Passenger || train.Class == unit.Light {
		r.Gentle, r.Service = Foot, 2*Foot
	}
	return r
}

// Forces returns how much the train is held back at a speed on level track, and the most that steam can add.
func (r *Rating) Forces(speed int64) (resistance, pull int64) {
	tenths := speed / (MPH / 10)
	own := r.engine.at(tenths)
	if resistance = own + r.cars.at(tenths); speed < crawl {
		resistance += r.starting
	}
	// Horsepower is measured at the drawbar, after the engine has moved itself.
	if pull = r.effort; r.power < (pull-own)*tenths {
		pull = r.power/tenths + own
	}
	return resistance, pull
}

// Accelerates returns the most that an engineman would get out of the train at a speed, against a [Climb].
func (r *Rating) Accelerates(speed, climb int64) int64 {
	resistance, pull := r.Forces(speed)
	return min(pull-resistance-climb, briskest)
}

// Climb returns the retardation of the grade and the curves under a train.
func Climb(t *territory.Territory, d unit.Direction, head, rear unit.Feet) int64 {
	return int64(t.Grade(d, head, rear)) * perGrade / 1000
}

// Cruise returns the speed that an engineman holds for a limit: just under it.
func Cruise(limit unit.MPH) int64 { return int64(limit)*MPH - MPH/2 }

// Drift returns the speed at which an engineman drifts through a long siding, hoping for a running meet, and how far
// in he is down to it. He aims a little above the least, since the brakes are slow to release.
func Drift(p *territory.Practice, siding, train unit.Feet) (speed int64, from unit.Feet) {
	return Cruise(p.Drift + 2), train + min((siding-train)/4, 1500)
}
