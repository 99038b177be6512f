package course

import (
	"errors"
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/training"
)

var telling = flag.String("tell", "", "log what the coach says after each slip whose name has this in it")

// pointedAt returns the command that a beginner gives by working what has the solid ring.
func pointedAt(s *training.Shift, touch training.Pointer) string {
	column, part, _ := strings.Cut(touch.Name, "/")
	on := s.Face()[touch.Name] != ""
	switch {
	case touch.Kind == "say":
		return touch.Name
	case touch.Kind == "code":
		return "code " + touch.Name
	case touch.Notch != "":
		return part + " " + column + " " + touch.Notch
	case part == "test":
		return map[bool]string{true: "test off", false: "test on"}[on]
	}
	return map[bool]string{true: "unblock ", false: "block "}[on] + column
}

// obey does whatever the coach points at until the lesson is over, and returns what passed between them.
func obey(s *training.Shift) (told []string, err error) {
	for range 150 {
		c, line := s.Coaching(), "coach skip"
		switch {
		case c.Stage == training.Finished || c.Stage == training.Lost:
			return append(told, fmt.Sprint(c.Stage, ": ", c.Remark)), nil
		case c.Touch != training.Pointer{}:
			line = pointedAt(s, c.Touch)
		case c.Stage == training.Reading:
			line = "coach next"
		}
		told = append(told, fmt.Sprintf("%d %s %s > %s", c.Step+1, c.Remark, c.Field, line))
		breaches := len(s.Breaches())
		if strings.Contains(c.Remark, "did not obey") && !strings.Contains(c.Remark, "never") {
			return told, errors.New("the coach does not say which part of a code was lost")
		}
		if _, err := s.Do(training.Dispatcher, line); err != nil {
			return told, fmt.Errorf("the coach asks for what is refused: %w", err)
		}
		if now := s.Breaches(); len(now) > breaches && line != "coach skip" {
			return told, fmt.Errorf("the coach asks for what breaks a rule: %s", now[breaches].What)
		}
	}
	return told, errors.New("the coach goes round and round")
}

// slipsIn lists what a beginner is likely to do at a step in place of what it asks.
func slipsIn(steps []training.Step, at int) [][]string {
	slips := [][]string{{"test on"}}
	later := 0
	for _, step := range steps[at+1:] {
		if len(step.Commands) > 0 && later < 2 {
			slips, later = append(slips, step.Commands), later+1
		}
	}
	asked := steps[at].Commands
	for i, command := range asked {
		w := strings.Fields(command)
		instead := func(words ...string) {
			slips = append(slips, slices.Concat(asked[:i], []string{strings.Join(words, " ")}, asked[i+1:]))
		}
		without := slices.Delete(slices.Clone(asked), i, i+1)
		switch slips = append(slips, without); w[0] {
		case "switch", "signal":
			slips = append(slips, append(slices.Clone(without), command), slices.Concat(without, asked[i:]), slices.Concat(without, []string{"skip 30s"}, asked[i:]))
			for _, notch := range map[string][]string{"switch": {"N", "R"}, "signal": {"L", "N", "R"}}[w[0]] {
				if notch != w[2] {
					instead(w[0], w[1], notch)
				}
			}
		case "code":
			slips = append(slips, []string{command}, append(slices.Clone(asked), command), []string{"block " + w[1]})
			if other, ok := otherEnd[w[1]]; ok {
				instead("code", other)
				slips = append(slips, strings.Split(strings.NewReplacer(otherLevers...).Replace(strings.Join(asked, ";")), ";"))
			}
		case "block", "unblock":
			instead(w[0], otherEnd[w[1]])
		case "send":
			instead(strings.NewReplacer(".E", ".W", ".W", ".E").Replace(command))
		case "tell":
			instead("tell", w[1], "ok")
			instead("tell", w[1], "wait")
			instead("tell", w[1], "wrong")
		}
	}
	return slips
}

var (
	otherEnd    = map[string]string{"51": "55", "52": "56", "55": "51", "56": "52", "42": "46", "46": "42"}
	otherLevers = []string{"51", "55", "52", "56", "55", "51", "56", "52", "41", "45", "42", "46", "45", "41", "46", "42"}
)

// After a slip the lesson is finished, or is lost for a reason of its own that the coach can name.
func TestTheCoachIsRightAfterEachLikelySlip(t *testing.T) {
	for _, lesson := range lessons(t) {
		if lesson.Lesson.Assessed() {
			continue
		}
		t.Run(lesson.ID, func(t *testing.T) {
			t.Parallel()
			s := begin(t, lesson)
			var given []training.Command
			for at := range lesson.Lesson.Steps {
				follow(t, s, at, func() {})
				given = append(given, s.Drain().Commands...)
				for _, slip := range slipsIn(lesson.Lesson.Steps, at) {
					try, err := training.New(s.Setup())
					must(t, err)
					must(t, try.Replay(given, s.Now()))
					for _, line := range slip {
						_, _ = try.Do(training.Dispatcher, line) // A slip may be refused.
					}
					told, err := obey(try)
					end := told[len(told)-1]
					name := fmt.Sprintf("%s step %d %s", lesson.ID, at+1, strings.Join(slip, "; "))
					if err != nil || strings.Contains(end, "Too much time") {
						t.Errorf("%s: %v\n%s", name, err, strings.Join(told[:min(len(told), 40)], "\n"))
					} else if *telling != "" && strings.Contains(name, *telling) {
						t.Logf("%s:\n%s", name, strings.Join(told, "\n"))
					}
				}
			}
		})
	}
}

func TestNoCallIsLeftRingingByWhoeverFollowsTheCoach(t *testing.T) {
	for _, lesson := range lessons(t) {
		if lesson.Lesson.Assessed() {
			continue
		}
		s, steps := begin(t, lesson), lesson.Lesson.Steps
		for at := range len(steps) + 1 {
			follow(t, s, at, func() {})
			for _, call := range s.Calls() {
				if at == len(steps) || s.Now()-call.Since > 60 {
					t.Errorf("%s, step %d: %s has rung for %s, with %q", lesson.ID, at+1, call.Who, s.Now()-call.Since, call.Text)
				}
			}
		}
	}
}
