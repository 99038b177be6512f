package train

import (
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const (
	// perPoundTon is the acceleration that a pound gives a ton: g over 2,000, less 5% for spinning up the wheels.
	perPoundTon = 15321
	// perGrade is the retardation of a grade of one part per million.
	perGrade = 2000 * perPoundTon / 1000
	// startingPounds is the extra resistance of a ton of cars at a crawl. Plain bearings take 15 to 25 lb to start,
	// but slack lets an engine start them one at a time.
	startingPounds = 2
	crawl          = 2 * mph
	// briskest is as hard as an engineman will accelerate a light train.
	briskest = foot
	// An application runs down the train at about brakeWave feet a second, and a car's cylinder takes brakeFill to fill.
	brakeWave unit.Feet = 500
	brakeFill Micro     = 5
	// gradeEvery is how far a train runs before its mean grade is looked up again.
	gradeEvery = 128 * foot
)

// body is what follows from a train's consist.
type body struct {
	length Micro
	top    unit.MPH
	// cars and engine are their Davis resistances.
	cars, engine drag
	// effort is the engine's greatest pull, and power that pull times speed in tenths of a mile an hour.
	effort, power Micro
	starting      Micro
	// gentle is the braking that an engineman plans on, and service the most short of emergency.
	gentle, service Micro
	// buildUp is the seconds that a full application takes.
	buildUp Micro
}

// drag is a resistance as a retardation of the whole train: a + b v + c v², with v in tenths of a mile an hour.
// The terms are scaled by 2^16.
type drag struct{ a, b, c Micro }

func (d drag) at(tenths Micro) Micro { return (d.a + (d.b+d.c*tenths)*tenths) >> 16 }

// davis returns the resistance of some vehicles by Davis's formula: in pounds a ton, 1.3 + 29/w + bV + cAV²/wn.
// flange is b in thousandths, and air is cA for one vehicle in ten-thousandths.
func davis(tons, axles, vehicles, flange, air, trainTons Micro) drag {
	const scale = perPoundTon << 16
	return drag{
		a: (13*tons + 290*axles) * scale / (10 * trainTons),
		b: flange * tons * scale / (1000 * 10 * trainTons),
		c: air * vehicles * scale / (10000 * 100 * trainTons),
	}
}

func newBody(t *territory.Territory, c *Consist) body {
	engine, length := &t.Practice.Engines[c.Engine], c.Length(t.Practice)
	tons, cars := Micro(c.Tons), Micro(c.Cars)
	engines := Micro(1 + c.Helpers)
	total := tons + engines*Micro(engine.Tons)
	b := body{
		length:   feet(length),
		top:      min(engine.Top, t.FreightLimit),
		cars:     davis(tons, 4*cars, cars, 45, 440, total),
		engine:   davis(engines*Micro(engine.Tons), engines*Micro(engine.Axles), 1, 30, 2880, total),
		effort:   Micro(engine.Effort) * perPoundTon / total,
		power:    Micro(engine.Horsepower) * 3750 * perPoundTon / total,
		starting: startingPounds * tons * perPoundTon / total,
		gentle:   foot / 2,
		service:  foot,
		buildUp:  brakeFill + Micro(length/brakeWave),
	}
	if c.Class == unit.Passenger {
		b.top, b.cars = min(engine.Top, t.PassengerLimit), davis(tons, 6*cars, cars, 30, 408, total)
	}
	if c.Class == unit.Passenger || c.Class == unit.Light {
		b.gentle, b.service = foot, 2*foot
	}
	return b
}

// coasting returns the train's acceleration with no steam and no brake, and pull the most that steam can add.
func (t *Train) coasting() (coast, pull Micro) {
	b, tenths := &t.body, t.Speed/(mph/10)
	own := b.engine.at(tenths)
	coast = -(t.Grade + own + b.cars.at(tenths))
	if t.Speed < crawl {
		coast -= b.starting
	}
	// Horsepower is measured at the drawbar, after the engine has moved itself.
	if pull = b.effort; b.power < (pull-own)*tenths {
		pull = b.power/tenths + own
	}
	return coast, pull
}

// run works throttle and brake for one second, to come as near as they can to the acceleration that is wanted.
func (t *Train) run(want Micro) {
	coast, pull := t.coasting()
	service := t.Plan.Service
	hand := max(0, coast-want)
	if t.Speed == 0 && want <= 0 {
		t.Brake = min(service, t.Brake+service/t.body.buildUp)
		return
	}
	if hand != t.Brake {
		rate := service / t.body.buildUp
		if hand > service {
			// An emergency application is half as strong again, and runs down the train about twice as fast.
			hand, rate = min(hand, service*3/2), 3*rate
		}
		t.Brake = min(max(hand, t.Brake-rate/2), t.Brake+rate)
	}
	acceleration := coast - t.Brake
	acceleration += min(max(0, want-acceleration), pull)
	speed := max(0, t.Speed+acceleration)
	t.Head += (t.Speed + speed) / 2
	t.Stalled = speed == 0 && want > 0 && coast+pull <= 0
	t.Speed = speed
}

// gradeAt returns the pull of the grade against the train if its head were at a place.
func (f *Fleet) gradeAt(t *Train, head Micro) Micro {
	return Micro(f.t.Grade(t.Direction, t.place(head), t.place(head-t.body.length))) * perGrade / 1000
}

// CanStart reports whether the engines could move the train from a stand where it is.
func (t *Train) CanStart() bool {
	coast, pull := t.coasting()
	return coast+pull > 0
}
