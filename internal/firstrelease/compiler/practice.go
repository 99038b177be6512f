package compiler

import (
	"cmp"
	"strings"
)

// shows returns the aspects of a kind of signal.
func (p *practicePlan) shows(head headKind) [conditionCount]int {
	shows := p.Shows
	for _, kind := range [...]headKind{twoAspectHead, enteringHead, callOnHead} {
		for i := range p.Aspects {
			if a := &p.Aspects[i]; a.On == kind && (kind == head || kind == enteringHead && head == callOnHead) {
				for _, c := range a.Conditions {
					shows[c] = i
				}
			}
		}
	}
	if p.Shows[nextDivergesUnseen] == p.Shows[nextDiverges] {
		shows[nextDivergesUnseen] = shows[nextDiverges]
	}
	return shows
}

// Aspect returns the aspect that a plain signal shows for a condition.
func (p *practicePlan) Aspect(c condition) *aspectPlan { return &p.Aspects[p.Shows[c]] }

// Hand returns the way that a signal lever is thrown to clear a signal for that direction.
func (p *practicePlan) Hand(d direction) string {
	if d == p.Left {
		return "L"
	}
	return "R"
}

func readPractice(root value) *practicePlan {
	lamps := root.Need("traffic-lamps")
	locking := root.Need("time-locking")
	speeds := root.Need("speeds")
	p := &practicePlan{
		ID:             root.Need("id").Text(),
		Name:           root.Need("name").Text(),
		Left:           readDirection(root.Need("left")),
		TrafficColors:  [2]string{lamps.Need("west").Text(), lamps.Need("east").Text()},
		CodeTime:       readSeconds(root.Need("code-seconds")),
		CodeBothEnds:   root.Get("code-both-ends").Bool(false),
		SwitchTime:     readSeconds(root.Need("switch-seconds")),
		TimeLockSpeed:  readSpeed(locking.Need("mph")),
		TimeLockLeast:  readSeconds(locking.Need("least-seconds")),
		TimeLockAtMost: readSeconds(locking.Need("most-seconds")),
		Medium:         readSpeed(speeds.Need("medium")),
		Restricted:     readSpeed(speeds.Need("restricted")),
		Drift:          readSpeed(speeds.Need("drift")),
		YardSpeed:      readSpeed(speeds.Need("yard")),
		Sighting:       readFeet(root.Need("sighting-feet")),
		LongSiding:     readFeet(root.Need("long-siding-feet")),
		CarLength:      readFeet(root.Need("car-feet")),
	}
	p.Turnout, p.TrafficStaysLit = cmp.Or(readSpeed(speeds.Get("turnout")), p.Medium), lamps.Get("stay-lit").Bool(false)
	p.ApproachLocking, p.Fleeting = root.Get("approach-locking").Bool(false), root.Get("fleeting").Bool(false)
	p.PowerOffLamp, p.Tenths = root.Get("power-off-lamp").Bool(false), root.Get("numbers-in-tenths").Bool(false)
	p.DualControl, p.LocalControl = root.Get("dual-control").Bool(true), root.Get("local-control").Bool(false)
	p.MachineChecks, p.Correspondence = root.Get("machine-checks").Bool(false), root.Get("correspondence").Bool(false)
	p.SidingDwarfs, p.MarkedA = root.Get("siding-dwarfs").Bool(false), root.Get("marked-a").Bool(false)
	flagging := root.Get("station-flagging").OneOf("none", "all", "passenger")
	p.StationFlagging, p.SidingExcuses = flagging > 0, flagging > 1
	p.Clearing = readFeet(root.Get("clearing-feet"))
	p.HandThrown = readHandwork(root.Get("hand-thrown"))
	p.IndicatorsBySignal = root.Get("motor-car-indicators").OneOf("track-circuits", "signals") == 1
	p.Spurs = readSpurPractice(root.Get("spurs"))
	p.readAspects(root.Need("aspects"))
	for _, v := range root.Need("engines").List() {
		p.Engines = append(p.Engines, readEngine(v))
	}
	return p
}

func (p *practicePlan) readAspects(list value) {
	names := [conditionCount]string{"absolute-stop", "permissive-stop", "take-siding", "leave-siding", "call-on", "diverge-occupied", "diverge-then-stop",
		"diverge-then-proceed", "next-stop", "next-diverges", "next-diverges-unseen", "next-proceed"}
	var shown [conditionCount]bool
	for i, v := range list.List() {
		name := v.Need("name").Text()
		aspect := aspectPlan{
			ID: strings.ToLower(hyphenated(name)), Name: name, Meaning: v.Need("meaning").Text(),
			Pass: readPace(v.Get("pass")), Run: readPace(v.Get("run")), Next: readPace(v.Get("next")),
			On: headKind(v.Get("on").OneOf("plain", "two-aspect", "entering", "call-on")),
		}
		for _, light := range v.Need("lights").List() {
			aspect.Lights = append(aspect.Lights, light.Text())
		}
		for _, use := range v.Need("for").List() {
			c := condition(use.OneOf(names[:]...))
			if aspect.Conditions = append(aspect.Conditions, c); aspect.On == plainHead {
				p.Shows[c], shown[c] = i, true
			}
			aspect.Throw = aspect.Throw || c == takeSiding || c == leaveSiding
			aspect.Plate = aspect.Plate || c == permissiveStop
		}
		p.Aspects = append(p.Aspects, aspect)
	}
	p.EntersOccupied = shown[divergeOccupied]
	for optional, instead := range map[condition]condition{takeSiding: absoluteStop, leaveSiding: absoluteStop,
		divergeOccupied: callOn, nextDivergesUnseen: nextDiverges} {
		if !shown[optional] {
			p.Shows[optional], shown[optional] = p.Shows[instead], true
		}
	}
}

func readEngine(v value) enginePlan {
	engine := enginePlan{
		ID:         v.Need("id").Text(),
		Tons:       tons(v.Need("tons").Int(0)),
		Length:     readFeet(v.Need("feet")),
		Axles:      int32(v.Need("axles").Int(0)),
		Effort:     int32(v.Need("effort").Int(0)),
		Horsepower: int32(v.Need("horsepower").Int(0)),
		Tank:       int32(v.Get("tank-ton-miles").Int(0)),
		Top:        readSpeed(v.Need("mph")),
	}
	for _, class := range v.Get("hauls").List() {
		engine.Hauls = append(engine.Hauls, class.Text())
	}
	return engine
}

func readPace(v value) pace {
	if !v.Given() {
		return paceMaximum
	}
	return pace(v.OneOf("stop", "restricted", "medium", "maximum"))
}

func readDirection(v value) direction { return direction(v.OneOf("west", "east")) }

func readSeconds(v value) seconds { return seconds(v.Int(0)) }

// readSpeed returns 0 for a speed that is not given.
func readSpeed(v value) mph { return mph(v.Int(0)) }

func readFeet(v value) feet { return feet(v.Int(0)) }
