package train

import (
	"math"
	"slices"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

var santaFe = must(territory.Builtin("waynoka-canadian"))

// testTrack is level but for five miles of 0.8% from MP 30, and has a 25 mph curve at MP 5.
var testTrack = must(territory.Parse("test.yaml", []byte(`
format: 1
id: test
name: Test
railroad: santa-fe
limits: {passenger: 70, freight: 60}
stations:
  - {name: West, milepost: 0, elevation: 0}
  - {name: Middle, milepost: 15, sidings: {feet: 11000, levers: [11, 15]}}
  - {name: East, milepost: 50}
profile: [{milepost: 30, elevation: 0}, {milepost: 35, elevation: 211}]
curves: {from: 5, to: 5.2, degrees: 1, mph: 25}
`)))

// trial is one train on a railroad whose signals are Clear and switches normal, unless the test says otherwise.
type trial struct {
	*Fleet

	train    *Train
	shows    map[string]territory.Condition
	reversed string
}

func (r *trial) Reads(id territory.SignalID) int {
	if c, ok := r.shows[r.t.Signals[id].Name]; ok {
		return r.t.Practice.Shows[c]
	}
	return r.t.Practice.Shows[territory.NextProceed]
}

func (r *trial) Points(id territory.SwitchID) (territory.Position, bool) {
	if r.t.Switches[id].Name == r.reversed {
		return territory.Reverse, true
	}
	return territory.Normal, true
}

func (*trial) Shunt(territory.CircuitID, bool) {}

// start stands a train at a signal.
func start(t *territory.Territory, c Consist, signal string) *trial {
	r := &trial{shows: map[string]territory.Condition{}}
	r.Fleet = NewFleet(t, r)
	r.train = must(r.Spot(c, must(t.FindSignal(signal)), 200))
	r.Add(r.train, 0)
	return r
}

func freight(cars int, tons unit.Tons) Consist {
	return Consist{ID: "X", Class: unit.Freight, Cars: cars, Tons: tons}
}

func (r *trial) head() unit.Feet { return r.train.place(r.train.Head) }

func (r *trial) signal(name string) *territory.Signal {
	return &r.t.Signals[must(r.t.FindSignal(name))]
}

// until runs until something is so, and reports false if it is not within six hours.
func (r *trial) until(so func() bool) bool {
	for range 6 * unit.Hour {
		if so() {
			return true
		}
		r.Step()
	}
	return false
}

func (r *trial) runTo(at unit.Feet) {
	r.until(func() bool { return r.train.Head >= r.train.along(at) })
}

func (r *trial) runToStand() { r.until(func() bool { return r.train.Speed == 0 }) }

func (r *trial) did(kind EventKind) bool {
	return slices.ContainsFunc(r.Events, func(e Event) bool { return e.Kind == kind })
}

// In 1944 a 5011 class engine with 94 cars, about 5,440 tons, entered five miles of 0.8% at 56 mph and topped it at 18.
// Davis's formula, untuned, comes out 2.3 mph slower. This keeps that gap from growing.
func TestCalibration(t *testing.T) {
	r := start(testTrack, freight(94, 5440), "West.E.leave")
	r.runTo(30 * unit.Mile)
	r.train.Speed = 56 * mph
	r.runTo(35 * unit.Mile)
	top := float64(r.train.Speed) / float64(mph)
	if t.Logf("tops the grade at %.1f mph, against 18 in 1944", top); math.Abs(top-18) > 2.4 {
		t.Error("that is farther from the record than docs/territories.md says")
	}
}

func TestStoppingDistance(t *testing.T) {
	stop := func(c Consist, from Micro) unit.Feet {
		r := start(testTrack, c, "West.E.leave")
		r.runTo(20 * unit.Mile)
		r.train.Speed, r.train.Held = from*mph, true
		r.runToStand()
		return r.head() - 20*unit.Mile
	}
	long, slow, short := stop(freight(94, 5440), 50), stop(freight(94, 5440), 30), stop(freight(20, 1000), 50)
	t.Logf("94 cars: %d ft from 50 mph, %d ft from 30; 20 cars: %d ft from 50", long, slow, short)
	// The Santa Fe allowed 6,350 ft from the distant signal.
	if long < 3000 || long > 6350 || slow > long/2 || short >= long {
		t.Error("want 3,000 to 6,350 ft, under half that from 30 mph, and less for a short train")
	}
}

func TestLimitHoldsUntilRearIsClear(t *testing.T) {
	r, curve := start(testTrack, freight(60, 2000), "West.E.leave"), testTrack.Curves[0]
	r.runTo(curve.Ends[unit.West])
	r.until(func() bool {
		if r.train.MPH() > 25 || r.train.MPH() < 20 {
			t.Fatalf("%d mph with the head at %d ft", r.train.MPH(), r.head())
		}
		return r.train.Rear() > feet(curve.Ends[unit.East])
	})
	if r.runTo(r.head() + unit.Mile); r.train.MPH() < 35 {
		t.Errorf("only %d mph a mile beyond the curve", r.train.MPH())
	}
}

func TestTonnage(t *testing.T) {
	for _, c := range []struct {
		from   string
		tons   unit.Tons
		stalls bool
	}{
		{"Canadian.E.leave", 5500, false},
		{"Clear-Creek.E.leave", 5500, false},
		{"Shattuck.E.leave", 6800, false},
		{"Woodward.W.leave", 3650, false},
		{"Gerlach.W.leave", 3650, false},
		{"Belva.W.leave", 3650, false},
		{"Belva.W.leave", 5500, true},
		{"Canadian.E.leave", 9000, true},
	} {
		r := start(santaFe, freight(int(c.tons/55), c.tons), c.from)
		r.until(func() bool { return r.train.gone || r.train.Stalled })
		if r.did(Stalled) != c.stalls || r.did(Arrived) == c.stalls {
			t.Errorf("%d tons from %s: stalled is %v at MP %s", c.tons, c.from, r.did(Stalled), santaFe.Milepost(r.head()))
		}
	}
}

func TestSignalDropped(t *testing.T) {
	for short, overruns := range map[unit.Feet]bool{800: true, 3900: false} {
		r := start(testTrack, freight(60, 3000), "West.E.leave")
		home := r.signal("12R").At
		r.runTo(home - short)
		r.shows["12R"] = territory.AbsoluteStop
		r.runToStand()
		if r.did(Overran) != overruns || (r.head() > home) != overruns {
			t.Errorf("dropped at %d ft: overran is %v, and it stands %d ft past", short, r.did(Overran), r.head()-home)
		}
		if r.until(func() bool { return r.train.Speed > 0 }) {
			t.Errorf("dropped at %d ft: it went on unbidden", short)
		}
	}
}

// At every long siding, each way, a train that waits for the leaving signal drifts until it must stop.
func TestDrift(t *testing.T) {
	for _, siding := range santaFe.Stretches {
		if siding.Kind != territory.Siding || len(siding.Sections) < 2 {
			continue
		}
		for _, way := range unit.Directions() {
			entering := santaFe.ControlPoints[siding.ControlPoints[way.Opposite()]]
			if entering.Outward == unit.Neither {
				continue
			}
			r := start(santaFe, freight(70, 3500), [...]string{"Waynoka.W.leave", "Canadian.E.leave"}[way])
			r.reversed, r.shows[santaFe.Signals[siding.Exits[way]].Name] = santaFe.Switches[entering.Switch].Name, territory.AbsoluteStop
			r.shows[r.signal(entering.Name+".distant").Name] = territory.NextDiverges
			r.shows[r.signal(entering.Name+".enter").Name] = territory.DivergeThenProceed
			for _, id := range siding.Automatics {
				r.shows[santaFe.Signals[id].Name] = territory.NextStop
			}
			r.runTo(siding.Ends[way.Opposite()])
			slowest := r.train.Speed
			r.until(func() bool {
				slowest = min(slowest, r.train.Speed)
				return r.train.exit(siding.Ends)-r.train.Head < 600*foot
			})
			r.runToStand()
			if slowest < 8*mph || !r.AtRed(r.train) || r.did(Overran) {
				t.Errorf("%s %sward: fell to %.1f mph; at its signal: %v", siding.Name, way, float64(slowest)/float64(mph), r.AtRed(r.train))
			}
		}
	}
}

func TestStationStop(t *testing.T) {
	for _, stop := range []Stop{{Station: 1, Dwell: 120, Leave: unit.Hour}, {Station: 1, Dwell: 120, Leave: 60}} {
		r := start(testTrack, Consist{Class: unit.Passenger, Engine: 1, Cars: 10, Tons: 750, Stops: []Stop{stop}}, "West.E.leave")
		r.runTo(unit.Mile)
		r.runToStand()
		due := max(stop.Leave, r.Now+stop.Dwell)
		if head, rear := r.train.Ends(); head < 15*unit.Mile || rear > 15*unit.Mile {
			t.Errorf("it stands from %d to %d ft, not at the depot", rear, head)
		}
		if r.until(func() bool { return r.train.Speed > 0 }); r.Now < due || r.Now > due+30 {
			t.Errorf("due out at %s, it left at %s", due, r.Now)
		}
	}
}
