package meet

import (
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Meeting is two opposing trains that have passed each other, until both have left the station.
type Meeting struct {
	// Trains and Left are by direction.
	Trains  [2]string
	Left    [2]bool
	Station territory.StationID
	// Stopped is true if either fell below 3 mph there, or on its way in, for anything but its own work.
	Stopped, Worked bool
}

// Log hears of each meet once both trains have left the station.
type Log interface{ Met(m Meeting) }

// State is everything that a Watch remembers between steps.
type State struct{ Meetings []Meeting }

// Watch follows the meets on one railroad.
type Watch struct {
	State

	t     *territory.Territory
	fleet *train.Fleet
	log   Log
}

// New returns a Watch that has seen no meet.
func New(t *territory.Territory, fleet *train.Fleet, log Log) *Watch {
	return &Watch{t: t, fleet: fleet, log: log}
}

// Step notes each meet on the line. One train waiting in a yard for another is not a meet.
func (w *Watch) Step() {
	for _, east := range w.fleet.Trains {
		if east.Direction != unit.East || !east.Departed {
			continue
		}
		head, rear := east.Ends()
		for _, west := range w.fleet.Trains {
			otherHead, otherRear := west.Ends()
			const reach = 1000 // Farther than two light engines can close between looks.
			if west.Direction == unit.West && west.Departed && head >= otherHead && rear-reach <= otherRear {
				w.begin([2]string{west.ID, east.ID}, w.t.Nearest((head+otherHead)/2))
			}
		}
	}
	kept := w.Meetings[:0]
	for _, m := range w.Meetings {
		if !w.follow(&m) {
			kept = append(kept, m)
		}
	}
	w.Meetings = kept
}

func (w *Watch) begin(trains [2]string, at territory.StationID) {
	for _, m := range w.Meetings {
		if m.Trains == trains {
			return
		}
	}
	if station := &w.t.Stations[at]; !station.Yard && station.SidingFeet > 0 {
		w.Meetings = append(w.Meetings, Meeting{Trains: trains, Station: at})
	}
}

func (w *Watch) follow(m *Meeting) (over bool) {
	station := &w.t.Stations[m.Station]
	for _, d := range unit.Directions() {
		t := w.fleet.Find(m.Trains[d])
		if m.Left[d] = m.Left[d] || t == nil; m.Left[d] {
			continue
		}
		back := d.Opposite()
		wayIn := w.t.Stretches[w.t.ControlPoints[station.Ends[back]].Block].Ends[back]
		m.Stopped = m.Stopped || t.Checked.Since(t, wayIn)
		m.Worked = m.Worked || t.Worked.Since(t, w.t.ControlPoints[station.Ends[back]].At)
		_, rear := t.Ends()
		m.Left[d] = (rear-w.t.ControlPoints[station.Ends[d]].At)*d.Sign() > 0
	}
	if m.Left != [2]bool{true, true} {
		return false
	}
	w.log.Met(*m)
	return true
}
