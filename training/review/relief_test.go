package review

import (
	"strings"
	"testing"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// oneTrainEachHour gives each hour some work, which is done whoever has the desk.
const oneTrainEachHour = `
start: "09:00"
trains:
  - {id: A, from: Canadian, to: Shattuck, on-line: {before: 56RA}}
  - {id: B, from: Goodwin, to: Shattuck, ready: "10:01"}
  - {id: C, from: Canadian, to: Waynoka, ready: "23:00"}
script:
  - signal 56 R
  - code 56
  - signal 62 R
  - code 62
  - at 10:02 switch 55 R
  - at 10:02 signal 56 R
  - at 10:02 code 56
  - at 10:02 switch 61 N
  - at 10:02 signal 62 R
  - at 10:02 code 62
`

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
		setup := written(t, oneTrainEachHour)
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
