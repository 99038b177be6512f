package review

import (
	"strings"
	"testing"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

func TestAShiftEndedWithItsWorkUndoneHasNoScore(t *testing.T) {
	const (
		bothIn     = "switch 51 R; signal 52 R; code 52; signal 56 L; code 56; skip 7m;"
		oneOut     = "switch 51 N; signal 52 L; code 52;"
		theOther   = "switch 55 R; signal 56 R; code 56;"
		notDueYet  = "trains: [{id: A, from: Canadian, to: Waynoka, ready: '23:00'}]"
		oneOfADays = "trains: [{id: A, from: Canadian, to: Waynoka, on-line: {before: 56RA}}, {id: B, from: Waynoka, to: Canadian, ready: '23:00'}]\npass: {minutes: 5}"
	)
	late := builtin(t, "waynoka-canadian")
	late.OnDutyAt = 12 * unit.Hour
	for name, c := range map[string]struct {
		setup   training.Setup
		lines   string
		verdict Verdict
		why     string
	}{
		"at once":         {builtin(t, "first-meet"), "", Incomplete, "must last 10 min"},
		"both in, early":  {builtin(t, "first-meet"), bothIn + "skip 1m;", Incomplete, "must last 10 min"},
		"nothing done":    {builtin(t, "first-meet"), "skip 10m;", Incomplete, "Meets finished: 0, where par had finished 1"},
		"both in":         {builtin(t, "first-meet"), bothIn + "skip 3m;", Incomplete, "work undone"},
		"one left behind": {builtin(t, "first-meet"), bothIn + oneOut + "skip 3m;", Incomplete, "work undone"},
		"the meet made":   {builtin(t, "first-meet"), bothIn + oneOut + theOther + "skip 4m;", Passed, "reaches"},
		"a slower meet":   {builtin(t, "first-meet"), bothIn + "skip 2m;" + oneOut + "skip 3m;" + theOther + "skip 5m;", Passed, "reaches"},
		"an empty hour":   {written(t, notDueYet), "skip 1h;", Incomplete, "any work to judge"},
		"a train left":    {written(t, oneOfADays), "skip 5m;", Incomplete, "Signals passed by trains: 0"},
		"part of a day":   {written(t, oneOfADays), leave + "skip 5m;", Passed, "reaches"},
		"idle from noon":  {late, "skip 12h; block 52; unblock 52; skip 1h;", Failed, "below the pass mark"},
	} {
		t.Run(name, func(t *testing.T) {
			g := debrief(t, work(t, c.setup, c.lines+"end")).Grade
			if g.Verdict != c.verdict || !strings.Contains(g.Why, c.why) || (g.Points() == "—") != (c.verdict == Incomplete) {
				t.Errorf("%+v", g)
			}
		})
	}
}
