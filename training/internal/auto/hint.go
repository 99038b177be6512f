package auto

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// farOff is how long before a train needs a route that it is too soon to advise one: the plan may well change.
const farOff = 10 * unit.Minute

// Pupil tells a hint what its asker has done already, which the lamps may not show.
type Pupil interface {
	// Coded reports whether the field has a column's code, as its levers stand, or is being sent it. It gives the field's
	// word on that column too.
	Coded(id territory.ControlPointID) (word string, coded bool)
	// LetOut reports whether a train on a spur has been told to come out.
	LetOut(train string) bool
}

// adviser is a dispatcher who is giving a hint.
type adviser struct {
	*Dispatcher

	pupil Pupil
}

// Hint says what he would do next at the desk, and why. It must be asked of a dispatcher whose office ignores commands.
func (d *Dispatcher) Hint(now unit.Seconds, clock func(unit.Seconds) string, pupil Pupil) string {
	return adviser{d, pupil}.hint(now, clock)
}

func (d adviser) hint(now unit.Seconds, clock func(unit.Seconds) string) string {
	d.look(now)
	if advice := cmp.Or(d.hintCrossing(), d.hintStraySignal(), d.hintToggles()); advice != "" {
		return advice
	}
	plan := slices.Clone(d.plan(d.line.whole()))
	// The train that will need its route soonest comes first.
	slices.SortStableFunc(plan, func(a, b mover) int { return cmp.Compare(d.needs(a.train), d.needs(b.train)) })
	var holds []string
	var held []*train
	for _, m := range plan {
		t := m.train
		if t.tip(d.line) == none || t.atSpur() || !d.worksExit(t.tip(d.line), t.d) || d.goingBy(t) {
			continue
		}
		if id := d.turnOff(t); id != none {
			advice, now := d.wordLevers(t, id, "since it is bound for "+t.booking.ToBranch)
			if now {
				return advice
			}
			holds = append(holds, advice)
			continue
		}
		if t.Stretch != none && (t.end-d.line.near(t.tip(d.line)))*ahead(t.d) <= 0 {
			continue
		}
		if needs := d.needs(t); needs > now+farOff {
			holds = append(holds, fmt.Sprintf("%s needs nothing more until about %s.", t.label(), clock(needs-farOff/2)))
			break
		}
		if advice, now := d.advise(&m, clock); now {
			return strings.Join(append([]string{advice}, holds...), " ")
		} else if len(holds) < 2 && !slices.Contains(held, d.rival(t, m.first)) {
			holds, held = append(holds, advice), append(held, t)
		}
	}
	if advice := cmp.Or(d.hintSpur(), d.hintSafeStep()); advice != "" {
		holds = append([]string{advice}, holds...)
	}
	if len(holds) > 0 {
		return strings.Join(holds, " ")
	}
	for _, t := range d.trains {
		if t.Stretch == none && t.booking.Due > now {
			return fmt.Sprintf("Nothing needs doing. %s will be ready at %s at %s.", t.label(), d.t.Stations[t.booking.From].Name, clock(t.booking.Due))
		}
	}
	return "Nothing needs doing now."
}

// hintSafeStep advises any step that leaves every train a way home, when all have stood for a while, or is empty.
func (d adviser) hintSafeStep() string {
	for _, t := range d.trains {
		if t.Stretch != none && t.Started && (len(t.Ahead) > 0 || d.now < d.needs(t)+stillness) {
			return ""
		}
	}
	for _, t := range d.trains {
		if t.Stretch == none || t.atSpur() || !d.wants(t) || d.now < t.booking.Due+stillness {
			continue
		}
		if to := d.anySafe(t, d.openings(t, nil)); to.place != none {
			if advice, now := d.wordRoute(t, to, "since nothing is moving, and that leaves every train a way home"); now {
				return advice
			}
			break
		}
	}
	return ""
}

func (t *train) label() string { return unit.TrainLabel(t.ID) }

// goingBy reports whether a train seems to be taking its signal now, before its tag has moved.
func (d *Dispatcher) goingBy(t *train) bool {
	exit := d.t.Stretches[t.tip(d.line)].Exits[t.d]
	return exit != none && len(t.Ahead) == 0 && d.machine.Code(d.t.Signals[exit].ControlPoint).Signal == t.d &&
		slices.ContainsFunc(d.t.Signals[exit].Routes, func(id territory.RouteID) bool {
			ahead := func(other *train) bool { return other.Stretch == d.t.Routes[id].To && other.d == t.d }
			return d.indicated(id) && d.inUse(id) && !slices.ContainsFunc(d.trains, ahead)
		})
}

// needs returns about when a train will reach the end of its routes.
func (d *Dispatcher) needs(t *train) unit.Seconds {
	if t.Stretch == none || !t.Started {
		return max(d.now, t.booking.Due)
	}
	return t.Base + t.times.timeAt(d.t.Stretches[t.tip(d.line)].Ends[t.d])
}

// advise words a train's first step, and reports whether it can be taken now.
func (d adviser) advise(m *mover, clock func(unit.Seconds) string) (advice string, now bool) {
	t, s := m.train, m.first
	tip := t.tip(d.line)
	at := d.line.spots[tip]
	signal := d.t.Signals[d.t.Stretches[tip].Exits[t.d]].Name
	if at.place != none && tip != d.line.track(at).last(t.d) && !d.line.places[at.place].yard {
		return d.wordRoute(t, at, "so that it can use the whole of its track")
	}
	open := d.openings(t, nil)
	n := slices.IndexFunc(open, func(o spot) bool { return o.track == s.track || isBlock(o.place) || d.line.places[o.place].yard })
	switch other := d.rival(t, s); {
	case d.machine.Blocked(d.t.Signals[d.t.Stretches[tip].Exits[t.d]].ControlPoint):
		return fmt.Sprintf("%s cannot have signal %s while its levers are blocked.", t.label(), signal), false
	case other != nil && (s.after != none || n < 0):
		return fmt.Sprintf("Hold %s at signal %s until %s is out of the way.", t.label(), signal, other.label()), false
	case !s.made || n < 0:
		return fmt.Sprintf("Leave signal %s at Stop for %s until the track beyond it is free.", signal, t.label()), false
	case !d.stillSafe(t, open[n]):
		return fmt.Sprintf("Hold %s at signal %s: if it went on, opposing trains might have nowhere to pass it.", t.label(), signal), false
	case s.notBefore > d.now+d.leeway(t)+lining && !isBlock(at.place):
		why := "so that its next meet can be made without a stop"
		if at.place != none && t.times.work[at.place] != nil {
			why = "when its work there will be done"
		}
		return fmt.Sprintf("Clear signal %s for %s at %s, %s.", signal, t.label(), clock(s.notBefore), why), false
	case s.meets != none && d.planner.best[s.meets].d == t.d:
		return d.wordRoute(t, open[n], "to let "+d.planner.best[s.meets].label()+" by")
	case s.meets != none:
		return d.wordRoute(t, open[n], "to meet "+d.planner.best[s.meets].label()+" there, which costs the two of them least")
	case d.line.track(open[n]).siding:
		return d.wordRoute(t, open[n], "which leaves the main track for another train")
	}
	return d.wordRoute(t, open[n], "since nothing else needs that track first")
}

// rival returns the train that a step must wait for: the one that the plan puts first, or an opposing one that is in
// the way already.
func (d *Dispatcher) rival(t *train, s step) *train {
	if s.made && s.after != none {
		return d.planner.best[s.after].train
	}
	next := d.line.near(t.tip(d.line)) + ahead(t.d)
	for _, other := range d.trains {
		if other.Stretch != none && other.d != t.d && isBlock(next) &&
			(d.line.near(other.Stretch)-next)*ahead(other.d) <= 0 && (d.line.near(other.tip(d.line))-next)*ahead(other.d) >= 0 {
			return other
		}
	}
	return nil
}

// alreadyCoded speaks of a train whose next signal has been coded and is not yet seen to be clear, or is empty.
func (d adviser) alreadyCoded(t *train) string {
	signal := &d.t.Signals[d.t.Stretches[t.tip(d.line)].Exits[t.d]]
	if !slices.ContainsFunc(signal.Routes, d.levered) {
		return ""
	}
	if word, coded := d.pupil.Coded(signal.ControlPoint); coded {
		return fmt.Sprintf("You have coded signal %s for %s. %s", signal.Name, t.label(), word)
	}
	return ""
}

// levered reports whether the levers stand as a route needs them.
func (d adviser) levered(id territory.RouteID) bool {
	route := &d.t.Routes[id]
	return d.machine.Code(d.t.Signals[route.Signal].ControlPoint).Signal == route.Direction &&
		!slices.ContainsFunc(route.Switches, func(s territory.Setting) bool {
			return d.machine.Code(d.t.Switches[s.Switch].ControlPoint).Switch != s.Position
		})
}

func (d adviser) wordRoute(t *train, to spot, why string) (advice string, now bool) {
	return d.wordLevers(t, d.line.route(t.tip(d.line), t.d, to), why)
}

// wordLevers words a route, and reports whether anything is left to do for it.
func (d adviser) wordLevers(t *train, id territory.RouteID, why string) (advice string, now bool) {
	route := &d.t.Routes[id]
	cp := &d.t.ControlPoints[d.t.Signals[route.Signal].ControlPoint]
	var moves []string
	for _, s := range route.Switches {
		at := d.t.Switches[s.Switch].ControlPoint
		if column := &d.t.ControlPoints[at]; d.machine.Code(at).Switch != s.Position || !d.proved(s) && !d.coded(at) {
			if moves = append(moves, fmt.Sprintf("switch %d %c", column.SwitchLever, "NR"[s.Position])); column != cp {
				moves = append(moves, fmt.Sprintf("code %d", column.SwitchLever))
			}
		}
	}
	if coded := d.alreadyCoded(t); coded != "" && len(moves) == 0 {
		return coded, false
	}
	moves = append(moves, fmt.Sprintf("signal %d %s", cp.SignalLever, d.t.Practice.Hand(t.d)), fmt.Sprintf("code %d", cp.SignalLever))
	return fmt.Sprintf("Line %s into %s, %s: %s.", t.label(), d.t.Stretches[route.To].Label, why, strings.Join(moves, ", ")), true
}

func (d adviser) coded(id territory.ControlPointID) bool {
	_, coded := d.pupil.Coded(id)
	return coded
}
