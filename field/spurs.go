package field

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// These are estimates.
const (
	// toTheStand is the brakeman's walk to a hand switch, and toThrow and toCloseUp his work there.
	toTheStand, toThrow, toCloseUp = unit.Minute / 2, unit.Minute / 4, unit.Minute
	// spurPace is the feet a second at which a train goes over it.
	spurPace = 8
	// tryFor is how long past its time a crew waits on a lock or a dwarf before closing up.
	tryFor = 2 * unit.Minute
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
	// Told is true from the dispatcher's word to come out. RingAt is the soonest that the crew will ring again.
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

func (f *Field) visitOf(id string) *visit {
	for _, v := range f.state.Visits {
		if strings.EqualFold(v.Train, id) {
			return v
		}
	}
	return nil
}

// GiveSpurWork has a train on the line go into a spur that lies ahead of it, and work there for a time.
func (f *Field) GiveSpurWork(id string, at territory.SpurID, stay unit.Seconds) error {
	t, err := f.train(id)
	if err != nil {
		return err
	}
	spur, label := &f.t.Spurs[at], unit.TrainLabel(t.ID)
	i := slices.IndexFunc(t.Stops, func(s train.Stop) bool { return t.Distance(s.Place(f.t)) >= t.Distance(spur.At) })
	switch {
	case t.Length(f.t.Practice) > spur.Room:
		return fmt.Errorf("%s is %d ft long, and %s holds %d", label, t.Length(f.t.Practice), spur.Name, spur.Room)
	case t.Backing || t.Distance(spur.At) < 0 || !t.CanStop(spur.At):
		return fmt.Errorf("%s is past %s, or too near it to stop", label, spur.Name)
	case i >= 0 && t.Stops[i].Spur == spur.Name:
		return fmt.Errorf("%s has work at %s already", label, spur.Name)
	case i == 0 && t.Engineman.WorkUntil != 0:
		return fmt.Errorf("%s is at work; wait until it is done", label)
	case i < 0 && len(t.Stops) > 0 && t.Stops[len(t.Stops)-1].Final:
		return fmt.Errorf("the run of %s ends short of %s", label, spur.Name)
	case i < 0:
		i = len(t.Stops)
	}
	t.Stops = slices.Insert(slices.Clone(t.Stops), i, train.Stop{Station: spur.Station, Spur: spur.Name, Dwell: stay})
	f.fleet.Refit(t)
	return nil
}

// SetOut puts a train in the clear on a spur. After a time it will ask to come out.
func (f *Field) SetOut(c Consist, at territory.SpurID, d unit.Direction, stay unit.Seconds) {
	made := ownCopy(c)
	v := &visit{Train: c.ID, Spur: at, Stage: workingSpur, Until: f.plant.Now + stay, Clear: &made, Direction: d}
	f.state.Visits = append(f.state.Visits, v)
	f.emitVisit(v, EventTrain, TrainEntered)
	f.emitClear(v)
}

// findVisits begins a visit for each train that has stopped at its spur. One that has gone by on another track, or
// could not stop, leaves the work undone.
func (f *Field) findVisits() {
	for _, t := range f.fleet.Trains {
		if len(t.Stops) == 0 || t.Stops[0].Spur == "" || t.Backing || f.visitOf(t.ID) != nil {
			continue
		}
		stop := t.Stops[0]
		id, _ := f.t.FindSpur(stop.Spur) // A stop names only the territory's own.
		switch {
		case t.Engineman.WorkUntil == train.UntilTold:
			v := &visit{Train: t.ID, Spur: id, Until: f.plant.Now + toTheStand, Stay: stop.Dwell, Drops: stop.Helpers < 0, Direction: t.Direction}
			v.Stay = max(v.Stay, stop.Leave-f.plant.Now)
			f.state.Visits = append(f.state.Visits, v)
		case t.Engineman.WorkUntil == 0 && t.Distance(f.t.Spurs[id].At) < -train.LongestWalk:
			f.giveUpWork(t, "We have gone by %s on another track, so the work there is not done.")
		}
	}
}

func (f *Field) giveUpWork(t *train.Train, words string) {
	name := t.Stops[0].Spur
	t.Stops, t.Engineman.WorkUntil = t.Stops[1:], 0
	f.fleet.Refit(t)
	f.log.addTrain(t, EventMissed, name)
	f.phone.Report(f.phone.Conductor(t), phone.Reply, words, name)
}

// workSpurs is one second of every crew's work at a spur.
func (f *Field) workSpurs() {
	for i := 0; i < len(f.state.Visits); i++ {
		v := f.state.Visits[i]
		f.plant.WorkLock(v.Spur)
		if v.Stage < workingSpur {
			f.goIn(v, f.fleet.Find(v.Train))
		} else {
			f.comeOut(v)
		}
		if !slices.Contains(f.state.Visits, v) {
			i--
		}
	}
}

func (f *Field) standFree(id territory.SpurID) bool {
	return !slices.ContainsFunc(f.state.Visits, func(v *visit) bool { return v.Spur == id && v.atTheStand() })
}

func (f *Field) timeOver(length unit.Feet) unit.Seconds {
	return unit.Seconds(length/spurPace) + toCloseUp
}

// goIn keeps the train on the line, protecting the switch, until that is closed behind it.
func (f *Field) goIn(v *visit, t *train.Train) {
	now, spur, rule := f.plant.Now, &f.t.Spurs[v.Spur], &f.t.Practice.Spurs
	switch {
	case v.Stage != goingIn && t.Engineman.WorkUntil == 0:
		f.endVisit(v) // It has been told to back away.
	case v.Stage == walkingUp && now >= v.Until && f.standFree(v.Spur) && !t.Held && !t.Disabled():
		f.plant.OpenSpur(v.Spur, true, v.Direction)
		v.Stage, v.Until = unlockingToEnter, now+rule.In+tryFor
	case v.Stage == unlockingToEnter && f.plant.Spurs[v.Spur].Released:
		f.plant.ThrowSpur(v.Spur)
		if f.phone.CallOf(t.ID) == phone.SpurStuck {
			f.phone.Withdraw(t.ID)
		}
		length := t.Length(f.t.Practice)
		if v.Drops {
			length = f.t.Practice.Engines[t.Engine].Length
		}
		v.Stage, v.Until = goingIn, now+toThrow+f.timeOver(length)
	case v.Stage == unlockingToEnter && now >= v.Until:
		v.Until = now + telephone.RingAgainAfter
		f.phone.Ring(f.phone.Conductor(t), phone.SpurStuck, "We are standing at %s (MP %s), and cannot get the switch open to go in.", spur.Name, f.t.Milepost(spur.At))
	case v.Stage == goingIn && now >= v.Until && (v.Drops || t.Engineman.WorkUntil == 0):
		if f.endVisit(v); t.Engineman.WorkUntil != 0 {
			t.Engineman.WorkUntil = max(now+1, t.StandingSince+v.Stay)
		}
	case v.Stage == goingIn && now >= v.Until:
		f.plant.CloseSpur(v.Spur)
		inside := t.Consist
		inside.Stops = inside.Stops[1:]
		if tons := t.Stops[0].Tons; tons != 0 {
			inside.Tons = tons
		}
		v.Stage, v.Until, v.Clear, v.Departed = workingSpur, now+v.Stay, &inside, t.Departed
		f.phone.Withdraw(t.ID)
		f.fleet.Remove(t)
		f.emitClear(v)
		f.phone.Report(conductor{f, v}.Speaker(), phone.Reply, "We are in the clear at %s, and the switch is closed. We have about %s of work.", spur.Name, telephone.About(v.Stay))
	}
}

func (f *Field) comeOut(v *visit) {
	now, spur, rule, c := f.plant.Now, &f.t.Spurs[v.Spur], &f.t.Practice.Spurs, conductor{f, v}
	switch {
	case v.Stage == workingSpur && now >= v.Until:
		v.Stage = readyToLeave
		f.emitVisit(v, EventTrain, TrainReady)
		f.emitVisit(v, EventStanding, StandingTold)
	case v.Stage == readyToLeave:
		c.awaitWord()
	case v.Stage == walkingBack && now >= v.Until:
		f.plant.OpenSpur(v.Spur, false, v.Direction)
		v.Stage, v.Until = unlockingToLeave, now+max(rule.Out, f.t.TimeRelease(spur))+tryFor
	case v.Stage == unlockingToLeave && f.plant.Spurs[v.Spur].Released && !f.trainToward(spur, v.Direction):
		f.plant.ThrowSpur(v.Spur)
		v.Stage, v.Until = readingDwarf, now+toThrow+tryFor
	case v.Stage == readingDwarf && now >= v.Until-tryFor && f.plant.Dwarf(v.Spur) != "red" && f.pullOut(v):
	case (v.Stage == unlockingToLeave || v.Stage == readingDwarf) && now >= v.Until:
		c.closeUp()
	case v.Stage == comingOut && now >= v.Until:
		f.endVisit(v)
	}
}

// trainToward reports whether a train is on a spur's stretch, or entering it, that is not drawing away in a direction.
// No crew opens a switch in the face of one, whatever the lock may allow.
func (f *Field) trainToward(spur *territory.Spur, d unit.Direction) bool {
	ends := f.t.Stretches[spur.Stretch].Ends
	return slices.ContainsFunc(f.fleet.Trains, func(t *train.Train) bool {
		_, rear := t.Ends()
		entering := f.fleet.CircuitUnder(t).Stretch == territory.None && t.Distance(ends[t.Direction.Opposite()]) >= 0 &&
			f.fleet.NextControlled(t, 0) == f.t.Stretches[spur.Stretch].Exits[t.Direction]
		return entering || slices.Contains(f.fleet.StretchesUnder(t), spur.Stretch) && (t.Direction != d || (rear-spur.At)*d.Sign() < 0)
	})
}

// pullOut puts a train back on the line, and reports whether there was room.
func (f *Field) pullOut(v *visit) bool {
	spur := &f.t.Spurs[v.Spur]
	t, err := f.fleet.SpotAt(*v.Clear, spur, v.Direction)
	if err != nil || f.trainToward(spur, v.Direction) {
		return false
	}
	unproved := f.plant.Spurs[v.Spur].Timed
	// A time release can free the lock while a route still holds the track the other way. It stays held.
	if f.plant.TrafficLock(spur.Stretch, v.Direction) == "" {
		f.plant.Occupy(spur.Stretch, v.Direction)
	}
	f.plant.Settle()
	f.plant.Unsensed(func() { f.fleet.Add(t, 0) })
	for _, id := range f.fleet.Circuits(t) {
		f.plant.Turn(id, v.Direction, false)
	}
	v.Stage, v.Until, v.Clear = comingOut, f.plant.Now+f.timeOver(t.Length(f.t.Practice)), nil
	if t.Departed, t.Crew.BusyUntil = v.Departed, v.Until; unproved {
		t.Engineman.Run, t.Engineman.Unsignaled = territory.PaceRestricted, true
	}
	f.log.addTrain(t, EventTrain, TrainCameOut)
	f.faults.Apply()
	f.phone.Report(f.phone.Conductor(t), phone.Reply, "We are coming out of %s, %sward, and will be moving in about %s.", spur.Name, t.Direction, telephone.About(v.Until-f.plant.Now))
	return true
}

// endVisit closes up a switch that the crew has open.
func (f *Field) endVisit(v *visit) {
	if v.atTheStand() {
		f.plant.CloseSpur(v.Spur)
	}
	f.state.Visits = slices.DeleteFunc(f.state.Visits, func(other *visit) bool { return other == v })
}
