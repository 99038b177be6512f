package verify

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// The size of a place is the number of ways that its levers and toggles can stand. Two plain columns have 36.
const (
	largestWithFailures = 36
	largestWhole        = 100
)

// Places returns the places of a territory that differ from each other: first the interlockings, then the tracks, then
// the stations and blocks as wholes. Every one of the first two kinds is to be searched with failures. The wholes have
// far more states, so unless deep is true the large ones are left out, and only the first station of each plan has failures.
func Places(t *territory.Territory, deep bool) []*Place {
	l := lister{t: t, plants: interlockings(t)}
	l.listParts()
	l.listWholes(deep)
	var places []*Place
	wired := map[string]*Place{}
	for _, p := range l.places {
		wiring := p.plan() + p.wiring()
		if alike := wired[wiring]; alike != nil {
			alike.Names = append(alike.Names, p.Names...)
		} else {
			wired[wiring], places = p, append(places, p)
		}
	}
	return places
}

// lister lists every place of a territory, however many are alike.
type lister struct {
	t      *territory.Territory
	plants []territory.CircuitID
	places []*Place
}

func (l *lister) add(name string, p *Place) { p.Names, l.places = []string{name}, append(l.places, p) }

func (l *lister) listParts() {
	l.listInterlockings()
	for i := range l.t.Stretches {
		l.listTrack(territory.StretchID(i))
	}
}

// routesOf returns the routes through the interlockings that hold some OS circuits.
func (l *lister) routesOf(circuits ...territory.CircuitID) (routes []territory.RouteID) {
	for i := range l.t.Routes {
		if slices.ContainsFunc(circuits, func(os territory.CircuitID) bool { return l.plants[os] == l.plants[l.t.Routes[i].OS[0]] }) {
			routes = append(routes, territory.RouteID(i))
		}
	}
	return routes
}

func (l *lister) listInterlockings() {
	listed := map[territory.CircuitID]bool{}
	for _, cp := range l.t.ControlPoints {
		if listed[l.plants[cp.OS]] {
			continue
		}
		listed[l.plants[cp.OS]] = true
		p := newPlace(l.t, alone, l.routesOf(cp.OS))
		var names []string
		for _, id := range p.columns {
			names = append(names, l.t.ControlPoints[id].Name)
		}
		l.add("interlocking "+strings.Join(names, " "), p)
	}
}

// listTrack lists a stretch often enough to have each way of lining each of its ends, and once for each of its spurs.
func (l *lister) listTrack(id territory.StretchID) {
	s := &l.t.Stretches[id]
	if slices.Contains(s.OS[:], territory.None) {
		return
	}
	west, east := l.waysThrough(id, unit.West), l.waysThrough(id, unit.East)
	if len(west) == 0 || len(east) == 0 {
		return
	}
	for i := range max(len(west), len(east)) {
		routes := slices.Concat(west[i%len(west)], east[i%len(east)])
		p := newPlace(l.t, lined, routes)
		p.everyCircuit = i == 0
		l.add("track "+s.Name+p.describeLineUp(), p)
	}
	for _, spur := range s.Spurs {
		p := newPlace(l.t, lined, slices.Concat(west[0], east[0]))
		p.window.Spurs = []territory.SpurID{spur}
		l.add("spur "+territory.Hyphenated(l.t.Spurs[spur].Name), p)
	}
}

// waysThrough groups the routes into and out of one end of a stretch by how they need the switches to lie.
func (l *lister) waysThrough(id territory.StretchID, end unit.Direction) (ways [][]territory.RouteID) {
	for _, r := range l.routesOf(l.t.Stretches[id].OS[end]) {
		route := &l.t.Routes[r]
		if out := route.Direction == end; out && route.From != id || !out && route.To != id {
			continue
		}
		i := slices.IndexFunc(ways, func(way []territory.RouteID) bool {
			other := l.t.Routes[way[0]].Switches
			return len(other) == len(route.Switches) && len(local(other, route.Switches...)) == len(other)
		})
		if i < 0 {
			i, ways = len(ways), append(ways, nil)
		}
		ways[i] = append(ways[i], r)
	}
	return ways
}

func (l *lister) listWholes(deep bool) {
	paired, planned := map[[2]territory.CircuitID]bool{}, map[string]bool{}
	for i := range l.t.Stretches {
		s := &l.t.Stretches[i]
		if slices.Contains(s.OS[:], territory.None) || paired[[2]territory.CircuitID{l.plants[s.OS[unit.West]], l.plants[s.OS[unit.East]]}] {
			continue
		}
		paired[[2]territory.CircuitID{l.plants[s.OS[unit.West]], l.plants[s.OS[unit.East]]}] = true
		p, kind := newPlace(l.t, whole, l.routesOf(s.OS[:]...)), "station "
		if s.Kind == territory.Block {
			kind = "block "
		}
		size := p.size()
		if size > largestWhole && !deep {
			continue
		}
		p.Failures = deep || s.Kind != territory.Block && size <= largestWithFailures && !planned[p.plan()]
		planned[p.plan()] = true
		l.add(kind+l.t.ControlPoints[s.ControlPoints[unit.West]].Name+" to "+l.t.ControlPoints[s.ControlPoints[unit.East]].Name, p)
	}
}

// interlockings gives each OS the first of those that a route or a switch ties it to.
func interlockings(t *territory.Territory) []territory.CircuitID {
	first := make([]territory.CircuitID, len(t.Circuits))
	for i := range first {
		first[i] = territory.CircuitID(i)
	}
	tie := func(circuits []territory.CircuitID) {
		for _, other := range circuits {
			a, b := min(first[circuits[0]], first[other]), max(first[circuits[0]], first[other])
			for i := range first {
				if first[i] == b {
					first[i] = a
				}
			}
		}
	}
	for i := range t.Routes {
		tie(t.Routes[i].OS)
	}
	for i := range t.Switches {
		tie(t.Switches[i].Circuits)
	}
	return first
}
