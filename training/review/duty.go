package review

import (
	"cmp"
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/training"
)

// posting is a time in which no station changed hands. What happens in the second of a hand-over comes before it.
type posting struct {
	from, until unit.Seconds
	// seats has the one that works each station.
	seats []training.Seat
}

// postings returns the whole shift's. Only the last can have no length.
func (s *Shift) postings() []posting {
	all := []posting{{0, s.Until, slices.Repeat([]training.Seat{training.Dispatcher}, len(s.line().Stations))}}
	for _, e := range s.Events {
		if e.Kind != training.EventDesks {
			continue
		}
		next := posting{e.At, s.Until, event.ReadDesks[training.Seat](e.Value)}
		if last := &all[len(all)-1]; last.from == e.At {
			*last = next
		} else {
			last.until = e.At
			all = append(all, next)
		}
	}
	return all
}

// Desks returns the seats that have a debrief. The first is the trainee's, which is the automatic dispatcher's in a
// shift that was only watched. The rest are the other dispatchers who had a station or did any work.
func (s *Shift) Desks() []training.Seat {
	var worked []training.Seat
	for _, p := range s.postings() {
		if p.until > p.from {
			worked = append(worked, p.seats...)
		}
	}
	first := training.Dispatcher
	if s.Setup.Automatic && !slices.Contains(worked, first) {
		first = training.Automatic
	}
	for _, c := range s.Commands {
		if c.Seat.Dispatches() && isWork(c) {
			worked = append(worked, c.Seat)
		}
	}
	worked = without(worked, func(seat training.Seat) bool { return seat == training.Dispatcher || !seat.Dispatches() })
	slices.Sort(worked)
	return append([]training.Seat{first}, slices.Compact(worked)...)
}

// isWork reports whether a command reaches the railroad, as one for the clock or a lever left uncoded does not.
func isWork(c training.Command) bool {
	return slices.Contains([]string{"code", "tell", "block", "slow", "send"}, words(c)[0])
}

// duty is the stations and the hours that one seat answers for.
type duty struct {
	seat training.Seat
	// standIn is set if the instructor worked the desk himself.
	standIn bool
	// postings are those in which it had a station.
	postings []posting
}

func (s *Shift) duty() duty {
	desks := s.Desks()
	d := duty{seat: desks[0]}
	if slices.Contains(desks, s.Seat) {
		d.seat = s.Seat
	}
	d.standIn = d.seat == training.Dispatcher && s.workedByInstructor()
	d.postings = without(s.postings(), func(p posting) bool { return !slices.Contains(p.seats, d.seat) })
	return d
}

// workedByInstructor reports whether the first desk was the instructor's own, as when he tries a scenario or a script
// works it with the key: the shift has no trainee, and that seat never gave a command.
func (s *Shift) workedByInstructor() bool {
	return s.Trainee == "" && !slices.ContainsFunc(s.Commands, func(c training.Command) bool { return c.Seat == training.Dispatcher })
}

// owns reports whether what a seat did counts as this duty's own.
func (d duty) owns(seat training.Seat) bool {
	return seat == d.seat || d.standIn && seat == training.Instructor
}

// place is the westmost and the eastmost station that something is at.
type place [2]territory.StationID

// anywhere is the place of what concerns every desk.
var anywhere = place{0, territory.None}

func station(id territory.StationID) place { return place{id, id} }

func (s *Shift) near(at unit.Feet) place { return station(s.line().Nearest(at)) }

func (d duty) has(p posting, where place) bool {
	return where == anywhere || slices.Contains(p.seats[where[unit.West]:where[unit.East]+1], d.seat)
}

// covers reports whether something that happened at a place and a moment was his.
func (d duty) covers(where place, at unit.Seconds) bool {
	return slices.ContainsFunc(d.postings, func(p posting) bool {
		return (at > p.from || p.from == 0) && at <= p.until && d.has(p, where)
	})
}

// share returns how much of a time he had a place, and when that began.
func (d duty) share(where place, from, until unit.Seconds) (length, began unit.Seconds) {
	for _, p := range slices.Backward(d.postings) {
		if part := min(until, p.until) - max(from, p.from); part > 0 && d.has(p, where) {
			length, began = length+part, max(from, p.from)
		}
	}
	return length, began
}

// length returns how long he was on duty before a moment.
func (d duty) length(until unit.Seconds) unit.Seconds {
	length, _ := d.share(anywhere, 0, until)
	return length
}

// within returns a part of the duty.
func (d duty) within(from, until unit.Seconds) duty {
	part := duty{seat: d.seat, standIn: d.standIn}
	for _, p := range d.postings {
		if p.from >= from && p.from < until {
			part.postings = append(part.postings, p)
		}
	}
	return part
}

// shared reports whether another desk ever had part of the line while he was on duty.
func (d duty) shared() bool {
	return slices.ContainsFunc(d.postings, func(p posting) bool {
		return slices.ContainsFunc(p.seats, func(seat training.Seat) bool { return seat != d.seat })
	})
}

// gave reports whether a command about a place was his. In par, the automatic dispatcher stands in for him.
func (d duty) gave(c training.Command, where place) bool {
	return d.owns(c.Seat) || c.Seat == training.Automatic && d.covers(where, c.At)
}

// takeOvers returns the moments at which he was given stations that another person had been working.
func (s *Shift) takeOvers(d duty) []unit.Seconds {
	var moments []unit.Seconds
	last := make([]training.Seat, len(s.line().Stations))
	for _, p := range s.postings() {
		for i, seat := range p.seats {
			if seat == d.seat && cmp.Or(last[i], seat) != seat && p.until > p.from {
				moments = append(moments, p.from)
			}
			if seat.Dispatches() {
				last[i] = seat
			}
		}
	}
	return slices.Compact(moments)
}
