// Package language reads the lines of Highball's one language: commands, and the facts of a drill.
//
// A line is matched against forms, which are written as the help shows them:
//
//	train ID freight|passenger east|west before SIGNAL [cars N] [tons N]
//
// A word in small letters stands for itself, and a|b is a choice. A word in capitals is a [Slot]. What is in brackets
// may be left out, and such parts may come in any order. Letter case never matters.
//
// [Match] takes one word for each value. [Respell] makes such a line of one in which values run to several words.
package language

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/typed"
)

// Form is one shape of line.
type Form struct {
	Text     string
	required []term
	optional [][]term
	args     int
}

type term struct {
	// A term has either choices or a slot.
	choices []string
	slot    Slot
	// arg is its place among the form's arguments, or -1 for a fixed word.
	arg int
}

// NewForm reads a form.
func NewForm(text string) Form {
	f, inBrackets := Form{Text: text}, false
	for word := range strings.FieldsSeq(text) {
		if strings.HasPrefix(word, "[") {
			f.optional, inBrackets = append(f.optional, nil), true
		}
		bare, t := strings.Trim(word, "[]"), term{arg: -1}
		if bare == strings.ToUpper(bare) && !strings.Contains(bare, "|") {
			t.slot = Slot(bare)
		} else {
			t.choices = strings.Split(bare, "|")
		}
		if len(t.choices) != 1 || word == "["+bare+"]" {
			t.arg = f.args
			f.args++
		}
		if last := len(f.optional) - 1; inBrackets {
			f.optional[last] = append(f.optional[last], t)
		} else {
			f.required = append(f.required, t)
		}
		inBrackets = inBrackets && !strings.HasSuffix(word, "]")
	}
	return f
}

// Verb returns the form's first word.
func (f *Form) Verb() string { return f.required[0].choices[0] }

func (t *term) choose(word string) (string, bool) {
	if t.slot != "" {
		return word, true
	}
	for _, choice := range t.choices {
		if strings.EqualFold(choice, word) {
			return choice, true
		}
	}
	return "", false
}

// attempt is how far some words went in a form.
type attempt struct {
	args Args
	used int
	// next are the terms that could follow, and whole is true if none has to.
	next  []term
	whole bool
}

func (f *Form) try(words []string) attempt {
	a := attempt{args: make(Args, f.args)}
	if !a.take(f.required, words) {
		return a
	}
	left := slices.Clone(f.optional)
	for a.used < len(words) {
		i := slices.IndexFunc(left, func(part []term) bool { _, ok := part[0].choose(words[a.used]); return ok })
		if i < 0 {
			break
		}
		if !a.take(left[i], words) {
			return a
		}
		left = slices.Delete(left, i, i+1)
	}
	for _, part := range left {
		a.next = append(a.next, part[0])
	}
	a.whole = true
	return a
}

func (a *attempt) take(terms []term, words []string) bool {
	for i, t := range terms {
		var word string
		ok := a.used < len(words)
		if ok {
			word, ok = t.choose(words[a.used])
		}
		if !ok {
			a.next = terms[i : i+1]
			return false
		}
		if t.slot.takesTheRest() {
			word, a.used = strings.Join(words[a.used:], " "), len(words)
		} else {
			a.used++
		}
		if t.arg >= 0 {
			a.args[t.arg] = Arg{Text: word, Slot: t.slot}
		}
	}
	return true
}

// Match returns the index of the first form that a line has, and its arguments, which have yet to be resolved.
// If no form begins with the line's first word, the index is -1 and there is no error.
func Match(forms []Form, line string) (int, Args, error) {
	words := strings.Fields(line)
	var nearest []string
	var best attempt
	for i := range forms {
		if len(words) == 0 || !strings.EqualFold(forms[i].Verb(), words[0]) {
			continue
		}
		a := forms[i].try(words)
		switch {
		case a.whole && a.used == len(words):
			return i, a.args, nil
		case a.used > best.used:
			best, nearest = a, []string{forms[i].Text}
		case a.used == best.used:
			nearest = append(nearest, forms[i].Text)
		}
	}
	if nearest == nil {
		return -1, nil, nil
	}
	sofar, write := strings.Join(words[:best.used], " "), strings.Join(nearest, ", or ")
	if best.used == len(words) {
		return -1, nil, fmt.Errorf("%q is not complete; write %s", sofar, write)
	}
	return -1, nil, fmt.Errorf("%q cannot follow %q; write %s", words[best.used], sofar, write)
}

// Continue returns each way that the last word of a line could be finished within the form. Names gives the words
// that a slot could hold after the arguments so far.
func (f *Form) Continue(line string, names func(Slot, Args) []string) []string {
	words, begun := strings.Fields(line), ""
	if len(words) > 0 && !strings.HasSuffix(line, " ") {
		words, begun = words[:len(words)-1], typed.Fold(words[len(words)-1])
	}
	a := f.try(words)
	if a.used < len(words) {
		return nil
	}
	var lines []string
	for _, t := range a.next {
		candidates := t.choices
		if t.slot != "" {
			candidates = names(t.slot, a.args)
		}
		for _, word := range candidates {
			if strings.HasPrefix(typed.Fold(word), begun) {
				lines = append(lines, strings.Join(append(slices.Clip(words), word), " "))
			}
		}
	}
	return lines
}

// Begun returns the arguments that the beginning of a line gives, which have yet to be resolved.
func (f *Form) Begun(line string) Args { return f.try(strings.Fields(line)).args }

// Resolve looks up every name among the arguments, and reads every number.
func (args Args) Resolve(t *territory.Territory) error {
	for i := range args {
		if err := args[i].resolve(t); err != nil {
			return err
		}
	}
	return nil
}
