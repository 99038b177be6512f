package auto

import (
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// answering is how long after a crew has lined a hand-thrown switch its signal may take to indicate clear.
const answering = 40 * second

// handThrown reports whether a spot is a siding whose switches the crews throw.
func (l *line) handThrown(s spot) bool {
	return l.track(s).siding && l.t.HandThrown(l.t.Stations[l.places[s.place].station].Ends[unit.West])
}

// handThrownPassage is how a train goes through such a siding. However early it has its signals, it stops to open each
// switch, and once more to close the second.
func (s *schedule) handThrownPassage(at spot) *passage {
	const approach = 16
	c, practice := s.newCourse(at), s.l.t.Practice
	n, last := max(c.in-approach, 0), len(s.free)-1
	m, zero := s.free[n], s.free[c.in].time
	p := &passage{byHand: true}
	// runTo takes the train on toward a stop, as far as a pace, and returns the time then.
	runTo := func(until, stop int, limit unit.MPH) unit.Seconds {
		for ; n < min(until, stop, last); n++ {
			m = s.advance(n, m, min(s.free[n+1].speed, cruise(limit), s.slowingTo(0, stop-n-1)))
		}
		return seconds(m.time - zero)
	}
	stand := func(time unit.Seconds) unit.Seconds {
		m = moment{time: m.time + int64(time)*1000}
		p.stalls = p.stalls || s.accelerates(n, 0) <= 0
		return seconds(m.time - zero)
	}
	runTo(c.in, c.in, practice.Medium)
	p.enters = stand(practice.HandThrown.Throw)
	p.clear = runTo(c.clear, c.stop, practice.HandThrown.Speed) + practice.HandThrown.Throw/3
	p.stops = runTo(c.stop, c.stop, practice.Restricted)
	stand(0)
	runTo(c.out, c.out, practice.Restricted)
	o := outcome{release: p.stops, out: stand(practice.HandThrown.Throw)}
	const beyond = 3
	halt := c.out + int(s.length/pace) + beyond
	runTo(halt, halt, practice.HandThrown.Speed)
	p.closes = stand(practice.HandThrown.Close) - o.out
	c.siding, c.out = false, n
	o.loss = c.release(n, m).loss
	p.outcomes = []outcome{o}
	return p
}

// inPlace reports whether a switch is as a signal needs it. At a hand-thrown one the siding need only have been chosen.
func (d *Dispatcher) inPlace(s territory.Setting) bool {
	if !d.t.Switches[s.Switch].HandThrown {
		return d.proved(s)
	}
	chosen := d.machine.Indicates(territory.SidingChosen, int32(s.Switch))
	return s.Position == territory.Reverse && chosen || !chosen && s.Position == territory.Normal && d.proved(s)
}

// standsOpen reports whether a section is the track over a hand-thrown switch that indicates open.
func (d *Dispatcher) standsOpen(section *territory.Section) bool {
	cp := &d.t.ControlPoints[d.t.Circuits[section.Circuits[0]].ControlPoint]
	return section.Lampless && d.proved(territory.Setting{Switch: cp.Switch, Position: territory.Reverse})
}

// awaitSignal reports whether a talk must wait, or has ended, because the crew has lined a hand-thrown switch. That
// puts no switch on hand, so the signal may now clear and the train go without another word.
func (d *Dispatcher) awaitSignal(t *train) bool {
	k := t.Talk
	route := &d.t.Routes[k.Route]
	if _, byHand := d.t.HandThrownIn(route); !byHand || len(k.Thrown) == 0 {
		return false
	}
	if k.Lined == 0 {
		k.Lined = d.now
	}
	// Behind a dark S the signal indicates clear all along. Only the leave-siding signal has a green to follow it.
	cleared := d.machine.Indicates(territory.SignalClear, int32(route.Signal)) && (!k.Dark || !route.Diverging)
	if cleared || len(t.Ahead) == 0 || t.Ahead[0].Route != k.Route {
		d.endTalk(t)
		return true
	}
	return d.now < k.Lined+answering
}
