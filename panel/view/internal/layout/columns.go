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

// Measures of a column, down from the bottom of the track diagram.
const (
	ColumnPitch  = 120
	ColumnHeight = 298
	CodeLampY    = 241
	CodeButtonY  = 269
	// PillX, BlockY and WhyY place the two small buttons beside the code button.
	PillX      = Reach
	PillWidth  = 36
	PillHeight = 22
	BlockY     = CodeButtonY - 23
	WhyY       = CodeButtonY + 9
	// Reach is the least width and height in which a control answers to a finger. Three fill a column from side to side.
	Reach = ColumnPitch / 3

	// DeskPlateWidth and DeskPlateHeight are the size of the plate that says who else works a column. It hangs on the
	// diagram's lower edge, with its middle DeskPlateY below that.
	DeskPlateWidth  = 60
	DeskPlateHeight = 12
	DeskPlateY      = 1

	switchLeverY = 98
	signalLeverY = 211
)

// Column is one control point's levers, toggles and code button. Its parts are placed about its own X.
type Column struct {
	Name, Label string
	// Number is the lever's number that a command calls it by.
	Number  string
	X       int
	Lamps   []Lamp
	Levers  []Lever
	Toggles []Toggle
}

// LeverNumbers lists the numbers of the column's levers, with spaces between.
func (c Column) LeverNumbers() string {
	numbers := make([]string, len(c.Levers))
	for i, l := range c.Levers {
		numbers[i] = l.Number
	}
	return strings.Join(numbers, " ")
}

// Lever is a switch lever or a signal lever.
type Lever struct {
	// Word is the command that moves it.
	Key, Word string
	// Plate is the word on its plate, if that is not Word.
	Plate  string
	Number string
	// Y is its shaft.
	Y int
	// Notches run from left to right.
	Notches []Notch
}

// Rest returns the index of the notch that the lever rests in.
func (l Lever) Rest() int {
	return slices.IndexFunc(l.Notches, func(n Notch) bool { return n.Letter == "N" })
}

// Notch is one position of a lever.
type Notch struct {
	Letter, Meaning string
	// Side is -1, 0 or 1 for left, center or right.
	Side int
}

// Toggle is a small two-way switch.
type Toggle struct {
	// Word names it in a command.
	Key, Word, Name string
	X, Y            int
	// Room is the widest that its word may be lettered, or 0 for any width.
	Room int
}

// ToggleWordY is the baseline of a toggle's word, from its nut.
const ToggleWordY = -20

// Squeeze returns the width that the toggle's word must be squeezed to, or 0 if it fits as it is.
func (t Toggle) Squeeze() int {
	if t.Room > 0 && t.naturalWidth() > t.Room {
		return t.Room
	}
	return 0
}

func (t Toggle) naturalWidth() int { return label.Width(strings.ToUpper(t.Word), 8) }

// togglePlaces are where the plates leave room for the toggles besides the maintainer's call.
var togglePlaces = [...]Toggle{
	{X: -44, Y: 124, Room: 32}, {X: 44, Y: 124, Room: 32}, {X: 48, Y: 216, Room: 24}, {X: -48, Y: 216, Room: 24}, {X: 50, Y: 79, Room: 20},
}

func (d *drafter) placeColumns() {
	for i := range d.t.ControlPoints {
		d.Columns = append(d.Columns, d.column(&d.t.ControlPoints[i]))
	}
	slices.SortStableFunc(d.Columns, func(a, b Column) int { return a.X - b.X })

	// The scale has parted all columns but those whose switches lie at the very same place.
	centers := make([]int, len(d.Columns))
	for i, c := range d.Columns {
		centers[i] = c.X
	}
	for i, x := range label.Spread(centers, slices.Repeat([]int{ColumnPitch}, len(centers)), 0, d.Width) {
		d.Columns[i].X = x
	}
}

// placeTrim finds the bare enamel between and beyond the columns.
func (d *drafter) placeTrim() {
	const nameplateRoom = 150
	if bare := d.Columns[0].X - ColumnPitch/2; bare >= nameplateRoom {
		d.Nameplates = append(d.Nameplates, bare/2+6)
	}
	if bare := d.Width - d.Columns[len(d.Columns)-1].X - ColumnPitch/2; bare >= nameplateRoom {
		d.Nameplates = append(d.Nameplates, d.Width-bare/2-6)
	}
	for i := range d.t.Stretches {
		seam := d.Berths[i].middle()
		behindColumn := func(c Column) bool { return max(c.X-seam, seam-c.X) < ColumnPitch/2+18 }
		if d.t.Stretches[i].Kind == territory.Block && !slices.ContainsFunc(d.Columns, behindColumn) {
			d.Seams = append(d.Seams, seam)
		}
	}
}

func (d *drafter) column(p *territory.ControlPoint) Column {
	c := Column{Name: p.Name, Label: p.Label, X: d.scale.xs[p.At]}
	if p.SwitchLever != 0 {
		d.addSwitchLever(&c, p.SwitchNumber(), !p.Crossing && d.t.Switches[p.Switch].HandThrown)
	}
	if p.SignalLever != 0 {
		d.addSignalLever(&c, p.SignalNumber())
	}
	if p.Crossing {
		d.crossingColumn(&c)
	}
	c.Lamps = append(c.Lamps, Lamp{
		Key: panel.Key(c.Name, panel.LampCode), Name: fmt.Sprintf("Code lamp %s", c.Number),
		Color: "white", Y: CodeLampY, Radius: LampRadius - 1,
	})
	c.Toggles = []Toggle{{Key: panel.Key(c.Name, panel.CallToggle), Word: "call", Name: "Maintainer's call", X: -Reach, Y: CodeButtonY}}
	for i, word := range p.Toggles {
		name := map[string]string{"call-on": "Call-on", "fleet": "Fleeting", "lock": "Electric lock", "west": "Letter W", "east": "Letter E"}[word]
		toggle := togglePlaces[i]
		toggle.Key, toggle.Word, toggle.Name = panel.Key(c.Name, panel.Part(word)), word, name
		c.Toggles = append(c.Toggles, toggle)
	}
	if p.SignalLever != 0 && d.t.Practice.PowerOffLamp {
		c.Lamps = append(c.Lamps, Lamp{
			Key: panel.Key(c.Name, panel.LampPower), Name: fmt.Sprintf("Power off at %s", c.Number), Color: "amber", X: -31, Y: CodeLampY - 7, Radius: LampRadius - 2,
		})
	}
	return c
}

func (d *drafter) addSwitchLever(c *Column, number string, handThrown bool) {
	normal, reverse := "normal, for the straight track", "reverse, for the turnout"
	if handThrown {
		normal, reverse = "normal, to choose the main track", "reverse, to choose the siding and light the S"
	}
	c.addLever(panel.SwitchLever, number, switchLeverY, Notch{"N", normal, -1}, Notch{"R", reverse, 1})
	c.addLeverLamp(panel.LampNormal, "normal", "green", -1)
	if d.scheme != panel.Conventional {
		c.addLeverLamp(panel.LampTransit, "out of correspondence", "white", 0)
	}
	c.addLeverLamp(panel.LampReverse, "reverse", "amber", 1)
}

func (d *drafter) addSignalLever(c *Column, number string) {
	c.addLever(panel.SignalLever, number, signalLeverY,
		Notch{"L", fmt.Sprintf("clear %sward", d.Left), -1},
		Notch{"N", "stop", 0},
		Notch{"R", fmt.Sprintf("clear %sward", d.Left.Opposite()), 1})
	if d.scheme != panel.Conventional {
		c.addLeverLamp(panel.LampTime, "time running", "white", 0)
		return
	}
	c.addLeverLamp(panel.LampWest, "clear westward", "green", d.facing(unit.West))
	c.addLeverLamp(panel.LampStop, "at Stop", "red", 0)
	c.addLeverLamp(panel.LampEast, "clear eastward", "green", d.facing(unit.East))
}

func (c *Column) addLever(part panel.Part, number string, y int, notches ...Notch) {
	c.Number = number
	c.Levers = append(c.Levers, Lever{Key: panel.Key(c.Name, part), Word: string(part), Number: number, Y: y, Notches: notches})
}

// addLeverLamp sets a lamp over the lever last added, following the curve of its plate.
func (c *Column) addLeverLamp(part panel.Part, meaning, color string, side int) {
	lever := c.Levers[len(c.Levers)-1]
	c.Lamps = append(c.Lamps, Lamp{
		Key: panel.Key(c.Name, part), Name: fmt.Sprintf("Lamp over %s %s: %s", lever.Word, lever.Number, meaning),
		Color: color, X: 31 * side, Y: lever.Y - 82 + 9*side*side, Radius: LampRadius,
	})
}
