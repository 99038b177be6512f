package train

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// passengerChange is how long a passenger train stands at a terminal, since it has no caboose to change. It is an estimate.
const passengerChange = 5 * unit.Minute

// TerminalStop returns how long a class of train stands in a terminal's interlocking.
func TerminalStop(terminal *territory.Station, class unit.Class) unit.Seconds {
	switch class {
	case unit.Passenger:
		return min(passengerChange, terminal.CrewChange)
	case unit.Light:
		return 0
	case unit.Freight, unit.Local:
	}
	return terminal.CrewChange
}

// Yard puts a train in a terminal's hands, and gives it its stop there.
func (f *Fleet) Yard(t *Train, station territory.StationID) {
	t.Yarded = true
	if dwell := TerminalStop(&f.t.Stations[station], t.Class); dwell > 0 {
		t.Stops = slices.Insert(t.Stops, 0, Stop{Station: station, Dwell: dwell})
	}
}

// handOver passes a train from a terminal to the line once its head is out of the interlocking, and from the line to
// a terminal once its rear is in.
func (f *Fleet) handOver(t *Train) {
	on := func(segment territory.SegmentID) *territory.Stretch {
		if id := f.t.Circuits[f.t.Segments[segment].Circuit].Stretch; id != territory.None && f.t.HandsOver(id) && !t.Backing {
			return &f.t.Stretches[id]
		}
		return nil
	}
	if t.Yarded {
		if s := on(t.HeadSegment()); s != nil && !t.Departed {
			t.Yarded = false
			f.tell(t, Offered, territory.None)
		}
	} else if s := on(t.Segments[0]); s != nil && t.Departed && f.t.LocalSignal(s.Exits[t.Direction]) && !f.t.LocalSignal(t.Engineman.Passed) {
		f.Yard(t, s.Station)
		f.tell(t, HandedOver, territory.None)
	}
}
