package lineup

import (
	"github.com/highball/highball/field/haul"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/auto"
)

// ForAutomatic shows the automatic dispatcher each unfinished train that is due by a moment. It fills listed for each
// in turn, so that nothing is allocated.
func (l *LineUp) ForAutomatic(by unit.Seconds, listed *auto.Booking, each func(*auto.Booking)) {
	r := &l.state.Roster
	for _, b := range r.Bookings[r.Finished:] {
		if b.Due > by {
			return
		}
		if !b.Running() {
			continue
		}
		if b.stops == nil {
			b.stops = make([]auto.Stop, len(b.Stops)-b.StopsMade)
			for i, stop := range b.Stops[b.StopsMade:] {
				b.stops[i] = auto.Stop(stop)
			}
		}
		*listed = auto.Booking{
			ID: b.ID, Load: haul.Train{Class: b.Class, Engine: b.Engine, Helpers: b.Helpers, Cars: b.Cars, Tons: b.Tons},
			Direction: b.Direction, From: b.From, To: b.To, Due: b.Due, Stops: b.stops, Placed: b.Placed,
			FromBranch: b.FromBranch, ToBranch: b.Branch,
			Delayed: !b.Placed && l.awaits(b) != "",
		}
		if b.Clear != nil {
			listed.Spur, listed.Delayed = &l.t.Spurs[b.Clear.Spur], !b.Clear.Ready
		}
		each(listed)
	}
}
