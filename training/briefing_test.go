package training

import (
	"fmt"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/briefing"
)

var (
	leverWords  = regexp.MustCompile(`(?i:(switch|signal) lever (\d+) (?:back )?(?:to|at)) ([LNR])\b|click ([LNR]) on (switch|signal) lever (\d+)`)
	notOnPlates = regexp.MustCompile(`\b[A-Z][\w-]+\.[EW]\d?\b|(?i:signal|lever) (\d+ )?(to )?(east|west)\b|(?i:reverse) the (switch )?lever|(?i:signal|switch) \d+ to [LNR]\b`)
)

// leversNamed returns the commands that some words name, in order.
func leversNamed(words string) (commands []string) {
	for _, m := range leverWords.FindAllStringSubmatch(strings.Join(strings.Fields(words), " "), -1) {
		commands = append(commands, strings.ToLower(m[1]+m[5])+" "+m[2]+m[6]+" "+m[3]+m[4])
	}
	return commands
}

func TestEveryBriefingNamesLeversAsTheMachineDoes(t *testing.T) {
	for _, id := range ScenarioIDs() {
		s := begin(t, id, 1)
		for i, step := range s.setup.Scenario.Briefing {
			usual, other := briefing.Commands(step)
			for words, commands := range map[string][]string{step.Say: usual, step.Instead: other} {
				if wrong := notOnPlates.FindString(words); wrong != "" {
					t.Errorf("%s, step %d says %q, which is on no plate", id, i+1, wrong)
				}
				named := leversNamed(words)
				for _, command := range named {
					w := strings.Fields(command)
					if m, err := newGuideOffice(s).ReadMove(command); err != nil || m.Label != w[1]+" to "+w[2] {
						t.Errorf("%s, step %d: there is no %s lever %s", id, i+1, w[0], w[1])
					}
				}
				if len(commands) > 0 && !slices.Equal(named, commands[:len(commands)-1]) {
					t.Errorf("%s, step %d names %q, and waits for %q", id, i+1, named, commands)
				}
			}
		}
	}
}

func TestEveryBriefingMovesOnByItself(t *testing.T) {
	for _, id := range ScenarioIDs() {
		s := begin(t, id, 1)
		steps := s.setup.Scenario.Briefing
		if place := s.BriefingPlace(); place.Step != 0 || place.Remark != "" {
			t.Errorf("%s opens at %+v", id, place)
		}
		// The levers that its first words name must clear a signal, and nothing else is done until they have.
		for _, command := range leversNamed(steps[0].Say) {
			if give(t, s, command); strings.HasPrefix(command, "signal") {
				give(t, s, "code "+strings.Fields(command)[1])
			}
		}
		if give(t, s, "skip 3m"); s.BriefingPlace().Step == 0 && !slices.ContainsFunc(s.Drain().Events, func(e Event) bool { return e.Kind == EventPassed }) {
			t.Errorf("%s: doing as the first step says has moved nothing", id)
		}
		for give(t, s, "hand back"); s.BriefingPlace().Step < len(steps)-1; give(t, s, "skip 1m") {
			if s.Now() > 3*unit.Hour {
				t.Errorf("%s sticks at %+v", id, s.BriefingPlace())
				break
			}
		}
	}
}

// heed does what the briefing says for as long as it says anything.
func heed(t *testing.T, s *Shift) {
	t.Helper()
	var remarks []string
	steps, tried := s.setup.Scenario.Briefing, -1
	for place := s.BriefingPlace(); place.InHand < len(steps)-1; place = s.BriefingPlace() {
		if s.Now() > 2*unit.Hour || len(remarks) > 500 {
			t.Fatalf("the briefing sticks at %+v, after %q", place, slices.Compact(remarks))
		}
		words := either(slices.Contains(place.Instead, place.InHand), steps[place.InHand].Instead, steps[place.InHand].Say)
		if place.Remark != "" {
			words, remarks = place.Remark, append(remarks, place.Remark)
		} else if place.Coded || tried == place.InHand && s.Now()%unit.Minute >= 10 {
			words = ""
		}
		tried = place.InHand
		lines := leversNamed(words)
		if column := regexp.MustCompile(`CODE (\d+)`).FindStringSubmatch(words); column != nil {
			lines = append(lines, "code "+column[1])
		} else if len(lines) > 0 {
			lines = append(lines, "code "+strings.Fields(lines[len(lines)-1])[1])
		}
		for pattern, line := range map[string]string{`whether (?:No\. )?(\w+) can stop`: "ask ", `Column (\d+) is blocked`: "unblock ", `TEST is on.* (off)`: "test "} {
			if m := regexp.MustCompile(pattern).FindStringSubmatch(words); m != nil {
				lines = []string{line + m[1]}
			}
		}
		if strings.Contains(words, "until it has left Livermore") {
			lines = nil
			for n := 14; n <= 26 && !NewBystander(s).checker.AllHold("given Livermore.E.block east"); n += 2 {
				lines = append(lines, fmt.Sprint("signal ", n, " R"), fmt.Sprint("code ", n))
			}
		}
		give(t, s, strings.Join(append(lines, "skip 10s"), ";"))
	}
}

func TestABriefingLeadsToTheMeetAfterAnySlip(t *testing.T) {
	const lined = "switch 51 R; signal 52 R; code 52; signal 56 L; code 56"
	for id, slips := range map[string][]string{
		"first-meet": {
			"skip 1s", "test on", "block 52; skip 1s",
			"signal 52 R; code 52; switch 51 R",
			"signal 52 R; code 52; switch 51 R; code 52; signal 56 L; code 56",
			"signal 52 R; code 52; switch 51 R; signal 56 L; code 56; skip 20m",
			"switch 51 R; code 52", "switch 51 R; signal 52 L; code 52", "code 52",
			"switch 55 R; signal 56 L; code 56; skip 30s", "switch 55 R; signal 56 R; code 56",
			"switch 51 R; signal 52 R; code 52; switch 55 R; signal 56 L; code 56",
			lined + "; skip 1m; switch 51 N; signal 52 L; code 52",
			lined + "; skip 1m; switch 55 R; signal 56 R; code 56",
			lined + "; skip 9m; signal 52 L; code 52; skip 30s",
			lined + "; skip 9m; signal 56 R; code 56; skip 30s",
		},
		"altamont-meet": {
			"skip 1s", "signal 32 R; code 32", "signal 32 L; code 32; signal 30 L; code 30; switch 29 R; skip 1m",
			"signal 32 L; code 32; switch 29 R; signal 30 R; code 30",
		},
	} {
		for i, slip := range slips {
			t.Run(id+" "+slip, func(t *testing.T) {
				setup := begin(t, id, 1).Setup()
				setup.Practice, setup.Lamps = true, []panel.Scheme{panel.NormallyDark, panel.Conventional}[i%2]
				s, err := New(setup)
				must(t, err)
				give(t, s, slip)
				heed(t, s)
				// The last step says that the meet is made, and a shift that is ended before then has no score.
				if give(t, s, either(id == "first-meet", "pause", "skip 10m")); !slices.ContainsFunc(s.Drain().Events, func(e Event) bool { return e.Kind == EventMeet }) {
					t.Errorf("the steps are done at %s, with no meet", s.Now())
				}
			})
		}
	}
}

func TestABriefingGoesByTheCodeAndNotTheLevers(t *testing.T) {
	s := begin(t, "first-meet", 1)
	give(t, s, "signal 52 R; code 52; switch 51 R")
	if place := s.BriefingPlace(); place.Step != 0 || !strings.Contains(place.Remark, "not the one that this step asks for") {
		t.Errorf("with switch 51 not coded, the briefing is at %+v", place)
	}
	give(t, s, "skip 30s")
	if place := s.BriefingPlace(); place.Step != 1 || !slices.Contains(place.Instead, 1) {
		t.Errorf("with the freight lined down the main track, the briefing is at %+v", place)
	}
}

func TestABriefingKeepsItsOtherWordsWhileATrainLeaves(t *testing.T) {
	s := begin(t, "first-meet", 1)
	give(t, s, "signal 52 R; code 52; switch 55 R; signal 56 L; code 56; skip 12m")
	for _, leaving := range []string{"switch 51 R; signal 52 L; code 52", "switch 55 N; signal 56 R; code 56"} {
		step := s.BriefingPlace().InHand
		give(t, s, leaving)
		for place := s.BriefingPlace(); place.InHand <= step || place.Coded; place = s.BriefingPlace() {
			if place.Remark != "" || s.Now() > unit.Hour {
				t.Fatalf("at %s, after %q, the briefing is at %+v", s.Now(), leaving, place)
			}
			give(t, s, "skip 1s")
		}
	}
}

func TestABriefingKeepsItsPlaceInTheShift(t *testing.T) {
	s := beginWith(t, "briefing: [one, {say: two, done: [lever 52 signal R, lamp 52 code lit]}, three, {say: four, done: lamp 56 enter lit}, five]")
	for _, c := range []struct {
		lines string
		step  int
	}{{"coach show 2", 1}, {"test on; skip 1m; test off", 1}, {"signal 52 R; code 52", 2}, {"coach show 1", 0}, {"coach show 4", 3}, {"switch 55 R; code 55; skip 1m", 3}, {"switch 51 R; signal 52 N; code 52; skip 15m; switch 55 N; signal 56 L; code 56; skip 1m", 4}} {
		give(t, s, c.lines)
		snapshot, err := s.Snapshot()
		must(t, err)
		s, err = Restore(s.Papers(), snapshot)
		if must(t, err); s.BriefingPlace().Step != c.step {
			t.Fatalf("after %q the briefing is at %+v", c.lines, s.BriefingPlace())
		}
	}
	if _, err := s.Do(Dispatcher, "coach show 6"); err == nil || !strings.Contains(err.Error(), "1 to 5") {
		t.Errorf("turning past the end gave %v", err)
	}
}

func TestEveryBriefingIsWrittenBackWhole(t *testing.T) {
	for _, id := range ScenarioIDs() {
		s := begin(t, id, 1)
		text := "format: 1\nid: again\nname: Again\nterritory: x\nstart: '" + s.Clock(0).Format("15:04") + "'\nbriefing:\n"
		for _, step := range s.setup.Scenario.Briefing {
			text += "  - " + briefing.Write(step) + "\n"
		}
		_, trains, _ := strings.Cut(s.setup.Scenario.Source, "\ntrains:")
		again, err := ParseScenario("again.yaml", []byte(text+"trains:"+trains), func(string) (*territory.Territory, error) { return s.t, nil })
		if must(t, err); !reflect.DeepEqual(again.Briefing, s.setup.Scenario.Briefing) {
			t.Errorf("%s reads back as %+v", id, again.Briefing)
		}
	}
}

func TestABriefingWaitsOnlyForWhatTheMachineShows(t *testing.T) {
	parse := func(step string) (*Scenario, error) {
		return ParseScenario("a.yaml", []byte("format: 1\nid: a\nname: A\nterritory: waynoka-canadian\nbriefing:\n  - "+step), territory.Builtin)
	}
	for step, want := range map[string]string{
		"{say: x, done: switch 51 reverse}":                                "begin with lamp or lever",
		"{say: x, done: lamp 999 os lit}":                                  "999",
		"{say: x, done: lever 51 switch}":                                  "L",
		"{say: x, commands: code 52}":                                      "nothing says when",
		"{say: x, done: lamp 51 os lit, commands: [switch 55 R, code 52]}": "levers of one column",
		"{done: lamp 51 os lit}":                                           "has no say",
	} {
		if _, err := parse(step); err == nil || !strings.Contains(err.Error(), "a.yaml:6") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q at line 6", step, err, want)
		}
	}

	read, err := parse("{say: 'Go: now', done: [lever 51 switch n, lever 52 signal r, lamp 51 os dark]}")
	if err != nil {
		t.Fatal(err)
	}
	step := read.Briefing[0]
	if want := (panel.Face{"Goodwin.W/switch": "", "Goodwin.W/signal": "R", "Goodwin.W.os/track": ""}); !maps.Equal(step.Done, want) {
		t.Errorf("the step waits for %v", step.Done)
	}
	if again, err := parse(briefing.Write(step)); err != nil || !reflect.DeepEqual(again.Briefing, read.Briefing) {
		t.Errorf("%s does not read back the same: %v", briefing.Write(step), err)
	}
}
