package desks

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training/internal/record"
)

// Parties are the trains and the people who can be rung.
type Parties interface {
	// Calls returns those that wait for an answer.
	Calls() []phone.Message
	// Repeating reports whether a party is repeating an authority.
	Repeating(party string) bool
	Locate(party string) Whereabouts
}

// Whereabouts is all that is known of where a party is. A place that does not apply is [territory.None].
type Whereabouts struct {
	// InOffice is true of the maintainer of the machine itself.
	InOffice bool
	// Spur, Track and Station are where the party is. The first that applies counts.
	Spur    territory.SpurID
	Track   territory.StretchID
	Station territory.StationID
	// Origin is where a train that has not been placed will start, and Tag the track that has its tag.
	Origin territory.StationID
	Tag    territory.StretchID
	// Jobs are where a maintainer has been sent.
	Jobs []territory.ControlPointID
}

// Nowhere returns whereabouts with no place in them.
func Nowhere() Whereabouts {
	return Whereabouts{Spur: territory.None, Track: territory.None, Station: territory.None, Origin: territory.None, Tag: territory.None}
}

// readBack is an authority that is being repeated, and the seat that gave it.
type readBack struct {
	Party string
	Seat  record.Seat
}

// Party returns the desks that may speak to a train, a foreman, a maintainer or an operator, or none if any may. While
// the party is on the line with one desk, no other may break in.
func (d *Desks) Party(name string) []record.Seat {
	if seat, alone := d.sole(); alone {
		return holders{seat}
	}
	for _, call := range d.parties.Calls() {
		if strings.EqualFold(call.Party, name) {
			return holders{d.RingsAt(call)}
		}
	}
	return d.whereabouts(name)
}

// whereabouts returns the desks that have the place where a party is. A train is also where its tag is, and a
// maintainer at each job.
func (d *Desks) whereabouts(name string) (at holders) {
	w := d.parties.Locate(name)
	switch {
	case w.InOffice:
		return nil
	case w.Spur != territory.None:
		at = holders{d.caretaker(d.t.Spurs[w.Spur].Column)}
	case w.Track != territory.None:
		at = d.stretch(w.Track)
	case w.Station != territory.None:
		at = d.station(w.Station)
	}
	if w.Origin != territory.None {
		at = at.with(d.seating.Desks[w.Origin])
	}
	if w.Tag != territory.None {
		at = at.with(d.stretch(w.Tag)...)
	}
	for _, job := range w.Jobs {
		at = at.with(d.caretaker(job))
	}
	return at
}

// RingsAt returns the one desk that a call is for. Of those that the caller is at, a repeat goes to the one that gave
// the authority, a call about a signal to the signal's, and any other to the nearest station's.
func (d *Desks) RingsAt(call phone.Message) record.Seat {
	if seat, alone := d.sole(); alone {
		return seat
	}
	var wanted record.Seat
	switch call.Topic {
	case phone.Repeat:
		if i := slices.IndexFunc(d.seating.ReadBacks, func(b readBack) bool { return b.Party == call.Party }); i >= 0 {
			wanted = d.seating.ReadBacks[i].Seat
		}
	case phone.RedSignal, phone.DarkSignal, phone.WrongRoute, phone.Thrown:
		if call.Signal != territory.None {
			wanted = d.caretaker(d.t.Signals[call.Signal].ControlPoint)
		}
	default:
	}
	at, nearest := d.whereabouts(call.Party), d.seating.Desks[call.Station]
	switch {
	case slices.Contains(at, wanted):
		return wanted
	case at.admit(nearest):
		return nearest
	}
	return at[0]
}

// NoteOrder remembers who has just spoken to a party, in case a repeat is to come back to that seat.
func (d *Desks) NoteOrder(party string, seat record.Seat) {
	state, repeating := d.seating, d.parties.Repeating
	state.ReadBacks = slices.DeleteFunc(state.ReadBacks, func(b readBack) bool { return b.Party == party || !repeating(b.Party) })
	if _, alone := d.sole(); !alone && repeating(party) {
		state.ReadBacks = append(state.ReadBacks, readBack{party, seat})
	}
}

// Speaker names a seat in the log. Whoever has the whole railroad is simply the dispatcher.
func (d *Desks) Speaker(seat record.Seat) string {
	holder, alone := d.sole()
	switch {
	case alone && seat == holder && (seat == record.Dispatcher || seat == record.Automatic):
		return "Dispatcher"
	case seat == record.Automatic:
		return "Automatic dispatcher"
	case seat == record.Instructor:
		return "Instructor"
	}
	return record.DeskName(seat)
}
