package pages

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
)

// signalKind is a column of the aspect chart.
type signalKind int

const (
	automaticSignal signalKind = iota
	approachSignal
	leavingSignal
	wholeBlockSignal
	enteringSignal
	callOnSignal
	signalKinds
)

func (k signalKind) String() string {
	return [...]string{"Automatic", "Approach", "Leaving", "Whole-block", "Entering", "With call-on"}[k]
}

func (k signalKind) absolute() bool { return k >= leavingSignal }

func kindOf(s *territory.Signal) signalKind {
	switch {
	case s.Head == territory.CallingOn:
		return callOnSignal
	case s.Head == territory.Entering:
		return enteringSignal
	case s.Head == territory.TwoAspect:
		return wholeBlockSignal
	case s.Controlled():
		return leavingSignal
	case s.Distant:
		return approachSignal
	}
	return automaticSignal
}

// aspectRow is one rule, and how each kind of signal shows it. A kind that never does has nil.
type aspectRow struct {
	*territory.Aspect

	shownBy [signalKinds]*territory.Aspect
}

func (r aspectRow) shown() bool { return r.shownBy != [signalKinds]*territory.Aspect{} }

// lights says in words each way that the rule is shown.
func (r aspectRow) lights() string {
	var ways []string
	for _, a := range r.shownBy {
		if a != nil && !slices.Contains(ways, describeLights(*a)) {
			ways = append(ways, describeLights(*a))
		}
	}
	if len(ways) == 0 {
		return describeLights(*r.Aspect)
	}
	return strings.Join(ways, "; ")
}

// chartAspects returns the kinds of signal that a territory has, and a row for each of its railroad's rules.
func chartAspects(t *territory.Territory) (kinds []signalKind, rows []aspectRow) {
	rowOf := func(a *territory.Aspect) int {
		return slices.IndexFunc(rows, func(row aspectRow) bool { return row.ID == a.ID && row.Meaning == a.Meaning })
	}
	for i := range t.Practice.Aspects {
		if a := &t.Practice.Aspects[i]; rowOf(a) < 0 {
			rows = append(rows, aspectRow{Aspect: a})
		}
	}
	for i := range t.Signals {
		s := &t.Signals[i]
		kinds = append(kinds, kindOf(s))
		for _, c := range conditionsOf(t, s) {
			a := &t.Practice.Aspects[s.Shows[c]]
			rows[rowOf(a)].shownBy[kindOf(s)] = a
		}
	}
	slices.Sort(kinds)
	return slices.Compact(kinds), rows
}

// conditionsOf lists what a signal could have to say, from where it stands.
func conditionsOf(t *territory.Territory, s *territory.Signal) []territory.Condition {
	if !s.Controlled() {
		return append(conditionsBefore(t, s.Ahead.Next), territory.PermissiveStop)
	}
	conditions := []territory.Condition{territory.AbsoluteStop}
	if s.CallOn != territory.NoCallOn {
		conditions = append(conditions, territory.CallOn)
	}
	for _, id := range s.Routes {
		route := &t.Routes[id]
		if setting, byHand := t.HandThrownIn(route); byHand && setting.Position == territory.Reverse {
			if route.Diverging {
				conditions = append(conditions, territory.TakeSiding)
				continue
			}
			conditions = append(conditions, territory.LeaveSiding)
		}
		if !route.Diverging {
			conditions = append(conditions, conditionsBefore(t, route.Ahead.Next)...)
			continue
		}
		conditions = append(conditions, territory.DivergeThenStop, territory.DivergeThenProceed)
		if t.Practice.EntersOccupied {
			conditions = append(conditions, territory.DivergeOccupied)
		}
	}
	return conditions
}

// conditionsBefore lists what a signal can tell of the next.
func conditionsBefore(t *territory.Territory, id territory.SignalID) []territory.Condition {
	conditions := []territory.Condition{territory.NextStop}
	if id == territory.None {
		return conditions
	}
	next := &t.Signals[id]
	if slices.ContainsFunc(next.Routes, func(r territory.RouteID) bool { return t.Routes[r].Diverging }) {
		conditions = append(conditions, territory.NextDiverges)
		if next.Sighting < t.Practice.Sighting {
			conditions = append(conditions, territory.NextDivergesUnseen)
		}
	}
	return append(conditions, territory.NextProceed)
}
