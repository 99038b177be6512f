package rulebook

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/record"
)

// Finding is what is wrong with an order on the telephone, if anything is, as things stood before the party heard it.
type Finding struct {
	party phone.Message
	kind  phone.OrderKind
	// given is the authority that the party was repeating.
	given    phone.Order
	breaches []Breach
}

// Weigh looks at an order that is about to be given. It changes nothing, since the party may refuse the order.
func (j *Judge) Weigh(party phone.Message, kind phone.OrderKind) Finding {
	given, heard, _ := j.truth.Repeat(party.Party)
	f := Finding{party: party, kind: kind, given: given}
	switch kind {
	case phone.Correct:
		f.breaches = j.judgeAuthority(party, given, heard)
	case phone.Go:
		f.breaches = j.judgeLettingOut(party.Party)
	default:
	}
	return f
}

// Enter writes down an order that was weighed, once the party has taken it.
func (j *Judge) Enter(seat record.Seat, f Finding) {
	for _, b := range f.breaches {
		j.breach(seat, b)
	}
	if f.kind == phone.Correct && f.given.Kind == phone.Back || f.kind == phone.Go && len(f.breaches) > 0 {
		j.book.Trail.send(f.party.Party, j.spokenBy(seat))
	}
	if f.kind == phone.Correct {
		j.enterAuthority(seat, f.party.Party, f.given)
	} else if f.kind == phone.Wait && f.party.Signal != territory.None {
		j.voidAuthority(f.party.Party, f.party.Signal)
	}
}

// Hear takes what a party has said on the telephone.
func (j *Judge) Hear(m phone.Message) {
	switch m.Topic {
	case phone.Through:
		j.voidAuthority(m.Party, m.Order.Signal)
	case phone.Release:
		j.CloseAuthorities(m.Party)
	case phone.CanStop:
		j.book.CanStop = report{m.Party, j.office.Now()}
	default:
	}
}

// judgeAuthority returns what would be wrong with completing an authority now.
func (j *Judge) judgeAuthority(party phone.Message, given, heard phone.Order) []Breach {
	var found []Breach
	a, label := j.authorityFor(party.Party, given), unit.TrainLabel(party.Party)
	if heard != given {
		found = append(found, breachOf(wrongReadBack, "%s repeated its authority wrongly, and was told that it was correct.", label))
	}
	var open []string
	for _, cp := range a.Guards {
		if !j.machine.Blocked(cp) {
			open = append(open, j.columnInWords(cp))
		}
	}
	if len(open) > 0 {
		found = append(found, breachOf(notBlocked, "%s was given authority with no blocking at %s.", label, strings.Join(open, " or ")))
	}
	var hazard string
	switch given.Kind {
	case phone.Pass:
		hazard = j.hazardBeyond(a)
		if j.t.Signals[a.Signal].Controlled() && j.truth.WouldClear(a.Signal) && !j.triedInVain(a.Signal) {
			found = append(found, breachOf(tryFirst, "%s was talked past signal %s, which would have cleared.", label, j.t.Signals[a.Signal].Name))
		}
	case phone.Work:
		hazard = j.hazardOn(a.Track, party.Party, func(unit.Direction, unit.Feet) bool { return true })
	case phone.Throw:
		hazard = j.hazardAtSwitch(j.t.ControlPoints[given.ControlPoint].Switch, party.Signal)
	case phone.Back:
		hazard = j.hazardOn(party.Track, party.Party, func(d unit.Direction, at unit.Feet) bool {
			return d == party.Direction && (party.Place-at)*d.Sign() > 0
		})
	default:
	}
	if hazard != "" {
		found = append(found, breachOf(mishandled, "%s was given authority while %s.", label, hazard))
	}
	return found
}

// triedInVain reports whether a signal has lately been coded and has stayed at Stop, as a noisy line can make it.
func (j *Judge) triedInVain(id territory.SignalID) bool {
	signal := &j.t.Signals[id]
	// A frozen lamp may say that it has cleared.
	cleared := j.machine.Indicates(territory.SignalClear, int32(id)) && j.truth.Aspect(id).Pass != territory.PaceStop
	return !cleared && slices.ContainsFunc(j.book.Tried, func(a attempt) bool {
		return a.ControlPoint == signal.ControlPoint && a.Direction == signal.Direction && j.office.Now()-a.At <= signalTryLifetime
	})
}

// judgeLettingOut looks for what makes it wrong to tell a train on a spur to go. One that is drawing away does not.
func (j *Judge) judgeLettingOut(party string) []Breach {
	train, onSpur := j.office.OnSpur(party)
	if !onSpur {
		return nil
	}
	spur := &j.t.Spurs[train.Spur]
	hazard := j.hazardOn(spur.Stretch, train.ID, func(d unit.Direction, at unit.Feet) bool {
		return d != train.Direction || (spur.At-at)*d.Sign() > 0
	})
	if hazard == "" {
		return nil
	}
	return []Breach{breachOf(letOut, "%s was told to come out of %s while %s.", unit.TrainLabel(train.ID), spur.Name, hazard)}
}
