// Package pages holds the HTML of every page, and the scripts and style sheets that the pages load.
//
// The server draws a page once, and the scripts under static/js light it from the socket. Nothing is inline, so the
// content security policy can allow only the server's own files.
package pages

import (
	"embed"
	"io/fs"
	"time"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/course"
)

//go:embed static
var embedded embed.FS

// Static returns the files that are served at /static/.
func Static() fs.FS {
	static, err := fs.Sub(embedded, "static")
	if err != nil {
		panic(err) // Sub fails only on a malformed name.
	}
	return static
}

// DeskData is what the desk is drawn from. All that changes during the shift comes over the socket.
type DeskData struct {
	ShiftID string
	Setup   training.Setup
	Seat    training.Seat
	Trainee string
	// Allowed is as it stands when the page is drawn.
	Allowed training.Allowance
	// Coach is nil unless the shift is a lesson.
	Coach    *CoachData
	Glossary *course.Glossary
	// Note is set if the shift begins before the moment that was wanted.
	Note string
}

func (d DeskData) works() bool { return d.Seat != training.Observer }

// runsShift reports whether the seat may end the shift. Like allowance, it only spares the page controls that the shift
// would refuse.
func (d DeskData) runsShift() bool {
	return d.Seat == training.Instructor || d.Seat.Dispatches() && d.Setup.Practice
}

// allowance says whether the seat may now run the clock and ask why.
func (d DeskData) allowance() training.Allowance {
	if d.Seat.Dispatches() {
		return d.Allowed
	}
	return training.Allowance{Why: d.works(), Clock: d.works(), Hand: d.works()}
}

// focus names the station that the machine opens on.
func (d DeskData) focus() string {
	s := d.Setup.Scenario
	return s.Territory.Stations[max(s.Focus, 0)].Name
}

func clockAt(start time.Time, at unit.Seconds) time.Time {
	return start.Add(time.Duration(at) * time.Second)
}
