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

// Hint says what he would do next at the desk, and why. It must be asked of a dispatcher whose office ignores commands.
func (d *Dispatcher) Hint(now unit.Seconds, clock func(unit.Seconds) string) string {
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
			return d.wordLevers(t, id, "since it is bound for "+t.booking.ToBranch)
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
func (d *Dispatcher) hintSafeStep() string {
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
			return d.wordRoute(t, to, "since nothing is moving, and that leaves every train a way home")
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
func (d *Dispatcher) advise(m *mover, clock func(unit.Seconds) string) (advice string, now bool) {
	t, s := m.train, m.first
	tip := t.tip(d.line)
	at := d.line.spots[tip]
	signal := d.t.Signals[d.t.Stretches[tip].Exits[t.d]].Name
	if at.place != none && tip != d.line.track(at).last(t.d) && !d.line.places[at.place].yard {
		return d.wordRoute(t, at, "so that it can use the whole of its track"), true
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
		return d.wordRoute(t, open[n], "to let "+d.planner.best[s.meets].label()+" by"), true
	case s.meets != none:
		return d.wordRoute(t, open[n], "to meet "+d.planner.best[s.meets].label()+" there, which costs the two of them least"), true
	case d.line.track(open[n]).siding:
		return d.wordRoute(t, open[n], "which leaves the main track for another train"), true
	}
	return d.wordRoute(t, open[n], "since nothing else needs that track first"), true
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

func (d *Dispatcher) wordRoute(t *train, to spot, why string) string {
	return d.wordLevers(t, d.line.route(t.tip(d.line), t.d, to), why)
}

func (d *Dispatcher) wordLevers(t *train, id territory.RouteID, why string) string {
	route := &d.t.Routes[id]
	cp := &d.t.ControlPoints[d.t.Signals[route.Signal].ControlPoint]
	var moves []string
	for _, s := range route.Switches {
		if column := &d.t.ControlPoints[d.t.Switches[s.Switch].ControlPoint]; !d.proved(s) || d.machine.Code(d.t.Switches[s.Switch].ControlPoint).Switch != s.Position {
			if moves = append(moves, fmt.Sprintf("switch %d %c", column.SwitchLever, "NR"[s.Position])); column != cp {
				moves = append(moves, fmt.Sprintf("code %d", column.SwitchLever))
			}
		}
	}
	moves = append(moves, fmt.Sprintf("signal %d %s", cp.SignalLever, d.t.Practice.Hand(t.d)), fmt.Sprintf("code %d", cp.SignalLever))
	return fmt.Sprintf("Line %s into %s, %s: %s.", t.label(), d.t.Stretches[route.To].Label, why, strings.Join(moves, ", "))
}
