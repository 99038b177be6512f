package importer

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/typed"
)

// stopping is a station or a branch line, spelled as its territory does.
type stopping struct {
	name    string
	station territory.StationID
}

// findPlace also knows a station by the name that it had in a sheet of stations.
func findPlace(line *territory.Territory, cell string) (stopping, bool) {
	for _, name := range slices.Compact([]string{cell, typable(cell)}) {
		if id, branch, found := line.FindBranch(name); found {
			return stopping{branch, id}, true
		}
		if id, err := line.FindStation(name); err == nil {
			return stopping{line.Stations[id].Name, id}, true
		}
	}
	return stopping{}, false
}

func timedName(s *territory.Station) string { return "time at " + s.Name }

// timedColumns makes a column of leaving times for each station.
func timedColumns(line *territory.Territory) []column {
	columns := make([]column, len(line.Stations))
	suits := func(cell string) bool { return isTime(cell) || passes(cell) }
	for i := range line.Stations {
		s := &line.Stations[i]
		var headings []string
		for _, name := range slices.Compact([]string{bare(s.Name), bare(typed.Fold(s.Name))}) {
			headings = append(headings, name)
			for word := range strings.FieldsSeq("lv leave leaves dep depart departs departure time") {
				headings = append(headings, word+name, name+word)
			}
		}
		columns[i] = column{name: timedName(s), about: "When it leaves " + s.Name, headings: strings.Join(headings, " "), suits: suits, timed: true}
	}
	return columns
}

// passes reports whether a cell under a station's name says that the train does not stop there.
func passes(cell string) bool {
	return wordsOf(cell).only("pass passes thru through no non stop nonstop")
}

// run is where a train goes. Unless it is known, its ends are those of the line.
type run struct {
	from, to stopping
	known    bool
	// timed holds the stations at which the row gives a time, west to east.
	timed []timing
}

type timing struct {
	stopping

	column string
	at     unit.Seconds
}

func (t *table) run(r row, line *territory.Territory) run {
	var n run
	for i := range line.Stations {
		name := timedName(&line.Stations[i])
		if passes(t.text(r, name)) {
			continue
		}
		if m, ok := t.moment(r, name); ok {
			n.timed = append(n.timed, timing{stopping{line.Stations[i].Name, territory.StationID(i)}, name, m.At})
		}
	}
	first, last := n.timedEnds()
	from, ok := t.end(r, line, "from", first)
	to, ok2 := t.end(r, line, "to", last)
	if n.from, n.to, n.known = from, to, ok && ok2; !n.known {
		n.from.name, n.to.name = line.Stations[0].Name, line.Stations[len(line.Stations)-1].Name
	}
	return n
}

// timedEnds returns the first and last stations of a train's times, taken in whichever direction makes the shorter run.
func (n run) timedEnds() (first, last stopping) {
	if len(n.timed) < 2 {
		return first, last
	}
	var east, west int64
	for i, next := range n.timed[1:] {
		east += int64((next.at - n.timed[i].at + unit.Day) % unit.Day)
		west += int64((n.timed[i].at - next.at + unit.Day) % unit.Day)
	}
	if first, last = n.timed[0].stopping, n.timed[len(n.timed)-1].stopping; west < east {
		return last, first
	}
	return first, last
}

// end reads one end of a run. In a sheet with no column for it, it is where the train's times begin or end.
func (t *table) end(r row, line *territory.Territory, name string, timed stopping) (stopping, bool) {
	if !t.has(name) && len(t.lacks()) == 0 {
		if timed.name == "" {
			t.fail(r.number, "the train has times at fewer than two stations; give one where it starts and one where it ends")
		}
		t.note(0, "A train is read as running from the station of its first time to that of its last.")
		return timed, timed.name != ""
	}
	if text := t.need(r, name); text != "" {
		return t.stopping(r, line, text)
	}
	return stopping{}, false
}

func (t *table) stopping(r row, line *territory.Territory, text string) (stopping, bool) {
	place, ok := findPlace(line, text)
	if !ok {
		_, err := line.FindStation(text)
		t.fail(r.number, "%v", err)
	}
	return place, ok
}

// readyColumn returns the column that says when a train is ready: its own, or else that of its first station, or "".
func (n run) readyColumn(t *table, r row) string {
	if t.text(r, "ready") != "" {
		return "ready"
	}
	for _, timed := range n.timed {
		if timed.name == n.from.name || !n.known {
			return timed.column
		}
	}
	return ""
}

// listedStops parts a cell of stops. A slash or a comma may also be within a name.
func listedStops(line *territory.Territory, cell string) []string {
	names := []string{cell}
	for _, separator := range []string{";", ",", "/"} {
		var parted []string
		for _, name := range names {
			if _, whole := findPlace(line, name); whole {
				parted = append(parted, name)
				continue
			}
			for part := range strings.SplitSeq(name, separator) {
				if part = strings.TrimSpace(part); part != "" {
					parted = append(parted, part)
				}
			}
		}
		names = parted
	}
	return names
}

// stops returns a train's stops as YAML: those in its list, and those at which it has a time. The times are left out
// unless it is known when the train is ready.
func (t *table) stops(r row, line *territory.Territory, n run, readyKnown bool) []string {
	var stops []stopping
	for _, name := range listedStops(line, t.text(r, "stops")) {
		if stop, ok := t.stopping(r, line, name); ok {
			stops = append(stops, stop)
		}
	}
	if !n.known {
		return nil
	}
	leaves := map[string]string{}
	for _, timed := range n.timed {
		switch timed.name {
		case n.to.name:
			t.note(0, "A train's time at the station where it ends is not used.")
		case n.from.name:
			if m, ok := t.moment(r, "ready"); ok && m.At != timed.at {
				t.note(r.number, "The train starts when it is ready, at %s, and its time of %s at %s is not used.", formatClock(m.At), formatClock(timed.at), timed.name)
			}
		default:
			t.note(0, "The times under a station's name are read as stops, which a train does not leave before its time.")
			leaves[timed.name] = formatClock(timed.at)
			if !slices.Contains(stops, timed.stopping) {
				stops = append(stops, timed.stopping)
			}
		}
	}
	if len(leaves) > 0 {
		slices.SortStableFunc(stops, func(a, b stopping) int {
			return cmp.Compare(a.station, b.station) * cmp.Compare(n.to.station, n.from.station)
		})
	}
	items := make([]string, len(stops))
	for i, stop := range stops {
		if items[i] = scalar(stop.name); leaves[stop.name] != "" && readyKnown {
			items[i] = fmt.Sprintf("{station: %s, leave: %q}", items[i], leaves[stop.name])
		}
	}
	return items
}
