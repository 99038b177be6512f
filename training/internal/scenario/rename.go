package scenario

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/internal/yamledit"
	"github.com/highball/highball/training/internal/language"
)

// Renamer changes the references in a scenario's text to places and trains that have been given new names.
type Renamer struct {
	// Places and Trains give new names for old.
	Places, Trains map[string]string
	// Commands and Facts are the forms that a line may have. Pointers count as facts.
	Commands, Facts []language.Form
	// Respell returns a line with one word for each value, or as it was if that is in doubt.
	Respell func(forms []language.Form, line string) string
}

// Apply returns the text with its references changed, and all else as it was.
func (r Renamer) Apply(text string) (string, error) {
	return yamledit.Reword(text, func(keys []string, value string) string {
		switch keys[len(keys)-1] {
		case "focus", "from", "to", "stops", "station", "spur":
			return renamed(r.Places, value)
		case "before":
			return r.device(value)
		case "after":
			return r.train(value)
		case "script", "commands":
			return r.line(r.Commands, value)
		case "done", "or", "when", "when-any", "point":
			claim := negation.ReplaceAllString(value, "")
			return strings.TrimSuffix(value, claim) + r.line(r.Facts, claim)
		}
		return value
	})
}

var negation = regexp.MustCompile(`(?i)^(not +)+`)

func renamed(names map[string]string, name string) string {
	if to, found := names[name]; found {
		return to
	}
	to := ""
	for old := range names {
		// Of two that fold alike, the choice must not be left to the map's order.
		if typed.Same(old, name) {
			to = max(to, names[old])
		}
	}
	return cmp.Or(to, name)
}

func (r Renamer) train(name string) string {
	for _, id := range []string{name, typed.Train(name)} {
		if to := renamed(r.Trains, id); to != id {
			return to
		}
	}
	return name
}

// device renames the place with which a name like Goodwin.W.enter, or maintainer-Goodwin, is made.
func (r Renamer) device(name string) string {
	role := roleOfParty.FindString(name)
	for end := len(name); end > len(role); end = strings.LastIndexAny(name[:end], "./:") {
		place := name[len(role):end]
		if to := renamed(r.Places, place); to != place {
			return role + territory.Hyphenated(to) + name[end:]
		}
	}
	return name
}

var roleOfParty = regexp.MustCompile(`(?i)^(maintainer|operator)-`)

// line renames the arguments of a command or a fact by their slots, so that lever 51 is never taken for train 51.
func (r Renamer) line(forms []language.Form, line string) string {
	spelled := r.Respell(forms, line)
	i, args, _ := language.Match(forms, spelled)
	if i < 0 {
		return line
	}
	done, rest, changed := "", " "+spelled+" ", false
	for _, arg := range args {
		before, after, found := strings.Cut(rest, " "+arg.Text+" ")
		if !found || !arg.Given() {
			continue
		}
		to := r.argument(forms, arg, args[0].Text)
		done, rest, changed = done+before+" "+to, " "+after, changed || to != arg.Text
	}
	if !changed {
		return line
	}
	return strings.TrimSpace(done + rest)
}

func (r Renamer) argument(forms []language.Form, arg language.Arg, first string) string {
	places := []language.Slot{language.ControlPoint, language.Signal, language.Track, language.Station, language.Works, language.Spur, "TARGET", "PARTY"}
	kind, _ := field.FindFailure(first)
	switch {
	case arg.Slot == language.Command:
		return r.line(forms, arg.Text)
	case arg.Slot == language.Train, arg.Slot == "TARGET" && kind.Target == field.OnTrain, arg.Slot == "PARTY" && !roleOfParty.MatchString(arg.Text):
		return r.train(arg.Text)
	case slices.Contains(places, arg.Slot):
		return r.device(arg.Text)
	}
	return arg.Text
}
