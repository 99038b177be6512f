package panel

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// A hand-thrown switch has no OS circuit. The office works out that a train is going over one from its signal's going
// to Stop, and from the lamps on each side. The tags, the records and the pens then go by that as they would by an OS.

const (
	// surelyBy is how long a train on the main track is given to clear a switch, if the lamp behind it stays lit.
	surelyBy = 5 * unit.Minute
	// lampLag is how long after a signal goes to Stop the lamp beyond may yet light for its train.
	lampLag   = unit.Minute
	lookEvery = 15
)

// crossing is a train that seems to be going over a hand-thrown switch.
type crossing struct {
	Route territory.RouteID
	Since unit.Seconds
}

func handThrownColumns(t *territory.Territory) []territory.ControlPointID {
	var ids []territory.ControlPointID
	for id := range territory.ControlPointID(len(t.ControlPoints)) {
		if t.HandThrown(id) {
			ids = append(ids, id)
		}
	}
	return ids
}

// followHandThrown looks at every hand-thrown switch, after anything that might tell of a train there.
func (p *Panel) followHandThrown() {
	for _, id := range p.handThrown {
		c := &p.Columns[id]
		cleared := p.clearRoute(p.t.ControlPoints[id].Routes)
		// The signal may indicate clear again before the lamp beyond goes out, so that is waited for.
		if c.Crossing != nil && (p.takeBack(c.Crossing) || cleared != territory.None && cleared != c.Crossing.Route || p.crossed(c.Crossing)) {
			p.setCrossing(id, nil)
		}
		switch {
		case cleared != territory.None:
			c.Route, c.Seen = cleared, p.Now
		case p.heard[territory.TimeRunning][id] || p.Now-c.Seen > lampLag:
			c.Route = territory.None
		case c.Route != territory.None && p.taken(&p.t.Routes[c.Route]):
			p.beginCrossing(id, c.Route)
		}
	}
}

// taken reports whether it was a train that put a route's signal to Stop.
func (p *Panel) taken(r *territory.Route) bool {
	if s := r.Switches[0]; s.Position == territory.Reverse {
		return p.indicated(s.Switch, territory.Reverse) && (r.Diverging || p.occupied(r.Ahead.Circuits[0]))
	}
	return p.occupied(r.Ahead.Circuits[0])
}

// takeBack returns a tag that went on by a lamp which has gone out again, while the lamp that it came from is still
// lit for no other train. What put its signal to Stop was a fault.
func (p *Panel) takeBack(c *crossing) bool {
	r := &p.t.Routes[c.Route]
	i := slices.IndexFunc(p.Passages, func(o *passage) bool { return o.Route == c.Route && o.Through && o.Left == StillOn })
	if i < 0 || p.occupied(r.Ahead.Circuits[0]) || !p.occupiedBehind(r) || p.leadingTag(r.From, r.Direction) != nil {
		return false
	}
	t := p.findTag(p.Passages[i].Train)
	if t.Track != r.To {
		return false
	}
	p.dropPassages(t.Train)
	p.moveTag(t, r.From)
	if seen := p.findRun(t.Train); len(seen.Points) > 1 {
		seen.Points = seen.Points[:len(seen.Points)-1]
	}
	return true
}

func (p *Panel) occupiedBehind(r *territory.Route) bool {
	return p.occupied(p.t.Segments[p.t.Signals[r.Signal].Segment].Circuit)
}

func (p *Panel) crossed(c *crossing) bool {
	r := &p.t.Routes[c.Route]
	switch s := r.Switches[0]; {
	case !p.occupiedBehind(r):
		return true
	case s.Position == territory.Reverse && p.indicated(s.Switch, territory.Normal):
		return true
	default:
		return s.Position == territory.Normal && p.Now-c.Since > surelyBy
	}
}

// followUnsignaled moves a tag whose lamp has gone out, to the lit track that the switch ahead of it lies for.
func (p *Panel) followUnsignaled(section *territory.Section) {
	if section.Stretch == territory.None || p.anyOccupied(p.t.Stretches[section.Stretch].Circuits) {
		return
	}
	for d, exit := range p.t.Stretches[section.Stretch].Exits {
		t := p.leadingTag(section.Stretch, unit.Direction(d))
		if exit == territory.None || t == nil || !p.t.HandThrown(p.t.Signals[exit].ControlPoint) ||
			slices.ContainsFunc(p.Passages, func(o *passage) bool { return o.Train == t.Train && !o.Through }) {
			continue
		}
		for _, id := range p.t.Signals[exit].Routes {
			if r := &p.t.Routes[id]; p.occupied(r.Ahead.Circuits[0]) && !p.indicated(r.Switches[0].Switch, 1-r.Switches[0].Position) {
				p.beginCrossing(p.t.Signals[exit].ControlPoint, id)
				break
			}
		}
	}
}

func (p *Panel) beginCrossing(id territory.ControlPointID, route territory.RouteID) {
	r := &p.t.Routes[route]
	p.setCrossing(id, nil)
	if t := p.leadingTag(r.From, r.Direction); t != nil {
		p.Passages = slices.DeleteFunc(p.Passages, func(o *passage) bool { return o.Train == t.Train && !o.Through })
		p.Passages = append(p.Passages, &passage{Train: t.Train, Route: route, Entered: p.Now, Left: StillOn})
	}
	p.Columns[id].Route = territory.None
	p.dropRepeater(id)
	p.changed(BellRang, p.t.Sections[p.t.Circuits[r.Ahead.Circuits[0]].Section].Name, "")
	p.setCrossing(id, &crossing{route, p.Now})
}

func (p *Panel) setCrossing(id territory.ControlPointID, c *crossing) {
	p.Columns[id].Crossing = c
	p.recallCrossing(id)
	p.followPassages()
	p.lightColumn(id)
	p.movePen(id)
}

func (p *Panel) recallCrossing(id territory.ControlPointID) {
	p.heard[territory.Occupied][p.t.Circuits[p.t.ControlPoints[id].OS].Section] = p.Columns[id].Crossing != nil
}

// lightHandThrown shows an open switch at all times, and flashes the reverse lamp while an S waits for the crew.
func (p *Panel) lightHandThrown(id territory.SwitchID, levers *column, parts *columnParts) {
	siding, open := p.heard[territory.SidingChosen][id], p.indicated(id, territory.Reverse)
	closed, signaled := p.indicated(id, territory.Normal), p.clearRoute(p.t.Switches[id].Routes) != territory.None
	waiting := siding && signaled && !open
	p.light(parts.position[territory.Normal], closed && !waiting && (p.scheme == Conventional || signaled || levers.Crossing != nil))
	if waiting {
		p.show(parts.position[territory.Reverse], Flashing)
	} else {
		p.light(parts.position[territory.Reverse], open)
	}
	agrees := siding == (levers.Switch == territory.Reverse) && (closed || open && siding)
	p.light(parts.transit, p.scheme != Conventional && !agrees)
}
