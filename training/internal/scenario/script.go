package scenario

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

// readScript tries each line on the trial shift, which has the trains that the file names.
func (r *reader) readScript(list yamlfile.Value) {
	r.trial.Book(r.Trains)
	for _, v := range list.List() {
		line := v.Text("")
		err := r.trial.Check(line)
		if err == nil {
			err = r.trial.Give(line)
		}
		if err != nil {
			v.Fail("%v", err)
		}
		r.Script = append(r.Script, line)
	}
}

func (r *reader) readDraw(list yamlfile.Value) {
	for _, v := range list.List() {
		v.Keys("from", "to", "commands")
		earliest, latest := r.readUntil(v.Need("from")), r.readUntil(v.Need("to"))
		if latest < earliest {
			v.Get("to").Fail("%s comes before from, counting from the shift's start; check both", v.Get("to").Text(""))
		}
		for _, line := range v.Need("commands").List() {
			if err := r.trial.Check(line.Text("")); err != nil {
				line.Fail("%v", err)
			}
			r.lots = append(r.lots, lot{line.Text(""), earliest, latest})
		}
	}
}

func (r *reader) readUntil(v yamlfile.Value) unit.Seconds {
	at, err := r.calendar().Until(v.Text(""))
	if err != nil {
		v.Fail("%v", err)
	}
	return at
}

// ScriptFor returns the script, with the line that a seed draws for it.
func (p *Plan) ScriptFor(seed int64) []string {
	if len(p.lots) == 0 {
		return p.Script
	}
	stream := chance.New(seed, "draw")
	drawn := p.lots[chance.Between(&stream, 0, len(p.lots)-1)]
	at := drawn.earliest + chance.Between(&stream, 0, (drawn.latest-drawn.earliest)/unit.Minute)*unit.Minute
	return append(slices.Clone(p.Script), fmt.Sprintf("after %s %s", language.FormatDuration(max(at, 1)), drawn.command))
}
