package training

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/lineup"
)

// workedDay is a shift that the automatic dispatcher has worked to its end, with all its events.
type workedDay struct {
	Result

	events []Event
}

func finishDay(t *testing.T, s *Shift) workedDay {
	t.Helper()
	var day workedDay
	var err error
	day.Result, err = s.Run(func(r Records) error {
		day.events = append(day.events, r.Events...)
		return nil
	})
	must(t, err)
	if wrong := shortfall(s, day.Result); wrong != "" {
		t.Fatal(wrong)
	}
	return day
}

func automaticWith(t *testing.T, yaml string, find TerritoryFinder) *Shift {
	t.Helper()
	scenario, err := ParseScenario("mine.yaml", []byte(scenarioHeading+yaml), find)
	must(t, err)
	s, err := New(Setup{Scenario: scenario, Automatic: true})
	must(t, err)
	return s
}

// alteredLine is Waynoka-Canadian with a few words of its file replaced.
func alteredLine(was, now string) TerritoryFinder {
	return func(id string) (*territory.Territory, error) {
		line, err := territory.Builtin(id)
		if err != nil {
			return nil, err
		}
		return territory.Parse("altered.yaml", []byte(strings.Replace(line.Source.Territory, was, now, 1)))
	}
}

func (d workedDay) journey(t *testing.T, train string) Journey {
	t.Helper()
	i := slices.IndexFunc(d.Trains, func(j Journey) bool { return j.Train == train })
	if i < 0 {
		t.Fatalf("%s did not run", train)
	}
	return d.Trains[i]
}

// work returns how long a train stood for its work, by station.
func (d workedDay) work(train string) map[string]unit.Seconds {
	stood, since := map[string]unit.Seconds{}, Never
	for _, e := range d.events {
		if e.Subject == train && e.Kind == EventTrain && e.Value == field.TrainStopped {
			since = e.At
		} else if e.Subject == train && e.Kind == EventWorked {
			stood[e.Value] = e.At - since
		}
	}
	return stood
}

func (d workedDay) first(t *testing.T, kind EventKind, subject, words string) Event {
	t.Helper()
	i := slices.IndexFunc(d.events, func(e Event) bool { return e.Kind == kind && e.Subject == subject && strings.Contains(e.Value, words) })
	if i < 0 {
		t.Fatalf("%s has no %s event with %q", subject, kind, words)
	}
	return d.events[i]
}

func about(got, want unit.Seconds) bool { return got >= want-10 && got <= want+unit.Minute }

func TestAFreightTakesWaterOnlyIfItsTankWillNotLast(t *testing.T) {
	day := finishDay(t, automaticWith(t, `trains:
  - {id: light, from: Canadian, to: Waynoka, cars: 30, tons: 1500}
  - {id: heavy, from: Canadian, to: Waynoka, cars: 80, tons: 2800, ready: "10:00"}
`, territory.Builtin))
	if stood := day.work("light"); len(stood) > 0 {
		t.Errorf("a train with water for 122 miles stood at %v", stood)
	}
	// Its tank is good for 74 miles, so it runs by Shattuck. Walking its length takes longer than the water does.
	want := unit.Seconds(day.journey(t, "heavy").Length/lineup.InspectionPace) + lineup.AirTestTime
	if stood := day.work("heavy"); len(stood) != 1 || !about(stood["Woodward"], want) {
		t.Errorf("it stood %v; want %s at Woodward", stood, want)
	}
}

func TestAHelperCouplesOnCutsOffAndGoesBackLight(t *testing.T) {
	day := finishDay(t, automaticWith(t, `trains:
  - {id: heavy, from: Waynoka, to: Mooreland, cars: 70, tons: 3600}
  - {id: light, from: Waynoka, to: Mooreland, cars: 60, tons: 3000, ready: "13:00"}
`, alteredLine("from: Waynoka, to: Curtis", "from: Heman, to: Curtis")))
	if stood := day.work("heavy"); !about(stood["Heman"], lineup.HelperTime) || !about(stood["Curtis"], lineup.HelperTime) {
		t.Errorf("it stood %v; want %s at Heman and at Curtis", stood, lineup.HelperTime)
	}
	if stood := day.work("light"); stood["Heman"]+stood["Curtis"] > 0 || day.HelperTrips != 1 {
		t.Errorf("a train at the limit stood %v, and helpers made %d trips", stood, day.HelperTrips)
	}
	helper, cutOff := day.journey(t, "H1"), day.first(t, EventWorked, "heavy", "Curtis").At
	if helper.Class != unit.Light || helper.From != "Curtis" || helper.To != "Heman" || helper.Departed < cutOff+lineup.TurnTime {
		t.Errorf("the helper cut off at %d, and ran as %+v", cutOff, helper)
	}
}

func TestATonnageTrainWaitsForAHelperToComeBack(t *testing.T) {
	s := automaticWith(t, `trains:
  - {id: first, from: Waynoka, to: Mooreland, cars: 70, tons: 3600}
  - {id: second, from: Waynoka, to: Mooreland, cars: 70, tons: 3600, ready: "09:10"}
`, alteredLine("engines: 3", "engines: 1"))
	give(t, s, "skip 30m")
	if second := s.LineUp()[1]; second.Waits != "a helper" || second.Helpers != 1 {
		t.Errorf("the line-up has %+v", second)
	}
	day := finishDay(t, s)
	if left, back := day.journey(t, "second").Departed, day.journey(t, "H1").Arrived; left < back || left > back+10*unit.Minute {
		t.Errorf("it left at %s, and the helper was back at %s", left, back)
	}
}

func TestADivisionPointChangesTheCrew(t *testing.T) {
	day := finishDay(t, automaticWith(t, "trains: {id: X, from: Canadian, to: Waynoka, cars: 30, tons: 1500, hours-on-duty: 14}",
		alteredLine("name: Higgins,", "name: Higgins, division-point: true,")))
	if stood := day.work("X"); len(stood) != 1 || !about(stood["Higgins"], lineup.CrewChangeTime) {
		t.Errorf("it stood %v; want %s at Higgins", stood, lineup.CrewChangeTime)
	}
	if got, want := day.journey(t, "X").OnDuty, day.first(t, EventWorked, "X", "Higgins").At; got != want {
		t.Errorf("its last crew went on duty at %d; want %d", got, want)
	}
}

func TestACrewTiesUpAtSixteenHours(t *testing.T) {
	const train = "trains: {id: X, from: Canadian, to: Waynoka, cars: 30, tons: 1500, hours-on-duty: %v}"
	rested := finishDay(t, automaticWith(t, fmt.Sprintf(train, 1), territory.Builtin))
	tired := finishDay(t, automaticWith(t, fmt.Sprintf(train, 14.5), territory.Builtin))
	warned, tied := tired.first(t, EventNotice, "X", "one hour left").At, tired.first(t, EventTrain, "X", field.TrainTiedUp).At
	if warned != 30*unit.Minute || !about(tied, 90*unit.Minute) {
		t.Errorf("the warning came after %s, and the crew tied up after %s", warned, tied)
	}
	if lost := tired.Trains[0].Arrived - rested.Trains[0].Arrived; lost < ReliefTime-5*unit.Minute || lost > ReliefTime+15*unit.Minute {
		t.Errorf("waiting %s for relief cost %s", ReliefTime, lost)
	}
}

func TestATrainTurnsMidwayWithAnothersEngine(t *testing.T) {
	day := finishDay(t, automaticWith(t, `trains:
  - {id: out, class: local, from: Canadian, to: Higgins}
  - {id: back, class: local, from: Higgins, to: Canadian, after: out}
`, territory.Builtin))
	if in, out := day.journey(t, "out").Arrived, day.journey(t, "back").Departed; out < in+lineup.TurnTime || out > in+2*lineup.TurnTime {
		t.Errorf("the engine came in at %s and left at %s", in, out)
	}
}

func TestTrafficScalesTheNumberOfTrains(t *testing.T) {
	scenario := builtinScenario(t, "waynoka-canadian")
	count := func(seed int64, traffic int) int {
		return len(drawTrains(Setup{Scenario: scenario, Seed: seed, Traffic: traffic}))
	}
	for seed := range int64(20) {
		for _, traffic := range []int{50, 100, 150, 200} {
			if got, want := count(seed, traffic), (count(seed, 0)*traffic+50)/100; got != want {
				t.Errorf("seed %d at %d%% has %d trains; want %d", seed, traffic, got, want)
			}
		}
	}
}

func ordinaryDay(t *testing.T, setup Setup) *Shift {
	t.Helper()
	setup.Scenario = builtinScenario(t, "waynoka-canadian")
	s, err := New(setup)
	must(t, err)
	return s
}

func TestOneSeedGivesOneDigest(t *testing.T) {
	digest := func(seed int64) string {
		return finishDay(t, ordinaryDay(t, Setup{Seed: seed, Automatic: true, Span: 8 * unit.Hour})).Digest
	}
	if first, again, other := digest(1), digest(1), digest(2); first != again || first == other {
		t.Errorf("seed 1 gave %s and %s, and seed 2 %s", first, again, other)
	}
}

func TestARestoredShiftGoesOnAsTheAutomaticDispatcherWould(t *testing.T) {
	for _, script := range []string{"pause", "every 90m fail any"} {
		setup := Setup{Seed: 3, Automatic: true, Traffic: 150}
		unbroken, broken := ordinaryDay(t, setup), ordinaryDay(t, setup)
		give(t, unbroken, script)
		give(t, broken, script)
		for range 20 {
			give(t, unbroken, "skip 37m7s")
			give(t, broken, "hint; skip 37m7s")
			if !reflect.DeepEqual(broken.Drain(), unbroken.Drain()) {
				t.Fatalf("with %q, the records differ by %s", script, broken.Now())
			}
			snapshot, err := broken.Snapshot()
			must(t, err)
			broken, err = Restore(broken.Papers(), snapshot)
			must(t, err)
		}
	}
}

func TestEveryTrainGetsHomeThoughTheDeskChangesHands(t *testing.T) {
	for seed := range int64(3) {
		s := ordinaryDay(t, Setup{Seed: seed + 1, Automatic: true, Practice: true, Span: 12 * unit.Hour})
		for _, idle := range []string{"1s", "3m", "40m"} {
			for _, line := range []string{"skip 2h47m", "take over", "skip " + idle, "hand back"} {
				_, err := s.Do(Dispatcher, line)
				must(t, err)
			}
		}
		finishDay(t, s)
	}
}

func TestALateStartFindsTrainsOnTheRoadAndADayAhead(t *testing.T) {
	at, err := builtinScenario(t, "waynoka-canadian").Until("3:00 AM")
	must(t, err)
	s := ordinaryDay(t, Setup{Seed: 1, OnDutyAt: at})
	give(t, s, "skip 20h59m59s")
	before := s.Desks()[0].Seat
	s.Step()
	if after := s.Desks()[0].Seat; before != Automatic || after != Dispatcher || len(s.Tags()) == 0 {
		t.Errorf("the desk went from the %s to the %s, with %d trains tagged", before, after, len(s.Tags()))
	}
	if ahead := s.LineUp()[len(s.LineUp())-1].Due - at; ahead < 20*unit.Hour || ahead >= unit.Day {
		t.Errorf("trains are called for %s more", ahead)
	}
}

// The real 5035E left Fargo's siding at 9:45 and reached Waynoka at 10:55.
func TestMarchSecondsFreightOnAClearRoad(t *testing.T) {
	s := begin(t, "march-2", 1)
	give(t, s, "remove 2; remove 23; remove 5017W; switch Fargo.W R; switch Fargo.E R")
	coburn, err := s.t.FindStation("Coburn")
	must(t, err)
	for _, cp := range s.t.ControlPoints[s.t.Stations[coburn].Ends[unit.East]:] {
		if cp.SignalLever != 0 {
			give(t, s, fmt.Sprintf("signal %s east; code %[1]s", cp.Name))
		}
	}
	give(t, s, "skip 3h")
	day := workedDay{events: s.Drain().Events}
	fargo, arrived := day.first(t, EventPassed, "5035E", "94R").At, day.first(t, EventTrain, "5035E", field.TrainArrived).At
	t.Logf("5035E leaves Fargo at %s and reaches Waynoka at %s", s.Clock(fargo).Format("15:04"), s.Clock(arrived).Format("15:04"))
	if stood := day.work("5035E"); len(stood) > 0 || arrived < 105*unit.Minute || arrived > 125*unit.Minute {
		t.Errorf("it took %s, not within ten minutes of the real 115, and stood at %v", arrived, stood)
	}
}

func TestTheRealDaysEndWell(t *testing.T) {
	for id, meets := range map[string]int{"march-2": 4, "march-11": 6} {
		s, err := New(Setup{Scenario: builtinScenario(t, id), Automatic: true})
		must(t, err)
		if day := finishDay(t, s); day.Meets != meets {
			t.Errorf("%s had %d meets; want %d", id, day.Meets, meets)
		}
	}
}

// A light engine once vanished into the yard ahead of its own indications, which then moved the next train's tag.
func TestALightEngineIsSeenIntoTheYard(t *testing.T) {
	s := begin(t, "waynoka-canadian", 1)
	give(t, s, "train L light east before Waynoka.W.enter; signal Waynoka.W east; code Waynoka.W; skip 10m")
	day := workedDay{events: s.Drain().Events}
	tagged, arrived := day.first(t, EventTag, "L", "Waynoka.arrival east light").At, day.first(t, EventTrain, "L", field.TrainArrived).At
	if tagged >= arrived {
		t.Errorf("its tag moved at %s, and it had gone at %s", tagged, arrived)
	}
}
