package pages

import (
	"strconv"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

// ReviewTab is one page of a shift's review. Its value is the end of the page's path.
type ReviewTab string

// The pages of a review.
const (
	SheetTab   ReviewTab = "sheet"
	GraphTab   ReviewTab = "review-graph"
	PensTab    ReviewTab = "review-pens"
	ReplayTab  ReviewTab = "replay"
	DebriefTab ReviewTab = "debrief"
)

var reviewTabs = []ReviewTab{SheetTab, GraphTab, PensTab, ReplayTab, DebriefTab}

func (t ReviewTab) label() string {
	return map[ReviewTab]string{SheetTab: "Sheet", GraphTab: "Graph", PensTab: "Pens", ReplayTab: "Replay", DebriefTab: "Debrief"}[t]
}

// ReviewPath is the address of a page of a shift's review.
func ReviewPath(id string, tab ReviewTab) string { return "/shifts/" + id + "/" + string(tab) }

// MomentPath is the address of a moment in a shift's replay.
func MomentPath(id string, at unit.Seconds) string {
	return ReviewPath(id, ReplayTab) + "?at=" + strconv.Itoa(int(at))
}

// MayReview reports whether a seat may review a shift as it now stands.
func MayReview(shift store.Summary, seat training.Seat) bool {
	return seat == training.Instructor || seat.Dispatches() && (shift.Ended || shift.Practice)
}

// hoursOf writes the trainee's hours. The end has its date if that is another day.
func hoursOf(shift store.Summary) string {
	from, until, _ := shift.OnDuty()
	start, end, layout := shift.Clock(from), shift.Clock(until), "15:04"
	if end.YearDay() != start.YearDay() {
		layout = "Jan 2, 15:04"
	}
	return start.Format("Jan 2, 2006, 15:04") + " to " + end.Format(layout)
}

// timeOnDuty writes how long the trainee worked.
func timeOnDuty(shift store.Summary) string {
	_, _, length := shift.OnDuty()
	return length.String()
}
