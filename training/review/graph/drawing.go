package graph

import (
	"encoding/xml"
	"fmt"
	"strconv"
	"strings"

	"github.com/highball/highball/field/unit"
)

// Drawing is a chart as plain geometry. Its origin is at the top left, and y grows downward.
type Drawing struct {
	Title         string
	Width, Height float64
	// Plot is the ruled part of the paper, and Window what it shows.
	Plot   Box
	Window Window
	// Shapes are in the order that they are painted.
	Shapes []Shape
}

// Point is a place on a drawing.
type Point struct{ X, Y float64 }

// Box is an upright rectangle.
type Box struct{ Left, Top, Right, Bottom float64 }

// Kind says how a Shape is painted.
type Kind int8

// The kinds of shape.
const (
	// Line is stroked through its points.
	Line Kind = iota
	// Area is the polygon of its points.
	Area
	// Dot is a circle around its one point, with Size for its radius.
	Dot
	// Text is set in a sans-serif type of Size, centered on its one point, which is on its baseline.
	Text
)

// Shape is one mark on a drawing.
type Shape struct {
	Kind   Kind
	Points []Point
	// Stroke and Fill are colors such as "#1d4f91", or empty for none. Text has only a Fill.
	Stroke, Fill string
	// Width is that of the stroke, and Dash the length of its dashes and gaps, or 0.
	Width, Dash float64
	Size        float64
	Text        string
	Bold        bool

	// About is a sentence for whoever points at the shape, or empty.
	About string
	// Train is the train that it belongs to, if any.
	Train string
	// Timed is true if it stands for the moment At.
	Timed bool
	At    unit.Seconds
}

// SVG writes the drawing so that it needs no style sheet, and stands as a file or inside a page. If link is not nil,
// each shape that stands for a moment leads to the address that it gives.
func (d *Drawing) SVG(link func(unit.Seconds) string) string {
	var b strings.Builder
	fmt.Fprintf(&b, `<svg xmlns="http://www.w3.org/2000/svg" width="%[1]g" height="%[2]g" viewBox="0 0 %[1]g %[2]g" role="group" aria-label="%[3]s"`,
		d.Width, d.Height, escaped(d.Title))
	fmt.Fprintf(&b, ` data-plot="%g %g %g %g" data-window="%d %d %g %g"`, d.Plot.Left, d.Plot.Top, d.Plot.Right, d.Plot.Bottom,
		d.Window.From, d.Window.To, d.Window.Left, d.Window.Right)
	b.WriteString(` font-family="Helvetica, Arial, sans-serif" text-anchor="middle" stroke-linejoin="round" fill="none">` + "\n")
	for i := range d.Shapes {
		if s := &d.Shapes[i]; s.Timed && link != nil {
			b.WriteString(`<a href="` + escaped(link(s.At)) + `">`)
			s.write(&b)
			b.WriteString("</a>")
		} else {
			s.write(&b)
		}
		b.WriteByte('\n')
	}
	b.WriteString("</svg>\n")
	return b.String()
}

func (s *Shape) write(b *strings.Builder) {
	element := [...]string{Line: "polyline", Area: "polygon", Dot: "circle", Text: "text"}[s.Kind]
	b.WriteString("<" + element)
	attribute := func(name, value string) {
		if value != "" {
			b.WriteString(" " + name + `="` + escaped(value) + `"`)
		}
	}
	switch at := s.Points[0]; s.Kind {
	case Line, Area:
		b.WriteString(` points="`)
		for _, p := range s.Points {
			b.WriteString(tenths(p.X) + "," + tenths(p.Y) + " ")
		}
		b.WriteByte('"')
	case Dot:
		fmt.Fprintf(b, ` cx="%.1f" cy="%.1f" r="%g"`, at.X, at.Y, s.Size)
	case Text:
		fmt.Fprintf(b, ` x="%.1f" y="%.1f" font-size="%g"`, at.X, at.Y, s.Size)
	}
	attribute("fill", s.Fill)
	if attribute("stroke", s.Stroke); s.Stroke != "" {
		attribute("stroke-width", tenths(s.Width))
	}
	if s.Dash > 0 {
		attribute("stroke-dasharray", tenths(s.Dash))
	}
	if s.Bold {
		attribute("font-weight", "bold")
	}
	attribute("data-train", s.Train)
	b.WriteString(">" + escaped(s.Text))
	if s.About != "" {
		b.WriteString("<title>" + escaped(s.About) + "</title>")
	}
	b.WriteString("</" + element + ">")
}

func tenths(n float64) string { return strconv.FormatFloat(n, 'f', 1, 64) }

func escaped(text string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(text)) // A Builder never fails.
	return b.String()
}

func (b Box) corners() []Point {
	return []Point{{b.Left, b.Top}, {b.Right, b.Top}, {b.Right, b.Bottom}, {b.Left, b.Bottom}}
}

func (b Box) holds(p Point) bool {
	return p.X >= b.Left && p.X <= b.Right && p.Y >= b.Top && p.Y <= b.Bottom
}

func (b Box) overlaps(o Box) bool {
	return b.Left < o.Right && o.Left < b.Right && b.Top < o.Bottom && o.Top < b.Bottom
}

// cut returns the part of the line from p to q that is inside the box.
func (b Box) cut(p, q Point) (from, to Point, inside bool) {
	dx, dy := q.X-p.X, q.Y-p.Y
	enter, leave := 0.0, 1.0
	for _, edge := range [...][2]float64{{-dx, p.X - b.Left}, {dx, b.Right - p.X}, {-dy, p.Y - b.Top}, {dy, b.Bottom - p.Y}} {
		switch outward, room := edge[0], edge[1]; {
		case outward < 0:
			enter = max(enter, room/outward)
		case outward > 0:
			leave = min(leave, room/outward)
		case room < 0:
			return p, q, false
		}
	}
	if from, to = p, q; enter > 0 {
		from = Point{p.X + enter*dx, p.Y + enter*dy}
	}
	if leave < 1 {
		to = Point{p.X + leave*dx, p.Y + leave*dy}
	}
	return from, to, enter <= leave
}
