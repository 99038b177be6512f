package tower

import (
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/record"
)

// fakeTerminal has one train, No. 7, on a track. Its switches answer only once proved is set.
type fakeTerminal struct {
	now    unit.Seconds
	track  territory.StretchID
	gone   bool
	proved bool
	given  []string
}

func (f *fakeTerminal) InTerminal(string) (track territory.StretchID, working, found bool) {
	return f.track, false, !f.gone
}

func (f *fakeTerminal) On(territory.StretchID) []field.Train       { return nil }
func (f *fakeTerminal) Occupied(territory.CircuitID) bool          { return false }
func (f *fakeTerminal) Code(territory.ControlPointID) code.Control { return code.Control{} }
func (f *fakeTerminal) Now() unit.Seconds                          { return f.now }
func (f *fakeTerminal) Give(line string) error                     { f.given = append(f.given, line); return nil }
func (f *fakeTerminal) Notify(string, string, ...any)              {}
func (f *fakeTerminal) Consist(train string) *field.Consist {
	return &field.Consist{ID: train, Cars: 10}
}

func (f *fakeTerminal) Indicates(kind territory.ReportKind, _ int32) bool {
	return f.proved && (kind == territory.SwitchNormal || kind == territory.SwitchNormal+1)
}

// workFor reports whether the towerman, in so long, gives a command that begins with a verb.
func (f *fakeTerminal) workFor(w *Towers, length unit.Seconds) (gave func(verb string) bool) {
	f.given = nil
	for range length {
		f.now++
		w.Work()
	}
	return func(verb string) bool {
		return slices.ContainsFunc(f.given, func(line string) bool { return strings.HasPrefix(line, verb) })
	}
}

// begin brings No. 7 into the far end of Canadian.
func begin(t *testing.T) (*Towers, *fakeTerminal) {
	t.Helper()
	line, err := territory.Builtin("waynoka-canadian")
	must(t, err)
	tracks := line.Stations[0].Stretches
	f := &fakeTerminal{track: tracks[slices.IndexFunc(tracks, func(id territory.StretchID) bool {
		return line.Stretches[id].Barred[unit.West] && line.LocalSignal(line.Stretches[id].Exits[unit.East])
	})]}
	w := New(line, &Terminals{}, f, f, f)
	w.SendOut("7", 0, unit.East, 0)
	return w, f
}

func TestASignalIsClearedOnlyOnceItsSwitchesAnswer(t *testing.T) {
	w, f := begin(t)
	if gave := f.workFor(w, unit.Minute); !gave("switch") || gave("signal") {
		t.Errorf("before the switches answered, the towerman gave %q", f.given)
	}
	f.proved = true
	if gave := f.workFor(w, 2*unit.Minute); !gave("signal") || gave("send maintainer") {
		t.Errorf("after they answered, the towerman gave %q", f.given)
	}
}

func TestTheMaintainerIsSentForARouteThatNeverClears(t *testing.T) {
	w, f := begin(t)
	if f.workFor(w, maintainerAfter)("send maintainer") || !f.workFor(w, unit.Minute)("send maintainer") {
		t.Errorf("the maintainer is not sent for just after %s", maintainerAfter)
	}
}

func TestATowerThatIsHandedOverIsLeftAlone(t *testing.T) {
	w, f := begin(t)
	w.Hand(0, record.Dispatcher)
	if f.workFor(w, unit.Minute); len(f.given) > 0 || w.Seat(0) != record.Dispatcher || w.Seat(5) != record.Automatic {
		t.Errorf("the towerman gave %q, and the towers are at %s and %s", f.given, w.Seat(0), w.Seat(5))
	}
}

func TestAVisitEndsWhenItsTrainHasGone(t *testing.T) {
	w, f := begin(t)
	if !w.Has("7") || !w.TowermanHas("7") {
		t.Error("the terminal does not have its train")
	}
	f.gone = true
	if f.workFor(w, lookEvery); w.Has("7") || w.TakeIn("7", 0, unit.West) {
		t.Error("the terminal has a train that is not there")
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
