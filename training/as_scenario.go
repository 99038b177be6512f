package training

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/language"
)

// AsScenario writes a scenario file that gives the shift again: these very trains, and what the instructor did to the
// railroad, each at its time. The commands are the shift's own record.
func (s *Shift) AsScenario(id, name string, commands []Command) ([]byte, error) {
	text, err := s.writeScenario(id, name, s.writeScript(commands, 0))
	if err != nil {
		// A script's opening lines cannot name a train that has yet to be called. A second later they can.
		return s.writeScenario(id, name, s.writeScript(commands, 1))
	}
	return text, nil
}

func (s *Shift) writeScenario(id, name string, script []string) ([]byte, error) {
	from := s.setup.Scenario
	var b strings.Builder
	fmt.Fprintf(&b, "format: %d\nid: %q\nname: %q\nterritory: %s\n", scenarioFormat, id, name, s.t.ID)
	if from.About != "" {
		fmt.Fprintf(&b, "about: %q\n", from.About)
	}
	fmt.Fprintf(&b, "date: %s\nstart: %q\n", from.Start.Format(time.DateOnly), from.Start.Format(time.TimeOnly))
	if from.Focus != territory.None {
		fmt.Fprintf(&b, "focus: %q\n", s.t.Stations[from.Focus].Name)
	}
	if from.Pass != (Pass{usualPassMark, usualPassAfter}) {
		fmt.Fprintf(&b, "pass: {mark: %d, minutes: %d}\n", from.Pass.Mark, from.Pass.After/unit.Minute)
	}
	if from.startsPerBreak > 0 {
		fmt.Fprintf(&b, "starts-per-break-in-two: %d\n", from.startsPerBreak)
	}
	list := func(key string, items []string) {
		if len(items) > 0 {
			fmt.Fprintf(&b, "\n%s:\n  - %s\n", key, strings.Join(items, "\n  - "))
		}
	}
	var briefing, trains []string
	for _, step := range from.Briefing {
		briefing = append(briefing, step.written())
	}
	list("briefing", briefing)
	for _, booked := range s.state.Roster.Bookings {
		if !booked.Extra {
			trains = append(trains, s.writeTrain(booked))
		}
	}
	list("trains", trains)
	list("script", quoted(slices.Concat(s.setup.script(), script)))

	text := []byte(b.String())
	if _, err := ParseScenario(id+".yaml", text, func(string) (*territory.Territory, error) { return s.t, nil }); err != nil {
		return nil, asRefusal(err)
	}
	return text, nil
}

func quoted(texts []string) []string {
	all := make([]string, len(texts))
	for i, text := range texts {
		all[i] = strconv.Quote(text)
	}
	return all
}

func (s *Shift) writeTrain(b *booking) string {
	clock := func(at unit.Seconds) string { return strings.TrimSuffix(s.Clock(at).Format(time.TimeOnly), ":00") }
	line := fmt.Sprintf("{id: %q, class: %s, from: %q, to: %q, ready: %q, cars: %d, tons: %d",
		b.ID, b.Class, s.t.Stations[b.From].Name, s.t.Stations[b.To].Name, clock(b.Due), b.Cars, b.Tons)
	// Without its day, a time just before the start would be taken for a slip.
	if b.Due >= unit.Day/2 {
		line += fmt.Sprintf(", day: %d", b.Due/unit.Day+1)
	}
	if b.Engine != s.t.EngineFor(b.Class) {
		line += fmt.Sprintf(", engine: %q", s.t.Practice.Engines[b.Engine].ID)
	}
	if b.After != "" {
		line += fmt.Sprintf(", after: %q", b.After)
	}
	var stops []string
	for _, stop := range b.Asked {
		text := fmt.Sprintf("{station: %q, minutes: %d", s.t.Stations[stop.Station].Name, stop.Dwell/unit.Minute)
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
	written := s.setup.Scenario.trains
	if i := slices.IndexFunc(written, func(w booking) bool { return w.ID == b.ID && w.OnDuty > 0 }); i >= 0 {
		line += fmt.Sprintf(", hours-on-duty: %.3f", float64(written[i].OnDuty)/float64(unit.Hour))
	}
	if i := slices.IndexFunc(written, func(w booking) bool { return w.ID == b.ID && w.Opening != nil }); i >= 0 {
		at := written[i].Opening
		line += fmt.Sprintf(", on-line: {before: %q, feet: %d, mph: %d}", s.t.Signals[at.Before].Name, at.Short, at.Speed)
	}
	return line + "}"
}

// writeScript leaves out the clock, the bookmarks, and whatever a dispatcher could have done. Nothing in it comes
// before the earliest moment.
func (s *Shift) writeScript(commands []Command, earliest unit.Seconds) []string {
	d := s.words()
	commands = slices.DeleteFunc(slices.Clone(commands), func(c Command) bool {
		i, _, _ := language.Match(d.forms, c.Text)
		return i < 0 || d.verbs[i].access != instructorOnly || d.forms[i].Verb() == "mark"
	})
	script := make([]string, len(commands))
	opening := s.state.ScriptCues
	later := len(commands)
	for i, c := range commands {
		if max(c.At, earliest) == 0 {
			if verb, _, _ := strings.Cut(strings.ToLower(c.Text), " "); slices.Contains([]string{"at", "after", "when", "every"}, verb) {
				opening++
			}
			script[i], later = c.Text, later-1
			continue
		}
		// Each later line takes a cue's number, which moves up those that the instructor went by.
		if number, found := strings.CutPrefix(strings.ToLower(c.Text), "cancel "); found {
			if n, _ := strconv.Atoi(number); n > opening {
				c.Text = "cancel " + strconv.Itoa(n+later)
			}
		}
		script[i] = "after " + language.FormatDuration(max(c.At, earliest)) + " " + c.Text
	}
	return script
}
