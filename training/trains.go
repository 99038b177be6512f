package training

import (
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/lineup"
	"github.com/highball/highball/training/internal/scenario"
)

// ReliefTime is how long a fresh crew takes to reach a train whose crew has tied up.
const ReliefTime = lineup.ReliefTime

// LineUp returns every train of the shift, in the order that they are due.
func (s *Shift) LineUp() []Listing { return s.lineUp.Listings() }

func (s *Shift) booked(id string) (*lineup.Booking, error) { return s.state.Roster.Find(id) }

func drawTrains(setup Setup) []*scenario.Train {
	return setup.Scenario.plan.Draw(scenario.Demand{Seed: setup.Seed, Span: setup.Span, OnDutyAt: setup.OnDutyAt, Traffic: setup.Traffic})
}

func trainVerbs() []verb {
	return []verb{
		{
			form: "detain TRAIN", help: "Keep a train off the line until you start it",
			run: func(s *Shift, o order) (string, error) { return "", s.lineUp.Detain(o.args[0].Text) },
		},
		{
			form: "start TRAIN TRACK", help: "Bring a train that is ready out on to a track of its station",
			run: func(s *Shift, o order) (string, error) {
				return "", s.lineUp.Start(o.args[0].Text, o.args[1].Track().Stretch)
			},
		},
		{
			form: "train ID freight|passenger|local|light east|west before SIGNAL [cars N] [tons N]",
			help: "Stand a train 500 ft short of a signal", access: instructorOnly,
			run: func(s *Shift, o order) (string, error) {
				a := o.args
				return "", s.lineUp.Stand(a[0].Text, unit.Class(a[1].Text), a[2].Direction(), a[3].Signal(), a[4].Int(-1), a[5].Int(-1))
			},
		},
		{
			form: "hold TRAIN", help: "Brake a train to a stand, and keep it there", access: instructorOnly,
			run: func(s *Shift, o order) (string, error) { return "", s.field.Hold(o.args[0].Text, true) },
		},
		{
			form: "release TRAIN", help: "Let a held train go", access: instructorOnly,
			run: func(s *Shift, o order) (string, error) { return "", s.field.Hold(o.args[0].Text, false) },
		},
		{
			form: "remove TRAIN", help: "Take a train off the railroad, or annul one that is expected", access: instructorOnly,
			run: func(s *Shift, o order) (string, error) { return "", s.lineUp.Remove(o.args[0].Text) },
		},
		{
			form: "work TRAIN SPUR [for DURATION]", help: "Give a train work on a spur ahead of it", access: instructorOnly,
			check: func(s *Shift, o order) error {
				_, err := s.t.FindSpur(o.args[1].Text)
				return err
			},
			run: func(s *Shift, o order) (string, error) {
				spur, _ := s.t.FindSpur(o.args[1].Text) // The check has found it.
				return "", s.lineUp.GiveSpurWork(o.args[0].Text, spur, o.args[2].Seconds())
			},
		},
	}
}
