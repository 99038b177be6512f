package lineup

import (
	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/tower"
)

// admission returns when a train should come into the terminal that it starts from, to be ready for the line when it
// is due. It returns false for one that is made up there, or was through the interlocking before the shift began.
func (l *LineUp) admission(b *Booking) (unit.Seconds, bool) {
	station := &l.t.Stations[b.From]
	if station.CrewChange == 0 || b.Extra || b.After != "" || len(b.Districts) > 0 || b.Class == unit.Light {
		return 0, false
	}
	at := b.Due - tower.PullIn - field.TerminalStop(station, b.Class) - tower.PullOut
	return at, at >= 0
}

// admitTrains brings into each terminal the next train that is coming through it, a passenger train first.
func (l *LineUp) admitTrains() {
	r := &l.state.Roster
	longest := max(l.t.Stations[0].CrewChange, l.t.Stations[len(l.t.Stations)-1].CrewChange)
	if longest == 0 {
		return
	}
	for _, passenger := range [...]bool{true, false} {
		for _, b := range r.Bookings[r.Finished:] {
			if b.Due > l.office.Now()+tower.PullIn+longest+tower.PullOut {
				break
			}
			if at, through := l.admission(b); !through || at > l.office.Now() || !b.Waiting() || b.Detained ||
				passenger != (b.Class == unit.Passenger) || l.terminals.Has(b.ID) {
				continue
			}
			if track := l.railroad.Admit(b.Consist, b.From, b.Direction); track != territory.None {
				l.terminals.SendOut(b.ID, b.From, b.Direction, b.Due)
				l.diagram.Tag(b.Tag(track, b.Direction, l.t.Stretches[track].Ends[b.Direction]))
				l.office.Deliver()
			}
		}
	}
}

// followTerminal takes off the tag of a train that has arrived, once it has gone on beyond its terminal.
func (l *LineUp) followTerminal(e field.Event) {
	if b, err := l.state.Roster.Find(e.Subject); err == nil && e.Value == field.TrainLeft && b.Status == Arrived {
		l.diagram.Arrive(b.ID)
	}
}

// offerFromTerminal tells the dispatcher of a train that has come out of the interlocking, and is under CTC from now on.
func (l *LineUp) offerFromTerminal(b *Booking) {
	if b.Placed || !l.terminals.Has(b.ID) {
		return
	}
	b.Placed, b.Detained, b.Status = true, false, Ready
	l.office.Notify(b.ID, "%s has its new crew, and is pulling up at %s: %s.", unit.TrainLabel(b.ID), b.Origin(l.t), l.describe(b))
}
