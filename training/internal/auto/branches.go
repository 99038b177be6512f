package auto

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// A branch line and a siding that lies within its station are aside from the line: they are no track of any place.
// A train there is in nobody's way, so it is planned for like one that has yet to start.

// joins returns the place that a train comes into from a stretch that is aside, or None if the stretch is no such one.
func (l *line) joins(id territory.StretchID, d unit.Direction) int {
	if s := &l.t.Stretches[id]; l.spots[id].place == none && s.Exits[d] != none && !l.t.Stations[s.Station].Yard {
		for _, route := range l.t.Signals[s.Exits[d]].Routes {
			if place := l.spots[l.t.Routes[route].To].place; place != none {
				return place
			}
		}
	}
	return none
}

// near returns the place of a stretch, or the one that it is aside from.
func (l *line) near(id territory.StretchID) int {
	if place := l.spots[id].place; place != none {
		return place
	}
	return l.placeOf(l.t.Stretches[id].Station)
}

// startFrom notes that a train is to come on to the line from a stretch that is aside.
func (t *train) startFrom(id territory.StretchID) {
	t.from, t.start = id, t.owner.line.joins(id, t.d)
	if t.midBlock = isBlock(t.start); t.midBlock {
		t.start -= ahead(t.d)
	}
}

// startsAt returns where a train stands that is waiting to start.
func (t *train) startsAt() unit.Feet {
	if t.from != none {
		return t.owner.t.Stretches[t.from].Ends[t.d]
	}
	return t.owner.line.places[t.start].tracks[0].ends[t.d]
}

// followAside takes in a tag that is on no place's track.
func (d *Dispatcher) followAside(t *train, tag territory.StretchID) {
	fresh := tag != t.Tagged && tag != t.Stretch
	switch t.Tagged = tag; {
	case slices.ContainsFunc(t.Ahead, func(g given) bool { return d.t.Routes[g.Route].To == tag }):
		d.moveTo(t, tag, min(d.now-tagLag/2, d.machine.LastSeen(t.ID).At))
	case d.line.joins(tag, t.d) != none && (fresh || t.Stretch == none):
		d.passRoutes(t, len(t.Ahead))
		t.startFrom(tag)
		t.Stretch, t.Behind, t.Started, t.Detained, t.aside = none, nil, false, false, tag
	}
}

// standAside brings a train that is ready out on to a siding that is aside, if its station has one free that holds it.
func (d *Dispatcher) standAside(t *train) {
	if !t.Detained || t.Stretch != none || t.booking.Due > d.now || t.booking.Delayed {
		return
	}
	for _, id := range d.t.Stations[t.booking.From].Stretches {
		s := &d.t.Stretches[id]
		if s.Kind == territory.Siding && d.line.joins(id, t.d) != none && s.Length() > t.times.length &&
			!slices.ContainsFunc(s.Sections, d.lit) && d.office.Do("start "+t.ID+" "+s.Name) == nil {
			d.followTag(t)
			return
		}
	}
}

// turnOff returns the route from the end of a train's routes on to the branch that it is bound for, or None.
func (d *Dispatcher) turnOff(t *train) territory.RouteID {
	if exit := d.t.Stretches[t.tip(d.line)].Exits[t.d]; exit != none && t.booking.ToBranch != "" {
		for _, id := range d.t.Signals[exit].Routes {
			if d.t.Stretches[d.t.Routes[id].To].Branch == t.booking.ToBranch {
				return id
			}
		}
	}
	return none
}

// onward returns the next route that a train needs without going into another place, or None: one along the track
// that it has, or on to its branch. It reports whether the train has yet to reach the end of that track.
func (d *Dispatcher) onward(t *train) (id territory.RouteID, within bool) {
	tip := t.tip(d.line)
	at := d.line.spots[tip]
	if at.place == none {
		return none, true
	}
	if id := d.turnOff(t); id != none {
		return id, true
	}
	if tip == d.line.track(at).last(t.d) || d.line.places[at.place].yard {
		return none, false
	}
	const overrun = 1000
	stops := d.t.Stations[t.booking.To].At + (t.times.length/2+overrun)*t.d.Sign()
	if at.place == t.end && isBlock(at.place) && t.booking.ToBranch == "" && (d.t.Stretches[tip].Ends[t.d]-stops)*t.d.Sign() > 0 {
		return none, true
	}
	return d.line.route(tip, t.d, at), true
}
