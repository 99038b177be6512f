package replay

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
)

// ground is what a live field and a replayed one both tell.
type ground interface {
	Switch(id territory.SwitchID) string
	OnHand(id territory.SwitchID) bool
	SwitchLock(id territory.SwitchID) string
	Aspect(id territory.SignalID) *territory.Aspect
	Lights(id territory.SignalID) []string
	Lit(id territory.SignalID) bool
	Down(id territory.CircuitID) bool
	Traffic(id territory.StretchID) unit.Direction
	Locks() []field.Lock
	Faults() []field.Fault
	Workers() []field.Worker
	Spur(id territory.SpurID) field.Spur
	Works(id territory.WorksID) string
}

// describe lists, a line each, all that the record should give back exactly.
func describe(t *territory.Territory, g ground) []string {
	var lines []string
	for id := range territory.SwitchID(len(t.Switches)) {
		lines = append(lines, fmt.Sprintln("switch", id, g.Switch(id), g.OnHand(id), g.SwitchLock(id)))
	}
	for id := range territory.SignalID(len(t.Signals)) {
		lines = append(lines, fmt.Sprintln("signal", id, g.Aspect(id).ID, g.Aspect(id).Name, g.Lights(id), g.Lit(id)))
	}
	for id := range territory.CircuitID(len(t.Circuits)) {
		lines = append(lines, fmt.Sprintln("circuit", id, g.Down(id)))
	}
	for id := range territory.StretchID(len(t.Stretches)) {
		lines = append(lines, fmt.Sprintln("traffic", id, g.Traffic(id)))
	}
	for id := range territory.SpurID(len(t.Spurs)) {
		lines = append(lines, fmt.Sprintln("spur", id, g.Spur(id)))
	}
	for id := range territory.WorksID(len(t.Works)) {
		lines = append(lines, fmt.Sprintln("works", id, g.Works(id)))
	}
	for _, lock := range g.Locks() {
		lines = append(lines, fmt.Sprintln("lock", lock.Route, lock.Text))
	}
	for _, f := range g.Faults() {
		lines = append(lines, fmt.Sprintln("fault", f.Kind, f.Target, f.Since))
	}
	for _, w := range g.Workers() {
		lines = append(lines, fmt.Sprintln("worker", w.Party, w.Who, w.Doing))
	}
	slices.Sort(lines)
	return lines
}

type sample struct {
	at     unit.Seconds
	face   panel.Face
	tags   []panel.Tag
	ground []string
	trains []field.Train
	calls  int
	orders int
}

func takeSample(s *training.Shift) sample {
	orders := slices.DeleteFunc(s.Orders(), func(o string) bool { return strings.HasPrefix(o, "Slow") })
	return sample{s.Now(), s.Face(), s.Tags(), describe(s.Setup().Scenario.Territory, s.Truth()), s.Truth().Trains(), len(s.Calls()), len(orders)}
}

func TestTheReplayIsTheLiveShiftAtSampledMoments(t *testing.T) {
	for i, id := range territory.IDs() {
		t.Run(id, func(t *testing.T) {
			scenario, err := training.BuiltinScenario(id)
			if err != nil {
				t.Fatal(err)
			}
			lamps := []panel.Scheme{panel.NormallyDark, panel.Conventional}[i%2]
			s, err := training.New(training.Setup{Scenario: scenario, Seed: int64(i), Lamps: lamps, Automatic: true})
			if err != nil {
				t.Fatal(err)
			}
			line := scenario.Territory
			block := line.Stretches[slices.IndexFunc(line.Stretches, func(s territory.Stretch) bool { return s.Kind == territory.Block })]
			for _, command := range []string{"every 20m fail any", "after 1h foreman F1 " + block.Name + " for 40m slow 25"} {
				if _, err := s.Do(training.Instructor, command); err != nil {
					t.Fatal(err)
				}
			}
			samples := []sample{takeSample(s)}
			for _, ended := s.Ended(); !ended && s.Now() < 8*unit.Hour; _, ended = s.Ended() {
				if s.Step(); s.Now()%61 == 0 {
					samples = append(samples, takeSample(s))
				}
			}
			if len(samples) < 200 {
				t.Fatalf("the shift ended after %s", s.Now())
			}
			l := New(s.Setup(), s.Drain(), s.Now())
			for _, live := range samples[:len(samples)-1] {
				compare(t, l, live)
			}
		})
	}
}

type codedTrack interface {
	Energy(id territory.StretchID) string
	Stick(id territory.SignalID) bool
}

// describeCoded gives each stretch's energy, and then the signals whose sticks are up.
func describeCoded(t *territory.Territory, g codedTrack) []string {
	var all []string
	for id := range territory.StretchID(len(t.Stretches)) {
		all = append(all, g.Energy(id))
	}
	for id := range territory.SignalID(len(t.Signals)) {
		if t.Signals[id].Stick && g.Stick(id) {
			all = append(all, t.Signals[id].Name)
		}
	}
	return all
}

func TestTheReplayHasTheEnergyAndTheSticksAtEverySecond(t *testing.T) {
	for _, id := range []string{"stockton-oroville", "oroville-portola"} {
		scenario, err := training.BuiltinScenario(id)
		if err != nil {
			t.Fatal(err)
		}
		s, err := training.New(training.Setup{Scenario: scenario, Seed: 1, Automatic: true})
		if err != nil {
			t.Fatal(err)
		}
		if _, err := s.Do(training.Instructor, "every 1h fail any"); err != nil {
			t.Fatal(err)
		}
		line := scenario.Territory
		var live [][]string
		for range 5 * unit.Hour {
			live = append(live, describeCoded(line, s.Truth()))
			s.Step()
		}
		l, coded, stuck := New(s.Setup(), s.Drain(), s.Now()), false, false
		for at, was := range live {
			if is := describeCoded(line, Railroad{l: l, at: unit.Seconds(at)}); !slices.Equal(is, was) {
				t.Fatalf("%s at %d has\n%q\nand had\n%q", id, at, is, was)
			}
			coded, stuck = coded || slices.Contains(was, "code, feeding west"), stuck || len(was) > len(line.Stretches)
		}
		if !coded || !stuck {
			t.Errorf("%s had code: %t, and a stick up: %t", id, coded, stuck)
		}
	}
}

func compare(t *testing.T, l *Timeline, live sample) {
	t.Helper()
	at, railroad := live.at, l.Railroad(live.at)
	if face := l.Face(at); !reflect.DeepEqual(face, live.face) {
		t.Fatalf("at %d the face is\n%v\nand was\n%v", at, face, live.face)
	}
	if tags := l.Tags(at); !slices.Equal(tags, live.tags) {
		t.Fatalf("at %d the tags are\n%v\nand were\n%v", at, tags, live.tags)
	}
	if calls, orders := len(l.Calls(at)), len(l.Authorities(at)); calls != live.calls || orders != live.orders {
		t.Fatalf("at %d there are %d calls and %d authorities, and were %d and %d", at, calls, orders, live.calls, live.orders)
	}
	if ground := describe(l.t, railroad); !slices.Equal(ground, live.ground) {
		lacking := func(a, b []string) []string {
			return slices.DeleteFunc(slices.Clone(a), func(line string) bool { return slices.Contains(b, line) })
		}
		t.Fatalf("at %d the railroad has %q, and had %q", at, lacking(ground, live.ground), lacking(live.ground, ground))
	}

	trains := railroad.Trains()
	if len(trains) != len(live.trains) {
		t.Fatalf("at %d the trains are %v, and were %v", at, trains, live.trains)
	}
	for _, was := range live.trains {
		// This is the figure that the manual gives.
		const within = 100
		is := trains[max(slices.IndexFunc(trains, func(t field.Train) bool { return t.ID == was.ID }), 0)]
		off := max(is.Head-was.Head, was.Head-is.Head)
		// The ends of a live train are each rounded to a foot.
		longer := is.Head - is.Rear - (was.Head - was.Rear)
		shared := slices.ContainsFunc(is.Segments, func(s territory.SegmentID) bool { return slices.Contains(was.Segments, s) })
		if is.ID != was.ID || is.Direction != was.Direction || is.Class != was.Class || off > within ||
			longer < -1 || longer > 1 || !shared || is.Doing != strings.Replace(was.Doing, "braking", "running", 1) {
			t.Fatalf("at %d a train is\n%+v\nand was\n%+v", at, is, was)
		}
	}
}
