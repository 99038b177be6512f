package training

import (
	"bytes"
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// may checks whether a seat's command is accepted, or else forbidden.
func may(t *testing.T, s *Shift, seat Seat, line string, want bool) {
	t.Helper()
	_, err := s.Do(seat, line)
	if refusal, refused := errors.AsType[*Error](err); want && err != nil || !want && (!refused || refusal.Code != Forbidden) {
		t.Errorf("%q from %s gave %v", line, seat, err)
	}
}

func TestEachDeskWorksItsOwnStationsUntilItHandsThemOver(t *testing.T) {
	s, second := beginWith(t, ""), DispatcherSeat(2)
	may(t, s, second, "code 52", false)
	give(t, s, "hand Goodwin Canadian to dispatcher-2; train A freight east before 56RA cars 20; skip 6m")
	if desks := s.Desks(); len(desks) != 3 || desks[2].Seat != Automatic || desks[0].Seat != second || len(desks[0].Stations) != 6 || desks[1].Stations[0] != "Shattuck" {
		t.Fatalf("the desks are %v", desks)
	}
	if calls := s.Calls(); len(calls) != 1 || calls[0].Desk != second {
		t.Fatalf("the calls are %v", calls)
	}
	for _, line := range []string{"switch 51 R", "code 52", "block 56", "tell A pass 56RA"} {
		may(t, s, Dispatcher, line, false)
		may(t, s, second, line, true)
	}
	may(t, s, second, "code Gage.W", false)
	may(t, s, second, "hand Goodwin Shattuck to dispatcher-3", false)
	may(t, s, Dispatcher, "hand Goodwin Goodwin to dispatcher", false)
	may(t, s, second, "hand Goodwin Goodwin to dispatcher", true)
	may(t, s, second, "code 52", false)
	may(t, s, Dispatcher, "code 52", true)
	if calls := s.Calls(); len(calls) != 1 || calls[0].Desk != Dispatcher || s.Face()["Goodwin.E/block"] != "on" {
		t.Errorf("the call and the blocking did not go with the station: %v", calls)
	}
}

func TestWhyAndTheClockAreOffUntilAllowed(t *testing.T) {
	s := beginWith(t, "")
	for _, c := range []struct {
		line       string
		why, clock bool
	}{{"say begin", false, false}, {"allow why on", true, false}, {"allow clock on", true, true}, {"allow why off", false, true}} {
		give(t, s, c.line)
		may(t, s, Dispatcher, "why 52", c.why)
		may(t, s, Dispatcher, "skip 1s", c.clock)
		may(t, s, Dispatcher, "allow why on", false)
		may(t, s, Dispatcher, "fail fog", false)
	}
}

func TestTwoDispatchersOnOneSeedMeetTheSameFailures(t *testing.T) {
	met := func(seed int64, work string) []Event {
		s := begin(t, "waynoka-canadian", seed)
		give(t, s, "every 20m fail any for 10m;"+work)
		// Which trains are on the line to fail is up to the dispatcher.
		began := slices.DeleteFunc(s.Drain().Events, func(e Event) bool {
			id, _, _ := strings.Cut(e.Subject, " ")
			kind, _ := field.FindFailure(id)
			return e.Kind != EventFault || e.Value != field.FaultBegan || kind.Target == field.OnTrain
		})
		for i := range began {
			began[i].Seq = 0
		}
		return began
	}
	idle := met(7, "skip 8h")
	if busy := met(7, "skip 1h; signal 2 R; code 2; switch 51 R; code 51; send maintainer 51; skip 7h"); len(idle) < 15 || !slices.Equal(idle, busy) {
		t.Errorf("one met %v\nthe other %v", idle, busy)
	}
	if slices.Equal(idle, met(8, "skip 8h")) {
		t.Error("another seed has the same failures")
	}
}

func TestFailAnyAlwaysFailsSomethingNew(t *testing.T) {
	for seed := range int64(20) {
		s := begin(t, "waynoka-canadian", seed)
		if give(t, s, "fail any; fail any"); len(s.Truth().Faults()) != 2 {
			t.Errorf("seed %d has %v", seed, s.Truth().Faults())
		}
	}
}

func TestAShiftSavedAsAScenarioGoesTheSameWayAgain(t *testing.T) {
	for _, id := range []string{"first-meet", "waynoka-canadian"} {
		first := begin(t, id, 5)
		give(t, first, "every 30m fail any; after 2h fail sleet; train X local west before Gage.W.leave; skip 10m; mark here; cancel 2")
		give(t, first, `after 1h fail fog; after 1h say a "quoted": word; foreman Gang-1 Fargo.main for 20m; skip 5m; cancel 3; skip 5h`)
		records := first.Drain()
		text, err := first.AsScenario("again", "Again", records.Commands)
		must(t, err)
		scenario, err := ParseScenario("again.yaml", text, territory.Builtin)
		must(t, err)
		again, err := New(Setup{Scenario: scenario, Seed: 5})
		must(t, err)
		give(t, again, "skip 5h15m")
		for what, pair := range map[string][2]any{
			"line-up": {first.LineUp(), again.LineUp()}, "notices": {first.Notices(), again.Notices()}, "face": {first.Face(), again.Face()},
			"faults": {first.Truth().Faults(), again.Truth().Faults()}, "trains": {first.Truth().Trains(), again.Truth().Trains()},
		} {
			if !reflect.DeepEqual(pair[0], pair[1]) {
				t.Errorf("%s: the %s was\n%v\nand is now\n%v", id, what, pair[0], pair[1])
			}
		}
	}
}

func TestAScenarioCanNameATrainThatWasCalledAsTheShiftBegan(t *testing.T) {
	s := beginWith(t, "trains: {id: 7, from: Canadian, to: Waynoka}")
	give(t, s, "hold 7")
	text, err := s.AsScenario("again", "Again", s.Drain().Commands)
	if err != nil || !bytes.Contains(text, []byte("hold 7")) {
		t.Errorf("it gave %s, %v", text, err)
	}
}

func TestReplayStopsInTheMiddleOfASkip(t *testing.T) {
	const opening = "signal 52 R; code 52; after 3m fail switch-motor 55; after 7m fail fog"
	whole, short, branch := begin(t, "first-meet", 1), begin(t, "first-meet", 1), begin(t, "first-meet", 1)
	give(t, whole, opening+"; skip 10m; fail sleet")
	give(t, short, opening+"; skip 5m")
	must(t, branch.Replay(whole.Drain().Commands, 5*unit.Minute))
	for _, s := range []*Shift{short, branch} {
		give(t, s, "skip 1m")
	}
	want, _ := short.Snapshot()
	if got, _ := branch.Snapshot(); branch.Now() != 6*unit.Minute || !bytes.Equal(got, want) {
		t.Errorf("the branch is at %s, with %v", branch.Now(), branch.Truth().Faults())
	}
}
