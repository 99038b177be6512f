package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/course"
)

// railroadTime has no zone, as in the API.
const railroadTime = "2006-01-02T15:04:05"

type listCommand struct {
	What string `arg:"" enum:"territories,scenarios,lessons,failures,shifts" help:"One of territories, scenarios, lessons, failures or shifts."`
	DB   string `default:"highball.db" env:"HIGHBALL_DB" placeholder:"FILE" help:"The database that holds the shifts (${default})."`
	JSON bool   `help:"Print a JSON array."`
}

// listing is one thing in a list. Its fields are its JSON, and its cells its line of the table.
type listing interface {
	cells() []string
}

func (l *listCommand) Run(ctx context.Context, c console) error {
	var heading []string
	var listings []listing
	var err error
	switch l.What {
	case "territories":
		heading = []string{"ID", "MILES", "STATIONS", "NAME"}
		listings, err = listTerritories()
	case "scenarios":
		heading = []string{"ID", "TERRITORY", "NAME"}
		listings, err = listScenarios()
	case "lessons":
		heading = []string{"ID", "TERRITORY", "NAME"}
		listings, err = listLessons()
	case "failures":
		if !l.JSON {
			return writeFailures(c.out)
		}
		listings = listFailures()
	case "shifts":
		heading = []string{"ID", "CREATED", "RAILROAD TIME", "STATE", "TITLE", "TRAINEE"}
		listings, err = listShifts(ctx, l.DB)
	}
	if err != nil {
		return err
	}
	if l.JSON {
		encoder := json.NewEncoder(c.out)
		encoder.SetIndent("", "  ")
		encoder.SetEscapeHTML(false)
		return encoder.Encode(append([]listing{}, listings...))
	}
	return writeTable(c.out, heading, listings)
}

func writeTable(w io.Writer, heading []string, listings []listing) error {
	const gap = 2
	table := tabwriter.NewWriter(w, 0, 0, gap, ' ', 0)
	fmt.Fprintln(table, strings.Join(heading, "\t"))
	for _, each := range listings {
		fmt.Fprintln(table, strings.Join(each.cells(), "\t"))
	}
	return table.Flush()
}

type territoryListing struct {
	ID       string           `json:"id"`
	Name     string           `json:"name"`
	Miles    float64          `json:"miles"`
	Stations []stationListing `json:"stations"`
}

type stationListing struct {
	Name       string    `json:"name"`
	Milepost   float64   `json:"milepost"`
	SidingFeet unit.Feet `json:"siding_feet"`
}

func (t territoryListing) cells() []string {
	return []string{t.ID, fmt.Sprintf("%.1f", t.Miles), strconv.Itoa(len(t.Stations)), t.Name}
}

func listTerritories() ([]listing, error) {
	var listings []listing
	for _, id := range territory.IDs() {
		t, err := territory.Builtin(id)
		if err != nil {
			return nil, err
		}
		item := territoryListing{ID: t.ID, Name: t.Name, Miles: math.Round(t.Miles()*100) / 100}
		for _, s := range t.Stations {
			item.Stations = append(item.Stations, stationListing{s.Name, s.Milepost.Miles(), s.SidingFeet})
		}
		listings = append(listings, item)
	}
	return listings, nil
}

type scenarioListing struct {
	ID        string `json:"id"`
	Name      string `json:"name"`
	Territory string `json:"territory"`
	About     string `json:"about"`
}

func (s scenarioListing) cells() []string { return []string{s.ID, s.Territory, s.Name} }

func listScenarios() ([]listing, error) {
	var listings []listing
	for _, id := range training.ScenarioIDs() {
		s, err := training.BuiltinScenario(id)
		if err != nil {
			return nil, err
		}
		listings = append(listings, scenarioListing{s.ID, s.Name, s.Territory.ID, s.About})
	}
	return listings, nil
}

func listLessons() ([]listing, error) {
	lessons, err := course.Lessons()
	listings := make([]listing, len(lessons))
	for i, s := range lessons {
		listings[i] = scenarioListing{s.ID, s.Name, s.Territory.ID, s.About}
	}
	return listings, err
}

type shiftListing struct {
	ID        string    `json:"id"`
	Title     string    `json:"title"`
	Territory string    `json:"territory"`
	Scenario  string    `json:"scenario"`
	Seed      int64     `json:"seed"`
	Practice  bool      `json:"practice"`
	Trainee   string    `json:"trainee"`
	Class     string    `json:"class"`
	Parent    string    `json:"parent"`
	Created   time.Time `json:"created"`
	Time      string    `json:"time"`
	Ended     bool      `json:"ended"`
}

func (s shiftListing) cells() []string {
	state := "open"
	if s.Ended {
		state = "ended"
	}
	return []string{s.ID, s.Created.Format("2006-01-02 15:04 MST"), s.Time, state, s.Title, s.Trainee}
}

func listShifts(ctx context.Context, path string) ([]listing, error) {
	db, err := store.OpenReadOnly(ctx, path)
	if err != nil {
		return nil, err
	}
	defer db.Close()
	shifts, err := db.Shifts(ctx, store.Filter{})
	if err != nil {
		return nil, err
	}
	listings := make([]listing, len(shifts))
	for i, s := range shifts {
		listings[i] = shiftListing{
			ID: s.ID, Title: s.Title, Territory: s.Territory, Scenario: s.Scenario, Seed: s.Seed, Practice: s.Practice,
			Trainee: s.Trainee, Class: s.Class, Parent: s.Parent,
			Created: s.Created, Time: s.Clock(s.Saved).Format(railroadTime), Ended: s.Ended,
		}
	}
	return listings, nil
}
