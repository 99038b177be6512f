package typed

import (
	"fmt"
	"regexp"
	"strconv"
	"time"

	"github.com/highball/highball/field/unit"
)

// Clock is a time of day, on a day counted from whichever day the caller has in hand.
type Clock struct {
	// At is from midnight, and less than a day.
	At unit.Seconds
	// Days is 1 for 00:05+1 or 24:05, and -1 for 23:50-1.
	Days int
	// Counted says that the days were written, as even +0 is. Otherwise the day is the caller's to find.
	Counted bool
}

// Seconds counts from the midnight that begins the day in hand.
func (c Clock) Seconds() unit.Seconds { return c.At + unit.Seconds(c.Days)*unit.Day }

// String writes the time in one word, as [Time] reads it.
func (c Clock) String() string {
	text := fmt.Sprintf("%02d:%02d", c.At/unit.Hour, c.At%unit.Hour/unit.Minute)
	if seconds := c.At % unit.Minute; seconds > 0 {
		text += fmt.Sprintf(":%02d", seconds)
	}
	if c.Counted {
		text += fmt.Sprintf("%+d", c.Days)
	}
	return text
}

var (
	daysLater = regexp.MustCompile(`^(.+?) ?(?:([-+]) ?(\d{1,3})|\(([-+])(\d{1,3})\))$`)
	timeOfDay = regexp.MustCompile(`^(\d{1,2})(?:[:.h]?(\d\d)(?:[:.](\d\d))?)? ?(?:([ap])\.?(?: ?m\.?)?|(hrs?\.?|hours))?$`)
	noon      = regexp.MustCompile(`^(?:12(?:[:.]?00)? ?)?(?:(noon|midday)|midnight)$`)
)

// Time reads a time of day: 18:10, 1810, 18:10:30, 6:10 pm, 6.10p or noon; or, on another day, 00:05+1, 24:05 or 23:50-1.
func Time(text string) (Clock, error) {
	var c Clock
	rest := plain(text)
	if m := daysLater.FindStringSubmatch(rest); m != nil {
		rest, c.Counted = m[1], true
		c.Days, _ = strconv.Atoi(m[2] + m[3] + m[4] + m[5]) // The pattern admits only a sign and digits.
	}
	if m := noon.FindStringSubmatch(rest); m != nil {
		if m[1] != "" {
			c.At = 12 * unit.Hour
		}
		return c, nil
	}
	refuse := func(why string) (Clock, error) { return Clock{}, fmt.Errorf("%q is not a time of day; %s", text, why) }
	const how = "write it like 13:05, 1305 or 1:05 PM"
	m := timeOfDay.FindStringSubmatch(rest)
	if m == nil || m[2]+m[4] == "" {
		return refuse(how)
	}
	hour, minute, second, half := digits(m[1]), digits(m[2]), digits(m[3]), m[4]
	switch {
	case minute >= 60 || second >= 60 || hour >= 48 || half != "" && (hour < 1 || hour > 12):
		return refuse(how)
	case hour >= 24 && c.Counted:
		return refuse("it counts the days twice, so write it like 24:05 or 00:05+1")
	case hour >= 24:
		hour, c.Days, c.Counted = hour-24, 1, true
	case half == "a":
		hour %= 12
	case half == "p":
		hour = hour%12 + 12
	}
	c.At = hour*unit.Hour + minute*unit.Minute + second
	return c, nil
}

var (
	dateThenTime = regexp.MustCompile(`^(.*?\S),?(?: at | |t)(\d\d?:\d\d.*)$`)
	timeThenDate = regexp.MustCompile(`^(.+) on (.+)$`)
)

// TimeOn is [Time] for a caller that has a day in hand. It also takes a time with its date, as in Mar 12 00:05,
// 00:05 on March 12 or 1947-03-12T00:05:00, and counts the days from that one.
func TimeOn(day time.Time, text string) (Clock, error) {
	c, err := Time(text)
	m := dateThenTime.FindStringSubmatch(timeThenDate.ReplaceAllString(plain(text), "$2 $1"))
	if err == nil || m == nil {
		return c, err
	}
	const wholeDay, farthest = 24 * time.Hour, 999
	date, bad := Date(m[1])
	// With no year, it is the nearest.
	for year := day.Year() - 1; bad != nil && year <= day.Year()+1; year++ {
		if near, err := Date(m[1] + " " + strconv.Itoa(year)); err == nil && near.Sub(day).Abs() < 183*wholeDay {
			date, bad = near, nil
		}
	}
	if c, badTime := Time(m[2]); bad == nil && badTime == nil && !c.Counted {
		if days := date.Sub(day.Truncate(wholeDay)) / wholeDay; days.Abs() <= farthest {
			return Clock{c.At, int(days), true}, nil
		}
		return Clock{}, fmt.Errorf("%q is years from %s; check its date", text, day.Format("January 2, 2006"))
	}
	return Clock{}, err
}

// digits reads what a pattern has found to be a few digits, or nothing.
func digits(text string) unit.Seconds {
	n, _ := strconv.ParseInt(text, 10, 32)
	return unit.Seconds(n)
}

var (
	weekday      = regexp.MustCompile(`^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? `)
	ordinal      = regexp.MustCompile(`(\d)(?:st|nd|rd|th)\b`)
	betweenParts = regexp.MustCompile(`[-/., ]+`)
	yearLast     = regexp.MustCompile(`^\d\d? \d\d? \d{2,4}$`)
)

// Date reads a day in any form that can mean only one: 1947-03-11, 11 March 1947 or Mar 11, 1947, but not 3/11/1947.
func Date(text string) (time.Time, error) {
	parts := betweenParts.ReplaceAllString(ordinal.ReplaceAllString(weekday.ReplaceAllString(plain(text), ""), "$1"), " ")
	for _, layout := range []string{"2006 1 2", "2 Jan 2006", "2 January 2006", "Jan 2 2006", "January 2 2006"} {
		if day, err := time.Parse(layout, parts); err == nil {
			return day, nil
		}
	}
	why := ""
	if yearLast.MatchString(parts) {
		why = "either the day or the month could be first, so "
	}
	return time.Time{}, fmt.Errorf("the date cannot be %q; %swrite the year, month and day, like 1947-03-11", text, why)
}
