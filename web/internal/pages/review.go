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

// endOf writes the last time in a shift's record, with its date if that is not the first day's.
func endOf(shift store.Summary) string {
	end := shift.Clock(shift.Saved)
	if end.YearDay() == shift.Start.YearDay() {
		return end.Format("15:04")
	}
	return end.Format("Jan 2, 15:04")
}
