package lineup

import (
	"cmp"
	"fmt"
	"slices"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/record"
	"github.com/highball/highball/training/internal/scenario"
)

// fakeShift is everything round a line-up. It notes what it is told, and has a track free unless it is full.
type fakeShift struct {
	Railroad // A test that comes to any other method of it panics.

	now  unit.Seconds
	full bool
	told []string
}

func (f *fakeShift) note(format string, args ...any) {
	f.told = append(f.told, fmt.Sprintf(format, args...))
}

func (f *fakeShift) Offer(c field.Consist, _ territory.StationID, _ unit.Direction) territory.StretchID {
	if f.full {
		return territory.None
	}
	f.note("offer %s", c.ID)
	return 0
}

func (f *fakeShift) TieUp(train string, _ unit.Seconds)                                { f.note("tie up %s", train) }
func (f *fakeShift) Tag(train panel.Train)                                             { f.note("tag %s", train.ID) }
func (f *fakeShift) Untag(train string) error                                          { f.note("untag %s", train); return nil }
func (f *fakeShift) Arrive(train string)                                               { f.note("arrive %s", train) }
func (f *fakeShift) Has(string) bool                                                   { return false }
func (f *fakeShift) SendOut(string, territory.StationID, unit.Direction, unit.Seconds) {}
func (f *fakeShift) TakeIn(string, territory.StationID, unit.Direction) bool           { return false }
func (f *fakeShift) Now() unit.Seconds                                                 { return f.now }
func (f *fakeShift) Record(e record.Event)                                             { f.note("%s %s", e.Kind, e.Subject) }
func (f *fakeShift) Notify(_, format string, args ...any)                              { f.note(format, args...) }
func (f *fakeShift) Deliver()                                                          {}
func (f *fakeShift) OffTheLine(train string)                                           { f.note("off %s", train) }
func (f *fakeShift) Finished(b *Booking)                                               { f.note("finished %s", b.ID) }

// expect checks what the shift has been told since the last time.
func (f *fakeShift) expect(t *testing.T, want ...string) {
	t.Helper()
	if !slices.Equal(f.told, want) {
		t.Errorf("the shift was told %q; want %q", f.told, want)
	}
	f.told = nil
}

// begin lines up westward trains, which start from Waynoka at the foot of a district with three helpers.
func begin(t *testing.T, trains ...scenario.Train) (*LineUp, *fakeShift) {
	t.Helper()
	line, err := territory.Builtin("waynoka-canadian")
	must(t, err)
	var drawn []*scenario.Train
	for _, train := range trains {
		train.From = LastStation(line, unit.East)
		train.Consist, err = scenario.NewConsist(line, train.ID, cmp.Or(train.Class, unit.Freight), -1, cmp.Or(int(train.Tons), -1))
		must(t, err)
		drawn = append(drawn, &train)
	}
	f := &fakeShift{}
	return New(&Trains{Roster: NewRoster(line, drawn)}, Config{
		Territory: line, Plan: &scenario.Plan{Trains: trains}, Railroad: f, Diagram: f, Terminals: f, Office: f,
	}), f
}

func freight(id string, tons unit.Tons) scenario.Train {
	return scenario.Train{Consist: field.Consist{ID: id, Tons: tons}}
}

func TestATrainIsCalledWhenDueAndFollowedIn(t *testing.T) {
	train := freight("7", 2000)
	train.Due = unit.Minute
	l, f := begin(t, train)
	l.Call()
	f.expect(t)
	f.now, f.full = unit.Minute, true
	l.Call()
	f.expect(t, "called 7", "No. 7 is ready at Waynoka: 40 cars and 2000 tons for Canadian. It is waiting for a track to leave from.")
	f.full = false
	l.Call()
	f.expect(t, "offer 7", "tag 7")
	l.Follow(field.Event{Kind: field.EventTrain, Subject: "7", Value: field.TrainArrived})
	f.expect(t, "off 7", "finished 7", "arrive 7", "No. 7 has arrived at Canadian.", "all-in ", "Every train has arrived.")
}

func TestAPassengerTrainIsGivenTheFirstTrack(t *testing.T) {
	l, f := begin(t, freight("7", 2000), scenario.Train{Consist: field.Consist{ID: "1", Class: unit.Passenger}})
	l.Call()
	if first := slices.Index(f.told, "offer 1"); first < 0 || first > slices.Index(f.told, "offer 7") {
		t.Errorf("the shift was told %q", f.told)
	}
}

func TestAHeavyTrainWaitsUntilAHelperIsBack(t *testing.T) {
	l, _ := begin(t, freight("1", 4000), freight("3", 4000), freight("5", 4000), freight("7", 4000))
	waits := func() string { return l.Listings()[3].Waits }
	if l.Call(); waits() != "a helper" {
		t.Fatalf("the fourth train waits for %q", waits())
	}
	l.Follow(field.Event{Kind: field.EventWorked, Subject: "1", Value: "Curtis"})
	if light := l.Listings()[4]; light.Train != "H1" || light.From != "Curtis" || light.Due != TurnTime || waits() == "" {
		t.Errorf("the helper goes back as %+v, and the fourth train waits for %q", light, waits())
	}
	if l.Follow(field.Event{Kind: field.EventTrain, Subject: "H1", Value: field.TrainArrived}); waits() != "" {
		t.Errorf("with the helper back, the fourth train waits for %q", waits())
	}
}

func TestACrewIsWarnedAndThenTiedUp(t *testing.T) {
	train := freight("7", 2000)
	train.Worked = 14 * unit.Hour
	l, f := begin(t, train)
	l.Call()
	for f.told = nil; f.now < 3*unit.Hour; l.Call() {
		f.now++
	}
	f.expect(t, "The crew of No. 7 has one hour left of its sixteen.", "tie up 7")
}

func TestADetainedTrainStaysOffTheLineAndCanBeAnnulled(t *testing.T) {
	l, f := begin(t, freight("7", 2000))
	must(t, l.Detain("7"))
	l.Call()
	f.expect(t, "called 7", "No. 7 is ready at Waynoka: 40 cars and 2000 tons for Canadian.")
	must(t, l.Remove("7"))
	f.expect(t, "off 7", "finished 7", "untag 7", "No. 7 is annulled.")
	if err := l.Detain("7"); err == nil {
		t.Error("an annulled train was detained")
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
