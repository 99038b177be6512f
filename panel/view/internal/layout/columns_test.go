package layout

import (
	"cmp"
	"math"
	"slices"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/panel/view/internal/label"
)

// fitting is a part of a column, as the boxes that cover it.
type fitting struct {
	name  string
	boxes []label.Box
}

// plateBoxes covers a lever's plate in slices, along the curves of its outline.
func plateBoxes(shaft int) (boxes []label.Box) {
	curves := [][3][2]float64{{{0, -70}, {22, -70}, {27, -60}}, {{27, -60}, {36, -58}, {39, -52}}, {{39, -52}, {40, -24}, {18, 6}}, {{18, 6}, {11, 16}, {0, 16}}}
	for _, c := range curves {
		for t := 0.0; t <= 1; t += 0.02 {
			on := func(axis int) int {
				return int(math.Round((1-t)*(1-t)*c[0][axis] + 2*t*(1-t)*c[1][axis] + t*t*c[2][axis]))
			}
			boxes = append(boxes, label.Around(0, shaft+on(1), 2*on(0)+2, 2))
		}
	}
	return boxes
}

// lampBoxes covers a round lamp more closely than one box would.
func lampBoxes(l Lamp) []label.Box {
	across := 2 * l.Radius
	return []label.Box{label.Around(l.X, l.Y, across, across/2), label.Around(l.X, l.Y, across/2, across), label.Around(l.X, l.Y, across*3/4, across*3/4)}
}

func fittings(c Column) []fitting {
	all := []fitting{
		{"the desk's plate", []label.Box{label.Around(0, DeskPlateY, DeskPlateWidth, DeskPlateHeight)}},
		{"the code button", []label.Box{label.Around(0, CodeButtonY, 36, 36)}},
		{"Block", []label.Box{label.Around(PillX, BlockY, PillWidth, PillHeight)}},
		{"Why?", []label.Box{label.Around(PillX, WhyY, PillWidth, PillHeight)}},
	}
	for _, l := range c.Levers {
		all = append(all, fitting{"the plate of " + l.Number, plateBoxes(l.Y)})
	}
	for _, l := range c.Lamps {
		all = append(all, fitting{l.Name, lampBoxes(l)})
	}
	for _, t := range c.Toggles {
		all = append(all,
			fitting{"the word " + t.Word, []label.Box{label.Around(t.X, t.Y+ToggleWordY-3, cmp.Or(t.Squeeze(), t.naturalWidth()), 8)}},
			fitting{"the toggle " + t.Word, []label.Box{label.Around(t.X, t.Y, 16, 14), label.Around(t.X, t.Y, 7, 34)}})
	}
	return all
}

func checkColumn(t *testing.T, c Column) {
	t.Helper()
	room := label.Box{Left: -ColumnPitch / 2, Top: -DeskPlateHeight / 2, Right: ColumnPitch / 2, Bottom: ColumnHeight}
	all := fittings(c)
	for i, f := range all {
		if slices.ContainsFunc(f.boxes, func(b label.Box) bool { return !room.Holds(b) }) {
			t.Errorf("%s: %s reaches out of the column", c.Name, f.name)
		}
		for _, other := range all[:i] {
			if slices.ContainsFunc(f.boxes, func(b label.Box) bool { return !label.Claims(other.boxes).Free(b) }) {
				t.Errorf("%s: %s overlaps %s", c.Name, f.name, other.name)
			}
		}
	}
}

func TestNothingOnAColumnOverlaps(t *testing.T) {
	eachMachine(t, func(t *testing.T, _ *territory.Territory, m *Machine) {
		t.Helper()
		for _, c := range m.Columns {
			checkColumn(t, c)
		}
	})
}

func TestAColumnHasRoomForEveryToggleAtOnce(t *testing.T) {
	line := longLine(t)
	line = withLeft(line, line.Practice.Left)
	line.Practice.PowerOffLamp = true
	for i := range line.ControlPoints {
		line.ControlPoints[i].Toggles = []string{"call-on", "fleet", "lock", "west", "east"}
	}
	for _, scheme := range []panel.Scheme{panel.NormallyDark, panel.Conventional} {
		columns := New(line, scheme).Columns
		checkColumn(t, columns[slices.IndexFunc(columns, func(c Column) bool { return len(c.Levers) == 2 })])
	}
}
