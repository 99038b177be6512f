package web

import (
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/pages"
)

const (
	shiftsToAPage = 50
	longestSearch = 100
	// widestZone is more minutes than any time zone is from UTC.
	widestZone = 15 * 60
)

// shiftListPage lists every shift for the instructor. Anyone else gets those that they have a seat in, and the
// practice shifts if they may practice.
func (s *Server) shiftListPage(w http.ResponseWriter, r *http.Request) error {
	search, page, err := readSearch(r.URL.Query())
	if err != nil {
		return err
	}
	list := pages.ShiftListData{Query: r.URL.Query(), Instructor: s.holdsKey(r), PerPage: shiftsToAPage}
	if list.Seats, err = s.rememberedRoles(r); err != nil {
		return err
	}
	search.Scope = s.openShifts(r)
	for id := range list.Seats {
		search.Scope.IDs = append(search.Scope.IDs, id)
	}
	search.Skip, search.Limit = (page-1)*shiftsToAPage, shiftsToAPage
	if list.Shifts, list.Total, err = s.store.Search(r.Context(), search); err != nil {
		return err
	}
	// Deleting may have left the last page empty.
	if list.Page = page; page > list.Pages() {
		http.Redirect(w, r, list.PagePath(list.Pages()), http.StatusSeeOther)
		return nil
	}
	if list.Classes, list.Territories, list.Scenarios, err = s.store.Choices(r.Context(), search.Scope); err != nil {
		return err
	}
	return writeHTML(w, r, http.StatusOK, pages.ShiftList(list))
}

// rememberedRoles returns the browser's seat in each shift that it has one in, branches included.
func (s *Server) rememberedRoles(r *http.Request) (map[string]training.Seat, error) {
	roles := map[string]training.Seat{}
	for _, token := range rememberedTokens(r) {
		seat, err := s.store.Seat(r.Context(), token)
		if err != nil {
			continue // Its shift has been deleted.
		}
		family, err := s.store.Family(r.Context(), seat.Shift)
		if err != nil {
			return nil, err
		}
		for _, shift := range family {
			if roles[shift.ID] == "" {
				roles[shift.ID] = seat.Role
			}
		}
	}
	return roles, nil
}

func readSearch(query url.Values) (search store.Search, page int, err error) {
	for name, into := range map[string]*string{
		"q": &search.Words, "trainee": &search.Trainee, "class": &search.Class, "territory": &search.Territory, "scenario": &search.Scenario,
	} {
		if *into = strings.TrimSpace(query.Get(name)); utf8.RuneCountInString(*into) > longestSearch {
			return search, 0, refuse(http.StatusBadRequest, "the field %q may be at most %d characters long", name, longestSearch)
		}
	}
	zone, err := wholeNumber(query, "zone", 0)
	if err != nil {
		return search, 0, err
	}
	local := time.FixedZone("", min(max(zone, -widestZone), widestZone)*int(time.Minute.Seconds()))
	for name, into := range map[string]*time.Time{"from": &search.Since, "to": &search.Until} {
		if text := query.Get(name); text != "" {
			day, err := typed.Date(text)
			if err != nil {
				return search, 0, refuse(http.StatusBadRequest, "the field %q must be a date such as 2026-03-11, not %q", name, text)
			}
			*into = time.Date(day.Year(), day.Month(), day.Day(), 0, 0, 0, 0, local)
		}
	}
	if !search.Until.IsZero() {
		search.Until = search.Until.Add(24*time.Hour - time.Second)
	}
	page, err = wholeNumber(query, "page", 1)
	return search, max(page, 1), err
}

func wholeNumber(query url.Values, name string, fallback int) (int, error) {
	text := query.Get(name)
	if text == "" {
		return fallback, nil
	}
	n, err := strconv.ParseInt(text, 10, 32)
	if err != nil {
		return 0, refuse(http.StatusBadRequest, "the field %q must be a whole number of up to nine digits, not %q", name, text)
	}
	return int(n), nil
}

// deleteShift takes the id again in the body, as the caller's confirmation.
func (s *Server) deleteShift(w http.ResponseWriter, r *http.Request) error {
	var body struct {
		Confirm string `json:"confirm"`
	}
	if err := readJSON(r, &body); err != nil {
		return err
	}
	id := chi.URLParam(r, "id")
	if body.Confirm != id {
		return refuse(http.StatusBadRequest, `deleting cannot be undone; to go ahead, give the shift's id as "confirm"`)
	}
	if err := s.hub.Remove(r.Context(), id, s.store.Delete); err != nil {
		return err
	}
	s.log.Info("shift deleted", "shift", id)
	writeJSON(w, http.StatusOK, map[string]string{"deleted": id})
	return nil
}
