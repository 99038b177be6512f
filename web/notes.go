package web

import (
	"cmp"
	"fmt"
	"net/http"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/pages"
)

func (s *Server) postRemark(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	if s.holdsKey(r) && r.URL.Query().Get("from") != pages.OfficeSheetPath {
		seat.Role = training.Instructor
	}
	if seat.Role == training.Observer {
		return refuse(http.StatusForbidden, "an observer can watch, and do nothing")
	}
	day, err := s.addNote(r, seat, store.Remark)
	if err != nil {
		return err
	}
	back := string(pages.SheetTab)
	if r.URL.Query().Get("from") == pages.OfficeSheetPath {
		back = pages.OfficeSheetPath
	}
	http.Redirect(w, r, fmt.Sprintf("%s/%s?day=%d#remarks", deskPath(seat.Shift), back, day), http.StatusSeeOther) //nolint:gosec // The path is a stored shift's own.
	return nil
}

func (s *Server) postComment(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	if seat.Role != training.Instructor {
		return refuse(http.StatusForbidden, "only the instructor may comment on a debrief")
	}
	if _, err := s.addNote(r, seat, store.Comment); err != nil {
		return err
	}
	http.Redirect(w, r, pages.ReviewPath(seat.Shift, pages.DebriefTab)+"#comments", http.StatusSeeOther)
	return nil
}

// addNote stores the form's note, and returns the day of the shift that it is about.
func (s *Server) addNote(r *http.Request, seat store.Seat, kind store.NoteKind) (day int, err error) {
	if err := r.ParseForm(); err != nil {
		return 0, unreadable(err)
	}
	text := strings.TrimSpace(strings.ReplaceAll(r.PostForm.Get("text"), "\r\n", "\n"))
	switch {
	case text == "":
		return 0, refuse(http.StatusBadRequest, "the %s is empty; go back and write it", kind)
	case !utf8.ValidString(text) || strings.ContainsFunc(text, func(r rune) bool { return unicode.IsControl(r) && r != '\n' && r != '\t' }):
		return 0, refuse(http.StatusBadRequest, "a %s is UTF-8 text, with no control characters", kind)
	case utf8.RuneCountInString(text) > pages.LongestNote:
		return 0, refuse(http.StatusBadRequest, "a %s is at most %d characters; go back and make it two", kind, pages.LongestNote)
	}
	if err := s.hub.Flush(r.Context(), seat.Shift); err != nil {
		return 0, err
	}
	shift, err := s.store.Shift(r.Context(), seat.Shift)
	if err != nil {
		return 0, err
	}
	at, err := noteMoment(shift, r.PostForm.Get("day"), r.PostForm.Get("time"))
	if err != nil {
		return 0, err
	}
	day = int(shift.Clock(at).Sub(shift.Start.Truncate(wholeDay))/wholeDay) + 1
	return day, s.store.AddNoteOnce(r.Context(), seat.Shift, kind, seat.Role, at, r.PostForm.Get("time") == "", text)
}

const wholeDay = 24 * time.Hour

// noteMoment finds the first moment, from a day of the shift on, at which the clock read a time. With no time, a note is
// about the end of the record.
func noteMoment(shift store.Summary, day, clock string) (unit.Seconds, error) {
	if clock == "" {
		return shift.Saved, nil
	}
	hour, after, _ := strings.Cut(clock, "+")
	later, badDays := strconv.ParseUint(cmp.Or(after, "0"), 10, 15)
	read, err := time.Parse("15:04", hour)
	if err != nil || badDays != nil {
		return 0, refuse(http.StatusBadRequest, "the time cannot be %q; write it like 14:05, or 14:05+1 for the next day", clock)
	}
	days, _ := strconv.ParseInt(day, 10, 16) // With no day, the search is from the first.
	when := shift.Start.Truncate(wholeDay).AddDate(0, 0, max(int(days)-1, 0)+int(later)).Add(read.Sub(read.Truncate(wholeDay)))
	if when.Before(shift.Start.Truncate(time.Minute)) {
		when = when.Add(wholeDay)
	}
	if last := shift.Clock(shift.Saved); when.After(last) {
		return 0, refuse(http.StatusBadRequest, "%s is not in the shift, which runs from %s to %s; go back and change it",
			clock, shift.Start.Format("Jan 2 15:04"), last.Format("Jan 2 15:04"))
	}
	return max(0, unit.Seconds(when.Sub(shift.Start)/time.Second)), nil
}
