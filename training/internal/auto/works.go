package auto

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const (
	// A foreign train is let across if none of ours is due within foreignGap, or once it has waited foreignWait.
	foreignGap  = 9 * unit.Minute
	foreignWait = 30 * unit.Minute
	// stuckAfter is how long someone else may hold a block before the maintainer is sent.
	stuckAfter = 25 * unit.Minute
)

// watch is what he remembers of some special works whose lamps are lit.
type watch struct {
	// Since is when he first saw them so, or 0.
	Since unit.Seconds
	// Held lists the trains that he has told to wait for a detector.
	Held []string
	// Coded is when he last coded a crossing, and Tries how often since it last answered.
	Coded unit.Seconds
	Tries int
}

func (d *Dispatcher) watchWorks() {
	if len(d.state.Watches) != len(d.t.Works) {
		d.state.Watches = make([]watch, len(d.t.Works))
	}
	for i := range d.t.Works {
		works, w := &d.t.Works[i], &d.state.Watches[i]
		switch lit := d.machine.Indicates(territory.WorksBarred, int32(i)); {
		case works.Kind == territory.Crossing:
			if d.worksColumn(works.ControlPoint) {
				d.workCrossing(territory.WorksID(i), w)
			}
		case lit:
			if w.Since == 0 {
				w.Since = max(1, d.now)
			}
			if works.Kind.Detects() {
				d.answerAlarm(works, w)
			} else if d.now-w.Since >= stuckAfter && d.worksColumn(works.ControlPoint) {
				d.report(works.ControlPoint)
			}
		case w.Since != 0:
			held := w.Held
			if *w = (watch{}); works.Kind.Detects() {
				d.endAlarm(works, held)
			}
		}
	}
}

func (d *Dispatcher) worksColumn(cp territory.ControlPointID) bool {
	return d.office.Works(d.t.ControlPoints[cp].Station)
}

// answerAlarm holds the trains, blocks, and sends the maintainer, for as long as a detector is tripped.
func (d *Dispatcher) answerAlarm(works *territory.Works, w *watch) {
	ends := d.t.Stretches[works.Block].ControlPoints
	if !slices.ContainsFunc(ends[:], d.worksColumn) {
		return
	}
	for _, t := range d.trains {
		near := t.Stretch == works.Block || len(t.Ahead) > 0 && d.t.Routes[t.Ahead[0].Route].To == works.Block
		if near && !slices.Contains(w.Held, t.ID) && d.hold(t) {
			w.Held = append(w.Held, t.ID)
		}
		if slices.Contains(w.Held, t.ID) {
			t.HeldUntil = max(t.HeldUntil, d.now+settled)
		}
	}
	for _, cp := range ends {
		if d.worksColumn(cp) && !d.machine.Blocked(cp) {
			d.do("block", cp, "")
		}
	}
	// A maintainer who has lately found all well there is sent straight back.
	d.state.Troubles = slices.DeleteFunc(d.state.Troubles, func(t *trouble) bool {
		return t.ControlPoint == works.ControlPoint && t.Until <= d.now+sendAgain && d.now-w.Since < Every
	})
	d.report(works.ControlPoint)
}

func (d *Dispatcher) endAlarm(works *territory.Works, held []string) {
	for _, cp := range d.t.Stretches[works.Block].ControlPoints {
		if d.worksColumn(cp) {
			d.unblock(cp)
		}
	}
	for _, id := range held {
		if t := d.find(id); t != nil && !d.boundForRail(t) && !d.heldForAlarm(t) {
			t.HeldUntil = 0
			_ = d.office.Do("tell " + id + " go") // A crew that does not hear will ring to ask.
		}
	}
}

func (d *Dispatcher) heldForAlarm(t *train) bool {
	return slices.ContainsFunc(d.state.Watches, func(w watch) bool { return slices.Contains(w.Held, t.ID) })
}

// heldByWorks reports whether the lamps of some special works account for a route's signal being at Stop.
func (d *Dispatcher) heldByWorks(route *territory.Route) bool {
	for i := range d.t.Works {
		works := &d.t.Works[i]
		if works.Kind == territory.Crossing && slices.Contains(route.OS, works.Circuit) {
			if !d.machine.Indicates(territory.DerailsOn, int32(i)) || d.machine.Code(works.ControlPoint).Switch == territory.Reverse {
				return true
			}
		} else if works.Block == route.To && d.machine.Indicates(territory.WorksBarred, int32(i)) {
			return true
		}
	}
	return false
}

// nearWorks reports whether a route leads over special works, or into their block.
func (d *Dispatcher) nearWorks(route *territory.Route) bool {
	return slices.ContainsFunc(d.t.Works, func(w territory.Works) bool { return w.Block == route.To || slices.Contains(route.OS, w.Circuit) })
}

// workCrossing lets a foreign train across between ours, and puts the derails back on behind it.
func (d *Dispatcher) workCrossing(id territory.WorksID, w *watch) {
	works := &d.t.Works[id]
	cp, levers, way := works.ControlPoint, d.machine.Code(works.ControlPoint), d.foreignWay(id)
	shows := func(kind territory.ReportKind) bool { return d.machine.Indicates(kind, int32(id)) }
	if way == unit.Neither {
		w.Since = 0
	} else if w.Since == 0 {
		w.Since = d.now
	}
	if d.machine.Blocked(cp) || shows(territory.WorksBarred) && d.now-w.Coded < stuckAfter || shows(territory.CrossingTime) {
		return
	}
	const triesAtDerails = 3
	derails, answered := territory.Normal, shows(territory.DerailsOn)
	lined := levers.Switch == territory.Reverse && w.Tries < triesAtDerails
	// Derails that would not come off are tried again only now and then, since our own trains wait while he tries.
	if way != unit.Neither && (lined || levers.Switch == territory.Normal && d.now >= w.Coded+settled && d.gapFor(works, d.now-w.Since)) {
		derails, answered = territory.Reverse, shows(territory.CrossingClearNorth+territory.ReportKind(way))
	} else {
		way = unit.Neither
	}
	moved := levers.Switch != derails || levers.Signal != way
	if !moved && (answered || d.now < w.Coded+recode*unit.Seconds(1+w.Tries/triesAtDerails*3)) {
		return
	}
	if w.Tries >= triesAtDerails-1 && (!moved || way == unit.Neither && w.Since != 0) {
		d.report(cp)
	}
	if w.Coded, w.Tries = d.now, w.Tries+1; moved {
		w.Tries = 0
		d.do("switch", cp, [...]string{" N", " R"}[derails])
		d.do("signal", cp, [...]string{" west", " east", " stop"}[way])
	}
	d.do("code", cp, "")
}

// foreignWay returns the way that a foreign train is waiting to cross, or Neither.
func (d *Dispatcher) foreignWay(id territory.WorksID) unit.Direction {
	way := unit.Neither
	for _, each := range unit.Directions() {
		if d.machine.Indicates(territory.CrossingApproachNorth+territory.ReportKind(each), int32(id)) {
			way = each
		}
	}
	return way
}

// gapFor reports whether a crossing is free of our trains, and none is due that should not be made to wait.
func (d *Dispatcher) gapFor(works *territory.Works, waited unit.Seconds) bool {
	os := &d.t.Circuits[works.Circuit]
	cleared := func(id territory.RouteID) bool {
		return d.machine.Indicates(territory.SignalClear, int32(d.t.Routes[id].Signal))
	}
	if d.lit(os.Section) || d.machine.Indicates(territory.TimeRunning, int32(os.ControlPoint)) || slices.ContainsFunc(os.Routes, cleared) {
		return false
	}
	return !slices.ContainsFunc(d.trains, func(t *train) bool {
		if slices.ContainsFunc(t.Ahead, func(g given) bool { return slices.Contains(os.Routes, g.Route) }) {
			return true
		}
		if t.Stretch == none || !t.Started || waited >= foreignWait && t.weight <= freightWeight || waited >= 2*foreignWait {
			return false
		}
		short := (works.At-d.t.Stretches[t.Stretch].Ends[t.d])*t.d.Sign() > 0
		return short && t.Base+t.times.timeAt(works.At) < d.now+foreignGap
	})
}
