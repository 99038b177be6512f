package training

import (
	"errors"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/auto"
)

func automaticVerbs() []verb {
	return []verb{
		{form: "hint", help: "Ask what the automatic dispatcher would do next, and why", access: coaching, asks: true, run: (*Shift).hint},
		{form: "hand back", help: "Give your desk to the automatic dispatcher", access: alone, run: func(s *Shift, o order) (string, error) {
			return "", s.desks.HandBack(o.seat)
		}},
		{form: "take over", help: "Take the automatic dispatcher's desk", access: alone, run: func(s *Shift, o order) (string, error) {
			return "", s.desks.TakeOver(o.seat)
		}},
	}
}

// office is what the automatic dispatcher is given besides the panel. With no seat, it ignores his commands.
type office struct {
	s *Shift
	// desk is the seat whose stations he works, and seat the one that he gives commands from.
	desk, seat Seat
	listed     auto.Booking
}

func (o *office) LineUp(by unit.Seconds, each func(*auto.Booking)) {
	o.s.lineUp.ForAutomatic(by, &o.listed, each)
}

func (o *office) Calls() []phone.Message { return o.s.field.Calls() }

func (o *office) Works(id territory.StationID) bool {
	return o.s.desks.Station(id) == o.desk || o.desk == Instructor
}

func (o *office) Rings(m phone.Message) bool {
	return o.desk == Instructor || o.s.desks.RingsAt(m) == o.desk
}

func (o *office) Do(line string) error {
	if o.seat == "" {
		return errors.New("he is only advising")
	}
	_, err := o.s.Do(o.seat, line)
	return err
}

// runAutomatic gives the automatic dispatcher his turn, if he has a desk and is not being relieved.
func (s *Shift) runAutomatic() {
	if s.state.Now == s.setup.OnDutyAt && s.state.Now > 0 && !s.setup.Automatic {
		_ = s.desks.Swap(Automatic, Dispatcher) // Someone may have taken over already.
	}
	if s.state.Automatic == nil || s.state.Now%auto.Every != 0 || s.state.Ended != "" {
		return
	}
	s.automaticDispatcher().Turn(s.state.Now)
}

func (s *Shift) automaticDispatcher() *auto.Dispatcher {
	if s.automatic == nil {
		s.automatic = auto.New(s.t, s.state.Automatic, s.panel, &office{s: s, desk: Automatic, seat: Automatic})
	}
	return s.automatic
}
