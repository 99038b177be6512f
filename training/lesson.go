package training

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/yamlfile"
)

const (
	mostSteps = 100
	// usualStepSpeed is the clock's while a step only waits, and usualStepMinutes how long it may wait.
	usualStepSpeed   = 4
	usualStepMinutes = 60
)

// Lesson is the part of a scenario that a coach leads the dispatcher through.
type Lesson struct {
	// Minutes is about how long it takes, by the wall clock.
	Minutes int
	Steps   []Step
	// Summary is what the coach says at the end.
	Summary string

	mishaps []mishap
}

// Step is one thing to read, to do or to wait for.
type Step struct {
	Do, Why string
	// Commands are what following the words amounts to.
	Commands []string
	// Assessed is true of a step in which the coach stands back, and the debrief judges.
	Assessed bool

	moves  []move
	points []Pointer
	// The step is over when all of done hold, or all of beyond. With no done, it is only to be read.
	done, beyond []string
	mishaps      []mishap
	// answers are the parties whose calls the coach takes.
	answers []string
	speed   int
	within  unit.Seconds
}

// mishap is a state of things from which a lesson cannot be finished.
type mishap struct {
	when []string
	say  string
}

// Assessed reports whether the lesson is passed or failed by its debrief.
func (l *Lesson) Assessed() bool {
	return slices.ContainsFunc(l.Steps, func(step Step) bool { return step.Assessed })
}

// laterParty matches the names that a shift gives out as it goes.
var laterParty = regexp.MustCompile(`(?i)^(H\d+|(maintainer|operator)-.+)$`)

// lessonReader reads a lesson against the scenario's trial shift.
type lessonReader struct {
	trial     *Shift
	bystander *Bystander
}

func (r *scenarioReader) readLesson(v yamlfile.Value) {
	if !v.Given() {
		return
	}
	v.Keys("minutes", "steps", "lost", "summary")
	lr := lessonReader{r.trial, NewBystander(r.trial)}
	scripted := strings.Fields(strings.ToLower(strings.Join(r.plan.Script, " ")))
	lr.bystander.foresees = func(name string) bool {
		return laterParty.MatchString(name) || slices.Contains(scripted, strings.ToLower(name))
	}
	r.Lesson = &Lesson{Minutes: v.Get("minutes").Int(1, 600, 5), Summary: prose(v.Get("summary")), mishaps: lr.mishaps(v.Get("lost"))}
	steps := v.Need("steps").List()
	if len(steps) == 0 || len(steps) > mostSteps {
		v.Fail("a lesson has 1 to %d steps; list them under steps", mostSteps)
		return
	}
	for _, step := range steps {
		r.Lesson.Steps = append(r.Lesson.Steps, lr.step(step))
	}
}

func prose(v yamlfile.Value) string { return strings.Join(strings.Fields(v.Text("")), " ") }

func (r lessonReader) step(v yamlfile.Value) Step {
	v.Keys("do", "why", "point", "commands", "done", "or", "lost", "speed", "minutes", "assessed", "answers")
	step := Step{
		Do: prose(v.Need("do")), Why: prose(v.Get("why")), Assessed: v.Get("assessed").Bool(false),
		done: r.facts(v.Get("done")), beyond: r.facts(v.Get("or")), mishaps: r.mishaps(v.Get("lost")),
		speed:  v.Get("speed").Int(1, fastest, usualStepSpeed),
		within: unit.Seconds(v.Get("minutes").Int(1, 1440, usualStepMinutes)) * unit.Minute,
	}
	for _, line := range v.Get("commands").List() {
		m, err := r.trial.readMove(line.Text(""))
		if err != nil {
			line.Fail("%v", err)
		}
		step.Commands, step.moves = append(step.Commands, line.Text("")), append(step.moves, m)
	}
	for _, party := range v.Get("answers").List() {
		if _, err := r.bystander.Fact("call " + party.Text("") + " waiting"); err != nil {
			party.Fail("%v", err)
		}
		step.answers = append(step.answers, party.Text(""))
	}
	if len(step.done) == 0 && (len(step.moves) > 0 || step.Assessed) {
		v.Fail("nothing says when this step is over; add a fact under done")
	}
	for _, line := range v.Get("point").List() {
		pointers, err := r.bystander.readPointer(line.Text(""))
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
		if _, err := r.bystander.Fact(v.Text("")); err != nil {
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

func (s *Shift) columnNumber(name string) string {
	id, _ := s.t.FindControlPoint(name) // The name is the territory's own.
	cp := &s.t.ControlPoints[id]
	return strconv.Itoa(cmp.Or(cp.SignalLever, cp.SwitchLever))
}
