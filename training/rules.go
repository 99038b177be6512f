package training

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// The rules never stop a dispatcher. They watch what he does, against the railroad as it really is.

const (
	// wordHolds is how long a crew's word that it can stop is good for.
	wordHolds = 2 * unit.Minute
	// tryHolds is how long a signal that would not clear need not be tried again.
	tryHolds = 5 * unit.Minute
	// stopping is how long it may take to get a train stopped, once the dispatcher knows that he must.
	stopping = 2 * unit.Minute
	// noticing is how long a false proceed may show on the panel before the dispatcher should have acted on it.
	noticing = 5 * unit.Minute
)

// Breach is a rule that was broken.
type Breach struct {
	At unit.Seconds
	// ID names the rule for programs, and never changes.
	ID string
	// Rule is its title. What says what happened, and Right what should have.
	Rule, What, Right string
	// Fatal is true of one that fails the shift outright.
	Fatal bool
	// Seat is the one that answers for it.
	Seat Seat
}

func breachOf(id ruleID, format string, args ...any) Breach {
	b := Explain(string(id))
	b.What = fmt.Sprintf(format, args...)
	return b
}

// Breaches returns the rules that have been broken, oldest first. While an instructor's shift runs, only he may know.
func (s *Shift) Breaches() []Breach {
	all := slices.Clone(s.state.Book.Breaches)
	for i := range all {
		all[i].Seat = cmp.Or(all[i].Seat, Dispatcher) // The first release kept no seat.
	}
	return all
}

func (s *Shift) breach(seat Seat, b Breach) {
	b.At, b.Seat = s.state.Now, seat
	s.state.Book.Breaches = append(s.state.Book.Breaches, b)
	s.record(Event{Kind: EventBreach, Subject: b.recordedName(), Value: b.What})
	s.charge(seat)
	if s.setup.Practice {
		s.notify("", "Rule broken. %s %s", b.What, b.Right)
	}
}

// judgeAuthority returns what would be wrong with completing an authority now.
func (s *Shift) judgeAuthority(party phone.Message, given, heard phone.Order) []Breach {
	var found []Breach
	a, label := s.authorityFor(party.Party, given), unit.TrainLabel(party.Party)
	if heard != given {
		found = append(found, breachOf(wrongReadBack, "%s repeated its authority wrongly, and was told that it was correct.", label))
	}
	var open []string
	for _, cp := range a.Guards {
		if !s.panel.Blocked(cp) {
			open = append(open, s.columnInWords(cp))
		}
	}
	if len(open) > 0 {
		found = append(found, breachOf(notBlocked, "%s was given authority with no blocking at %s.", label, strings.Join(open, " or ")))
	}
	var hazard string
	switch given.Kind {
	case phone.Pass:
		hazard = s.hazardBeyond(a)
		if s.t.Signals[a.Signal].Controlled() && s.field.View().WouldClear(a.Signal) && !s.triedInVain(a.Signal) {
			found = append(found, breachOf(tryFirst, "%s was talked past signal %s, which would have cleared.", label, s.t.Signals[a.Signal].Name))
		}
	case phone.Work:
		hazard = s.hazardOn(a.Track, party.Party, func(unit.Direction, unit.Feet) bool { return true })
	case phone.Throw:
		hazard = s.hazardAtSwitch(s.t.ControlPoints[given.ControlPoint].Switch, party.Signal)
	case phone.Back:
		hazard = s.hazardOn(party.Track, party.Party, func(d unit.Direction, at unit.Feet) bool {
			return d == party.Direction && (party.Place-at)*d.Sign() > 0
		})
	default:
	}
	if hazard != "" {
		found = append(found, breachOf(mishandled, "%s was given authority while %s.", label, hazard))
	}
	return found
}

// columnInWords names a control point as the crews know it, with the number that the dispatcher finds it by.
func (s *Shift) columnInWords(id territory.ControlPointID) string {
	cp := &s.t.ControlPoints[id]
	return fmt.Sprintf("%s (column %s)", cp.Label, s.columnNumber(cp.Name))
}

// triedInVain reports whether a signal has lately been coded and has stayed at Stop, as a noisy line can make it.
func (s *Shift) triedInVain(id territory.SignalID) bool {
	signal := &s.t.Signals[id]
	// A frozen lamp may say that it has cleared.
	cleared := s.panel.Indicates(territory.SignalClear, int32(id)) && s.field.View().Aspect(id).Pass != territory.PaceStop
	return !cleared && slices.ContainsFunc(s.state.Book.Tried, func(a attempt) bool {
		return a.ControlPoint == signal.ControlPoint && a.Direction == signal.Direction && s.state.Now-a.At <= tryHolds
	})
}

// hazardBeyond says what makes it unsafe to pass a signal, if anything does.
func (s *Shift) hazardBeyond(a authority) string {
	signal, truth := &s.t.Signals[a.Signal], s.field.View()
	if !signal.Controlled() {
		return ""
	}
	route := s.routeOnTheGround(a.Signal)
	if route == nil {
		return "the switches beyond signal " + signal.Name + " were not lined"
	}
	if hazard := s.hazardAtWorks(route); hazard != "" {
		return hazard
	}
	for _, setting := range route.Switches {
		proved := s.panel.Indicates(territory.SwitchNormal+territory.ReportKind(setting.Position), int32(setting.Switch))
		if !proved && !truth.OnHand(setting.Switch) && !truth.Tended(setting.Switch) {
			return "switch " + s.t.Switches[setting.Switch].Name + " neither indicated nor had been thrown by hand"
		}
	}
	for _, lock := range truth.Locks() {
		// A failed circuit can hold a route long after its train has gone.
		if slices.Contains(route.Conflicts, lock.Route) && (!lock.InUse || s.trainOn(s.t.Routes[lock.Route].OS)) {
			return "signal " + s.t.Signals[lock.Signal].Name + " had a conflicting route locked"
		}
	}
	return s.hazardOn(route.To, a.Party, func(d unit.Direction, _ unit.Feet) bool { return d != signal.Direction })
}

func (s *Shift) trainOn(circuits []territory.CircuitID) bool {
	return slices.ContainsFunc(s.field.View().Trains(), func(t field.Train) bool {
		return slices.ContainsFunc(t.Segments, func(id territory.SegmentID) bool { return slices.Contains(circuits, s.t.Segments[id].Circuit) })
	})
}

// hazardOn says what is on a track, or has leave to be, that is headed to matter. A train that cannot move is no
// hazard to the helper that is sent to it.
func (s *Shift) hazardOn(track territory.StretchID, party string, matters func(unit.Direction, unit.Feet) bool) string {
	if track == territory.None {
		return ""
	}
	truth, label := s.field.View(), s.t.Stretches[track].Label
	for _, t := range truth.On(track) {
		if t.ID != party && matters(t.Direction, t.Head) && !truth.Helping(party, t.ID) {
			return unit.TrainLabel(t.ID) + " was on " + label
		}
	}
	for _, lock := range truth.Locks() {
		if r := &s.t.Routes[lock.Route]; r.To == track && !lock.InUse && matters(r.Direction, s.t.Signals[r.Signal].At) {
			return "signal " + s.t.Signals[lock.Signal].Name + " had a route locked into " + label
		}
	}
	for _, a := range s.state.Book.Authorities {
		if a.Track == track && a.Party != party && (a.Kind == phone.Work || matters(s.t.Signals[a.Signal].Direction, s.t.Signals[a.Signal].At)) {
			return unit.TrainLabel(a.Party) + " had authority on " + label
		}
	}
	return ""
}

func (s *Shift) hazardAtSwitch(id territory.SwitchID, own territory.SignalID) string {
	for _, lock := range s.field.View().Locks() {
		if lock.Signal != own && !lock.InUse && slices.Contains(s.t.Switches[id].Routes, lock.Route) {
			return "signal " + s.t.Signals[lock.Signal].Name + " had a route locked over switch " + s.t.Switches[id].Name
		}
	}
	return ""
}

func (s *Shift) judgeUnblocking(seat Seat, cp territory.ControlPointID) {
	for _, a := range s.state.Book.Authorities {
		switch name := s.columnInWords(cp); {
		case !s.panel.Blocked(cp) || !slices.Contains(a.Guards, cp):
		case a.Kind == phone.Work:
			s.breach(seat, breachOf(liftedEarly, "The blocking at %s was taken off before foreman %s had released the track.", name, a.Party))
		case s.field.View().Passing(a.Party, a.Signal) && !s.needsColumn(a, cp):
			s.breach(seat, breachOf(notBlocked, "The blocking at %s was taken off before %s was through.", name, unit.TrainLabel(a.Party)))
		}
	}
}

// needsColumn reports whether a train has come to a stand at its next signal, in that column, with its rear not yet
// through at the last. It can never be through unless those levers are freed.
func (s *Shift) needsColumn(a authority, cp territory.ControlPointID) bool {
	crew, err := s.field.Speaker(a.Party)
	return err == nil && crew.Signal != territory.None && crew.Signal != a.Signal && s.t.Signals[crew.Signal].ControlPoint == cp &&
		slices.ContainsFunc(s.field.View().On(s.t.Signals[crew.Signal].Stretch), func(t field.Train) bool { return t.ID == a.Party && t.Speed == 0 })
}

// judgeControl notes that a signal has been tried, and looks for a clear one that a code would take away from a train.
func (s *Shift) judgeControl(seat Seat, c code.Control) {
	s.state.Book.Trail.code(c.ControlPoint, s.actOf(seat))
	if book, lever := &s.state.Book, s.panel.Code(c.ControlPoint).Signal; lever != unit.Neither {
		book.Tried = slices.DeleteFunc(book.Tried, func(a attempt) bool { return s.state.Now-a.At > tryHolds || a.ControlPoint == c.ControlPoint })
		book.Tried = append(book.Tried, attempt{c.ControlPoint, lever, s.state.Now})
	}
	for _, id := range s.t.ControlPoints[c.ControlPoint].Signals {
		signal, truth := &s.t.Signals[id], s.field.View()
		if signal.Direction == c.Signal || truth.Aspect(id).Pass == territory.PaceStop {
			continue
		}
		said := s.state.Book.CanStop
		if train, coming := truth.Approaching(id); coming && (said.Of != train || s.state.Now-said.At > wordHolds) {
			s.breach(seat, breachOf(takenAway, "Signal %s was taken away from %s, whose crew had not said that they could stop.", signal.Name, unit.TrainLabel(train)))
		}
	}
}

func (s *Shift) judgeEvent(e field.Event) {
	book := &s.state.Book
	s.followTrail(e)
	switch e.Kind {
	case field.EventAccident:
		book.Wrecked = s.answersFor(e)
		s.charge(book.Wrecked)
	case field.EventInLimits:
		s.breach(s.answersFor(e), breachOf(intoLimits, "%s entered the limits of foreman %s.", unit.TrainLabel(e.Subject), e.Value))
	case field.EventTooFast:
		s.breach(s.answersFor(e), breachOf(noSlowOrder, "%s ran at %d mph over the work of foreman %s.", unit.TrainLabel(e.Subject), e.Speed, e.Value))
	case field.EventTrain:
		if e.Value == field.TrainRemoved || e.Value == field.TrainCoupled || e.Value == field.TrainArrived || e.Value == field.TrainReversed {
			s.closeAuthorities(e.Subject)
		}
	case field.EventOutOfService:
		book.OutOfService = append(book.OutOfService, word{e.Subject, s.state.Now})
	case field.EventFault:
		book.OutOfService = slices.DeleteFunc(book.OutOfService, func(w word) bool { return e.Subject == "broken-rail "+w.Of })
	case field.EventPassed:
		s.judgePastAlarm(e)
		if faults := s.field.View().Faults(); len(faults) > 0 {
			s.judgePassing(e, faults)
		}
	default:
	}
}

func (s *Shift) judgePassing(e field.Event, faults []field.Fault) {
	train, signal := unit.TrainLabel(e.Subject), e.Value
	id, _ := s.t.FindSignal(signal) // The field names only its own signals.
	route := s.routeOnTheGround(id)
	if route == nil {
		return
	}
	for _, fault := range faults {
		if fault.Kind == "stuck-green" && fault.Target == signal && s.state.Now-fault.Since >= noticing {
			s.breach(s.answersFor(e), breachOf(falseProceed, "%s was let run past signal %s, which had been stuck at green for %s.", train, signal, s.state.Now-fault.Since))
		}
	}
	// A train that had its signal or its authority before the break was reported may have been too near to stop.
	avoidable := func(w word) bool {
		return s.state.Now-w.At >= stopping || slices.ContainsFunc(s.state.Book.Authorities, func(a authority) bool { return a.Signal == id && a.Since >= w.At })
	}
	for _, circuit := range slices.Concat(route.OS, s.t.Stretches[route.To].Circuits) {
		if slices.ContainsFunc(s.state.Book.OutOfService, func(w word) bool { return w.Of == s.t.CircuitName(circuit) && avoidable(w) }) {
			s.breach(s.answersFor(e), breachOf(outOfService, "%s was sent past signal %s toward a rail that had been reported broken.", train, signal))
		}
	}
}
