package handthrown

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

// Railroad is what the switches need from the rest of the field.
type Railroad interface {
	// Settle lets the signals answer a switch that has been thrown.
	Settle()
}

// State is everything that Switches remembers between steps.
type State struct{ Tendings []tending }

// Switches is the work at a railroad's hand-thrown siding switches.
type Switches struct {
	State

	t        *territory.Territory
	plant    *interlocking.Plant
	fleet    *train.Fleet
	phone    *telephone.Line
	faults   *failure.Faults
	railroad Railroad
}

// New returns switches that no crew has in its charge.
func New(
	t *territory.Territory, plant *interlocking.Plant, fleet *train.Fleet,
	telephones *telephone.Line, faults *failure.Faults, railroad Railroad,
) *Switches {
	return &Switches{t: t, plant: plant, fleet: fleet, phone: telephones, faults: faults, railroad: railroad}
}

// tending is a crew's charge of a hand-thrown siding switch, from the head brakeman's getting down until the rear
// brakeman has closed it.
type tending struct {
	Switch territory.SwitchID
	Train  string
	Stage  tendingStage
	// Signal is the one whose S they are obeying, or None if they act on the dispatcher's order.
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

// Step moves on the work at every hand-thrown siding switch.
func (s *Switches) Step() {
	for _, t := range s.fleet.Trains {
		s.obeyS(t)
	}
	for i := len(s.Tendings) - 1; i >= 0; i-- {
		if s.tend(&s.Tendings[i]) {
			s.Tendings = slices.Delete(s.Tendings, i, i+1)
		}
	}
	for i := range s.t.Switches {
		if id := territory.SwitchID(i); s.t.Switches[i].HandThrown && s.tendingOf(id) == nil {
			s.leaveUntended(id)
		}
	}
}

// Tended reports whether a crew has a switch in its charge.
func (s *Switches) Tended(id territory.SwitchID) bool { return s.tendingOf(id) != nil }

func (s *Switches) tendingOf(id territory.SwitchID) *tending {
	for i := range s.Tendings {
		if s.Tendings[i].Switch == id {
			return &s.Tendings[i]
		}
	}
	return nil
}

func (s *Switches) showsS(id territory.SignalID) bool {
	return s.t.Practice.Aspects[s.plant.Reads(id)].Throw
}

// obeyS sends the head brakeman to the switch, if the train stands at a lit S and is free to go.
func (s *Switches) obeyS(t *train.Train) {
	e := &t.Engineman
	if !s.fleet.AtRed(t) || !s.showsS(e.Signal) || t.Held || t.Disabled() || t.Crew.Waiting || t.Crew.Flagging ||
		e.WorkUntil != 0 || e.Overran || s.plant.Now < t.Crew.BusyUntil {
		return
	}
	id := s.t.ControlPoints[s.t.Signals[e.Signal].ControlPoint].Switch
	if k := s.tendingOf(id); k != nil && k.Stage != lined || e.MayPass {
		return
	}
	if s.phone.CallOf(t.ID) == phone.RedSignal {
		s.phone.Withdraw(t.ID)
	}
	takes := s.ThrowingTime(id)
	if takes > s.t.Practice.HandThrown.Throw {
		m := s.phone.Conductor(t)
		m.Order.For = takes
		s.phone.Report(m, phone.Trouble, "There is ballast in the points of switch %s. We will be about %s digging it out.", s.t.Switches[id].Name, telephone.About(takes))
	}
	t.Crew.BusyUntil = s.plant.Now + takes
	s.takeCharge(tending{Switch: id, Train: t.ID, Stage: opening, Signal: e.Signal, DoneAt: t.Crew.BusyUntil})
}

// ThrowingTime returns how long a brakeman will take over a switch.
func (s *Switches) ThrowingTime(id territory.SwitchID) unit.Seconds {
	if s.plant.Switches[id].Fault&interlocking.Obstructed != 0 {
		return s.t.Practice.HandThrown.Throw + diggingTime
	}
	return s.t.Practice.HandThrown.Throw
}

func (s *Switches) takeCharge(k tending) {
	if was := s.tendingOf(k.Switch); was != nil {
		*was = k
	} else {
		s.Tendings = append(s.Tendings, k)
	}
}

// tend takes a crew's next step at its switch, and reports whether it is done there.
func (s *Switches) tend(k *tending) (done bool) {
	t, now := s.fleet.Find(k.Train), s.plant.Now
	if t == nil {
		return true
	}
	switch k.Stage {
	case opening:
		if now < k.DoneAt {
			return false
		}
		if !s.showsS(k.Signal) || s.fouled(k.Switch) {
			return true
		}
		s.lineByHand(k.Switch, territory.Reverse)
		k.Stage = lined
		s.fleet.Beckon(t, s.showsS(k.Signal))
	case lined:
		if s.onSwitch(t, k.Switch) {
			k.Stage = pulling
			return false
		}
		return s.givesUp(k, t)
	case pulling:
		if s.onSwitch(t, k.Switch) {
			return false
		}
		if s.plant.Switches[k.Switch].Lies == territory.Normal {
			return true
		}
		// Going in, the rear brakeman drops off the caboose and walks up to the train while it waits.
		k.Stage, k.DoneAt = closing, now+s.t.Practice.HandThrown.Throw/3
		if s.t.Circuits[s.t.Segments[t.Segments[0]].Circuit].Stretch == s.t.ControlPoints[s.t.Switches[k.Switch].ControlPoint].Block {
			k.Stage, t.Crew.BusyUntil = halting, max(t.Crew.BusyUntil, now+2*train.LookInterval)
		}
	case halting:
		if t.Crew.BusyUntil = max(t.Crew.BusyUntil, now+2*train.LookInterval); t.Speed == 0 {
			// The rear brakeman walks back to the switch, and as far again to the caboose.
			takes := s.t.Practice.HandThrown.Close
			k.Stage, k.DoneAt, t.Crew.BusyUntil = closing, now+takes/2, max(t.Crew.BusyUntil, now+takes)
		}
	case closing:
		if now >= k.DoneAt {
			s.closeBehind(k.Switch)
		}
		return now >= k.DoneAt
	}
	return false
}

// givesUp reports a crew that has lined a switch and is not going over it after all.
func (s *Switches) givesUp(k *tending, t *train.Train) bool {
	if k.Signal == territory.None {
		head, rear := t.Ends()
		at := s.t.Switches[k.Switch].Points[0].At
		return at < min(head, rear)-train.LongestWalk || at > max(head, rear)+train.LongestWalk
	}
	aspect := &s.t.Practice.Aspects[s.plant.Reads(k.Signal)]
	if t.Engineman.Signal != k.Signal {
		return true
	}
	if t.Speed > 0 || aspect.Throw || aspect.Pass != territory.PaceStop || slices.Contains(t.Engineman.Authority, k.Signal) {
		return false
	}
	s.fleet.Beckon(t, false)
	return !s.plant.Holds(k.Switch)
}

// closeBehind has the rear brakeman close a switch, unless a failure is waiting to have it left open. A switch that was
// left open by an earlier crew is closed.
func (s *Switches) closeBehind(id territory.SwitchID) {
	if left := s.faults.LeftOpen(id); left != nil && !left.Open {
		left.Open = true
	} else if !s.fouled(id) && !s.invited(id) {
		s.lineByHand(id, territory.Normal)
	}
}

// invited reports whether a train may be acting on a signal that leads over a switch as it lies open.
func (s *Switches) invited(id territory.SwitchID) bool {
	return slices.ContainsFunc(s.t.Switches[id].Routes, func(r territory.RouteID) bool {
		route, state := &s.t.Routes[r], &s.plant.Routes[r]
		return route.Switches[0].Position == territory.Reverse && !route.Diverging && (state.Cleared || state.TimeUntil != 0)
	})
}

// leaveUntended gives an open switch to the crew that is passing over it. Otherwise it is closed, unless it has been
// left open. That failure waits until no train could be caught by it.
func (s *Switches) leaveUntended(id territory.SwitchID) {
	left, open := s.faults.LeftOpen(id), s.plant.Switches[id].Lies == territory.Reverse
	switch {
	case open && s.fouled(id):
		i := slices.IndexFunc(s.fleet.Trains, func(t *train.Train) bool { return s.onSwitch(t, id) })
		s.takeCharge(tending{Switch: id, Train: s.fleet.Trains[i].ID, Stage: pulling, Signal: territory.None})
	case open && left == nil && !s.invited(id):
		s.plant.Line(id, territory.Normal)
	case left != nil && !left.Open && !s.fouled(id) && !s.plant.Holds(id) && s.plant.Free(s.t.ControlPoints[s.t.Switches[id].ControlPoint].Block):
		left.Open = true
		s.plant.Line(id, territory.Reverse)
	}
}

// lineByHand throws a switch, which puts right whatever a brakeman can.
func (s *Switches) lineByHand(id territory.SwitchID, to territory.Position) {
	s.plant.Line(id, to)
	s.railroad.Settle()
	s.faults.Mend(func(each *failure.Fault) bool {
		mended := each.Kind == failure.SwitchObstructed || each.Kind == failure.SwitchLeftOpen && each.Open && to == territory.Normal
		return mended && s.t.ControlPoints[each.Of].Switch == id
	})
}

// LineAsTold finishes an order to throw or restore a hand-thrown switch. To restore it is to close it.
func (s *Switches) LineAsTold(t *train.Train, o phone.Order, m phone.Message) {
	cp := &s.t.ControlPoints[o.ControlPoint]
	if s.fleet.Straddled(cp.Switch) {
		s.phone.Report(m, phone.Reply, "There is a train on switch %d, so we have not thrown it.", cp.SwitchLever)
		return
	}
	if o.Kind == phone.Restore {
		o.Position = territory.Normal
	}
	s.takeCharge(tending{Switch: cp.Switch, Train: t.ID, Stage: lined, Signal: territory.None})
	s.lineByHand(cp.Switch, o.Position)
	if t.Engineman.MayPass && len(t.Engineman.Authority) == 0 {
		s.fleet.Beckon(t, false)
	}
	words := fmt.Sprintf("Switch %d is %s.", cp.SwitchLever, [...]string{"closed and locked", "open for the siding. We will close it behind us"}[o.Position])
	if o.Kind == phone.Restore {
		s.phone.Report(m, phone.Reply, "%s", words)
		return
	}
	t.Crew.Told = string(phone.Thrown)
	s.phone.Ring(m, phone.Thrown, "%s", words)
}

func (s *Switches) onSwitch(t *train.Train, id territory.SwitchID) bool {
	return slices.ContainsFunc(t.Segments, func(at territory.SegmentID) bool { return s.t.Segments[at].Circuit == s.t.Switches[id].Circuits[0] })
}

func (s *Switches) fouled(id territory.SwitchID) bool {
	return s.fleet.TrainsOn(s.t.Switches[id].Circuits[0]) > 0
}

// SwitchActivity says what a train's crew is doing at a switch, or nothing.
func (s *Switches) SwitchActivity(id string) (what, where string) {
	for _, k := range s.Tendings {
		switch {
		case k.Train != id:
		case k.Stage == opening:
			return "throwing switch ", s.t.Switches[k.Switch].Name
		case k.Stage >= halting:
			return "closing switch ", s.t.Switches[k.Switch].Name
		}
	}
	return "", ""
}
