package field

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// diggingTime is how long a crew takes to clear ballast from the points. It is an estimate.
const diggingTime = 10 * unit.Minute

// tending is a crew's charge of a hand-thrown siding switch, from the head brakeman's getting down until the rear
// brakeman has closed it.
type tending struct {
	Switch territory.SwitchID
	Train  string
	Stage  tendingStage
	// Signal is the one whose S they are obeying, or None if they act on the dispatcher's word.
	Signal territory.SignalID
	DoneAt unit.Seconds
}

type tendingStage int8

const (
	opening tendingStage = iota
	// lined waits for the train to start over the switch, and pulling for its rear to be clear.
	lined
	pulling
	// halting is a train that has come out on to the main track, and must wait for its rear brakeman.
	halting
	closing
)

// tendSwitches moves on the work at every hand-thrown siding switch.
func (f *Field) tendSwitches() {
	for _, t := range f.fleet.Trains {
		f.obeyS(t)
	}
	for i := len(f.state.Tendings) - 1; i >= 0; i-- {
		if f.tend(&f.state.Tendings[i]) {
			f.state.Tendings = slices.Delete(f.state.Tendings, i, i+1)
		}
	}
	for i := range f.t.Switches {
		if id := territory.SwitchID(i); f.t.Switches[i].HandThrown && f.tendingOf(id) == nil {
			f.leaveUntended(id)
		}
	}
}

func (f *Field) tendingOf(id territory.SwitchID) *tending {
	for i := range f.state.Tendings {
		if f.state.Tendings[i].Switch == id {
			return &f.state.Tendings[i]
		}
	}
	return nil
}

func (f *Field) showsS(id territory.SignalID) bool {
	return f.t.Practice.Aspects[f.plant.Reads(id)].Throw
}

// obeyS sends the head brakeman to the switch, if the train stands at a lit S and is free to go.
func (f *Field) obeyS(t *train.Train) {
	e := &t.Engineman
	if !f.fleet.AtRed(t) || !f.showsS(e.Signal) || t.Held || t.Disabled() || t.Crew.Waiting || t.Crew.Flagging ||
		e.WorkUntil != 0 || e.Overran || f.plant.Now < t.Crew.BusyUntil {
		return
	}
	id := f.t.ControlPoints[f.t.Signals[e.Signal].ControlPoint].Switch
	if k := f.tendingOf(id); k != nil && k.Stage != lined || e.MayPass {
		return
	}
	if f.phone.CallOf(t.ID) == phone.RedSignal {
		f.phone.Withdraw(t.ID)
	}
	takes := f.throwingTakes(id)
	if takes > f.t.Practice.HandThrown.Throw {
		m := f.phone.Conductor(t)
		m.Order.For = takes
		f.phone.Report(m, phone.Trouble, "There is ballast in the points of switch %s. We will be about %s digging it out.", f.t.Switches[id].Name, telephone.About(takes))
	}
	t.Crew.BusyUntil = f.plant.Now + takes
	f.takeCharge(tending{Switch: id, Train: t.ID, Stage: opening, Signal: e.Signal, DoneAt: t.Crew.BusyUntil})
}

func (f *Field) throwingTakes(id territory.SwitchID) unit.Seconds {
	if f.plant.Switches[id].Fault&interlocking.Obstructed != 0 {
		return f.t.Practice.HandThrown.Throw + diggingTime
	}
	return f.t.Practice.HandThrown.Throw
}

func (f *Field) takeCharge(k tending) {
	if was := f.tendingOf(k.Switch); was != nil {
		*was = k
	} else {
		f.state.Tendings = append(f.state.Tendings, k)
	}
}

// tend takes a crew's next step at its switch, and reports whether it is done there.
func (f *Field) tend(k *tending) (done bool) {
	t, now := f.fleet.Find(k.Train), f.plant.Now
	if t == nil {
		return true
	}
	switch k.Stage {
	case opening:
		if now < k.DoneAt {
			return false
		}
		if !f.showsS(k.Signal) || f.fouled(k.Switch) {
			return true
		}
		f.lineByHand(k.Switch, territory.Reverse)
		k.Stage = lined
		f.fleet.Beckon(t, f.showsS(k.Signal))
	case lined:
		if f.onSwitch(t, k.Switch) {
			k.Stage = pulling
			return false
		}
		return f.givesUp(k, t)
	case pulling:
		if f.onSwitch(t, k.Switch) {
			return false
		}
		if f.plant.Switches[k.Switch].Lies == territory.Normal {
			return true
		}
		// Going in, he drops off the caboose and walks up to the train while it waits.
		k.Stage, k.DoneAt = closing, now+f.t.Practice.HandThrown.Throw/3
		if f.t.Circuits[f.t.Segments[t.Segments[0]].Circuit].Stretch == f.t.ControlPoints[f.t.Switches[k.Switch].ControlPoint].Block {
			k.Stage, t.Crew.BusyUntil = halting, max(t.Crew.BusyUntil, now+2*train.LookInterval)
		}
	case halting:
		if t.Crew.BusyUntil = max(t.Crew.BusyUntil, now+2*train.LookInterval); t.Speed == 0 {
			// He walks back to the switch, and as far again to the caboose.
			takes := f.t.Practice.HandThrown.Close
			k.Stage, k.DoneAt, t.Crew.BusyUntil = closing, now+takes/2, max(t.Crew.BusyUntil, now+takes)
		}
	case closing:
		if now >= k.DoneAt {
			f.closeBehind(k.Switch)
		}
		return now >= k.DoneAt
	}
	return false
}

// givesUp reports a crew that has lined a switch and is not going over it after all.
func (f *Field) givesUp(k *tending, t *train.Train) bool {
	if k.Signal == territory.None {
		head, rear := t.Ends()
		at := f.t.Switches[k.Switch].Points[0].At
		return at < min(head, rear)-train.LongestWalk || at > max(head, rear)+train.LongestWalk
	}
	aspect := &f.t.Practice.Aspects[f.plant.Reads(k.Signal)]
	if t.Engineman.Signal != k.Signal {
		return true
	}
	if t.Speed > 0 || aspect.Throw || aspect.Pass != territory.PaceStop || slices.Contains(t.Engineman.Authority, k.Signal) {
		return false
	}
	f.fleet.Beckon(t, false)
	return !f.plant.Holds(k.Switch)
}

// closeBehind is the rear brakeman's part, unless he is to forget it. One that he found open, he does close.
func (f *Field) closeBehind(id territory.SwitchID) {
	if left := f.faults.LeftOpen(id); left != nil && !left.Open {
		left.Open = true
	} else if !f.fouled(id) && !f.invited(id) {
		f.lineByHand(id, territory.Normal)
	}
}

// invited reports whether a train may be acting on a signal over a switch as it lies open.
func (f *Field) invited(id territory.SwitchID) bool {
	return slices.ContainsFunc(f.t.Switches[id].Routes, func(r territory.RouteID) bool {
		route, state := &f.t.Routes[r], &f.plant.Routes[r]
		return route.Switches[0].Position == territory.Reverse && !route.Diverging && (state.Cleared || state.TimeUntil != 0)
	})
}

// leaveUntended gives an open switch to the crew that is passing over it. Otherwise it is closed, unless it has been
// left open. That failure waits until no train could be caught by it.
func (f *Field) leaveUntended(id territory.SwitchID) {
	left, open := f.faults.LeftOpen(id), f.plant.Switches[id].Lies == territory.Reverse
	switch {
	case open && f.fouled(id):
		i := slices.IndexFunc(f.fleet.Trains, func(t *train.Train) bool { return f.onSwitch(t, id) })
		f.takeCharge(tending{Switch: id, Train: f.fleet.Trains[i].ID, Stage: pulling, Signal: territory.None})
	case open && left == nil && !f.invited(id):
		f.plant.Line(id, territory.Normal)
	case left != nil && !left.Open && !f.fouled(id) && !f.plant.Holds(id) && f.plant.Free(f.t.ControlPoints[f.t.Switches[id].ControlPoint].Block):
		left.Open = true
		f.plant.Line(id, territory.Reverse)
	}
}

// lineByHand throws a switch, which puts right whatever a brakeman can.
func (f *Field) lineByHand(id territory.SwitchID, to territory.Position) {
	f.plant.Line(id, to)
	f.settle()
	f.faults.Mend(func(each *failure.Fault) bool {
		mended := each.Kind == failure.SwitchObstructed || each.Kind == failure.SwitchLeftOpen && each.Open && to == territory.Normal
		return mended && f.t.ControlPoints[each.Of].Switch == id
	})
}

// lineAsTold finishes an order to throw or restore a hand-thrown switch. To restore it is to close it.
func (c crew) lineAsTold(o phone.Order, m phone.Message) {
	f, cp := c.f, &c.f.t.ControlPoints[o.ControlPoint]
	if f.fleet.Straddled(cp.Switch) {
		f.phone.Report(m, phone.Reply, "There is a train on switch %d, so we have not thrown it.", cp.SwitchLever)
		return
	}
	if o.Kind == phone.Restore {
		o.Position = territory.Normal
	}
	f.takeCharge(tending{Switch: cp.Switch, Train: c.t.ID, Stage: lined, Signal: territory.None})
	f.lineByHand(cp.Switch, o.Position)
	if c.t.Engineman.MayPass && len(c.t.Engineman.Authority) == 0 {
		f.fleet.Beckon(c.t, false)
	}
	words := fmt.Sprintf("Switch %d is %s.", cp.SwitchLever, [...]string{"closed and locked", "open for the siding. We will close it behind us"}[o.Position])
	if o.Kind == phone.Restore {
		f.phone.Report(m, phone.Reply, "%s", words)
		return
	}
	c.t.Crew.Told = string(phone.Thrown)
	f.phone.Ring(m, phone.Thrown, "%s", words)
}

// handThrown reports whether an order is about a hand-thrown switch.
func (f *Field) handThrown(o phone.Order) bool {
	return (o.Kind == phone.Throw || o.Kind == phone.Restore) && f.t.HandThrown(o.ControlPoint)
}

func (f *Field) onSwitch(t *train.Train, id territory.SwitchID) bool {
	return slices.ContainsFunc(t.Segments, func(s territory.SegmentID) bool { return f.t.Segments[s].Circuit == f.t.Switches[id].Circuits[0] })
}

func (f *Field) fouled(id territory.SwitchID) bool {
	return f.fleet.TrainsOn(f.t.Switches[id].Circuits[0]) > 0
}

// tendingActivity says what a crew that is on the ground is doing at a switch, if it is at one.
func (f *Field) tendingActivity(t *train.Train) (what, where string) {
	for _, k := range f.state.Tendings {
		switch {
		case k.Train != t.ID:
		case k.Stage == opening:
			return "throwing switch ", f.t.Switches[k.Switch].Name
		case k.Stage >= halting:
			return "closing switch ", f.t.Switches[k.Switch].Name
		}
	}
	return "crew on the ground", ""
}

// Tended reports whether a crew has a hand-thrown switch in its charge, and so knows how it lies.
func (v View) Tended(id territory.SwitchID) bool { return v.f.tendingOf(id) != nil }
