package review

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

const second training.Seat = "dispatcher-2"

func debriefOf(t *testing.T, s *Shift, seat training.Seat) *Debrief {
	t.Helper()
	his := *s
	his.Seat = seat
	return debrief(t, &his)
}

// asIfBy gives a seat what the automatic dispatcher did from a moment on, so that a test has a good dispatcher.
func asIfBy(s *Shift, seat training.Seat, from unit.Seconds) *Shift {
	for i, c := range s.Commands {
		if c.Seat == training.Automatic && c.At >= from {
			s.Commands[i].Seat = seat
		}
	}
	for i, e := range s.Events {
		if e.Kind == training.EventDesks && e.At >= from {
			s.Events[i].Value = strings.ReplaceAll(e.Value, string(training.Automatic), string(seat))
		}
	}
	return s
}

func TestABreachIsTheSeatsThatMadeIt(t *testing.T) {
	const (
		toSecond = "!hand Canadian Waynoka to dispatcher-2;"
		unheeded = "foreman G Goodwin.E.block for 1h; tell G work Goodwin.E.block for 1h; tell G correct;"
	)
	by := func(prefix, lines string) string {
		return prefix + strings.ReplaceAll(strings.TrimSuffix(lines, ";"), ";", ";"+prefix) + ";"
	}
	for name, c := range map[string]struct{ lines, want string }{
		"his own command":          {deadBlock + atGoodwin + talkedPast, "blocking:dispatcher"},
		"the instructor's":         {deadBlock + atGoodwin + by("!", talkedPast), "blocking:instructor"},
		"the next desk's":          {deadBlock + atGoodwin + toSecond + by("2:", talkedPast), "blocking:dispatcher-2"},
		"lifted after a hand-over": {gang + toSecond + "2:unblock Goodwin.E;", "protection-lifted:dispatcher-2"},
		"who had the place":        {"fail stuck-green 52R;" + fromWest + "!hand Goodwin Waynoka to dispatcher-2; skip 20m;", "false-proceed:dispatcher-2"},
		"not who had another":      {"fail stuck-green 52R;" + fromWest + "!hand Gage Waynoka to dispatcher-2; skip 20m;", "false-proceed:dispatcher"},
		"who gave the authority": {
			"fail broken-rail Goodwin.E.block; send maintainer 56; skip 70m;" + atGoodwin + blocked + talkedPast + toSecond + "skip 5m;",
			"out-of-service:dispatcher",
		},
		"who sent the train in": {
			gang + toSecond + by("!", unblocked) + atGoodwin + by("2:", leave) + "skip 2m;",
			"protection-lifted:instructor protection-lifted:instructor train-in-limits:dispatcher-2",
		},
		"the instructor's wreck": {
			"train A freight east before 56RA;" + by("!", unheeded+leave) + "skip 15m;",
			"blocking:instructor train-in-limits:instructor accident:instructor",
		},
		"a wreck left to the relief": {
			"train A freight east before 56RA;" + unheeded + leave + toSecond + "skip 15m;",
			"blocking:dispatcher train-in-limits:dispatcher accident:dispatcher",
		},
	} {
		t.Run(name, func(t *testing.T) {
			live, s := play(t, written(t, ""), strings.TrimSuffix(c.lines, ";"))
			var got []string
			for _, b := range s.broken() {
				got = append(got, b.ID+":"+string(b.Seat))
			}
			if strings.Join(got, " ") != c.want {
				t.Fatalf("the record has %v, want %s", got, c.want)
			}
			for _, seat := range s.Desks() {
				d, want := debriefOf(t, s, seat), strings.Count(c.want+" ", ":"+string(seat)+" ")
				if len(d.Rules) != want || want == 0 && d.Grade.Verdict == Failed {
					t.Errorf("the %s has %+v, and is %s", seat, d.Rules, d.Grade.Verdict)
				}
				if seat == training.Dispatcher && live.Account().Broken != want {
					t.Errorf("his account has %d broken, want %d", live.Account().Broken, want)
				}
			}
		})
	}
}

func TestAReliefHasTheWholeTimeToActOnADetector(t *testing.T) {
	line, err := territory.Builtin("redding-black-butte")
	must(t, err)
	first, last := territory.Hyphenated(line.Stations[0].Name), territory.Hyphenated(line.Stations[len(line.Stations)-1].Name)
	s := work(t, training.Setup{Scenario: training.EmptyScenario(line)},
		"fail detector fire-32.0; skip 4m; !hand "+first+" "+last+" to dispatcher-2; skip 6m")
	broken := s.broken()
	if len(broken) != 2 || slices.ContainsFunc(broken, func(b Broken) bool { return b.Seat != second || b.When.At < 9*unit.Minute }) {
		t.Errorf("the record has %+v", broken)
	}
}

func TestWithNoTraineeTheInstructorsWorkIsJudged(t *testing.T) {
	s := work(t, builtin(t, "first-meet"), "skip 1s")
	live, err := training.New(s.Setup)
	must(t, err)
	for line := range strings.SplitSeq("switch 51 R; signal 52 R; code 52; signal 56 L; code 56; skip 8m; switch 51 N; signal 52 L; code 52; "+
		"skip 7m; tell 5035E throw 55 R; tell 5035E correct; skip 1m; end", ";") {
		_, err := live.Do(training.Instructor, line)
		must(t, err)
	}
	s.Records, s.Until = live.Drain(), live.Now()
	s.Outcome, _ = live.Ended()
	if d := debrief(t, s); len(d.Rules) != 0 || !d.Grade.Unscored {
		t.Errorf("a trainee who did nothing has %+v and %+v", d.Rules, d.Grade)
	}
	s.Trainee = ""
	if d := debrief(t, s); len(d.Rules) != 1 || d.Grade.Unscored || d.Grade.Verdict != Failed {
		t.Errorf("the instructor has %+v and %+v", d.Rules, d.Grade)
	}
}

func TestTheInstructorsCodesAreNotTheTrainees(t *testing.T) {
	d := debrief(t, work(t, written(t, ""), atGoodwin+"hold A;"+leave+"skip 1m; !switch 55 R; !code 56; skip 1m; !switch 55 N; !signal 56 N; !code 56; skip 1m"))
	if w := d.Work; len(w.Lost)+len(w.TakenAway) > 0 {
		t.Errorf("he is charged with %+v and %+v", w.Lost, w.TakenAway)
	}
}

func TestEachAnswersForHisOwnHours(t *testing.T) {
	const goodMeet = "switch 51 R; signal 52 R; code 52; signal 56 L; code 56; skip 7m; switch 51 N; signal 52 L; code 52; switch 55 R; signal 56 R; code 56; skip 4m;"
	for _, to := range []training.Seat{second, training.Automatic} {
		s := work(t, builtin(t, "first-meet"), goodMeet+"!hand Canadian Waynoka to "+string(to)+"; fail track-occupied Gage.E.block; foreman G Fargo.main for 10m; skip 70m; end")
		d := debrief(t, s)
		if d.Grade.Verdict != Passed || d.Until.At != 11*unit.Minute || len(d.Work.Failures)+len(d.Work.Calls) > 0 || d.Work.Tally.TrainTime > 22*unit.Minute {
			t.Errorf("relieved by the %s, he has %+v for %+v", to, d.Grade, d.Work)
		}
		if to == second {
			d = debriefOf(t, s, second)
			if d.Grade.Verdict != Failed || !d.Grade.Unscored || d.From.At != 11*unit.Minute || len(d.Work.Failures) != 1 || len(d.Work.Calls) == 0 {
				t.Errorf("the idle relief has %+v for %+v", d.Grade, d.Work)
			}
		}
	}
}

func TestAReliefIsNotChargedForTheLineAsHeFoundIt(t *testing.T) {
	s := asIfBy(work(t, builtin(t, "waynoka-canadian"), "skip 4h; !hand back; skip 2h; end"), second, 4*unit.Hour)
	if g := debriefOf(t, s, second).Grade; g.Verdict != Passed || g.Score != 100 || g.Delay < unit.Hour {
		t.Errorf("he cleared the jam as par would, and has %+v", g)
	}
	if g := debrief(t, s).Grade; g.Verdict != Failed {
		t.Errorf("the one who left it has %+v", g)
	}
}

func TestEachAnswersForHisOwnStations(t *testing.T) {
	s := asIfBy(work(t, builtin(t, "waynoka-canadian"), "!hand Shattuck Waynoka to dispatcher-2; !hand back; skip 6h; end"), training.Dispatcher, 0)
	own, idle := debrief(t, s), debriefOf(t, s, second)
	if own.Grade.Verdict != Passed || !own.Grade.Shared || idle.Grade.Verdict != Failed {
		t.Errorf("beside an idle desk he has %+v %+v, and that desk %+v", own.Grade, own.Deductions, idle.Grade)
	}
	whole := *s
	whole.Events = without(s.Events, func(e training.Event) bool { return e.Kind == training.EventDesks })
	all, a, b := whole.deskOf(whole.duty()).work().Tally, own.Work.Tally, idle.Work.Tally
	if a.Delay+b.Delay != all.Delay || a.TrainTime+b.TrainTime != all.TrainTime || a.Meets+b.Meets != all.Meets || a.Arrived+b.Arrived != all.Arrived {
		t.Errorf("the desks have %+v and %+v, and the line %+v", a, b, all)
	}
}

func TestAQueueBelongsToTheDeskAtItsHead(t *testing.T) {
	const two = "train A freight east before Shattuck.W.enter; train B freight east before 56RA; !hand Shattuck Waynoka to dispatcher-2; skip 30m"
	s := work(t, written(t, ""), two)
	if own, other := debrief(t, s).Grade.Delay, debriefOf(t, s, second).Grade.Delay; own > unit.Minute || other < 58*unit.Minute {
		t.Errorf("desk 1 has a delay of %s, and desk 2 of %s", own, other)
	}
}

func TestACallAndAFailureAreAtOneDesk(t *testing.T) {
	s := work(t, written(t, ""), "!hand Shattuck Waynoka to dispatcher-2; foreman G Fargo.main for 10m; fail switch-motor Glazier.W; skip 10m")
	own, other := debrief(t, s).Work, debriefOf(t, s, second).Work
	if len(own.Calls) != 0 || len(own.Failures) != 1 || len(other.Calls) != 1 || len(other.Failures) != 0 {
		t.Errorf("desk 1 has %+v, and desk 2 %+v", own, other)
	}
}

func TestALateStartIsJudgedOnItsOwnHours(t *testing.T) {
	setup := builtin(t, "waynoka-canadian")
	setup.OnDutyAt, _ = setup.Scenario.Until("22:30")
	live, s := play(t, setup, fmt.Sprintf("skip %ds; skip 100m; end", setup.OnDutyAt))
	d := debrief(t, s)
	if want := "Desk 1 is judged on Canadian to Waynoka, from 22:30 to 00:10+1 (1 h 40 min)."; d.Duty() != want {
		t.Errorf("the debrief says %q", d.Duty())
	}
	for _, table := range slices.Concat(d.Sections()[1].Tables[1:], d.Sections()[2].Tables) {
		for _, row := range table.Rows {
			if at := row[0].Moment; !at.IsZero() && at.At < setup.OnDutyAt {
				t.Errorf("%s has %v", table.Title, row)
			}
		}
	}
	if most := unit.Seconds(d.Work.Tally.Trains) * 100 * unit.Minute; d.Work.Tally.TrainTime > most || d.Par.TrainTime > most {
		t.Errorf("his hours have %+v, and par's %+v", d.Work.Tally, d.Par)
	}
	if a := live.Account(); a.CameOn != setup.OnDutyAt || a.Away != setup.OnDutyAt || a.SinceOff != 0 || a.Delay >= live.Delay() {
		t.Errorf("his account is %+v, of a delay of %s", a, live.Delay())
	}
}

func TestNoWorkShowsNoScore(t *testing.T) {
	const meet = "!switch 51 R; !signal 52 R; !code 52; !signal 56 L; !code 56; skip 7m; !switch 51 N; !signal 52 L; !code 52; !switch 55 R; !signal 56 R; !code 56; skip 4m;"
	for lines, verdict := range map[string]Verdict{
		"pause": Incomplete, "skip 5m": Incomplete, "end": Incomplete, "skip 30m; end": Failed,
		"!hand back; skip 30m; end": Incomplete, meet + "end": Incomplete,
	} {
		if g := debrief(t, work(t, builtin(t, "first-meet"), lines)).Grade; g.Verdict != verdict || !g.Unscored {
			t.Errorf("%q has %+v", lines, g)
		}
	}
}

func TestLikeRowsAreToldOnce(t *testing.T) {
	d := debrief(t, work(t, written(t, ""), leave+"skip 1m; switch 55 R;"+strings.Repeat("code 56; skip 1m;", 205)+"end"))
	rows := d.list("", d.Work.Lost).Rows
	if last := d.Time(d.Work.Lost[204].When); len(rows) != 1 || !strings.HasSuffix(rows[0][1].Text, "And 204 more like it, the last at "+last+".") {
		t.Errorf("the rows are %v", rows)
	}
	waited := func(how string) Finding { return Finding{d.From, "G waited on the telephone for " + how + "."} }
	if rows := d.list("", []Finding{waited("3 min"), waited("1 h 2 min"), waited("4 min 1 s"), {d.From, "Another."}, waited("9 min")}).Rows; len(rows) != 2 {
		t.Errorf("the rows are %v", rows)
	}
}
