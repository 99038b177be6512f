package web

import (
	"cmp"
	"net/http"
	"slices"
	"strings"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
	"github.com/highball/highball/web/internal/pages"
)

const (
	// traineeCookie holds the name under which this browser takes the course.
	traineeCookie = "highball_trainee"
	// courseShifts is how many of a trainee's latest shifts are searched for lessons.
	courseShifts = 5000
	// mostTries keeps one trainee from filling the wall with tries at a lesson.
	mostTries = 20
)

var errCourseClosed = refuse(http.StatusForbidden, "the course is not open at this address; ask your instructor for a link to a shift")

func (s *Server) coursePage(w http.ResponseWriter, r *http.Request) error {
	if !s.mayPractice(r) {
		return errCourseClosed
	}
	data := pages.CourseData{Trainee: cookie(r, traineeCookie), Glossary: s.catalog.glossary}
	shifts, err := s.store.ShiftsOf(r.Context(), data.Trainee, courseShifts)
	if err != nil {
		return err
	}
	given, own, err := s.givenShifts(r, data.Trainee)
	if err != nil {
		return err
	}
	shifts = append(slices.DeleteFunc(shifts, func(shift store.Summary) bool { return !shift.Practice }), given...)
	for _, lesson := range s.catalog.lessons {
		row, err := s.lessonRow(r, lesson, shifts, own)
		if err != nil {
			return err
		}
		data.Lessons = append(data.Lessons, row)
	}
	return writeHTML(w, r, http.StatusOK, pages.Course(data))
}

// givenShifts returns those that an instructor gave a trainee, in a class or alone. With no name, he is whoever last sat
// at a desk in this browser. Own is true if the browser has a seat under that name.
func (s *Server) givenShifts(r *http.Request, trainee string) (given []store.Summary, own bool, err error) {
	held, err := s.heldSeats(r)
	if err != nil {
		return nil, false, err
	}
	for _, seat := range held {
		if seat.role == training.Dispatcher && !seat.latest.Practice {
			trainee = cmp.Or(trainee, seat.latest.Trainee)
			own = own || strings.EqualFold(trainee, seat.latest.Trainee)
		}
	}
	if trainee != "" {
		given, err = s.store.ShiftsOf(r.Context(), trainee, courseShifts)
	}
	return slices.DeleteFunc(given, func(shift store.Summary) bool { return shift.Practice }), own, err
}

// lessonRow reads progress from a trainee's shifts, his practice first. They are the only record of it. Anyone can
// type a name, so the score of a shift that an instructor gave is shown only if it is the browser's own.
func (s *Server) lessonRow(r *http.Request, lesson *training.Scenario, shifts []store.Summary, own bool) (pages.LessonRow, error) {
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
		grade, err := s.store.Grade(r.Context(), try.ID)
		if err != nil {
			return row, err
		}
		if row.Done = grade.Verdict == review.Passed; (own || try.Practice) && (row.Done || row.Graded == "") {
			row.Graded, row.Grade = try.ID, grade
		}
	}
	return row, nil
}

func (s *Server) nameTrainee(w http.ResponseWriter, r *http.Request) error {
	if err := r.ParseForm(); err != nil {
		return unreadable(err)
	}
	name, err := cleanName("your name", r.PostForm.Get("trainee"))
	if err != nil {
		return err
	}
	setCookie(w, r, traineeCookie, name, "/course", seatLife)
	http.Redirect(w, r, "/course", http.StatusSeeOther)
	return nil
}

func (s *Server) startLesson(w http.ResponseWriter, r *http.Request) error {
	if !s.mayPractice(r) {
		return errCourseClosed
	}
	lesson := s.catalog.scenario(chi.URLParam(r, "lesson"))
	if lesson == nil || lesson.Lesson == nil {
		return errNoSuchPage
	}
	id, err := s.openShift(r, shiftOrder{Scenario: lesson.ID, Seed: lessonSeed(lesson), Trainee: cookie(r, traineeCookie), Practice: true})
	if err != nil {
		return err
	}
	if _, err := s.seatDispatcher(w, r, id); err != nil {
		return err
	}
	http.Redirect(w, r, deskPath(id), http.StatusSeeOther) //nolint:gosec // The id is the store's own.
	return nil
}

// beginLessonAgain is the way on in a lesson that an instructor gave. The new try is a branch from the very start, so it
// keeps the trainee's name, class and seat.
func (s *Server) beginLessonAgain(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	if seat.Role == training.Observer {
		return refuse(http.StatusForbidden, "an observer cannot begin the lesson again")
	}
	var coached bool
	err := s.hub.Read(r.Context(), seat.Shift, func(shift *training.Shift) {
		coached = shift.Coaching() != nil && !shift.Setup().Scenario.Lesson.Assessed()
	})
	if err != nil {
		return err
	}
	if !coached {
		return refuse(http.StatusConflict, "only a lesson that is not assessed can be begun again from the desk")
	}
	summary, err := s.store.Shift(r.Context(), seat.Shift)
	if err != nil {
		return err
	}
	tries, err := s.store.Family(r.Context(), s.firstTry(r.Context(), summary).ID)
	if err != nil {
		return err
	}
	if len(tries) >= mostTries {
		return refuse(http.StatusConflict, "this lesson has been tried %d times; the instructor can give you another try from the console", len(tries))
	}
	id, _, err := s.branch(w, r, summary, seat.Role, store.Moment{Seq: new(int64(0))})
	if err != nil {
		return err
	}
	http.Redirect(w, r, deskPath(id), http.StatusSeeOther) //nolint:gosec // The id is the store's own.
	return nil
}

func (s *Server) glossaryPage(w http.ResponseWriter, r *http.Request) error {
	return writeHTML(w, r, http.StatusOK, pages.Glossary(s.catalog.glossary))
}

// coachFor returns nil unless the shift is a lesson.
func (s *Server) coachFor(shift *training.Shift) *pages.CoachData {
	if shift.Coaching() == nil {
		return nil
	}
	lessons, id := s.catalog.lessons, shift.Setup().Scenario.ID
	data := &pages.CoachData{Number: 1 + slices.IndexFunc(lessons, func(l *training.Scenario) bool { return l.ID == id })}
	if data.Number > 0 && data.Number < len(lessons) {
		data.Next = lessons[data.Number]
	}
	return data
}
