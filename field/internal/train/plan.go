package train

import (
	"slices"

	"github.com/highball/highball/field/haul"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const (
	// farthestLook is more than any train needs to stop.
	farthestLook = 12000 * foot
	// standOff is how far short of a signal or another train an engineman aims to stop.
	standOff = 150 * foot
	// replanEvery keeps the plan's horizon ahead of the train on track with few joints.
	replanEvery = 3000 * foot
	// retainers is the braking that a train keeps in hand on any descent, by turning up its retaining valves.
	retainers = foot * 6 / 10
)

// Plan is how an engineman means to run until something gives him cause to think again.
type Plan struct {
	// Ceiling is the speed that he may run now.
	Ceiling Micro
	Targets []Target
	// Gentle and Service are the train's braking rates on the grades just ahead.
	Gentle, Service Micro
	// The head's places at which the next signal comes into sight, a target may first call for the brake, and
	// something changes under the train.
	SightAt, WaryAt, ChangeAt Micro
	// StopAt is where the head stands for the next station stop, or never.
	StopAt Micro
	// Watch lists the circuits in which he could see another train, beginning with the one that he is in.
	Watch []territory.CircuitID
}

// Target is a place ahead, and the speed at which it must be reached.
type Target struct {
	At, Speed Micro
	// Exact is true if near enough will not do.
	Exact bool
}

func (f *Fleet) plan(t *Train) {
	p := &t.Plan
	p.Targets, p.Watch = p.Targets[:0], p.Watch[:0]
	p.ChangeAt = min(t.Head+replanEvery, t.exit(f.t.Segments[t.HeadSegment()].Ends),
		t.exit(f.t.Segments[t.Segments[0]].Ends)+t.body.length)
	f.planBrakes(t)
	f.findSignal(t)
	p.Ceiling = speedFor(t.body.Top)
	for _, id := range t.Segments {
		f.heed(t, f.t.Segments[id].Ends, f.limit(&f.t.Segments[id]))
	}
	for i := range f.t.Curves {
		f.heed(t, f.t.Curves[i].Ends, f.t.Curves[i].Limit)
	}
	for i := range f.t.SpeedZones {
		f.heed(t, f.t.SpeedZones[i].Ends, f.t.SpeedZones[i].Limit(t.Class))
	}
	f.planSignals(t)
	f.planDrift(t)
	f.planStationStop(t)

	p.WaryAt = never
	fastest := max(p.Ceiling, t.Speed) + mph
	for _, target := range p.Targets {
		reach := (fastest*fastest-target.Speed*target.Speed)/p.Gentle + fastest*t.body.buildUp + closeEnough
		p.WaryAt = min(p.WaryAt, target.At-max(reach, closeEnough))
	}
}

// planBrakes allows for the steepest descent within stopping distance.
func (f *Fleet) planBrakes(t *Train) {
	fall := max(0, -f.gradeAt(t, t.Head), -f.gradeAt(t, t.Head+farthestLook/3), -f.gradeAt(t, t.Head+farthestLook*2/3))
	t.Plan.Service = max(Micro(t.body.Service), fall+retainers)
	t.Plan.Gentle = min(Micro(t.body.Gentle), (t.Plan.Service-fall)*2/3)
}

// heed plans for a speed limit: the train comes down to it by the time that its head enters, and holds it until its
// rear is clear.
func (f *Fleet) heed(t *Train, ends [2]unit.Feet, limit unit.MPH) {
	if limit == 0 || limit >= t.body.Top {
		return
	}
	p, entry, exit := &t.Plan, t.entry(ends), t.exit(ends)
	switch {
	case exit <= t.Rear() || entry > t.Head+farthestLook:
	case entry <= t.Head:
		p.Ceiling, p.ChangeAt = min(p.Ceiling, speedFor(limit)), min(p.ChangeAt, exit+t.body.length)
	default:
		p.ChangeAt = min(p.ChangeAt, entry)
		if n := len(p.Targets); n == 0 || p.Targets[n-1].At > entry || p.Targets[n-1].Speed > speedFor(limit) {
			p.Targets = append(p.Targets, Target{At: entry, Speed: speedFor(limit)})
		}
	}
}

// beyond returns the segment after one, as the switches lie, or None.
func (f *Fleet) beyond(id territory.SegmentID, d unit.Direction) territory.SegmentID {
	link := &f.t.Segments[id].Next[d]
	if link.Switch == territory.None {
		return link.To[territory.Normal]
	}
	if position, closed := f.ground.Points(link.Switch); closed {
		return link.To[position]
	}
	return territory.None
}

// findSignal looks for the next signal, and reads it if it is in sight.
func (f *Fleet) findSignal(t *Train) {
	e := &t.Engineman
	before, seen := e.Signal, e.Seen
	e.Signal, e.Seen, t.Plan.SightAt = territory.None, unseen, never
	for at := t.HeadSegment(); at != territory.None && e.Signal == territory.None; at = f.beyond(at, t.Direction) {
		e.Signal = f.t.Segments[at].Signals[t.Direction]
	}
	if e.Signal == territory.None {
		return
	}
	e.MayPass = e.MayPass || slices.Contains(e.Authority, e.Signal)
	if t.Plan.SightAt = t.along(f.t.Signals[e.Signal].At) - feet(f.sighting(e.Signal)); f.inSight(t) {
		e.Seen = f.ground.Reads(e.Signal)
	} else if e.Signal == before && t.Departed {
		e.Seen = seen // He does not forget it if he loses sight of it.
	}
}

// planSignals walks the track ahead as far as the engineman knows that it is his, heeding its limits and signals.
func (f *Fleet) planSignals(t *Train) {
	e, p := &t.Engineman, &t.Plan
	if e.Run == territory.PaceRestricted || e.Seen == unseen || f.t.Practice.Aspects[e.Seen].Run <= e.Run {
		p.Ceiling = min(p.Ceiling, f.speedOf(t, e.Run))
	}
	if track := f.stretchOf(t.HeadSegment()); t.Backing || track != nil && track.OutsideCTC {
		p.Ceiling = min(p.Ceiling, f.speedOf(t, territory.PaceRestricted))
	}
	pastNext := false
	for at := t.HeadSegment(); ; {
		segment := &f.t.Segments[at]
		f.heed(t, segment.Ends, f.limit(segment))
		if t.entry(segment.Ends) <= t.Head+replanEvery+feet(f.Vision) {
			p.Watch = append(p.Watch, segment.Circuit)
		}
		if id := segment.Signals[t.Direction]; id != territory.None && (!pastNext || !f.t.Signals[id].Extra) {
			pace := f.paceBeyond(e)
			if !pastNext {
				pace = f.paceAt(t)
			}
			if pace != territory.PaceStop && !pastNext && f.LinedAstray(t) {
				pace = territory.PaceStop
			}
			f.planSignal(t, id, pace)
			if pace == territory.PaceStop || pastNext || (e.Seen == unseen && f.t.Signals[id].Controlled()) {
				return
			}
			pastNext = true
		}
		if at = f.beyond(at, t.Direction); at == territory.None {
			// Only at restricted speed is he looking for a switch that is set against him.
			if e.Run == territory.PaceRestricted || e.MayPass {
				p.Targets = append(p.Targets, Target{At: t.exit(segment.Ends) - standOff/5})
			}
			return
		}
	}
}

// paceBeyond returns the pace at the signal after the next.
func (f *Fleet) paceBeyond(e *Engineman) territory.Pace {
	switch {
	case e.Seen != unseen:
		return f.t.Practice.Aspects[e.Seen].Next
	case e.Signal != territory.None && f.t.Signals[e.Signal].Extra:
		return e.Expect
	}
	return territory.PaceMaximum
}

func (f *Fleet) planSignal(t *Train, id territory.SignalID, pace territory.Pace) {
	if pace == territory.PaceMaximum {
		return
	}
	signal := &f.t.Signals[id]
	target := Target{At: t.along(signal.At) - t.shortOfEnd(&f.t.Stretches[signal.Stretch]), Speed: f.speedOf(t, pace)}
	if signal.Clearing > 0 && pace == territory.PaceStop {
		// He must pull right up, on to the clearing section, in case he is to be called on.
		target.At, target.Exact = max(target.At, t.along(signal.At)-feet(signal.Clearing)/3), true
	}
	t.Plan.Targets = append(t.Plan.Targets, target)
}

// shortOfEnd returns how far from the end of a track an engineman stops. In a tight fit he pulls up closer, to get his
// rear in the clear.
func (t *Train) shortOfEnd(track *territory.Stretch) Micro {
	if spare := feet(track.Length()) - t.body.length; spare > 0 {
		return min(standOff, max(spare/3, standOff/10))
	}
	return standOff
}

// LinedAstray reports whether the engineman can see that the next signal would send him down a branch line that is not
// his or past the one that is, or past his yard, or, if he has to look for himself, into a switch that is not lined.
func (f *Fleet) LinedAstray(t *Train) bool {
	e := &t.Engineman
	if e.Seen == unseen || !f.t.Signals[e.Signal].Controlled() {
		return false
	}
	if e.MayPass && f.SwitchAgainst(t) != territory.None {
		return true
	}
	for at := f.beyond(f.t.Signals[e.Signal].Segment, t.Direction); at != territory.None; at = f.beyond(at, t.Direction) {
		if stretch := f.stretchOf(at); stretch != nil {
			if t.Backing || stretch.Branch != "" {
				return stretch.Branch != "" && (t.Backing || stretch.Branch != t.Branch)
			}
			return f.TurnsOff(t, e.Signal) || f.keptFromYard(t, stretch)
		}
	}
	return false
}

// keptFromYard reports whether a track is the main beside a yard that the train belongs in, with no word to take it.
func (f *Fleet) keptFromYard(t *Train, track *territory.Stretch) bool {
	e := &t.Engineman
	return t.Class == unit.Freight && track.Kind == territory.Main && f.t.Stations[track.Station].FreightYard &&
		!e.KeepsMain && !slices.Contains(e.Authority, e.Signal)
}

// TurnsOff reports whether a signal guards the switch of the branch line that a train is bound for.
func (f *Fleet) TurnsOff(t *Train, id territory.SignalID) bool {
	return t.Branch != "" && slices.ContainsFunc(f.t.Signals[id].Routes, func(r territory.RouteID) bool {
		return f.t.Stretches[f.t.Routes[r].To].Branch == t.Branch
	})
}

func (f *Fleet) speedOf(t *Train, pace territory.Pace) Micro {
	switch pace {
	case territory.PaceStop:
		return 0
	case territory.PaceRestricted:
		// He must be able to stop in half the range of vision.
		v := speedFor(f.t.Practice.Restricted)
		for v > 2*mph && v*v/(3*t.Plan.Gentle)+v*t.body.buildUp/2 > feet(f.Vision)/2 {
			v -= mph
		}
		return v
	case territory.PaceMedium:
		return speedFor(f.t.Practice.Medium)
	case territory.PaceMaximum:
	}
	return speedFor(t.body.Top)
}

// planDrift slows a train that is in the clear in a long siding, in the hope that it need not stop for the meet.
func (f *Fleet) planDrift(t *Train) {
	e, siding := &t.Engineman, f.stretchOf(t.HeadSegment())
	if siding == nil || siding.Kind != territory.Siding || len(siding.Sections) < 2 {
		return
	}
	if len(t.Stops) > 0 && t.Stops[0].Station == siding.Station && t.Stops[0].Spur == "" && !t.Backing {
		return // He has to stop here anyway.
	}
	if e.Signal == siding.Exits[t.Direction] {
		if f.paceAt(t) != territory.PaceStop {
			return
		}
	} else if e.Seen != unseen && f.t.Practice.Aspects[e.Seen].Next != territory.PaceStop {
		return
	}
	speed, downBy := haul.Drift(f.t.Practice, siding.Length(), unit.Feet(t.body.length/foot))
	drift, from := Micro(speed), t.entry(siding.Ends)+feet(downBy)
	if from > t.exit(siding.Ends) {
		return
	}
	if t.Head >= from {
		t.Plan.Ceiling = min(t.Plan.Ceiling, drift)
	} else {
		t.Plan.Targets, t.Plan.ChangeAt = append(t.Plan.Targets, Target{At: from, Speed: drift}), min(t.Plan.ChangeAt, from)
	}
}

// planStationStop puts the middle of the train at the depot, or as near as leaves it clear of the switches.
func (f *Fleet) planStationStop(t *Train) {
	if t.Plan.StopAt = never; len(t.Stops) == 0 || t.Backing {
		return
	}
	if spur := f.t.SpurNamed(t.Stops[0].Spur); spur != nil {
		f.planSpurStop(t, spur)
		return
	}
	station := &f.t.Stations[t.Stops[0].Station]
	depot := t.along(station.At)
	at, nearest := depot+t.body.length/2, never
	for _, id := range station.Stretches {
		main := &f.t.Stretches[id]
		entry, exit := t.entry(main.Ends), t.exit(main.Ends)
		if off := max(0, entry-depot, depot-exit); main.Kind == territory.Main && off < nearest {
			at, nearest = min(max(depot+t.body.length/2, entry+t.body.length+closeEnough), exit-t.shortOfEnd(main)), off
		}
	}
	t.Plan.StopAt = at
	t.Plan.Targets = append(t.Plan.Targets, Target{At: at})
}
