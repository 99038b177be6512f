package course

import (
	"os"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func lessons(t *testing.T) []*training.Scenario {
	t.Helper()
	all, err := Lessons()
	must(t, err)
	return all
}

func begin(t *testing.T, lesson *training.Scenario) *training.Shift {
	t.Helper()
	s, err := training.New(training.Setup{Scenario: lesson, Seed: 1, Practice: true})
	must(t, err)
	s.Monitor()
	return s
}

func give(t *testing.T, s *training.Shift, lines ...string) {
	t.Helper()
	for _, line := range lines {
		if _, err := s.Do(training.Dispatcher, line); err != nil {
			t.Fatalf("step %d, %q: %v\n%v", s.Coaching().Step+1, line, err, s.Notices())
		}
	}
}

func restored(t *testing.T, s *training.Shift) *training.Shift {
	t.Helper()
	snapshot, err := s.Snapshot()
	must(t, err)
	twin, err := training.Compiler(func(territory.Source) (*territory.Territory, error) { return s.Setup().Scenario.Territory, nil }).Restore(s.Papers(), snapshot)
	must(t, err)
	if !reflect.DeepEqual(twin.Coaching(), s.Coaching()) {
		t.Fatalf("the coach was at %+v, and is restored at %+v", s.Coaching(), twin.Coaching())
	}
	return twin
}

// follow does just what the coach says, until a step is reached. It calls lastly before each step's last command.
func follow(t *testing.T, s *training.Shift, until int, lastly func()) {
	t.Helper()
	for c := s.Coaching(); c.Step < until; c = s.Coaching() {
		step := s.Setup().Scenario.Lesson.Steps[c.Step]
		switch c.Stage {
		case training.Reading:
			give(t, s, "coach next")
		case training.Doing:
			if !s.Paused() {
				t.Errorf("step %d: the clock runs while there is work to do", c.Step+1)
			}
			if c.Made == len(step.Commands)-1 {
				lastly()
			}
			give(t, s, step.Commands[c.Made])
			if now := s.Coaching(); now.Step != c.Step && c.Made < len(step.Commands)-1 || now.Step == c.Step && now.Made <= c.Made {
				t.Fatalf("step %d: after %q the coach is at %+v", c.Step+1, step.Commands[c.Made], now)
			}
		case training.Waiting:
			from, speed := s.Now(), s.Speed()
			give(t, s, "coach skip")
			if wait := int(s.Now()-from) / speed; wait > 45 {
				t.Errorf("step %d: %d seconds is a long wait for someone who does not skip it", c.Step+1, wait)
			}
			if now := s.Coaching(); now.Step == c.Step {
				t.Fatalf("step %d was not done: %+v\n%v\n%+v", c.Step+1, now, s.Notices(), s.Truth().Trains())
			}
		case training.Assessing:
			workLikePar(t, s)
		default:
			t.Fatalf("step %d: %+v\n%v", c.Step+1, c, s.Notices())
		}
	}
}

// workLikePar gives, from the trainee's seat, each command that the automatic dispatcher would give in the same place.
func workLikePar(t *testing.T, s *training.Shift) {
	t.Helper()
	par := restored(t, s)
	for _, line := range []string{"hand back", "skip 24h"} {
		_, err := par.Do(training.Instructor, line)
		must(t, err)
	}
	for _, c := range par.Drain().Commands {
		if c.Seat != training.Automatic {
			continue
		}
		for s.Now() < c.At {
			s.Step()
		}
		give(t, s, c.Text)
	}
	give(t, s, "skip 24h")
}

func TestNoLessonCanBeHandedOver(t *testing.T) {
	for _, lesson := range lessons(t) {
		s := begin(t, lesson)
		for _, line := range []string{"hand back", "hand Canadian Waynoka to automatic"} {
			if _, err := s.Do(training.Dispatcher, line); err == nil || !strings.Contains(err.Error(), "your own") {
				t.Errorf("%s, %q: %v", lesson.ID, line, err)
			}
		}
	}
}

// A new shift is paused, and only a command has the coach start its clock.
func TestNoLessonOpensWithAWait(t *testing.T) {
	for _, lesson := range lessons(t) {
		if c := begin(t, lesson).Coaching(); c.Stage == training.Waiting {
			t.Errorf("%s opens at %+v", lesson.ID, c)
		}
	}
}

func TestEveryLessonIsFinishedByFollowingIt(t *testing.T) {
	for _, lesson := range lessons(t) {
		t.Run(lesson.ID, func(t *testing.T) {
			t.Parallel()
			s, steps := begin(t, lesson), lesson.Lesson.Steps
			first, worked := restored(t, s), map[int]bool{}
			follow(t, s, len(steps), func() {
				at, idle := s.Coaching().Step, restored(t, s)
				worked[at] = true
				if give(t, idle, "skip 10m"); idle.Coaching().Step != at {
					t.Errorf("step %d is done without its last command", at+1)
				}
			})
			for i, step := range steps {
				if len(step.Commands) > 0 && !worked[i] {
					t.Errorf("step %d was over before its commands were given", i+1)
				}
			}
			if c := s.Coaching(); c.Stage != training.Finished || len(s.Breaches())+len(s.Truth().Violations()) > 0 {
				t.Errorf("it ended at %+v, with %v and %v", c, s.Breaches(), s.Truth().Violations())
			}
			records := s.Drain()
			must(t, first.Replay(records.Commands, s.Now()))
			if first.Coaching().Stage != training.Finished {
				t.Errorf("its replay ended at %+v", first.Coaching())
			}
			shift := &review.Shift{Records: records, Setup: s.Setup(), Until: s.Now(), Outcome: training.LessonDone}
			par, err := review.NewPar(t.Context(), shift)
			must(t, err)
			grade, assessed := review.NewDebrief(shift, par, nil).Grade, lesson.Lesson.Assessed()
			if grade.Verdict != review.Passed || assessed && grade.Meets < 3 || !assessed && grade.Points() != "100" {
				t.Errorf("its debrief is %+v", grade)
			}
		})
	}
}

func TestEachStepsWordsNameWhatItsCommandsUse(t *testing.T) {
	for _, lesson := range lessons(t) {
		for i, step := range lesson.Lesson.Steps {
			if step.Why == "" {
				t.Errorf("%s, step %d does not say why", lesson.ID, i+1)
			}
			for _, command := range step.Commands {
				if want := wordsFor(strings.Fields(command)); !regexp.MustCompile(want).MatchString(step.Do) {
					t.Errorf("%s, step %d gives %q, but its words do not match %s", lesson.ID, i+1, command, want)
				}
			}
		}
	}
}

func wordsFor(w []string) string {
	switch w[0] {
	case "switch", "signal":
		return `(?i:` + w[0] + `) lever ` + w[1] + ` (back )?(to|at) ` + w[2] + `\b`
	case "code":
		return `\b` + w[1] + `\b.*CODE|CODE.*\b` + w[1] + `\b`
	case "block", "unblock":
		return `Block.*\b` + w[1] + `\b`
	case "test":
		return `LAMP TEST ` + w[1]
	case "ask":
		return w[1] + `.*Where are you\?`
	case "slow":
		return "Put on the slow order"
	case "send":
		return `(?i)` + w[1]
	}
	button := map[string]string{"ok": "All right", "wait": "Wait there", "correct": "That is correct", "wrong": "That is wrong", "work": "Give track and time"}
	if label, plain := button[w[2]]; plain {
		return label
	}
	return `(?i)` + w[2] + " " + w[3]
}

func TestAWrongMoveIsExplainedAndCanBeMended(t *testing.T) {
	lesson := lessons(t)[2]
	s := begin(t, lesson)
	follow(t, s, 1, func() {})
	remarks := func(words string, lines ...string) {
		t.Helper()
		give(t, s, lines...)
		if c := restored(t, s).Coaching(); c.Stage != training.Doing || !strings.Contains(c.Remark+c.Field, words) {
			t.Fatalf("after %q the coach is at %+v, and should say %q", lines, c, words)
		}
	}
	remarks("did not ask for 55 to R", "switch 55 R")
	remarks("That was 52 to L, and this step asks for 52 to R", "switch 55 N", "signal 52 L")
	remarks("Signal 52R is in the way, and must go back to Stop first. Move signal lever 52 to N", "signal 52 R", "code 52", "skip 30s")
	remarks("Move signal lever 52 to N", "switch 51 R", "code 52", "coach skip")
	give(t, s, "signal 52 N", "code 52", "skip 20s")
	if c := s.Coaching(); c.Stage != training.Waiting || !strings.HasPrefix(c.Remark, "Switch 51 is locked: time is running on 52R") {
		t.Errorf("with the signal at Stop, the coach is at %+v", c)
	}
	remarks("Move signal lever 52 to R, and press CODE 52", "coach skip")
	give(t, s, "signal 52 R", "code 52", "coach skip")
	if c := s.Coaching(); c.Step != 2 {
		t.Errorf("once the time has run, the coach is at %+v", c)
	}
}

func TestALessonThatCannotBeFinishedSaysSo(t *testing.T) {
	for words, lines := range map[string][]string{
		"took the main track": {"signal 52 R", "code 52", "skip 15m"},
		"Too much time":       {"skip 2h"},
		"The shift is over":   {"end"},
	} {
		s := begin(t, lessons(t)[2])
		follow(t, s, 1, func() {})
		give(t, s, lines...)
		if c := s.Coaching(); c.Stage != training.Lost || !strings.Contains(c.Remark, words) {
			t.Errorf("after %q the coach is at %+v", lines, c)
		}
		if _, err := s.Do(training.Dispatcher, "coach next"); err == nil {
			t.Errorf("after %q the lesson goes on", lines)
		}
	}
}

func TestABadLessonIsRefusedAtItsLine(t *testing.T) {
	for step, want := range map[string]string{
		"{do: x, commands: code 52}":                       "nothing says when",
		"{do: x, done: train 9 gone}":                      `no train "9"`,
		"{do: x, done: panel dark, commands: code 999}":    "999",
		"{do: x, done: panel dark, commands: fail fog}":    "only the instructor",
		"{do: x, point: the moon}":                         "cannot point at",
		"{do: x, lost: [{when: sky falls, say: too bad}]}": "is not a fact",
	} {
		text := "format: 1\nid: a\nname: A\nterritory: waynoka-canadian\nlesson:\n  steps:\n    - " + step
		_, err := training.ParseScenario("a.yaml", []byte(text), territory.Builtin)
		if err == nil || !strings.Contains(err.Error(), "a.yaml:7") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q at line 7", step, err, want)
		}
	}
}

func TestTheGlossaryMarksEachTermOnceAndLosesNoText(t *testing.T) {
	g, err := ReadGlossary()
	must(t, err)
	const text = "The code line carries codes to both Sidings, and a code comes at a cost."
	var whole string
	var marked []string
	for _, span := range g.Mark(text) {
		if whole += span.Text; span.Term.Name != "" {
			marked = append(marked, span.Text+"="+span.Term.Name)
		}
	}
	if want := []string{"code line=Code line", "codes=Code", "Sidings=Siding"}; whole != text || !slices.Equal(marked, want) {
		t.Errorf("got %q with %q", whole, marked)
	}
}

func TestTheManualsLessonCanBeFinished(t *testing.T) {
	page, err := os.ReadFile("../../docs/course.md")
	must(t, err)
	_, rest, _ := strings.Cut(string(page), "```yaml")
	text, _, _ := strings.Cut(rest, "```")
	lesson, err := training.ParseScenario("course.md", []byte(text), territory.Builtin)
	must(t, err)
	s := begin(t, lesson)
	if follow(t, s, len(lesson.Lesson.Steps), func() {}); s.Coaching().Stage != training.Finished {
		t.Errorf("it ended at %+v", s.Coaching())
	}
}
