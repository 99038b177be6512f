package field

import (
	"slices"

	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// These are estimates.
const (
	throwingTime  = 3 * unit.Minute
	restoringTime = 2 * unit.Minute
	couplingTime  = 5 * unit.Minute
	doublingTime  = 45 * unit.Minute
)

// errand is an order that a crew is on the ground to carry out.
type errand struct {
	Train  string
	Order  phone.Order
	DoneAt unit.Seconds
}

// hand is a switch that a crew has put on hand. They put it back on power once their train is over it.
type hand struct {
	Switch  territory.SwitchID
	Train   string
	Reached bool
}

// passing is an authority to pass a signal, until the train is through.
type passing struct {
	Train  string
	Signal territory.SignalID
}

// rescue is a light engine on its way to a train.
type rescue struct{ Engine, Train string }

// Help makes a light engine couple on to a train when it gets there.
func (f *Field) Help(engine, stalled string) {
	f.state.Rescues = append(f.state.Rescues, rescue{engine, stalled})
}

func (c crew) beginErrand(o phone.Order, takes unit.Seconds) {
	c.t.Crew.BusyUntil = c.f.plant.Now + takes
	c.f.state.Errands = append(c.f.state.Errands, errand{c.t.ID, o, c.t.Crew.BusyUntil})
}

func (f *Field) takeOnHand(t *train.Train, id territory.SwitchID) {
	f.state.Hands = append(slices.DeleteFunc(f.state.Hands, func(h hand) bool { return h.Switch == id }), hand{Switch: id, Train: t.ID})
	f.faults.Apply()
}

func (f *Field) putOnPower(id territory.SwitchID) {
	f.state.Hands = slices.DeleteFunc(f.state.Hands, func(h hand) bool { return h.Switch == id })
	f.faults.Drop(func(each *failure.Fault) bool {
		return each.Kind == failure.SwitchOnHand && f.t.ControlPoints[each.Of].Switch == id
	})
	f.faults.Apply()
}

// workCrews moves on whatever the crews have in hand.
func (f *Field) workCrews() {
	f.state.Errands = slices.DeleteFunc(f.state.Errands, func(e errand) bool {
		t := f.fleet.Find(e.Train)
		if t != nil && e.DoneAt <= f.plant.Now {
			crew{f, t}.finish(e.Order)
		}
		return t == nil || e.DoneAt <= f.plant.Now
	})
	for i := len(f.state.Hands) - 1; i >= 0; i-- {
		h, t := &f.state.Hands[i], f.fleet.Find(f.state.Hands[i].Train)
		if t != nil && f.fleet.Straddles(t, h.Switch) {
			h.Reached = true
		} else if t == nil || h.Reached {
			f.putOnPower(h.Switch)
		}
	}
	f.state.Passings = slices.DeleteFunc(f.state.Passings, f.isThrough)
	f.state.Rescues = slices.DeleteFunc(f.state.Rescues, f.couple)
}

func (c crew) finish(o phone.Order) {
	f, m := c.f, c.Speaker()
	m.Order, c.t.Crew.RingAt = o, f.plant.Now+telephone.Patience
	if o.Kind == phone.Double {
		if c.t.Doubling {
			c.t.MoreCuts++
		}
		c.t.Doubling = true
		f.fleet.Refit(c.t)
		f.phone.Report(m, phone.UnderWay, "We have doubled the hill, and are ready to go on.")
		return
	}
	if f.handThrown(o) {
		f.switches.LineAsTold(c.t, o, m)
		return
	}
	cp := &f.t.ControlPoints[o.ControlPoint]
	switch {
	case o.Kind == phone.Restore:
		f.putOnPower(cp.Switch)
		f.phone.Report(m, phone.Reply, "Switch %s is on power, and lies %s.", cp.SwitchNumber(), f.plant.Switches[cp.Switch].Lies)
	case f.fleet.Straddled(cp.Switch):
		f.phone.Report(m, phone.Reply, "There is a train on switch %s, so we have not thrown it.", cp.SwitchNumber())
	default:
		f.takeOnHand(c.t, cp.Switch) // Another crew may have put it back on power meanwhile.
		f.plant.ThrowByHand(cp.Switch, o.Position)
		f.settle()
		c.t.Crew.Told = string(phone.Thrown)
		f.phone.Ring(m, phone.Thrown, "Switch %s is on hand, and lined %s. We will put it back on power behind us.", cp.SwitchNumber(), o.Position)
	}
}

// isThrough reports a train that is wholly beyond the switches at the signal that it was told to pass.
func (f *Field) isThrough(p passing) bool {
	t := f.fleet.Find(p.Train)
	if t == nil {
		return true
	}
	signal := &f.t.Signals[p.Signal]
	if holds := slices.Contains(t.Engineman.Authority, p.Signal); holds || t.Distance(signal.At) > 0 {
		return !holds
	}
	_, rear := t.Ends()
	circuit := &f.t.Circuits[f.t.Segments[t.Segments[0]].Circuit]
	if circuit.Stretch == territory.None || signal.Controlled() && (circuit.Stretch == signal.Stretch || t.Distance(rear) < t.Distance(signal.At)) {
		return false
	}
	m := f.phone.Conductor(t)
	m.Order = phone.Order{Kind: phone.Pass, Signal: p.Signal, Second: territory.None}
	f.phone.Report(m, phone.Through, "We are by signal %s and clear of the switches, %s.", signal.Name, f.fleet.Whereabouts(t))
	return true
}

// couple makes a helper part of its train, once it stands against it.
func (f *Field) couple(r rescue) bool {
	engine, t := f.fleet.Find(r.Engine), f.fleet.Find(r.Train)
	if engine == nil || t == nil || !f.fleet.Adjoins(engine, t) {
		return t == nil
	}
	f.log.addTrain(engine, EventTrain, TrainCoupled)
	f.takeOff(engine)
	t.Helpers, t.Crew.BusyUntil = t.Helpers+1, max(t.Crew.BusyUntil, f.plant.Now+couplingTime)
	f.fleet.Refit(t)
	f.phone.Report(f.phone.Conductor(t), phone.UnderWay, "Helper %s is coupled on. We will go when the air is tested.", r.Engine)
	return true
}
