package language

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/typed"
)

// Spell is the [Speller] for whatever needs only a territory. A value that was typed in one word keeps its spelling.
func Spell(t *territory.Territory, slot Slot, phrase string, before []string) (string, error) {
	switch slot {
	case Number:
		return spellNumber(phrase, measureAfter(before))
	case Speed:
		if n, ok := typed.MPH.Whole(phrase); ok {
			return strconv.Itoa(n) + "mph", nil
		}
	case Spur:
		id, err := t.FindSpur(phrase)
		if err != nil || !strings.Contains(phrase, " ") {
			return phrase, err
		}
		return t.SpurNames()[id], nil
	case Aspect:
		if i := slices.IndexFunc(t.Practice.Aspects, func(a territory.Aspect) bool { return typed.Same(a.ID, phrase) }); i >= 0 {
			return t.Practice.Aspects[i].ID, nil
		}
	case NewTrain:
		if CheckTrainID(phrase) != nil {
			phrase = typed.Train(phrase)
		}
		return phrase, CheckTrainID(phrase)
	default:
	}
	a := Arg{Text: phrase, Slot: slot}
	if slot == Duration {
		// Its range is for Resolve to refuse, once its words are known to belong together.
		length, err := typed.Duration(phrase)
		if err != nil {
			return "", err
		}
		a.n = int32(length)
	} else if err := a.resolve(t); err != nil {
		return "", err
	}
	if !strings.Contains(phrase, " ") {
		return phrase, nil
	}
	return a.oneWord(t)
}

// oneWord spells an argument that has been resolved.
func (a Arg) oneWord(t *territory.Territory) (string, error) {
	switch a.Slot {
	case ControlPoint:
		return t.ControlPoints[a.n].Name, nil
	case Signal:
		return t.Signals[a.n].Name, nil
	case Station:
		return territory.Hyphenated(t.Stations[a.n].Name), nil
	case Works:
		return t.Works[a.n].Name, nil
	case Track:
		if id := a.track.Stretch; id != territory.None && slices.Equal(a.track.Circuits, t.Stretches[id].Circuits) {
			return t.Stretches[id].Name, nil
		}
		if len(a.track.Circuits) == 1 {
			return t.CircuitName(a.track.Circuits[0]), nil
		}
		return territory.Hyphenated(a.Text), nil
	case Duration:
		return FormatDuration(a.Seconds()), nil
	case TimeOfDay:
		return a.clock.String(), nil
	default:
		return "", fmt.Errorf("%q is more than one word", a.Text)
	}
}

// measureAfter says what a number counts, by the nearest of the words before it that tells.
func measureAfter(before []string) typed.Measure {
	for _, word := range slices.Backward(before) {
		switch word = strings.ToLower(word); word {
		case "cars", "tons":
			return typed.Measure(word)
		case "slow":
			return typed.MPH
		case "speed":
			return typed.Times
		}
	}
	return ""
}

func spellNumber(phrase string, measure typed.Measure) (string, error) {
	if _, err := strconv.Atoi(phrase); err == nil {
		return phrase, nil
	}
	if n, ok := measure.Whole(phrase); ok {
		return strconv.Itoa(n), nil
	}
	return "", fmt.Errorf("%q is not a whole number", phrase)
}
