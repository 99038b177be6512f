package web

import (
	"errors"
	"net/http"
	"time"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/panel"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

// How long a join code works.
const (
	defaultCodeMinutes = 2 * 60
	mostCodeMinutes    = 7 * 24 * 60
)

func wallPath(id string) string { return "/classes/" + id }

// classHandler answers for the instructor, about the class that the path names.
type classHandler func(http.ResponseWriter, *http.Request, store.Class) error

func (s *Server) inClass(h classHandler) http.HandlerFunc {
	return s.keyed(func(w http.ResponseWriter, r *http.Request) error {
		class, err := s.store.Class(r.Context(), chi.URLParam(r, "class"))
		if errors.Is(err, store.ErrNotFound) {
			return refuse(http.StatusNotFound, "there is no such class")
		}
		if err != nil {
			return err
		}
		s.guesses.know(addressOf(r), class.ID)
		return h(w, r, class)
	})
}

type classJSON struct {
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

func newClassJSON(c store.Class) classJSON {
	return classJSON{
		ID: c.ID, Name: c.Name, Title: c.Title, Scenario: c.Scenario, Seed: c.Seed, Lamps: c.Lamps, Allow: c.Allow,
		Code: c.Code, Open: c.Open(), Expires: c.Expires, Created: c.Created, Trainees: c.Trainees, Link: wallPath(c.ID),
	}
}

func codeExpiry(minutes int64) (time.Time, error) {
	if minutes < 0 || minutes > mostCodeMinutes {
		return time.Time{}, refuse(http.StatusBadRequest, "a code can work for 0 to %d minutes, not %d", mostCodeMinutes, minutes)
	}
	return time.Now().Add(time.Duration(minutes) * time.Minute), nil
}

func (s *Server) createClass(w http.ResponseWriter, r *http.Request) error {
	order := struct {
		Name      string      `json:"name"`
		Scenario  string      `json:"scenario"`
		Territory string      `json:"territory"`
		Seed      int64       `json:"seed"`
		Lamps     string      `json:"lamps"`
		Start     string      `json:"start"`
		Allow     *allowOrder `json:"allow"`
		Minutes   int64       `json:"minutes"`
	}{Seed: defaultSeed, Minutes: defaultCodeMinutes}
	if err := readJSON(r, &order); err != nil {
		return err
	}
	name, err := cleanName("the name of the class", order.Name)
	if err != nil {
		return err
	}
	expires, err := codeExpiry(order.Minutes)
	if err != nil {
		return err
	}
	model, err := s.fillOrder(r, shiftOrder{
		Scenario: order.Scenario, Territory: order.Territory, Seed: order.Seed, Lamps: order.Lamps, Allow: order.Allow.forClass(), Start: order.Start,
	})
	if err != nil {
		return err
	}
	class, err := s.store.CreateClass(r.Context(), name, model, expires)
	if err != nil {
		return err
	}
	s.log.Info("class started", "class", class.ID)
	w.Header().Set("Location", "/api"+wallPath(class.ID))
	writeJSON(w, http.StatusCreated, newClassJSON(class))
	return nil
}

func (s *Server) getClasses(w http.ResponseWriter, r *http.Request) error {
	classes, err := s.store.Classes(r.Context())
	if err != nil {
		return err
	}
	list := make([]classJSON, len(classes))
	for i, class := range classes {
		list[i] = newClassJSON(class)
	}
	writeJSON(w, http.StatusOK, list)
	return nil
}

// postCode replaces the join code. One that works for 0 minutes closes the class to newcomers.
func (s *Server) postCode(w http.ResponseWriter, r *http.Request, class store.Class) error {
	body := struct {
		Minutes int64 `json:"minutes"`
	}{defaultCodeMinutes}
	if err := readJSON(r, &body); err != nil {
		return err
	}
	expires, err := codeExpiry(body.Minutes)
	if err != nil {
		return err
	}
	if class, err = s.store.ReplaceCode(r.Context(), class.ID, expires); err != nil {
		return err
	}
	writeJSON(w, http.StatusOK, newClassJSON(class))
	return nil
}
