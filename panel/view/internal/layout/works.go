package layout

import (
	"fmt"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/panel/view/internal/label"
)

const (
	// crossingReach is how far a crossing railroad is drawn each side of the main, and crossingRoom how far it keeps
	// from our signal.
	crossingReach = 54
	crossingRoom  = 36
	// worksOffset is how far from the track the lamps of other works stand: beyond the traffic lamps.
	worksOffset = 47
	// BadgeSize is the side of the symbol of special works on the true railroad.
	BadgeSize = 14
)

// Badge is the symbol of special works on the true railroad.
type Badge struct {
	Name, Label, Letter string
	X, Y                int
	// Path joins it to its place on the track.
	Path string
	// Routine is true of works that answer every train, and need no note when they do.
	Routine bool
}

func crossingRooms(t *territory.Territory) (rooms []room) {
	for i := range t.Works {
		if w := &t.Works[i]; w.Kind == territory.Crossing {
			ends := t.Circuits[w.Circuit].Ends
			rooms = append(rooms, room{[2]unit.Feet{ends[unit.West], w.At}, crossingRoom}, room{[2]unit.Feet{w.At, ends[unit.East]}, crossingRoom})
		}
	}
	return rooms
}

func (d *drafter) placeWorks() {
	for i := range d.t.Works {
		switch w := &d.t.Works[i]; {
		case w.Kind == territory.Crossing:
			d.placeCrossing(w)
		case w.Kind.Shared():
			d.placeLampRow(w, w.Name, worksLamp(w, panel.LampBusy, "in use", "red"))
		case w.Kind.Detects():
			lamps := []Lamp{worksLamp(w, panel.LampAlarm, "tripped", "red")}
			if d.scheme == panel.Conventional {
				lamps = append(lamps, worksLamp(w, panel.LampSound, "normal", "green"))
			}
			word, _, _ := strings.Cut(string(w.Kind), "-")
			d.placeLampRow(w, word, lamps...)
		}
	}
}

func worksLamp(w *territory.Works, part panel.Part, meaning, color string) Lamp {
	return Lamp{Key: panel.Key(w.Name, part), Name: fmt.Sprintf("Lamp for %s: %s", w.Label, meaning), Color: color, Radius: signalRadius}
}

// placeLampRow sets some lamps and their word over or under a block, as near to their place in it as there is room.
func (d *drafter) placeLampRow(w *territory.Works, word string, lamps ...Lamp) {
	const pitch = 2*signalRadius + 4
	word = strings.ToUpper(strings.ReplaceAll(word, "-", " "))
	block, b := &d.t.Stretches[w.Block], d.Berths[w.Block]
	x := b.middle() + d.facing(unit.East)*share(b.Right-b.Left, w.At-block.Ends[unit.West]-block.Length()/2, block.Length())
	width := len(lamps)*pitch + label.Width(word, legendSize)
	// It keeps over its own block, whose ends are what must be blocked.
	x = max(b.Left+width/2, min(x, b.Right-width/2))
	at := freeSpot(d.claims, point{x, b.Y}, width+6, pitch, -worksOffset, worksOffset, worksOffset+pitch)
	for n, l := range lamps {
		l.X, l.Y = at.x-width/2+n*pitch+signalRadius, at.y
		d.addLamp(l)
	}
	legend := label.Text{Text: word, X: at.x + len(lamps)*pitch/2, Y: at.y, Size: legendSize}
	d.Legends, d.claims = append(d.Legends, legend), append(d.claims, legend.Box())
}

// freeSpot returns the nearest free place for a box, in any of the rows that lie so far below a point.
func freeSpot(claims label.Claims, near point, width, height int, rows ...int) point {
	const farthest, step = 240, 4
	for off := 0; off < farthest; off += step {
		for _, dy := range rows {
			for _, x := range [...]int{near.x + off, near.x - off} {
				if claims.Free(label.Around(x, near.y+dy, width, height)) {
					return point{x, near.y + dy}
				}
			}
		}
	}
	return point{near.x, near.y + rows[0]}
}

// placeCrossing draws the other railroad up and down the board. A northward train comes from below.
func (d *drafter) placeCrossing(w *territory.Works) {
	x, y := d.scale.xs[w.At], d.y(0)
	from, to := point{x, y - crossingReach}, point{x, y + crossingReach}
	d.Rails += line{from, to}.String()
	d.claimRail(from, to)
	place := func(l Lamp, dx, dy int) {
		l.X, l.Y = x+dx, y+dy
		d.addLamp(l)
	}
	place(worksLamp(w, panel.LampBusy, "a foreign train is on it", "red"), 0, 0)
	for _, way := range unit.Directions() {
		side, compass := -int(way.Sign()), territory.Compass(way)
		place(worksLamp(w, panel.LampApproach(way), "a "+compass+"ward train is coming", "red"), 0, side*crossingReach)
		place(worksLamp(w, panel.LampHome(way), "signal clear "+compass+"ward", "green"), side*15, side*32)
		name := fmt.Sprint(d.t.ControlPoints[w.ControlPoint].SignalLever, d.t.Practice.Hand(way))
		d.letter(name, point{x + side*(26+label.Width(name, legendSize)/2), y + side*32})
	}
	name := strings.ToUpper(w.Name)
	aside := 13 + label.Width(name, legendSize)/2
	d.letter(name, point{x + aside, y - crossingReach}, point{x - aside, y - crossingReach})
}

// crossingColumn gives a crossing's levers their own meanings.
func (d *drafter) crossingColumn(c *Column) {
	derails, signal := &c.Levers[0], &c.Levers[1]
	derails.Plate = "derail"
	derails.Notches[0].Meaning, derails.Notches[1].Meaning = "derails on, for our trains", "derails off, for a foreign train"
	signal.Notches[0].Meaning = "clear a foreign train " + territory.Compass(d.Left) + "ward"
	signal.Notches[2].Meaning = "clear a foreign train " + territory.Compass(d.Left.Opposite()) + "ward"
	compass := strings.NewReplacer("westward", territory.Compass(unit.West)+"ward", "eastward", territory.Compass(unit.East)+"ward")
	for i := range c.Lamps {
		c.Lamps[i].Name = compass.Replace(c.Lamps[i].Name)
	}
}

func (s *surveyor) pinBadges() {
	letters := map[territory.WorksKind]string{
		territory.FireDetector: "F", territory.SlideFence: "S", territory.DraggingDetector: "D", territory.Drawbridge: "B",
		territory.ForeignPlant: "X", territory.Crossing: "X", territory.Flashers: "H", territory.Indicator: "M",
	}
	for i := range s.t.Works {
		w := &s.t.Works[i]
		l, ends := s.lines[w.Segment], s.t.Segments[w.Segment].Ends
		on := point{l[0].x + share(l[len(l)-1].x-l[0].x, w.At-ends[unit.West], ends[unit.East]-ends[unit.West]), l[0].y}
		foot := on
		if w.Kind == territory.Crossing {
			on.x = s.machine.scale.xs[w.At]
			foot = point{on.x, on.y + worksOffset}
		}
		at := freeSpot(s.claims, on, BadgeSize+2, BadgeSize+2, -worksOffset, worksOffset)
		s.claims = append(s.claims, label.Around(at.x, at.y, BadgeSize, BadgeSize))
		s.Badges = append(s.Badges, Badge{
			Name: w.Name, Label: strings.ToUpper(w.Label[:1]) + w.Label[1:], Letter: letters[w.Kind], X: at.x, Y: at.y,
			Path: line{foot, at}.String(), Routine: w.Kind == territory.Flashers || w.Kind == territory.Indicator,
		})
	}
}
