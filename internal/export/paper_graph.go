package export

import (
	"strconv"
	"strings"

	"codeberg.org/go-pdf/fpdf"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/review/graph"
)

// longestGraphPage is the most of a shift that one page of its graph shows.
const longestGraphPage = 8 * unit.Hour

// graph prints some hours of a train graph, with par's over it if that is not nil, on as many pages as it needs.
// Beside par, it has only the part of the line that was worked.
func (p *paper) graph(g, par *graph.Graph, hours graph.Window, title string) {
	// The drawing is lettered for a screen, so it is laid out wide and then reduced.
	scale := p.width / 1050
	pages := max(1, (hours.To-hours.From+longestGraphPage-1)/longestGraphPage)
	span := (hours.To - hours.From + pages - 1) / pages
	for page := range pages {
		p.newPage()
		p.write(title+" · "+p.about, bold, 11)
		p.y += padding
		drawing := g.Draw(graph.Options{
			Window: graph.Window{From: hours.From + page*span, To: hours.From + (page+1)*span}, Width: p.width / scale, Height: (p.bottom - p.y) / scale,
			Worked: par != nil, Par: par,
		})
		for _, shape := range drawing.Shapes {
			p.paint(shape, scale)
		}
		p.pdf.SetDashPattern(nil, 0)
	}
}

func (p *paper) paint(s graph.Shape, scale float64) {
	points := make([]fpdf.PointType, len(s.Points))
	for i, at := range s.Points {
		points[i] = fpdf.PointType{X: margin + at.X*scale, Y: p.y + at.Y*scale}
	}
	style := ""
	if s.Fill != "" && s.Kind != graph.Line {
		style = "F"
		p.pdf.SetFillColor(rgb(s.Fill))
	}
	if s.Stroke != "" {
		style += "D"
		p.pdf.SetDrawColor(rgb(s.Stroke))
		p.pdf.SetLineWidth(s.Width * scale)
		if p.pdf.SetDashPattern(nil, 0); s.Dash > 0 {
			p.pdf.SetDashPattern([]float64{s.Dash * scale}, 0)
		}
	}
	switch s.Kind {
	case graph.Line:
		p.pdf.MoveTo(points[0].X, points[0].Y)
		for _, at := range points[1:] {
			p.pdf.LineTo(at.X, at.Y)
		}
		p.pdf.DrawPath("D")
	case graph.Area:
		p.pdf.Polygon(points, style)
	case graph.Dot:
		p.pdf.Circle(points[0].X, points[0].Y, s.Size*scale, style)
	case graph.Text:
		if p.font(regular, s.Size*scale); s.Bold {
			p.font(bold, s.Size*scale)
		}
		p.pdf.SetTextColor(rgb(s.Fill))
		p.fit(s.Text, points[0].X, points[0].Y, p.width)
	}
}

// rgb reads a color such as "#1d4f91".
func rgb(color string) (red, green, blue int) {
	n, _ := strconv.ParseInt(strings.TrimPrefix(color, "#"), 16, 32) // Black will do for anything else.
	return int(n >> 16), int(n >> 8 & 0xff), int(n & 0xff)
}
