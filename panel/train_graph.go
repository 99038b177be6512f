package panel

import (
	"slices"

	"github.com/highball/highball/field/unit"
)

const (
	// lookAhead is how far the graph projects a train.
	lookAhead = 2 * unit.Hour
	// startingLoss is what a train loses in getting under way.
	startingLoss = 2 * unit.Minute
)

// run is where the office has seen one train.
type run struct {
	Train     string
	Class     unit.Class
	Direction unit.Direction
	Points    []Point
}

func (p *Panel) findRun(train string) *run {
	for _, r := range slices.Backward(p.Runs) {
		if r.Train == train {
			return r
		}
	}
	return nil
}

// beginRun starts a train's line, or sets it right when its tag is corrected.
func (p *Panel) beginRun(train Train) {
	p.Runs = slices.DeleteFunc(p.Runs, func(r *run) bool {
		return r.Points[len(r.Points)-1].At < p.Now-chartKept && p.findTag(r.Train) == nil
	})
	id := p.findTag(train.ID).Train
	r := p.findRun(id)
	if r == nil {
		r = &run{Train: id}
		p.Runs = append(p.Runs, r)
	}
	r.Class, r.Direction = train.Class, train.Direction
	p.plot(id, train.Place)
}

func (p *Panel) lastPlace(train string) unit.Feet {
	points := p.findRun(train).Points
	return points[len(points)-1].Place
}

func (p *Panel) plot(train string, place unit.Feet) {
	r := p.findRun(train)
	r.Points = append(r.Points, Point{At: p.Now, Place: min(max(place, 0), p.t.Length)})
}

// plotPassage adds an OS to a train's line. A train that took much longer than its running time from the last one must
// have stood at the signal, and is drawn so.
func (p *Panel) plotPassage(o *passage) {
	r := p.findRun(o.Train)
	last := r.Points[len(r.Points)-1]
	place := min(max(p.t.Signals[p.t.Routes[o.Route].Signal].At, 0), p.t.Length)
	if due := p.reaches(r, last, place); o.Entered-due > (due-last.At)+2*startingLoss {
		r.Points = append(r.Points, Point{At: due + startingLoss, Place: place})
	}
	r.Points = append(r.Points, Point{At: max(o.Entered, last.At), Place: place})
}

// reaches returns when a train would get to a place at its usual pace, which is slower the more that it has to climb.
func (p *Panel) reaches(r *run, from Point, place unit.Feet) unit.Seconds {
	// The pace is in hundredths of the limit. A percent of grade costs a freight about half its speed.
	limit, pace := p.t.FreightLimit, 90-int64(max(0, p.t.Grade(r.Direction, from.Place, place)))/200
	if r.Class == unit.Passenger || r.Class == unit.Light {
		pace = 85 - (90-pace)/4
	}
	if r.Class == unit.Passenger {
		limit = p.t.PassengerLimit
	}
	distance := int64(max(place-from.Place, from.Place-place))
	return from.At + unit.Seconds(distance*int64(unit.Hour)*100/(int64(limit)*max(pace, 25)*int64(unit.Mile)))
}

// Graph returns the train graph for the last 12 hours, with each tagged train projected ahead.
func (p *Panel) Graph() Graph {
	g := Graph{Now: p.Now}
	for _, r := range p.Runs {
		trace := Trace{Train: r.Train, Class: r.Class, Direction: r.Direction, Run: slices.Clone(r.Points)}
		if t := p.findTag(r.Train); t != nil && !p.t.LocalSignal(p.t.Stretches[t.Track].Exits[t.Direction]) {
			trace.Ahead = p.project(r, t)
		}
		g.Traces = append(g.Traces, trace)
	}
	return g
}

// project carries a train on from where it was last seen. One that is overdue at the next signal is taken to be
// standing there, and to start now.
func (p *Panel) project(r *run, t *tag) []Point {
	d, at := t.Direction, r.Points[len(r.Points)-1]
	ahead := []Point{at}
	advance := func(place unit.Feet) {
		if place = min(max(place, 0), p.t.Length); (place-at.Place)*d.Sign() > 0 {
			at = Point{At: p.reaches(r, at, place), Place: place}
			ahead = append(ahead, at)
		}
	}
	if advance(p.t.Stretches[t.Track].Ends[d]); at.At < p.Now {
		at.At = p.Now
		ahead = append(ahead, at)
	}
	stations := slices.All(p.t.Stations)
	if d == unit.West {
		stations = slices.Backward(p.t.Stations)
	}
	for _, station := range stations {
		if at.At < p.Now+lookAhead {
			advance(station.At)
		}
	}
	return ahead
}
