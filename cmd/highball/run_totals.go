package main

import (
	"fmt"
	"strconv"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// runTotals adds up the seeds of a run.
type runTotals struct {
	Trains      int         `json:"trains"`
	Arrived     int         `json:"arrived"`
	Violations  int         `json:"violations"`
	Deadlocks   int         `json:"deadlocks"`
	HelperTrips int         `json:"helper_trips"`
	Meets       meetsReport `json:"meets"`
	// These are the through freights: the ones that ran from one end of the territory to the other.
	Freights     freightTimes `json:"freights"`
	FreightsEast freightTimes `json:"freights_east"`
	FreightsWest freightTimes `json:"freights_west"`
}

type freightTimes struct {
	Count       int     `json:"count"`
	MeanMinutes float64 `json:"mean_minutes"`
	seconds     float64
}

func (f *freightTimes) add(took unit.Seconds) {
	f.Count, f.seconds = f.Count+1, f.seconds+float64(took)
	f.MeanMinutes = minutes(f.seconds / float64(f.Count))
}

func totalsOf(t *territory.Territory, days []workedDay) runTotals {
	var sum runTotals
	isEnd := func(station string) bool {
		return station == t.Stations[0].Name || station == t.Stations[len(t.Stations)-1].Name
	}
	byDirection := [...]*freightTimes{unit.West: &sum.FreightsWest, unit.East: &sum.FreightsEast}
	for _, day := range days {
		sum.Trains += len(day.Trains)
		sum.Violations += day.Violations
		sum.HelperTrips += day.HelperTrips
		sum.Meets.Total += day.Meets
		sum.Meets.NonStop += day.NonStop
		sum.Meets.AtWork += day.AtWork
		if day.Deadlocked {
			sum.Deadlocks++
		}
		for _, j := range day.Trains {
			if j.Arrived == training.Never {
				continue
			}
			sum.Arrived++
			if j.Class == unit.Freight && isEnd(j.From) && isEnd(j.To) && j.Departed != training.Never && !j.BeganOnLine {
				sum.Freights.add(j.Arrived - j.Departed)
				byDirection[j.Direction].add(j.Arrived - j.Departed)
			}
		}
	}
	return sum
}

type totalLine struct{ name, value string }

func (l totalLine) cells() []string { return []string{l.name, l.value} }

func (t runTotals) lines() []totalLine {
	lines := []totalLine{{"Trains arrived", fmt.Sprintf("%d of %d", t.Arrived, t.Trains)}}
	freights := func(name string, f freightTimes) {
		if f.Count > 0 {
			lines = append(lines, totalLine{name, fmt.Sprintf("%d, averaging %s", f.Count, hoursAndMinutes(f.MeanMinutes))})
		}
	}
	freights("Through freights", t.Freights)
	freights("  eastward", t.FreightsEast)
	freights("  westward", t.FreightsWest)
	lines = append(lines, totalLine{"Meets", strconv.Itoa(t.Meets.Total)})
	if m := t.Meets; m.Total > 0 {
		share := func(n int) string { return fmt.Sprintf("%d (%.1f%%)", n, 100*float64(n)/float64(m.Total)) }
		lines = append(lines,
			totalLine{"  non-stop", share(m.NonStop) + ", counting those where a train stood for its own work"},
			totalLine{"  both moving", share(m.NonStop-m.AtWork) + ", without those"})
	}
	return append(lines, totalLine{"Helpers' trips", strconv.Itoa(t.HelperTrips)},
		totalLine{"Violations", strconv.Itoa(t.Violations)}, totalLine{"Deadlocks", strconv.Itoa(t.Deadlocks)})
}
