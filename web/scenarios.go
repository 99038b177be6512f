package web

import (
	"cmp"
	"errors"
	"net/http"
	"slices"
	"strings"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/pages"
)

func scenarioPath(id string) string { return "/api/scenarios/" + id }

// scenariosFor lists what the caller may start. Saved scenarios are for the instructor only, because to practice one
// is to learn what will fail in it. A saved territory's ordinary day has no secrets.
func (s *Server) scenariosFor(r *http.Request) ([]*training.Scenario, error) {
	scenarios := slices.Clone(s.catalog.scenarios)
	own, err := s.ownRailroad(r.Context())
	if err != nil {
		return nil, err
	}
	for _, t := range own.savedTerritories() {
		if day := ordinaryDay(t); day != nil {
			scenarios = append(scenarios, day)
		}
	}
	for _, each := range own.files {
		if each.kind != pages.ScenarioFile || !s.holdsKey(r) {
			continue
		}
		scenario, err := own.scenario(each)
		if err != nil {
			s.log.Error("saved scenario left out", "scenario", each.id, "error", err)
			continue
		}
		scenarios = append(scenarios, scenario)
	}
	return scenarios, nil
}

func (s *Server) findScenario(r *http.Request, id string) (*training.Scenario, error) {
	if builtin := s.catalog.scenario(id); builtin != nil {
		return builtin, nil
	}
	scenarios, err := s.scenariosFor(r)
	if err != nil {
		return nil, err
	}
	var ids, names []string
	for _, scenario := range scenarios {
		ids, names = append(ids, scenario.ID), append(names, scenario.Name)
	}
	if i := byIDOrName(id, ids, names); i >= 0 {
		return scenarios[i], nil
	}
	return nil, refuse(http.StatusBadRequest, "there is no scenario %q; choose from %s", id, strings.Join(ids, ", "))
}

func (s *Server) getScenarios(w http.ResponseWriter, r *http.Request) error {
	type scenarioJSON struct {
		ID        string `json:"id"`
		Name      string `json:"name"`
		Territory string `json:"territory"`
		About     string `json:"about"`
		Saved     bool   `json:"saved"`
	}
	scenarios, err := s.scenariosFor(r)
	if err != nil {
		return err
	}
	list := make([]scenarioJSON, len(scenarios))
	for i, each := range scenarios {
		list[i] = scenarioJSON{each.ID, each.Name, each.Territory.ID, each.About, s.catalog.scenario(each.ID) == nil}
	}
	writeJSON(w, http.StatusOK, list)
	return nil
}

// getScenario sends a scenario's file to the holder of the key, or to the instructor of the shift that it was saved from.
func (s *Server) getScenario(w http.ResponseWriter, r *http.Request) error {
	id := strings.ToLower(chi.URLParam(r, "scenario"))
	saved, err := s.store.Scenario(r.Context(), id)
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return err
	}
	if refusal := s.requireKey(r); refusal != nil {
		seat, err := s.store.Seat(r.Context(), cmp.Or(bearer(r), seatToken(r)))
		if err != nil || seat != (store.Seat{Shift: saved.Shift, Role: training.Instructor}) {
			return refusal
		}
	}
	own, err := s.ownRailroad(r.Context())
	if err != nil {
		return err
	}
	return sendFile(w, pages.ScenarioFile, id, own.source(pages.ScenarioFile, id))
}

func (s *Server) postScenario(w http.ResponseWriter, r *http.Request, seat store.Seat) error {
	if seat.Role != training.Instructor {
		return refuse(http.StatusForbidden, "only the instructor may save a scenario")
	}
	var body struct {
		ID   string `json:"id"`
		Name string `json:"name"`
	}
	if err := readJSON(r, &body); err != nil {
		return err
	}
	id := strings.ToLower(strings.TrimSpace(body.ID))
	name, err := cleanName("the scenario's name", body.Name)
	if err != nil {
		return err
	}
	if id == "" || name == "" {
		return refuse(http.StatusBadRequest, `a scenario needs an "id" and a "name"`)
	}
	taken := refuse(http.StatusConflict, "there is already a scenario %q; choose another id", id)
	s.editing.Lock()
	defer s.editing.Unlock()
	own, err := s.ownRailroad(r.Context())
	if err != nil {
		return err
	}
	if own.taken(id) {
		return taken
	}

	saved, err := s.asScenario(r, own, seat.Shift, id, name)
	if err != nil {
		return err
	}
	if err := s.store.AddScenario(r.Context(), saved); errors.Is(err, store.ErrTaken) {
		return taken
	} else if err != nil {
		return err
	}
	if token := seatToken(r); token != "" {
		setCookie(w, r, seatCookie, sealSeat(w, r, token), scenarioPath(id), seatLife)
	}
	w.Header().Set("Location", scenarioPath(id))
	writeJSON(w, http.StatusCreated, map[string]string{"id": id, "name": name, "link": scenarioPath(id)})
	return nil
}

// asScenario writes a shift out as a scenario, and makes sure that it reads back.
func (s *Server) asScenario(r *http.Request, own *ownRailroad, shiftID, id, name string) (store.Scenario, error) {
	commands, err := s.store.Commands(r.Context(), shiftID, 0)
	if err != nil {
		return store.Scenario{}, err
	}
	var text []byte
	var unfit error
	err = s.hub.Read(r.Context(), shiftID, func(shift *training.Shift) { text, unfit = shift.AsScenario(id, name, commands) })
	if err != nil {
		return store.Scenario{}, err
	}
	saved := store.Scenario{ID: id, Shift: shiftID, Text: string(text)}
	if unfit == nil {
		_, unfit = own.scenario(ownFile{id: id, text: saved.Text})
	}
	if unfit != nil {
		return store.Scenario{}, refuse(http.StatusBadRequest, "the scenario was not saved: %v", unfit)
	}
	return saved, nil
}
