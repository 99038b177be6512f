package rulebook

import (
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/record"
)

// Account is the trainee's own part in a shift so far. The trainee has the first dispatcher's seat.
type Account struct {
	// Seat is the first dispatcher's, or the automatic dispatcher's in a shift that is only watched.
	Seat record.Seat
	// CameOn is when the trainee first had a station. Away is the whole time with none, and SinceOff the present absence.
	CameOn, Away, SinceOff unit.Seconds
	// Delay is how long trains have stood waiting while the trainee was on duty.
	Delay unit.Seconds
	// Broken counts the trainee's breaches, with an accident as one, and LastBroken says what happened in the latest.
	Broken     int
	LastBroken string
}

// Hours is the trainee's time off duty. Its zero value is a shift that the trainee has worked throughout.
type Hours struct {
	CameOn unit.Seconds
	// Away is the length of the absences that are over, and Missed the delay that trains had in them.
	Away, Missed unit.Seconds
	// Off is true during an absence. It began at Left, when trains had had DelayThen.
	Off             bool
	Left, DelayThen unit.Seconds
}

// back returns the hours as they are if the trainee comes back now.
func (h Hours) back(now, delay unit.Seconds) Hours {
	if !h.Off {
		return h
	}
	h = Hours{CameOn: h.CameOn, Away: h.Away + now - h.Left, Missed: h.Missed + delay - h.DelayThen}
	if h.Away == now {
		h.CameOn = now
	}
	return h
}

// Keep notes whether the trainee is on duty for the second after now, when trains have had a delay.
func (h *Hours) Keep(onDuty bool, now, delay unit.Seconds) {
	switch {
	case onDuty && h.Off:
		*h = h.back(now, delay)
	case !onDuty && !h.Off:
		h.Off, h.Left, h.DelayThen = true, now, delay
	}
}

// Account returns the trainee's part in a shift whose trains have had a delay, and which may have ended for a reason.
// A shift that the automatic dispatcher began, and that the trainee has never worked, is the automatic dispatcher's.
func (j *Judge) Account(hours Hours, delay unit.Seconds, beganAutomatic bool, ended string) Account {
	now := j.office.Now()
	h := hours.back(now, delay)
	a := Account{Seat: record.Dispatcher, CameOn: h.CameOn, Away: h.Away, Delay: delay - h.Missed}
	switch {
	case beganAutomatic && h.Away == now:
		a = Account{Seat: record.Automatic, Delay: delay}
	case hours.Off && h.Away < now:
		a.SinceOff = now - hours.Left
	}
	for _, b := range j.Breaches() {
		if b.Seat == a.Seat {
			a.Broken, a.LastBroken = a.Broken+1, b.What
		}
	}
	if j.book.Wrecked == a.Seat {
		a.Broken, a.LastBroken = a.Broken+1, ended
	}
	return a
}
