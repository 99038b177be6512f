package graph

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
)

// DrawPens lays out the recorder's paper, with a line through the marks of each train, as the dispatcher would have
// joined them up in pencil.
func (g *Graph) DrawPens(o Options) *Drawing {
	p := g.newPaper("Pen record: time runs down, with a pen for each OS", o, g.until)
	p.key(append([]keyEntry{{"pen", Shape{Kind: Line, Stroke: ink, Width: 1}}}, classKey()...))

	pens := pennedPoints(g.t)
	rest := map[territory.ControlPointID]float64{}
	var stations, numbers []Shape
	first := 0
	for slot, id := range pens {
		cp := &g.t.ControlPoints[id]
		rest[id] = p.across((float64(slot) + 0.5) / float64(len(pens)))
		numbers = append(numbers, lettering(strconv.Itoa(cp.SignalLever), rest[id], 0, pencil))
		if slot+1 == len(pens) || g.t.ControlPoints[pens[slot+1]].Station != cp.Station {
			stations = append(stations, stationName(&g.t.Stations[cp.Station], (rest[pens[first]]+rest[id])/2))
			first = slot + 1
		}
	}
	p.head(stations, 3)
	p.head(numbers, 2)
	p.rule()

	swing := min(max((p.across(1)-p.across(0))/float64(max(len(pens), 1))*0.3, 2), 10)
	for _, id := range pens {
		p.drawPen(&g.t.ControlPoints[id], rest[id], swing)
	}
	p.joinTrains(rest)
	return p.Drawing
}

// pennedPoints lists the control points that have a pen, from left to right.
func pennedPoints(t *territory.Territory) []territory.ControlPointID {
	var points []territory.ControlPointID
	for id := range territory.ControlPointID(len(t.ControlPoints)) {
		if t.ControlPoints[id].SignalLever != 0 && !t.ControlPoints[id].Local() {
			points = append(points, id)
		}
	}
	slices.SortStableFunc(points, func(a, b territory.ControlPointID) int { return int(t.ControlPoints[a].At - t.ControlPoints[b].At) })
	if t.Practice.Left == unit.East {
		slices.Reverse(points)
	}
	return points
}

func (p *paper) drawPen(cp *territory.ControlPoint, rest, swing float64) {
	tips := map[string]float64{"left": rest - swing, "center": rest, "right": rest + swing}
	points, tip := []Point{{rest, p.y(0)}}, rest
	for _, e := range p.strokes[cp.Name] {
		points = append(points, Point{tip, p.y(e.At)}, Point{tips[e.Value], p.y(e.At)})
		tip = tips[e.Value]
	}
	about := fmt.Sprintf("Pen %d, %s", cp.SignalLever, cp.Label)
	p.line(Shape{Stroke: ink, Width: 0.9, About: about}, append(points, Point{tip, p.y(p.until)})...)
}

func (p *paper) joinTrains(rest map[territory.ControlPointID]float64) {
	var trains []string
	passages := map[string][]panel.OS{}
	for _, os := range p.os {
		if _, penned := rest[os.ControlPoint]; !penned {
			continue
		}
		if passages[os.Train] == nil {
			trains = append(trains, os.Train)
		}
		passages[os.Train] = append(passages[os.Train], os)
	}
	for _, train := range trains {
		own, label := passages[train], unit.TrainLabel(train)
		slices.SortStableFunc(own, func(a, b panel.OS) int { return int(a.Entered - b.Entered) })
		color, points := classColor(own[0].Class), make([]Point, len(own))
		for i, os := range own {
			points[i] = Point{rest[os.ControlPoint], p.y(os.Entered)}
		}
		p.line(Shape{Stroke: color, Width: 1.3, Train: train, About: fmt.Sprintf("%s, %sward %s", label, own[0].Direction, own[0].Class)}, points...)
		for i, os := range own {
			if p.Plot.holds(points[i]) {
				p.add(Shape{
					Kind: Dot, Points: points[i : i+1], Size: 2.2, Fill: color, Train: train, Timed: true, At: os.Entered,
					About: fmt.Sprintf("%s by %s, on the %s, %s", label, p.t.ControlPoints[os.ControlPoint].Label, os.Track, p.during(os.Entered, os.Left, false)),
				})
			}
		}
		p.name(train, color, points)
	}
}
