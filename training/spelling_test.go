package training

import (
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
)

func typingShift(t *testing.T) *Shift {
	t.Helper()
	s := beginWith(t, "")
	give(t, s, "train 23 passenger east before 52R; train 5035W freight west before 56L; foreman O'Brien Gage.main for 30m; skip 1m")
	return s
}

func TestWhatPeopleTypeIsRecordedWithOneWordForEachValue(t *testing.T) {
	s := typingShift(t)
	for _, c := range [][2]string{
		{"at 6:10 pm say go  home", "at 18:10 say go home"},
		{"at 12:05 AM tell No. 23 wait", "at 00:05 tell 23 wait"},
		{"at 11:52:10 p.m. after 1 h 30 min fail fog for 1 hour", "at 23:52:10 after 1h30m fail fog for 1h"},
		{"at 23:00:00 tomorrow say late", "at 23:00+1 say late"},
		{"at noon say 6:10 pm No. 23", "at noon say 6:10 pm No. 23"},
		{"at 12:05 am +1 hold #23", "at 00:05+1 hold 23"},
		{"every half an hour fail broken rail the main track at Gage", "every 30m fail broken-rail Gage.main"},
		{"when No.23 passes gage release no 23", "when 23 passes gage release 23"},
		{"tell No. 23 wait", "tell 23 wait"},
		{"ask Conductor, Extra 5035 West", "ask 5035W"},
		{"ask extra 5035", "ask 5035W"},
		{"speak No. 23 30 min east of Gage", "speak 23 30 min east of Gage"},
		{"tell Foreman O’Brien work the main track at Gage for 30 min", "tell O'Brien work Gage.main for 30m"},
		{"ask Maintainer, Higgins", "ask maintainer-Higgins"},
		{"tag No. 23 Gage siding eastbound", "tag 23 Gage.siding east"},
		{"switch the west end of Goodwin reverse", "switch Goodwin.W R"},
		{"signal Goodwin east left", "signal Goodwin.E L"},
		{"signal Goodwin west east", "signal Goodwin.W east"},
		{"code lever 52", "code Goodwin.W"},
		{"toggle 52 call on", "toggle 52 call on"},
		{"slow Gage main 25 mph", "slow Gage.main 25"},
		{"speed 4x", "speed 4"},
		{"skip 2 min 2 s", "skip 2m2s"},
		{"train No. 7 way freight eastward before Gage E leave cars 20 tons 1,000", "train 7 local east before " + leaving(t, s, "Gage.E") + " cars 20 tons 1000"},
		{"hand Waynoka Gage to Desk 2", "hand Waynoka Gage to dispatcher-2"},
		// These name what does not exist yet.
		{"after 5 min speak No. 99 hello", "after 5m speak 99 hello"},
		{"after 5 min tell foreman Ortiz work Gage main for 1 hour", "after 5m tell Ortiz work Gage.main for 1h"},
		{"after 5m speak helper we are ready", "after 5m speak helper we are ready"},
		{"after 5m hold No.99", "after 5m hold No.99"},
	} {
		if got, err := s.Do(Instructor, c[0]); got.Text != c[1] || err != nil {
			t.Errorf("%s: recorded as %q, %v; want %q", c[0], got.Text, err, c[1])
		}
	}
	first, again := s.Drain(), beginWith(t, "")
	for _, c := range first.Commands {
		_, err := again.Do(c.Seat, c.Text)
		must(t, err)
	}
	if !reflect.DeepEqual(again.Drain(), first) || !reflect.DeepEqual(again.Cues(), s.Cues()) {
		t.Error("the recorded commands did something else when given again")
	}
}

func leaving(t *testing.T, s *Shift, end string) string {
	t.Helper()
	id, err := s.t.FindSignal(end + ".leave")
	must(t, err)
	return s.t.Signals[id].Name
}

func TestADoubtfulValueIsRefusedWithTheReason(t *testing.T) {
	s := typingShift(t)
	give(t, s, "train 5035E freight east before Gage.E.leave")
	for line, why := range map[string]string{
		"skip 1:30":            "could be hours and minutes, or minutes and seconds",
		"skip 30":              "needs a unit",
		"skip 31 days":         "from 1s to 720h",
		"at 6 say hello":       "not a time of day",
		"at 23:50-1 say hello": "has gone by",
		"ask Extra 5035":       "could be 5035",
		"tell No. 99 wait":     `no train, foreman or maintainer "99"`,
		"tell No. 23":          `"tell 23" is not complete`,
		"tell No. 23 wiat":     `"wiat" cannot follow "tell 23"`,
		"slow Gage.main 25 ft": `"ft" cannot follow`,
		"switch 51 right":      `"right" cannot follow`,
		"code 5 2":             `"2" cannot follow`,
	} {
		if _, err := s.Do(Instructor, line); err == nil || !strings.Contains(err.Error(), why) {
			t.Errorf("%s: %v; want %q", line, err, why)
		}
	}
}

func TestAnIDThatLooksLikeATitleKeepsItsTrain(t *testing.T) {
	s := typingShift(t)
	give(t, s, "train No.23 freight east before Gage.E.leave; remove No.23")
	if _, err := s.field.Speaker("23"); err != nil {
		t.Errorf("removing No.23 took away 23: %v", err)
	}
}

func TestCompletionFollowsValuesOfSeveralWords(t *testing.T) {
	s := typingShift(t)
	for line, want := range map[string]string{
		"tell No. 23 wa": "tell 23 wait", "tell No. 2": "tell 23", "tell #2": "tell 23", "fail fog for 1": "fail fog for 1h",
		"hand Clear Cr": "hand Clear-Creek", "hand Clear Creek Gage ": "hand Clear-Creek Gage to", "ta": "tag",
	} {
		if got := s.Complete(Instructor, line); !slices.ContainsFunc(got, func(c Completion) bool { return c.Line == want }) {
			t.Errorf("%q offers %v; want %q", line, got, want)
		}
	}
}

func TestAScenarioReadsWhatPeopleType(t *testing.T) {
	parse := func(yaml string) (*Scenario, error) {
		return ParseScenario("mine.yaml", []byte("format: 1\nid: mine\nname: Mine\n"+yaml), territory.Builtin)
	}
	loose, err := parse(`territory: Waynoka – Canadian
date: Tuesday, March 11, 1947
start: 10:30 pm
pass: {minutes: 1 h 30 min}
trains:
  - {id: No. 23, class: Psgr, from: waynoka, to: canadian, ready: "24:05", cars: 9 cars, hours-on-duty: 2 h 30 min,
     stops: [{station: clear creek, minutes: 5 min, leave: "03:10+1"}]}
  - {id: Extra 5035 East, from: Canadian, to: Waynoka, after: "#23", tons: "2,000 tons", ready: "06:00+2"}
`)
	must(t, err)
	plain, err := parse(`territory: waynoka-canadian
date: 1947-03-11
start: "22:30"
pass: {minutes: 90}
trains:
  - {id: 23, class: passenger, from: Waynoka, to: Canadian, ready: "00:05", cars: 9, hours-on-duty: 2.5,
     stops: [{station: Clear-Creek, minutes: 5, leave: "03:10"}]}
  - {id: 5035E, from: Canadian, to: Waynoka, after: 23, tons: 2000, ready: "06:00", day: 2}
`)
	must(t, err)
	if !reflect.DeepEqual(loose.plan.Trains, plain.plan.Trains) || loose.Start != plain.Start || loose.Pass != plain.Pass || loose.plan.Trains[0].Due != 95*unit.Minute {
		t.Errorf("read as %+v; want %+v", loose.plan.Trains, plain.plan.Trains)
	}
	for yaml, why := range map[string]string{
		"start: '24:05'":        "on another day",
		"pass: {minutes: 90 s}": "whole number",
		"trains: [{id: 1, from: Waynoka, to: Canadian, ready: '24:05', day: 2}]": "says its day already",
		"trains: [{id: 1, from: Waynoka, to: Canadian, cars: 40 tons}]":          "whole number",
	} {
		if _, err := parse("territory: waynoka-canadian\n" + yaml); err == nil || !strings.Contains(err.Error(), why) {
			t.Errorf("%s: %v; want %q", yaml, err, why)
		}
	}
}

func TestTheManualSaysWhatCanBeTyped(t *testing.T) {
	s := typingShift(t)
	give(t, s, "train 5035E freight east before Gage.E.leave")
	failed := func(_ any, err error) bool { return err != nil }
	number := func(_ int, ok bool) bool { return !ok }
	clock := func(text string) bool { return failed(typed.TimeOn(s.setup.Scenario.Start, text)) }
	refuses := map[string]func(string) bool{
		"Time": clock, "Time on another day": clock,
		"Duration":      func(text string) bool { return failed(typed.Duration(text)) },
		"Date":          func(text string) bool { return failed(typed.Date(text)) },
		"Train":         func(text string) bool { return failed(s.Do(Instructor, "hold "+text)) },
		"Direction":     func(text string) bool { return failed(typed.Direction(text)) },
		"Class":         func(text string) bool { return failed(typed.Class(text)) },
		"Length":        func(text string) bool { return number(typed.Feet.Whole(text)) },
		"Speed":         func(text string) bool { return number(typed.MPH.Whole(text)) },
		"Milepost":      func(text string) bool { return number(typed.Milepost.Thousandths(text)) },
		"Station":       func(text string) bool { return failed(s.t.FindStation(text)) },
		"Control point": func(text string) bool { return failed(s.t.FindControlPoint(text)) },
		"Track":         func(text string) bool { return failed(s.t.FindTrack(text)) },
		"Signal":        func(text string) bool { return failed(s.t.FindSignal(text)) },
	}
	page := manual(t, "typing.md")
	for kind, refused := range refuses {
		row := regexp.MustCompile(`(?m)^\| ` + kind + ` \|(.*)\|(.*)\|$`).FindStringSubmatch(page)
		if row == nil {
			t.Fatalf("the manual has no row for %s", kind)
		}
		for column, cell := range row[1:] {
			for _, example := range regexp.MustCompile("`(.+?)`").FindAllStringSubmatch(cell, -1) {
				if got := refused(example[1]); got != (column == 1) {
					t.Errorf("%s %q: refused is %v", kind, example[1], got)
				}
			}
		}
	}
}
