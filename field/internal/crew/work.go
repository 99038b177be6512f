package crew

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

func (c conductor) beginErrand(o phone.Order, takes unit.Seconds) {
	c.t.Crew.BusyUntil = c.crews.plant.Now + takes
	c.crews.Errands = append(c.crews.Errands, errand{c.t.ID, o, c.t.Crew.BusyUntil})
}

func (cs *Crews) takeOnHand(t *train.Train, id territory.SwitchID) {
	cs.Hands = append(slices.DeleteFunc(cs.Hands, func(h hand) bool { return h.Switch == id }), hand{Switch: id, Train: t.ID})
	cs.faults.Apply()
}

// AddDamage puts on hand each switch that a crew has taken.
func (cs *Crews) AddDamage(d *failure.Damage) {
	for _, h := range cs.Hands {
		d.PutOnHand(h.Switch)
	}
}

func (cs *Crews) putOnPower(id territory.SwitchID) {
	cs.Hands = slices.DeleteFunc(cs.Hands, func(h hand) bool { return h.Switch == id })
	cs.faults.Drop(func(each *failure.Fault) bool {
		return each.Kind == failure.SwitchOnHand && cs.t.ControlPoints[each.Of].Switch == id
	})
	cs.faults.Apply()
}

// Work moves on whatever the crews have in hand.
func (cs *Crews) Work() {
	cs.Errands = slices.DeleteFunc(cs.Errands, func(e errand) bool {
		t := cs.fleet.Find(e.Train)
		if t != nil && e.DoneAt <= cs.plant.Now {
			conductor{cs, t}.finish(e.Order)
		}
		return t == nil || e.DoneAt <= cs.plant.Now
	})
	for i := len(cs.Hands) - 1; i >= 0; i-- {
		h, t := &cs.Hands[i], cs.fleet.Find(cs.Hands[i].Train)
		if t != nil && cs.fleet.Straddles(t, h.Switch) {
			h.Reached = true
		} else if t == nil || h.Reached {
			cs.putOnPower(h.Switch)
		}
	}
	cs.Passings = slices.DeleteFunc(cs.Passings, cs.isThrough)
	cs.Rescues = slices.DeleteFunc(cs.Rescues, cs.couple)
}

func (c conductor) finish(o phone.Order) {
	cs, m := c.crews, c.Speaker()
	m.Order, c.t.Crew.RingAt = o, cs.plant.Now+telephone.Patience
	if o.Kind == phone.Double {
		if c.t.Doubling {
			c.t.MoreCuts++
		}
		c.t.Doubling = true
		cs.fleet.Refit(c.t)
		cs.phone.Report(m, phone.UnderWay, "We have doubled the hill, and are ready to go on.")
		return
	}
	if cs.handThrown(o) {
		cs.switches.LineAsTold(c.t, o, m)
		return
	}
	cp := &cs.t.ControlPoints[o.ControlPoint]
	switch {
	case o.Kind == phone.Restore:
		cs.putOnPower(cp.Switch)
		cs.phone.Report(m, phone.Reply, "Switch %s is on power, and lies %s.", cp.SwitchNumber(), cs.plant.Switches[cp.Switch].Lies)
	case cs.fleet.Straddled(cp.Switch):
		cs.phone.Report(m, phone.Reply, "There is a train on switch %s, so we have not thrown it.", cp.SwitchNumber())
	default:
		cs.takeOnHand(c.t, cp.Switch) // Another crew may have put it back on power meanwhile.
		cs.plant.ThrowByHand(cp.Switch, o.Position)
		cs.railroad.Settle()
		c.t.Crew.Told = string(phone.Thrown)
		cs.phone.Ring(m, phone.Thrown, "Switch %s is on hand, and lined %s. We will put it back on power behind us.", cp.SwitchNumber(), o.Position)
	}
}

// Passing reports whether a train has authority to pass a signal, and is not yet through.
func (cs *Crews) Passing(id string, signal territory.SignalID) bool {
	return slices.Contains(cs.Passings, passing{id, signal})
}

// isThrough reports a train that is wholly beyond the switches at the signal that it was told to pass.
func (cs *Crews) isThrough(p passing) bool {
	t := cs.fleet.Find(p.Train)
	if t == nil {
		return true
	}
	signal := &cs.t.Signals[p.Signal]
	if holds := slices.Contains(t.Engineman.Authority, p.Signal); holds || t.Distance(signal.At) > 0 {
		return !holds
	}
	_, rear := t.Ends()
	circuit := &cs.t.Circuits[cs.t.Segments[t.Segments[0]].Circuit]
	if circuit.Stretch == territory.None || signal.Controlled() && (circuit.Stretch == signal.Stretch || t.Distance(rear) < t.Distance(signal.At)) {
		return false
	}
	m := cs.phone.Conductor(t)
	m.Order = phone.Order{Kind: phone.Pass, Signal: p.Signal, Second: territory.None}
	cs.phone.Report(m, phone.Through, "We are by signal %s and clear of the switches, %s.", signal.Name, cs.fleet.Whereabouts(t))
	return true
}

// Help makes a light engine couple on to a train when it gets there.
func (cs *Crews) Help(engine, stalled string) {
	cs.Rescues = append(cs.Rescues, rescue{engine, stalled})
}

// Helping reports whether a light engine has been sent to a train.
func (cs *Crews) Helping(engine, stalled string) bool {
	return slices.Contains(cs.Rescues, rescue{engine, stalled})
}

// couple makes a helper part of its train, once it stands against it.
func (cs *Crews) couple(r rescue) bool {
	engine, t := cs.fleet.Find(r.Engine), cs.fleet.Find(r.Train)
	if engine == nil || t == nil || !cs.fleet.Adjoins(engine, t) {
		return t == nil
	}
	cs.railroad.Coupled(engine)
	t.Helpers, t.Crew.BusyUntil = t.Helpers+1, max(t.Crew.BusyUntil, cs.plant.Now+couplingTime)
	cs.fleet.Refit(t)
	cs.phone.Report(cs.phone.Conductor(t), phone.UnderWay, "Helper %s is coupled on. We will go when the air is tested.", r.Engine)
	return true
}

// TieUp keeps a train where it is until a relief crew has come.
func (cs *Crews) TieUp(t *train.Train, relief unit.Seconds) {
	t.Crew.BusyUntil = max(t.Crew.BusyUntil, cs.plant.Now+relief)
	m := cs.phone.Conductor(t)
	m.Order.For = relief
	cs.phone.Report(m, phone.Trouble, "Our sixteen hours are up, and we are tying up %s. The relief crew will be about %s.", cs.fleet.Whereabouts(t), telephone.About(relief))
}
