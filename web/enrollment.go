package web

import (
	"errors"
	"net/http"
	"strconv"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/pages"
)

var errTooManyGuesses = refuse(http.StatusTooManyRequests, "too many wrong codes have come from this address; wait a few seconds, and check the code")

// joinByForm takes a trainee from the home page to their desk. A refusal brings the form back as it was typed.
func (s *Server) joinByForm(w http.ResponseWriter, r *http.Request) error {
	if err := r.ParseForm(); err != nil {
		return unreadable(err)
	}
	form := pages.JoinForm{Code: r.PostForm.Get("code"), Name: r.PostForm.Get("name")}
	id, err := s.seatTrainee(w, r, form.Code, form.Name)
	if refusal, ok := errors.AsType[*refusalError](err); ok {
		form.Problem = refusal.onPage()
		return s.drawHome(w, r, refusal.status, pages.HomeData{Join: form})
	}
	if err != nil {
		return err
	}
	http.Redirect(w, r, deskPath(id), http.StatusSeeOther) //nolint:gosec // The id is the store's own.
	return nil
}

// seatTrainee returns the shift that this browser has in the class under that name, or else a new one.
func (s *Server) seatTrainee(w http.ResponseWriter, r *http.Request, code, name string) (string, error) {
	class, err := s.classWithCode(w, r, code)
	if err != nil {
		return "", err
	}
	held, err := s.heldSeats(r)
	if err != nil {
		return "", err
	}
	for _, seat := range held {
		if shift := seat.latest; shift.Class == class.ID && seat.role == training.Dispatcher && store.SameTrainee(shift.Trainee, name) {
			return shift.ID, nil
		}
	}
	id, token, err := s.enroll(r, class, name)
	if err != nil {
		return "", err
	}
	setSeatCookie(w, r, id, token)
	remember(w, r, token)
	return id, nil
}

func (s *Server) joinByAPI(w http.ResponseWriter, r *http.Request) error {
	var body struct {
		Code string `json:"code"`
		Name string `json:"name"`
	}
	if err := readJSON(r, &body); err != nil {
		return err
	}
	class, err := s.classWithCode(w, r, body.Code)
	if err != nil {
		return err
	}
	id, token, err := s.enroll(r, class, body.Name)
	if err != nil {
		return err
	}
	w.Header().Set("Location", "/api"+deskPath(id))
	writeJSON(w, http.StatusCreated, map[string]string{"id": id, "token": token, "link": joinPath(token)})
	return nil
}

// classWithCode is the one place where a join code is tried.
func (s *Server) classWithCode(w http.ResponseWriter, r *http.Request, code string) (store.Class, error) {
	class, err := s.store.ClassWithCode(r.Context(), code)
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return store.Class{}, err
	}
	if !s.guesses.admits(r.Context(), addressOf(r), class.ID) {
		w.Header().Set("Retry-After", strconv.Itoa(int(guessEvery.Seconds())))
		return store.Class{}, errTooManyGuesses
	}
	if err != nil {
		return store.Class{}, refuse(http.StatusNotFound, "no class has that code; check it against the instructor's screen")
	}
	return class, nil
}

func (s *Server) enroll(r *http.Request, class store.Class, typed string) (id, token string, err error) {
	if !class.Open() {
		return "", "", refuse(http.StatusForbidden, "that class is closed to newcomers, and its code has expired; ask your instructor for a new one")
	}
	s.guesses.know(addressOf(r), class.ID)
	name, err := cleanName("your name", typed)
	if err != nil {
		return "", "", err
	}
	if name == "" {
		return "", "", refuse(http.StatusBadRequest, "give your name, so that the instructor knows which shift is yours")
	}
	setup, err := s.store.ClassSetup(r.Context(), class.ID)
	if err != nil {
		return "", "", err
	}
	shift, err := beginShift(setup, &class.Allow)
	if err != nil {
		return "", "", err
	}
	id, token, err = s.store.Enroll(r.Context(), class.ID, shift, name)
	switch {
	case errors.Is(err, store.ErrTaken):
		err = refuse(http.StatusConflict, "someone named %s is in this class already. If that is you, ask your instructor "+
			"for a link to your seat; if not, add an initial", name)
	case errors.Is(err, store.ErrClassFull):
		err = refuse(http.StatusForbidden, "this class is full, at %d trainees", store.MaxTrainees)
	case err == nil:
		err = s.bringOnDuty(r, id, setup)
	}
	return id, token, err
}
