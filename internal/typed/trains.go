package typed

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/highball/highball/field/unit"
)

var (
	numbered = regexp.MustCompile(`^(?:train )?(?:no\.? ?|number |# ?)?(\d+)$`)
	extra    = regexp.MustCompile(`^(?:extra (\d+) ?|(\d+) )(e|w|east|west)(?:ward|bound)?(-\d+)?$`)
	titled   = regexp.MustCompile(`(?i)^(?:(?:train|extra|number|no\.?) |# ?)(\S+)$`)
)

// Train returns the id of a train as it is spoken of: 23 for No. 23 or #23, and 5035E for Extra 5035 East. Any other
// text is returned as it is. No.23 can itself be an id, so look for a train by the text before looking by this.
func Train(text string) string {
	text = strings.Join(strings.Fields(text), " ")
	if m := numbered.FindStringSubmatch(plain(text)); m != nil {
		return m[1]
	}
	if m := extra.FindStringSubmatch(plain(text)); m != nil {
		return m[1] + m[2] + strings.ToUpper(m[3][:1]) + m[4]
	}
	if m := titled.FindStringSubmatch(text); m != nil {
		return m[1]
	}
	return text
}

// Direction reads east or west, also as eastward, eastbound, EB or E.
func Direction(text string) (unit.Direction, error) {
	switch word(text) {
	case "east", "eastward", "eastwards", "eastbound", "eb", "e":
		return unit.East, nil
	case "west", "westward", "westwards", "westbound", "wb", "w":
		return unit.West, nil
	}
	return unit.Neither, fmt.Errorf("%q is not a direction; write east or west", text)
}

// Class reads a class of train, also as a timetable words it: Psgr, Frt, Way Freight, Light Engine.
func Class(text string) (unit.Class, error) {
	switch strings.TrimSuffix(word(text), "train") {
	case "freight", "frt", "fgt", "throughfreight", "fastfreight", "timefreight", "manifest":
		return unit.Freight, nil
	case "passenger", "psgr", "pass":
		return unit.Passenger, nil
	case "local", "localfreight", "wayfreight":
		return unit.Local, nil
	case "light", "lightengine", "lightengines":
		return unit.Light, nil
	}
	return "", fmt.Errorf("%q is not a class of train; write freight, passenger, local or light", text)
}

// Choice returns the index of the word that was typed, or -1. A direction or a class may be in any of its wordings.
func Choice(text string, choices []string) int {
	if i, _ := Find(text, choices); i >= 0 {
		return i
	}
	if d, err := Direction(text); err == nil {
		return slices.Index(choices, d.String())
	}
	if class, err := Class(text); err == nil {
		return slices.Index(choices, string(class))
	}
	return -1
}

// word runs the parts of a word together, so that "East-bound" and "E.B." are "eastbound" and "eb".
func word(text string) string { return joined.Replace(Fold(text)) }

var joined = strings.NewReplacer("-", "", ".", "")
