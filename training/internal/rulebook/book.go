package rulebook

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/training/internal/record"
)

// Book is what is in force, and what has been done wrong. It is stored with a shift, and only a [Judge] writes in it.
type Book struct {
	Authorities []authority
	SlowOrders  []slowOrder
	// OutOfService names the circuits in which a broken rail has been reported.
	OutOfService []report
	Alarms       []alarm
	// Tried holds the last few controls that asked for a signal.
	Tried []attempt
	// CanStop is the last crew to have said that it could stop at its signal.
	CanStop  report
	Breaches []Breach
	// Wrecked is the seat that answers for the accident, if there has been one.
	Wrecked record.Seat
	Trail   trail
}

type attempt struct {
	ControlPoint territory.ControlPointID
	Direction    unit.Direction
	At           unit.Seconds
}

// report is the name of a train or a circuit, and when something was said of it.
type report struct {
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

// CloseAuthorities strikes out all that a party holds.
func (j *Judge) CloseAuthorities(party string) {
	j.strikeOut(func(a authority) bool { return a.Party == party })
}

// voidAuthority strikes out an authority to pass a signal.
func (j *Judge) voidAuthority(party string, signal territory.SignalID) {
	j.strikeOut(func(a authority) bool { return a.Party == party && a.Signal == signal })
}

func (j *Judge) strikeOut(which func(authority) bool) {
	j.book.Authorities = slices.DeleteFunc(j.book.Authorities, func(a authority) bool {
		if which(a) {
			j.recordAuthority(a, event.Ended)
		}
		return which(a)
	})
}

func (j *Judge) recordAuthority(a authority, value string) {
	e, told := record.Event{Kind: event.KindAuthority, Value: value}, event.Authority{Party: a.Party}
	if a.Track != territory.None {
		told.Track, e.Place = j.t.Stretches[a.Track].Name, j.t.Stretches[a.Track].Ends[unit.West]
	}
	if a.Signal != territory.None {
		told.Signal, e.Place = j.t.Signals[a.Signal].Name, j.t.Signals[a.Signal].At
	}
	e.Subject = told.Subject()
	j.office.Record(e)
}

// authorityFor works out what an order lets a party do, and which columns protect that party.
func (j *Judge) authorityFor(party string, o phone.Order) authority {
	a := authority{Party: party, Kind: o.Kind, Signal: territory.None, Track: territory.None}
	switch o.Kind {
	case phone.Work:
		a.Track, a.Until, a.Guards = o.Track, j.office.Now()+o.For, slices.Clone(j.t.Stretches[o.Track].ControlPoints[:])
	case phone.Throw:
		a.Guards = []territory.ControlPointID{o.ControlPoint, j.t.House(o.ControlPoint)}
	case phone.Pass:
		a.Signal, a.Guards = o.Signal, []territory.ControlPointID{j.t.Signals[o.Signal].ControlPoint}
		if route := j.routeOnTheGround(o.Signal); route != nil {
			a.Track, a.Guards = route.To, append(a.Guards, j.t.Stretches[route.To].ControlPoints[route.Direction])
			for _, setting := range route.Switches {
				a.Guards = append(a.Guards, j.t.Switches[setting.Switch].ControlPoint)
			}
		}
	default:
	}
	slices.Sort(a.Guards)
	a.Guards = slices.DeleteFunc(slices.Compact(a.Guards), func(cp territory.ControlPointID) bool { return cp == territory.None })
	return a
}

// routeOnTheGround returns the route from a signal that the switches really lie for, or nil.
func (j *Judge) routeOnTheGround(id territory.SignalID) *territory.Route {
	against := func(setting territory.Setting) bool {
		return j.truth.Switch(setting.Switch) != setting.Position.String()
	}
	for _, r := range j.t.Signals[id].Routes {
		if route := &j.t.Routes[r]; !slices.ContainsFunc(route.Switches, against) {
			return route
		}
	}
	return nil
}

func (j *Judge) enterAuthority(seat record.Seat, party string, o phone.Order) {
	book := j.book
	if o.Kind == phone.Pass || o.Kind == phone.Work {
		// A long train may be given its next signal before it is through at the last.
		j.strikeOut(func(a authority) bool {
			return a.Party == party && (a.Signal == o.Signal || len(a.Guards) == 0)
		})
		given := j.authorityFor(party, o)
		given.Since, given.Given = j.office.Now(), j.spokenBy(seat)
		book.Authorities = append(book.Authorities, given)
		j.recordAuthority(given, event.Began)
	}
}

// Foremen returns those who have track and time.
func (j *Judge) Foremen() (parties []string) {
	for _, a := range j.book.Authorities {
		if a.Kind == phone.Work {
			parties = append(parties, a.Party)
		}
	}
	return parties
}

// Slow puts a slow order on a track, in place of any that it has. A limit of 0 takes one off.
func (j *Judge) Slow(track territory.StretchID, limit unit.MPH) error {
	others := slices.DeleteFunc(slices.Clone(j.book.SlowOrders), func(o slowOrder) bool { return o.Track == track })
	if limit != 0 {
		others = append(others, slowOrder{track, limit})
	} else if len(others) == len(j.book.SlowOrders) {
		return errors.New("there is no slow order on " + j.t.Stretches[track].Label)
	}
	j.book.SlowOrders = others
	return nil
}

// Orders returns the authorities and slow orders that are in force, a sentence each.
func (j *Judge) Orders(clock func(unit.Seconds) time.Time) []string {
	var orders []string
	for _, a := range j.book.Authorities {
		if a.Kind == phone.Work {
			orders = append(orders, fmt.Sprintf("Foreman %s has %s until %s.", a.Party, j.t.Stretches[a.Track].Label, clock(a.Until).Format("15:04")))
		} else {
			orders = append(orders, fmt.Sprintf("%s may pass signal %s at Stop.", unit.TrainLabel(a.Party), j.t.Signals[a.Signal].Name))
		}
	}
	for _, o := range j.book.SlowOrders {
		orders = append(orders, fmt.Sprintf("Slow order of %d mph on %s.", o.Limit, j.t.Stretches[o.Track].Label))
	}
	return orders
}
