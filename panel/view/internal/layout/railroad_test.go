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

func checkNoOverlaps(t *testing.T, r *Railroad) {
	t.Helper()
	add := keepApart(t, "the room between the cards and the relay houses", label.Box{Top: CardsBottom, Right: r.Width, Bottom: r.WireY - houseHeight/2})
	for _, w := range r.Signals {
		add(w.Label, w.Box())
		if w.Number.Text != "" {
			add("the number of "+w.Label, w.Number.Box())
		}
	}
	for _, s := range r.Switches {
		add("the number of switch "+s.Name, s.Number.Box())
	}
	for _, words := range r.Energy {
		if words.Size > 0 {
			add("the energy of a block", words.Box())
		}
	}
}

func TestEverySignalOfTheRailroadIsNumberedAndNothingOverlaps(t *testing.T) {
	eachMachine(t, func(t *testing.T, line *territory.Territory, _ *Machine) {
		t.Helper()
		r := NewRailroad(line)
		checkNoOverlaps(t, r)
		for i, s := range line.Signals {
			if got := r.Signals[i].Number.Text; got != s.Name {
				t.Errorf("signal %s is numbered %q", s.Name, got)
			}
		}
	})
}

func TestOnlyTheFriscoHasSidingDwarfsAndTheLetterA(t *testing.T) {
	eachMachine(t, func(t *testing.T, line *territory.Territory, _ *Machine) {
		t.Helper()
		frisco, dwarfs := line.Practice.ID == "frisco", 0
		for i, w := range NewRailroad(line).Signals {
			s := &line.Signals[i]
			if marked := w.PlateA != 0; marked != (frisco && s.Controlled()) || w.Dwarf != (frisco && line.Stretches[s.Stretch].Kind == territory.Siding) {
				t.Errorf("%s: marked A %t, dwarf %t", w.Label, marked, w.Dwarf)
			}
			lowest := w.HeadDrop(len(line.Practice.Aspects[s.Shows[territory.AbsoluteStop]].Lights) - 1)
			if w.PlateA != 0 && (w.PlateA-lowest < PlateSize || w.PlateA+PlateSize/2 > w.Length) {
				t.Errorf("%s has its letter at %d of %d, and a searchlight at %d", w.Label, w.PlateA, w.Length, lowest)
			}
			if w.Dwarf {
				dwarfs++
			}
		}
		if frisco && dwarfs == 0 {
			t.Error("there is no dwarf")
		}
	})
}

func TestCrowdedSignalsShrinkToFit(t *testing.T) {
	line, err := territory.Parse("crowded.yaml", []byte(`format: 1
id: crowded
name: Crowded
railroad: santa-fe
limits: {passenger: 70, freight: 50}
stations:
  - {name: Alder, milepost: 0, elevation: 100, intermediates: 20}
  - {name: Birch, milepost: 40, sidings: {feet: 6000}}
  - {name: Cedar, milepost: 50, elevation: 100}
`))
	if err != nil {
		t.Fatal(err)
	}
	r := NewRailroad(line)
	checkNoOverlaps(t, r)
	if !slices.ContainsFunc(r.Signals, func(w Wayside) bool { return w.Percent < 100 }) {
		t.Error("no signal was made smaller, so the line is not crowded")
	}
}

func TestTheRailroadStandsOverTheMachine(t *testing.T) {
	eachMachine(t, func(t *testing.T, line *territory.Territory, _ *Machine) {
		t.Helper()
		r, m := NewRailroad(line), New(line, panel.NormallyDark)
		if r.Width != m.Width {
			t.Fatalf("the railroad is %d wide, and the machine %d", r.Width, m.Width)
		}
		for _, symbol := range m.Signals {
			w := r.Signals[slices.IndexFunc(r.Signals, func(w Wayside) bool { return w.Name == symbol.Name.Text })]
			if want := symbol.Lamp.X + symbol.Facing*signalRadius; w.X != want || w.Facing != symbol.Facing {
				t.Errorf("%s is at %d facing %d, want %d facing %d", w.Name, w.X, w.Facing, want, symbol.Facing)
			}
		}
		for _, c := range m.Columns {
			if !slices.ContainsFunc(r.Houses, func(h House) bool { return h.Name == c.Name && h.X == c.X }) {
				t.Errorf("no relay house stands over the column of %s", c.Name)
			}
		}
	})
}

func TestATrainCanRunFromEachRailToTheNext(t *testing.T) {
	eachMachine(t, func(t *testing.T, line *territory.Territory, _ *Machine) {
		t.Helper()
		r := NewRailroad(line)
		ends := map[territory.SegmentID][2]string{}
		for _, c := range r.Circuits {
			for _, rail := range c.Rails {
				points := strings.Fields(rail.Points)
				ends[rail.Segment] = [2]string{points[0], points[len(points)-1]}
			}
		}
		if len(ends) != len(line.Segments) {
			t.Fatalf("%d rails for %d segments", len(ends), len(line.Segments))
		}
		for id, s := range line.Segments {
			for _, next := range s.Next[unit.East].To {
				if from := ends[territory.SegmentID(id)][unit.East]; next != territory.None && ends[next][unit.West] != from {
					t.Errorf("segment %d ends at %s, and the next begins at %s", id, from, ends[next][unit.West])
				}
			}
		}
	})
}

func TestEachSwitchHasABladeForEachWay(t *testing.T) {
	eachMachine(t, func(t *testing.T, line *territory.Territory, _ *Machine) {
		t.Helper()
		for i, s := range NewRailroad(line).Switches {
			at := fmt.Sprintf("M%d %dL", s.X, s.Y)
			normal, reverse := s.Blades[territory.Normal], s.Blades[territory.Reverse]
			for blade := range strings.SplitSeq(reverse[1:], "M") {
				var from, to point
				if _, err := fmt.Sscanf(blade, "%d %dL%d %d", &from.x, &from.y, &to.x, &to.y); err != nil || from.y == to.y {
					t.Errorf("switch %s has a reverse blade that does not turn off: %q", s.Name, blade)
				}
			}
			if !strings.Contains(normal, at) || !strings.Contains(reverse, at) ||
				strings.Count(reverse, "M") != len(line.Switches[i].Points) {
				t.Errorf("switch %s has the blades %q", s.Name, s.Blades)
			}
		}
	})
}
