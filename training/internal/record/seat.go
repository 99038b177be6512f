package record

import (
	"cmp"
	"strconv"
	"strings"
)

// Seat is the part that someone plays in a shift.
type Seat string

// The seats.
const (
	Dispatcher Seat = "dispatcher"
	Instructor Seat = "instructor"
	Observer   Seat = "observer"
	// Automatic is the automatic dispatcher's. Nobody else can sit in it.
	Automatic Seat = "automatic"
)

// MostDesks is how many dispatchers a shift can seat.
const MostDesks = 9

// DispatcherSeat returns the seat of the nth dispatcher, from 1 to 9. The first is [Dispatcher].
func DispatcherSeat(n int) Seat {
	if n == 1 {
		return Dispatcher
	}
	return Dispatcher + Seat("-"+strconv.Itoa(n))
}

// Dispatches reports whether a seat is any of the dispatchers'.
func (s Seat) Dispatches() bool {
	n, found := strings.CutPrefix(string(s), string(Dispatcher))
	return found && (n == "" || len(n) == 2 && n[0] == '-' && n[1] >= '2' && n[1] <= '0'+MostDesks)
}

// Title names a seat in a sentence.
func (s Seat) Title() string {
	if s == Automatic {
		return "automatic dispatcher"
	}
	return string(s)
}

// DeskName names a seat's desk as its plates do.
func DeskName(s Seat) string {
	if s == Automatic {
		return "the automatic dispatcher's desk"
	}
	_, n, _ := strings.Cut(string(s), "-")
	return "Desk " + cmp.Or(n, "1")
}

// HasDesk reports whether a seat can be given stations to work.
func HasDesk(s Seat) bool { return s.Dispatches() || s == Automatic }
