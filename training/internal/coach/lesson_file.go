package coach

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/training/internal/fact"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/move"
)

const (
	mostSteps = 100
	// usualStepSpeed is the clock's while a step only waits, and usualStepMinutes how long it may wait.
	usualStepSpeed   = 4
	usualStepMinutes = 60
)

// Trial is a shift of the scenario that is being read, on which its commands and facts are tried.
type Trial interface {
	move.Reader
	// Match is [language.Match] for a line as it was typed.
	Match(forms []language.Form, line string) (int, language.Args, error)
	Checker(memory *fact.Memory) *fact.Checker
	// TopSpeed is the fastest that the clock can be set.
	TopSpeed() int
}

type lessonReader struct {
	t       *territory.Territory
	trial   Trial
	checker *fact.Checker
}

// ReadLesson reads a scenario's lesson, and returns nil if it has none. Its facts may name a train or a party that the
// scenario's script does. Problems are left on the value.
func ReadLesson(v yamlfile.Value, t *territory.Territory, trial Trial, script []string) *Lesson {
	if !v.Given() {
		return nil
	}
	v.Keys("minutes", "steps", "lost", "summary")
	lr := lessonReader{t, trial, trial.Checker(&fact.Memory{})}
	scripted := strings.Fields(strings.ToLower(strings.Join(script, " ")))
	lr.checker.Expects = func(name string) bool {
		return fact.NamedLater(name) || slices.Contains(scripted, strings.ToLower(name))
	}
	lesson := &Lesson{Minutes: v.Get("minutes").Int(1, 600, 5), Summary: prose(v.Get("summary")), mishaps: lr.mishaps(v.Get("lost"))}
	steps := v.Need("steps").List()
	if len(steps) == 0 || len(steps) > mostSteps {
		v.Fail("a lesson has 1 to %d steps; list them under steps", mostSteps)
		return lesson
	}
	for _, step := range steps {
		lesson.Steps = append(lesson.Steps, lr.step(step))
	}
	return lesson
}

func prose(v yamlfile.Value) string { return strings.Join(strings.Fields(v.Text("")), " ") }

func (r lessonReader) step(v yamlfile.Value) Step {
	v.Keys("do", "why", "point", "commands", "done", "or", "lost", "speed", "minutes", "assessed", "answers")
	step := Step{
		Do: prose(v.Need("do")), Why: prose(v.Get("why")), Assessed: v.Get("assessed").Bool(false),
		done: r.facts(v.Get("done")), beyond: r.facts(v.Get("or")), mishaps: r.mishaps(v.Get("lost")),
		speed:  v.Get("speed").Int(1, r.trial.TopSpeed(), usualStepSpeed),
		within: unit.Seconds(v.Get("minutes").Int(1, 1440, usualStepMinutes)) * unit.Minute,
	}
	for _, line := range v.Get("commands").List() {
		m, err := r.trial.ReadMove(line.Text(""))
		if err != nil {
			line.Fail("%v", err)
		}
		step.Commands, step.moves = append(step.Commands, line.Text("")), append(step.moves, m)
	}
	for _, party := range v.Get("answers").List() {
		if _, err := r.checker.Read("call " + party.Text("") + " waiting"); err != nil {
			party.Fail("%v", err)
		}
		step.answers = append(step.answers, party.Text(""))
	}
	if len(step.done) == 0 && (len(step.moves) > 0 || step.Assessed) {
		v.Fail("nothing says when this step is over; add a fact under done")
	}
	for _, line := range v.Get("point").List() {
		pointers, err := r.pointers(line.Text(""))
		if err != nil {
			line.Fail("%v", err)
		}
		step.points = append(step.points, pointers...)
	}
	return step
}

func (r lessonReader) facts(list yamlfile.Value) []string {
	var lines []string
	for _, v := range list.List() {
		if _, err := r.checker.Read(v.Text("")); err != nil {
			v.Fail("%v", err)
		}
		lines = append(lines, v.Text(""))
	}
	return lines
}

func (r lessonReader) mishaps(list yamlfile.Value) []mishap {
	var all []mishap
	for _, v := range list.List() {
		v.Keys("when", "say")
		all = append(all, mishap{r.facts(v.Need("when")), prose(v.Need("say"))})
	}
	return all
}
