package limit

import (
	"net/http"
	"strconv"
	"time"

	"github.com/highball/highball/internal/refusal"
)

const (
	// A seat's commands. A person gives two or three a second, and a long drill some hundreds at once.
	commandBurst, commandsASecond = 2000, 200
	// The shifts that one address starts without the key. The largest class can start three each at once.
	shiftBurst, shiftsASecond = 600, 1
	// GuessBurst leaves room for every trainee of a large class to mistype the code.
	GuessBurst = 60
	// GuessEvery is how soon a wrong guess is forgiven.
	GuessEvery = 5 * time.Second
)

// The rates that a server keeps to.
var (
	Commands  = Rate{commandBurst, commandsASecond}
	NewShifts = Rate{shiftBurst, shiftsASecond}
	Guesses   = Rate{GuessBurst, 1 / GuessEvery.Seconds()}
)

// The refusals of those who are over [Commands] and [NewShifts].
var (
	ErrTooManyCommands = refusal.New(refusal.TooMany,
		"this seat is over its limit of %d commands a second, so the command was not carried out", commandsASecond)
	ErrTooManyShifts = refusal.New(refusal.TooMany,
		"this address is over its limit of %d new shifts, and then %d a second; wait a moment", shiftBurst, shiftsASecond)
)

// SayWhenToGuess tells a caller who has run out of guesses how long to wait.
func SayWhenToGuess(w http.ResponseWriter) {
	w.Header().Set("Retry-After", strconv.Itoa(int(GuessEvery.Seconds())))
}
