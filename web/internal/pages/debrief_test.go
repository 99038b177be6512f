package pages

import (
	"strings"
	"testing"

	"github.com/highball/highball/training/review"
)

func TestTheDebriefShowsItsCaveat(t *testing.T) {
	debrief := &review.Debrief{Caveat: "Par came later.", Grade: review.Grade{Verdict: review.Passed}}
	var page strings.Builder
	if err := Debrief(DebriefData{Debrief: debrief}).Render(t.Context(), &page); err != nil || !strings.Contains(page.String(), debrief.Caveat) {
		t.Errorf("the page has no caveat, with the error %v", err)
	}
}
