package layout

import (
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/panel/view/internal/label"
)

func TestEachStationIsNamedOverItsOwnTrack(t *testing.T) {
	eachMachine(t, func(t *testing.T, line *territory.Territory, m *Machine) {
		t.Helper()
		for i := range line.Stations {
			s := &line.Stations[i]
			x, tracks := m.Stations[slices.IndexFunc(m.Stations, func(titled Station) bool { return titled.Name == s.Name })].Title.X, ownTracks(line, s)
			if len(tracks) == 0 {
				tracks = append(tracks, blockOf(line, s))
			}
			left, right := m.Width, 0
			for _, id := range tracks {
				left, right = min(left, m.Berths[id].Left), max(right, m.Berths[id].Right)
			}
			if x < left || x > right {
				t.Errorf("%s is named at %d, but its track runs from %d to %d", s.Name, x, left, right)
			}
		}
	})
}

// A legend with no room is left off, so the test of overlaps would not miss it.
func TestNoLegendIsLeftOff(t *testing.T) {
	eachMachine(t, func(t *testing.T, line *territory.Territory, m *Machine) {
		t.Helper()
		const reach = 200
		want := func(what string, x int, says func(text string) bool) {
			if !slices.ContainsFunc(m.Legends, func(l label.Text) bool { return says(l.Text) && max(l.X-x, x-l.X) < reach }) {
				t.Errorf("%s has no legend", what)
			}
		}
		for i, s := range line.Stretches {
			if s.Kind == territory.Lead && s.Branch != "" {
				b := m.Berths[i]
				want(s.Label, b.middle(), func(text string) bool { return strings.HasSuffix(text, " "+s.Branch) })
			}
		}
		for _, s := range line.Spurs {
			want(s.Name, m.Berths[s.Stretch].middle(), func(text string) bool { return strings.HasSuffix(s.Name, text) })
		}
		for _, s := range m.Stations {
			station := line.Stations[slices.IndexFunc(line.Stations, func(each territory.Station) bool { return each.Name == s.Name })]
			want("the milepost of "+s.Name, s.Title.X, func(text string) bool { return strings.HasPrefix(text, "MP "+station.Milepost.String()) })
		}
	})
}
