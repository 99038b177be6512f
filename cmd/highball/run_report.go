package main

import (
	"encoding/json"
	"fmt"
	"io"
	"math"
	"strconv"
	"time"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

type dayReport struct {
	Shift      string          `json:"shift"`
	Seed       int64           `json:"seed"`
	Digest     string          `json:"digest"`
	Seconds    unit.Seconds    `json:"simulated_seconds"`
	Violations int             `json:"violations"`
	Deadlocked bool            `json:"deadlocked"`
	Meets      meetsReport     `json:"meets"`
	Trains     []journeyReport `json:"trains"`
}

type meetsReport struct {
	Total   int          `json:"total"`
	NonStop int          `json:"nonstop"`
	AtWork  int          `json:"at_work"`
	List    []meetReport `json:"list,omitzero"`
}

type meetReport struct {
	Time    clockTime `json:"time"`
	Station string    `json:"station"`
	East    string    `json:"east"`
	West    string    `json:"west"`
	Siding  string    `json:"siding"`
	How     string    `json:"how"`
}

type journeyReport struct {
	ID        string     `json:"id"`
	Class     unit.Class `json:"class"`
	Direction string     `json:"direction"`
	From      string     `json:"from"`
	To        string     `json:"to"`
	Departed  *clockTime `json:"departed"`
	Arrived   *clockTime `json:"arrived"`
	Minutes   *float64   `json:"minutes"`
	Stops     int        `json:"stops"`
}

// clockTime is a moment by the railroad's clock.
type clockTime time.Time

func (t clockTime) MarshalText() ([]byte, error) { //nolint:unparam // The encoder asks for the error.
	return time.Time(t).AppendFormat(nil, railroadTime), nil
}

func (t *clockTime) cell() string {
	if t == nil {
		return "-"
	}
	return time.Time(*t).Format("Jan 2 15:04")
}

func (r *runCommand) report(w io.Writer, scenario *training.Scenario, days []workedDay) error {
	reports, totals := make([]dayReport, len(days)), totalsOf(scenario.Territory, days)
	for i := range days {
		reports[i] = newDayReport(scenario.Start, &days[i], r.Meets)
	}
	if !r.JSON {
		return r.writeSummary(w, scenario, reports, totals)
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	if r.Seeds == nil {
		return encoder.Encode(reports[0])
	}
	return encoder.Encode(struct {
		Totals runTotals   `json:"totals"`
		Runs   []dayReport `json:"runs"`
	}{totals, reports})
}

func newDayReport(start time.Time, day *workedDay, listMeets bool) dayReport {
	clock := func(at unit.Seconds) *clockTime {
		if at == training.Never {
			return nil
		}
		return new(clockTime(start.Add(time.Duration(at) * time.Second)))
	}
	report := dayReport{
		Shift: day.shift, Seed: day.seed, Digest: day.Digest, Seconds: day.Seconds, Violations: day.Violations, Deadlocked: day.Deadlocked,
		Meets: meetsReport{Total: day.Meets, NonStop: day.NonStop, AtWork: day.AtWork}, Trains: []journeyReport{},
	}
	for _, j := range day.Trains {
		journey := journeyReport{
			ID: j.Train, Class: j.Class, Direction: j.Direction.String(), From: j.From, To: j.To,
			Departed: clock(j.Departed), Arrived: clock(j.Arrived), Stops: j.Stops,
		}
		if j.Departed != training.Never && j.Arrived != training.Never {
			journey.Minutes = new(minutes(float64(j.Arrived - j.Departed)))
		}
		report.Trains = append(report.Trains, journey)
	}
	if listMeets {
		report.Meets.List = []meetReport{}
		for _, m := range day.Meetings {
			report.Meets.List = append(report.Meets.List, meetReport{*clock(m.At), m.Station, m.East, m.West, m.Siding, m.How})
		}
	}
	return report
}

// minutes converts seconds, to a tenth.
func minutes(seconds float64) float64 { return math.Round(seconds/6) / 10 }

func hoursAndMinutes(minutes float64) string {
	whole := int(math.Round(minutes))
	return fmt.Sprintf("%d h %02d", whole/60, whole%60)
}

// writeSummary has a line for each train of one seed, or for each of several seeds.
func (r *runCommand) writeSummary(w io.Writer, scenario *training.Scenario, days []dayReport, totals runTotals) error {
	first := &days[0]
	seeds, heading, rows := fmt.Sprint("seed ", first.Seed), []string{"TRAIN", "CLASS", "FROM", "TO", "DEPARTED", "ARRIVED", "TIME", "STOPS"}, asListings(first.Trains)
	if len(days) > 1 {
		seeds = fmt.Sprintf("seeds %d to %d", first.Seed, days[len(days)-1].Seed)
		heading, rows = []string{"SEED", "ARRIVED", "MEETS", "NON-STOP", "AT WORK", "VIOLATIONS", "DIGEST", "SHIFT"}, asListings(days)
	}
	fmt.Fprintf(w, "%s, on %s, %s\n\n", scenario.Name, scenario.Territory.Name, seeds)
	if err := writeTable(w, heading, rows); err != nil {
		return err
	}
	for _, day := range days {
		if len(day.Meets.List) == 0 {
			continue
		}
		fmt.Fprintf(w, "\nMeets of seed %d\n", day.Seed)
		if err := writeTable(w, []string{"BOTH GONE", "STATION", "EASTWARD", "WESTWARD", "IN THE SIDING", "HOW"}, asListings(day.Meets.List)); err != nil {
			return err
		}
	}
	lines := totals.lines()
	if len(days) == 1 {
		lines = append(lines, totalLine{"Railroad time", first.Seconds.String()}, totalLine{"Digest", first.Digest})
		if first.Shift != "" {
			lines = append(lines, totalLine{"Stored as", first.Shift})
		}
	}
	fmt.Fprintln(w)
	return writeTable(w, lines[0].cells(), asListings(lines[1:]))
}

func asListings[T listing](rows []T) []listing {
	listings := make([]listing, len(rows))
	for i, row := range rows {
		listings[i] = row
	}
	return listings
}

func (j journeyReport) cells() []string {
	took := "-"
	if j.Minutes != nil {
		took = hoursAndMinutes(*j.Minutes)
	}
	return []string{j.ID, string(j.Class), j.From, j.To, j.Departed.cell(), j.Arrived.cell(), took, strconv.Itoa(j.Stops)}
}

func (m meetReport) cells() []string {
	return []string{m.Time.cell(), m.Station, m.East, m.West, m.Siding, m.How}
}

func (d dayReport) cells() []string {
	arrived, shift := 0, d.Shift
	for _, j := range d.Trains {
		if j.Arrived != nil {
			arrived++
		}
	}
	if shift == "" {
		shift = "-"
	}
	return []string{
		strconv.FormatInt(d.Seed, 10), fmt.Sprintf("%d of %d", arrived, len(d.Trains)), strconv.Itoa(d.Meets.Total),
		strconv.Itoa(d.Meets.NonStop), strconv.Itoa(d.Meets.AtWork), strconv.Itoa(d.Violations), d.Digest, shift,
	}
}
