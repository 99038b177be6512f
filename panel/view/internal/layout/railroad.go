package layout

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/panel/view/internal/label"
)

// Measures of the true railroad that the drawing shares with the layout.
const (
	// CardsBottom ends the band along the top in which the page's script sets each train's card.
	CardsBottom = 37
	// NotesHeight is the band along the bottom, for its notes of faults, locks and men at work.
	NotesHeight = 24
)

const (
	// bladeRun is how much of each leg of a turnout is drawn as the points that move.
	bladeRun = 17
	// waysideDepth is the room beside the outermost track for a signal and its number.
	waysideDepth = 30
)

// Railroad is the place of everything on the drawing of the true railroad. It is as wide as the machine, and has
// every switch and controlled signal at the same x, so that one can stand over the other.
// Its lists have the territory's indexes.
type Railroad struct {
	Width, Height int
	// WireY is the code line, on which the relay houses stand.
	WireY int

	Circuits []Circuit
	Switches []Switch
	Signals  []Wayside
	Houses   []House
	Badges   []Badge
	Spurs    []Badge
	// Traffic has the arrowheads of each stretch, as path data, by direction.
	Traffic [][2]string
	// Energy has a place for the words on what each stretch's rails carry. It has no size where they are not coded.
	Energy []label.Text
	// Joints is path data for the insulated joints between the circuits of a stretch.
	Joints string
}

// Circuit is the rail of one track circuit.
type Circuit struct {
	Name, Label string
	Rails       []Rail
	// Path is all of its rails, and X and Y a point on the first.
	Path string
	X, Y int
}

// Rail is one segment. A place on it lies in proportion between the x of its ends.
type Rail struct {
	Segment territory.SegmentID
	Ends    [2]unit.Feet
	// Points run west to east, as a polyline's do.
	Points string
	// Main is true of the main track, which has every place on the line.
	Main bool
}

// Switch is the points that one lever throws.
type Switch struct {
	Name, ControlPoint string
	// Place is its control point in words.
	Place string
	// Blades is path data for each position.
	Blades [2]string
	X, Y   int
	// Number has no text where there is no room for it.
	Number label.Text
}

// surveyor lays out the true railroad on the machine's track diagram.
type surveyor struct {
	*Railroad
	machine *drafter
	t       *territory.Territory
	// lines has each segment as it is drawn, west to east.
	lines []line
	// spacing is, for each stretch, the least room that any of its signals has.
	spacing []int
	claims  label.Claims
}

// NewRailroad lays out the drawing of a territory's true railroad.
func NewRailroad(t *territory.Territory) *Railroad {
	m := New(t, panel.NormallyDark)
	d := &drafter{Machine: m, t: t, scale: newScale(t), topLane: 1}
	for i := range t.Segments {
		d.topLane = max(d.topLane, t.Segments[i].Lanes[0], t.Segments[i].Lanes[1])
	}
	wireY := m.BottomLaneY + waysideDepth + houseHeight/2
	s := &surveyor{
		Railroad: &Railroad{Width: m.Width, Height: wireY + houseHeight/2 + NotesHeight, WireY: wireY},
		machine:  d, t: t, lines: make([]line, len(t.Segments)),
	}
	for i := range t.Segments {
		s.lines[i] = d.segmentLine(&t.Segments[i])
	}
	for i := range t.Stretches {
		s.surveyStretch(&t.Stretches[i], d.Berths[i].Y)
	}
	s.layCircuits()
	s.standSignals()
	s.laySwitches()
	s.numberSignals()
	s.buildHouses()
	s.pinSpurs()
	s.pinBadges()
	s.placeEnergy()
	return s.Railroad
}

func (s *surveyor) placeEnergy() {
	s.Energy = make([]label.Text, len(s.t.Stretches))
	for i, b := range s.machine.Berths {
		if s.t.CodedTrack == territory.Uncoded || s.t.Stretches[i].Kind != territory.Block {
			continue
		}
		words := label.Text{Text: "steady, feeding west", Size: 10} // They are the longest.
		at := freeSpot(s.claims, point{b.middle(), b.Y}, label.Width(words.Text, words.Size), words.Size+4, -worksOffset, worksOffset, -worksOffset-BadgeSize-2)
		words.X, words.Y = at.x, at.y
		s.Energy[i], s.claims = words, append(s.claims, words.Box())
	}
}

// surveyStretch shares a berth among its segments. Each signal is first given room to stand in, and what is left
// goes by distance.
func (s *surveyor) surveyStretch(stretch *territory.Stretch, y int) {
	ends, eastward := levelEnds(s.t, stretch), s.machine.facing(unit.East)
	edges := s.machine.scale.berthEnds(s.t, stretch, eastward)
	places := slices.Clone(ends[:])
	for _, id := range stretch.Automatics {
		places = append(places, s.t.Signals[id].At)
	}
	slices.Sort(places)
	places = slices.Compact(places)

	width, gaps := (edges[unit.East]-edges[unit.West])*eastward, len(places)-1
	spacing := min(waysidePitch, width/gaps)
	s.spacing = append(s.spacing, spacing)
	x := func(at unit.Feet) int {
		gap, _ := slices.BinarySearch(places[1:gaps], at)
		room := gap*spacing + share(spacing, at-places[gap], places[gap+1]-places[gap])
		return edges[unit.West] + eastward*(room+share(width-gaps*spacing, at-places[0], places[gaps]-places[0]))
	}

	var arrows [2]strings.Builder
	for n, c := range stretch.Circuits {
		circuit := &s.t.Circuits[c]
		for _, id := range circuit.Segments {
			if segment := &s.t.Segments[id]; s.lines[id] == nil {
				s.lines[id] = line{{x(segment.Ends[unit.West]), y}, {x(segment.Ends[unit.East]), y}}
			}
		}
		west, east := x(circuit.Ends[unit.West]), x(circuit.Ends[unit.East])
		if n > 0 {
			s.Joints += fmt.Sprintf("M%d %dv8", west, y-4)
		}
		for _, d := range unit.Directions() {
			way := s.machine.facing(d)
			fmt.Fprintf(&arrows[d], "M%d %dl%d 4l%d 4z", (west+east)/2-3*way, y-4, 7*way, -7*way)
		}
	}
	s.Traffic = append(s.Traffic, [2]string{arrows[unit.West].String(), arrows[unit.East].String()})
}

func share(room int, part, whole unit.Feet) int { return int(int64(room) * int64(part) / int64(whole)) }

func (s *surveyor) layCircuits() {
	for id := range territory.CircuitID(len(s.t.Circuits)) {
		c := &s.t.Circuits[id]
		first := s.lines[c.Segments[0]]
		drawn := Circuit{Name: s.t.CircuitName(id), Label: s.labelCircuit(id), X: (first[0].x + first[len(first)-1].x) / 2, Y: first[0].y}
		for _, id := range c.Segments {
			l, segment := s.lines[id], &s.t.Segments[id]
			points := make([]string, len(l))
			for n, p := range l {
				points[n] = fmt.Sprintf("%d,%d", p.x, p.y)
				if n > 0 {
					s.machine.claimRail(l[n-1], p)
				}
			}
			drawn.Path += l.String()
			drawn.Rails = append(drawn.Rails, Rail{id, segment.Ends, strings.Join(points, " "), segment.Lanes == [2]int8{}})
		}
		s.Circuits = append(s.Circuits, drawn)
	}
	s.claims = s.machine.claims
}

func (s *surveyor) labelCircuit(id territory.CircuitID) string {
	c := &s.t.Circuits[id]
	if s.t.Sections[c.Section].Lampless {
		return "The block's circuit, over the switch at " + s.t.ControlPoints[c.ControlPoint].Label
	}
	if c.Stretch == territory.None {
		return "OS at " + s.t.ControlPoints[c.ControlPoint].Label
	}
	stretch := &s.t.Stretches[c.Stretch]
	return fmt.Sprintf("Circuit %d of %d, %s", slices.Index(stretch.Circuits, id)+1, len(stretch.Circuits), stretch.Label)
}

func (s *surveyor) laySwitches() {
	s.Switches = make([]Switch, len(s.t.Switches))
	for i := range s.t.Segments {
		for _, d := range unit.Directions() {
			link := s.t.Segments[i].Next[d]
			if link.Switch == territory.None || slices.Contains(link.To[:], territory.None) {
				continue
			}
			drawn := &s.Switches[link.Switch]
			turnout := bladeOf(s.lines[link.To[territory.Reverse]], d)
			points := turnout[0]
			drawn.Blades[territory.Normal] += line{points, {points.x + s.machine.facing(d)*bladeRun, points.y}}.String()
			drawn.Blades[territory.Reverse] += turnout.String()
			drawn.X, drawn.Y = points.x, points.y
		}
	}
	for i := range s.Switches {
		drawn, thrown := &s.Switches[i], &s.t.Switches[i]
		cp := &s.t.ControlPoints[thrown.ControlPoint]
		drawn.Name, drawn.ControlPoint, drawn.Place = thrown.Name, cp.Name, cp.Label
		var spots []point
		for _, dx := range []int{0, -8, 8} {
			spots = append(spots, point{drawn.X + dx, drawn.Y + 13}, point{drawn.X + dx, drawn.Y - 13})
		}
		drawn.Number = s.letter(thrown.Name, spots...)
	}
}

// bladeOf returns where a turnout's leg leaves the straight track, for a train that comes onto it going that way.
// A crossover's leg may first be drawn along that track.
func bladeOf(leg line, d unit.Direction) line {
	leg = slices.Clone(leg)
	if d == unit.West {
		slices.Reverse(leg)
	}
	for leg[0].y == leg[1].y {
		leg = leg[1:]
	}
	from, to := leg[0], leg[1]
	run := max(to.x-from.x, from.x-to.x, to.y-from.y, from.y-to.y, bladeRun)
	return line{from, {from.x + (to.x-from.x)*bladeRun/run, from.y + (to.y-from.y)*bladeRun/run}}
}

// letter sets a number at the first of the spots that is free. With no room, it returns no text.
func (s *surveyor) letter(text string, spots ...point) label.Text {
	for _, spot := range spots {
		number := label.Text{Text: text, X: spot.x, Y: spot.y, Size: numberSize}
		if s.claims.Free(number.Box()) {
			s.claims = append(s.claims, number.Box())
			return number
		}
	}
	return label.Text{}
}
