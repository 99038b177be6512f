package layout

import (
	"fmt"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/panel/view/internal/label"
)

const railWidth = 5

type point struct{ x, y int }

// line is track drawn through its points.
type line []point

func (l line) String() string {
	var b strings.Builder
	for i, p := range l {
		verb := 'L'
		if i == 0 {
			verb = 'M'
		}
		fmt.Fprintf(&b, "%c%d %d", verb, p.x, p.y)
	}
	return b.String()
}

func (b Berth) line() line { return line{{b.Left, b.Y}, {b.Right, b.Y}} }

// placeBerths gives each stretch the berth of the same index.
func (d *drafter) placeBerths() {
	for i := range d.t.Stretches {
		s := &d.t.Stretches[i]
		ends := d.scale.berthEnds(d.t, s, d.facing(unit.East))
		b := Berth{
			Track: s.Name, Label: s.Label, Inset: berthInset(s),
			Left: min(ends[0], ends[1]), Right: max(ends[0], ends[1]), Y: d.y(s.Lane),
		}
		d.Berths = append(d.Berths, b)
		d.claims = append(d.claims, label.Around(b.middle(), b.Y, tagRoom(s)-2*tagMargin, TagHeight))
	}
}

func (d *drafter) layRails() {
	var rails strings.Builder
	lay := func(l line) {
		rails.WriteString(l.String())
		for i := 1; i < len(l); i++ {
			d.claimRail(l[i-1], l[i])
		}
	}
	for _, b := range d.Berths {
		lay(b.line())
	}
	for i := range d.t.Segments {
		lay(d.segmentLine(&d.t.Segments[i]))
	}
	d.Rails = rails.String()
}

// claimRail claims a slanting rail in steps, so that lettering can tuck in beside it.
func (d *drafter) claimRail(a, b point) {
	steps := 1 + max(a.y-b.y, b.y-a.y)/railWidth
	for i := range steps {
		x := a.x + (b.x-a.x)*(2*i+1)/(2*steps)
		y := a.y + (b.y-a.y)*(2*i+1)/(2*steps)
		d.claims = append(d.claims, label.Around(x, y, max(a.x-b.x, b.x-a.x)/steps+railWidth, railWidth))
	}
}

// segmentLine returns nothing for a segment that is part of a berth.
func (d *drafter) segmentLine(s *territory.Segment) line {
	if rise(s) == 0 && !inOS(d.t, s) {
		return nil
	}
	west := point{d.scale.xs[s.Ends[unit.West]], d.y(s.Lanes[unit.West])}
	east := point{d.scale.xs[s.Ends[unit.East]], d.y(s.Lanes[unit.East])}
	// However long its leg is drawn, a turnout leaves its points at the same angle as every other.
	run := turnoutRun * rise(s) * d.facing(unit.East)
	pointsWest, pointsEast := s.Next[unit.West].Switch != territory.None, s.Next[unit.East].Switch != territory.None
	switch meets := crossoverEnd(d.t, s); {
	case meets == unit.East:
		return line{west, {east.x - run/2, west.y}, {east.x, (west.y + east.y) / 2}}
	case meets == unit.West:
		return line{{west.x, (west.y + east.y) / 2}, {west.x + run/2, east.y}, east}
	case run == 0 || pointsWest == pointsEast:
		return line{west, east}
	case pointsWest:
		return line{west, {west.x + run, east.y}, east}
	}
	return line{west, {east.x - run, west.y}, east}
}

func (d *drafter) placeStreaks() {
	for i := range d.t.Sections {
		s := &d.t.Sections[i]
		if s.Stretch == territory.None {
			lamp := s
			if s.Lampless {
				lamp = &d.t.Sections[d.t.Stretches[d.t.ControlPoints[d.t.Circuits[s.Circuits[0]].ControlPoint].Block].Sections[0]]
			}
			d.Sections = append(d.Sections, Streak{d.osPath(s), []string{panel.Key(lamp.Name, panel.LampTrack)}})
		}
	}
	for i := range d.t.Stretches {
		b, sections := d.Berths[i], d.leftToRight(d.t.Stretches[i].Sections)
		edge := func(n int) point { return point{b.Left + (b.Right-b.Left)*n/len(sections), b.Y} }
		for n, id := range sections {
			key := panel.Key(d.t.Sections[id].Name, panel.LampTrack)
			d.Sections = append(d.Sections, Streak{line{edge(n), edge(n + 1)}.String(), []string{key}})
		}
	}
	for i := range d.t.Routes {
		d.Routes = append(d.Routes, d.routeStreak(&d.t.Routes[i]))
	}
}

// osPath leaves out the turnouts, since the lamp does not say which way a train is going through them.
func (d *drafter) osPath(s *territory.Section) string {
	var path strings.Builder
	for _, c := range s.Circuits {
		for _, id := range d.t.Circuits[c].Segments {
			if segment := &d.t.Segments[id]; segment.Lanes == [2]int8{s.Lane, s.Lane} {
				path.WriteString(d.segmentLine(segment).String())
			}
		}
	}
	return path.String()
}

// routeStreak is lit by the signal's lamp and its switches' lamps, which both schemes show while the signal is clear.
func (d *drafter) routeStreak(r *territory.Route) Streak {
	signal := &d.t.Signals[r.Signal]
	streak := Streak{When: []string{panel.Key(signal.Name, panel.LampClear)}}
	lies := map[territory.SwitchID]territory.Position{}
	for _, s := range r.Switches {
		lies[s.Switch] = s.Position
		lamp := [...]panel.Part{panel.LampNormal, panel.LampReverse}[s.Position]
		streak.When = append(streak.When, panel.Key(d.t.ControlPoints[d.t.Switches[s.Switch].ControlPoint].Name, lamp))
	}
	var path strings.Builder
	for segment := &d.t.Segments[signal.Segment]; ; {
		link := segment.Next[r.Direction]
		next := link.To[lies[link.Switch]]
		if next == territory.None || d.t.Circuits[d.t.Segments[next].Circuit].Stretch == r.To {
			break
		}
		segment = &d.t.Segments[next]
		path.WriteString(d.segmentLine(segment).String())
	}
	streak.Path = path.String() + d.Berths[r.To].line().String()
	return streak
}
