package spur

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Log hears how trains get on at spurs.
type Log interface {
	// SetOut is of a train that begins its day on a spur, InClear of one that is off the line there, and ReadyToLeave of
	// one whose work there is done.
	SetOut(id string, at *territory.Spur)
	InClear(id string, at *territory.Spur)
	ReadyToLeave(id string, at *territory.Spur)
	// CameOut is of a train that is back on the line, and MissedWork of one that has gone by its spur.
	CameOut(t *train.Train)
	MissedWork(t *train.Train, spur string)
}

// State is everything that Spurs remembers between steps.
type State struct{ Visits []*visit }

// Spurs is the work of trains at a railroad's spurs.
type Spurs struct {
	State

	t      *territory.Territory
	plant  *interlocking.Plant
	fleet  *train.Fleet
	phone  *telephone.Line
	faults *failure.Faults
	log    Log
}

// New returns spurs with no train at them.
func New(
	t *territory.Territory, plant *interlocking.Plant, fleet *train.Fleet,
	telephones *telephone.Line, faults *failure.Faults, log Log,
) *Spurs {
	return &Spurs{t: t, plant: plant, fleet: fleet, phone: telephones, faults: faults, log: log}
}

func (s *Spurs) visitOf(id string) *visit {
	for _, v := range s.Visits {
		if strings.EqualFold(v.Train, id) {
			return v
		}
	}
	return nil
}

// GiveWork has a train on the line go into a spur that lies ahead of it, and work there for a time.
func (s *Spurs) GiveWork(t *train.Train, at territory.SpurID, stay unit.Seconds) error {
	spur, label := &s.t.Spurs[at], unit.TrainLabel(t.ID)
	i := slices.IndexFunc(t.Stops, func(stop train.Stop) bool { return t.Distance(stop.Place(s.t)) >= t.Distance(spur.At) })
	switch {
	case t.Length(s.t.Practice) > spur.Room:
		return fmt.Errorf("%s is %d ft long, and %s holds %d", label, t.Length(s.t.Practice), spur.Name, spur.Room)
	case t.Backing || t.Distance(spur.At) < 0 || !t.CanStop(spur.At):
		return fmt.Errorf("%s is past %s, or too near it to stop", label, spur.Name)
	case i >= 0 && t.Stops[i].Spur == spur.Name:
		return fmt.Errorf("%s has work at %s already", label, spur.Name)
	case i == 0 && t.Engineman.WorkUntil != 0:
		return fmt.Errorf("%s is at work; wait until it is done", label)
	case i < 0 && len(t.Stops) > 0 && t.Stops[len(t.Stops)-1].Final:
		return fmt.Errorf("the run of %s ends short of %s", label, spur.Name)
	case i < 0:
		i = len(t.Stops)
	}
	t.Stops = slices.Insert(slices.Clone(t.Stops), i, train.Stop{Station: spur.Station, Spur: spur.Name, Dwell: stay})
	s.fleet.Refit(t)
	return nil
}

// SetOut puts a train in the clear on a spur. After a time it will ask to come out.
func (s *Spurs) SetOut(c train.Consist, at territory.SpurID, d unit.Direction, stay unit.Seconds) {
	v := &visit{Train: c.ID, Spur: at, Stage: workingSpur, Until: s.plant.Now + stay, Clear: &c, Direction: d}
	s.Visits = append(s.Visits, v)
	s.log.SetOut(v.Train, &s.t.Spurs[at])
	s.log.InClear(v.Train, &s.t.Spurs[v.Spur])
}

// FindVisits begins a visit for each train that has stopped at its spur. One that has gone by on another track, or
// could not stop, leaves the work undone.
func (s *Spurs) FindVisits() {
	for _, t := range s.fleet.Trains {
		if len(t.Stops) == 0 || t.Stops[0].Spur == "" || t.Backing || s.visitOf(t.ID) != nil {
			continue
		}
		stop := t.Stops[0]
		id, _ := s.t.FindSpur(stop.Spur) // A stop names only the territory's own.
		switch {
		case t.Engineman.WorkUntil == train.UntilTold:
			v := &visit{Train: t.ID, Spur: id, Until: s.plant.Now + walkingTime, Stay: stop.Dwell, Drops: stop.Helpers < 0, Direction: t.Direction}
			v.Stay = max(v.Stay, stop.Leave-s.plant.Now)
			s.Visits = append(s.Visits, v)
		case t.Engineman.WorkUntil == 0 && t.Distance(s.t.Spurs[id].At) < -train.LongestWalk:
			s.giveUpWork(t)
		}
	}
}

func (s *Spurs) giveUpWork(t *train.Train) {
	name := t.Stops[0].Spur
	t.Stops, t.Engineman.WorkUntil = t.Stops[1:], 0
	s.fleet.Refit(t)
	s.log.MissedWork(t, name)
	s.phone.Report(s.phone.Conductor(t), phone.Reply, "We have gone by %s on another track, so the work there is not done.", name)
}

// Step is one second of every crew's work at a spur.
func (s *Spurs) Step() {
	for i := 0; i < len(s.Visits); i++ {
		v := s.Visits[i]
		s.plant.WorkLock(v.Spur)
		if v.Stage < workingSpur {
			s.goIn(v, s.fleet.Find(v.Train))
		} else {
			s.comeOut(v)
		}
		if !slices.Contains(s.Visits, v) {
			i--
		}
	}
}

// Forget ends the visit of a train that has been taken off the railroad.
func (s *Spurs) Forget(id string) {
	if v := s.visitOf(id); v != nil {
		s.endVisit(v)
	}
}
