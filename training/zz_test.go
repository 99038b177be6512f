package training

import (
	"flag"
	"fmt"
	"github.com/highball/highball/field/unit"
	"strings"
	"testing"
)

var zs = flag.Int64("zs", 0, "")
var zt = flag.Int("zt", 100, "")
var zfrom = flag.Int("zfrom", 0, "")
var zto = flag.Int("zto", 1<<20, "")
var zscript = flag.String("zscript", "", "")
var zsc = flag.String("zsc", "waynoka-canadian", "")

func TestZZ(t *testing.T) {
	if *zs == 0 {
		t.Skip()
	}
	s, err := New(Setup{Scenario: builtinScenario(t, *zsc), Seed: *zs, Traffic: *zt, Automatic: true})
	must(t, err)
	if *zscript != "" {
		give(t, s, *zscript)
	}
	s.Run(func(r Records) error {
		var out []string
		for _, c := range r.Commands {
			if int(c.At/60) >= *zfrom && int(c.At/60) <= *zto {
				out = append(out, fmt.Sprintf("%06d %d:%02d > %s", c.At, c.At/60, c.At%60, c.Text))
			}
		}
		for _, e := range r.Events {
			if int(e.At/60) < *zfrom || int(e.At/60) > *zto {
				continue
			}
			switch e.Kind {
			case EventFace, EventPen, EventBell, EventCircuit, EventAspect, EventPosition, EventSwitch, EventRing, EventCall:
			default:
				out = append(out, fmt.Sprintf("%06d %d:%02d %s %s %s %dmph", e.At, e.At/60, e.At%60, e.Kind, e.Subject, e.Value, e.Speed))
			}
		}
		if len(out) > 0 {
			fmt.Println(strings.Join(out, "\n"))
		}
		return nil
	})
	for _, tr := range s.Truth().Trains() {
		fmt.Println("999999 END", tr.ID, tr.Direction, s.t.Sections[s.t.Circuits[s.t.Segments[tr.Segments[len(tr.Segments)-1]].Circuit].Section].Name, tr.Doing)
	}
	for _, p := range s.state.Automatic.Trains {
		if p.Stretch >= 0 {
			fmt.Printf("999999 BEL %s %+v talk %+v\n", s.t.Stretches[p.Stretch].Name, *p, p.Talk)
		}
	}
	fmt.Println("999999", s.Truth().Faults(), s.Now()/unit.Minute)
}
