package pages

import (
	"slices"
	"time"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

// firstScenario is the one that the home page's Practice button starts.
const firstScenario = "first-meet"

// HomeData is what the home page shows.
type HomeData struct {
	Scenarios []*training.Scenario
	Shifts    []ShiftRow
	Classes   []store.Class
	// Seats are those that this browser remembers.
	Seats []HeldSeat
	// CanPractice is true if this visitor may start a practice shift.
	CanPractice, Instructor bool

	Join          JoinForm
	SignInProblem string
}

// JoinForm is what a trainee typed to join a class, and why it was refused.
type JoinForm struct{ Code, Name, Problem string }

// ShiftRow is one stored shift on the home page.
type ShiftRow struct {
	ID, Title, Trainee string
	// Clock is the railroad's time, and Created the wall clock's.
	Clock, Created time.Time
	// BranchedAt is by the railroad's clock, and is zero unless the shift is a branch.
	BranchedAt      time.Time
	Ended, Practice bool
	// Href opens it.
	Href string
}

// HeldSeat is a seat to go back to.
type HeldSeat struct {
	ShiftRow
	Seat training.Seat
}

func isSaved(s *training.Scenario) bool { return !slices.Contains(training.ScenarioIDs(), s.ID) }
