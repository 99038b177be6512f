package scenario

import (
	"fmt"
	"time"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
)

// Calendar turns the seconds of a shift into the railroad's time, and back.
type Calendar struct{ Start time.Time }

// Clock returns the railroad's time at a moment.
func (c Calendar) Clock(at unit.Seconds) time.Time {
	return c.Start.Add(time.Duration(at) * time.Second)
}

// TimeOfDay returns how long after midnight a moment is.
func (c Calendar) TimeOfDay(at unit.Seconds) unit.Seconds {
	hour, minute, second := c.Start.Clock()
	return (unit.Seconds(hour*3600+minute*60+second) + at) % unit.Day
}

// Moment returns when the clock next reads a time, from a moment on. Days that were written with the time, as in
// 00:05+1, count from the scenario's first.
func (c Calendar) Moment(clock typed.Clock, from unit.Seconds) (unit.Seconds, error) {
	if !clock.Counted {
		return from + (clock.At-c.TimeOfDay(from)+unit.Day)%unit.Day, nil
	}
	at := clock.Seconds() - c.TimeOfDay(0)
	if at < from {
		earliest := c.TimeOfDay(0) + from
		return from, fmt.Errorf("%s has gone by at %s; days are counted from the first of the shift",
			clock, typed.Clock{At: earliest % unit.Day, Days: int(earliest / unit.Day), Counted: true})
	}
	return at, nil
}

// Until returns how long after the start the clock first reads a time, such as 13:05.
func (c Calendar) Until(text string) (unit.Seconds, error) {
	clock, err := typed.TimeOn(c.Start, text)
	if err != nil {
		return 0, err
	}
	return c.Moment(clock, 0)
}

// ClockAndDay gives a moment's time, and its day unless that is the day of now.
func (c Calendar) ClockAndDay(at, now unit.Seconds, layout string) string {
	midnight := now - c.TimeOfDay(now)
	switch days := (at - midnight) / unit.Day; {
	case days == 1:
		return c.Clock(at).Format(layout) + " tomorrow"
	case days > 1:
		layout += " on January 2"
	}
	return c.Clock(at).Format(layout)
}

// ParseTime reads a time of day, and returns seconds from midnight.
func ParseTime(text string) (unit.Seconds, error) {
	clock, err := typed.Time(text)
	if clock.Days != 0 {
		return 0, fmt.Errorf("%q is on another day; write only the time of day, like %s", text, typed.Clock{At: clock.At})
	}
	return clock.At, err
}
