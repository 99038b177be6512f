package training

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/training/internal/language"
)

// lot is one of the things that a scenario leaves the seed to choose among.
type lot struct {
	command string
	// It is given at a whole minute from earliest to latest, which count from the start.
	earliest, latest unit.Seconds
}

func (r *scenarioReader) readDraw(list yamlfile.Value) {
	for _, v := range list.List() {
		v.Keys("from", "to", "commands")
		earliest, latest := r.readUntil(v.Need("from")), r.readUntil(v.Need("to"))
		if latest < earliest {
			v.Get("to").Fail("%s comes before from, counting from the shift's start; check both", v.Get("to").Text(""))
		}
		for _, line := range v.Need("commands").List() {
			if err := r.trial.checkScripted(line.Text("")); err != nil {
				line.Fail("%v", err)
			}
			r.lots = append(r.lots, lot{line.Text(""), earliest, latest})
		}
	}
}

func (r *scenarioReader) readUntil(v yamlfile.Value) unit.Seconds {
	at, err := r.Until(v.Text(""))
	if err != nil {
		v.Fail("%v", err)
	}
	return at
}

// script returns the scenario's script, with the line that the seed draws for it.
func (setup Setup) script() []string {
	s := setup.Scenario
	if len(s.lots) == 0 {
		return s.script
	}
	stream := chance.New(setup.Seed, "draw")
	drawn := s.lots[chance.Between(&stream, 0, len(s.lots)-1)]
	at := drawn.earliest + chance.Between(&stream, 0, (drawn.latest-drawn.earliest)/unit.Minute)*unit.Minute
	return append(slices.Clone(s.script), fmt.Sprintf("after %s %s", language.FormatDuration(max(at, 1)), drawn.command))
}
