package layout

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/panel/view/internal/label"
)

const (
	signalRadius   = 7
	signalNameSize = 11
	// mastLength reaches from a signal's lamp to the foot of its mast.
	mastLength    = 20
	trafficOffset = 23
)

func (d *drafter) addLamp(l Lamp) {
	d.Lamps = append(d.Lamps, l)
	d.claims = append(d.claims, l.Box())
}

func (d *drafter) addTrackLamp(s *territory.Section, place string, x int) {
	d.addLamp(Lamp{
		Key: panel.Key(s.Name, panel.LampTrack), Name: "Track lamp, " + place,
		Color: "red", X: x, Y: d.y(s.Lane), Radius: LampRadius,
	})
}

func (d *drafter) placeTrackLamps() {
	for i := range d.t.Sections {
		if s := &d.t.Sections[i]; s.Stretch == territory.None && !s.Lampless {
			point := &d.t.ControlPoints[d.t.Circuits[s.Circuits[0]].ControlPoint]
			d.addTrackLamp(s, "OS at "+point.Label, d.osLampX(s, point))
		}
	}
	for i := range d.t.Stretches {
		s, b := &d.t.Stretches[i], d.Berths[i]
		for n, id := range d.leftToRight(s.Sections) {
			place := s.Label
			if len(s.Sections) > 1 {
				place = fmt.Sprintf("%s, part %d of %d", place, n+1, len(s.Sections))
			}
			d.addTrackLamp(&d.t.Sections[id], place, b.middle()+(2*n-len(s.Sections)+1)*lampPitch/2)
		}
		if s.Kind == territory.Block {
			d.placeTrafficLamps(s, b)
		}
	}
}

// osLampX puts an OS lamp over its column at the end of a station, and midway between a pair of crossovers.
func (d *drafter) osLampX(s *territory.Section, point *territory.ControlPoint) int {
	if point.Outward != unit.Neither {
		return d.scale.xs[point.At]
	}
	var crossovers []int
	for i := range d.t.Switches {
		if thrown := &d.t.Switches[i]; len(thrown.Points) > 1 && slices.Contains(thrown.Circuits, s.Circuits[0]) {
			crossovers = append(crossovers, d.scale.xs[d.t.ControlPoints[thrown.ControlPoint].At])
		}
	}
	if len(crossovers) > 1 {
		return (crossovers[0] + crossovers[1]) / 2
	}
	return (d.scale.xs[s.Ends[unit.West]] + d.scale.xs[s.Ends[unit.East]]) / 2
}

// placeTrafficLamps puts the westward lamp above the block and the eastward one below.
func (d *drafter) placeTrafficLamps(s *territory.Stretch, b Berth) {
	for _, direction := range unit.Directions() {
		color := "blue"
		if d.scheme == panel.Conventional {
			color = d.t.Practice.TrafficColors[direction]
		}
		l := Lamp{
			Key:   panel.Key(s.Name, [...]panel.Part{panel.LampTrafficWest, panel.LampTrafficEast}[direction]),
			Name:  fmt.Sprintf("Traffic %sward, %s", direction, s.Label),
			Color: color, Radius: LampRadius - 1, Arrow: d.facing(direction),
			X: b.middle(), Y: b.Y + int(direction.Sign())*trafficOffset,
		}
		d.addLamp(l)
		d.claims = append(d.claims, l.arrowBox())
	}
}

// placeSignals stands each signal on the engineman's right, lying along the track that it lets him out of.
func (d *drafter) placeSignals() {
	for i := range d.t.Signals {
		s := &d.t.Signals[i]
		if !s.Controlled() {
			continue
		}
		facing, b := d.facing(s.Direction), d.Berths[s.Stretch]
		x, y := b.Left+signalRadius, b.Y+facing*signalOffset
		if facing > 0 {
			x = b.Right - signalRadius
		}
		if s.SetBack != 0 {
			// It stands at the fouling point with the other two, and on the side that the turnout leaves free.
			x, y = d.mastX(s)-facing*signalRadius, b.Y+signalOffset
		}
		symbol := Signal{
			Facing: facing,
			Lamp: Lamp{
				Key: panel.Key(s.Name, panel.LampClear), Color: "green", X: x, Y: y, Radius: signalRadius,
				Name: fmt.Sprintf("Signal %s, %sward from %s", s.Name, s.Direction, b.Label),
			},
			Name: label.Text{
				Text: s.Name, Size: signalNameSize,
				X: x - facing*(mastLength+2+label.Width(s.Name, signalNameSize)/2), Y: y,
			},
		}
		d.Signals = append(d.Signals, symbol)
		d.claims = append(d.claims, symbol.Lamp.Box(), symbol.Name.Box(), label.Around(x-facing*mastLength/2, y, mastLength, 10))
	}
}

func (d *drafter) leftToRight(sections []territory.SectionID) []territory.SectionID {
	sections = slices.Clone(sections)
	if d.Left == unit.East {
		slices.Reverse(sections)
	}
	return sections
}

// mastX places a signal that stands at the fouling point, just clear of the leaving signal that is back to back with it.
func (d *drafter) mastX(s *territory.Signal) int {
	return d.scale.xs[s.Mast()] - 2*d.facing(s.Direction)
}
