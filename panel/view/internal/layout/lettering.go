package layout

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel/view/internal/label"
)

const (
	titleSize = 18
	// flagStopSize is for the name of a station that has no track of its own.
	flagStopSize = 12
	legendSize   = 11
	// titleSpacing allows for the space between a title's letters.
	titleSpacing = 3
)

func (d *drafter) placeLettering() {
	for i := range d.t.Stretches {
		if s := &d.t.Stretches[i]; s.Kind == territory.Lead {
			d.nameLead(s, d.Berths[i])
		} else if b := d.Berths[i]; s.Kind == territory.Siding && s.Lane > 1 {
			d.letter("Yard", point{b.middle() + TagWidth/2, b.Y - signalOffset}, point{b.middle() - TagWidth/2, b.Y - signalOffset})
		}
	}
	for i := range d.t.Stations {
		s := &d.t.Stations[i]
		text := "MP " + s.Milepost.String()
		if s.CrewChange > 0 {
			d.nameTerminal(s)
		} else if s.SidingFeet > 0 {
			text += fmt.Sprintf(" · %d cars", d.t.Holds(s.SidingFeet))
		}
		x, y := d.Stations[slices.IndexFunc(d.Stations, func(titled Station) bool { return titled.Name == s.Name })].Title.X, d.BottomLaneY+signalOffset
		d.letter(text, point{x, y - 6}, point{x, y}, point{x - 30, y}, point{x + 30, y}, point{x - 60, y}, point{x + 60, y}, point{x, titleY + 19})
	}
}

// letter sets a legend at the first of the spots that is free. A legend with no room is left off.
func (d *drafter) letter(text string, spots ...point) {
	for _, spot := range spots {
		legend := label.Text{Text: text, X: spot.x, Y: spot.y, Size: legendSize}
		if box := legend.Box(); box.Left > endMargin/2 && box.Right < d.Width-endMargin/2 && d.claims.Free(box) {
			d.Legends = append(d.Legends, legend)
			d.claims = append(d.claims, box)
			return
		}
	}
}

// title returns a station's name as it is lettered, with no place yet.
func title(t *territory.Territory, s *territory.Station) label.Text {
	text := label.Text{Text: strings.ToUpper(s.Name), Y: titleY, Size: titleSize}
	if blockOf(t, s) != territory.None {
		text.Size = flagStopSize
	}
	return text
}

// titleRoom is the width of a title, and of the space that parts it from the next.
func titleRoom(title label.Text) int {
	return label.Width(title.Text, title.Size) + titleSpacing*len(title.Text) + title.Size
}

func (d *drafter) placeTitles() {
	for i := range d.t.Stations {
		s := &d.t.Stations[i]
		d.Stations = append(d.Stations, Station{s.Name, title(d.t, s)})
		d.Stations[i].Title.X = d.stationX(s)
	}
	if d.Left == unit.East {
		slices.Reverse(d.Stations)
	}
	centers, widths := make([]int, len(d.Stations)), make([]int, len(d.Stations))
	for i, s := range d.Stations {
		centers[i], widths[i] = s.Title.X, titleRoom(s.Title)
	}
	for i, x := range label.Spread(centers, widths, endMargin/2, d.Width-endMargin/2) {
		d.Stations[i].Title.X = x
		d.claims = append(d.claims, d.Stations[i].Title.Box())
	}
}

// ownTracks returns a station's stretches, leaving out any branch and a terminal's interlocking.
func ownTracks(t *territory.Territory, s *territory.Station) []territory.StretchID {
	return slices.DeleteFunc(slices.Clone(s.Stretches), func(id territory.StretchID) bool {
		return t.Stretches[id].Branch != "" || t.LocalCircuit(t.Stretches[id].Circuits[0])
	})
}

// blockOf returns the block that a station lies in, or None if it has tracks of its own.
func blockOf(t *territory.Territory, s *territory.Station) territory.StretchID {
	if len(ownTracks(t, s)) > 0 {
		return territory.None
	}
	return territory.StretchID(slices.IndexFunc(t.Stretches, func(block territory.Stretch) bool {
		return block.Lane == 0 && s.At <= block.Ends[unit.East]
	}))
}

// flagStopRoom is what a block needs, for the names of the stations that lie in it.
func flagStopRoom(t *territory.Territory, block territory.StretchID) (width int) {
	for i := range t.Stations {
		if s := &t.Stations[i]; blockOf(t, s) == block {
			width += titleRoom(title(t, s))
		}
	}
	return width
}

// stationX returns the middle of a station's tracks. One with none stands over the block that it lies in, in proportion.
func (d *drafter) stationX(s *territory.Station) int {
	if id := blockOf(d.t, s); id != territory.None {
		block, b := &d.t.Stretches[id], d.Berths[id]
		past := max(s.At, block.Ends[unit.West]) - block.Ends[unit.West] - block.Length()/2
		return b.middle() + d.facing(unit.East)*share(b.Right-b.Left-flagStopRoom(d.t, id), past, block.Length())
	}
	left, right := d.Width, 0
	for _, id := range ownTracks(d.t, s) {
		left, right = min(left, d.Berths[id].Left), max(right, d.Berths[id].Right)
	}
	return (left + right) / 2
}

// nameTerminal letters a terminal's interlocking, over its main tracks.
func (d *drafter) nameTerminal(s *territory.Station) {
	for _, id := range s.Stretches {
		if d.t.Stretches[id].Kind == territory.Siding {
			d.letter(fmt.Sprintf("%s interlocking · %d cars", s.Name, d.t.Holds(s.SidingFeet)), point{d.Berths[id].middle(), titleY})
		}
	}
}

func (d *drafter) nameLead(s *territory.Stretch, b Berth) {
	name := "Arrival"
	switch {
	case s.Branch != "" && s.Exits == [2]territory.SignalID{territory.None, territory.None}:
		name = "To " + s.Branch
	case s.Branch != "":
		name = "From " + s.Branch
	case d.t.LocalCircuit(s.Circuits[0]):
		name, _, _ = strings.Cut(strings.TrimPrefix(s.Label, "the "), " at ")
		name = strings.ToUpper(name[:1]) + name[1:]
	case s.Lane == 0:
		name = "Departure"
	}
	inset := label.Width(name, legendSize) / 2
	x := b.Right - inset
	if open(s, d.Left) {
		x = b.Left + inset
	}
	below, above := b.Y+signalOffset, b.Y-signalOffset
	if station := &d.t.Stations[s.Station]; s.Branch != "" && station.SidingFeet == 0 && station.Ends[unit.West] != territory.None {
		// A wye's track is lettered once, in the gap between its two legs.
		d.letter(name, point{d.stationX(station), b.Y})
		return
	}
	if s.Lane > 0 {
		d.letter(name, point{x, above}, point{x, below})
		return
	}
	beyond := b.Right + inset + 8
	if open(s, d.Left) {
		beyond = b.Left - inset - 8
	}
	d.letter(name, point{x, below}, point{beyond, b.Y}, point{x, above})
}

func (d *drafter) numberSwitches() {
	for i := range d.t.Switches {
		d.numberSwitch(&d.t.Switches[i])
	}
}

func (d *drafter) numberSwitch(s *territory.Switch) {
	x := d.scale.xs[d.t.ControlPoints[s.ControlPoint].At]
	y := d.y(min(s.Points[0].Lane, s.Points[len(s.Points)-1].Lane))
	var spots []point
	for _, dx := range []int{0, -8, 8, -16, 16} {
		spots = append(spots, point{x + dx, y + 19}, point{x + dx, y - 19})
	}
	d.letter(s.Name, append(spots, point{x, y + 36}, point{x, y - 36})...)
}
