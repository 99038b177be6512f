package language

import (
	"errors"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/typed"
)

// longestPhrase is the most words that one value can take: "the block between Clear Creek and ...".
const longestPhrase = 16

// Speller returns the one word that stands for a phrase in a slot, or an error if the phrase is nothing of the kind.
// Before holds the words of the line so far.
type Speller func(slot Slot, phrase string, before []string) (string, error)

// ErrUnknown comes from a [Speller] with a word that may be a name, though nothing has that name yet.
var ErrUnknown = errors.New("nothing has that name")

// Respell writes a line as [Match] takes it, with one word for each value: "at 6:10 pm tell No. 23 wait" becomes
// "at 18:10 tell 23 wait". What it cannot read is left for Match and [Args.Resolve] to refuse, so its only error is for
// a phrase that could mean two things. A line that has been respelled comes out of it again the same.
func Respell(forms []Form, line string, spell Speller) (string, error) {
	words := strings.Fields(line)
	r := respeller{words: words, spell: spell}
	for i := range forms {
		if len(words) > 0 && strings.EqualFold(forms[i].Verb(), words[0]) && !r.settled() {
			r.follow(reading{}, forms[i].required, forms[i].optional)
		}
	}
	rest := strings.Join(words[r.best.used:], " ")
	if r.best.command != "" && r.best.doubt == nil {
		rest, r.best.doubt = Respell(forms, r.best.command, spell)
	}
	return strings.TrimSpace(strings.Join(r.best.spelled, " ") + " " + rest), r.best.doubt
}

// Beginnings respells a line that is still being typed, for [Form.Continue]. There are several ways to, since the value
// that has been begun may be its last word, or its last few: "hand Clear Cr", "tell No. 2".
func Beginnings(forms []Form, line string, spell Speller) []string {
	const longestBegun = 3
	words, most := strings.Fields(line), longestBegun
	if len(words) == 0 || strings.HasSuffix(line, " ") {
		words, most = append(words, ""), 1
	}
	var lines []string
	for n := 1; n <= min(most, len(words)); n++ {
		head, _ := Respell(forms, strings.Join(words[:len(words)-n], " "), spell) // What is in doubt is left as it was.
		begun := strings.Join(words[len(words)-n:], " ")
		if train := typed.Train(begun); n > 1 || strings.HasPrefix(begun, "#") {
			begun = territory.Hyphenated(train)
		}
		lines = append(lines, head+" "+begun)
	}
	return lines
}

// reading is one way to share out the first words of a line among the terms of a form.
type reading struct {
	spelled []string
	// Of the words used, unread counts those that a slot took without knowing them.
	used, unread int
	whole        bool
	// command is what a COMMAND took, and has yet to be respelled.
	command string
	doubt   error
}

func (r reading) with(word string, width int) reading {
	r.spelled, r.used = append(slices.Clip(r.spelled), word), r.used+width
	return r
}

// respeller searches for the reading that makes sense of the most words. Of equals it keeps the first.
type respeller struct {
	words []string
	spell Speller
	best  reading
}

func (r *respeller) settled() bool { return r.best.whole && r.best.unread == 0 }

func (r *respeller) follow(sofar reading, terms []term, optional [][]term) {
	left := r.words[sofar.used:]
	sofar.whole = len(terms) == 0 && len(left) == 0
	if gain := sofar.used - sofar.unread - (r.best.used - r.best.unread); gain > 0 || gain == 0 && sofar.whole && !r.best.whole {
		r.best = sofar
	}
	switch {
	case len(left) == 0 || r.settled():
	case len(terms) == 0:
		for i, part := range optional {
			r.follow(sofar, part, slices.Delete(slices.Clone(optional), i, i+1))
		}
	case terms[0].slot == Command:
		sofar.command, sofar.used = strings.Join(left, " "), len(r.words)
		r.follow(sofar, nil, nil)
	case terms[0].slot == Text:
		r.follow(sofar.with(strings.Join(left, " "), len(left)), nil, nil)
	case terms[0].slot == "":
		for width := 1; width <= min(2, len(left)) && !r.settled(); width++ {
			if word, ok := terms[0].respell(strings.Join(left[:width], " ")); ok {
				r.follow(sofar.with(word, width), terms[1:], optional)
			}
		}
	default:
		r.fill(sofar, terms, optional)
	}
}

// fill tries each phrase that the next slot could take.
func (r *respeller) fill(sofar reading, terms []term, optional [][]term) {
	left, slot := r.words[sofar.used:], terms[0].slot
	most := min(longestPhrase, len(left))
	for n := 1; n <= most && !r.settled(); n++ {
		// A name is as short as it can be. A time is as long, since 6:10 is only the beginning of 6:10 pm.
		width := n
		if slot == TimeOfDay || slot == Duration {
			width = most + 1 - n
		}
		phrase, next := strings.Join(left[:width], " "), sofar
		word, err := r.spell(slot, phrase, sofar.spelled)
		_, ambiguous := errors.AsType[*typed.AmbiguousError](err)
		switch {
		case ambiguous:
			word, next.doubt = phrase, err
		case errors.Is(err, ErrUnknown):
			next.unread += width
		case err != nil && width > 1:
			continue
		case err != nil:
			word, next.unread = phrase, next.unread+1
		}
		r.follow(next.with(word, width), terms[1:], optional)
	}
}

// respell returns the choice that a phrase stands for. A lever's notch may be given by its name.
func (t *term) respell(phrase string) (string, bool) {
	if _, ok := t.choose(phrase); ok {
		return phrase, true
	}
	if i := typed.Choice(phrase, t.choices); i >= 0 {
		return t.choices[i], true
	}
	notches := []string{"normal", "reverse"}
	if slices.Contains(t.choices, "L") {
		notches = []string{"left", "normal", "right"}
	}
	if i := typed.Choice(phrase, notches); i >= 0 {
		return t.choose(notches[i][:1])
	}
	return "", false
}
