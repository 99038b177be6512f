package pages

import (
	"time"

	"github.com/highball/highball/training"
)

// firstScenario is the one that the home page's Practice button starts.
const firstScenario = "first-meet"

// HomeData is what the home page shows.
type HomeData struct {
	Scenarios []*training.Scenario
	Shifts    []ShiftRow
	// CanPractice is true if this visitor may start a practice shift.
	CanPractice, Instructor bool
}

// ShiftRow is one stored shift on the home page.
type ShiftRow struct {
	ID, Title, Trainee string
	// Clock is the railroad's time, and Created the wall clock's.
	Clock, Created time.Time
	Ended          bool
	// Href opens it.
	Href string
}
