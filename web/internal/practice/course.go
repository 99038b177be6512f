package practice

import (
	"cmp"
	"net/http"
	"slices"
	"strings"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/newshift"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

// courseShifts is how many of a trainee's latest shifts are searched for lessons.
const courseShifts = 5000

var errCourseClosed = refusal.New(refusal.Forbidden, "the course is not open at this address; ask your instructor for a link to a shift")

// CoursePage lists the lessons, with the trainee's progress.
func (h *Handlers) CoursePage(w http.ResponseWriter, r *http.Request) error {
	if !h.gate.MayPractice(r) {
		return errCourseClosed
	}
	data := pages.CourseData{Trainee: access.TraineeName(r), Glossary: h.builtin.Glossary}
	shifts, err := h.store.ShiftsOf(r.Context(), data.Trainee, courseShifts)
	if err != nil {
		return err
	}
	given, own, err := h.givenShifts(r, data.Trainee)
	if err != nil {
		return err
	}
	shifts = append(slices.DeleteFunc(shifts, func(shift store.Summary) bool { return !shift.Practice }), given...)
	for _, lesson := range h.builtin.Lessons {
		row, err := h.lessonRow(r, lesson, shifts, own)
		if err != nil {
			return err
		}
		data.Lessons = append(data.Lessons, row)
	}
	return reply.HTML(w, r, http.StatusOK, pages.Course(data))
}

// givenShifts returns those that an instructor gave a trainee, in a class or alone. With no name, the trainee is whoever
// last sat at a desk in this browser. Own is true if the browser has a seat under that name.
func (h *Handlers) givenShifts(r *http.Request, trainee string) (given []store.Summary, own bool, err error) {
	held, err := h.gate.HeldSeats(r)
	if err != nil {
		return nil, false, err
	}
	for _, seat := range held {
		if seat.Role == training.Dispatcher && !seat.Latest.Practice {
			trainee = cmp.Or(trainee, seat.Latest.Trainee)
			own = own || strings.EqualFold(trainee, seat.Latest.Trainee)
		}
	}
	if trainee != "" {
		given, err = h.store.ShiftsOf(r.Context(), trainee, courseShifts)
	}
	return slices.DeleteFunc(given, func(shift store.Summary) bool { return shift.Practice }), own, err
}

// lessonRow reads progress from a trainee's shifts, practice first. They are the only record of it. Anyone can
// type a name, so the score of a shift that an instructor gave is shown only if it is the browser's own.
func (h *Handlers) lessonRow(r *http.Request, lesson *training.Scenario, shifts []store.Summary, own bool) (pages.LessonRow, error) {
	row := pages.LessonRow{Scenario: lesson}
	tries := slices.DeleteFunc(slices.Clone(shifts), func(shift store.Summary) bool { return shift.Scenario != lesson.ID })
	if len(tries) > 0 && tries[0].Practice && !tries[0].Ended {
		row.Resume = tries[0].ID
	}
	for _, try := range tries {
		if try.Standing.Outcome != training.LessonDone || row.Done {
			continue
		}
		if row.Done = !lesson.Lesson.Assessed(); row.Done {
			continue
		}
		grade, err := h.store.Grade(r.Context(), try.ID)
		if err != nil {
			return row, err
		}
		if row.Done = grade.Verdict == review.Passed; (own || try.Practice) && (row.Done || row.Graded == "") {
			row.Graded, row.Grade = try.ID, grade
		}
	}
	return row, nil
}

// NameTrainee takes the name under which a browser takes the course.
func (h *Handlers) NameTrainee(w http.ResponseWriter, r *http.Request) error {
	if err := r.ParseForm(); err != nil {
		return reply.Unreadable(err)
	}
	name, err := reply.CleanName("your name", r.PostForm.Get("trainee"))
	if err != nil {
		return err
	}
	access.SetTraineeName(w, r, name)
	http.Redirect(w, r, "/course", http.StatusSeeOther)
	return nil
}

// StartLesson begins a try at the lesson that the path names.
func (h *Handlers) StartLesson(w http.ResponseWriter, r *http.Request) error {
	if !h.gate.MayPractice(r) {
		return errCourseClosed
	}
	lesson := h.builtin.Scenario(chi.URLParam(r, "lesson"))
	if lesson == nil || lesson.Lesson == nil {
		return reply.ErrNoSuchPage
	}
	id, err := h.shifts.Open(r, newshift.Order{Scenario: lesson.ID, Seed: lessonSeed(lesson), Trainee: access.TraineeName(r), Practice: true})
	if err != nil {
		return err
	}
	if _, err := h.gate.SeatDispatcher(w, r, id); err != nil {
		return err
	}
	http.Redirect(w, r, pages.DeskPath(id), http.StatusSeeOther) //nolint:gosec // The id is the store's own.
	return nil
}

// GlossaryPage sends the railroad's words.
func (h *Handlers) GlossaryPage(w http.ResponseWriter, r *http.Request) error {
	return reply.HTML(w, r, http.StatusOK, pages.Glossary(h.builtin.Glossary))
}
