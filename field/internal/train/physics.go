package train

import (
	"github.com/highball/highball/field/haul"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const (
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
	haul.Rating

	length Micro
	// buildUp is the seconds that a full application takes.
	buildUp Micro
}

// newBody rates a train whose own engine gives some percent of its power.
func newBody(t *territory.Territory, c *Consist, percent int64) body {
	length := c.Length(t.Practice)
	return body{haul.Rate(t, c.Load(), percent), feet(length), brakeFill + Micro(length/brakeWave)}
}

// coasting returns the train's acceleration with no steam and no brake, and pull the most that steam can add.
func (t *Train) coasting() (coast, pull Micro) {
	resistance, most := t.body.Forces(int64(t.Speed))
	return -t.Grade - Micro(resistance), Micro(most)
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
	return Micro(haul.Climb(f.t, t.Direction, t.place(head), t.place(head-t.body.length)))
}

// CanStart reports whether the engines could move the train from a stand where it is.
func (t *Train) CanStart() bool {
	coast, pull := t.coasting()
	return coast+pull > 0
}
