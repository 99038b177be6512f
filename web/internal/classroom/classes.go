package classroom

import (
	"errors"
	"net/http"
	"time"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/newshift"
	"github.com/highball/highball/web/internal/reply"
)

// How long a join code works.
const (
	defaultCodeMinutes = 2 * 60
	mostCodeMinutes    = 7 * 24 * 60
)

func wallPath(id string) string { return "/classes/" + id }

// ClassHandler answers for the instructor, about the class that the path names.
type ClassHandler func(http.ResponseWriter, *http.Request, store.Class) error

// InClass finds the class that the path names. It checks no key.
func (h *Handlers) InClass(next ClassHandler) reply.Handler {
	return func(w http.ResponseWriter, r *http.Request) error {
		class, err := h.store.Class(r.Context(), chi.URLParam(r, "class"))
		if errors.Is(err, store.ErrNotFound) {
			return refusal.New(refusal.NotFound, "there is no such class")
		}
		if err != nil {
			return err
		}
		h.guesses.know(access.AddressOf(r), class.ID)
		return next(w, r, class)
	}
}

// ClassJSON is a class as the API gives it.
type ClassJSON struct {
	ID       string             `json:"id"`
	Name     string             `json:"name"`
	Title    string             `json:"title"`
	Scenario string             `json:"scenario"`
	Seed     int64              `json:"seed"`
	Lamps    panel.Scheme       `json:"lamps"`
	Allow    training.Allowance `json:"allow"`
	Code     string             `json:"code"`
	Open     bool               `json:"open"`
	Expires  time.Time          `json:"expires"`
	Created  time.Time          `json:"created"`
	Trainees int                `json:"trainees"`
	Link     string             `json:"link"`
}

func newClassJSON(c store.Class) ClassJSON {
	return ClassJSON{
		ID: c.ID, Name: c.Name, Title: c.Title, Scenario: c.Scenario, Seed: c.Seed, Lamps: c.Lamps, Allow: c.Allow,
		Code: c.Code, Open: c.Open(), Expires: c.Expires, Created: c.Created, Trainees: c.Trainees, Link: wallPath(c.ID),
	}
}

func codeExpiry(minutes int64) (time.Time, error) {
	if minutes < 0 || minutes > mostCodeMinutes {
		return time.Time{}, refusal.New(refusal.Invalid, "a code can work for 0 to %d minutes, not %d", mostCodeMinutes, minutes)
	}
	return time.Now().Add(time.Duration(minutes) * time.Minute), nil
}

// PostClass starts a class.
func (h *Handlers) PostClass(w http.ResponseWriter, r *http.Request) error {
	order := struct {
		Name      string               `json:"name"`
		Scenario  string               `json:"scenario"`
		Territory string               `json:"territory"`
		Seed      int64                `json:"seed"`
		Lamps     string               `json:"lamps"`
		Start     string               `json:"start"`
		Allow     *newshift.AllowOrder `json:"allow"`
		Minutes   int64                `json:"minutes"`
	}{Seed: newshift.DefaultSeed, Minutes: defaultCodeMinutes}
	if err := reply.ReadJSON(r, &order); err != nil {
		return err
	}
	name, err := reply.CleanName("the name of the class", order.Name)
	if err != nil {
		return err
	}
	expires, err := codeExpiry(order.Minutes)
	if err != nil {
		return err
	}
	model, err := h.shifts.Fill(r, newshift.Order{
		Scenario: order.Scenario, Territory: order.Territory, Seed: order.Seed, Lamps: order.Lamps, Allow: order.Allow.ForClass(), Start: order.Start,
	})
	if err != nil {
		return err
	}
	class, err := h.store.CreateClass(r.Context(), name, model, expires)
	if err != nil {
		return err
	}
	h.log.Info("class started", "class", class.ID)
	w.Header().Set("Location", "/api"+wallPath(class.ID))
	reply.JSON(w, http.StatusCreated, newClassJSON(class))
	return nil
}

// GetClasses lists the classes.
func (h *Handlers) GetClasses(w http.ResponseWriter, r *http.Request) error {
	classes, err := h.store.Classes(r.Context())
	if err != nil {
		return err
	}
	list := make([]ClassJSON, len(classes))
	for i, class := range classes {
		list[i] = newClassJSON(class)
	}
	reply.JSON(w, http.StatusOK, list)
	return nil
}

// PostCode replaces the join code. One that works for 0 minutes closes the class to newcomers.
func (h *Handlers) PostCode(w http.ResponseWriter, r *http.Request, class store.Class) error {
	body := struct {
		Minutes int64 `json:"minutes"`
	}{defaultCodeMinutes}
	if err := reply.ReadJSON(r, &body); err != nil {
		return err
	}
	expires, err := codeExpiry(body.Minutes)
	if err != nil {
		return err
	}
	if class, err = h.store.ReplaceCode(r.Context(), class.ID, expires); err != nil {
		return err
	}
	reply.JSON(w, http.StatusOK, newClassJSON(class))
	return nil
}
