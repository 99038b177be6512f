package pages

import "github.com/highball/highball/store"

// NoteToShow returns a branch's note until its clock has moved. After that it is only in the review.
func NoteToShow(shift store.Summary) string {
	if shift.Saved > shift.BranchedAt {
		return ""
	}
	return shift.Note
}
