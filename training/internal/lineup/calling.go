package lineup

import (
	"fmt"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// OfferEvery is how often a train that is ready looks for a free track to leave from.
const OfferEvery unit.Seconds = 10

// PlaceOpening puts on the line the trains that are there as the shift begins.
func (l *LineUp) PlaceOpening() error {
	for _, b := range l.state.Roster.Bookings {
		if b.Opening == nil {
			continue
		}
		if err := l.Place(b, *b.Opening); err != nil {
			return err
		}
	}
	return nil
}

// Call offers the dispatcher each train whose time has come, as soon as its station has a track for it.
// Passenger trains are given the first track.
func (l *LineUp) Call() {
	r := &l.state.Roster
	if l.office.Now()%OfferEvery != 0 {
		return
	}
	l.admitTrains()
	for _, passenger := range [...]bool{true, false} {
		for _, b := range r.Bookings[r.Finished:] {
			if b.Due > l.office.Now() {
				break
			}
			switch l.recordCall(b); {
			case passenger != (b.Class == unit.Passenger) || !b.Running():
			case b.Placed:
				l.watchHours(b)
			default:
				l.offer(b)
			}
		}
	}
}

func (l *LineUp) offer(b *Booking) {
	track, awaited := territory.StretchID(territory.None), l.awaits(b)
	if _, through := l.admission(b); through {
		awaited = "its new crew, or a track out of the interlocking"
	}
	if awaited == "" && !b.Detained {
		if track = l.standOut(b); track == territory.None {
			awaited = "a track to leave from"
		}
	}
	if b.Status == Expected && (b.After == "" || awaited == "") {
		if b.Status = Ready; awaited != "" {
			awaited = " It is waiting for " + awaited + "."
		}
		l.office.Notify(b.ID, "%s is ready at %s: %s.%s", unit.TrainLabel(b.ID), b.Origin(l.t), l.describe(b), awaited)
	}
	if track != territory.None {
		l.comeOut(b, track)
	}
}

func (l *LineUp) comeOut(b *Booking, track territory.StretchID) {
	b.Placed, b.Detained, b.Status = true, false, Ready
	l.takeHelpers(b)
	l.diagram.Tag(b.Tag(track, b.Direction, l.t.Stretches[track].Ends[b.Direction]))
	l.office.Deliver()
}

// standOut puts a train that is ready at the signal that it leaves by, and returns its track, or None if none is free.
func (l *LineUp) standOut(b *Booking) territory.StretchID {
	if b.FromBranch == "" {
		return l.railroad.Offer(b.Consist, b.From, b.Direction)
	}
	if track := l.t.BranchTrack(b.FromBranch, b.Direction, true); l.railroad.OfferOn(b.Consist, track, b.Direction) {
		return track
	}
	return territory.None
}

// Place puts a train on the line, and its tag on the diagram.
func (l *LineUp) Place(b *Booking, at field.Placement) error {
	signal := &l.t.Signals[at.Before]
	if err := l.railroad.Place(b.Consist, at); err != nil {
		return fmt.Errorf("%s cannot be put before signal %s: %w", unit.TrainLabel(b.ID), signal.Name, err)
	}
	b.Status, b.Placed = OnLine, true
	l.recordCall(b)
	l.diagram.Tag(b.Tag(signal.Stretch, b.Direction, signal.At-at.Short*b.Direction.Sign()))
	return nil
}
