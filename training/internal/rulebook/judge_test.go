package rulebook

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/training/internal/record"
)

// fake is a railroad, a machine and an office. Every switch lies normal, and every column is blocked.
type fake struct {
	Railroad
	*Judge

	now                        unit.Seconds
	events                     []record.Event
	given, heard               phone.Order
	trains                     []field.Train
	approaching                string
	open, wouldClear, detected bool
}

func (f *fake) Switch(territory.SwitchID) string      { return "normal" }
func (f *fake) WouldClear(territory.SignalID) bool    { return f.wouldClear }
func (f *fake) Locks() []field.Lock                   { return nil }
func (f *fake) On(territory.StretchID) []field.Train  { return f.trains }
func (f *fake) Helping(_, _ string) bool              { return false }
func (f *fake) Against(territory.WorksID) string      { return "" }
func (f *fake) Attended(territory.WorksID) bool       { return false }
func (f *fake) Blocked(territory.ControlPointID) bool { return !f.open }
func (f *fake) Now() unit.Seconds                     { return f.now }
func (f *fake) OnSpur(string) (SpurTrain, bool)       { return SpurTrain{}, false }
func (f *fake) Record(e record.Event)                 { f.events = append(f.events, e) }
func (f *fake) EventCount() int64                     { return int64(len(f.events)) }
func (f *fake) RuleBroken(Breach)                     {}

func (f *fake) Passing(string, territory.SignalID) bool { return true }

func (f *fake) SeatAt(territory.StationID) record.Seat { return record.Dispatcher }

func (f *fake) Speaker(string) (phone.Message, error) { return phone.Message{}, errors.New("nobody") }

func (f *fake) Repeat(string) (given, heard phone.Order, ok bool) { return f.given, f.heard, true }

func (f *fake) Approaching(territory.SignalID) (string, bool) {
	return f.approaching, f.approaching != ""
}

func (f *fake) Code(territory.ControlPointID) code.Control { return code.Control{Signal: unit.Neither} }

// Aspect clears only the signal of the order that is being repeated.
func (f *fake) Aspect(id territory.SignalID) *territory.Aspect {
	if id == f.given.Signal {
		return &territory.Aspect{Pass: territory.PaceStop + 1}
	}
	return &territory.Aspect{Pass: territory.PaceStop}
}

func (f *fake) Indicates(kind territory.ReportKind, _ int32) bool {
	return kind == territory.SwitchNormal || kind == territory.WorksBarred && f.detected
}

// newFake has train A repeating an authority to pass signal 56RA.
func newFake(t *testing.T) *fake {
	t.Helper()
	line, err := territory.Builtin("waynoka-canadian")
	if err != nil {
		t.Fatal(err)
	}
	signal, err := line.FindSignal("56RA")
	if err != nil {
		t.Fatal(err)
	}
	f := &fake{given: phone.Order{Kind: phone.Pass, Signal: signal}}
	f.heard, f.Judge = f.given, NewJudge(line, &Book{}, f, f, f)
	return f
}

func (f *fake) complete(seat record.Seat, party string) {
	f.Enter(seat, f.Weigh(phone.Message{Party: party}, phone.Correct))
}

func (f *fake) broken() string {
	var ids []string
	for _, b := range f.Breaches() {
		ids = append(ids, b.ID+" by "+string(b.Seat))
	}
	return strings.Join(ids, ", ")
}

func TestAnAuthorityIsJudgedAsItIsCompleted(t *testing.T) {
	for want, spoil := range map[string]func(*fake){
		"":                                   func(f *fake) { f.trains = []field.Train{{ID: "B", Direction: unit.East}} },
		"mishandled-authority by dispatcher": func(f *fake) { f.trains = []field.Train{{ID: "B", Direction: unit.West}} },
		"blocking by dispatcher":             func(f *fake) { f.open = true },
		"try-first by dispatcher":            func(f *fake) { f.wouldClear = true },
		"read-back by dispatcher":            func(f *fake) { f.heard.Signal++ },
	} {
		f := newFake(t)
		spoil(f)
		finding := f.Weigh(phone.Message{Party: "A"}, phone.Correct)
		if len(f.events) > 0 || f.broken() != "" {
			t.Errorf("weighing recorded %v", f.events)
		}
		if f.Enter(record.Dispatcher, finding); f.broken() != want {
			t.Errorf("broken: %q, want %q", f.broken(), want)
		}
	}
}

func TestBlockingMustStayOnUntilTheTrainIsThrough(t *testing.T) {
	for through, want := range map[bool]string{true: "", false: "blocking by dispatcher-2"} {
		f := newFake(t)
		f.complete(record.Dispatcher, "A")
		if a := event.ReadAuthority(f.events[0].Subject); a.Party != "A" || a.Signal != "56RA" || a.Track == "" {
			t.Errorf("the authority is recorded as %+v", f.events[0])
		}
		if through {
			f.Hear(phone.Message{Party: "A", Topic: phone.Through, Order: f.given})
		}
		if f.SeeUnblocking(record.DispatcherSeat(2), f.t.Signals[f.given.Signal].ControlPoint); f.broken() != want {
			t.Errorf("broken: %q, want %q", f.broken(), want)
		}
	}
}

func TestACrewThatCanStopMayLoseItsSignalForAWhile(t *testing.T) {
	for wait, want := range map[unit.Seconds]string{CanStopLifetime: "", CanStopLifetime + 1: "signal-taken-away by dispatcher"} {
		f := newFake(t)
		f.Hear(phone.Message{Party: "A", Topic: phone.CanStop})
		f.approaching, f.now = "A", wait
		if f.SeeCode(record.Dispatcher, code.Control{ControlPoint: f.t.Signals[f.given.Signal].ControlPoint, Signal: unit.Neither}); f.broken() != want {
			t.Errorf("after %s, broken: %q, want %q", wait, f.broken(), want)
		}
	}
}

func TestWhoeverGaveTrackAndTimeAnswersForATrainAlreadyComing(t *testing.T) {
	f, second := newFake(t), record.DispatcherSeat(2)
	f.SeeEvent(field.Event{Kind: field.EventTrain, Subject: "A", Value: field.TrainEntered})
	f.Record(record.Event{})
	f.given = phone.Order{Kind: phone.Work, Track: f.t.Signals[f.given.Signal].Stretch, For: unit.Hour}
	f.heard = f.given
	f.complete(second, "Diaz")
	f.SeeEvent(field.Event{Kind: field.EventInLimits, Subject: "A", Value: "Diaz"})
	if last := f.events[len(f.events)-1]; f.broken() != "train-in-limits by dispatcher-2" || last.Kind != event.KindCharged || last.Subject != string(second) {
		t.Errorf("broken: %q, and the last event is %+v", f.broken(), last)
	}
	if foremen := f.Foremen(); !slices.Equal(foremen, []string{"Diaz"}) {
		t.Errorf("the foremen are %v", foremen)
	}
}

func TestATrippedDetectorIsJudgedOnceItsTimeIsUp(t *testing.T) {
	canyon, err := territory.Builtin("oroville-portola")
	if err != nil {
		t.Fatal(err)
	}
	f, detectors := &fake{}, 0
	f.Judge = NewJudge(canyon, &Book{}, f, f, f)
	for _, w := range f.t.Works {
		if w.Kind.Detects() {
			detectors++
		}
	}
	for f.detected = true; f.now < 2*timeToAct; f.now++ {
		f.Step()
	}
	breaches := f.Breaches()
	if detectors == 0 || len(breaches) != detectors || breaches[0].At != timeToAct || !strings.HasPrefix(breaches[0].What, "No maintainer") {
		t.Errorf("with %d detectors tripped and blocked, the breaches are %+v", detectors, breaches)
	}
}

func TestTheAccountLeavesOutTimeOffDuty(t *testing.T) {
	f, hours := newFake(t), Hours{}
	hours.Keep(false, 0, 0)
	hours.Keep(true, 100, 30)
	hours.Keep(false, 400, 50)
	f.now = 460
	if got, want := f.Account(hours, 90, false, ""), (Account{Seat: record.Dispatcher, CameOn: 100, Away: 160, SinceOff: 60, Delay: 20}); got != want {
		t.Errorf("the account is %+v, want %+v", got, want)
	}
}
