package scenario

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
)

// firstCall is the latest that the first two flows have a train ready, so that a shift never opens on hours of nothing.
const firstCall = 20 * unit.Minute

// flow is so many trains a day of one kind, whose times and sizes are left to the seed.
type flow struct {
	pattern Train
	// Each of these is the least and the most.
	perDay, cars, tons, engines [2]int
}

// Demand is what a shift asks of a plan.
type Demand struct {
	Seed int64
	// Span is how long trains are called for. With 0 it is until a day after OnDutyAt, with all of the plan's own trains.
	Span, OnDutyAt unit.Seconds
	// Traffic scales the number of trains in a day, in percent. With 0 it is as the plan says.
	Traffic int
}

// Draw returns a shift's trains, in the order that they are due.
func (p *Plan) Draw(d Demand) []*Train {
	var trains []*Train
	taken := map[string]bool{}
	for _, b := range p.Trains {
		taken[strings.ToLower(b.ID)] = true
	}
	span := cmp.Or(d.Span, d.OnDutyAt+unit.Day)
	for day := range int((span + unit.Day - 1) / unit.Day) {
		trains = append(trains, slices.DeleteFunc(p.drawDay(d, day, taken), func(b *Train) bool { return day > 0 && b.Due >= span })...)
	}
	trains = slices.DeleteFunc(trains, func(b *Train) bool { return d.Span > 0 && b.Due >= d.Span })
	slices.SortStableFunc(trains, func(a, b *Train) int { return cmp.Compare(a.Due, b.Due) })
	return trains
}

func (p *Plan) drawDay(d Demand, day int, taken map[string]bool) []*Train {
	var trains []*Train
	start, timetabled := unit.Seconds(day)*unit.Day, 0
	for _, b := range p.Trains {
		if b.daily {
			timetabled++
		}
		if day == 0 {
			trains = append(trains, &b)
		} else if b.daily {
			trains = append(trains, b.again(day, taken))
		}
	}
	streams, counts, drawn := make([]chance.Stream, len(p.traffic)), make([]int, len(p.traffic)), 0
	for i, f := range p.traffic {
		streams[i] = chance.New(d.Seed, fmt.Sprint("traffic ", i, " on day ", day))
		counts[i] = chance.Between(&streams[i], f.perDay[0], f.perDay[1])
		drawn += counts[i]
	}
	// The timetable stays as it is, so the flows take up the whole of any change in the traffic.
	wanted := max(0, ((drawn+timetabled)*cmp.Or(d.Traffic, 100)+50)/100-timetabled)
	for i, f := range p.traffic {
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
func (b Train) again(day int, taken map[string]bool) *Train {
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

func (f *flow) draw(stream *chance.Stream, due unit.Seconds, taken map[string]bool) *Train {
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
