package tower

import (
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/record"
)

const (
	lookEvery unit.Seconds = 6
	// The towerman codes a route again after codeAgainAfter, and sends for the maintainer when it has not cleared in
	// maintainerAfter.
	codeAgainAfter, maintainerAfter = unit.Minute, 15 * unit.Minute
	// tracksEachWay is the most of the three that trains of one direction may have, so that the others can always get by.
	tracksEachWay = 2
)

// Work gives the towerman a turn. It is called at every step.
func (w *Towers) Work() {
	if len(w.state.Visits) == 0 || w.office.Now()%lookEvery != 0 {
		return
	}
	w.state.Visits = slices.DeleteFunc(w.state.Visits, func(v *Visit) bool {
		track, _, found := w.window.InTerminal(v.Train)
		if v.Route != territory.None && track != w.t.Routes[v.Route].From {
			w.workLever("signal", w.t.Signals[w.t.Routes[v.Route].Signal].ControlPoint, " stop")
			if track != territory.None || !found {
				v.Route = territory.None
			}
		}
		return !found
	})
	for _, passenger := range [...]bool{true, false} {
		for _, v := range w.state.Visits {
			if b := w.office.Consist(v.Train); b != nil && passenger == (b.Class == unit.Passenger) && w.Seat(v.Station) == record.Automatic {
				w.serve(v, b)
			}
		}
	}
}

func (w *Towers) workLever(verb string, cp territory.ControlPointID, rest string) {
	// A blocked lever is tried again later.
	_ = w.office.Give(verb + " " + w.t.ControlPoints[cp].Name + rest)
}

// serve gives a train its next route, once it has use for one.
func (w *Towers) serve(v *Visit, b *field.Consist) {
	track, working, _ := w.window.InTerminal(v.Train)
	if track == territory.None || !w.t.LocalSignal(w.t.Stretches[track].Exits[v.Direction]) {
		return
	}
	here := &w.t.Stretches[track]
	if here.Kind != territory.Lead && (working || v.Outbound && w.office.Now() < v.Due-PullOut) {
		return
	}
	signal := here.Exits[v.Direction]
	if w.machine.Indicates(territory.SignalClear, int32(signal)) {
		return
	}
	if v.Route == territory.None {
		if v.Route = w.chooseRoute(v, b, signal); v.Route == territory.None {
			return
		}
		v.Chosen, v.Coded = w.office.Now(), 0
	}
	w.lineRoute(v)
}

// chooseRoute returns the best route that is free for a train, or None. It keeps a train on its own main track if it can.
func (w *Towers) chooseRoute(v *Visit, b *field.Consist, signal territory.SignalID) territory.RouteID {
	best, least := territory.RouteID(territory.None), 0
	for _, id := range w.t.Signals[signal].Routes {
		route := &w.t.Routes[id]
		to := &w.t.Stretches[route.To]
		// The yard lead and the tail track are the only leads that are signaled both ways.
		if to.Kind == territory.Lead && to.Barred == [2]bool{} || to.Length() < b.Length(w.t.Practice) || !w.routeIsFree(v, route) {
			continue
		}
		cost := len(route.OS)
		if slices.ContainsFunc(to.Sections, func(id territory.SectionID) bool { return w.machine.Indicates(territory.Occupied, int32(id)) }) {
			cost += 10
		} else if route.Diverging {
			cost++
		}
		if best == territory.None || cost < least {
			best, least = id, cost
		}
	}
	return best
}

func (w *Towers) routeIsFree(v *Visit, route *territory.Route) bool {
	truth, alike := w.window, 0
	for _, other := range w.state.Visits {
		track, _, _ := truth.InTerminal(other.Train)
		if other.Route != territory.None {
			if track = w.t.Routes[other.Route].To; track == route.To || slices.Contains(route.Conflicts, other.Route) {
				return false
			}
		}
		if other != v && other.Station == v.Station && other.Direction == v.Direction &&
			(track == territory.None || w.t.Stretches[track].Kind != territory.Lead) {
			alike++
		}
	}
	cleared := func(id territory.RouteID) bool {
		return w.machine.Indicates(territory.SignalClear, int32(w.t.Routes[id].Signal))
	}
	return (alike < tracksEachWay || w.t.Stretches[route.To].Kind == territory.Lead) && len(truth.On(route.To)) == 0 &&
		!slices.ContainsFunc(route.OS, truth.Occupied) && !slices.ContainsFunc(route.Conflicts, cleared)
}

// lineRoute throws the switches of a train's route, and once they have all answered clears its signal.
func (w *Towers) lineRoute(v *Visit) {
	route, now := &w.t.Routes[v.Route], w.office.Now()
	own, lined := w.t.Signals[route.Signal].ControlPoint, true
	again := v.Coded == 0 || now >= v.Coded+codeAgainAfter
	for _, setting := range route.Switches {
		cp := w.t.Switches[setting.Switch].ControlPoint
		proved := w.machine.Indicates(territory.SwitchNormal+territory.ReportKind(setting.Position), int32(setting.Switch))
		if lined = lined && proved; again && (!proved || w.machine.Code(cp).Switch != setting.Position) {
			w.workLever("switch", cp, [...]string{" N", " R"}[setting.Position])
			w.workLever("code", cp, "")
			v.Coded = now
		}
	}
	if lined && (again || w.machine.Code(own).Signal != v.Direction) {
		w.workLever("signal", own, " "+v.Direction.String())
		w.workLever("code", own, "")
		v.Coded = now
	}
	if now >= v.Chosen+maintainerAfter {
		v.Chosen = now + 4*maintainerAfter
		w.workLever("send maintainer", own, "")
	}
}
