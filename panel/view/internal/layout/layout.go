// Package layout works out where everything goes on the machine, from the track graph alone.
//
// A track diagram is not to scale. Each place on the line that must be drawn keeps its order, and is given just the
// room that the lamps, tags and columns around it need. All measures are in the SVG's own units, about a pixel each.
package layout

import (
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/panel/view/internal/label"
)

// Measures that the drawing shares with the layout.
const (
	BoardTop   = 7
	LampRadius = 9
	// TagWidth and TagHeight are the size of a train tag, which the page's script draws.
	TagWidth  = 64
	TagHeight = 18
)

const (
	titleY    = BoardTop + 19
	lanePitch = 44
	// signalOffset is how far from its track a signal stands. It leaves room for a tag on the track.
	signalOffset = 18
	endMargin    = 34
)

// Machine is the place of everything on one territory's machine.
type Machine struct {
	Width, Height int
	// Left is the direction that lies to the left.
	Left unit.Direction
	// BoardBottom parts the track diagram from the columns.
	BoardBottom           int
	TopLaneY, BottomLaneY int
	// Rails is SVG path data for all the track.
	Rails string
	// Spurs is path data for the stubs of spurs and wyes.
	Spurs string
	// Seams are the joints between the cabinet's panels.
	Seams []int
	// Nameplates are the x of the maker's plates, at whichever ends have bare enamel for one.
	Nameplates []int

	// Stations and Columns run from left to right.
	Stations []Station
	Columns  []Column
	// Legends are the rest of the lettering: mileposts, switch numbers and the names of leads.
	Legends []label.Text
	Signals []Signal
	// Lamps are the track and traffic lamps.
	Lamps  []Lamp
	Berths []Berth

	// Sections and Routes are what the overview lights.
	Sections, Routes []Streak

	scheme panel.Scheme
}

// Station is a station's name on the diagram.
type Station struct {
	Name  string
	Title label.Text
}

// Lamp is a jewel lamp.
type Lamp struct {
	// Key is its panel.Key, and Name what it is called aloud.
	Key, Name    string
	Color        string
	X, Y, Radius int
	// Arrow is -1 or 1 if an arrow beside it points left or right.
	Arrow int
}

// Box returns the room that the lamp takes.
func (l Lamp) Box() label.Box { return label.Around(l.X, l.Y, 2*l.Radius, 2*l.Radius) }

func (l Lamp) arrowBox() label.Box { return label.Around(l.X+17*l.Arrow, l.Y, 8, 10) }

// Signal is the symbol of a controlled signal.
type Signal struct {
	Lamp Lamp
	Name label.Text
	// Facing is -1 or 1 as it governs trains moving left or right.
	Facing int
}

// Berth is the part of the diagram where a stretch's train tags sit. Its lamps are in the middle, and a tag fits
// on either side of them.
type Berth struct {
	Track, Label   string
	Left, Right, Y int
	// Inset is how far from the middle a tag must keep.
	Inset int
}

func (b Berth) middle() int { return (b.Left + b.Right) / 2 }

// Streak is track that the overview lights while every lamp in When is lit.
type Streak struct {
	Path string
	When []string
}

// drafter holds what the steps of a layout share.
type drafter struct {
	*Machine
	t       *territory.Territory
	scale   scale
	topLane int8
	// claims is the room taken so far by track, lamps and lettering.
	claims label.Claims
}

// New lays out a territory's machine.
func New(t *territory.Territory, scheme panel.Scheme) *Machine {
	d := &drafter{Machine: &Machine{Left: t.Practice.Left, scheme: scheme}, t: t, scale: newScale(t), topLane: 1}
	d.Width = d.scale.width

	bottomLane := int8(-1)
	for i := range t.Segments {
		for _, lane := range t.Segments[i].Lanes {
			d.topLane, bottomLane = max(d.topLane, lane), min(bottomLane, lane)
		}
	}
	d.TopLaneY, d.BottomLaneY = d.y(d.topLane), d.y(bottomLane)
	d.BoardBottom = d.BottomLaneY + signalOffset + 12
	d.Height = d.BoardBottom + ColumnHeight

	d.placeBerths()
	d.layRails()
	d.placeTrackLamps()
	d.placeSignals()
	d.placeTitles()
	d.numberSwitches()
	d.placeSpurs()
	d.placeWorks()
	d.placeColumns()
	d.placeTrim()
	d.placeLettering()
	d.placeStreaks()
	return d.Machine
}

func (d *drafter) y(lane int8) int { return titleY + 41 + int(d.topLane-lane)*lanePitch }

// facing returns -1 or 1 as a direction lies to the left or the right.
func (d *drafter) facing(direction unit.Direction) int {
	if direction == d.Left {
		return -1
	}
	return 1
}
