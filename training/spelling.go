package training

import (
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/training/internal/failure"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/record"
)

// spelling knows what the things of a shift are called, in all the ways that people type them.
type spelling struct{ s *Shift }

var errUnread = errors.New("it is nothing of that kind")

// respell writes a line with one word for each value, as it is matched and recorded.
func (s *Shift) respell(forms []language.Form, line string) (string, error) {
	return language.Respell(forms, line, spelling{s}.word)
}

// match is [language.Match] for a line as it was typed.
func (s *Shift) match(forms []language.Form, line string) (int, language.Args, error) {
	line, err := s.respell(forms, line)
	if err != nil {
		return -1, nil, err
	}
	return language.Match(forms, line)
}

var targetSlots = map[field.TargetKind]language.Slot{
	field.OnTrack: language.Track, field.OnSignal: language.Signal, field.OnSpur: language.Spur, field.OnTrain: language.Train,
	field.OnWorks: language.Works, field.OnSwitch: language.ControlPoint, field.OnControlPoint: language.ControlPoint,
}

func (sp spelling) word(slot language.Slot, phrase string, before []string) (string, error) {
	switch slot {
	case language.Train:
		return sp.train(phrase)
	case language.TimeOfDay:
		if text, found := strings.CutSuffix(strings.ToLower(phrase), " tomorrow"); found {
			return sp.tomorrow(text)
		}
		if _, err := typed.Time(phrase); err != nil {
			clock, err := typed.TimeOn(sp.s.setup.Scenario.Start, phrase)
			return clock.String(), err
		}
	case "PARTY":
		return sp.party(phrase)
	case "SEAT":
		return spellSeat(phrase)
	case "KIND":
		return among(phrase, append(failure.Kinds(), failure.Any))
	case "TARGET":
		kind, _ := field.FindFailure(before[len(before)-1])
		if kind.Target == field.OnLamp && strings.Contains(phrase, " ") {
			if track, err := sp.word(language.Track, phrase, before); err == nil {
				return track, nil
			}
			return sp.word(language.Signal, phrase, before)
		}
		if !strings.EqualFold(phrase, failure.Any) {
			return sp.word(targetSlots[kind.Target], phrase, before)
		}
	default:
	}
	return language.Spell(sp.s.t, slot, phrase, before)
}

// tomorrow writes a time on the day after the clock's with its days, which count from the scenario's first.
func (sp spelling) tomorrow(text string) (string, error) {
	at, err := ParseTime(text)
	today := (sp.s.setup.Scenario.calendar().TimeOfDay(0) + sp.s.state.Now) / unit.Day
	return typed.Clock{At: at, Days: int(today) + 1, Counted: true}.String(), err
}

// among returns the name that a phrase stands for, or the phrase if it differs only in case.
func among(phrase string, names []string) (string, error) {
	if slices.ContainsFunc(names, func(name string) bool { return strings.EqualFold(name, phrase) }) {
		return phrase, nil
	}
	switch i, err := typed.Find(phrase, names); {
	case err != nil:
		return "", err
	case i < 0:
		return "", errUnread
	default:
		return names[i], nil
	}
}

func (sp spelling) train(phrase string) (string, error) {
	if _, err := sp.s.booked(phrase); err == nil {
		return phrase, nil
	}
	// Only a train that is in the line-up for all to see is offered in a refusal, or found by a part of its id.
	id, known := typed.Train(phrase), sp.s.names(language.Train, nil)
	if b, err := sp.s.booked(id); err == nil {
		return b.ID, nil
	}
	if name, err := among(id, known); !errors.Is(err, errUnread) {
		return name, err
	}
	if strings.HasPrefix(typed.Fold(phrase), "extra-") {
		extras := slices.DeleteFunc(known, func(name string) bool { return name != id+"E" && name != id+"W" })
		if len(extras) > 1 {
			return "", &typed.AmbiguousError{Text: phrase, Names: extras}
		}
		if len(extras) == 1 {
			return extras[0], nil
		}
	}
	// A cue may name a train that is yet to be made. Its title shows what is meant, unless that could be part of an id.
	switch {
	case language.CheckTrainID(phrase) == nil || language.CheckTrainID(id) != nil:
		return "", errUnread
	case startsWithDigit(id) && !startsWithDigit(phrase):
		return id, nil
	}
	return id, language.ErrUnknown
}

func startsWithDigit(text string) bool { return text[0] >= '0' && text[0] <= '9' }

var title = regexp.MustCompile(`(?i)^(conductor|foreman|helper),? (.+)$`)

func (sp spelling) party(phrase string) (string, error) {
	if _, err := sp.s.field.Speaker(phrase); err == nil {
		return phrase, nil
	}
	var names []string
	for _, w := range sp.s.field.View().Workers() {
		names = append(names, w.Party)
	}
	for _, w := range sp.s.t.Works {
		if w.Kind == territory.Crossing {
			names = append(names, w.Name)
		}
	}
	if name, err := among(phrase, names); !errors.Is(err, errUnread) {
		return name, err
	}
	name, err := sp.train(phrase)
	if m := title.FindStringSubmatch(phrase); m != nil && errors.Is(err, errUnread) {
		if name, err = sp.party(m[2]); errors.Is(err, errUnread) && language.CheckTrainID(m[2]) == nil {
			return m[2], language.ErrUnknown
		}
	}
	return name, err
}

var numberedDesk = regexp.MustCompile(`^(?:desk|dispatcher)-?(\d)$`)

func spellSeat(phrase string) (string, error) {
	if record.HasDesk(Seat(strings.ToLower(phrase))) {
		return phrase, nil
	}
	if m := numberedDesk.FindStringSubmatch(typed.Fold(phrase)); m != nil {
		n, _ := strconv.Atoi(m[1]) // It is one digit.
		if seat := DispatcherSeat(n); n > 0 && record.HasDesk(seat) {
			return string(seat), nil
		}
	}
	return "", errUnread
}
