package training

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

func worksVerbs() []verb {
	return []verb{
		{
			form: "foreign WORKS [north|south] [for DURATION]", help: "Bring a foreign train up to a crossing or an interlocking, or a boat up to a drawbridge",
			access: instructorOnly, check: checkForeign, run: (*Shift).addForeigner,
		},
		{form: "recorder WORKS", help: "Read the latest of a crossing's own recorder", access: coaching, asks: true, run: (*Shift).readRecorder},
	}
}

func checkForeign(s *Shift, o order) error {
	if w := &s.t.Works[o.args[0].Works()]; w.Kind != territory.Crossing && !w.Kind.Shared() {
		return fmt.Errorf("nothing foreign comes to %s; name a crossing, an interlocking or a drawbridge", w.Label)
	}
	return nil
}

func (s *Shift) addForeigner(o order) (string, error) {
	way := unit.Neither
	for _, d := range unit.Directions() {
		if o.args[1].Text == territory.Compass(d) {
			way = d
		}
	}
	return "", s.field.AddForeigner(o.args[0].Works(), way, o.args[2].Seconds())
}

func (s *Shift) readRecorder(o order) (string, error) {
	id := o.args[0].Works()
	if w := &s.t.Works[id]; w.Kind != territory.Crossing {
		return "", fmt.Errorf("there is no recorder at %s; only a crossing has one", w.Label)
	}
	var marks []string
	for _, mark := range s.field.View().Recorder(id) {
		marks = append(marks, s.Clock(mark.At).Format("15:04:05")+" "+cmp.Or(mark.Shows, "at rest")+".")
	}
	return cmp.Or(strings.Join(marks, " "), "No pen has moved."), nil
}
