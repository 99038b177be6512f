package graph

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const (
	sidingTint = "#f4f1e8"
	stopColor  = "#e08a00"
	alarm      = "#c4201a"
	// briefestStop is the shortest stand that is marked.
	briefestStop unit.Seconds = 10
)

func classColor(class unit.Class) string {
	return cmp.Or(map[unit.Class]string{unit.Passenger: "#a3195b", unit.Local: "#1c7040", unit.Light: pencil}[class], "#1d4f91")
}

// The styles of the marks.
func stopMark() Shape    { return Shape{Kind: Line, Stroke: stopColor, Width: 5} }
func failureMark() Shape { return Shape{Kind: Area, Fill: "#f9d3cf", Stroke: alarm, Width: 0.8} }
func authorityMark() Shape {
	return Shape{Kind: Area, Fill: "#d5eef0", Stroke: "#13808a", Width: 0.8, Dash: 2}
}
func parMark() Shape { return Shape{Kind: Line, Stroke: "#77736a", Width: 1.1, Dash: 3} }

func meetMark(nonStop bool) Shape {
	if nonStop {
		return Shape{Kind: Dot, Size: 3.5, Fill: ink, Stroke: ink, Width: 1.2}
	}
	return Shape{Kind: Dot, Size: 3.5, Fill: white, Stroke: ink, Width: 1.2}
}

func classKey() []keyEntry {
	var entries []keyEntry
	for _, class := range []unit.Class{unit.Freight, unit.Passenger, unit.Local} {
		entries = append(entries, keyEntry{string(class), Shape{Kind: Line, Stroke: classColor(class), Width: 1.6}})
	}
	return entries
}

// Draw lays out the train graph: where the head of each train really was, with meets, stops, failures and authorities.
func (g *Graph) Draw(o Options) *Drawing {
	until := g.until
	entries := append(classKey(), keyEntry{"stop", stopMark()}, keyEntry{"meet", meetMark(false)}, keyEntry{"non-stop meet", meetMark(true)},
		keyEntry{"failure", failureMark()}, keyEntry{"authority", authorityMark()})
	if o.Par != nil {
		until, entries = max(until, o.Par.until), append(entries, keyEntry{"par", parMark()})
	}
	if o.Worked {
		o.Left, o.Right = g.worked(o.Par)
	}
	p := g.newPaper("Train graph: time runs down, and the line runs across", o, until)
	p.key(entries)
	p.drawStations()
	p.rule()
	p.drawBands()
	if o.Par != nil {
		for _, c := range o.Par.courses {
			style := parMark()
			style.Train, style.About = c.train, unit.TrainLabel(c.train)+" at par"
			p.line(style, p.plotted(c)...)
		}
	}
	for _, c := range g.courses {
		p.drawCourse(c)
	}
	p.drawMeets()
	for _, c := range g.courses {
		p.name(c.train, classColor(c.class), p.plotted(c))
	}
	for _, e := range g.accidents {
		p.mark(Shape{Kind: Dot, Size: 6, Fill: alarm, Stroke: white, Width: 1.5, About: e.Value}, point{e.At, e.Place})
	}
	return p.Drawing
}

// fraction says how far across the whole chart a point of the line is. The chart reaches a mile into each yard.
func (g *Graph) fraction(place unit.Feet) float64 {
	along := min(max(float64(place+unit.Mile)/float64(g.t.Length+2*unit.Mile), 0), 1)
	if g.t.Practice.Left == unit.East {
		return 1 - along
	}
	return along
}

// x places a point of the line.
func (p *paper) x(place unit.Feet) float64 { return p.across(p.fraction(place)) }

// worked returns the part of the chart that holds every train, failure and authority, and par's trains if par is not
// nil, with a station to spare on each side. It is the whole chart if there are no trains.
func (g *Graph) worked(par *Graph) (left, right float64) {
	courses := g.courses
	if par != nil {
		courses = slices.Concat(courses, par.courses)
	}
	if len(courses) == 0 {
		return 0, 1
	}
	var places []unit.Feet
	for _, c := range courses {
		for _, each := range c.points {
			places = append(places, each.place)
		}
	}
	for _, b := range g.bands {
		places = append(places, b.ends[:]...)
	}
	west, east := -unit.Mile, g.t.Length+unit.Mile
	if before := int(g.t.Nearest(slices.Min(places))) - 1; before > 0 {
		west = g.t.Stations[before].At - unit.Mile
	}
	if after := int(g.t.Nearest(slices.Max(places))) + 1; after < len(g.t.Stations)-1 {
		east = g.t.Stations[after].At + unit.Mile
	}
	a, b := g.fraction(west), g.fraction(east)
	return min(a, b), max(a, b)
}

// box covers a piece of the line for a time, and is never too small to point at.
func (p *paper) box(ends [2]unit.Feet, from, to unit.Seconds, least float64) Box {
	a, b := p.x(ends[0]), p.x(ends[1])
	spare := max(least-max(a-b, b-a), 0) / 2
	return Box{min(a, b) - spare, p.y(from), max(a, b) + spare, max(p.y(to), p.y(from)+least/2)}
}

func stationName(s *territory.Station, x float64) Shape {
	name := lettering(s.Name, x, 0, ink)
	name.About = fmt.Sprintf("%s, MP %s", s.Name, s.Milepost)
	return name
}

func (p *paper) drawStations() {
	var names []Shape
	for i := range p.t.Stations {
		s := &p.t.Stations[i]
		names = append(names, stationName(s, p.x(s.At)))
	}
	p.head(names, 3)
	for i := range p.t.Stations {
		s := &p.t.Stations[i]
		if west, east := s.Ends[unit.West], s.Ends[unit.East]; west != territory.None && east != territory.None {
			ends := [2]unit.Feet{p.t.ControlPoints[west].At, p.t.ControlPoints[east].At}
			p.area(Shape{Fill: sidingTint}, p.box(ends, p.Window.From, p.Window.To, 0))
		}
		p.line(Shape{Stroke: heavyRule, Width: 0.6}, Point{p.x(s.At), p.Plot.Top}, Point{p.x(s.At), p.Plot.Bottom})
	}
}

// drawBands paints the failures last, since they are narrow and often lie inside an authority.
func (p *paper) drawBands() {
	for _, failures := range []bool{false, true} {
		for _, b := range p.bands {
			if b.failure != failures {
				continue
			}
			style := authorityMark()
			if b.failure {
				style = failureMark()
			}
			style.Timed, style.At, style.About = true, b.from, b.what+", "+p.during(b.from, b.to, b.open)
			p.area(style, p.box(b.ends, b.from, b.to, 9))
		}
	}
}

func (p *paper) plotted(c *course) []Point {
	if c.last() < p.Window.From || c.first() > p.Window.To {
		return nil
	}
	points := make([]Point, len(c.points))
	for i, each := range c.points {
		points[i] = Point{p.x(each.place), p.y(each.at)}
	}
	return points
}

func (p *paper) drawCourse(c *course) {
	label := unit.TrainLabel(c.train)
	for _, s := range c.stops {
		if s.until-s.at < briefestStop {
			continue
		}
		style := stopMark()
		style.Train, style.Timed, style.At = c.train, true, s.at
		style.About = fmt.Sprintf("%s stood near %s, %s", label, p.near(s.place), p.during(s.at, s.until, s.open))
		if s.why != "" {
			style.About += ", " + s.why
		}
		p.line(style, Point{p.x(s.place), p.y(s.at)}, Point{p.x(s.place), max(p.y(s.until), p.y(s.at)+2)})
	}
	about := fmt.Sprintf("%s, %sward %s", label, c.direction, c.class)
	p.line(Shape{Stroke: classColor(c.class), Width: 1.6, Train: c.train, About: about}, p.plotted(c)...)
}

func (p *paper) drawMeets() {
	for _, m := range p.meets {
		style := meetMark(m.how == field.MeetNonStop || m.how == field.MeetAtWork)
		style.About = fmt.Sprintf("%s met %s at %s, %s", unit.TrainLabel(m.east), unit.TrainLabel(m.west), p.near(m.place), p.clock(m.at).Format("15:04"))
		style.About += map[string]string{
			field.MeetNonStop: ", non-stop", field.MeetAtWork: ", while one was at work", field.MeetStopped: ", with a stop",
		}[m.how]
		p.mark(style, m.point)
	}
}

// mark puts a dot at a moment and a place.
func (p *paper) mark(dot Shape, where point) {
	if at := (Point{p.x(where.place), p.y(where.at)}); p.Plot.holds(at) {
		dot.Points, dot.Timed, dot.At = []Point{at}, true, where.at
		p.add(dot)
		p.claims = append(p.claims, Box{at.X - dot.Size, at.Y - dot.Size, at.X + dot.Size, at.Y + dot.Size})
	}
}
