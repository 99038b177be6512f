package spur

import (
	"slices"

	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// These are estimates.
const (
	// walkingTime is the brakeman's walk to a hand switch, and throwingTime and closingTime the work there.
	walkingTime, throwingTime, closingTime = unit.Minute / 2, unit.Minute / 4, unit.Minute
	// feetPerSecond is the feet a second at which a train goes over it.
	feetPerSecond = 8
	// giveUpAfter is how long past its time a crew waits on a lock or a dwarf before closing up.
	giveUpAfter = 2 * unit.Minute
)

// visit is a train's dealings with a spur, from its stopping at the points until it has come out and closed up.
type visit struct {
	Train string
	Spur  territory.SpurID
	Stage visitStage
	// Until is when the stage ends, or the crew gives up on it.
	Until unit.Seconds
	// Stay is how long its work takes. Drops is true if only its helpers go in.
	Stay  unit.Seconds
	Drops bool
	// Clear is the train while it is off the line, and Direction the way that it is going.
	Clear     *train.Consist
	Direction unit.Direction
	Departed  bool
	// Told is true from the dispatcher's permission to come out. RingAt is the soonest that the crew will ring again.
	Told   bool
	RingAt unit.Seconds
}

type visitStage int8

// The stages of a visit, in order.
const (
	walkingUp visitStage = iota
	unlockingToEnter
	goingIn
	workingSpur
	readyToLeave
	walkingBack
	unlockingToLeave
	readingDwarf
	comingOut
)

// atTheStand reports whether the crew has the switch to itself.
func (v *visit) atTheStand() bool {
	return v.Stage == unlockingToEnter || v.Stage == goingIn || v.Stage >= walkingBack
}

func (s *Spurs) standFree(id territory.SpurID) bool {
	return !slices.ContainsFunc(s.Visits, func(v *visit) bool { return v.Spur == id && v.atTheStand() })
}

func (s *Spurs) timeOver(length unit.Feet) unit.Seconds {
	return unit.Seconds(length/feetPerSecond) + closingTime
}

// goIn keeps the train on the line, protecting the switch, until that is closed behind it.
func (s *Spurs) goIn(v *visit, t *train.Train) {
	now, spur, rule := s.plant.Now, &s.t.Spurs[v.Spur], &s.t.Practice.Spurs
	switch {
	case v.Stage != goingIn && t.Engineman.WorkUntil == 0:
		s.endVisit(v) // It has been told to back away.
	case v.Stage == walkingUp && now >= v.Until && s.standFree(v.Spur) && !t.Held && !t.Disabled():
		s.plant.OpenSpur(v.Spur, true, v.Direction)
		v.Stage, v.Until = unlockingToEnter, now+rule.In+giveUpAfter
	case v.Stage == unlockingToEnter && s.plant.Spurs[v.Spur].Released:
		s.plant.ThrowSpur(v.Spur)
		if s.phone.CallOf(t.ID) == phone.SpurStuck {
			s.phone.Withdraw(t.ID)
		}
		length := t.Length(s.t.Practice)
		if v.Drops {
			length = s.t.Practice.Engines[t.Engine].Length
		}
		v.Stage, v.Until = goingIn, now+throwingTime+s.timeOver(length)
	case v.Stage == unlockingToEnter && now >= v.Until:
		v.Until = now + telephone.RingAgainAfter
		s.phone.Ring(s.phone.Conductor(t), phone.SpurStuck, "We are standing at %s (MP %s), and cannot get the switch open to go in.", spur.Name, s.t.Milepost(spur.At))
	case v.Stage == goingIn && now >= v.Until && (v.Drops || t.Engineman.WorkUntil == 0):
		if s.endVisit(v); t.Engineman.WorkUntil != 0 {
			t.Engineman.WorkUntil = max(now+1, t.StandingSince+v.Stay)
		}
	case v.Stage == goingIn && now >= v.Until:
		s.plant.CloseSpur(v.Spur)
		inside := t.Consist
		inside.Stops = inside.Stops[1:]
		if tons := t.Stops[0].Tons; tons != 0 {
			inside.Tons = tons
		}
		v.Stage, v.Until, v.Clear, v.Departed = workingSpur, now+v.Stay, &inside, t.Departed
		s.phone.Withdraw(t.ID)
		s.fleet.Remove(t)
		s.log.InClear(v.Train, &s.t.Spurs[v.Spur])
		s.phone.Report(conductor{s, v}.Speaker(), phone.Reply, "We are in the clear at %s, and the switch is closed. We have about %s of work.", spur.Name, telephone.About(v.Stay))
	}
}

func (s *Spurs) comeOut(v *visit) {
	now, spur, rule, c := s.plant.Now, &s.t.Spurs[v.Spur], &s.t.Practice.Spurs, conductor{s, v}
	switch {
	case v.Stage == workingSpur && now >= v.Until:
		v.Stage = readyToLeave
		s.log.ReadyToLeave(v.Train, spur)
	case v.Stage == readyToLeave:
		c.awaitPermission()
	case v.Stage == walkingBack && now >= v.Until:
		s.plant.OpenSpur(v.Spur, false, v.Direction)
		v.Stage, v.Until = unlockingToLeave, now+max(rule.Out, s.t.TimeRelease(spur))+giveUpAfter
	case v.Stage == unlockingToLeave && s.plant.Spurs[v.Spur].Released && !s.trainToward(spur, v.Direction):
		s.plant.ThrowSpur(v.Spur)
		v.Stage, v.Until = readingDwarf, now+throwingTime+giveUpAfter
	case v.Stage == readingDwarf && now >= v.Until-giveUpAfter && s.plant.Dwarf(v.Spur) != "red" && s.pullOut(v):
	case (v.Stage == unlockingToLeave || v.Stage == readingDwarf) && now >= v.Until:
		c.closeUp()
	case v.Stage == comingOut && now >= v.Until:
		s.endVisit(v)
	}
}

// trainToward reports whether a train is on a spur's stretch, or entering it, that is not drawing away in a direction.
// No crew opens a switch in the face of one, whatever the lock may allow.
func (s *Spurs) trainToward(spur *territory.Spur, d unit.Direction) bool {
	ends := s.t.Stretches[spur.Stretch].Ends
	return slices.ContainsFunc(s.fleet.Trains, func(t *train.Train) bool {
		_, rear := t.Ends()
		entering := s.fleet.CircuitUnder(t).Stretch == territory.None && t.Distance(ends[t.Direction.Opposite()]) >= 0 &&
			s.fleet.NextControlled(t, 0) == s.t.Stretches[spur.Stretch].Exits[t.Direction]
		return entering || slices.Contains(s.fleet.StretchesUnder(t), spur.Stretch) && (t.Direction != d || (rear-spur.At)*d.Sign() < 0)
	})
}

// pullOut puts a train back on the line, and reports whether there was room.
func (s *Spurs) pullOut(v *visit) bool {
	spur := &s.t.Spurs[v.Spur]
	t, err := s.fleet.SpotAt(*v.Clear, spur, v.Direction)
	if err != nil || s.trainToward(spur, v.Direction) {
		return false
	}
	unproved := s.plant.Spurs[v.Spur].Timed
	// A time release can free the lock while a route still holds the track the other way. It stays held.
	if s.plant.TrafficLock(spur.Stretch, v.Direction) == "" {
		s.plant.Occupy(spur.Stretch, v.Direction)
	}
	s.plant.Settle()
	s.plant.Unsensed(func() { s.fleet.Add(t, 0) })
	for _, id := range s.fleet.Circuits(t) {
		s.plant.Turn(id, v.Direction, false)
	}
	v.Stage, v.Until, v.Clear = comingOut, s.plant.Now+s.timeOver(t.Length(s.t.Practice)), nil
	if t.Departed, t.Crew.BusyUntil = v.Departed, v.Until; unproved {
		t.Engineman.Run, t.Engineman.Unsignaled = territory.PaceRestricted, true
	}
	s.log.CameOut(t)
	s.faults.Apply()
	s.phone.Report(s.phone.Conductor(t), phone.Reply, "We are coming out of %s, %sward, and will be moving in about %s.", spur.Name, t.Direction, telephone.About(v.Until-s.plant.Now))
	return true
}

// endVisit closes up a switch that the crew has open.
func (s *Spurs) endVisit(v *visit) {
	if v.atTheStand() {
		s.plant.CloseSpur(v.Spur)
	}
	s.Visits = slices.DeleteFunc(s.Visits, func(other *visit) bool { return other == v })
}
