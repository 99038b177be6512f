package training

import (
	"maps"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/record"
)

const (
	// A train takes about pullIn from the far end of a terminal to its stop, and pullOut from there to the line.
	pullIn, pullOut = 7 * unit.Minute, 4 * unit.Minute
)

// visit is a train that is in a terminal's hands, on its way to the line or from it.
type visit struct {
	Train     string
	Station   territory.StationID
	Direction unit.Direction
	// Outbound is true if it is on its way to the line, where it is due at Due.
	Outbound bool
	Due      unit.Seconds
	// Route is the one that the towerman is lining for it, or None. He chose it at Chosen, and last coded it at Coded.
	Route         territory.RouteID
	Chosen, Coded unit.Seconds
}

func (s *Shift) visiting(id string) bool {
	return slices.ContainsFunc(s.state.Visits, func(v *visit) bool { return strings.EqualFold(v.Train, id) })
}

// admission returns when a train should come into the terminal that it starts from, to be ready for the line when it
// is due. It returns false for one that is made up there, or was through the interlocking before the shift began.
func (s *Shift) admission(b *booking) (unit.Seconds, bool) {
	station := &s.t.Stations[b.From]
	if station.CrewChange == 0 || b.Extra || b.After != "" || len(b.Districts) > 0 || b.Class == unit.Light {
		return 0, false
	}
	at := b.Due - pullIn - field.TerminalStop(station, b.Class) - pullOut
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
			if b.Due > s.state.Now+pullIn+longest+pullOut {
				break
			}
			if at, through := s.admission(b); !through || at > s.state.Now || !b.waiting() || b.Detained ||
				passenger != (b.Class == unit.Passenger) || s.visiting(b.ID) {
				continue
			}
			if track := s.field.Admit(b.Consist, b.From, b.Direction); track != territory.None {
				s.state.Visits = append(s.state.Visits, &visit{Train: b.ID, Station: b.From, Direction: b.Direction, Outbound: true, Due: b.Due, Route: territory.None})
				s.putTag(b, track, b.Direction, s.t.Stretches[track].Ends[b.Direction])
				s.deliver()
			}
		}
	}
}

// takeIn gives a terminal a train that has arrived at it, and reports whether it has it.
func (s *Shift) takeIn(b *booking) bool {
	track, _, found := s.field.View().InTerminal(b.ID)
	if found {
		station := b.To
		if track != territory.None {
			station = s.t.Stretches[track].Station
		}
		s.state.Visits = append(s.state.Visits, &visit{Train: b.ID, Station: station, Direction: b.Direction, Route: territory.None})
	}
	return found
}

// followTerminal takes off the tag of a train that has arrived, once it has gone on beyond its terminal.
func (s *Shift) followTerminal(e field.Event) {
	if b, err := s.booked(e.Subject); err == nil && e.Value == field.TrainLeft && b.Status == Arrived {
		s.panel.Arrive(b.ID)
	}
}

// offerFromTerminal tells the dispatcher of a train that has come out of the interlocking, and is his from now on.
func (s *Shift) offerFromTerminal(b *booking) {
	if b.Placed || !s.visiting(b.ID) {
		return
	}
	b.Placed, b.Detained, b.Status = true, false, Ready
	s.notify(b.ID, "%s has its new crew, and is pulling up at %s: %s.", panel.TrainLabel(b.ID), b.Origin(s.t), s.describe(b))
}

// isLocal reports whether a part of the machine is on a terminal's own.
func (s *Shift) isLocal(key string) bool {
	if s.local == nil {
		s.local = map[string]bool{}
		for i := range s.t.ControlPoints {
			s.local[s.t.ControlPoints[i].Name] = s.t.ControlPoints[i].Local()
		}
		for i := range s.t.Signals {
			s.local[s.t.Signals[i].Name] = s.t.LocalSignal(territory.SignalID(i))
		}
		for i := range s.t.Circuits {
			local := s.t.LocalCircuit(territory.CircuitID(i))
			s.local[s.t.Sections[s.t.Circuits[i].Section].Name], s.local[s.t.CircuitName(territory.CircuitID(i))] = local, local
		}
		// Few are local, and a server holds this for every shift. A map gives its room back only by being made anew.
		maps.DeleteFunc(s.local, func(_ string, local bool) bool { return !local })
		s.local = maps.Collect(maps.All(s.local))
	}
	owner, _, _ := strings.Cut(key, "/")
	return s.local[owner] || s.visiting(owner)
}

// towermanHas reports whether a part of the machine is one that no dispatcher need look up for.
func (s *Shift) towermanHas(key string) bool {
	return s.isLocal(key) && !s.state.Towers[unit.West].Dispatches() && !s.state.Towers[unit.East].Dispatches()
}

// towerSeat returns who works a terminal's own machine.
func (s *Shift) towerSeat(station territory.StationID) Seat {
	if seat := s.state.Towers[min(station, 1)]; seat != "" {
		return seat
	}
	return Automatic
}

// handTower gives a terminal's own machine to a seat.
func (s *Shift) handTower(station territory.StationID, to Seat) {
	s.state.Towers[min(station, 1)] = to
	for _, v := range s.state.Visits {
		if v.Station == station {
			v.Route = territory.None
		}
	}
	s.notify("", "The interlocking at %s is now at %s.", s.t.Stations[station].Name, record.DeskName(to))
}
