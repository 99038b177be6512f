package territory

import (
	"cmp"
	"slices"
	"strings"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/internal/yamlfile"
)

const practiceFormat = 1

func parsePractice(filename string, text []byte) (*Practice, error) {
	root, err := yamlfile.Read(filename, text)
	if err != nil {
		return nil, err
	}
	if err := root.Format(practiceFormat); err != nil {
		return nil, err
	}
	root.Keys("format", "id", "name", "left", "traffic-lamps", "code-seconds", "code-both-ends", "switch-seconds",
		"time-locking", "speeds", "sighting-feet", "long-siding-feet", "car-feet", "spurs", "aspects", "engines",
		"approach-locking", "fleeting", "power-off-lamp", "dual-control", "local-control", "machine-checks", "correspondence",
		"numbers-in-tenths", "hand-thrown", "motor-car-indicators", "clearing-feet", "siding-dwarfs", "marked-a",
		"station-flagging")
	lamps := root.Need("traffic-lamps").Keys("west", "east", "stay-lit")
	locking := root.Need("time-locking").Keys("mph", "least-seconds", "most-seconds")
	speeds := root.Need("speeds").Keys("medium", "turnout", "restricted", "drift", "yard")
	p := &Practice{
		ID:             root.Need("id").Text(""),
		Name:           root.Need("name").Text(""),
		Left:           direction(root.Need("left")),
		TrafficColors:  [2]string{lamps.Need("west").Text(""), lamps.Need("east").Text("")},
		CodeTime:       seconds(root.Need("code-seconds")),
		CodeBothEnds:   root.Get("code-both-ends").Bool(false),
		SwitchTime:     seconds(root.Need("switch-seconds")),
		TimeLockSpeed:  speed(locking.Need("mph")),
		TimeLockLeast:  seconds(locking.Need("least-seconds")),
		TimeLockAtMost: seconds(locking.Need("most-seconds")),
		Medium:         speed(speeds.Need("medium")),
		Restricted:     speed(speeds.Need("restricted")),
		Drift:          speed(speeds.Need("drift")),
		YardSpeed:      speed(speeds.Need("yard")),
		Sighting:       feet(root.Need("sighting-feet"), 300, 10000),
		LongSiding:     feet(root.Need("long-siding-feet"), 4000, 50000),
		CarLength:      feet(root.Need("car-feet"), 30, 60),
	}
	p.Turnout, p.TrafficStaysLit = cmp.Or(speed(speeds.Get("turnout")), p.Medium), lamps.Get("stay-lit").Bool(false)
	p.ApproachLocking, p.Fleeting = root.Get("approach-locking").Bool(false), root.Get("fleeting").Bool(false)
	p.PowerOffLamp, p.Tenths = root.Get("power-off-lamp").Bool(false), root.Get("numbers-in-tenths").Bool(false)
	p.DualControl, p.LocalControl = root.Get("dual-control").Bool(true), root.Get("local-control").Bool(false)
	p.MachineChecks, p.Correspondence = root.Get("machine-checks").Bool(false), root.Get("correspondence").Bool(false)
	p.SidingDwarfs, p.MarkedA = root.Get("siding-dwarfs").Bool(false), root.Get("marked-a").Bool(false)
	flagging := root.Get("station-flagging").OneOf(0, "none", "all", "passenger")
	p.StationFlagging, p.SidingExcuses = flagging > 0, flagging > 1
	p.Clearing = unit.Feet(root.Get("clearing-feet").Int(0, 400, 0))
	p.HandThrown = readHandwork(root.Get("hand-thrown"))
	p.IndicatorsBySignal = root.Get("motor-car-indicators").OneOf(0, "track-circuits", "signals") == 1
	p.Spurs = readSpurPractice(root.Get("spurs"))
	p.readAspects(root.Need("aspects"))
	for _, v := range root.Need("engines").List() {
		p.Engines = append(p.Engines, readEngine(v))
	}
	return p, root.Err()
}

func (p *Practice) readAspects(list yamlfile.Value) {
	names := [conditions]string{"absolute-stop", "permissive-stop", "take-siding", "leave-siding", "call-on", "diverge-occupied", "diverge-then-stop",
		"diverge-then-proceed", "next-stop", "next-diverges", "next-diverges-unseen", "next-proceed"}
	var shown [conditions]bool
	for i, v := range list.List() {
		v.Keys("name", "lights", "for", "on", "meaning", "pass", "run", "next")
		name := v.Need("name").Text("")
		aspect := Aspect{
			ID: strings.ToLower(Hyphenated(name)), Name: name, Meaning: v.Need("meaning").Text(""),
			Pass: pace(v.Get("pass")), Run: pace(v.Get("run")), Next: pace(v.Get("next")),
			On: Head(v.Get("on").OneOf(0, Plain.String(), TwoAspect.String(), Entering.String(), CallingOn.String())),
		}
		for _, light := range v.Need("lights").List() {
			aspect.Lights = append(aspect.Lights, light.Text(""))
		}
		for _, use := range v.Need("for").List() {
			c := Condition(use.OneOf(0, names[:]...))
			if aspect.conditions = append(aspect.conditions, c); aspect.On == Plain {
				p.Shows[c], shown[c] = i, true
			}
			aspect.Throw = aspect.Throw || c == TakeSiding || c == LeaveSiding
			aspect.Plate = aspect.Plate || c == PermissiveStop
		}
		p.Aspects = append(p.Aspects, aspect)
	}
	p.EntersOccupied = shown[DivergeOccupied]
	for optional, instead := range map[Condition]Condition{TakeSiding: AbsoluteStop, LeaveSiding: AbsoluteStop,
		DivergeOccupied: CallOn, NextDivergesUnseen: NextDiverges} {
		if !shown[optional] {
			p.Shows[optional], shown[optional] = p.Shows[instead], true
		}
	}
	if missing := slices.Index(shown[:], false); missing >= 0 {
		list.Fail("no aspect is for %s; add it to one", names[missing])
	}
}

func readEngine(v yamlfile.Value) Engine {
	v.Keys("id", "hauls", "tons", "feet", "axles", "effort", "horsepower", "mph", "tank-ton-miles")
	engine := Engine{
		ID:         v.Need("id").Text(""),
		Tons:       unit.Tons(v.Need("tons").Int(20, 1000, 20)),
		Length:     feet(v.Need("feet"), 30, 300),
		Axles:      int32(v.Need("axles").Int(2, 40, 2)),
		Effort:     int32(v.Need("effort").Int(5000, 400000, 5000)),
		Horsepower: int32(v.Need("horsepower").Int(200, 20000, 200)),
		Tank:       int32(v.Get("tank-ton-miles").Int(10000, 10000000, 0)),
		Top:        speed(v.Need("mph")),
	}
	for _, class := range v.Get("hauls").List() {
		engine.Hauls = append(engine.Hauls, unit.Class(class.Text("")))
	}
	return engine
}

func pace(v yamlfile.Value) Pace {
	return Pace(v.OneOf(int(PaceMaximum), "stop", "restricted", "medium", "maximum"))
}

func direction(v yamlfile.Value) unit.Direction { return unit.Direction(v.OneOf(0, "west", "east")) }

func seconds(v yamlfile.Value) unit.Seconds { return unit.Seconds(v.In(typed.Seconds).Int(1, 3600, 1)) }

// speed returns 0 for a speed that is not given.
func speed(v yamlfile.Value) unit.MPH { return unit.MPH(v.In(typed.MPH).Int(5, 100, 0)) }

func feet(v yamlfile.Value, least, most int) unit.Feet {
	return unit.Feet(v.In(typed.Feet).Int(least, most, least))
}
