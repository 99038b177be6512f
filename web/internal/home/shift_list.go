package home

import (
	"net/http"
	"net/url"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/go-chi/chi/v5"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/internal/typed"
	"github.com/highball/highball/store"
	"github.com/highball/highball/web/internal/access"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

const (
	shiftsToAPage = 50
	longestSearch = 100
	// widestZone is more minutes than any time zone is from UTC.
	widestZone = 15 * 60
)

// ShiftListPage lists every shift for the instructor. Anyone else gets those that they have a seat in, and the
// practice shifts if they may practice.
func (h *Handlers) ShiftListPage(w http.ResponseWriter, r *http.Request) error {
	search, page, err := readSearch(r.URL.Query())
	if err != nil {
		return err
	}
	list := pages.ShiftListData{Query: r.URL.Query(), Instructor: access.HoldsKey(r), PerPage: shiftsToAPage}
	if list.Seats, err = h.gate.RememberedRoles(r); err != nil {
		return err
	}
	search.Scope = h.gate.OpenShifts(r)
	for id := range list.Seats {
		search.Scope.IDs = append(search.Scope.IDs, id)
	}
	search.Skip, search.Limit = (page-1)*shiftsToAPage, shiftsToAPage
	if list.Shifts, list.Total, err = h.store.Search(r.Context(), search); err != nil {
		return err
	}
	// Deleting may have left the last page empty.
	if list.Page = page; page > list.Pages() {
		http.Redirect(w, r, list.PagePath(list.Pages()), http.StatusSeeOther)
		return nil
	}
	if list.Classes, list.Territories, list.Scenarios, err = h.store.Choices(r.Context(), search.Scope); err != nil {
		return err
	}
	return reply.HTML(w, r, http.StatusOK, pages.ShiftList(list))
}

func readSearch(query url.Values) (search store.Search, page int, err error) {
	for name, into := range map[string]*string{
		"q": &search.Words, "trainee": &search.Trainee, "class": &search.Class, "territory": &search.Territory, "scenario": &search.Scenario,
	} {
		if *into = strings.TrimSpace(query.Get(name)); utf8.RuneCountInString(*into) > longestSearch {
			return search, 0, refusal.New(refusal.Invalid, "the field %q may be at most %d characters long", name, longestSearch)
		}
	}
	zone, err := reply.WholeNumber(query, "zone", 0)
	if err != nil {
		return search, 0, err
	}
	local := time.FixedZone("", min(max(zone, -widestZone), widestZone)*int(time.Minute.Seconds()))
	for name, into := range map[string]*time.Time{"from": &search.Since, "to": &search.Until} {
		if text := query.Get(name); text != "" {
			day, err := typed.Date(text)
			if err != nil {
				return search, 0, refusal.New(refusal.Invalid, "the field %q must be a date such as 2026-03-11, not %q", name, text)
			}
			*into = time.Date(day.Year(), day.Month(), day.Day(), 0, 0, 0, 0, local)
		}
	}
	if !search.Until.IsZero() {
		search.Until = search.Until.Add(24*time.Hour - time.Second)
	}
	page, err = reply.WholeNumber(query, "page", 1)
	return search, max(page, 1), err
}

// DeleteShift takes the id again in the body, as the caller's confirmation.
func (h *Handlers) DeleteShift(w http.ResponseWriter, r *http.Request) error {
	var body struct {
		Confirm string `json:"confirm"`
	}
	if err := reply.ReadJSON(r, &body); err != nil {
		return err
	}
	id := chi.URLParam(r, "id")
	if body.Confirm != id {
		return refusal.New(refusal.Invalid, `deleting cannot be undone; to go ahead, give the shift's id as "confirm"`)
	}
	if err := h.hub.Remove(r.Context(), id, h.store.Delete); err != nil {
		return err
	}
	h.log.Info("shift deleted", "shift", id)
	reply.JSON(w, http.StatusOK, map[string]string{"deleted": id})
	return nil
}
