package scenario

import (
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Write returns the file of a plan's trains and script. Each step of the briefing is already written as an item of a list.
func Write(h Heading, p Plan, briefing []string) []byte {
	var b strings.Builder
	fmt.Fprintf(&b, "format: %d\nid: %q\nname: %q\nterritory: %s\n", scenarioFormat, h.ID, h.Name, h.Territory.ID)
	if h.About != "" {
		fmt.Fprintf(&b, "about: %q\n", h.About)
	}
	fmt.Fprintf(&b, "date: %s\nstart: %q\n", h.Start.Format(time.DateOnly), h.Start.Format(time.TimeOnly))
	if h.Focus != territory.None {
		fmt.Fprintf(&b, "focus: %q\n", h.Territory.Stations[h.Focus].Name)
	}
	if h.Pass != (Pass{usualPassMark, usualPassAfter}) {
		fmt.Fprintf(&b, "pass: {mark: %d, minutes: %d}\n", h.Pass.Mark, h.Pass.After/unit.Minute)
	}
	if p.StartsPerBreak > 0 {
		fmt.Fprintf(&b, "starts-per-break-in-two: %d\n", p.StartsPerBreak)
	}
	list := func(key string, items []string) {
		if len(items) > 0 {
			fmt.Fprintf(&b, "\n%s:\n  - %s\n", key, strings.Join(items, "\n  - "))
		}
	}
	var trains, script []string
	for i := range p.Trains {
		trains = append(trains, writeTrain(h.Territory, Calendar{h.Start}, &p.Trains[i]))
	}
	for _, line := range p.Script {
		script = append(script, strconv.Quote(line))
	}
	list("briefing", briefing)
	list("trains", trains)
	list("script", script)
	return []byte(b.String())
}

func writeTrain(t *territory.Territory, calendar Calendar, b *Train) string {
	clock := func(at unit.Seconds) string {
		return strings.TrimSuffix(calendar.Clock(at).Format(time.TimeOnly), ":00")
	}
	line := fmt.Sprintf("{id: %q, class: %s, from: %q, to: %q, ready: %q, cars: %d, tons: %d",
		b.ID, b.Class, b.Origin(t), b.Destination(t), clock(b.Due), b.Cars, b.Tons)
	// Without its day, a time just before the start would be taken for a slip.
	if b.Due >= unit.Day/2 {
		line += fmt.Sprintf(", day: %d", b.Due/unit.Day+1)
	}
	if b.Engine != t.EngineFor(b.Class) {
		line += fmt.Sprintf(", engine: %q", t.Practice.Engines[b.Engine].ID)
	}
	if b.After != "" {
		line += fmt.Sprintf(", after: %q", b.After)
	}
	var stops []string
	for _, stop := range b.Stops {
		text := fmt.Sprintf("{station: %q, minutes: %d", t.Stations[stop.Station].Name, stop.Dwell/unit.Minute)
		if stop.Spur != "" {
			text = fmt.Sprintf("{spur: %q, minutes: %d", stop.Spur, stop.Dwell/unit.Minute)
		}
		if stop.Tons > 0 {
			text += fmt.Sprintf(", tons: %d", stop.Tons)
		}
		if stop.Leave > 0 {
			text += fmt.Sprintf(", leave: %q", clock(stop.Leave))
		}
		if !stop.Final {
			stops = append(stops, text+"}")
		}
	}
	if len(stops) > 0 {
		line += ", stops: [" + strings.Join(stops, ", ") + "]"
	}
	if b.Worked > 0 {
		line += fmt.Sprintf(", hours-on-duty: %.3f", float64(b.Worked)/float64(unit.Hour))
	}
	if at := b.Opening; at != nil {
		line += fmt.Sprintf(", on-line: {before: %q, feet: %d, mph: %d}", t.Signals[at.Before].Name, at.Short, at.Speed)
	}
	return line + "}"
}
