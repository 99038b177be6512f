package chart

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/panel/view/internal/label"
)

const (
	graphPixelsPerHour = 105
	trainNameSize      = 11
)

// TrainGraph is time against distance.
type TrainGraph struct {
	Paper
	Stations []Station
	Lines    []Line
	Meets    []Meet

	territory *territory.Territory
}

// Station is a station's line down the graph. Its siding reaches from Left to Right.
type Station struct{ X, Left, Right int }

// Line is one train. Run and Ahead are the points of SVG polylines.
type Line struct {
	Train      string
	Class      unit.Class
	About      string
	Run, Ahead string
	// Name has no text if there is no room for it.
	Name label.Text
}

// NewTrainGraph lays out as much of the recent past and the near future as the height has room for.
func NewTrainGraph(t *territory.Territory, start time.Time, g panel.Graph, width, height int) *TrainGraph {
	c := &TrainGraph{Paper: newPaper(width, height), territory: t}
	c.placeStations()

	span := c.span(graphPixelsPerHour)
	past := span - min(span*2/5, 2*unit.Hour)
	c.from = max(g.Now-past, -span/5)
	c.to = c.from + span
	c.NowY = int(c.y(g.Now) + 0.5)
	c.rule(start, 10*time.Minute, 30*time.Minute)

	shown := slices.DeleteFunc(slices.Clone(g.Traces), func(trace panel.Trace) bool {
		whole := course(trace)
		return len(whole) == 0 || whole[len(whole)-1].At < c.from || whole[0].At > c.to
	})
	claims := c.placeMeets(start, shown)
	claims = append(claims, label.Box{Right: c.Width, Top: c.NowY, Bottom: c.NowY + 1})
	for _, trace := range shown {
		line := Line{
			Train: trace.Train, Class: trace.Class, Run: c.polyline(trace.Run), Ahead: c.polyline(trace.Ahead),
			About: fmt.Sprintf("%s, %sward %s", panel.TrainLabel(trace.Train), trace.Direction, trace.Class),
			Name:  c.name(trace, g.Now, claims),
		}
		claims = append(claims, line.Name.Box())
		c.Lines = append(c.Lines, line)
	}
	return c
}

func (c *TrainGraph) x(place unit.Feet) float64 {
	along := min(max(float64(place)/float64(c.territory.Length), 0), 1)
	if c.territory.Practice.Left == unit.East {
		along = 1 - along
	}
	return float64(c.Plot.Left) + along*float64(c.Plot.Right-c.Plot.Left)
}

func (c *TrainGraph) placeStations() {
	t := c.territory
	names := make([]label.Text, 0, len(t.Stations))
	for i := range t.Stations {
		s := &t.Stations[i]
		x := int(c.x(s.At) + 0.5)
		station := Station{x, x, x}
		for _, end := range s.Ends {
			if end != territory.None {
				at := int(c.x(t.ControlPoints[end].At) + 0.5)
				station.Left, station.Right = min(station.Left, at), max(station.Right, at)
			}
		}
		c.Stations = append(c.Stations, station)
		names = append(names, label.Text{Text: s.Name, X: x, Size: headingSize})
	}
	slices.SortStableFunc(names, func(a, b label.Text) int { return a.X - b.X })
	c.head(names)
}

func (c *TrainGraph) polyline(points []panel.Point) string {
	var b strings.Builder
	for i, p := range points {
		if i+1 < len(points) && points[i+1].At < c.from {
			continue
		}
		fmt.Fprintf(&b, "%.1f,%.1f ", c.x(p.Place), c.y(p.At))
		if p.At > c.to {
			break
		}
	}
	return b.String()
}

// name puts a train's name beside its line, as near the present as there is room.
func (c *TrainGraph) name(trace panel.Trace, now unit.Seconds, claims label.Claims) label.Text {
	whole := course(trace)
	first, last := max(whole[0].At, c.from), min(whole[len(whole)-1].At, c.to)
	name := label.Text{Text: panel.TrainLabel(trace.Train), Size: trainNameSize}
	reach := label.Width(name.Text, name.Size)/2 + 3
	if trace.Direction == c.territory.Practice.Left {
		reach = -reach
	}
	nearest := min(max(now-5*unit.Minute, first), last)
	for away := unit.Seconds(0); away <= last-first; away += 2 * unit.Minute {
		for _, at := range []unit.Seconds{nearest - away, nearest + away} {
			if at < first || at > last {
				continue
			}
			x, y := int(c.x(placeAt(whole, at))), int(c.y(at))
			// A line runs down the paper, so these are the two corners that it does not pass through.
			for _, spot := range [][2]int{{x - reach, y - 9}, {x - reach, y + 9}, {x + reach, y - 9}} {
				name.X, name.Y = spot[0], spot[1]
				if box := name.Box(); c.Plot.Holds(box) && claims.Free(box) && !c.crosses(whole, box) {
					return name
				}
			}
		}
	}
	return label.Text{}
}

// crosses reports whether a train's own line runs through the box.
func (c *TrainGraph) crosses(whole []panel.Point, box label.Box) bool {
	perPixel := float64(c.to-c.from) / float64(c.Plot.Bottom-c.Plot.Top)
	top := max(c.from+unit.Seconds(float64(box.Top-c.Plot.Top)*perPixel), whole[0].At)
	bottom := min(c.from+unit.Seconds(float64(box.Bottom-c.Plot.Top)*perPixel), whole[len(whole)-1].At)
	if top > bottom {
		return false
	}
	a, b := c.x(placeAt(whole, top)), c.x(placeAt(whole, bottom))
	return min(a, b) < float64(box.Right) && max(a, b) > float64(box.Left)
}

// course joins where a train has been to where it is expected.
func course(trace panel.Trace) []panel.Point { return slices.Concat(trace.Run, trace.Ahead) }

// placeAt returns where a line stands at a moment. Outside its times, that is its nearer end.
func placeAt(points []panel.Point, at unit.Seconds) unit.Feet {
	i, _ := slices.BinarySearchFunc(points, at, func(p panel.Point, at unit.Seconds) int { return int(p.At - at) })
	if i == 0 {
		return points[0].Place
	}
	if i == len(points) {
		return points[i-1].Place
	}
	a, b := points[i-1], points[i]
	return a.Place + unit.Feet(int64(b.Place-a.Place)*int64(at-a.At)/int64(b.At-a.At))
}
