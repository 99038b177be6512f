package pages

import (
	"maps"
	"net/url"
	"slices"
	"strconv"

	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

// ShiftListData is one page of the list of shifts.
type ShiftListData struct {
	// Query is what was asked for, as the form has it.
	Query  url.Values
	Shifts []store.Summary
	// Page counts from 1, and Total counts the shifts on every page.
	Page, PerPage, Total            int
	Classes, Territories, Scenarios []store.Choice

	Instructor bool
	// Seats gives anyone else's seat in a shift, by its id.
	Seats map[string]training.Seat
}

// Pages returns how many pages there are. An empty list has one.
func (d ShiftListData) Pages() int { return max((d.Total+d.PerPage-1)/d.PerPage, 1) }

// PagePath is the address of another page of the same list.
func (d ShiftListData) PagePath(page int) string {
	query := maps.Clone(d.Query)
	query.Set("page", strconv.Itoa(page))
	return "/shifts?" + query.Encode()
}

func (d ShiftListData) filtered() bool {
	return slices.ContainsFunc([]string{"q", "trainee", "class", "territory", "scenario", "from", "to"}, func(name string) bool {
		return d.Query.Get(name) != ""
	})
}

func (d ShiftListData) mayReview(shift store.Summary) bool {
	seat, seated := d.Seats[shift.ID]
	return d.Instructor || !seated && shift.Practice || MayReview(shift, seat)
}

func nameAmong(choices []store.Choice, id string) string {
	if i := slices.IndexFunc(choices, func(c store.Choice) bool { return c.ID == id }); i >= 0 {
		return choices[i].Name
	}
	return ""
}
