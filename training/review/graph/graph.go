// Package graph draws a shift's train graph and pen record from its records alone.
//
// [New] reads the records once. [Graph.Draw] and [Graph.DrawPens] then lay out any part of the shift as a [Drawing]: a
// list of plain shapes, already cut to the paper, which can be written as SVG or painted onto anything else. As on the
// desk, time runs down and the line runs across the same way as on the machine.
package graph

import (
	"fmt"
	"sort"
	"time"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
)

// Graph is one run of a shift. It is not changed once made, and may be drawn by any number at once.
type Graph struct {
	t     *territory.Territory
	start time.Time
	until unit.Seconds

	courses []*course
	meets   []meet
	// bands are the failures and the authorities.
	bands     []*band
	accidents []training.Event
	strokes   map[string][]training.Event
	os        []panel.OS
}

// band is something that stood over a piece of the line for a time.
type band struct {
	from, to unit.Seconds
	ends     [2]unit.Feet
	failure  bool
	// open is true if it had not ended when the record did.
	open bool
	what string
}

// New reads a shift's records, which reach to until.
func New(setup training.Setup, records training.Records, until unit.Seconds) *Graph {
	g := &Graph{
		t: setup.Scenario.Territory, start: setup.Scenario.Start, until: until,
		strokes: map[string][]training.Event{}, os: records.OS,
	}
	g.readCourses(records)
	g.findMeets(records.Events)
	standing := map[string]*band{}
	for _, e := range records.Events {
		switch e.Kind {
		case training.EventPen:
			g.strokes[e.Subject] = append(g.strokes[e.Subject], e)
		case training.EventAccident:
			g.accidents = append(g.accidents, e)
		case training.EventFault, training.EventAuthority:
			if b := standing[e.Subject]; b != nil {
				b.to, b.open = e.At, false
				delete(standing, e.Subject)
			}
			if e.Value == field.FaultBegan {
				standing[e.Subject] = g.newBand(e)
				g.bands = append(g.bands, standing[e.Subject])
			}
		default:
		}
	}
	return g
}

// Until returns how far into the shift the records reach.
func (g *Graph) Until() unit.Seconds { return g.until }

func (g *Graph) newBand(e training.Event) *band {
	b := &band{from: e.At, to: g.until, open: true, ends: [2]unit.Feet{e.Place, e.Place}, failure: e.Kind == training.EventFault}
	if b.failure {
		b.what = "Failure: " + review.FailureTitle(g.t, e.Subject)
		return b
	}
	a := event.ReadAuthority(e.Subject)
	for i := range g.t.Stretches {
		if s := &g.t.Stretches[i]; s.Name == a.Track {
			b.ends = [2]unit.Feet{min(e.Place, s.Ends[unit.West]), max(e.Place, s.Ends[unit.East])}
			b.what = fmt.Sprintf("Foreman %s had track and time on %s", a.Party, s.Label)
		}
	}
	if a.Signal != "" {
		b.what = fmt.Sprintf("%s had authority to pass signal %s at Stop", unit.TrainLabel(a.Party), a.Signal)
	}
	return b
}

// meet is where the heads of opposing trains passed each other.
type meet struct {
	point

	east, west string
	// how is one of the field's words for a meet, or empty if the field has not judged it.
	how string
}

func (g *Graph) findMeets(events []training.Event) {
	judged := map[[2]string]string{}
	for _, e := range events {
		if e.Kind == training.EventMeet {
			m := event.ReadMeet(e.Subject, e.Value)
			judged[[2]string{m.East, m.West}] = m.How
		}
	}
	for _, east := range g.courses {
		for _, west := range g.courses {
			if east.direction != unit.East || west.direction != unit.West {
				continue
			}
			at, crossed := crossing(east, west)
			if !crossed {
				continue
			}
			// One train waiting in a yard for another is not a meet.
			if place := east.placeAt(at); !g.t.Stations[g.t.Nearest(place)].Yard {
				g.meets = append(g.meets, meet{point{at, place}, east.train, west.train, judged[[2]string{east.train, west.train}]})
			}
		}
	}
}

func crossing(east, west *course) (unit.Seconds, bool) {
	first, last := max(east.first(), west.first()), min(east.last(), west.last())
	beyond := func(at unit.Seconds) bool { return east.placeAt(at) >= west.placeAt(at) }
	if first > last || beyond(first) || !beyond(last) {
		return 0, false
	}
	return first + unit.Seconds(sort.Search(int(last-first), func(n int) bool { return beyond(first + unit.Seconds(n)) })), true
}

func (g *Graph) clock(at unit.Seconds) time.Time { return g.start.Add(time.Duration(at) * time.Second) }

// during writes a span of the shift: "06:10 to 06:22 (12 min)".
func (g *Graph) during(from, to unit.Seconds, open bool) string {
	if open {
		return "from " + g.clock(from).Format("15:04") + " to the end of the record"
	}
	return fmt.Sprintf("%s to %s (%s)", g.clock(from).Format("15:04"), g.clock(to).Format("15:04"), to-from)
}

func (g *Graph) near(place unit.Feet) string { return g.t.Stations[g.t.Nearest(place)].Name }
