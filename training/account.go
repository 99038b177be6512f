package training

import (
	"slices"

	"github.com/highball/highball/field/unit"
)

// Account is the trainee's own part in a shift so far. The trainee has the first dispatcher's seat.
type Account struct {
	// Seat is [Dispatcher], or [Automatic] in a shift that is only watched.
	Seat Seat
	// CameOn is when he first had a station. Away is how long he has had none, all told, and SinceOff how long lately.
	CameOn, Away, SinceOff unit.Seconds
	// Delay is how long trains have stood waiting while he was on duty.
	Delay unit.Seconds
	// Broken counts his breaches, with an accident as one, and LastBroken says what happened in the latest.
	Broken     int
	LastBroken string
}

// hours is the trainee's time off duty. Its zero value is a shift that he has worked throughout.
type hours struct {
	CameOn unit.Seconds
	// Away is the length of the absences that are over, and Missed the delay that trains had in them.
	Away, Missed unit.Seconds
	// Off is true during an absence. It began at Left, when trains had had DelayThen.
	Off             bool
	Left, DelayThen unit.Seconds
}

// back returns the hours as they are if he comes back now.
func (h hours) back(now, delay unit.Seconds) hours {
	if !h.Off {
		return h
	}
	h = hours{CameOn: h.CameOn, Away: h.Away + now - h.Left, Missed: h.Missed + delay - h.DelayThen}
	if h.Away == now {
		h.CameOn = now
	}
	return h
}

// keepHours notes whether the trainee is on duty for the second that is about to pass.
func (s *Shift) keepHours() {
	switch h, on := &s.state.Hours, slices.Contains(s.state.Desks, Dispatcher); {
	case on && h.Off:
		*h = h.back(s.state.Now, s.Delay())
	case !on && !h.Off:
		h.Off, h.Left, h.DelayThen = true, s.state.Now, s.Delay()
	}
}

// Account returns the trainee's own part in the shift. While an instructor's shift runs, only he may know it.
func (s *Shift) Account() Account {
	now, book := s.state.Now, &s.state.Book
	h := s.state.Hours.back(now, s.Delay())
	a := Account{Seat: Dispatcher, CameOn: h.CameOn, Away: h.Away, Delay: s.Delay() - h.Missed}
	switch {
	case s.setup.Automatic && h.Away == now:
		a = Account{Seat: Automatic, Delay: s.Delay()}
	case s.state.Hours.Off && h.Away < now:
		a.SinceOff = now - s.state.Hours.Left
	}
	for _, b := range s.Breaches() {
		if b.Seat == a.Seat {
			a.Broken, a.LastBroken = a.Broken+1, b.What
		}
	}
	if book.Wrecked == a.Seat {
		a.Broken, a.LastBroken = a.Broken+1, s.state.Ended
	}
	return a
}
