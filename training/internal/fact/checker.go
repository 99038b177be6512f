package fact

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
)

// Office is what a fact can ask of a shift, besides its field and its panel.
type Office interface {
	// Match is [language.Match] for a line as it was typed.
	Match(forms []language.Form, line string) (int, language.Args, error)
	Now() unit.Seconds
	Clock(at unit.Seconds) time.Time
	// Moment returns when the shift's clock first reads a time.
	Moment(typed.Clock) (unit.Seconds, error)
	// Listed reports whether a train is in the line-up, or has been.
	Listed(train string) bool
	// Ringing returns the calls that wait for an answer.
	Ringing() []phone.Message
	RulesBroken() []Breach
	Ended() (reason string, ended bool)
}

// Breach is a broken rule: its recorded name, and a sentence on what was done.
type Breach struct{ Rule, What string }

// Check reports whether a fact holds at this moment, and says what is so.
type Check func() (holds bool, so string)

// Checker reads facts about one shift.
type Checker struct {
	// Expects, if it is set, admits the name of a train or a party that the shift has yet to have.
	Expects func(name string) bool

	t      *territory.Territory
	truth  field.View
	panel  *panel.Panel
	office Office
	memory *Memory
	kinds  []kind
	forms  []language.Form
	// checks keeps what AllHold has read.
	checks map[string]Check
}

// NewChecker returns a checker that looks for past events in a memory, which the caller keeps up.
func NewChecker(t *territory.Territory, truth field.View, machine *panel.Panel, office Office, memory *Memory) *Checker {
	return &Checker{t: t, truth: truth, panel: machine, office: office, memory: memory, kinds: kinds(), forms: Forms(), checks: map[string]Check{}}
}

// Read reads a fact, which may begin with "not".
func (c *Checker) Read(line string) (Check, error) {
	words, negated := split(line)
	i, args, err := c.office.Match(c.forms, strings.Join(words, " "))
	if err != nil {
		return nil, err
	}
	if i < 0 {
		var verbs []string
		for _, form := range c.forms {
			verbs = append(verbs, form.Verb())
		}
		return nil, fmt.Errorf("%q is not a fact; one begins with %s", strings.Join(words, " "), strings.Join(slices.Compact(verbs), ", "))
	}
	if err := args.Resolve(c.t); err != nil {
		return nil, err
	}
	plain, err := c.kinds[i].read(c, args)
	return func() (bool, string) {
		holds, so := plain()
		return holds != negated, so
	}, err
}

// AllHold reports whether there are facts, and every one is true. Each is read only once, and must be one that Read
// has accepted before, as when its scenario was read. The train or party that it names may be yet to come.
func (c *Checker) AllHold(facts ...string) bool {
	return len(facts) > 0 && !slices.ContainsFunc(facts, func(line string) bool {
		if c.checks[line] == nil {
			lenient := *c
			lenient.Expects = func(string) bool { return true }
			c.checks[line], _ = lenient.Read(line)
		}
		holds, _ := c.checks[line]()
		return !holds
	})
}

// Unannounced says how facts can change with no event to tell of it: at which moments of the clock, and whether with a
// train's speed.
func (c *Checker) Unannounced(facts []string) (moments []unit.Seconds, bySpeed bool) {
	for _, line := range facts {
		words, _ := split(line)
		i, args, err := c.office.Match(c.forms, strings.Join(words, " "))
		if err != nil || i < 0 || args.Resolve(c.t) != nil {
			continue
		}
		switch c.kinds[i].form {
		case speedForm:
			bySpeed = true
		case clockForm:
			if at, err := c.office.Moment(args[0].Clock()); err == nil {
				moments = append(moments, at)
			}
		}
	}
	return moments, bySpeed
}

// split returns a fact's words, without the "not" that may begin it.
func split(line string) (words []string, negated bool) {
	words = strings.Fields(line)
	if len(words) > 0 && strings.EqualFold(words[0], "not") {
		return words[1:], true
	}
	return words, false
}
