package training

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training/internal/rehearsal"
	"github.com/highball/highball/training/internal/scenario"
)

func TestAWhenCueIsGivenAtEveryStation(t *testing.T) {
	for _, id := range territory.IDs() {
		line, err := territory.Builtin(id)
		must(t, err)
		names := make([]string, len(line.Stations))
		for i := range names {
			names[i] = territory.Hyphenated(line.Stations[i].Name)
		}
		for range 2 {
			slices.Reverse(names)
			text := fmt.Sprintf("format: 1\nid: a\nname: A\nterritory: %s\ntrains: {id: 1, class: light, from: %s, to: %s}\nscript:\n", id, names[0], names[len(names)-1])
			for _, name := range names {
				text += fmt.Sprintf("  - when 1 passes %s mark %[1]s\n", name)
			}
			scenario, err := ParseScenario("a", []byte(text), territory.Builtin)
			must(t, err)
			s, err := New(Setup{Scenario: scenario, Automatic: true})
			must(t, err)
			_, err = s.Run(func(Records) error { return nil })
			must(t, err)
			var passed []string
			for _, mark := range s.Bookmarks() {
				passed = append(passed, mark.Text)
			}
			if !slices.Equal(passed, names) {
				t.Errorf("%s: passed %v of %v; missed %v", id, passed, names, s.MissedCues())
			}
		}
	}
}

const twoTrains = `trains:
  - {id: 1, from: Woodward, to: Gage, ready: "10:00"}
  - {id: 2, from: Canadian, to: Waynoka, on-line: {before: Gage.E.leave}}
`

func TestTheReplyToACueSaysWhatWillGoWrong(t *testing.T) {
	for cue, want := range map[string]string{ //nolint:gosec // It is trains that pass.
		"at 09:10 fail fog":            "",
		"at 10:05 fail engine 1":       "",
		"when 2 passes Gage fail fog":  "",
		"at 08:50 fail fog":            "That is 08:50 tomorrow, in 23h50m.",
		"at 09:30 fail engine 1":       "Cue 1 is set, but will come to nothing: No. 1 is not ready until 10:00.",
		"after 5m hold 3":              `Cue 1 is set, but will come to nothing: there is no train "3" in the line-up.`,
		"when 1 passes Goodwin say hi": "Cue 1 is set, but will come to nothing: No. 1 runs from Woodward to Gage, and does not pass Goodwin.",
		"when 2 passes Goodwin say hi": "Cue 1 is set, but will come to nothing: No. 2 is already past Goodwin.",
	} {
		if got := give(t, beginWith(t, twoTrains), cue); got != want {
			t.Errorf("%s:\ngot  %s\nwant %s", cue, got, want)
		}
	}
}

func TestMissedCuesAreKeptUntilCanceled(t *testing.T) {
	s := beginWith(t, twoTrains)
	give(t, s, "after 1m fail engine 1; when 2 passes Fargo fail fog; every 1m repair fog; after 2m remove 2; at 08:50 say hi; skip 10m")
	packed, err := s.Snapshot()
	must(t, err)
	s, err = Restore(s.Papers(), packed)
	must(t, err)
	var got []string
	for _, m := range s.MissedCues() {
		got = append(got, fmt.Sprint(m.Number, " ", m.Reason))
	}
	want := "1 No. 1 is not ready until 10:00|2 No. 2 was annulled without passing Fargo|3 there is no such failure to repair: fog"
	if !strings.HasPrefix(strings.Join(got, "|"), want) || len(got) != 3 {
		t.Errorf("got %q", got)
	}
	give(t, s, "cancel 1; cancel 2; cancel 3")
	if cues := s.Cues(); len(s.MissedCues()) > 0 || len(cues) != 1 || cues[0].When != "at 08:50:00 tomorrow" {
		t.Errorf("%v were missed, and %v wait", s.MissedCues(), cues)
	}
}

func TestARehearsalStopsOnACrowdedLine(t *testing.T) {
	s := beginWith(t, `traffic:
  - {from: Canadian, to: Waynoka, per-day: 200, engines: [1, 999]}
  - {from: Waynoka, to: Canadian, per-day: 200, engines: [1, 999]}
script: [after 20h say Late]
`)
	rehearsal.Run(&s.setup.Scenario.plan, s.setup.Scenario.calendar(), func(scenario.Plan) (rehearsal.Stage, error) {
		give(t, s, "cancel 1")
		return rehearsalStage{cueStage{trafficOffice{s}}}, nil
	})
	if s.Now() == 0 || s.Now() > 2*3600 {
		t.Fatalf("it stopped at %s, with %d trains on the line", s.Now(), len(s.Truth().Trains()))
	}
}
