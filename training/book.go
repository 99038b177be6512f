package training

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// book is the dispatcher's written record of what is in force, and of what he has done wrong.
type book struct {
	Authorities []authority
	SlowOrders  []slowOrder
	// OutOfService names the circuits in which a broken rail has been reported.
	OutOfService []word
	Alarms       []alarm
	// Tried holds the last few controls that asked for a signal.
	Tried []attempt
	// CanStop is the last crew to have said that it could stop at its signal.
	CanStop  word
	Breaches []Breach
	// Wrecked is the seat that answers for the accident, if there has been one.
	Wrecked Seat
	Trail   trail
}

type attempt struct {
	ControlPoint territory.ControlPointID
	Direction    unit.Direction
	At           unit.Seconds
}

// word is something that was said, of a train or a circuit.
type word struct {
	Of string
	At unit.Seconds
}

// authority is leave to pass a signal, or track and time.
type authority struct {
	Party  string
	Kind   phone.OrderKind
	Signal territory.SignalID
	// Track is where it lets the party be. It is None if the switches were lined for nowhere.
	Track territory.StretchID
	// Since is when it was given.
	Since, Until unit.Seconds
	// Guards are the columns that must stay blocked while it is in force.
	Guards []territory.ControlPointID
	Given  act
}

type slowOrder struct {
	Track territory.StretchID
	Limit unit.MPH
}

func (s *Shift) closeAuthorities(party string) {
	s.strikeOut(func(a authority) bool { return a.Party == party })
}

// voidAuthority strikes out an authority to pass a signal.
func (s *Shift) voidAuthority(party string, signal territory.SignalID) {
	s.strikeOut(func(a authority) bool { return a.Party == party && a.Signal == signal })
}

func (s *Shift) strikeOut(which func(authority) bool) {
	s.state.Book.Authorities = slices.DeleteFunc(s.state.Book.Authorities, func(a authority) bool {
		if which(a) {
			s.recordAuthority(a, field.FaultEnded)
		}
		return which(a)
	})
}

func (s *Shift) recordAuthority(a authority, value string) {
	e := Event{Kind: EventAuthority, Subject: a.Party + " " + string(a.Kind), Value: value}
	if a.Signal != territory.None {
		e.Subject, e.Place = e.Subject+" "+s.t.Signals[a.Signal].Name, s.t.Signals[a.Signal].At
	} else if a.Track != territory.None {
		e.Place = s.t.Stretches[a.Track].Ends[unit.West]
	}
	if a.Track != territory.None {
		e.Subject += " " + s.t.Stretches[a.Track].Name
	}
	s.record(e)
}

// authorityFor works out what an order lets a party do, and which columns protect him.
func (s *Shift) authorityFor(party string, o phone.Order) authority {
	a := authority{Party: party, Kind: o.Kind, Signal: territory.None, Track: territory.None}
	switch o.Kind {
	case phone.Work:
		a.Track, a.Until, a.Guards = o.Track, s.state.Now+o.For, slices.Clone(s.t.Stretches[o.Track].ControlPoints[:])
	case phone.Throw:
		a.Guards = []territory.ControlPointID{o.ControlPoint, s.t.House(o.ControlPoint)}
	case phone.Pass:
		a.Signal, a.Guards = o.Signal, []territory.ControlPointID{s.t.Signals[o.Signal].ControlPoint}
		if route := s.routeOnTheGround(o.Signal); route != nil {
			a.Track, a.Guards = route.To, append(a.Guards, s.t.Stretches[route.To].ControlPoints[route.Direction])
			for _, setting := range route.Switches {
				a.Guards = append(a.Guards, s.t.Switches[setting.Switch].ControlPoint)
			}
		}
	default:
	}
	slices.Sort(a.Guards)
	a.Guards = slices.DeleteFunc(slices.Compact(a.Guards), func(cp territory.ControlPointID) bool { return cp == territory.None })
	return a
}

// routeOnTheGround returns the route from a signal that the switches really lie for, or nil.
func (s *Shift) routeOnTheGround(id territory.SignalID) *territory.Route {
	against := func(setting territory.Setting) bool {
		return s.field.View().Switch(setting.Switch) != setting.Position.String()
	}
	for _, r := range s.t.Signals[id].Routes {
		if route := &s.t.Routes[r]; !slices.ContainsFunc(route.Switches, against) {
			return route
		}
	}
	return nil
}

func (s *Shift) enterAuthority(seat Seat, party string, o phone.Order) {
	book := &s.state.Book
	if o.Kind == phone.Pass || o.Kind == phone.Work {
		// A long train may be given its next signal before it is through at the last.
		s.strikeOut(func(a authority) bool {
			return a.Party == party && (a.Signal == o.Signal || len(a.Guards) == 0)
		})
		given := s.authorityFor(party, o)
		given.Since, given.Given = s.state.Now, s.wordOf(seat)
		book.Authorities = append(book.Authorities, given)
		s.recordAuthority(given, field.FaultBegan)
	}
}

// Orders returns the authorities and slow orders that are in force, a sentence each.
func (s *Shift) Orders() []string {
	var orders []string
	for _, a := range s.state.Book.Authorities {
		if a.Kind == phone.Work {
			orders = append(orders, fmt.Sprintf("Foreman %s has %s until %s.", a.Party, s.t.Stretches[a.Track].Label, s.Clock(a.Until).Format("15:04")))
		} else {
			orders = append(orders, fmt.Sprintf("%s may pass signal %s at Stop.", unit.TrainLabel(a.Party), s.t.Signals[a.Signal].Name))
		}
	}
	for _, o := range s.state.Book.SlowOrders {
		orders = append(orders, fmt.Sprintf("Slow order of %d mph on %s.", o.Limit, s.t.Stretches[o.Track].Label))
	}
	return orders
}
