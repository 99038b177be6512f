// Package drill runs drills: text files that work an empty railroad and check what happens.
//
//	territory waynoka-canadian
//	signal 52 R
//	code 52
//	until signal 52R proceed within 30s
//
// The safety monitor watches every drill, and an unsafe state fails it.
package drill

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/internal/language"
)

const defaultLimit = unit.Hour

var trainNumber = regexp.MustCompile(`^\d+`)

// bench is the railroad that a drill is working.
type bench struct {
	shift *training.Shift
	t     *territory.Territory
	// bystander is shown every event, and judges the facts.
	bystander *training.Bystander
}

// Run runs one drill. The error names the file and the line, and for a fact that did not hold, the simulated time,
// what was expected and what was so.
func Run(filename string, text []byte, find training.TerritoryFinder) error {
	var b *bench
	for i, line := range strings.Split(yamlfile.Decode(text), "\n") {
		line, comment, _ := strings.Cut(line, "#")
		words := strings.Fields(line)
		var err error
		switch {
		case len(words) == 0:
		case b == nil:
			b, err = setUp(words, find)
		default:
			err = b.work(words)
		}
		if err != nil && trainNumber.MatchString(comment) {
			err = fmt.Errorf("%w; # starts a comment, so write a train as No. %s", err, trainNumber.FindString(comment))
		}
		if err != nil {
			return fmt.Errorf("%s:%d: %w", filename, i+1, err)
		}
	}
	if b == nil {
		return fmt.Errorf("%s:1: the drill is empty; begin it with: territory TERRITORY", filename)
	}
	return nil
}

func setUp(words []string, find training.TerritoryFinder) (*bench, error) {
	const form = "territory TERRITORY [lamps conventional|dark]"
	forms := []language.Form{language.NewForm(form)}
	line, _ := language.Respell(forms, strings.Join(words, " "), func(_ language.Slot, name string, _ []string) (string, error) {
		if !strings.Contains(name, " ") {
			return name, nil
		}
		t, err := territory.Builtin(name)
		if err != nil {
			return "", err
		}
		return t.ID, nil
	}) // No built-in territory's name is in doubt.
	i, args, err := language.Match(forms, line)
	if err != nil {
		return nil, err
	}
	if i < 0 {
		return nil, errors.New("a drill begins with: " + form)
	}
	b := &bench{}
	if b.t, err = find(args[0].Text); err != nil {
		return nil, err
	}
	if b.shift, err = training.New(training.Setup{Scenario: training.EmptyScenario(b.t), Seed: 1, Lamps: panel.Scheme(args[1].Text)}); err != nil {
		return nil, err
	}
	b.bystander = training.NewBystander(b.shift)
	b.shift.Monitor()
	return b, b.observe()
}

func (b *bench) work(words []string) error {
	rest := words[1:]
	switch strings.ToLower(words[0]) {
	case "wait":
		length, err := language.ParseDuration(strings.Join(rest, " "))
		for ; err == nil && length > 0; length-- {
			err = b.step()
		}
		return err
	case "expect":
		return b.keep(rest, 0)
	case "until":
		claim, limit, err := cutDuration(rest, "within", defaultLimit)
		if err != nil {
			return err
		}
		return b.until(claim, limit)
	case "keep":
		claim, length, err := cutDuration(rest, "for", 0)
		if err == nil && length == 0 {
			err = errors.New("keep needs a time; write keep FACT for DURATION")
		}
		if err != nil {
			return err
		}
		return b.keep(claim, length)
	case "refuse":
		if len(rest) == 0 {
			return errors.New("refuse needs a command; write refuse COMMAND")
		}
		if _, err := b.shift.Do(training.Instructor, strings.Join(rest, " ")); err == nil {
			return b.failure("expected %q to be refused, but it was accepted", strings.Join(rest, " "))
		}
		return nil
	}
	if _, err := b.shift.Do(training.Instructor, strings.Join(words, " ")); err != nil {
		return b.failure("%v", err)
	}
	return b.observe()
}

// cutDuration takes a keyword and its duration off the end of a line.
func cutDuration(words []string, keyword string, fallback unit.Seconds) ([]string, unit.Seconds, error) {
	i := slices.IndexFunc(words, func(word string) bool { return strings.EqualFold(word, keyword) })
	if i < 0 {
		return words, fallback, nil
	}
	length, err := language.ParseDuration(strings.Join(words[i+1:], " "))
	return words[:i], length, err
}

func (b *bench) until(words []string, limit unit.Seconds) error {
	look, err := b.bystander.Fact(strings.Join(words, " "))
	for left := limit; err == nil; left-- {
		holds, so := look()
		if holds {
			return nil
		}
		if left == 0 {
			return b.failure("expected %q within %s, but %s", strings.Join(words, " "), limit, so)
		}
		err = b.step()
	}
	return err
}

func (b *bench) keep(words []string, length unit.Seconds) error {
	look, err := b.bystander.Fact(strings.Join(words, " "))
	for left := length; err == nil; left-- {
		if holds, so := look(); !holds {
			return b.failure("expected %q, but %s", strings.Join(words, " "), so)
		}
		if left == 0 {
			return nil
		}
		err = b.step()
	}
	return err
}

func (b *bench) step() error {
	b.shift.Step()
	return b.observe()
}

// observe takes in what has happened.
func (b *bench) observe() error {
	for _, e := range b.shift.Drain().Events {
		b.bystander.See(e)
	}
	for _, found := range b.shift.Truth().Violations() {
		if found.Excuse == "" {
			return b.failure("the safety monitor found that %s", found.Text)
		}
	}
	return nil
}

func (b *bench) failure(format string, args ...any) error {
	now := b.shift.Now()
	err := fmt.Errorf("at %s (%s in), %s", b.shift.Clock(now).Format("15:04:05"), now, fmt.Sprintf(format, args...))
	if reason, ended := b.shift.Ended(); ended {
		return fmt.Errorf("%w; the shift is over: %s", err, reason)
	}
	return err
}
