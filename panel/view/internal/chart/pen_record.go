package chart

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/panel/view/internal/label"
)

const (
	// penPixelsPerHour is the recorder's own 3 inches an hour, at CSS's 96 pixels to the inch.
	penPixelsPerHour = 3 * 96
	penNumberSize    = 9
	penRoom          = 10
	sprocketPitch    = 4 * unit.Minute
)

// PenRecord is the paper chart, with the pens at the bottom and what they have drawn above them.
type PenRecord struct {
	Paper
	Pens []Pen
	// Sprockets are the y of the feed holes, which travel with the paper.
	Sprockets []int
}

// Pen is the trace of one control point.
type Pen struct {
	Name, About string
	// X is where it rests, and Tip where it stands now.
	X, Tip int
	// Path is SVG path data.
	Path string
}

// NewPenRecord lays out as much of the latest paper as the height has room for.
func NewPenRecord(t *territory.Territory, start time.Time, now unit.Seconds, strokes []panel.Stroke, width, height int) *PenRecord {
	c := &PenRecord{Paper: newPaper(width, height)}
	points := pennedPoints(t)
	pitch := float64(c.Plot.Right-c.Plot.Left) / float64(max(1, len(points)))
	x := func(slot int) int { return c.Plot.Left + int((float64(slot)+0.5)*pitch) }
	c.headPens(t, points, x)

	c.to = now + penRoom*unit.Hour/penPixelsPerHour
	c.from = c.to - c.span(penPixelsPerHour)
	c.NowY = int(c.y(now) + 0.5)
	c.rule(start, 2*time.Minute, 10*time.Minute)
	for at := c.from / sprocketPitch * sprocketPitch; at < c.to; at += sprocketPitch {
		if at > c.from {
			c.Sprockets = append(c.Sprockets, int(c.y(at)))
		}
	}

	swing := min(max(int(pitch*0.32), 2), 9)
	for slot, id := range points {
		point := &t.ControlPoints[id]
		pen := Pen{Name: point.Name, About: fmt.Sprintf("Pen %d, %s", point.SignalLever, point.Label), X: x(slot)}
		pen.Path, pen.Tip = c.trace(id, strokes, pen.X, swing, now)
		c.Pens = append(c.Pens, pen)
	}
	return c
}

// pennedPoints lists the control points that have a pen, from left to right.
func pennedPoints(t *territory.Territory) []territory.ControlPointID {
	var points []territory.ControlPointID
	for i := range t.ControlPoints {
		if t.ControlPoints[i].SignalLever != 0 && !t.ControlPoints[i].Local() {
			points = append(points, territory.ControlPointID(i))
		}
	}
	slices.SortStableFunc(points, func(a, b territory.ControlPointID) int {
		return int(t.ControlPoints[a].At - t.ControlPoints[b].At)
	})
	if t.Practice.Left == unit.East {
		slices.Reverse(points)
	}
	return points
}

func (c *PenRecord) headPens(t *territory.Territory, points []territory.ControlPointID, x func(slot int) int) {
	var stations []label.Text
	numbers := make([]label.Text, 0, len(points))
	first := 0
	for slot, id := range points {
		point := &t.ControlPoints[id]
		numbers = append(numbers, label.Text{Text: strconv.Itoa(point.SignalLever), X: x(slot), Size: penNumberSize})
		if slot+1 == len(points) || t.ControlPoints[points[slot+1]].Station != point.Station {
			stations = append(stations, label.Text{Text: t.Stations[point.Station].Name, X: (x(first) + x(slot)) / 2, Size: headingSize})
			first = slot + 1
		}
	}
	c.head(stations)
	c.head(numbers)
}

func (c *PenRecord) trace(id territory.ControlPointID, strokes []panel.Stroke, rest, swing int, now unit.Seconds) (path string, tip int) {
	var moves strings.Builder
	// The paper is blank from before the shift.
	begin := max(c.from, 0)
	top := rest
	tip = rest
	for _, s := range strokes {
		if s.ControlPoint != id || s.At > now {
			continue
		}
		tip = rest + int(s.To)*swing
		if s.At < begin {
			top = tip
			continue
		}
		fmt.Fprintf(&moves, "V%.1fH%d", c.y(s.At), tip)
	}
	return fmt.Sprintf("M%d %.1f%sV%.1f", top, c.y(begin), moves.String(), c.y(now)), tip
}
