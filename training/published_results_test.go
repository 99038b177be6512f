package training

import (
	"slices"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/lineup"
)

// timedDay is an ordinary day, with when each train went by each signal and finished its work at each stop.
type timedDay struct {
	Result

	t      *territory.Territory
	passed map[string][]Event
}

func timeDays(t *testing.T, id string) []timedDay {
	t.Helper()
	scenario := builtinScenario(t, id)
	var all []timedDay
	for seed := range *seeds {
		s, err := New(Setup{Scenario: scenario, Seed: seed + 1, Automatic: true})
		must(t, err)
		day := timedDay{t: scenario.Territory, passed: map[string][]Event{}}
		day.Result, err = s.Run(func(r Records) error {
			for _, e := range r.Events {
				if e.Kind == EventPassed || e.Kind == EventKind(field.EventWorked) {
					day.passed[e.Subject] = append(day.passed[e.Subject], e)
				}
			}
			return nil
		})
		must(t, err)
		all = append(all, day)
	}
	return all
}

// leaves returns when a train went on from a station, or arrived there if its run ends there.
func (d *timedDay) leaves(t *testing.T, j *Journey, station string) unit.Seconds {
	t.Helper()
	switch station {
	case j.From:
		return j.Departed
	case j.To:
		return j.Arrived
	}
	id, err := d.t.FindStation(station)
	must(t, err)
	end := d.t.Stations[id].Ends[j.Direction]
	for _, e := range d.passed[j.Train] {
		if signal, err := d.t.FindSignal(e.Value); err == nil && d.t.Signals[signal].ControlPoint == end {
			return e.At
		}
	}
	t.Fatalf("%s never left %s", j.Train, station)
	return Never
}

// runsOver reports whether a train's run takes it from one station on to another.
func (d *timedDay) runsOver(j *Journey, from, to string) bool {
	onLine := true // A train of a branch is left out.
	along := func(name string) unit.Feet {
		id, err := d.t.FindStation(name)
		onLine = onLine && err == nil
		id = max(id, 0)
		return d.t.Stations[id].At * j.Direction.Sign()
	}
	return along(j.From) <= along(from) && along(from) < along(to) && along(to) <= along(j.To) && onLine
}

// meanTime is that of the trains of a class, from leaving one station to leaving another.
func meanTime(t *testing.T, worked []timedDay, class unit.Class, from, to string) unit.Seconds {
	t.Helper()
	var total, trains unit.Seconds
	for _, d := range worked {
		for _, j := range d.Trains {
			if j.Class == class && d.runsOver(&j, from, to) {
				total, trains = total+d.leaves(t, &j, to)-d.leaves(t, &j, from), trains+1
			}
		}
	}
	return total / trains
}

// helpsPerCrew gives each helper's round trip from a foot to a crew. A crew takes trips until it has been on duty
// for a tour, and a new one is called when none is free.
func helpsPerCrew(t *testing.T, worked []timedDay, foot string, tour unit.Seconds) float64 {
	t.Helper()
	var helps, crews int
	for _, d := range worked {
		type trip struct{ out, back unit.Seconds }
		var trips, onDuty []trip
		for _, light := range d.Trains {
			if light.Class != unit.Light || light.To != foot {
				continue
			}
			cutOff := func(e Event) bool { return e.Value == light.From && e.At == light.Due-lineup.TurnTime }
			i := slices.IndexFunc(d.Trains, func(j Journey) bool {
				return j.To == light.From && j.Arrived == light.Due-lineup.TurnTime || slices.ContainsFunc(d.passed[j.Train], cutOff)
			})
			if i < 0 {
				t.Fatalf("%s helped no train", light.Train)
			}
			trips = append(trips, trip{d.leaves(t, &d.Trains[i], foot) - lineup.HelperTime, light.Arrived})
		}
		slices.SortFunc(trips, func(a, b trip) int { return int(a.out - b.out) })
		for _, next := range trips {
			if i := slices.IndexFunc(onDuty, func(crew trip) bool { return crew.back <= next.out && next.back-crew.out <= tour }); i >= 0 {
				onDuty[i].back = next.back
			} else {
				onDuty = append(onDuty, next)
			}
		}
		helps, crews = helps+len(trips), crews+len(onDuty)
	}
	return float64(helps) / float64(crews)
}

// The figures that it logs are those of docs/validation.md. It checks only what no estimate of ours should upset.
func TestPublishedResults(t *testing.T) {
	mph := func(miles float64, time unit.Seconds) float64 { return miles * float64(unit.Hour) / float64(time) }
	beats := func(t *testing.T, what string, got, trainOrders float64) {
		t.Helper()
		if t.Logf("%s: %.1f mph", what, got); got <= trainOrders {
			t.Errorf("that is no better than the %.1f mph made before CTC", trainOrders)
		}
	}
	t.Run("vaughn-belen", func(t *testing.T) {
		t.Parallel()
		worked := timeDays(t, "vaughn-belen")
		beats(t, "freights, Belen to Mountainair", mph(40.8, meanTime(t, worked, unit.Freight, "Belen", "Mountainair")), 7.2)
		beats(t, "freights, Mountainair to Belen", mph(40.8, meanTime(t, worked, unit.Freight, "Mountainair", "Belen")), 14.8)
	})
	t.Run("redding-black-butte", func(t *testing.T) {
		t.Parallel()
		worked := timeDays(t, "redding-black-butte")
		east, west := meanTime(t, worked, unit.Freight, "Redding", "Delta"), meanTime(t, worked, unit.Freight, "Delta", "Redding")
		beats(t, "freights, Redding to Delta in "+east.String(), mph(30.1, east), mph(30.1, 193*unit.Minute))
		beats(t, "freights, Delta to Redding in "+west.String(), mph(30.1, west), mph(30.1, 184*unit.Minute))
	})
	t.Run("dillon-swedeborg", func(t *testing.T) {
		t.Parallel()
		helps := helpsPerCrew(t, timeDays(t, "dillon-swedeborg"), "Newburg", 8*unit.Hour+5*unit.Minute)
		if t.Logf("trains helped by each crew: %.2f", helps); helps < 2 {
			t.Error("the helpers are not getting back for a second train")
		}
	})
	t.Run("oroville-portola", func(t *testing.T) {
		t.Parallel()
		worked := timeDays(t, "oroville-portola")
		for class, limit := range map[unit.Class]float64{unit.Freight: 25, unit.Passenger: 35} {
			up, down := meanTime(t, worked, class, "Oroville", "Portola"), meanTime(t, worked, class, "Portola", "Oroville")
			t.Logf("%s: %.1f mph, %.1f east and %.1f west", class, mph(232, up+down), mph(116, up), mph(116, down))
			if canyon := mph(52.6, meanTime(t, worked, class, "Virgilia", "Bloomer")); canyon > limit {
				t.Errorf("%s trains average %.1f mph down the canyon, where the limit is %v", class, canyon, limit)
			}
		}
	})
}
