package sheet

import (
	"fmt"
	"net/http"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

// PostRemark writes a remark on the sheet.
func (h *Handlers) PostRemark(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	if access.HoldsKey(r) && r.URL.Query().Get("from") != pages.OfficeSheetPath {
		seat.Role = training.Instructor
	}
	if seat.Role == training.Observer {
		return refusal.New(refusal.Forbidden, "an observer can watch, and do nothing")
	}
	day, err := h.addNote(r, seat, store.Remark)
	if err != nil {
		return err
	}
	back := string(pages.SheetTab)
	if r.URL.Query().Get("from") == pages.OfficeSheetPath {
		back = pages.OfficeSheetPath
	}
	http.Redirect(w, r, fmt.Sprintf("%s/%s?day=%d#remarks", pages.DeskPath(seat.Shift), back, day), http.StatusSeeOther)
	return nil
}

// PostComment writes the instructor's comment, which the debrief shows.
func (h *Handlers) PostComment(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	if seat.Role != training.Instructor {
		return refusal.New(refusal.Forbidden, "only the instructor may comment on a debrief")
	}
	if _, err := h.addNote(r, seat, store.Comment); err != nil {
		return err
	}
	http.Redirect(w, r, pages.ReviewPath(seat.Shift, pages.DebriefTab)+"#comments", http.StatusSeeOther)
	return nil
}

// addNote stores the form's note, and returns the day of the shift that it is about.
func (h *Handlers) addNote(r *http.Request, seat store.Seat, kind store.NoteKind) (day int, err error) {
	if err := r.ParseForm(); err != nil {
		return 0, reply.Unreadable(err)
	}
	text := strings.TrimSpace(strings.ReplaceAll(r.PostForm.Get("text"), "\r\n", "\n"))
	switch {
	case text == "":
		return 0, refusal.New(refusal.Invalid, "the %s is empty; go back and write it", kind)
	case !utf8.ValidString(text) || strings.ContainsFunc(text, func(r rune) bool { return unicode.IsControl(r) && r != '\n' && r != '\t' }):
		return 0, refusal.New(refusal.Invalid, "a %s is UTF-8 text, with no control characters", kind)
	case utf8.RuneCountInString(text) > pages.LongestNote:
		return 0, refusal.New(refusal.Invalid, "a %s is at most %d characters; go back and make it two", kind, pages.LongestNote)
	}
	if err := h.hub.Flush(r.Context(), seat.Shift); err != nil {
		return 0, err
	}
	shift, err := h.store.Shift(r.Context(), seat.Shift)
	if err != nil {
		return 0, err
	}
	at, err := noteMoment(shift, r.PostForm.Get("day"), r.PostForm.Get("time"))
	if err != nil {
		return 0, err
	}
	day = int(shift.Clock(at).Sub(shift.Start.Truncate(wholeDay))/wholeDay) + 1
	return day, h.store.AddNoteOnce(r.Context(), seat.Shift, kind, seat.Role, at, r.PostForm.Get("time") == "", text)
}

const wholeDay = 24 * time.Hour
