package training

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training/internal/briefing"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/scenario"
)

// AsScenario writes a scenario file that gives the shift again: these very trains, and what the instructor did to the
// railroad, each at its time. The commands are the shift's own record.
func (s *Shift) AsScenario(id, name string, commands []Command) ([]byte, error) {
	// The clock, the bookmarks, and whatever a dispatcher could have done are left out.
	d := s.words()
	commands = slices.DeleteFunc(slices.Clone(commands), func(c Command) bool {
		i, _, _ := language.Match(d.forms, c.Text)
		return i < 0 || d.verbs[i].access != instructorOnly || d.forms[i].Verb() == "mark"
	})
	text, err := s.writeScenario(id, name, s.state.Script(commands, 0))
	if err != nil {
		// A script's opening lines cannot name a train that has yet to be called. A second later they can.
		return s.writeScenario(id, name, s.state.Script(commands, 1))
	}
	return text, nil
}

func (s *Shift) writeScenario(id, name string, script []string) ([]byte, error) {
	from := s.setup.Scenario
	heading := scenario.Heading{ID: id, Name: name, About: from.About, Territory: s.t, Start: from.Start, Focus: from.Focus, Pass: from.Pass}
	plan := scenario.Plan{Script: slices.Concat(from.plan.ScriptFor(s.setup.Seed), script), StartsPerBreak: from.plan.StartsPerBreak}
	plan.Trains = s.state.Roster.AsAsked(drawTrains(s.setup))
	var steps []string
	for _, step := range from.Briefing {
		steps = append(steps, briefing.Write(step))
	}
	text := scenario.Write(heading, plan, steps)
	if _, err := ParseScenario(id+".yaml", text, func(string) (*territory.Territory, error) { return s.t, nil }); err != nil {
		return nil, asRefusal(err)
	}
	return text, nil
}
