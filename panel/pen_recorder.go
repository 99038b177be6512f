package panel

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// chartKept is how much of the pen record and the train graph the machine keeps at hand.
const chartKept = 12 * unit.Hour

// movePen sets a pen. A clear signal draws it left over a normal switch and right over a reversed one, and a train on
// the OS swings it to the other side.
func (p *Panel) movePen(id territory.ControlPointID) {
	cp, to := &p.t.ControlPoints[id], PenCenter
	if cp.SignalLever == 0 || cp.Local() {
		return
	}
	if cp.Crossing {
		to = p.crossingPen(p.t.CrossingAt(id))
	} else if p.occupied(cp.OS) {
		to = -p.penSide(p.linedRoute(cp.OS))
	} else if route := p.clearRoute(cp.Routes); route != territory.None {
		to = p.penSide(route)
	}
	if to == p.Columns[id].Pen {
		return
	}
	p.Columns[id].Pen = to
	p.changed(PenMoved, cp.Name, [...]string{"left", "center", "right"}[to-PenLeft])
	if len(p.Strokes) > 0 && p.Strokes[0].At < p.Now-chartKept-unit.Hour {
		p.Strokes = slices.DeleteFunc(p.Strokes, func(s Stroke) bool { return s.At < p.Now-chartKept })
	}
	p.Strokes = append(p.Strokes, Stroke{At: p.Now, ControlPoint: id, To: to})
}

// linedRoute returns a route through an OS that the switches lie for, or None.
func (p *Panel) linedRoute(os territory.CircuitID) territory.RouteID {
	for _, id := range p.t.Circuits[os].Routes {
		if p.lined(&p.t.Routes[id]) {
			return id
		}
	}
	return territory.None
}

func (p *Panel) penSide(id territory.RouteID) Deflection {
	reversed := func(s territory.Setting) bool { return s.Position == territory.Reverse }
	if id == territory.None || slices.ContainsFunc(p.t.Routes[id].Switches, reversed) {
		return PenRight
	}
	return PenLeft
}

// Pens returns the movements of the pens over the last 12 hours, in time order.
func (p *Panel) Pens() []Stroke { return slices.Clone(p.Strokes) }
