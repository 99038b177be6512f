package graph

import (
	"cmp"
	"math"
	"slices"
	"time"
	"unicode/utf8"

	"github.com/highball/highball/field/unit"
)

const (
	leastWidth, leastHeight = 320, 200
	marginLeft, marginRight = 50, 24
	smallType               = 10
	headingType             = 14
	lineHeight              = 12
	// leastSpan and leastBreadth limit how far a Window can be zoomed.
	leastSpan    = 5 * unit.Minute
	leastBreadth = 0.02

	white     = "#ffffff"
	ink       = "#26241d"
	pencil    = "#655f4b"
	lightRule = "#e6e2d6"
	heavyRule = "#b9b3a0"
)

// Window is the part of a chart that is shown.
type Window struct {
	// From and To are the moments at the top and the bottom. If To is 0, the whole shift is shown.
	From, To unit.Seconds
	// Left and Right are fractions of the way across the whole chart. If Right is 0, all of it is shown.
	Left, Right float64
}

// within returns the window moved and trimmed to lie inside a shift.
func (w Window) within(until unit.Seconds) Window {
	until = max(until, 2*leastSpan)
	span := min(max(cmp.Or(w.To, until)-w.From, leastSpan), until)
	breadth := min(max(cmp.Or(w.Right, 1)-w.Left, leastBreadth), 1)
	from, left := min(max(w.From, 0), until-span), min(max(w.Left, 0), 1-breadth)
	return Window{from, from + span, left, left + breadth}
}

// Options says what to draw, and how large. The lettering is 10 or 11 units high, whatever the size.
type Options struct {
	Window

	Width, Height float64
	// Worked narrows the train graph to the stations that the trains used, in place of the Window's Left and Right.
	Worked bool
	// Par is another run over the same territory, to be laid over the train graph in dashes. It may be nil.
	Par *Graph
	// Heading is written across the top of a drawing that must stand alone, and adds to its height. It may be empty.
	Heading string
}

// paper is a drawing in the making.
type paper struct {
	*Drawing
	*Graph

	// claims are the places that lettering must keep clear of.
	claims []Box
}

func (g *Graph) newPaper(title string, o Options, until unit.Seconds) *paper {
	d := &Drawing{Title: title, Width: max(o.Width, leastWidth), Height: max(o.Height, leastHeight), Window: o.within(until)}
	if o.Heading != "" {
		d.Height += 2 * headingType
	}
	d.Plot = Box{marginLeft, 4, d.Width - marginRight, d.Height - 4}
	p := &paper{Drawing: d, Graph: g}
	p.add(Shape{Kind: Area, Points: Box{0, 0, d.Width, d.Height}.corners(), Fill: white})
	if o.Heading != "" {
		const size = headingType
		d.Title = o.Heading
		heading := Shape{Kind: Text, Text: o.Heading, Points: []Point{{d.Width / 2, d.Plot.Top + size}}, Size: size, Fill: ink, Bold: true}
		box := room(heading)
		heading.Size = math.Floor(size * min(1, 0.9*d.Width/(box.Right-box.Left)))
		p.add(heading)
		d.Plot.Top += 2 * size
	}
	return p
}

func (p *paper) add(s Shape) { p.Shapes = append(p.Shapes, s) }

// across places a fraction of the way over the whole chart.
func (p *paper) across(fraction float64) float64 {
	return p.Plot.Left + (fraction-p.Window.Left)/(p.Window.Right-p.Window.Left)*(p.Plot.Right-p.Plot.Left)
}

func (p *paper) y(at unit.Seconds) float64 {
	return p.Plot.Top + float64(at-p.Window.From)/float64(p.Window.To-p.Window.From)*(p.Plot.Bottom-p.Plot.Top)
}

// line adds whatever of a line is on the plot, leaving out points too close together to be told apart.
func (p *paper) line(style Shape, points ...Point) {
	const grain = 0.4
	var run []Point
	flush := func() {
		if len(run) > 1 {
			style.Kind, style.Points = Line, run
			p.add(style)
		}
		run = nil
	}
	for i := 1; i < len(points); i++ {
		from, to, inside := p.Plot.cut(points[i-1], points[i])
		if !inside || from != points[i-1] {
			flush()
		}
		if !inside {
			continue
		}
		if run == nil {
			run = append(run, from)
		}
		if last := run[len(run)-1]; math.Abs(to.X-last.X)+math.Abs(to.Y-last.Y) >= grain {
			run = append(run, to)
		}
	}
	flush()
}

// area adds whatever of a box is on the plot.
func (p *paper) area(style Shape, b Box) {
	if b.overlaps(p.Plot) {
		style.Kind = Area
		style.Points = Box{max(b.Left, p.Plot.Left), max(b.Top, p.Plot.Top), min(b.Right, p.Plot.Right), min(b.Bottom, p.Plot.Bottom)}.corners()
		p.add(style)
	}
}

func lettering(text string, x, y float64, color string) Shape {
	return Shape{Kind: Text, Text: text, Points: []Point{{x, y}}, Size: smallType, Fill: color}
}

// room estimates the space that a piece of text takes.
func room(s Shape) Box {
	half, at := float64(utf8.RuneCountInString(s.Text))*s.Size*0.29+2, s.Points[0]
	return Box{at.X - half, at.Y - s.Size + 1, at.X + half, at.Y + 2}
}

// letter adds text unless it would cover something.
func (p *paper) letter(s Shape) bool {
	box := room(s)
	if slices.ContainsFunc(p.claims, box.overlaps) {
		return false
	}
	p.claims = append(p.claims, box)
	p.add(s)
	return true
}

// head adds a band of names over the plot, in up to so many rows. A name that has no room is left out.
func (p *paper) head(names []Shape, rows int) {
	used := 1
	for _, name := range names {
		x := name.Points[0].X
		if x < p.Plot.Left-1 || x > p.Plot.Right+1 {
			continue
		}
		x -= max(room(name).Right-p.Width, 0) + min(room(name).Left, 0)
		for row := range rows {
			if name.Points = []Point{{x, p.Plot.Top + float64(row)*lineHeight + smallType}}; p.letter(name) {
				used = max(used, row+1)
				break
			}
		}
	}
	p.Plot.Top += float64(used)*lineHeight + 3
}

// keyEntry explains one kind of mark.
type keyEntry struct {
	text  string
	style Shape
}

// key adds the key under the plot, in as many rows as it needs.
func (p *paper) key(entries []keyEntry) {
	const swatch, gap, pitch = 16, 12, lineHeight + 3
	first, x, y := len(p.Shapes), p.Plot.Left, 0.0
	for _, e := range entries {
		box := room(lettering(e.text, 0, 0, ink))
		width := box.Right - box.Left
		if x+swatch+width > p.Width {
			x, y = p.Plot.Left, y+pitch
		}
		e.style.Points = map[Kind][]Point{
			Line: {{x, y}, {x + swatch, y}}, Area: Box{x + 4, y - 4, x + swatch, y + 4}.corners(), Dot: {{x + swatch - 5, y}},
		}[e.style.Kind]
		p.add(e.style)
		p.add(lettering(e.text, x+swatch+2+width/2, y+3.5, ink))
		x += swatch + width + gap
	}
	p.Plot.Bottom -= y + pitch + 4
	for _, s := range p.Shapes[first:] {
		for i := range s.Points {
			s.Points[i].Y += p.Plot.Bottom + lineHeight
		}
	}
}

// rule rules the plot by the clock, as finely as there is room for, and writes the times beside it.
func (p *paper) rule() {
	const leastPitch = 7
	var light, heavy time.Duration
	for _, minutes := range [...][2]int{{2, 10}, {10, 30}, {10, 60}, {30, 120}, {60, 360}, {360, 1440}, {1440, 7 * 1440}} {
		light, heavy = time.Duration(minutes[0])*time.Minute, time.Duration(minutes[1])*time.Minute
		if p.y(unit.Seconds(light.Seconds()))-p.y(0) >= leastPitch {
			break
		}
	}
	if p.Window.To-p.Window.From < 20*unit.Minute {
		heavy = light
	}
	for clock := p.clock(p.Window.From).Truncate(light); !clock.After(p.clock(p.Window.To)); clock = clock.Add(light) {
		at := unit.Seconds(clock.Sub(p.start) / time.Second)
		if at < p.Window.From {
			continue
		}
		y, style := p.y(at), Shape{Stroke: lightRule, Width: 0.6}
		if clock.Truncate(heavy).Equal(clock) {
			style.Stroke = heavyRule
			label := lettering(clock.Format("15:04"), marginLeft/2, y+3.5, pencil)
			if label.Timed, label.At = true, at; label.Text == "00:00" {
				label.Text, label.Bold = clock.Format("Jan 2"), true
			}
			p.add(label)
		}
		p.line(style, Point{p.Plot.Left, y}, Point{p.Plot.Right, y})
	}
}

// name writes a train's name beside its line, at the first place on the plot where there is room.
func (p *paper) name(train, color string, points []Point) {
	name := lettering(unit.TrainLabel(train), 0, 0, color)
	name.Bold, name.Train = true, train
	reach := room(name).Right + 3
	fits := func(x, y float64) bool {
		name.Points = []Point{{x, y}}
		box := room(name)
		return p.Plot.holds(Point{box.Left, box.Top}) && p.Plot.holds(Point{box.Right, box.Bottom}) && p.letter(name)
	}
	for i := 1; i < len(points); i++ {
		from, _, inside := p.Plot.cut(points[i-1], points[i])
		if !inside {
			continue
		}
		// A line runs down the paper, so the corner above and ahead of it is clear.
		if fits(from.X+math.Copysign(reach, points[len(points)-1].X-points[0].X), from.Y-4) {
			return
		}
	}
	// A train that only stood has few corners, and they may all be at an edge.
	for i := 1; i < len(points); i++ {
		from, to, inside := p.Plot.cut(points[i-1], points[i])
		for y := from.Y + lineHeight; inside && from.X == to.X && y < to.Y; y += lineHeight {
			if fits(from.X+reach, y) || fits(from.X-reach, y) {
				return
			}
		}
	}
}
