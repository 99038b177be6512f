package spur

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// conductor is the conductor of a train that is in the clear on a spur, on the telephone there.
type conductor struct {
	s *Spurs
	v *visit
}

// Party returns the conductor of a train that is at a spur, or nil.
func (s *Spurs) Party(name string) telephone.Party {
	if v := s.visitOf(name); v != nil {
		return conductor{s, v}
	}
	return nil
}

func (c conductor) spur() *territory.Spur { return &c.s.t.Spurs[c.v.Spur] }

func (c conductor) Speaker() phone.Message {
	return phone.Message{
		Party: c.v.Train, Who: "Conductor, " + unit.TrainLabel(c.v.Train), Station: c.spur().Station,
		Track: territory.None, Place: c.spur().At, Direction: c.v.Direction, Signal: territory.None,
	}
}

func (c conductor) Hear(o phone.Order) (string, phone.Order, error) {
	s, v, name := c.s, c.v, c.spur().Name
	var none phone.Order
	switch {
	case o.Kind == phone.Ask && v.Stage == workingSpur:
		return fmt.Sprintf("We are in the clear at %s, with about %s of work left.", name, telephone.About(v.Until-s.plant.Now)), none, nil
	case o.Kind == phone.Ask:
		return fmt.Sprintf("We are in the clear at %s, ready to come out %sward.", name, v.Direction), none, nil
	case o.Kind == phone.Go && v.Stage == workingSpur:
		return "", none, fmt.Errorf("%s has about %s of work left at %s, and will ring when it is ready", unit.TrainLabel(v.Train), telephone.About(v.Until-s.plant.Now), name)
	case o.Kind == phone.Go:
		v.Told = true
		return "We will come out as soon as the switch lets us.", none, nil
	case o.Kind == phone.Wait:
		if v.atTheStand() {
			s.plant.CloseSpur(v.Spur)
			v.Stage = readyToLeave
		}
		if v.Told = false; v.Stage == readyToLeave {
			v.RingAt = s.plant.Now + telephone.RingAgainAfter
		}
		return "We will stay in the clear.", none, nil
	case o.Kind == phone.OK:
		if v.Stage == readyToLeave {
			v.RingAt = s.plant.Now + telephone.RingAgainAfter
		}
		return "", none, nil
	}
	return "", none, fmt.Errorf("%s is in the clear at %s; tell it to go, or to wait", unit.TrainLabel(v.Train), name)
}

func (conductor) Act(phone.Order) string { return "" }

// awaitPermission rings until the dispatcher lets the train out, by telephone or by lighting a letter. A letter is for the
// engine that has waited longest.
func (c conductor) awaitPermission() {
	s, v := c.s, c.v
	letter := s.plant.Letter(v.Spur)
	if i := slices.IndexFunc(s.Visits, func(o *visit) bool { return o.Spur == v.Spur && o.Stage == readyToLeave }); s.Visits[i] != v {
		letter = unit.Neither
	}
	switch {
	case (v.Told || letter != unit.Neither && s.plant.Now >= v.Until) && s.standFree(v.Spur):
		if !v.Told && letter != v.Direction {
			v.Direction, v.Clear.Stops = letter, nil
		}
		v.Stage, v.Until, v.Told = walkingBack, s.plant.Now+walkingTime, false
		s.phone.Withdraw(v.Train)
	case !v.Told && s.plant.Now >= v.RingAt && s.phone.CallOf(v.Train) == "":
		s.phone.Ring(c.Speaker(), phone.ComeOut, "We are ready to come out of %s on to %s, %sward. May we?",
			c.spur().Name, s.t.Stretches[c.spur().Stretch].Label, v.Direction)
	}
}

// closeUp gives up on coming out. A letter that stays lit is not tried again at once.
func (c conductor) closeUp() {
	s, v := c.s, c.v
	why := "the switch would not open"
	if s.plant.Dwarf(v.Spur) == "red" && v.Stage == readingDwarf {
		why = "the dwarf stayed red"
	} else if s.plant.Spurs[v.Spur].Released {
		why = "there is a train coming"
	}
	s.plant.CloseSpur(v.Spur)
	v.Stage, v.Until = readyToLeave, s.plant.Now+telephone.Patience
	s.phone.Ring(c.Speaker(), phone.KeptIn, "We had %s at %s, but %s. We have closed up, and are still in the clear. May we try again?",
		s.t.Practice.Spurs.Opener, c.spur().Name, why)
}
