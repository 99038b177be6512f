package layout

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/panel/view/internal/label"
)

// longLine has thirty stations with long names, of every shape that a territory file can describe.
func longLine(t *testing.T) *territory.Territory {
	t.Helper()
	var file strings.Builder
	file.WriteString("format: 1\nid: long\nname: Long\nrailroad: santa-fe\nlimits: {passenger: 70, freight: 50}\nstations:\n")
	file.WriteString("  - {name: Western Yard, milepost: 0, elevation: 100}\n")
	for i := 1; i < 29; i++ {
		shape := []string{
			", sidings: {feet: 6000}",
			"",
			", sidings: [{feet: 11000}, {feet: 6000}], branches: {name: Quarry, end: east}",
			fmt.Sprintf(", sidings: {feet: 16000}, crossovers: {milepost: %d}", i*6),
			", sidings: {feet: 9000}, branches: {name: Mill, end: west}",
			", wye: {name: Fort Lee}",
			", holding-signals: {}",
			", sidings: [{feet: 18000}, {feet: 6000}, {feet: 3400}]",
			", branches: {name: Mine, end: east}",
			", yard: {feet: 6700}",
			", sidings: [{feet: 9000}, {feet: 8000}, {feet: 7000}]",
		}[i%11]
		shape = strings.Replace(shape, "{name: ", fmt.Sprintf("{name: %c ", 'A'+i%26), 1)
		fmt.Fprintf(&file, "  - {name: Warm Meadows %c%c, milepost: %d%s}\n", 'A'+i/26, 'a'+i%26, i*6, shape)
	}
	file.WriteString("  - {name: Eastern Yard, milepost: 174, elevation: 100}\n")
	line, err := territory.Parse("long.yaml", []byte(file.String()))
	if err != nil {
		t.Fatal(err)
	}
	return line
}

func withLeft(line *territory.Territory, left unit.Direction) *territory.Territory {
	turned, practice := *line, *line.Practice
	practice.Left = left
	turned.Practice = &practice
	return &turned
}

// eachMachine runs a check on every territory, in both lamp schemes and both ways round.
func eachMachine(t *testing.T, check func(*testing.T, *territory.Territory, *Machine)) {
	t.Helper()
	lines := []*territory.Territory{longLine(t)}
	for _, id := range territory.IDs() {
		line, err := territory.Builtin(id)
		if err != nil {
			t.Fatal(err)
		}
		lines = append(lines, line)
	}
	for _, line := range lines {
		for _, scheme := range []panel.Scheme{panel.NormallyDark, panel.Conventional} {
			for _, left := range unit.Directions() {
				t.Run(fmt.Sprintf("%s/%s/%s-left", line.ID, scheme, left), func(t *testing.T) {
					turned := withLeft(line, left)
					check(t, turned, New(turned, scheme))
				})
			}
		}
	}
}

// keepApart returns a function that checks each box that it is given against the room, and against those before it.
func keepApart(t *testing.T, where string, room label.Box) func(string, label.Box) {
	t.Helper()
	var names []string
	var boxes []label.Box
	return func(name string, box label.Box) {
		if !room.Holds(box) {
			t.Errorf("%s is outside %s", name, where)
		}
		for i := range boxes {
			if box.Overlaps(boxes[i]) {
				t.Errorf("%s overlaps %s", name, names[i])
			}
		}
		names, boxes = append(names, name), append(boxes, box)
	}
}

func TestNothingOnTheDiagramOverlaps(t *testing.T) {
	eachMachine(t, func(t *testing.T, _ *territory.Territory, m *Machine) {
		t.Helper()
		add := keepApart(t, "the board", label.Box{Top: BoardTop, Right: m.Width, Bottom: m.BoardBottom})
		for _, s := range m.Stations {
			add(s.Name, s.Title.Box())
		}
		for _, legend := range m.Legends {
			add(legend.Text, legend.Box())
		}
		for _, s := range m.Signals {
			add(s.Name.Text, s.Name.Box())
			add(s.Lamp.Key, s.Lamp.Box())
		}
		for _, l := range m.Lamps {
			add(l.Key, l.Box())
			if l.Arrow != 0 {
				add("the arrow of "+l.Key, l.arrowBox())
			}
		}
		for _, c := range m.Columns {
			add("the desk's plate over "+c.Name, label.Box{
				Left: c.X - DeskPlateWidth/2, Top: m.BoardBottom + DeskPlateY - DeskPlateHeight/2, Right: c.X + DeskPlateWidth/2, Bottom: m.BoardBottom,
			})
		}
		for _, b := range m.Berths {
			for _, side := range []int{-1, 1} {
				add("a tag on "+b.Track, label.Around(b.middle()+side*(b.Inset+TagWidth/2), b.Y, TagWidth, TagHeight))
			}
		}
	})
}

func TestEachColumnStandsUnderItsSwitch(t *testing.T) {
	eachMachine(t, func(t *testing.T, line *territory.Territory, m *Machine) {
		t.Helper()
		if len(m.Columns) != len(line.ControlPoints) {
			t.Fatalf("%d columns for %d control points", len(m.Columns), len(line.ControlPoints))
		}
		for i := 1; i < len(m.Columns); i++ {
			if gap := m.Columns[i].X - m.Columns[i-1].X; gap < ColumnPitch {
				t.Errorf("%s is only %d from %s", m.Columns[i].Name, gap, m.Columns[i-1].Name)
			}
		}
		xs := newScale(line).xs
		for _, s := range line.Switches {
			name := line.ControlPoints[s.ControlPoint].Name
			column := m.Columns[slices.IndexFunc(m.Columns, func(c Column) bool { return c.Name == name })]
			a, b := xs[s.Points[0].At], xs[s.Points[len(s.Points)-1].At]
			if column.X < min(a, b) || column.X > max(a, b) {
				t.Errorf("switch %s is at %d to %d, but its column is at %d", s.Name, a, b, column.X)
			}
			numbered := func(l label.Text) bool { return l.Text == s.Name && max(l.X-column.X, column.X-l.X) <= 20 }
			if !slices.ContainsFunc(m.Legends, numbered) {
				t.Errorf("switch %s has no number over its column", s.Name)
			}
		}
	})
}

// worksLamps returns the lamps that the panel lights for special works.
func worksLamps(line *territory.Territory, scheme panel.Scheme) []string {
	return slices.DeleteFunc(panel.New(line, scheme).Lamps(), func(key string) bool {
		return !slices.ContainsFunc(line.Works, func(w territory.Works) bool { return strings.HasPrefix(key, w.Name+"/") })
	})
}

func TestEverythingIndicatedHasOneLamp(t *testing.T) {
	eachMachine(t, func(t *testing.T, line *territory.Territory, m *Machine) {
		t.Helper()
		var want, got []string
		for _, s := range line.Sections {
			if !s.Lampless {
				want = append(want, panel.Key(s.Name, panel.LampTrack))
			}
		}
		for _, s := range line.Stretches {
			if s.Kind == territory.Block {
				want = append(want, panel.Key(s.Name, panel.LampTrafficWest), panel.Key(s.Name, panel.LampTrafficEast))
			}
		}
		for _, s := range line.Signals {
			if s.Controlled() {
				want = append(want, panel.Key(s.Name, panel.LampClear))
			}
		}
		want = append(want, worksLamps(line, m.scheme)...)
		for i := range line.Spurs {
			want = append(want, panel.SpurKey(&line.Spurs[i]))
		}
		for _, l := range m.Lamps {
			got = append(got, l.Key)
		}
		for _, s := range m.Signals {
			got = append(got, s.Lamp.Key)
		}
		slices.Sort(want)
		slices.Sort(got)
		if !slices.Equal(got, want) {
			t.Errorf("the diagram has lamps\n%v\nwant\n%v", got, want)
		}
		if len(m.Sections) != len(line.Sections) || len(m.Routes) != len(line.Routes) {
			t.Errorf("the overview has %d sections and %d routes, want %d and %d",
				len(m.Sections), len(m.Routes), len(line.Sections), len(line.Routes))
		}
	})
}

func TestThePracticeSaysWhichWayIsLeft(t *testing.T) {
	eachMachine(t, func(t *testing.T, line *territory.Territory, m *Machine) {
		t.Helper()
		leftmost := line.Stations[0].Name
		if line.Practice.Left == unit.East {
			leftmost = line.Stations[len(line.Stations)-1].Name
		}
		if m.Stations[0].Name != leftmost {
			t.Errorf("%s is leftmost, want %s", m.Stations[0].Name, leftmost)
		}
		if !slices.IsSortedFunc(m.Stations, func(a, b Station) int { return a.Title.X - b.Title.X }) {
			t.Error("the stations are out of order")
		}
		for _, s := range line.Signals {
			i := slices.IndexFunc(m.Signals, func(symbol Signal) bool { return symbol.Name.Text == s.Name })
			if s.Controlled() && (m.Signals[i].Facing < 0) != (s.Direction == line.Practice.Left) {
				t.Errorf("%sward signal %s faces %d", s.Direction, s.Name, m.Signals[i].Facing)
			}
		}
	})
}

func TestEachSchemeHasItsOwnLeverLamps(t *testing.T) {
	line := longLine(t)
	for scheme, want := range map[panel.Scheme]string{
		panel.NormallyDark: "normal transit reverse time code",
		panel.Conventional: "normal reverse west stop east code",
	} {
		columns := New(line, scheme).Columns
		column := columns[slices.IndexFunc(columns, func(c Column) bool { return len(c.Levers) == 2 })]
		var parts []string
		for _, l := range column.Lamps {
			parts = append(parts, strings.TrimPrefix(l.Key, column.Name+"/"))
		}
		if got := strings.Join(parts, " "); got != want {
			t.Errorf("a %s column has %q, want %q", scheme, got, want)
		}
	}
}
