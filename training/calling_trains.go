package training

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
)

// offerEvery is how often a train that is ready looks for a free track to leave from.
const offerEvery unit.Seconds = 10

func (s *Shift) placeOpeningTrains() error {
	for _, b := range s.state.Roster.Bookings {
		if b.Opening == nil {
			continue
		}
		if err := s.place(b, *b.Opening); err != nil {
			return err
		}
	}
	return nil
}

// callTrains offers the dispatcher each train whose time has come, as soon as its station has a track for it.
// Passenger trains are given the first track.
func (s *Shift) callTrains() {
	r := &s.state.Roster
	if s.state.Now%offerEvery != 0 {
		return
	}
	s.admitTrains()
	for _, passenger := range [...]bool{true, false} {
		for _, b := range r.Bookings[r.Finished:] {
			if b.Due > s.state.Now {
				break
			}
			switch s.recordCall(b); {
			case passenger != (b.Class == unit.Passenger) || !b.running():
			case b.Placed:
				s.watchHours(b)
			default:
				s.offer(b)
			}
		}
	}
}

func (s *Shift) offer(b *booking) {
	track, awaited := territory.StretchID(territory.None), s.awaits(b)
	if _, through := s.admission(b); through {
		awaited = "its new crew, or a track out of the interlocking"
	}
	if awaited == "" && !b.Detained {
		if track = s.standOut(b); track == territory.None {
			awaited = "a track to leave from"
		}
	}
	if b.Status == Expected && (b.After == "" || awaited == "") {
		if b.Status = Ready; awaited != "" {
			awaited = " It is waiting for " + awaited + "."
		}
		s.notify(b.ID, "%s is ready at %s: %s.%s", panel.TrainLabel(b.ID), b.Origin(s.t), s.describe(b), awaited)
	}
	if track != territory.None {
		s.comeOut(b, track)
	}
}

func (s *Shift) comeOut(b *booking, track territory.StretchID) {
	b.Placed, b.Detained, b.Status = true, false, Ready
	s.takeHelpers(b)
	s.putTag(b, track, b.Direction, s.t.Stretches[track].Ends[b.Direction])
	s.deliver()
}

// unplaced returns a train that has yet to come on to the line.
func (s *Shift) unplaced(o order) (*booking, error) {
	b, err := s.booked(o.args[0].Text)
	if err != nil {
		return nil, err
	}
	if !b.waiting() || s.towers.Has(b.ID) {
		return nil, fmt.Errorf("%s is not waiting to start", panel.TrainLabel(b.ID))
	}
	return b, nil
}

func (s *Shift) detain(o order) (string, error) {
	b, err := s.unplaced(o)
	if err == nil {
		b.Detained = true
	}
	return "", err
}

func (s *Shift) start(o order) (string, error) {
	b, err := s.unplaced(o)
	if err != nil {
		return "", err
	}
	label, track := panel.TrainLabel(b.ID), o.args[1].Track().Stretch
	switch {
	case b.Due > s.state.Now:
		return "", fmt.Errorf("%s will not be ready until %s", label, s.Clock(b.Due).Format("15:04"))
	case s.awaits(b) != "":
		return "", fmt.Errorf("%s is waiting for %s", label, s.awaits(b))
	case !slices.Contains(s.t.Stations[b.From].Stretches, track) || s.t.Stretches[track].Branch != b.FromBranch:
		return "", fmt.Errorf("%s starts from %s; name a track there", label, b.Origin(s.t))
	case s.t.Stretches[track].Exits[b.Direction] == territory.None:
		return "", fmt.Errorf("no signal leads %sward out of %s; name another track", b.Direction, s.t.Stretches[track].Label)
	case !s.field.OfferOn(b.Consist, track, b.Direction):
		return "", fmt.Errorf("%s is not free, or is too short for %s", s.t.Stretches[track].Label, label)
	}
	s.comeOut(b, track)
	return "", nil
}

// standOut puts a train that is ready at the signal that it leaves by, and returns its track, or None if none is free.
func (s *Shift) standOut(b *booking) territory.StretchID {
	if b.FromBranch == "" {
		return s.field.Offer(b.Consist, b.From, b.Direction)
	}
	if track := s.t.BranchTrack(b.FromBranch, b.Direction, true); s.field.OfferOn(b.Consist, track, b.Direction) {
		return track
	}
	return territory.None
}
