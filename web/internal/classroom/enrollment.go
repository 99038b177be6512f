package classroom

import (
	"errors"
	"net/http"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/limit"
	"github.com/highball/highball/web/internal/newshift"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

var errTooManyGuesses = refusal.New(refusal.TooMany, "too many wrong codes have come from this address; wait a few seconds, and check the code")

// SeatTrainee returns the shift that this browser has in the class under that name, or else a new one.
func (h *Handlers) SeatTrainee(w http.ResponseWriter, r *http.Request, code, name string) (string, error) {
	class, err := h.classWithCode(w, r, code)
	if err != nil {
		return "", err
	}
	held, err := h.gate.HeldSeats(r)
	if err != nil {
		return "", err
	}
	for _, seat := range held {
		if shift := seat.Latest; shift.Class == class.ID && seat.Role == training.Dispatcher && store.SameTrainee(shift.Trainee, name) {
			return shift.ID, nil
		}
	}
	id, token, err := h.enroll(r, class, name)
	if err != nil {
		return "", err
	}
	access.SetSeatCookie(w, r, id, token)
	access.Remember(w, r, token)
	return id, nil
}

// JoinByAPI enrolls a trainee by a join code, and answers with the seat.
func (h *Handlers) JoinByAPI(w http.ResponseWriter, r *http.Request) error {
	var body struct {
		Code string `json:"code"`
		Name string `json:"name"`
	}
	if err := reply.ReadJSON(r, &body); err != nil {
		return err
	}
	class, err := h.classWithCode(w, r, body.Code)
	if err != nil {
		return err
	}
	id, token, err := h.enroll(r, class, body.Name)
	if err != nil {
		return err
	}
	w.Header().Set("Location", "/api"+pages.DeskPath(id))
	reply.JSON(w, http.StatusCreated, map[string]string{"id": id, "token": token, "link": pages.JoinPath(token)})
	return nil
}

// classWithCode is the one place where a join code is tried.
func (h *Handlers) classWithCode(w http.ResponseWriter, r *http.Request, code string) (store.Class, error) {
	class, err := h.store.ClassWithCode(r.Context(), code)
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return store.Class{}, err
	}
	if !h.guesses.admits(r.Context(), access.AddressOf(r), class.ID) {
		limit.SayWhenToGuess(w)
		return store.Class{}, errTooManyGuesses
	}
	if err != nil {
		return store.Class{}, refusal.New(refusal.NotFound, "no class has that code; check it against the instructor's screen")
	}
	return class, nil
}

func (h *Handlers) enroll(r *http.Request, class store.Class, typed string) (id, token string, err error) {
	if !class.Open() {
		return "", "", refusal.New(refusal.Forbidden, "that class is closed to newcomers, and its code has expired; ask your instructor for a new one")
	}
	h.guesses.know(access.AddressOf(r), class.ID)
	name, err := reply.CleanName("your name", typed)
	if err != nil {
		return "", "", err
	}
	if name == "" {
		return "", "", refusal.New(refusal.Invalid, "give your name, so that the instructor knows which shift is yours")
	}
	setup, err := h.store.ClassSetup(r.Context(), class.ID)
	if err != nil {
		return "", "", err
	}
	shift, err := newshift.Begin(setup, &class.Allow)
	if err != nil {
		return "", "", err
	}
	id, token, err = h.store.Enroll(r.Context(), class.ID, shift, name)
	switch {
	case errors.Is(err, store.ErrTaken):
		err = refusal.New(refusal.Conflict, "someone named %s is in this class already. If that is you, ask your instructor "+
			"for a link to your seat; if not, add an initial", name)
	case errors.Is(err, store.ErrClassFull):
		err = refusal.New(refusal.Forbidden, "this class is full, at %d trainees", store.MaxTrainees)
	case err == nil:
		err = h.shifts.BringOnDuty(r, id, setup)
	}
	return id, token, err
}
