package editor

import (
	"errors"
	"net/http"
	"strings"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/catalog"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

func scenarioPath(id string) string { return "/api/scenarios/" + id }

// GetScenarios lists the scenarios that can be started.
func (h *Handlers) GetScenarios(w http.ResponseWriter, r *http.Request) error {
	type scenarioJSON struct {
		ID        string `json:"id"`
		Name      string `json:"name"`
		Territory string `json:"territory"`
		About     string `json:"about"`
		Saved     bool   `json:"saved"`
	}
	scenarios, err := h.library.Scenarios(r.Context(), access.HoldsKey(r))
	if err != nil {
		return err
	}
	list := make([]scenarioJSON, len(scenarios))
	for i, each := range scenarios {
		list[i] = scenarioJSON{each.ID, each.Name, each.Territory.ID, each.About, h.builtin.Scenario(each.ID) == nil}
	}
	reply.JSON(w, http.StatusOK, list)
	return nil
}

// GetScenario sends a scenario's file to the holder of the key, or to the instructor of the shift that it was saved from.
func (h *Handlers) GetScenario(w http.ResponseWriter, r *http.Request) error {
	id := strings.ToLower(chi.URLParam(r, "scenario"))
	saved, err := h.store.Scenario(r.Context(), id)
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return err
	}
	if err := h.gate.RequireInstructorOf(r, saved.Shift); err != nil {
		return err
	}
	own, err := h.library.Files(r.Context())
	if err != nil {
		return err
	}
	return sendFile(w, pages.ScenarioFile, id, own.Source(pages.ScenarioFile, id))
}

// PostScenario saves a shift as a scenario.
func (h *Handlers) PostScenario(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	if seat.Role != training.Instructor {
		return refusal.New(refusal.Forbidden, "only the instructor may save a scenario")
	}
	var body struct {
		ID   string `json:"id"`
		Name string `json:"name"`
	}
	if err := reply.ReadJSON(r, &body); err != nil {
		return err
	}
	id := strings.ToLower(strings.TrimSpace(body.ID))
	name, err := reply.CleanName("the scenario's name", body.Name)
	if err != nil {
		return err
	}
	if id == "" || name == "" {
		return refusal.New(refusal.Invalid, `a scenario needs an "id" and a "name"`)
	}
	taken := refusal.New(refusal.Conflict, "there is already a scenario %q; choose another id", id)
	h.editing.Lock()
	defer h.editing.Unlock()
	own, err := h.library.Files(r.Context())
	if err != nil {
		return err
	}
	if own.Taken(id) {
		return taken
	}

	saved, err := h.asScenario(r, own, seat.Shift, id, name)
	if err != nil {
		return err
	}
	if err := h.store.AddScenario(r.Context(), saved); errors.Is(err, store.ErrTaken) {
		return taken
	} else if err != nil {
		return err
	}
	access.ExtendSeatCookie(w, r, scenarioPath(id))
	w.Header().Set("Location", scenarioPath(id))
	reply.JSON(w, http.StatusCreated, map[string]string{"id": id, "name": name, "link": scenarioPath(id)})
	return nil
}

// asScenario writes a shift out as a scenario, and makes sure that it reads back.
func (h *Handlers) asScenario(r *http.Request, own *catalog.Files, shiftID, id, name string) (store.Scenario, error) {
	commands, err := h.store.Commands(r.Context(), shiftID, 0)
	if err != nil {
		return store.Scenario{}, err
	}
	var text []byte
	var unfit error
	err = h.hub.Read(r.Context(), shiftID, func(shift *training.Shift) { text, unfit = shift.AsScenario(id, name, commands) })
	if err != nil {
		return store.Scenario{}, err
	}
	saved := store.Scenario{ID: id, Shift: shiftID, Text: string(text)}
	if unfit == nil {
		_, unfit = own.Scenario(catalog.File{ID: id, Text: saved.Text})
	}
	if unfit != nil {
		return store.Scenario{}, refusal.New(refusal.Invalid, "the scenario was not saved: %v", unfit)
	}
	return saved, nil
}
