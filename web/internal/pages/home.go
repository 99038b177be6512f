package pages

import (
	"slices"
	"time"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

// firstScenario is the one that the home page's Practice button starts.
const firstScenario = "first-meet"

// The home page's Watch button opens the ordinary day at an hour when the line is busy.
const watchedScenario, watchedFrom = "waynoka-canadian", "09:00"

// HomeData is what the home page shows.
type HomeData struct {
	Scenarios []*training.Scenario
	// Lessons are the course's, in order, for the instructor to give.
	Lessons []*training.Scenario
	Shifts  []ShiftRow
	Classes []store.Class
	// Seats are those that this browser remembers.
	Seats []HeldSeat
	// HasSeats is true if it has been given any seat, in Seats or not, since it last forgot them.
	HasSeats bool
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

// opensAt is the scenario's start. Any seconds are kept, since the minute before comes round only on the next day.
func opensAt(s *training.Scenario) string {
	if s.Start.Second() != 0 {
		return s.Start.Format("15:04:05")
	}
	return s.Start.Format("15:04")
}
