package training

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// The towerman works a terminal's interlocking while nobody else does. He sees its trains from his window, and works
// its levers as anyone would. He leaves alone a train that the instructor has stood there.
const (
	towerEvery unit.Seconds = 6
	// He codes a route again after codeAgain, and sends for the maintainer when it has not cleared in giveUp.
	codeAgain, giveUp = unit.Minute, 15 * unit.Minute
	// eachWay is the most of the three tracks that trains of one direction may have, so that the others can always get by.
	eachWay = 2
)

func (s *Shift) runTowers() {
	if len(s.state.Visits) == 0 || s.state.Now%towerEvery != 0 || s.state.Ended != "" {
		return
	}
	s.state.Visits = slices.DeleteFunc(s.state.Visits, func(v *visit) bool {
		track, _, found := s.field.View().InTerminal(v.Train)
		if v.Route != territory.None && track != s.t.Routes[v.Route].From {
			s.workLever("signal", s.t.Signals[s.t.Routes[v.Route].Signal].ControlPoint, " stop")
			if track != territory.None || !found {
				v.Route = territory.None
			}
		}
		return !found
	})
	for _, passenger := range [...]bool{true, false} {
		for _, v := range s.state.Visits {
			if b, err := s.booked(v.Train); err == nil && passenger == (b.Class == unit.Passenger) && s.towerSeat(v.Station) == Automatic {
				s.serve(v, b)
			}
		}
	}
}

func (s *Shift) workLever(verb string, cp territory.ControlPointID, rest string) {
	// A blocked lever is tried again later.
	_ = s.carryOut(verb + " " + s.t.ControlPoints[cp].Name + rest)
}

// serve gives a train its next route, once it has use for one.
func (s *Shift) serve(v *visit, b *booking) {
	track, working, _ := s.field.View().InTerminal(v.Train)
	if track == territory.None || !s.t.LocalSignal(s.t.Stretches[track].Exits[v.Direction]) {
		return
	}
	here := &s.t.Stretches[track]
	if here.Kind != territory.Lead && (working || v.Outbound && s.state.Now < v.Due-pullOut) {
		return
	}
	signal := here.Exits[v.Direction]
	if s.panel.Indicates(territory.SignalClear, int32(signal)) {
		return
	}
	if v.Route == territory.None {
		if v.Route = s.chooseRoute(v, b, signal); v.Route == territory.None {
			return
		}
		v.Chosen, v.Coded = s.state.Now, 0
	}
	s.lineRoute(v)
}

// chooseRoute returns the best route that is free for a train, or None. It keeps a train on its own main track if it can.
func (s *Shift) chooseRoute(v *visit, b *booking, signal territory.SignalID) territory.RouteID {
	best, least := territory.RouteID(territory.None), 0
	for _, id := range s.t.Signals[signal].Routes {
		route := &s.t.Routes[id]
		to := &s.t.Stretches[route.To]
		// The yard lead and the tail track are the only leads that are signaled both ways.
		if to.Kind == territory.Lead && to.Barred == [2]bool{} || to.Length() < b.Length(s.t.Practice) || !s.routeIsFree(v, route) {
			continue
		}
		cost := len(route.OS)
		if slices.ContainsFunc(to.Sections, func(id territory.SectionID) bool { return s.panel.Indicates(territory.Occupied, int32(id)) }) {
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

func (s *Shift) routeIsFree(v *visit, route *territory.Route) bool {
	truth, alike := s.field.View(), 0
	for _, other := range s.state.Visits {
		track, _, _ := truth.InTerminal(other.Train)
		if other.Route != territory.None {
			if track = s.t.Routes[other.Route].To; track == route.To || slices.Contains(route.Conflicts, other.Route) {
				return false
			}
		}
		if other != v && other.Station == v.Station && other.Direction == v.Direction &&
			(track == territory.None || s.t.Stretches[track].Kind != territory.Lead) {
			alike++
		}
	}
	cleared := func(id territory.RouteID) bool {
		return s.panel.Indicates(territory.SignalClear, int32(s.t.Routes[id].Signal))
	}
	return (alike < eachWay || s.t.Stretches[route.To].Kind == territory.Lead) && len(truth.On(route.To)) == 0 &&
		!slices.ContainsFunc(route.OS, truth.Occupied) && !slices.ContainsFunc(route.Conflicts, cleared)
}

// lineRoute throws the switches of a train's route, and once they have all answered clears its signal.
func (s *Shift) lineRoute(v *visit) {
	route, now := &s.t.Routes[v.Route], s.state.Now
	own, lined := s.t.Signals[route.Signal].ControlPoint, true
	again := v.Coded == 0 || now >= v.Coded+codeAgain
	for _, setting := range route.Switches {
		cp := s.t.Switches[setting.Switch].ControlPoint
		proved := s.panel.Indicates(territory.SwitchNormal+territory.ReportKind(setting.Position), int32(setting.Switch))
		if lined = lined && proved; again && (!proved || s.panel.Code(cp).Switch != setting.Position) {
			s.workLever("switch", cp, [...]string{" N", " R"}[setting.Position])
			s.workLever("code", cp, "")
			v.Coded = now
		}
	}
	if lined && (again || s.panel.Code(own).Signal != v.Direction) {
		s.workLever("signal", own, " "+v.Direction.String())
		s.workLever("code", own, "")
		v.Coded = now
	}
	if now >= v.Chosen+giveUp {
		v.Chosen = now + 4*giveUp
		s.workLever("send maintainer", own, "")
	}
}
