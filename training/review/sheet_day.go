package review

import (
	"fmt"
	"slices"
	"strings"
	"time"
)

// Day is one date's page of a sheet. A train that runs over midnight is on both pages, with all its times.
type Day struct {
	Sheet

	Date time.Time
	// Westward trains stand to the left of the stations and Eastward ones to the right, each with the first nearest.
	Westward, Eastward []Train
}

// Day returns a page, counting from 0.
func (sheet *Sheet) Day(n int) Day {
	d := Day{Sheet: *sheet, Date: sheet.From.Clock.AddDate(0, 0, n)}
	outside := func(from, until Moment) bool {
		return sheet.dayOf(from) > n || !until.IsZero() && sheet.dayOf(until) < n
	}
	d.Trains = without(d.Trains, func(t Train) bool { return outside(t.Called, t.Finished) })
	d.Dispatchers = without(d.Dispatchers, func(t Turn) bool { return outside(t.From, t.Until) })
	d.Weather = without(d.Weather, func(w Weather) bool { return outside(w.When, w.When) })
	d.Unusual = without(d.Unusual, func(u Unusual) bool { return outside(u.When, u.When) })
	d.Remarks = without(d.Remarks, func(r Note) bool { return outside(r.About, r.About) })
	d.Westward = without(d.Trains, func(t Train) bool { return t.Direction != "west" })
	d.Eastward = without(d.Trains, func(t Train) bool { return t.Direction != "east" })
	slices.Reverse(d.Westward)
	return d
}

func without[T any](all []T, drop func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(all), drop)
}

// Time writes a moment as the page does: "23:50", or "00:10+1" on the next day.
func (d Day) Time(m Moment) string { return clockOn(d.Date, m, "15:04") }

func clockOn(date time.Time, m Moment, layout string) string {
	if m.IsZero() {
		return ""
	}
	if days := daysBetween(date, m.Clock); days != 0 {
		return fmt.Sprintf("%s%+d", m.Clock.Format(layout), days)
	}
	return m.Clock.Format(layout)
}

// Particular is a line at the head of the sheet, above the stations.
type Particular struct {
	Name string
	// Of returns a train's entry, with a line for each of its crews where that matters.
	Of func(Train) []Cell
}

// Particulars returns the lines at the head of the page.
func (d Day) Particulars() []Particular {
	when := func(m Moment) Cell { return Cell{Text: d.Time(m), Moment: m} }
	crews := func(of func(Crew) Cell) func(Train) []Cell {
		return func(t Train) (lines []Cell) {
			for _, crew := range t.Crews {
				lines = append(lines, of(crew))
			}
			return lines
		}
	}
	return []Particular{
		{"Class", func(t Train) []Cell { return plain(string(t.Class)) }},
		{"Engine", func(t Train) []Cell { return plain(t.Engine) }},
		{"Cars / tons", func(t Train) []Cell { return plain(fmt.Sprintf("%d / %d", t.Cars, t.Tons)) }},
		{"Engineman", crews(func(c Crew) Cell { return Cell{Text: c.Engineman} })},
		{"Conductor", crews(func(c Crew) Cell { return Cell{Text: c.Conductor} })},
		{"On duty", crews(func(c Crew) Cell { return when(c.OnDuty) })},
		{"Off duty", crews(func(c Crew) Cell { return when(c.OffDuty) })},
		{"Called for", func(t Train) []Cell { return []Cell{when(t.Called)} }},
		{"Run ended", func(t Train) []Cell {
			if t.Annulled {
				return []Cell{when(t.Finished), {Text: "annulled"}}
			}
			return []Cell{when(t.Finished)}
		}},
	}
}

// Meets writes the mark of a meet: "× No. 23".
func (p Passing) Meets() string {
	if len(p.Met) == 0 {
		return ""
	}
	return "× " + strings.Join(p.Met, ", ")
}

// Legend explains the marks on a page.
const Legend = "At each station a train has its arrival, then its departure, in the order that it reads. " +
	"S: by the siding. ×: met there. +1, -1: the day after or before. Crews, engine numbers, office calls and weather are simulated."
