package auto

import (
	"slices"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// rail is one that has been reported broken. It is out of service until a maintainer says otherwise.
type rail struct {
	Circuit territory.CircuitID
	// ControlPoint is where a maintainer is sent for it, and Found when one said that he had it in hand, or 0.
	ControlPoint territory.ControlPointID
	Found        unit.Seconds
}

// noteRail takes in a report of a rail that is broken, or mended.
func (d *Dispatcher) noteRail(m phone.Message, byCrew bool) {
	track, err := d.t.FindTrack(m.Rail)
	if err != nil {
		return
	}
	r := rail{Circuit: track.Circuits[0], ControlPoint: m.Order.ControlPoint, Found: d.now}
	same := func(other rail) bool { return other.Circuit == r.Circuit }
	if byCrew {
		if slices.ContainsFunc(d.state.Rails, same) {
			return
		}
		ends := d.t.Circuits[r.Circuit].Ends
		middle := (ends[unit.West] + ends[unit.East]) / 2
		r.ControlPoint, r.Found = d.endNear(d.t.Nearest(middle), middle), 0
	}
	if d.state.Rails = slices.DeleteFunc(d.state.Rails, same); m.Topic == phone.BrokenRail {
		d.state.Rails = append(d.state.Rails, r)
	}
}

// clearRails reopens the track where a maintainer has found nothing wrong. He leaves alone what another has in hand.
func (d *Dispatcher) clearRails(cp territory.ControlPointID) {
	d.state.Rails = slices.DeleteFunc(d.state.Rails, func(r rail) bool {
		return r.ControlPoint == cp && (r.Found == 0 || d.now > r.Found+forget)
	})
}

// closed reports whether a track has a broken rail in it.
func (d *Dispatcher) closed(s spot) bool {
	return slices.ContainsFunc(d.state.Rails, func(r rail) bool {
		return slices.Contains(d.line.track(s).stretches, d.t.Circuits[r.Circuit].Stretch)
	})
}

// broken reports whether a route leads over a broken rail, or on to a stretch that has one.
func (d *Dispatcher) broken(id territory.RouteID) bool {
	return slices.ContainsFunc(d.state.Rails, func(r rail) bool {
		return d.t.Circuits[r.Circuit].Stretch == d.t.Routes[id].To || slices.Contains(d.t.Routes[id].OS, r.Circuit)
	})
}

func (d *Dispatcher) boundForRail(t *train) bool {
	return slices.ContainsFunc(t.Ahead, func(g given) bool { return d.broken(g.Route) })
}

// holdForRails stops the trains that already have routes toward a broken rail, and lets them go when it is mended.
func (d *Dispatcher) holdForRails() {
	for _, r := range d.state.Rails {
		if r.Found == 0 || d.now > r.Found+forget {
			d.report(r.ControlPoint)
		}
	}
	for _, t := range d.trains {
		switch bound := d.boundForRail(t); {
		case bound && !t.ForRail:
			if t.ForRail = d.hold(t); !t.ForRail {
				d.stopShortOfRail(t)
			}
		case !bound && t.ForRail:
			if t.ForRail = false; !d.heldForAlarm(t) {
				_ = d.office.Do("tell " + t.ID + " go") // A crew that does not hear will ring to ask.
			}
		}
	}
}

// stopShortOfRail takes the signal from a train whose crew cannot be reached. That is the lesser risk.
func (d *Dispatcher) stopShortOfRail(t *train) {
	for i, g := range t.Ahead {
		cp := d.t.Signals[d.t.Routes[g.Route].Signal].ControlPoint
		if d.broken(g.Route) && d.worksColumn(cp) && d.machine.Code(cp).Signal == t.d && !d.machine.Blocked(cp) {
			d.do("signal", cp, " stop")
			d.do("code", cp, "")
			t.Ahead[i].Cleared = false
		}
	}
}
