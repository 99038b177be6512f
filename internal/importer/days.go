package importer

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/highball/highball/field/unit"
)

const (
	mostDays = 30
	halfDay  = unit.Day / 2
)

// readiness is when the train of one row is ready.
type readiness struct {
	moment

	row int
	// shown is its cell, and dayShown is true if that or the day's cell tells a reader the day.
	shown    string
	dayShown bool
}

// readiness reads a row's time from a column, and its day from there or from the day's.
func (t *table) readiness(r row, name string) *readiness {
	m, ok := t.moment(r, name)
	ready := &readiness{moment: m, row: r.number, shown: t.text(r, name)}
	written, _ := readMoment(ready.shown, t.dayFirst) // A cell that only a worksheet can read shows no day.
	ready.dayShown = !written.date.IsZero()

	if text := t.text(r, "day"); text != "" {
		ready.dayShown = m.Days == 0
		date, err := readDate(text, t.dayFirst)
		if days, stored := t.days(r, "day", text); stored && days >= firstDate {
			date, err = t.momentAfter(days).date, nil
		}
		number, notNumber := strconv.ParseFloat(strings.TrimPrefix(strings.ToLower(text), "day "), 64)
		switch {
		case err == nil && !m.date.IsZero() && !m.date.Equal(date):
			t.fail(r.number, "the day is %s, and the time's cell holds %s; make them agree", date.Format(time.DateOnly), m.date.Format(time.DateOnly))
		case err == nil:
			ready.date = date
		case notNumber != nil || !(measure{least: 1, most: mostDays, whole: true}).allows(number):
			t.fail(r.number, "the day cannot be %q; write a whole number from 1 to %d, or a date like 1947-03-11", text, mostDays)
		case m.date.IsZero():
			// 24:05 on day 2 says one thing twice.
			ready.Days, ready.Counted = max(m.Days, int(number)-1), true
			if m.Days != 0 && number > 2 {
				t.fail(r.number, "the time %s and the day %s both count days; write the time as the clock shows it", ready.shown, text)
			}
		}
	}
	if !ok {
		return nil
	}
	return ready
}

// settleDays gives every train its day, counted from that of the first, and returns the first's date if that is known.
func (t *table) settleDays(all []*readiness) time.Time {
	var date time.Time
	switch {
	case len(all) == 0:
		return date
	case slices.ContainsFunc(all, func(r *readiness) bool { return !r.date.IsZero() }):
		date = t.countDates(all)
	case slices.ContainsFunc(t.rows, func(r row) bool { return t.text(r, "day") != "" }):
		for i, r := range all[1:] {
			if !r.Counted && all[i].Days > 0 {
				t.note(r.row, "A train with no day is read as on day 1.")
			}
		}
	default:
		t.findMidnight(slices.DeleteFunc(slices.Clone(all), func(r *readiness) bool { return r.Counted }))
	}

	first := *slices.MinFunc(all, func(a, b *readiness) int { return cmp.Or(cmp.Compare(a.Days, b.Days), cmp.Compare(a.At, b.At)) })
	for _, r := range all {
		if r.Days -= first.Days; r.Days > mostDays || r.Days == mostDays && r.At >= first.At {
			t.fail(r.row, "the train is ready %d days after that of row %d, and a scenario has at most %d; check the date in each cell", r.Days, first.row, mostDays)
			r.Days = 0
		} else if r.Days > 0 && !r.dayShown {
			t.note(r.row, "%s is read as %s on day %d.", r.shown, formatClock(r.At), r.Days+1)
		}
	}
	if !date.IsZero() {
		date = date.AddDate(0, 0, first.Days)
		t.note(0, "The cells hold dates, so the shift begins on %s at %s.", date.Format(time.DateOnly), formatClock(first.At))
	}
	return date
}

// countDates counts each train's days from the first date in the sheet, which it returns. A row with no date follows the one above.
func (t *table) countDates(all []*readiness) time.Time {
	base := all[slices.IndexFunc(all, func(r *readiness) bool { return !r.date.IsZero() })].date
	var above readiness
	for _, r := range all {
		switch {
		case !r.date.IsZero():
			r.Days += int((r.date.Unix() - base.Unix()) / int64(unit.Day))
		case !r.Counted:
			t.note(r.row, "A time with no date is read as following the row above.")
			if r.Days = above.Days; above.At-r.At > halfDay {
				r.Days++
			}
		}
		above = *r
	}
	return base
}

// findMidnight puts on the second day those bare times that follow a midnight. They do if the rows are in order but for
// one step of under 12 hours across midnight, or if they are in no order and all lie within 12 hours around it.
func (t *table) findMidnight(all []*readiness) {
	if len(all) < 2 {
		return
	}
	var falls []int
	times := []unit.Seconds{all[0].At}
	for i, r := range all[1:] {
		if times = append(times, r.At); r.At < all[i].At {
			falls = append(falls, i)
		}
	}
	slices.Sort(times)
	var evening unit.Seconds
	for i, at := range times[1:] {
		if at-times[i] > halfDay {
			evening = at
		}
	}
	var start unit.Seconds
	steep := func(i int) bool { return all[i].At-all[i+1].At > halfDay }
	switch {
	case len(falls) == 1 && steep(falls[0]) && all[len(all)-1].At < all[0].At:
		start = all[0].At
	case len(falls) > 0 && evening > 0:
		start = evening
	case evening > 0 || slices.ContainsFunc(falls, steep):
		t.note(0, "The times are read as of one day, from %s. If some are after midnight, add a column headed day, with 2 for those.", formatClock(times[0]))
	}
	for _, r := range all {
		if r.At < start {
			r.Days = 1
		}
	}
}
