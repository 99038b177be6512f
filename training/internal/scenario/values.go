package scenario

import (
	"strings"
	"time"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/training/internal/language"
)

// read gives a value of a file to a parser, and notes its refusal as a problem.
func read[T any](v yamlfile.Value, parse func(string) (T, error), fallback T) T {
	if !v.Given() {
		return fallback
	}
	value, err := parse(v.Text(""))
	if err != nil {
		v.Fail("%v", err)
		return fallback
	}
	return value
}

func date(v yamlfile.Value, fallback time.Time) time.Time {
	return read(v, typed.Date, fallback.Truncate(24*time.Hour))
}

func timeOfDay(v yamlfile.Value, fallback unit.Seconds) unit.Seconds {
	return read(v, ParseTime, fallback)
}

func (r *reader) clock(text string) (typed.Clock, error) { return typed.TimeOn(r.Start, text) }

// when reads a time as the moment that it stands for, from another on.
func (r *reader) when(v yamlfile.Value, from unit.Seconds) unit.Seconds {
	at, err := r.calendar().Moment(read(v, r.clock, typed.Clock{At: r.calendar().TimeOfDay(from)}), from)
	if err != nil {
		v.Fail("%v", err)
	}
	return at
}

// due reads when a train is ready.
func (r *reader) due(train yamlfile.Value) unit.Seconds {
	const lastDay = 30
	ready, day := train.Get("ready"), train.Get("day")
	if clock, _ := r.clock(ready.Text("")); clock.Counted && day.Given() {
		day.Fail("%s says its day already; take out either that or the day", ready.Text(""))
	} else if clock.Days > lastDay {
		ready.Fail("a train is ready within %d days, not on %s", lastDay, ready.Text(""))
	}
	return r.when(ready, 0) + unit.Seconds(day.Int(1, lastDay, 1)-1)*unit.Day
}

// trainID reads 23 from "No. 23". What could be an id as it stands is one.
func trainID(v yamlfile.Value) string {
	text := v.Text("")
	if language.CheckTrainID(text) == nil {
		return text
	}
	return typed.Train(text)
}

func (r *reader) station(v yamlfile.Value) territory.StationID {
	id, err := r.Territory.FindStation(strings.Join(strings.Fields(v.Text("")), " "))
	if err != nil {
		v.Fail("%v", err)
	}
	return max(id, 0)
}

// span reads a number, or a list of the least and the most.
func span(v yamlfile.Value, least, most, fallback int) [2]int {
	ends := v.List()
	if len(ends) == 0 {
		return [2]int{fallback, fallback}
	}
	if len(ends) > 2 {
		v.Fail("expected one number, or the least and the most, like [7, 9]; a comma parts numbers here, so write 2600 and not 2,600")
		return [2]int{fallback, fallback}
	}
	low, high := ends[0].Int(least, most, least), ends[len(ends)-1].Int(least, most, least)
	if low > high {
		v.Fail("expected one number, or the least and the most, like [7, 9]")
	}
	return [2]int{low, max(low, high)}
}
