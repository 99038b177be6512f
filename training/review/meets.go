package review

import (
	"cmp"
	"slices"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/training"
)

// Meet is two opposing trains passing at a station.
type Meet struct {
	When     Moment `json:"time"`
	Station  string `json:"station"`
	Eastward string `json:"eastward"`
	Westward string `json:"westward"`
	NonStop  bool   `json:"nonstop"`
	// Cost is how long either train stood for the other.
	Cost unit.Seconds `json:"cost"`
	// Par is the automatic dispatcher's meet of the same two, if he had one. Only the costliest meets have it.
	Par *Meet `json:"par,omitempty"`
}

// meets returns those that were finished at this desk, with what they cost it.
func (d *desk) meets() []Meet {
	between := map[[2]string][]*spell{}
	for _, each := range d.stands.spells {
		pair := [2]string{each.train, each.other}
		between[pair] = append(between[pair], each)
	}
	meets := []Meet{}
	for _, e := range d.Events {
		if e.Kind != training.EventMeet {
			continue
		}
		met := event.ReadMeet(e.Subject, e.Value)
		east, west := met.East, met.West
		m := Meet{Eastward: unit.TrainLabel(east), Westward: unit.TrainLabel(west), Station: met.Station, NonStop: met.How != event.Stopped}
		id, _ := d.line().FindStation(m.Station) // The field names only its own stations.
		if !d.duty.covers(station(id), e.At) {
			continue
		}
		at := d.lastToArrive(m.Station, east, west, e.At)
		for _, each := range slices.Concat(between[[2]string{east, west}], between[[2]string{west, east}]) {
			if m.Cost += d.stands.share(each); d.stationAt(each.place) == m.Station {
				at = min(at, each.from)
			}
		}
		_, began := d.duty.share(station(id), at, e.At)
		m.When = d.Moment(max(at, began))
		meets = append(meets, m)
	}
	slices.SortStableFunc(meets, func(a, b Meet) int { return cmp.Compare(a.When.At, b.When.At) })
	return meets
}

// lastToArrive returns when the second of two trains came to a station, given when both had left it.
func (s *Shift) lastToArrive(station, east, west string, left unit.Seconds) unit.Seconds {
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
func costliest(meets, par []Meet) []Meet {
	meets = without(meets, func(m Meet) bool { return m.Cost < unit.Minute })
	slices.SortStableFunc(meets, func(a, b Meet) int { return cmp.Compare(b.Cost, a.Cost) })
	meets = meets[:min(len(meets), 3)]
	for i, m := range meets {
		if j := slices.IndexFunc(par, func(p Meet) bool { return p.Eastward == m.Eastward && p.Westward == m.Westward }); j >= 0 {
			meets[i].Par = &par[j]
		}
	}
	return meets
}
