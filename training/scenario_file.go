package training

import (
	"github.com/highball/highball/field"
	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/briefing"
	"github.com/highball/highball/training/internal/coach"
	"github.com/highball/highball/training/internal/desks"
	"github.com/highball/highball/training/internal/lineup"
	"github.com/highball/highball/training/internal/scenario"
)

// ParseScenario reads a scenario file. The error lists every problem found, each with its line and a remedy.
func ParseScenario(filename string, text []byte, find TerritoryFinder) (*Scenario, error) {
	var r scenarioReader
	plan, err := scenario.Read(filename, text, find, r.begin)
	if err != nil {
		return nil, err
	}
	r.Source, r.plan = yamlfile.Decode(text), plan
	return r.Scenario, nil
}

// scenarioReader is the [scenario.Trial]: the scenario that is being read, and a shift on which to try it.
type scenarioReader struct {
	*Scenario

	trial *Shift
}

func (r *scenarioReader) begin(h scenario.Heading) scenario.Trial {
	t := h.Territory
	r.Scenario = newScenario(h)
	r.trial = &Shift{setup: Setup{Scenario: r.Scenario}, t: t, field: field.New(t), panel: panel.New(t, panel.NormallyDark)}
	r.trial.openRooms()
	r.trial.state.Seating = desks.NewSeating(t, false)
	r.trial.state.Roster = lineup.NewRoster(t, nil)
	return r
}

func (r *scenarioReader) Place(train scenario.Train) error {
	return r.trial.lineUp.Place(&lineup.Booking{Train: train}, *train.Opening)
}

func (r *scenarioReader) Book(trains []scenario.Train) {
	for _, train := range trains {
		r.trial.state.Roster.Add(&lineup.Booking{Train: train, Status: Expected, Placed: train.Opening != nil})
	}
}

func (r *scenarioReader) Check(line string) error { return r.trial.checkScripted(line) }

func (r *scenarioReader) Give(line string) error { return r.trial.carryOut(line) }

func (r *scenarioReader) ReadBriefing(v yamlfile.Value, plan *scenario.Plan) {
	r.plan = *plan
	trains := make([]string, len(plan.Trains))
	for i, train := range plan.Trains {
		trains[i] = train.ID
	}
	r.Briefing = briefing.Read(v, newGuideOffice(r.trial), trains)
}

func (r *scenarioReader) ReadLesson(v yamlfile.Value, plan *scenario.Plan) {
	r.plan = *plan
	r.Lesson = coach.ReadLesson(v, r.Territory, newGuideOffice(r.trial), plan.Script)
}
