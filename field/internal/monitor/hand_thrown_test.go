package monitor_test

import (
	"strings"
	"testing"

	"github.com/highball/highball/field/internal/monitor"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// thrown is a ground whose switch at one place may be open for the siding.
type thrown struct {
	*ground

	reversed territory.SwitchID
}

func (g thrown) Points(id territory.SwitchID) (territory.Position, bool) {
	if id == g.reversed {
		return territory.Reverse, true
	}
	return territory.Normal, true
}

func TestRulesAtAHandThrownSwitch(t *testing.T) {
	usual := line
	line = must(territory.Builtin("oakland-stockton"))
	t.Cleanup(func() { line = usual })
	altamont := line.ControlPoints[must(line.FindControlPoint("Altamont.E"))].Switch
	takeSiding, leaveSiding := show("Altamont.E.enter", territory.TakeSiding), show("Altamont.E.leave-siding", territory.LeaveSiding)
	for name, c := range map[string]struct {
		scene    step
		reversed territory.SwitchID
		want     string
	}{
		"toward an open switch":  {approach("Altamont.E.distant"), altamont, "open in its block"},
		"toward a train on it":   {both(train("Altamont.E.os", unit.West), approach("Altamont.E.distant")), territory.None, "with a train on switch"},
		"over an open switch":    {approach("Altamont.E.leave"), altamont, "not lined"},
		"S against a signal":     {both(leaveSiding, approach("Midway.W.leave")), territory.None, "was clear"},
		"S against a train":      {both(train("Altamont.siding", unit.East), takeSiding), territory.None, "against a train"},
		"safe: S before a throw": {takeSiding, territory.None, ""},
		"safe: S after it":       {takeSiding, altamont, ""},
	} {
		g := &ground{shows: map[territory.SignalID]territory.Condition{}, trains: map[territory.CircuitID]unit.Direction{}}
		m := monitor.New(line, thrown{g, c.reversed})
		c.scene(g)
		m.Look(0)
		var found string
		for _, v := range m.Violations {
			found += v.Text + "\n"
		}
		if !strings.Contains(found, c.want) || c.want == "" && found != "" {
			t.Errorf("%s: found %q, want %q", name, found, c.want)
		}
	}
}
