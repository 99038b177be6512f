package training

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/highball/highball/field/chance"
	"github.com/highball/highball/field/unit"
)

// firstCall is the latest that the first train of a flow is ready, so that a shift never opens on hours of nothing.
const firstCall = 20 * unit.Minute

// flow is so many trains a day of one kind, whose times and sizes are left to the seed.
type flow struct {
	pattern booking
	// Each of these is the least and the most.
	perDay, cars, tons, engines [2]int
}

// newRoster draws the shift's trains.
func newRoster(setup Setup) roster {
	var r roster
	taken := map[string]bool{}
	for _, b := range setup.Scenario.trains {
		b.Status, b.Stops, taken[strings.ToLower(b.ID)] = Expected, slices.Clone(b.Stops), true
		r.Bookings = append(r.Bookings, &b)
	}
	for i, f := range setup.Scenario.traffic {
		stream := chance.New(setup.Seed, "traffic "+strconv.Itoa(i))
		count := chance.Between(&stream, f.perDay[0], f.perDay[1])
		for n := range count {
			// Each train has a share of the day to itself, as a yard makes up one train after another.
			share := unit.Day / unit.Seconds(count)
			late := chance.Between(&stream, 0, share*3/4)
			if n == 0 {
				late = min(late%firstCall, unit.Seconds(i)*firstCall)
			}
			r.Bookings = append(r.Bookings, f.draw(&stream, (unit.Seconds(n)*share+late)/unit.Minute*unit.Minute, taken))
		}
	}
	slices.SortStableFunc(r.Bookings, func(a, b *booking) int { return cmp.Compare(a.Due, b.Due) })
	return r
}

func (f *flow) draw(stream *chance.Stream, due unit.Seconds, taken map[string]bool) *booking {
	b := f.pattern
	b.Status, b.Due, b.Stops = Expected, due, slices.Clone(b.Stops)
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
