package training

import (
	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/tower"
)

// admission returns when a train should come into the terminal that it starts from, to be ready for the line when it
// is due. It returns false for one that is made up there, or was through the interlocking before the shift began.
func (s *Shift) admission(b *booking) (unit.Seconds, bool) {
	station := &s.t.Stations[b.From]
	if station.CrewChange == 0 || b.Extra || b.After != "" || len(b.Districts) > 0 || b.Class == unit.Light {
		return 0, false
	}
	at := b.Due - tower.PullIn - field.TerminalStop(station, b.Class) - tower.PullOut
	return at, at >= 0
}

// admitTrains brings into each terminal the next train that is coming through it, a passenger train first.
func (s *Shift) admitTrains() {
	r := &s.state.Roster
	longest := max(s.t.Stations[0].CrewChange, s.t.Stations[len(s.t.Stations)-1].CrewChange)
	if longest == 0 {
		return
	}
	for _, passenger := range [...]bool{true, false} {
		for _, b := range r.Bookings[r.Finished:] {
			if b.Due > s.state.Now+tower.PullIn+longest+tower.PullOut {
				break
			}
			if at, through := s.admission(b); !through || at > s.state.Now || !b.waiting() || b.Detained ||
				passenger != (b.Class == unit.Passenger) || s.towers.Has(b.ID) {
				continue
			}
			if track := s.field.Admit(b.Consist, b.From, b.Direction); track != territory.None {
				s.towers.SendOut(b.ID, b.From, b.Direction, b.Due)
				s.putTag(b, track, b.Direction, s.t.Stretches[track].Ends[b.Direction])
				s.deliver()
			}
		}
	}
}

// followTerminal takes off the tag of a train that has arrived, once it has gone on beyond its terminal.
func (s *Shift) followTerminal(e field.Event) {
	if b, err := s.booked(e.Subject); err == nil && e.Value == field.TrainLeft && b.Status == Arrived {
		s.panel.Arrive(b.ID)
	}
}

// offerFromTerminal tells the dispatcher of a train that has come out of the interlocking, and is his from now on.
func (s *Shift) offerFromTerminal(b *booking) {
	if b.Placed || !s.towers.Has(b.ID) {
		return
	}
	b.Placed, b.Detained, b.Status = true, false, Ready
	s.notify(b.ID, "%s has its new crew, and is pulling up at %s: %s.", panel.TrainLabel(b.ID), b.Origin(s.t), s.describe(b))
}
