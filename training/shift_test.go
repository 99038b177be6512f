package training

import (
	"bytes"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/failure"
)

func TestTheFirstMeetIsMadeByItsBriefing(t *testing.T) {
	s := begin(t, "first-meet", 1)
	s.Monitor()
	if face := s.Face(); face["Higgins.E.block/track"] != panel.Lit || face["Goodwin.E.block/track"] != panel.Lit {
		t.Errorf("before the clock starts the machine shows %v", face)
	}
	give(t, s, "switch 51 R; signal 52 R; code 52; signal 56 L; code 56; skip 450s")
	give(t, s, "switch 51 N; signal 52 L; code 52; switch 55 R; signal 56 R; code 56; skip 10m")

	var got []string
	for _, os := range s.OS() {
		got = append(got, fmt.Sprint(os.Train, " ", s.t.ControlPoints[os.ControlPoint].Name, " ", os.Track))
	}
	slices.Sort(got)
	want := []string{"23 Goodwin.E main", "23 Goodwin.W main", "5035E Goodwin.E siding", "5035E Goodwin.W siding"}
	if !slices.Equal(got, want) || len(s.Truth().Violations()) > 0 {
		t.Errorf("the OS records are %v, with violations %v", got, s.Truth().Violations())
	}
}

func TestWhyGivesTheFieldsReason(t *testing.T) {
	s := beginWith(t, "")
	give(t, s, "signal 52 R; code 52; skip 30s; signal 52 N; code 52; skip 30s; switch 51 R; code 51; skip 10s")
	before := s.LastSeq()
	if reply := give(t, s, "why 51"); !strings.Contains(reply, "Switch 51 is locked: time is running on 52R for") || s.LastSeq() != before {
		t.Errorf("the reply is %q, and the count went from %d to %d", reply, before, s.LastSeq())
	}
}

func TestARefusedCommandSaysWhyAndChangesNothing(t *testing.T) {
	s := begin(t, "first-meet", 1)
	before, err := s.Snapshot()
	must(t, err)
	for _, c := range []struct {
		seat Seat
		line string
		code ErrorCode
		says string
	}{
		{Dispatcher, "", Invalid, "empty"},
		{Dispatcher, "flog 52", Invalid, `no command "flog"`},
		{Dispatcher, "switch 51", Invalid, "write switch CP N|R"},
		{Dispatcher, "switch 51 R now", Invalid, `"now" cannot follow`},
		{Dispatcher, "switch 2 R", Invalid, "no switch lever"},
		{Dispatcher, "toggle 51 fleet on", Invalid, "no fleet toggle"},
		{Dispatcher, "code \x1b[2J", Invalid, "control characters"},
		{Dispatcher, "tag 23 Goodwin.W.os", Invalid, "cannot stand on an OS"},
		{Dispatcher, "hold 23", Forbidden, "only the instructor"},
		{Dispatcher, "pause", Forbidden, "only the instructor"},
		{Observer, "code 52", Forbidden, "observer"},
		{Instructor, "speed 0", Invalid, "use 1 to"},
		{Instructor, "skip -5m", Invalid, "not a duration"},
		{Instructor, "skip 100h", Invalid, "at most"},
		{Instructor, "hold 99", Invalid, `no train "99"`},
		{Instructor, "train 23 freight east before 2R", Invalid, "already has a train"},
		{Instructor, "train X freight west before 2R", Invalid, "governs eastward"},
		{Instructor, "train X freight east before 2R cars 500", Invalid, "too big"},
		{Instructor, "train X freight west before Higgins.E.enter", Invalid, "locked eastward"},
		{Instructor, "train =1+1 freight east before 2R", Invalid, "cannot name a train"},
		{Instructor, "at 23:60 say late", Invalid, "not a time of day"},
		{Instructor, "after 1m skip 1m", Invalid, "someone at the desk"},
		{Instructor, "after 1m code 999", Invalid, "no control point"},
	} {
		_, err := s.Do(c.seat, c.line)
		if refusal, ok := errors.AsType[*Error](err); !ok || refusal.Code != c.code || !strings.Contains(refusal.Message, c.says) {
			t.Errorf("%q from the %s gave %v, want %s with %q", c.line, c.seat, err, c.code, c.says)
		}
	}
	if after, _ := s.Snapshot(); !bytes.Equal(before, after) {
		t.Error("the shift has changed")
	}
}

func TestCompletionOffersOnlyWhatTheSeatMayGive(t *testing.T) {
	s := begin(t, "first-meet", 1)
	for line, want := range map[string][]string{
		"swi":         {"switch"},
		"switch 51 ":  {"switch 51 N", "switch 51 R"},
		"CODE goodw":  {"CODE Goodwin.W", "CODE Goodwin.E"},
		"tag 50":      {"tag 5035E"},
		"remove 5035": nil,
	} {
		var got []string
		for _, c := range s.Complete(Dispatcher, line) {
			got = append(got, c.Line)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q completes to %q, want %q", line, got, want)
		}
	}
}

func TestNextStopsAtTheNextChange(t *testing.T) {
	s := beginWith(t, "trains: {id: 7, from: Waynoka, to: Canadian, ready: '09:40'}")
	if give(t, s, "next"); s.Now() != 40*unit.Minute || s.LineUp()[0].Status != Ready {
		t.Errorf("after %s the train is %s", s.Now(), s.LineUp()[0].Status)
	}
}

// anyCommands draws what a careless dispatcher might do next, and some time for it to tell.
func anyCommands(t *rapid.T, s *Shift) []string {
	var lines []string
	d := rapid.SampledFrom([]string{"east", "west"}).Draw(t, "direction")
	first := rapid.IntRange(0, len(s.t.ControlPoints)-1).Draw(t, "first")
	for _, cp := range s.t.ControlPoints[first:min(first+rapid.IntRange(1, 20).Draw(t, "columns"), len(s.t.ControlPoints))] {
		lie := rapid.SampledFrom([]string{"N", "N", "N", "R"}).Draw(t, "lie")
		lines = append(lines, "switch "+cp.Name+" "+lie, "signal "+cp.Name+" "+d, "code "+cp.Name)
	}
	signal := rapid.SampledFrom(s.t.Signals).Draw(t, "signal")
	lines = append(lines, fmt.Sprintf("train T%d freight %s before %s", s.LastSeq(), signal.Direction, signal.Name))
	lines = slices.Concat(anyAnswers(t, s), lines, anyTrouble(t, s, s.t.ControlPoints[first].Name))
	return append(lines, fmt.Sprintf("skip %ds", rapid.IntRange(1, 900).Draw(t, "seconds")))
}

// anyAnswers presses buttons on the telephone, right or wrong, and completes most of what is repeated.
func anyAnswers(t *rapid.T, s *Shift) []string {
	var lines []string
	press := func(party string, answers []Answer) {
		lines = append(lines, rapid.SampledFrom(answers).Draw(t, "answer").Command)
		if rapid.IntRange(0, 4).Draw(t, "completes") < 4 {
			lines = append(lines, "tell "+party+" correct")
		}
	}
	for _, call := range s.Calls() {
		press(call.Party, call.Answers)
	}
	party := rapid.SampledFrom(s.Parties()).Draw(t, "party")
	press(party.Party, party.Answers)
	return lines
}

// anyTrouble draws failures, repairs and gangs, some of them at a control point that has just been worked.
func anyTrouble(t *rapid.T, s *Shift, near string) []string {
	var lines []string
	for range rapid.IntRange(0, 4).Draw(t, "troubles") {
		kind := field.Failures()[rapid.Uint64().Draw(t, "kind")*2654435761%uint64(len(field.Failures()))]
		target := map[field.TargetKind][]string{
			field.OnTrack: {near + ".os", near + ".block"}, field.OnSwitch: {near}, field.OnControlPoint: {near},
			field.OnSignal: {near + ".enter", near + ".leave", near + ".distant"},
		}[kind.Target]
		fail := "fail " + kind.ID + " " + rapid.SampledFrom(append(target, failure.Any)).Draw(t, "target")
		lines = append(lines, rapid.SampledFrom([]string{
			fail, fail + " for 3m", "after 90s " + fail, "after 200s " + fail + " for 20s", "fail any", "repair any", "send maintainer " + near,
			"send maintainer office", fmt.Sprintf("foreman G%d %s.block for 10m slow 20", s.LastSeq(), near),
		}).Draw(t, "trouble"))
	}
	return lines
}

func TestRestoringAndGoingOnEqualsAnUnbrokenRun(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		unbroken := begin(t, "waynoka-canadian", rapid.Int64().Draw(t, "seed"))
		broken, replayed := begin(t, "waynoka-canadian", unbroken.setup.Seed), begin(t, "waynoka-canadian", unbroken.setup.Seed)
		unbroken.Drain()
		unbroken.Monitor()
		for range 8 {
			snapshot, err := broken.Snapshot()
			must(t, err)
			broken, err = Restore(unbroken.Papers(), snapshot)
			must(t, err)
			for _, line := range anyCommands(t, unbroken) {
				_, want := unbroken.Do(Instructor, line)
				if want == nil {
					t.Logf("gave %s", line)
				}
				if _, got := broken.Do(Instructor, line); !reflect.DeepEqual(got, want) {
					t.Fatalf("%q gave %v, want %v", line, got, want)
				}
			}
			for _, found := range unbroken.Truth().Violations() {
				if found.Excuse == "" {
					t.Fatalf("after %s, %s, with %v", found.At, found.Text, unbroken.Truth().Faults())
				}
			}
			records := unbroken.Drain()
			if !reflect.DeepEqual(broken.Drain(), records) || !reflect.DeepEqual(broken.Face(), unbroken.Face()) {
				t.Fatalf("the restored shift went differently")
			}
			must(t, replayed.Replay(records.Commands, unbroken.Now()))
		}
		want, _ := unbroken.Snapshot()
		for _, other := range []*Shift{broken, replayed} {
			if got, _ := other.Snapshot(); !bytes.Equal(got, want) {
				t.Fatalf("the shifts ended in different states")
			}
		}
	})
}

func TestAQuietStepAllocatesNothing(t *testing.T) {
	s := begin(t, "waynoka-canadian", 1)
	give(t, s, "skip 30m")
	if n := testing.AllocsPerRun(100, s.Step); n != 0 {
		t.Errorf("a step makes %v allocations", n)
	}
}

func TestAnOrdinaryDayVariesBySeed(t *testing.T) {
	counts := map[int]bool{}
	for seed := range int64(40) {
		lineUp := begin(t, "waynoka-canadian", seed).LineUp()
		if counts[len(lineUp)] = true; len(lineUp) < 18 || len(lineUp) > 22 || lineUp[0].Due != 0 {
			t.Errorf("seed %d has %d trains, the first due after %s", seed, len(lineUp), lineUp[0].Due)
		}
	}
	if len(counts) < 4 {
		t.Errorf("the days have only these numbers of trains: %v", counts)
	}
}

func TestAScriptGivesItsCommandsOnTime(t *testing.T) {
	s := beginWith(t, `
trains:
  - {id: 010, class: local, from: Goodwin, to: Shattuck, ready: 9:05 AM}
script:
  - at 0910 say ten past
  - when 010 passes Goodwin say away
  - after 12m switch 55 R
  - after 12m signal 56 R
  - after 12m code 56
  - after 12m signal 62 R
  - after 12m code 62
`)
	give(t, s, "skip 1h")
	var got []string
	for _, n := range s.Notices() {
		if n.From == "" {
			got = append(got, s.Clock(n.At).Format("15:04 ")+n.Text)
		}
	}
	for i, want := range []string{"09:05 No. 010 is ready at Goodwin", "09:10 ten past", "away", "No. 010 has arrived at Shattuck"} {
		if len(got) <= i || !strings.Contains(got[i], want) {
			t.Fatalf("the notices are %q, want %q", got, want)
		}
	}
}

func TestABadScenarioNamesEachPlaceAndCause(t *testing.T) {
	const run = "id: 1, from: Canadian, to: Waynoka"
	for yaml, want := range map[string]string{ //nolint:gosec // "passes" is no password.
		"trians: []":                            `mine.yaml:6:1: "trians" is not a key`,
		"date: 11/3/47":                         "mine.yaml:6:7: the date cannot be",
		"focus: Tulsa":                          `no station "Tulsa"`,
		"script: code 999":                      `mine.yaml:6:9: there is no control point "999"`,
		"script: skip 1h":                       "someone at the desk",
		"script: when 9 passes Gage say hello":  `no train "9"`,
		"trains: {id: 1, from: Gage, to: Gage}": "starts and ends at Gage",
		"trains: {id: 1, from: Curtis, to: Gage, cars: 140}":        "no track to hold",
		"trains: [{" + run + "}, {" + run + "}]":                    "two trains named 1",
		"trains: {" + run + ", ready: noonish}":                     "not a time of day",
		"trains: {" + run + ", cars: 3.7}":                          "whole number",
		"trains: {" + run + ", cars: 80, tons: 80}":                 "cannot weigh",
		"trains: {" + run + ", stops: [Woodward, Gage]}":            "not on the train's way after Woodward",
		"trains: {" + run + ", on-line: {before: 56L}}":             "governs westward",
		"traffic: {from: Gage, to: Fargo, per-day: [9, 7]}":         "the least and the most",
		"trains: {" + run + ", stops: {station: Gage, leave: 8am}}": "earlier than",
	} {
		_, err := ParseScenario("mine.yaml", []byte(scenarioHeading+yaml), territory.Builtin)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngave %v\nwant %q", yaml, err, want)
		}
	}
}

func TestATagThatIsBroughtUpByHandStaysBehindOneAlreadyThere(t *testing.T) {
	s := beginWith(t, "")
	give(t, s, "train A light east before 56RA; signal 56 R; code 56; skip 3m; train B light east before 56RA; tag B Goodwin.E.block")
	var westToEast []string
	for _, tag := range s.panel.Tags() {
		westToEast = append(westToEast, tag.Train+" "+tag.Track)
	}
	if got := strings.Join(westToEast, ", "); got != "B Goodwin.E.block, A Goodwin.E.block" {
		t.Errorf("the tags stand %s", got)
	}
}
