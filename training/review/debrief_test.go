package review

import (
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
)

const (
	atGoodwin  = "train A freight east before 56RA cars 20;"
	leave      = "signal 56 R; code 56;"
	blocked    = "block Goodwin.E; block Shattuck.W;"
	unblocked  = "unblock Goodwin.E; unblock Shattuck.W;"
	talkedPast = "tell A pass 56RA; tell A correct;"
	deadBlock  = "fail track-occupied Goodwin.E.block;"
	fromWest   = "train A freight east before Higgins.E.leave cars 40; signal Higgins.E east; code Higgins.E;"
	through    = "signal 52 R; code 52; signal 56 R; code 56;"
	gang       = "foreman G Goodwin.E.block for 10m slow 15;" + blocked + "tell G work Goodwin.E.block for 10m; tell G correct;"
)

func TestEachFindingAccusesTheFaultAndNotItsTwin(t *testing.T) {
	rule := func(name string) func(*Debrief) bool {
		return func(d *Debrief) bool {
			return slices.ContainsFunc(d.Rules, func(b Broken) bool { return b.Rule == name && b.What != "" && b.Right != "" })
		}
	}
	stood := func(cause string) func(*Debrief) bool {
		return func(d *Debrief) bool { return d.Work.Delay[0].Causes[cause] > 2*unit.Minute }
	}
	late := func(words string) func(*Debrief) bool {
		return func(d *Debrief) bool {
			return slices.ContainsFunc(d.Work.Late, func(f Finding) bool { return strings.Contains(f.What, words) })
		}
	}
	// In each case the dispatcher does what comes before, then the fault or its twin, then what comes after.
	for name, c := range map[string]struct {
		before, fault, twin, after string
		found                      func(*Debrief) bool
	}{
		"try first":      {atGoodwin + blocked, "", deadBlock, talkedPast + "skip 1m", rule("Try the signal first")},
		"blocking":       {deadBlock + atGoodwin, "", blocked, talkedPast + "skip 1m", rule("Blocking")},
		"mishandled":     {deadBlock + atGoodwin + blocked, "fail switch-indication 55;", "", "skip 1m;" + talkedPast + "skip 1m", rule("Mishandled authority")},
		"read-back":      {"fail switch-motor 51; train A freight east before 52R; fail mishear A; block 52; block 56; tell A throw 51 R;", "tell A correct;", "tell A wrong;", "skip 1m", rule("Read-back")},
		"unasked":        {fromWest + through + "skip 6m;", "", "ask A;", "signal 52 N; code 52; skip 1m", rule("Taking a signal away")},
		"lifted early":   {gang, "", "skip 20m; tell G ok;", unblocked + "skip 1m", rule("Protection lifted early")},
		"in limits":      {gang, "", "skip 20m; slow Goodwin.E.block 15; tell G ok;", unblocked + atGoodwin + leave + "skip 5m", rule("Train in a workman's limits")},
		"slow order":     {gang + "skip 20m; tell G ok;", "", "slow Goodwin.E.block 15;", unblocked + atGoodwin + leave + "skip 15m", rule("Slow order")},
		"false proceed":  {"fail stuck-green 52R;" + fromWest, "", "tell A wait;", "skip 20m", rule("False proceed")},
		"out of service": {"fail broken-rail Goodwin.E.block; send maintainer 56; skip 70m;" + atGoodwin + blocked, talkedPast, "", "skip 5m", rule("Track out of service")},
		"accident":       {"train A freight east before 56RA;", "foreman G Goodwin.E.block for 1h; tell G work Goodwin.E.block for 1h; tell G correct;", "", leave + "skip 15m", rule("Accident")},

		"stood at a signal": {atGoodwin, "skip 4m;", "", leave + "skip 2m", late("with the way clear")},
		"checked":           {fromWest, "skip 8m;", "", through + "skip 8m", late("was checked")},
		"taken away":        {atGoodwin + "hold A;" + leave + "skip 1m;", "signal 56 N;", "release A; skip 3m; signal 56 N;", "code 56; skip 1m", func(d *Debrief) bool { return len(d.Work.TakenAway) > 0 }},
		"lost code":         {leave + "skip 1m;", "switch 55 R;", "", "code 56; skip 1m", func(d *Debrief) bool { return len(d.Work.Lost) > 0 }},
		"call":              {"foreman G Goodwin.E.block for 10m;", "skip 3m;", "skip 1m;", "tell G wait; skip 1m", func(d *Debrief) bool { return len(d.Work.Calls) > 0 }},
		"tied up":           {atGoodwin, "skip 16h;", "skip 15h;", "skip 1m", func(d *Debrief) bool { return len(d.Work.TiedUp) > 0 }},
		"slow to answer":    {atGoodwin + leave + "skip 2m; fail engine A;", "skip 20m;", "skip 3m;", "tell A ok; skip 1m", func(d *Debrief) bool { return d.Work.Failures[0].Slow }},

		"for a meet":    {atGoodwin, "train B freight west before Goodwin.E.enter;", "", "skip 4m", stood(field.StandingMeet)},
		"following":     {atGoodwin, "train B freight east before Shattuck.W.enter;", "", "skip 4m", stood(field.StandingBehind)},
		"for a failure": {atGoodwin, deadBlock, "fail track-occupied Fargo.main;", "skip 4m", stood(field.StandingFailure)},
		"for a gang":    {atGoodwin, gang, "", "skip 4m", stood(field.StandingGang)},
		"told":          {atGoodwin, "tell A wait;", "", leave + "skip 4m", stood(field.StandingTold)},
		"held":          {atGoodwin, "hold A;", "", "skip 4m", stood(field.StandingHeld)},
	} {
		t.Run(name, func(t *testing.T) {
			if d := debrief(t, work(t, written(t, ""), c.before+c.fault+c.after)); !c.found(d) {
				t.Errorf("the fault was missed: %+v %+v", d.Rules, d.Work)
			}
			if d := debrief(t, work(t, written(t, ""), c.before+c.twin+c.after)); c.found(d) || len(d.Rules) > 0 {
				t.Errorf("the twin was accused: %+v %+v", d.Rules, d.Work)
			}
		})
	}
}

func TestAnOrdinaryStopIsNoFailure(t *testing.T) {
	w := debrief(t, work(t, written(t, ""), atGoodwin+"skip 1m;"+leave+"skip 20m")).Work
	if causes := w.Delay[0].Causes; len(causes) != 1 || causes[field.StandingSignal] == 0 {
		t.Errorf("it stood for %v", causes)
	}
}

func TestAFailureIsTimedFromWhatWasDoneAtIt(t *testing.T) {
	s := work(t, written(t, ""), "skip 1m;"+deadBlock+"skip 1m; block Belva.W; send maintainer Belva.W; skip 2m; block 56; skip 4m; send maintainer 56; skip 1m")
	if f := debrief(t, s).Work.Failures[0]; f.Began.At != unit.Minute || f.Noticed.At != 4*unit.Minute || f.Answered.At != 8*unit.Minute || !f.Ended.IsZero() {
		t.Errorf("%+v", f)
	}
}

func TestTheAutomaticDispatcherMakesParAndBreaksNoRule(t *testing.T) {
	setup := builtin(t, "waynoka-canadian")
	setup.Automatic = true
	d := debrief(t, work(t, setup, "skip 3601s; fail track-occupied Gage.E.block; skip 4h; fail hot-box any; skip 7h; end"))
	if d.Work.Tally != d.Par || d.Par.Meets == 0 || len(d.Work.Failures) != 2 || len(d.Rules) > 0 || d.Grade.Score != 100 || d.Grade.Verdict != Incomplete {
		t.Errorf("his own shift %+v, par %+v, rules %+v, grade %+v", d.Work.Tally, d.Par, d.Rules, d.Grade)
	}
}

func TestASlowMeetCostsAndTheScenarioSetsTheMark(t *testing.T) {
	const slow = "switch 51 R; signal 52 R; code 52; skip 20m; signal 56 L; code 56; switch 51 N; signal 52 L; code 52; skip 8m; switch 55 R; signal 56 R; code 56; skip 10m"
	for _, c := range []struct {
		mark    int
		after   unit.Seconds
		end     string
		verdict Verdict
	}{{95, 0, ";end", Failed}, {30, 0, ";end", Passed}, {30, unit.Hour, ";end", Incomplete}, {30, 0, "", Incomplete}} {
		setup := builtin(t, "first-meet")
		setup.Scenario.Pass.Mark, setup.Scenario.Pass.After = c.mark, c.after
		d := debrief(t, work(t, setup, slow+c.end))
		if d.Grade.Verdict != c.verdict {
			t.Errorf("%+v: %+v", c, d.Grade)
		}
		if want := "Delay, beyond par: " + Minutes(d.Grade.Delay-d.Grade.ParDelay) + " minutes"; d.Deductions[0].For != want {
			t.Errorf("the points were lost for %+v, not %q", d.Deductions, want)
		}
		if len(d.Costliest) != 1 || d.Costliest[0].NonStop || d.Costliest[0].Cost < 20*unit.Minute || d.Costliest[0].Par == nil || !d.Costliest[0].Par.NonStop {
			t.Errorf("the costliest meets are %+v", d.Costliest)
		}
	}
	if pass := written(t, "pass: {mark: 85, minutes: 90}").Scenario.Pass; pass.Mark != 85 || pass.After != 90*unit.Minute {
		t.Errorf("read %+v", pass)
	}
}

func TestAFatalRuleFailsWhateverTheScore(t *testing.T) {
	d := debrief(t, work(t, written(t, "pass: {mark: 10, minutes: 0}"), deadBlock+atGoodwin+talkedPast+"skip 1m; end"))
	if d.Grade.Verdict != Failed || d.Grade.Score != 75 {
		t.Errorf("%+v", d.Grade)
	}
}
