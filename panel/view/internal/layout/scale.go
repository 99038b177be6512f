package layout

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel/view/internal/label"
)

const (
	// turnoutRun is how far a turnout runs to reach the next lane, and osRun the least for any other rail in an OS.
	turnoutRun = 38
	osRun      = 16
	lampPitch  = 30
	// blockWidth has room for a traffic lamp and its arrow between the longest names of the entering signals.
	blockWidth = 190
	// wyeGap is the space on each side of the name between a wye's legs.
	wyeGap = 12
	// tagMargin is the bare track on each side of a tag.
	tagMargin = 4
)

// scale maps places on the line to x. It only knows the places that were given room.
type scale struct {
	xs    map[unit.Feet]int
	width int
}

// room says that two places must be drawn at least so far apart.
type room struct {
	ends  [2]unit.Feet
	least int
}

func newScale(t *territory.Territory) scale {
	rooms := slices.Concat(trackRooms(t), columnRooms(t), crossingRooms(t))
	var places []unit.Feet
	into := map[unit.Feet][]room{}
	for _, r := range rooms {
		places = append(places, r.ends[:]...)
		into[r.ends[unit.East]] = append(into[r.ends[unit.East]], r)
	}
	slices.Sort(places)

	// Every room points east, so one sweep finds the longest path to each place.
	s := scale{xs: map[unit.Feet]int{}}
	x := 0
	for _, place := range slices.Compact(places) {
		for _, r := range into[place] {
			if r.ends[unit.West] < place {
				x = max(x, s.xs[r.ends[unit.West]]+r.least)
			}
		}
		s.xs[place] = x
	}

	west, east := -ColumnPitch/2, x+ColumnPitch/2
	for i := range t.Stretches {
		ends := s.berthEnds(t, &t.Stretches[i], 1)
		west, east = min(west, ends[unit.West]), max(east, ends[unit.East])
	}
	s.width = east - west + 2*endMargin
	for place, x := range s.xs {
		s.xs[place] = x - west + endMargin
		if t.Practice.Left == unit.East {
			s.xs[place] = s.width - s.xs[place]
		}
	}
	return s
}

func trackRooms(t *territory.Territory) []room {
	var rooms []room
	for i := range t.Segments {
		switch s := &t.Segments[i]; {
		case crossoverEnd(t, s) != unit.Neither:
			rooms = append(rooms, room{s.Ends, turnoutRun * rise(s) / 2})
		case rise(s) > 0:
			rooms = append(rooms, room{s.Ends, turnoutRun * rise(s)})
		case inOS(t, s):
			rooms = append(rooms, room{s.Ends, osRun})
		}
	}
	for i := range t.Stretches {
		s := &t.Stretches[i]
		ends := levelEnds(t, s)
		// A lead's open end is no place on the line: it may lie beside any other track, and must not push that apart.
		for _, d := range unit.Directions() {
			if open(s, d) {
				ends[d] = ends[d.Opposite()]
			}
		}
		rooms = append(rooms, room{ends, max(berthWidth(s), wyeRoom(t, s), flagStopRoom(t, territory.StretchID(i)))})
	}
	return rooms
}

// wyeRoom is what the main track between a wye's switches needs, so that the branch's name fits between its legs.
func wyeRoom(t *territory.Territory, s *territory.Stretch) int {
	if s.Kind != territory.Main || t.Stations[s.Station].Yard || t.Stations[s.Station].SidingFeet > 0 {
		return 0
	}
	name := 0
	for _, id := range t.Stations[s.Station].Stretches {
		name = max(name, label.Width("From "+t.Stretches[id].Branch, legendSize))
	}
	return 2*(tagRoom(s)+wyeGap) + name
}

func columnRooms(t *territory.Territory) []room {
	places := make([]unit.Feet, len(t.ControlPoints))
	for i := range t.ControlPoints {
		places[i] = t.ControlPoints[i].At
	}
	slices.Sort(places)
	rooms := make([]room, len(places))
	for i, place := range places {
		rooms[i] = room{[2]unit.Feet{places[max(i-1, 0)], place}, ColumnPitch}
	}
	return rooms
}

// berthEnds returns the x of each end of a stretch's level track. East lies the way of eastward.
func (s scale) berthEnds(t *territory.Territory, stretch *territory.Stretch, eastward int) [2]int {
	places := levelEnds(t, stretch)
	ends := [2]int{s.xs[places[unit.West]], s.xs[places[unit.East]]}
	for _, d := range unit.Directions() {
		if open(stretch, d) {
			ends[d] = ends[d.Opposite()] + int(d.Sign())*eastward*berthWidth(stretch)
		}
	}
	return ends
}

// levelEnds returns the ends of the part of a stretch that stays in its own lane.
func levelEnds(t *territory.Territory, s *territory.Stretch) [2]unit.Feet {
	ends := [2]unit.Feet{s.Ends[unit.East], s.Ends[unit.West]}
	for _, c := range s.Circuits {
		for _, id := range t.Circuits[c].Segments {
			if segment := &t.Segments[id]; rise(segment) == 0 {
				ends[unit.West] = min(ends[unit.West], segment.Ends[unit.West])
				ends[unit.East] = max(ends[unit.East], segment.Ends[unit.East])
			}
		}
	}
	return ends
}

func berthInset(s *territory.Stretch) int {
	return (len(s.Sections)-1)*lampPitch/2 + LampRadius + tagMargin
}

func berthWidth(s *territory.Stretch) int {
	if s.Kind == territory.Block {
		return max(blockWidth, tagRoom(s))
	}
	return tagRoom(s)
}

func tagRoom(s *territory.Stretch) int { return 2 * (berthInset(s) + TagWidth + tagMargin) }

// open reports whether a stretch runs off the territory at that end.
func open(s *territory.Stretch, end unit.Direction) bool { return s.OS[end] == territory.None }

func inOS(t *territory.Territory, s *territory.Segment) bool {
	return t.Circuits[s.Circuit].Stretch == territory.None
}

// crossoverEnd returns the end at which a turnout's leg meets another's to make a crossover, or Neither.
func crossoverEnd(t *territory.Territory, s *territory.Segment) unit.Direction {
	for _, end := range unit.Directions() {
		link := s.Next[end]
		if next := link.To[territory.Normal]; rise(s) > 0 && link.Switch == territory.None && next != territory.None &&
			t.Segments[next].Lanes == s.Lanes {
			return end
		}
	}
	return unit.Neither
}

// rise returns how many lanes a segment crosses.
func rise(s *territory.Segment) int {
	return int(max(s.Lanes[0], s.Lanes[1]) - min(s.Lanes[0], s.Lanes[1]))
}
