package layout

import (
	"fmt"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/panel/view/internal/label"
)

// A spur's stub runs spurRun along the track and spurOffset away from it, to its lamp.
const spurRun, spurOffset, spurRadius = 12, 21, 6

// placeSpurs draws each spur below the main track or above its siding, as near to its place as there is room.
func (d *drafter) placeSpurs() {
	for i := range d.t.Spurs {
		s := &d.t.Spurs[i]
		stretch, b, side := &d.t.Stretches[s.Stretch], d.Berths[s.Stretch], 1
		if stretch.Lane > 0 {
			side = -1
		}
		x := b.middle() + d.facing(unit.East)*share(b.Right-b.Left-4*spurRun, s.At-stretch.Ends[unit.West]-stretch.Length()/2, stretch.Length())
		at := freeSpot(d.claims, point{x, b.Y}, 2*(spurRun+spurRadius), 2*spurRadius+2, side*spurOffset)
		d.Spurs += line{{at.x - spurRun, b.Y}, at}.String()
		if s.Wye {
			d.Spurs += line{{at.x + spurRun, b.Y}, at}.String()
		}
		name := fmt.Sprintf("Lamp for %s, MP %s: its hand switch is open or unlocked", s.Name, d.t.Milepost(s.At))
		d.addLamp(Lamp{Key: panel.SpurKey(s), Name: name, Color: "amber", X: at.x, Y: at.y, Radius: spurRadius})

		word := s.Name
		if stretch.Station != territory.None {
			word = strings.TrimPrefix(word, d.t.Stations[stretch.Station].Name+" ")
		}
		aside := spurRadius + 4 + label.Width(word, legendSize)/2
		d.letter(word, point{at.x + aside, at.y}, point{at.x - aside - spurRun/2, at.y}, point{at.x, at.y + side*17}, point{at.x, at.y + side*24},
			point{at.x - aside/2, at.y + side*24}, point{at.x + aside/2, at.y + side*24})
	}
}

func (s *surveyor) pinSpurs() {
	for i := range s.t.Spurs {
		spur, letter := &s.t.Spurs[i], "Sp"
		if spur.Wye {
			letter = "Y"
		}
		l, ends := s.lines[spur.Segment], s.t.Segments[spur.Segment].Ends
		on, rows := point{l[0].x + share(l[len(l)-1].x-l[0].x, spur.At-ends[unit.West], ends[unit.East]-ends[unit.West]), l[0].y}, []int{spurOffset, worksOffset}
		if s.t.Stretches[spur.Stretch].Lane > 0 {
			rows = []int{-spurOffset}
		}
		at := freeSpot(s.claims, on, BadgeSize+2, BadgeSize+2, rows...)
		s.claims = append(s.claims, label.Around(at.x, at.y, BadgeSize, BadgeSize))
		s.Spurs = append(s.Spurs, Badge{
			Name: territory.Hyphenated(spur.Name), Label: fmt.Sprintf("%s, MP %s", spur.Name, s.t.Milepost(spur.At)),
			Letter: letter, X: at.x, Y: at.y, Path: line{on, at}.String(),
		})
	}
}
