package auto

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const (
	none                = territory.None
	second unit.Seconds = 1
)

// line is the territory as a dispatcher thinks of it: stations and blocks by turns, from yard to yard.
type line struct {
	t *territory.Territory
	// places has a station at each even index, and a block at each odd one.
	places []place
	// spots gives each stretch's place and track. One that is aside from the line has no place.
	spots []spot
}

type place struct {
	station territory.StationID
	// yard is true at the ends of the line, and freightYard where freights must leave the main track.
	yard, freightYard bool
	// governedWhole is true of a block with no intermediates, so that no train can follow another through it.
	governedWhole bool
	// tracks has the main track first. A block has one.
	tracks []track
}

// track is one way through a place.
type track struct {
	stretches []territory.StretchID
	ends      [2]unit.Feet
	siding    bool
	barred    [2]bool
}

func (t *track) room() unit.Feet { return t.ends[unit.East] - t.ends[unit.West] }

// last returns the stretch by which a train leaves the track.
func (t *track) last(d unit.Direction) territory.StretchID {
	return t.stretches[int(d)*(len(t.stretches)-1)]
}

type spot struct{ place, track int }

// admits reports whether a train may be put on a track.
func (l *line) admits(s spot, d unit.Direction, freight bool) bool {
	p := &l.places[s.place]
	return !p.freightYard || !p.tracks[s.track].barred[d] && (!freight || s.track != 0)
}

func isBlock(place int) bool { return place%2 == 1 }

func ahead(d unit.Direction) int { return int(d.Sign()) }

func newLine(t *territory.Territory) *line {
	l := &line{t: t, spots: slices.Repeat([]spot{{none, none}}, len(t.Stretches))}
	for i := range t.Stations {
		station := &t.Stations[i]
		if !station.Yard && station.SidingFeet == 0 {
			continue
		}
		l.addPlace(place{station: territory.StationID(i), yard: station.Yard, freightYard: station.FreightYard},
			slices.DeleteFunc(slices.Clone(station.Stretches), l.isAside))
		if end := station.Ends[unit.East]; end != none && i < len(t.Stations)-1 {
			l.addPlace(place{station: none}, l.singleTrack(t.ControlPoints[end].Block))
		}
	}
	return l
}

// isAside reports whether a station's stretch is a branch, a terminal's own, or a siding that does not reach both of
// the station's ends.
func (l *line) isAside(id territory.StretchID) bool {
	s := &l.t.Stretches[id]
	station := &l.t.Stations[s.Station]
	reaches := func(end unit.Direction) bool {
		return slices.ContainsFunc(station.Stretches, func(other territory.StretchID) bool {
			part := &l.t.Stretches[other]
			return part.Lane == s.Lane && part.Kind == s.Kind && part.ControlPoints[end] == station.Ends[end]
		})
	}
	return s.Branch != "" || l.t.LocalCircuit(s.Circuits[0]) || s.Kind == territory.Siding && (!reaches(unit.West) || !reaches(unit.East))
}

// singleTrack lists the main track from a block on to the next station where trains can pass. Holding signals and
// junctions divide it, but to a dispatcher it is all one block.
func (l *line) singleTrack(first territory.StretchID) []territory.StretchID {
	var stretches []territory.StretchID
	for id := first; ; id++ {
		s := &l.t.Stretches[id]
		if s.Lane != 0 {
			continue
		}
		stretches = append(stretches, id)
		if next := &l.t.Stations[l.t.ControlPoints[s.ControlPoints[unit.East]].Station]; next.Yard || next.SidingFeet > 0 {
			return stretches
		}
	}
}

func (l *line) addPlace(p place, stretches []territory.StretchID) {
	lanes := []int8{0}
	p.tracks = make([]track, 1)
	for _, id := range stretches {
		s := &l.t.Stretches[id]
		n := slices.Index(lanes, s.Lane)
		if n < 0 {
			n, lanes, p.tracks = len(lanes), append(lanes, s.Lane), append(p.tracks, track{})
		}
		t := &p.tracks[n]
		if len(t.stretches) == 0 {
			t.ends, t.siding, t.barred = s.Ends, s.Kind == territory.Siding, s.Barred
		}
		t.stretches, t.ends[unit.East] = append(t.stretches, id), s.Ends[unit.East]
		l.spots[id] = spot{len(l.places), n}
	}
	p.governedWhole = !slices.ContainsFunc(l.t.Stretches[stretches[0]].Automatics, func(id territory.SignalID) bool { return !l.t.Signals[id].Extra })
	l.places = append(l.places, p)
}

func (l *line) track(s spot) *track { return &l.places[s.place].tracks[s.track] }

// placeOf returns the place of a station, or of the block that it lies in if it has no siding.
func (l *line) placeOf(id territory.StationID) int {
	for i := len(l.places) - 1; ; i -= 2 {
		if station := l.places[i].station; station == id {
			return i
		} else if station < id {
			return i + 1
		}
	}
}

// span is the places from one station to another.
type span struct{ west, east int }

func (s span) has(place int) bool { return s.west <= place && place <= s.east }

func (l *line) whole() span { return span{0, len(l.places) - 1} }

// around returns the places that are planned together with one: a district's length, or the whole of a shorter line.
func (l *line) around(place int) span { return l.spanOf(place, place) }

// spanOf returns at least a district's length of line, with two places and the stations beyond them in its middle.
func (l *line) spanOf(a, b int) span {
	const district = 120 * unit.Mile
	last := len(l.places) - 1
	s := span{max(min(a, b)-2, 0) &^ 1, min((max(a, b)+3)&^1, last)}
	at := func(place int) unit.Feet { return l.t.Stations[l.places[place].station].At }
	for middle := (at(s.west) + at(s.east)) / 2; s != l.whole() && at(s.east)-at(s.west) < district; {
		if s.west > 0 && (s.east == last || middle-at(s.west) < at(s.east)-middle) {
			s.west -= 2
		} else {
			s.east += 2
		}
	}
	return s
}

// route returns the route from a stretch on to a track, or None.
func (l *line) route(from territory.StretchID, d unit.Direction, to spot) territory.RouteID {
	if exit := l.t.Stretches[from].Exits[d]; exit != none {
		for _, id := range l.t.Signals[exit].Routes {
			if l.spots[l.t.Routes[id].To] == to {
				return id
			}
		}
	}
	return none
}

// entrance returns where the signal stands that lets a train into a place.
func (l *line) entrance(place int, d unit.Direction) unit.Feet {
	return l.places[place-ahead(d)].tracks[0].ends[d]
}

// tail returns how many places behind its own a train still fouls when it stands at the end of a track.
func (l *line) tail(s spot, d unit.Direction, length unit.Feet) int {
	// In a tight fit the engineman pulls up close to the signal, to get his rear in the clear.
	const standingRoom, tightFit = 100, 45
	if length+tightFit <= l.track(s).room() {
		return 0
	}
	n := 0
	for left := length + standingRoom - l.track(s).room(); left > 0; n++ {
		if s = (spot{s.place - ahead(d), 0}); l.places[s.place].yard {
			break
		}
		left -= l.track(s).room()
	}
	return n
}
