package review

import (
	"strings"
	"testing"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

func TestTheAutomaticDispatchersWorkIsNoPassForTheTrainee(t *testing.T) {
	for _, c := range []struct {
		onDuty unit.Seconds
		// A line that starts with ! is the instructor's.
		lines, why string
	}{
		{0, "skip 1h", "reaches the pass mark"},
		{0, "hand back; take over; skip 1h", "reaches the pass mark"},
		{0, "!hand Gage Waynoka to automatic; skip 1h", "reaches the pass mark"},
		{0, "hand back; skip 1h", "for 1 h,"},
		{0, "skip 20m; !hand back; skip 10m; take over; skip 30m", "for 10 min,"},
		{0, "HAND Canadian Goodwin to Automatic; skip 1h", "for 1 h,"},
		{unit.Hour, "skip 1h", "reaches the pass mark"},
		{unit.Hour, "skip 5m", "must last 1 h"},
	} {
		setup := written(t, "trains: [{id: A, from: Canadian, to: Waynoka, ready: '23:00'}]")
		setup.Practice, setup.OnDutyAt = true, c.onDuty
		s, err := training.New(setup)
		must(t, err)
		for s.Now() < c.onDuty {
			s.Step()
		}
		for line := range strings.SplitSeq(c.lines+"; end", "; ") {
			seat := training.Dispatcher
			if strings.HasPrefix(line, "!") {
				seat, line = training.Instructor, line[1:]
			}
			_, err := s.Do(seat, line)
			must(t, err)
		}
		grade := debrief(t, &Shift{Records: s.Drain(), Setup: setup, Until: s.Now(), Outcome: "Ended."}).Grade
		if passes := strings.HasPrefix(c.why, "reaches"); !strings.Contains(grade.Why, c.why) || passes != (grade.Verdict == Passed) {
			t.Errorf("on duty after %s, %q is %s: %s", c.onDuty, c.lines, grade.Verdict, grade.Why)
		}
	}
}
