package briefing

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/fact"
	"github.com/highball/highball/training/internal/move"
)

// Trial is a shift of the scenario that is being read, on which its commands and facts are tried.
type Trial interface {
	move.Reader
	Checker(memory *fact.Memory) *fact.Checker
}

// Read reads a scenario's briefing, whose facts may name the scenario's trains. Problems are left on the value.
func Read(list yamlfile.Value, trial Trial, trains []string) []Step {
	var steps []Step
	checker := trial.Checker(&fact.Memory{})
	checker.Expects = func(name string) bool {
		return fact.NamedLater(name) || slices.ContainsFunc(trains, func(id string) bool { return strings.EqualFold(id, name) })
	}
	for _, v := range list.List() {
		if !v.Get("say").Given() && !v.Get("done").Given() {
			steps = append(steps, Step{Say: v.Text("")})
			continue
		}
		v.Keys("say", "commands", "done", "or", "instead")
		step := Step{Say: v.Need("say").Text(""), Done: panel.Face{}, usual: readCoding(trial, v.Get("commands"))}
		step.done, step.beyond = readFacts(checker, v.Get("done")), readFacts(checker, v.Get("or"))
		for _, line := range step.done {
			if key, state := checker.PartShown(line); key != "" {
				step.Done[key] = state
			}
		}
		if instead := v.Get("instead"); instead.Given() {
			instead.Keys("when-any", "say", "commands")
			step.Instead, step.other = instead.Need("say").Text(""), readCoding(trial, instead.Get("commands"))
			step.otherwise = readFacts(checker, instead.Need("when-any"))
		}
		if len(step.done) == 0 && len(step.beyond)+len(step.usual.moves)+len(step.otherwise) > 0 {
			v.Fail("nothing says when this step is over; add a fact under done")
		}
		steps = append(steps, step)
	}
	return steps
}

func readCoding(trial Trial, list yamlfile.Value) coding {
	var e coding
	lines := list.List()
	for i, line := range lines {
		m, err := trial.ReadMove(line.Text(""))
		if err != nil {
			line.Fail("%v", err)
			return coding{}
		}
		if last := i == len(lines)-1; last != (m.Verb == "code") || !last && m.Verb != "switch" && m.Verb != "signal" || i > 0 && m.Subject != e.column() {
			line.Fail("a briefing's commands move the levers of one column and then code it, like [switch 51 R, signal 52 R, code 52]")
			return coding{}
		}
		e.commands, e.moves = append(e.commands, line.Text("")), append(e.moves, m)
	}
	return e
}

// readFacts reads facts that the office comes to know. A briefing has no others, so its place gives no failure away.
func readFacts(checker *fact.Checker, list yamlfile.Value) []string {
	var facts []string
	for _, v := range list.List() {
		line := v.Text("")
		subject, _, _ := strings.Cut(strings.TrimPrefix(strings.Join(strings.Fields(strings.ToLower(line)), " "), "not "), " ")
		if !slices.Contains([]string{"lamp", "lever", "column", "given", "train", "call", "clock"}, subject) {
			v.Fail("a briefing cannot wait for %q; begin with lamp or lever, or with column, given, train, call or clock", line)
		} else if _, err := checker.Read(line); err != nil {
			v.Fail("%v", err)
		}
		facts = append(facts, line)
	}
	return facts
}

// Write returns a step as an item of a scenario file.
func Write(step Step) string {
	if len(step.done) == 0 {
		return strconv.Quote(step.Say)
	}
	list := func(key string, items []string) string {
		if len(items) == 0 {
			return ""
		}
		quoted := make([]string, len(items))
		for i, item := range items {
			quoted[i] = strconv.Quote(item)
		}
		return fmt.Sprintf(", %s: [%s]", key, strings.Join(quoted, ", "))
	}
	usual, other := Commands(step)
	text := fmt.Sprintf("{say: %q", step.Say) + list("commands", usual) + list("done", step.done) + list("or", step.beyond)
	if len(step.otherwise) > 0 {
		text += fmt.Sprintf(", instead: {say: %q%s%s}", step.Instead, list("when-any", step.otherwise), list("commands", other))
	}
	return text + "}"
}
