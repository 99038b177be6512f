package judge

import (
	"cmp"
	"slices"
	"strings"

	"github.com/highball/highball/field/unit"
)

// meet is two opposing trains passing at a station.
type meet struct {
	When     moment
	Station  string
	Eastward string
	Westward string
	NonStop  bool
	// Cost is how long either train stood for the other.
	Cost unit.Seconds
	// Par is the automatic dispatcher's meet of the same two, if he had one. Only the costliest meets have it.
	Par *meet
}

func (s *shift) meets(spells []*spell) []meet {
	between := map[[2]string][]*spell{}
	for _, each := range spells {
		pair := [2]string{each.train, each.other}
		between[pair] = append(between[pair], each)
	}
	meets := []meet{}
	for _, e := range s.Events {
		if e.Kind != eventMeet {
			continue
		}
		east, west, _ := strings.Cut(e.Subject, " ")
		m := meet{Eastward: trainLabel(east), Westward: trainLabel(west)}
		m.Station, m.NonStop = readMeet(e)
		at := s.lastToArrive(m.Station, east, west, e.At)
		for _, each := range slices.Concat(between[[2]string{east, west}], between[[2]string{west, east}]) {
			if m.Cost += each.until - each.from; s.stationAt(each.place) == m.Station {
				at = min(at, each.from)
			}
		}
		m.When = s.moment(at)
		meets = append(meets, m)
	}
	slices.SortStableFunc(meets, func(a, b meet) int { return cmp.Compare(a.When.At, b.When.At) })
	return meets
}

// lastToArrive returns when the second of two trains came to a station, given when both had left it.
func (s *shift) lastToArrive(station, east, west string, left unit.Seconds) unit.Seconds {
	t := s.line()
	for _, os := range slices.Backward(s.OS) {
		if os.Entered > left || os.Train != east && os.Train != west {
			continue
		}
		if at := &t.Stations[t.ControlPoints[os.ControlPoint].Station]; at.Name == station && at.Ends[os.Direction.Opposite()] == os.ControlPoint {
			return os.Entered
		}
	}
	return left
}

// costliest returns the three meets that cost most, each with par's.
func costliest(meets, par []meet) []meet {
	meets = without(meets, func(m meet) bool { return m.Cost < unit.Minute })
	slices.SortStableFunc(meets, func(a, b meet) int { return cmp.Compare(b.Cost, a.Cost) })
	meets = meets[:min(len(meets), 3)]
	for i, m := range meets {
		if j := slices.IndexFunc(par, func(p meet) bool { return p.Eastward == m.Eastward && p.Westward == m.Westward }); j >= 0 {
			meets[i].Par = &par[j]
		}
	}
	return meets
}
