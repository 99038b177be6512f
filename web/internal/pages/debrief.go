package pages

import (
	"net/url"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
)

// DebriefData is what the debrief is drawn from.
type DebriefData struct {
	Shift    store.Summary
	Seat     training.Seat
	HoldsKey bool
	// InCourse is true of a lesson that was begun from the course's page.
	InCourse bool
	Debrief  *review.Debrief
	// Graph is SVG, with its text already escaped.
	Graph string
}

// heading returns the shift with the name and the hours of the desk that is debriefed.
func (d DebriefData) heading() store.Summary {
	shift := d.Shift
	shift.Trainee = d.Debrief.Who()
	shift.Standing.CameOn, shift.Standing.SinceOff = d.Debrief.From.At, shift.Saved-d.Debrief.Until.At
	return shift
}

// choices returns the desks that the reader may choose among, if there is a choice.
func (d DebriefData) choices() []training.Seat {
	if d.Seat != training.Instructor || len(d.Debrief.Desks) < 2 {
		return nil
	}
	return d.Debrief.Desks
}

// chosen returns the desk that links must name to lead to this debrief, if they must.
func (d DebriefData) chosen() training.Seat {
	if d.choices() == nil {
		return ""
	}
	return d.Debrief.Seat
}

// withQuery adds to a path the desk and the paper, if they are not empty.
func withQuery(path string, desk training.Seat, paper string) string {
	query := url.Values{}
	if desk != "" {
		query.Set("desk", string(desk))
	}
	if paper != "" {
		query.Set("paper", paper)
	}
	return (&url.URL{Path: path, RawQuery: query.Encode()}).String()
}
