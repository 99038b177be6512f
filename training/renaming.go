package training

import (
	"regexp"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/internal/yamledit"
	"github.com/highball/highball/training/internal/coach"
	"github.com/highball/highball/training/internal/fact"
	"github.com/highball/highball/training/internal/language"
)

// Renaming gives new names for old. Places are stations, branch lines, spurs and special works.
type Renaming struct{ Places, Trains map[string]string }

// renamer reads a scenario's lines as a shift on its territory would.
type renamer struct {
	Renaming

	reader *Shift
}

// Apply returns the text of a scenario with every reference to an old name changed. A train's own id stays as it is,
// and so do comments and whatever is only to be read. The territory is the one that has the old names.
func (names Renaming) Apply(scenario string, t *territory.Territory) (string, error) {
	reader, err := New(Setup{Scenario: EmptyScenario(t)})
	if err != nil {
		return "", err
	}
	r, commands, sights := renamer{names, reader}, reader.words().forms, append(coach.PointerForms(), fact.Forms()...)
	return yamledit.Reword(scenario, func(keys []string, value string) string {
		switch keys[len(keys)-1] {
		case "focus", "from", "to", "stops", "station", "spur":
			return renamed(r.Places, value)
		case "before":
			return r.device(value)
		case "after":
			return r.train(value)
		case "script", "commands":
			return r.line(commands, value)
		case "done", "or", "when", "when-any", "point":
			claim := negation.ReplaceAllString(value, "")
			return strings.TrimSuffix(value, claim) + r.line(sights, claim)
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
	return either(to == "", name, to)
}

func (r renamer) train(name string) string {
	for _, id := range []string{name, typed.Train(name)} {
		if to := renamed(r.Trains, id); to != id {
			return to
		}
	}
	return name
}

// device renames the place with which a name like Goodwin.W.enter, or maintainer-Goodwin, is made.
func (r renamer) device(name string) string {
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
func (r renamer) line(forms []language.Form, line string) string {
	spelled, _ := r.reader.respell(forms, line) // What is in doubt stays as it was typed.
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
	return either(changed, strings.TrimSpace(done+rest), line)
}

func (r renamer) argument(forms []language.Form, arg language.Arg, first string) string {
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
