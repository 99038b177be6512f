package crew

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

// conductor is a train's conductor, on the telephone.
type conductor struct {
	crews *Crews
	t     *train.Train
}

func (c conductor) label() string { return unit.TrainLabel(c.t.ID) }

func (c conductor) Hear(o phone.Order) (string, phone.Order, error) {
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
		c.t.Crew.RingAt = c.crews.plant.Now + telephone.RingAgainAfter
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
func (c conductor) canDo(o phone.Order) error {
	cs, t := c.crews, c.t
	if o.Kind == phone.Pass {
		switch next := cs.fleet.NextControlled(t, 0); {
		case o.Signal == next || o.Signal == t.Engineman.Signal:
			return nil
		case next == territory.None:
			return fmt.Errorf("%s has no signal ahead of it", c.label())
		default:
			return fmt.Errorf("the next controlled signal for %s is %s, not %s", c.label(), cs.t.Signals[next].Name, cs.t.Signals[o.Signal].Name)
		}
	}
	switch {
	case t.Speed > 0:
		return fmt.Errorf("%s is moving; have it stop first", c.label())
	case cs.plant.Now < t.Crew.BusyUntil:
		return fmt.Errorf("the crew of %s is on the ground, for about %s more", c.label(), telephone.About(t.Crew.BusyUntil-cs.plant.Now))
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

func (c conductor) canReach(o phone.Order) error {
	cp := &c.crews.t.ControlPoints[o.ControlPoint]
	head, rear := c.t.Ends()
	switch {
	case cp.Switch == territory.None:
		return fmt.Errorf("%s has no switch", cp.Name)
	case !cp.DualControl:
		return fmt.Errorf("switch %s has no dual control, so it cannot be thrown by hand", cp.SwitchNumber())
	case cp.At < min(head, rear)-train.LongestWalk || cp.At > max(head, rear)+train.LongestWalk:
		return fmt.Errorf("%s is %s, too far from switch %s", c.label(), c.crews.fleet.Whereabouts(c.t), cp.SwitchNumber())
	case o.Kind == phone.Throw && c.crews.fleet.Straddled(cp.Switch):
		return fmt.Errorf("a train is standing on the points of switch %s", cp.SwitchNumber())
	}
	return nil
}

// mishear returns an order as the conductor heard it. The mishear failure ends with the first authority that it changes.
func (c conductor) mishear(o phone.Order) phone.Order {
	heard := o
	switch {
	case c.t.Ailment&train.Mishears == 0:
	case o.Kind == phone.Throw:
		heard.Position = 1 - o.Position
	case o.Kind == phone.Pass:
		heard.Second = c.crews.fleet.NextControlled(c.t, 1)
	}
	if heard != o {
		c.crews.faults.MendTrain(failure.Mishear, c.t.ID)
	}
	return heard
}

func (c conductor) repeat(o phone.Order) string {
	t := c.crews.t
	switch {
	case c.crews.handThrown(o):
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

func (c conductor) Act(o phone.Order) string {
	cs, t := c.crews, c.t
	if err := c.canDo(o); err != nil {
		return "We cannot do that now: " + err.Error() + "."
	}
	t.Crew.RingAt = cs.plant.Now + telephone.Patience
	switch o.Kind {
	case phone.Pass:
		t.Crew.Waiting, t.Engineman.Overran, t.Engineman.Authority = false, false, []territory.SignalID{o.Signal}
		if o.Second != territory.None {
			t.Engineman.Authority = append(t.Engineman.Authority, o.Second)
		}
		cs.Passings = append(cs.Passings, passing{Train: t.ID, Signal: o.Signal})
		cs.fleet.Refit(t)
		return "Understood. We will call when we are by."
	case phone.Throw:
		if cs.handThrown(o) {
			c.beginErrand(o, cs.switches.ThrowingTime(cs.t.ControlPoints[o.ControlPoint].Switch))
		} else {
			c.beginErrand(o, throwingTime)
			cs.takeOnHand(t, cs.t.ControlPoints[o.ControlPoint].Switch)
		}
		return "Understood. The brakeman is on his way to the switch."
	case phone.Restore:
		c.beginErrand(o, restoringTime)
		if cs.handThrown(o) {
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
		cs.reverse(t)
		return "Understood. We are backing up."
	default:
		cs.reverse(t)
		return "We will go ahead again as signals allow."
	}
}

func (cs *Crews) reverse(t *train.Train) {
	cs.fleet.Reverse(t)
	t.Crew.Waiting = false
	cs.Passings = slices.DeleteFunc(cs.Passings, func(p passing) bool { return p.Train == t.ID })
	for _, id := range cs.fleet.Circuits(t) {
		stretch := cs.t.Circuits[id].Stretch
		shared := slices.ContainsFunc(cs.fleet.Trains, func(other *train.Train) bool {
			return other != t && slices.Contains(cs.fleet.StretchesUnder(other), stretch)
		})
		cs.plant.Turn(id, t.Direction, !t.Backing && !shared)
	}
	cs.railroad.Reversed(t)
}

// wait holds a train until it is told to go. A crew that rang about a red signal waits only for the signal.
func (c conductor) wait() string {
	t, forSignal := c.t, c.crews.phone.CallOf(c.t.ID) == phone.RedSignal
	t.Crew.RingAt = c.crews.plant.Now + telephone.RingAgainAfter
	if len(t.Engineman.Authority) > 0 {
		t.Engineman.Authority, t.Engineman.MayPass = nil, false
		c.crews.fleet.Refit(t)
	}
	switch topic := c.crews.phone.CallOf(t.ID); {
	case forSignal:
		return "We will wait here for the signal."
	case topic == phone.Trouble || topic == phone.Stalled || topic == phone.DeadEngine || topic == phone.DarkSignal || topic == phone.WrongRoute:
		return "All right. We are not going anywhere."
	}
	t.Crew.Waiting, t.Crew.Told = true, string(phone.StillWaiting)
	return "We will stop, and stay until you tell us to go."
}

func (c conductor) goOn() string {
	t := c.t
	if t.Backing && c.crews.backedClear(t) {
		return c.Act(phone.Order{Kind: phone.Ahead})
	}
	if c.crews.linedPastYard(t) {
		t.Engineman.KeepsMain = true
		c.crews.fleet.Refit(t)
	}
	t.Crew.Waiting, t.Engineman.Overran, t.Crew.RingAt = false, false, c.crews.plant.Now+telephone.Patience
	if c.crews.fleet.AtRed(t) {
		return "We will go when the signal lets us."
	}
	return "We will go on."
}

// position answers where the train is. The order that it returns is Ask if the train can stop at its signal.
func (c conductor) position() (string, phone.Order, error) {
	cs, t := c.crews, c.t
	words := fmt.Sprintf("We are %s, making %d mph.", cs.fleet.Whereabouts(t), t.MPH())
	if t.Speed == 0 {
		words = fmt.Sprintf("We are standing %s.", cs.fleet.Whereabouts(t))
	}
	next := cs.fleet.NextControlled(t, 0)
	switch {
	case next == territory.None:
		return words, phone.Order{}, nil
	case !t.CanStop(cs.t.Signals[next].At):
		return words + " We cannot stop short of signal " + cs.t.Signals[next].Name + ".", phone.Order{}, nil
	}
	if next == t.Engineman.Signal {
		t.Engineman.Expect = territory.PaceStop
		cs.fleet.Refit(t)
	}
	return words + " We can stop short of signal " + cs.t.Signals[next].Name + ".", phone.Order{Kind: phone.Ask}, nil
}

// Party returns the conductor of a train on the line.
func (cs *Crews) Party(t *train.Train) telephone.Party { return conductor{cs, t} }

func (c conductor) Speaker() phone.Message { return c.crews.phone.Conductor(c.t) }

// handThrown reports whether an order is about a hand-thrown switch.
func (cs *Crews) handThrown(o phone.Order) bool {
	return (o.Kind == phone.Throw || o.Kind == phone.Restore) && cs.t.HandThrown(o.ControlPoint)
}
