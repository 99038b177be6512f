package field_test

import (
	"strconv"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
)

func TestRunningTimes(t *testing.T) {
	for _, c := range []struct {
		consist     field.Consist
		from        string
		way         unit.Direction
		least, most unit.Seconds
	}{
		{freight("freight", 70, 3000), "Canadian", unit.East, 135, 210},
		{freight("freight", 60, 2500), "Waynoka", unit.West, 135, 210},
		{freight("rated", 100, 5500), "Canadian", unit.East, 135, 240},
		{freight("rated", 75, 3650), "Waynoka", unit.West, 135, 240},
		{passenger("passenger"), "Canadian", unit.East, 95, 120},
		{passenger("passenger"), "Waynoka", unit.West, 95, 120},
	} {
		r, took := newRailroad(), unit.Seconds(0)
		r.Monitor()
		r.lineMain(c.way)
		r.run(5 * unit.Minute)
		r.now = 0
		r.hear = func(e field.Event) {
			switch e.Value {
			case field.TrainArrived:
				took = r.now
			case field.TrainStopped, field.TrainOverran:
				if took == 0 || e.Value == field.TrainOverran { // Once it has arrived, it stops for its work in the terminal.
					t.Errorf("%s from %s %s at MP %s", e.Subject, c.from, e.Value, line.Milepost(e.Place))
				}
			}
		}
		r.Offer(c.consist, must(line.FindStation(c.from)), c.way)
		r.run(5 * unit.Hour)
		t.Logf("%s, %d tons, %sward: %s", c.consist.ID, c.consist.Tons, c.way, took)
		if took < c.least*unit.Minute || took > c.most*unit.Minute || len(r.View().Violations()) > 0 {
			t.Errorf("want %d to %d min and no violation; found %v", c.least, c.most, r.View().Violations())
		}
	}
}

// tenTrains returns a railroad with ten eastward freights standing on the main, one to a station.
func tenTrains() *railroad {
	r := newRailroad()
	for i := range 10 {
		must(0, r.Place(freight(strconv.Itoa(i), 70, 3000), before(line.Stations[i].Name+".E.leave", 500, 0)))
	}
	return r
}

// BenchmarkHour includes the work of a dispatcher who codes ahead of every train every 45 s.
func BenchmarkHour(b *testing.B) {
	var run unit.Feet
	for b.Loop() {
		b.StopTimer()
		r := tenTrains()
		start := r.View().Trains()
		b.StartTimer()
		for r.now < unit.Hour {
			r.leadTrains(0)
		}
		run = 0
		for i, t := range r.View().Trains() {
			if run += t.Head - start[i].Head; t.Head-start[i].Head < 10*unit.Mile {
				b.Fatalf("train %s has hardly moved", t.ID)
			}
		}
	}
	b.ReportMetric(float64(run)/float64(10*unit.Mile), "mph")
}

func TestQuietStepAllocatesNothing(t *testing.T) {
	r := tenTrains()
	r.lineRoute(&line.Routes[line.Signals[must(line.FindSignal("Canadian.E.leave"))].Routes[0]])
	r.run(5 * unit.Minute)
	if r.View().Trains()[0].Speed == 0 {
		t.Fatal("no train is moving")
	}
	// One run of many steps, so that a rare allocation is not averaged away.
	if n := testing.AllocsPerRun(1, func() { r.run(20) }); n != 0 {
		t.Errorf("20 steps made %v allocations", n)
	}
}
