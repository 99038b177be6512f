package monitor_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/internal/monitor"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

var line = must(territory.Builtin("waynoka-canadian"))

// ground is a railroad with no locking at all. It begins empty, with switches normal and signals at Stop.
type ground struct {
	now    unit.Seconds
	shows  map[territory.SignalID]territory.Condition
	means  map[territory.SignalID]territory.Condition
	open   map[string]bool
	trains map[territory.CircuitID]unit.Direction
	spurs  map[territory.SpurID]monitor.HandSwitch
}

func (g *ground) Reads(id territory.SignalID) int { return line.Practice.Shows[g.shows[id]] }

func (g *ground) Aspect(id territory.SignalID) *territory.Aspect {
	if c, failed := g.means[id]; failed {
		return &line.Practice.Aspects[line.Practice.Shows[c]]
	}
	return &line.Practice.Aspects[g.Reads(id)]
}

func (g *ground) Points(id territory.SwitchID) (territory.Position, bool) {
	return territory.Normal, !g.open[line.Switches[id].Name]
}

func (g *ground) TrainsOn(id territory.CircuitID) int {
	if _, ok := g.trains[id]; ok {
		return 1
	}
	return 0
}

func (g *ground) Heading(id territory.CircuitID, d unit.Direction) bool {
	return g.TrainsOn(id) > 0 && g.trains[id] == d
}

type step func(*ground)

func show(signal string, c territory.Condition) step {
	return func(g *ground) { g.shows[must(line.FindSignal(signal))] = c }
}

// meant has a signal's circuits call for another aspect than it is read as.
func meant(signal string, c territory.Condition) step {
	return func(g *ground) {
		g.means = map[territory.SignalID]territory.Condition{must(line.FindSignal(signal)): c}
	}
}

func approach(signal string) step { return show(signal, territory.NextStop) }
func wait(d unit.Seconds) step    { return func(g *ground) { g.now += d } }

func train(track string, d unit.Direction) step {
	return func(g *ground) { g.trains[must(line.FindTrack(track)).Circuits[0]] = d }
}

// free unlocks the spur off the main track at Gage, with or without a dwarf that invites a train out eastward.
func free(inviting bool) step {
	return func(g *ground) {
		g.spurs = map[territory.SpurID]monitor.HandSwitch{must(line.FindSpur("Gage House")): {Free: true, Inviting: inviting, Toward: unit.East}}
	}
}

func both(a, b step) step { return func(g *ground) { a(g); b(g) } }

func TestRules(t *testing.T) {
	time := line.Signals[must(line.FindSignal("52R"))].TimeLock
	stop52R, open51 := show("52R", territory.AbsoluteStop), func(g *ground) { g.open["51"] = true }
	stop76R := show("76R", territory.AbsoluteStop)
	accept := both(train("Goodwin.W.os", unit.East), stop52R)
	for name, c := range map[string]struct {
		steps []step
		// want is empty for a safe state.
		want string
	}{
		"occupied block":        {[]step{train("Goodwin.main", unit.East), approach("52R")}, "52R shows Approach into an occupied block (.205)"},
		"occupied OS":           {[]step{train("Goodwin.W.os", unit.East), approach("52R")}, "(.205)"},
		"occupied, automatic":   {[]step{train("Goodwin.W.block", unit.East), approach("4232")}, "4232 shows Approach into an occupied"},
		"open switch":           {[]step{open51, approach("52R")}, "over switch 51, which is not lined (.303)"},
		"switch set against":    {[]step{approach("52LB")}, "over switch 51, which is not lined (.303)"},
		"no warning":            {[]step{show("52R", territory.NextProceed)}, "gives no warning of 56RA at Stop"},
		"opposing over one OS":  {[]step{approach("52R"), approach("52LA")}, "52R was clear (.403)"},
		"opposing into a main":  {[]step{approach("52R"), approach("56L")}, "56L shows Approach while 52R was clear"},
		"opposing in a block":   {[]step{approach("52LA"), approach("46RA")}, "while 52LA was clear"},
		"opposing automatic":    {[]step{approach("52LA"), approach("4232")}, "4232 shows proceed while 52LA was clear"},
		"against a train":       {[]step{train("Higgins.E.block", unit.East), approach("52LA")}, "against a train (.405)"},
		"switch under signal":   {[]step{approach("52R"), open51}, "switch 51 moved while 52R was clear"},
		"switch in time":        {[]step{approach("52R"), stop52R, wait(time - 1), open51}, "running on 52R (.407)"},
		"opposing in time":      {[]step{approach("52R"), stop52R, approach("56L")}, "running on 52R (.407)"},
		"switch under train":    {[]step{train("Goodwin.W.os", unit.East), open51}, "moved under a train (.408)"},
		"switch, accepted":      {[]step{approach("52R"), accept, open51}, "a train had accepted 52R (.408)"},
		"over a free spur":      {[]step{free(false), approach("76R")}, "over the switch at Gage House, which is not locked (.410)"},
		"lock in time":          {[]step{approach("76R"), stop76R, wait(30), free(false)}, "the lock at Gage House released (.410)"},
		"dwarf, train coming":   {[]step{train("Gage.main", unit.West), free(true)}, "with a train coming (.410)"},
		"a lamp out":            {[]step{both(approach("52R"), meant("52R", territory.CallOn))}, "is read as Approach (.23)"},
		"safe: a worse reading": {[]step{both(approach("52R"), meant("52R", territory.NextProceed))}, ""},
		"safe: lock after time": {[]step{approach("76R"), stop76R, wait(line.Practice.Spurs.TimeRelease), free(false)}, ""},
		"safe: time has run":    {[]step{approach("52R"), stop52R, wait(time), open51}, ""},
		"safe: train has gone":  {[]step{approach("52R"), accept, func(g *ground) { clear(g.trains) }, open51}, ""},
		"safe: following move":  {[]step{train("Higgins.E.block", unit.West), approach("52LA")}, ""},
		"safe: call-on":         {[]step{train("Goodwin.main", unit.East), show("52R", territory.CallOn)}, ""},
	} {
		t.Run(name, func(t *testing.T) {
			g := &ground{shows: map[territory.SignalID]territory.Condition{}, open: map[string]bool{},
				trains: map[territory.CircuitID]unit.Direction{}}
			m := monitor.New(line, g)
			m.HandSwitch = func(id territory.SpurID) monitor.HandSwitch { return g.spurs[id] }
			for _, step := range c.steps {
				if len(m.Violations) > 0 {
					t.Fatalf("found too soon: %v", m.Violations)
				}
				step(g)
				m.Look(g.now)
			}
			found := slices.ContainsFunc(m.Violations, func(v monitor.Violation) bool { return strings.Contains(v.Text, c.want) })
			if found != (c.want != "") {
				t.Errorf("found %v, want %q", m.Violations, c.want)
			}
		})
	}
}
