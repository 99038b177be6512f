package field

import (
	"errors"
	"fmt"
	"slices"

	"github.com/highball/highball/field/haul"
	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// crew is a train's conductor, on the telephone.
type crew struct {
	f *Field
	t *train.Train
}

func (c crew) label() string { return unit.TrainLabel(c.t.ID) }

func (c crew) Hear(o phone.Order) (string, phone.Order, error) {
	var none phone.Order
	switch o.Kind {
	case phone.Pass, phone.Throw, phone.Back:
		if err := c.canDo(o); err != nil {
			return "", none, err
		}
		heard := c.mishear(o)
		return c.repeat(heard), heard, nil
	case phone.Ask:
		return c.position()
	case phone.Wait:
		return c.wait(), none, nil
	case phone.Go:
		return c.goOn(), none, nil
	case phone.OK:
		c.t.Crew.RingAt = c.f.plant.Now + telephone.RingAgainAfter
		return "", none, nil
	case phone.Restore, phone.Ahead, phone.Double:
		if err := c.canDo(o); err != nil {
			return "", none, err
		}
		return c.Act(o), none, nil
	default:
		return "", none, errors.New("that is for a foreman or an operator, not a train")
	}
}

// canDo gives the crew's reason that an order makes no sense where they are.
func (c crew) canDo(o phone.Order) error {
	f, t := c.f, c.t
	if o.Kind == phone.Pass {
		switch next := f.fleet.NextControlled(t, 0); {
		case o.Signal == next || o.Signal == t.Engineman.Signal:
			return nil
		case next == territory.None:
			return fmt.Errorf("%s has no signal ahead of it", c.label())
		default:
			return fmt.Errorf("the next controlled signal for %s is %s, not %s", c.label(), f.t.Signals[next].Name, f.t.Signals[o.Signal].Name)
		}
	}
	switch {
	case t.Speed > 0:
		return fmt.Errorf("%s is moving; have it stop first", c.label())
	case f.plant.Now < t.Crew.BusyUntil:
		return fmt.Errorf("the crew of %s is on the ground, for about %s more", c.label(), telephone.About(t.Crew.BusyUntil-f.plant.Now))
	case o.Kind == phone.Back && t.Backing:
		return fmt.Errorf("%s is backing already", c.label())
	case o.Kind == phone.Ahead && !t.Backing:
		return fmt.Errorf("%s is not backing", c.label())
	case o.Kind == phone.Double && (!t.Stalled || 2+t.MoreCuts >= haul.MostCuts):
		return fmt.Errorf("%s has not stalled, or is in as many cuts as it can be; a helper is the other way", c.label())
	case o.Kind == phone.Throw || o.Kind == phone.Restore:
		return c.canReach(o)
	}
	return nil
}

func (c crew) canReach(o phone.Order) error {
	cp := &c.f.t.ControlPoints[o.ControlPoint]
	head, rear := c.t.Ends()
	switch {
	case cp.Switch == territory.None:
		return fmt.Errorf("%s has no switch", cp.Name)
	case !cp.DualControl:
		return fmt.Errorf("switch %s has no dual control, so it cannot be thrown by hand", cp.SwitchNumber())
	case cp.At < min(head, rear)-train.LongestWalk || cp.At > max(head, rear)+train.LongestWalk:
		return fmt.Errorf("%s is %s, too far from switch %s", c.label(), c.f.fleet.Whereabouts(c.t), cp.SwitchNumber())
	case o.Kind == phone.Throw && c.f.fleet.Straddled(cp.Switch):
		return fmt.Errorf("a train is standing on the points of switch %s", cp.SwitchNumber())
	}
	return nil
}

// mishear spends a crew's failure on the first authority that can be got wrong.
func (c crew) mishear(o phone.Order) phone.Order {
	heard := o
	switch {
	case c.t.Ailment&train.Mishears == 0:
	case o.Kind == phone.Throw:
		heard.Position = 1 - o.Position
	case o.Kind == phone.Pass:
		heard.Second = c.f.fleet.NextControlled(c.t, 1)
	}
	if heard != o {
		c.f.faults.MendTrain(failure.Mishear, c.t.ID)
	}
	return heard
}

func (c crew) repeat(o phone.Order) string {
	t := c.f.t
	switch {
	case c.f.handThrown(o):
		cp := &t.ControlPoints[o.ControlPoint]
		return fmt.Sprintf("%s may line switch %d at %s %s. Is that correct?", c.label(), cp.SwitchLever, cp.Label, o.Position)
	case o.Kind == phone.Throw:
		cp := &t.ControlPoints[o.ControlPoint]
		return fmt.Sprintf("%s may put switch %s at %s on hand, and line it %s. Is that correct?", c.label(), cp.SwitchNumber(), cp.Label, o.Position)
	case o.Kind == phone.Back:
		return fmt.Sprintf("%s may back %sward at restricted speed, as far as signals allow. Is that correct?", c.label(), c.t.Direction.Opposite())
	case o.Second != territory.None:
		return fmt.Sprintf("%s may pass signals %s and %s at Stop, at restricted speed. Is that correct?", c.label(), t.Signals[o.Signal].Name, t.Signals[o.Second].Name)
	}
	return fmt.Sprintf("%s may pass signal %s at Stop, at restricted speed to the next signal. Is that correct?", c.label(), t.Signals[o.Signal].Name)
}

func (c crew) Act(o phone.Order) string {
	f, t := c.f, c.t
	if err := c.canDo(o); err != nil {
		return "We cannot do that now: " + err.Error() + "."
	}
	t.Crew.RingAt = f.plant.Now + telephone.Patience
	switch o.Kind {
	case phone.Pass:
		t.Crew.Waiting, t.Engineman.Overran, t.Engineman.Authority = false, false, []territory.SignalID{o.Signal}
		if o.Second != territory.None {
			t.Engineman.Authority = append(t.Engineman.Authority, o.Second)
		}
		f.state.Passings = append(f.state.Passings, passing{Train: t.ID, Signal: o.Signal})
		f.fleet.Refit(t)
		return "Understood. We will call when we are by."
	case phone.Throw:
		if f.handThrown(o) {
			c.beginErrand(o, f.switches.ThrowingTime(f.t.ControlPoints[o.ControlPoint].Switch))
		} else {
			c.beginErrand(o, throwingTime)
			f.takeOnHand(t, f.t.ControlPoints[o.ControlPoint].Switch)
		}
		return "Understood. The brakeman is on his way to the switch."
	case phone.Restore:
		c.beginErrand(o, restoringTime)
		if f.handThrown(o) {
			return "The brakeman will see that it is closed."
		}
		return "The brakeman will see that it is on power."
	case phone.Double:
		c.beginErrand(o, doublingTime)
		if c.t.Doubling {
			return "We will make one more cut of her. That will take about " + telephone.About(doublingTime) + "."
		}
		return "We will take her up in two cuts. That will take about " + telephone.About(doublingTime) + "."
	case phone.Back:
		f.reverse(t)
		return "Understood. We are backing up."
	default:
		f.reverse(t)
		return "We will go ahead again as signals allow."
	}
}

func (f *Field) reverse(t *train.Train) {
	f.fleet.Reverse(t)
	t.Crew.Waiting, f.state.Witness.everywhere = false, true
	f.state.Passings = slices.DeleteFunc(f.state.Passings, func(p passing) bool { return p.Train == t.ID })
	for _, id := range f.fleet.Circuits(t) {
		stretch := f.t.Circuits[id].Stretch
		shared := slices.ContainsFunc(f.fleet.Trains, func(other *train.Train) bool {
			return other != t && slices.Contains(f.fleet.StretchesUnder(other), stretch)
		})
		f.plant.Turn(id, t.Direction, !t.Backing && !shared)
	}
	f.log.addTrain(t, EventTrain, TrainReversed)
}

// wait holds a train until it is told to go, unless it answers a call about a red signal: then it waits for that.
func (c crew) wait() string {
	t, forSignal := c.t, c.f.phone.CallOf(c.t.ID) == phone.RedSignal
	t.Crew.RingAt = c.f.plant.Now + telephone.RingAgainAfter
	if len(t.Engineman.Authority) > 0 {
		t.Engineman.Authority, t.Engineman.MayPass = nil, false
		c.f.fleet.Refit(t)
	}
	switch topic := c.f.phone.CallOf(t.ID); {
	case forSignal:
		return "We will wait here for the signal."
	case topic == phone.Trouble || topic == phone.Stalled || topic == phone.DeadEngine || topic == phone.DarkSignal || topic == phone.WrongRoute:
		return "All right. We are not going anywhere."
	}
	t.Crew.Waiting, t.Crew.Told = true, string(phone.StillWaiting)
	return "We will stop, and stay until you tell us to go."
}

func (c crew) goOn() string {
	t := c.t
	if t.Backing && c.f.backedClear(t) {
		return c.Act(phone.Order{Kind: phone.Ahead})
	}
	if c.f.linedPastYard(t) {
		t.Engineman.KeepsMain = true
		c.f.fleet.Refit(t)
	}
	t.Crew.Waiting, t.Engineman.Overran, t.Crew.RingAt = false, false, c.f.plant.Now+telephone.Patience
	if c.f.fleet.AtRed(t) {
		return "We will go when the signal lets us."
	}
	return "We will go on."
}

// position answers where the train is. The order that it returns is Ask if the train can stop at its signal.
func (c crew) position() (string, phone.Order, error) {
	f, t := c.f, c.t
	words := fmt.Sprintf("We are %s, making %d mph.", f.fleet.Whereabouts(t), t.MPH())
	if t.Speed == 0 {
		words = fmt.Sprintf("We are standing %s.", f.fleet.Whereabouts(t))
	}
	next := f.fleet.NextControlled(t, 0)
	switch {
	case next == territory.None:
		return words, phone.Order{}, nil
	case !t.CanStop(f.t.Signals[next].At):
		return words + " We cannot stop short of signal " + f.t.Signals[next].Name + ".", phone.Order{}, nil
	}
	if next == t.Engineman.Signal {
		t.Engineman.Expect = territory.PaceStop
		f.fleet.Refit(t)
	}
	return words + " We can stop short of signal " + f.t.Signals[next].Name + ".", phone.Order{Kind: phone.Ask}, nil
}

func (c crew) Speaker() phone.Message { return c.f.phone.Conductor(c.t) }

// handThrown reports whether an order is about a hand-thrown switch.
func (f *Field) handThrown(o phone.Order) bool {
	return (o.Kind == phone.Throw || o.Kind == phone.Restore) && f.t.HandThrown(o.ControlPoint)
}
