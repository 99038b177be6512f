package training

import (
	"slices"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
)

// tagTimes steps a shift, and returns how long a train's tag was on each track.
func tagTimes(s *Shift, train string, length unit.Seconds) map[string]unit.Seconds {
	times := map[string]unit.Seconds{}
	for range length {
		s.Step()
		for _, tag := range s.Tags() {
			if tag.Train == train {
				times[tag.Track]++
			}
		}
	}
	return times
}

func TestATrainChangesCrewsInTheTerminalBeforeItIsDue(t *testing.T) {
	s := beginWith(t, "trains: {id: 7, from: Canadian, to: Waynoka, ready: '09:40'}")
	// Nothing that the towerman does is worth the dispatcher's looking up for.
	if give(t, s, "next"); s.Now() < 37*unit.Minute || s.Now() > 40*unit.Minute || s.LineUp()[0].Status != Ready {
		t.Errorf("after %s the train is %s", s.Now(), s.LineUp()[0].Status)
	}
	s = beginWith(t, "trains: {id: 7, from: Canadian, to: Waynoka, ready: '09:40'}")
	if times := tagTimes(s, "7", 45*unit.Minute); times["Canadian.main1"] < 20*unit.Minute || times["Canadian.main"] == 0 {
		t.Errorf("its tag stood for %v", times)
	}
	if len(s.OS()) > 0 || len(s.Pens()) > 0 || s.Delay() > 5*unit.Minute {
		t.Errorf("the dispatcher has %v, %v and %s of delay", s.OS(), s.Pens(), s.Delay())
	}
}

func TestATrainHasArrivedBeforeItChangesCrewsAndGoesOn(t *testing.T) {
	s := beginWith(t, "")
	give(t, s, "train A freight west before Canadian.E.enter; signal 2 L; code 2; skip 6m")
	if s.LineUp()[0].Status != Arrived {
		t.Fatalf("the train is %s", s.LineUp()[0].Status)
	}
	times := tagTimes(s, "A", 45*unit.Minute)
	if times["Canadian.main2"] < 20*unit.Minute || len(s.Tags())+len(s.Truth().Trains())+len(s.state.Visits) > 0 || s.LineUp()[0].Status != Arrived {
		t.Errorf("its tag stood for %v, and there are left %v", times, s.Truth().Trains())
	}
}

const overtaking = `trains:
  - {id: F, from: Canadian, to: Waynoka, ready: '09:50'}
  - {id: P, class: passenger, from: Canadian, to: Waynoka, ready: '09:42'}`

func TestTheTowermanSendsForTheMaintainer(t *testing.T) {
	s := beginWith(t, overtaking)
	give(t, s, "fail switch-motor C17; skip 2h")
	if sent := slices.ContainsFunc(s.Drain().Events, func(e Event) bool { return e.Kind == EventKind(field.EventSent) }); !sent {
		t.Error("nobody was sent for")
	}
}

func TestTheTowermanRunsOneTrainAroundAnother(t *testing.T) {
	s := beginWith(t, overtaking)
	s.Monitor()
	give(t, s, "skip 1h")
	first := slices.IndexFunc(s.Tags(), func(tag panel.Tag) bool { return tag.Track == "Canadian.main" })
	if first < 0 || s.Tags()[first].Train != "P" || len(s.Truth().Violations()) > 0 {
		t.Errorf("the tags are %v, and the monitor found %v", s.Tags(), s.Truth().Violations())
	}
}

func TestATerminalIsADeskOfItsOwn(t *testing.T) {
	s, second := beginWith(t, "trains: {id: 7, from: Canadian, to: Waynoka, ready: '09:40'}"), DispatcherSeat(2)
	may(t, s, Dispatcher, "code C24", false)
	may(t, s, Dispatcher, "code 24", true)
	may(t, s, second, "hand Canadian Canadian to dispatcher-2", false)
	may(t, s, Dispatcher, "hand Canadian Canadian to dispatcher-2", true)
	may(t, s, second, "code c24", true)
	may(t, s, second, "code 2", false)
	may(t, s, Dispatcher, "code 2", true)
	if times := tagTimes(s, "7", 20*unit.Minute); len(times) != 1 || times["Canadian.approach"] == 0 {
		t.Errorf("with nobody at the levers its tag stood for %v", times)
	}
	may(t, s, second, "hand Canadian Canadian to automatic", true)
	if times := tagTimes(s, "7", 40*unit.Minute); times["Canadian.main"] == 0 {
		t.Errorf("its tag stood for %v", times)
	}
}
