package training

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
)

const (
	// firstCall is the latest that the first two flows have a train ready, so that a shift never opens on hours of nothing.
	firstCall       = 20 * unit.Minute
	longestSpan     = 366 * unit.Day
	heaviestTraffic = 1000
)

// flow is so many trains a day of one kind, whose times and sizes are left to the seed.
type flow struct {
	pattern booking
	// Each of these is the least and the most.
	perDay, cars, tons, engines [2]int
}

// HasTraffic reports whether the scenario has flows of trains, which are what [Setup.Traffic] scales.
func (s *Scenario) HasTraffic() bool { return len(s.traffic) > 0 }

// newRoster draws the shift's trains.
func newRoster(setup Setup) roster {
	scenario := setup.Scenario
	r, taken := roster{HelpersOut: make([]int, len(scenario.Territory.HelperDistricts))}, map[string]bool{}
	for _, b := range scenario.trains {
		taken[strings.ToLower(b.ID)] = true
	}
	// A dispatcher who comes on duty late still has a whole day before him.
	span := cmp.Or(setup.Span, setup.OnDutyAt+unit.Day)
	for day := range int((span + unit.Day - 1) / unit.Day) {
		r.Bookings = append(r.Bookings, slices.DeleteFunc(drawDay(setup, day, taken), func(b *booking) bool { return day > 0 && b.Due >= span })...)
	}
	r.Bookings = slices.DeleteFunc(r.Bookings, func(b *booking) bool { return setup.Span > 0 && b.Due >= setup.Span })
	slices.SortStableFunc(r.Bookings, func(a, b *booking) int { return cmp.Compare(a.Due, b.Due) })
	for _, b := range r.Bookings {
		b.Status, b.OnDuty = Expected, b.Due-cmp.Or(b.OnDuty, callTime)
		planWork(scenario.Territory, b)
	}
	return r
}

func drawDay(setup Setup, day int, taken map[string]bool) []*booking {
	var trains []*booking
	start, timetabled := unit.Seconds(day)*unit.Day, 0
	for _, b := range setup.Scenario.trains {
		if b.daily {
			timetabled++
		}
		if day == 0 {
			trains = append(trains, &b)
		} else if b.daily {
			trains = append(trains, b.again(day, taken))
		}
	}
	streams, counts, drawn := make([]chance.Stream, len(setup.Scenario.traffic)), make([]int, len(setup.Scenario.traffic)), 0
	for i, f := range setup.Scenario.traffic {
		streams[i] = chance.New(setup.Seed, fmt.Sprint("traffic ", i, " on day ", day))
		counts[i] = chance.Between(&streams[i], f.perDay[0], f.perDay[1])
		drawn += counts[i]
	}
	// The timetable stays as it is, so the flows take up the whole of any change in the traffic.
	wanted := max(0, ((drawn+timetabled)*cmp.Or(setup.Traffic, 100)+50)/100-timetabled)
	for i, f := range setup.Scenario.traffic {
		count := (counts[i]*wanted + drawn/2) / max(drawn, 1)
		wanted, drawn = wanted-count, drawn-counts[i]
		for n := range count {
			// Each train has a share of the day to itself, as a yard makes up one train after another.
			share := unit.Day / unit.Seconds(count)
			late := chance.Between(&streams[i], 0, share*3/4)
			if n == 0 && day == 0 && i < 2 {
				late = min(late%firstCall, unit.Seconds(i)*firstCall)
			}
			trains = append(trains, f.draw(&streams[i], start+(unit.Seconds(n)*share+late)/unit.Minute*unit.Minute, taken))
		}
	}
	return trains
}

// again returns a daily train as it runs on a later day.
func (b booking) again(day int, taken map[string]bool) *booking {
	later, suffix := unit.Seconds(day)*unit.Day, "-"+strconv.Itoa(day+1)
	for b.ID += suffix; taken[strings.ToLower(b.ID)]; {
		b.ID += "x"
	}
	if taken[strings.ToLower(b.ID)] = true; b.After != "" {
		b.After += suffix
	}
	b.Due, b.Opening, b.Stops = b.Due+later, nil, slices.Clone(b.Stops)
	for i := range b.Stops {
		if b.Stops[i].Leave > 0 {
			b.Stops[i].Leave += later
		}
	}
	return &b
}

func (f *flow) draw(stream *chance.Stream, due unit.Seconds, taken map[string]bool) *booking {
	b := f.pattern
	b.Due = due
	// The longer trains are the heavier ones.
	const steps = 100
	size := chance.Between(stream, 0, steps)
	b.Cars = f.cars[0] + (f.cars[1]-f.cars[0])*size/steps
	b.Tons = unit.Tons(f.tons[0]+(f.tons[1]-f.tons[0])*size/steps) / 10 * 10

	// An extra is known by its engine and its direction. Once every engine has run, the names are told apart by a count.
	engines := f.engines[1] - f.engines[0] + 1
	first := chance.Between(stream, 0, engines-1)
	for n := 0; b.ID == "" || taken[strings.ToLower(b.ID)]; n++ {
		if b.ID = fmt.Sprintf("%d%c", f.engines[0]+(first+n)%engines, "WE"[b.Direction]); n >= engines {
			b.ID += "-" + strconv.Itoa(n/engines+1)
		}
	}
	taken[strings.ToLower(b.ID)] = true
	return &b
}
