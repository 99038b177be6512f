package telephone_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/lineup"
	"github.com/highball/highball/training/internal/record"
	"github.com/highball/highball/training/internal/rig"
	"github.com/highball/highball/training/internal/rulebook"
	"github.com/highball/highball/training/internal/telephone"
)

// office is the telephone's Judge, Desks and Office, with one eastward train, A. It notes what it is told, in order.
type office struct {
	*rig.Railroad

	train *lineup.Booking
	told  []string
}

func (o *office) note(words ...any) {
	o.told = append(o.told, strings.TrimSpace(fmt.Sprintln(words...)))
}

func (o *office) Weigh(_ phone.Message, kind phone.OrderKind) rulebook.Finding {
	o.note("weigh", kind)
	return rulebook.Finding{}
}

func (o *office) Slow(_ territory.StretchID, limit unit.MPH) error {
	o.note("slow", int(limit))
	return nil
}

func (o *office) Booked(train string) (*lineup.Booking, error) {
	if train != o.train.ID {
		return nil, errors.New("no such train")
	}
	return o.train, nil
}

func (o *office) AddLightEngine(from, _ territory.StationID, due unit.Seconds) *lineup.Booking {
	b := &lineup.Booking{}
	b.ID, b.From, b.Due = "H1", from, due
	return b
}

func (o *office) Enter(seat record.Seat, _ rulebook.Finding) { o.note("enter", seat) }
func (o *office) Record(e record.Event)                      { o.note(e.Kind, e.Subject, e.Value) }
func (o *office) Notify(_, format string, args ...any)       { o.note(fmt.Sprintf(format, args...)) }
func (o *office) Bookings() []*lineup.Booking                { return []*lineup.Booking{o.train} }
func (*office) Hear(phone.Message)                           {}
func (*office) Post(record.Notice)                           {}
func (*office) NoteOrder(string, record.Seat)                {}
func (*office) Foremen() []string                            { return []string{"Gang-1"} }
func (*office) Speaker(record.Seat) string                   { return "DS" }
func (*office) RingsAt(phone.Message) record.Seat            { return record.Dispatcher }
func (*office) Party(string) []record.Seat                   { return nil }
func (*office) Column(territory.ControlPointID) record.Seat  { return record.Dispatcher }

// begin has train A standing at signal 52R, with its tag.
func begin(t *testing.T) (*office, *telephone.Telephone) {
	t.Helper()
	o := &office{Railroad: rig.New(t), train: &lineup.Booking{Placed: true, Status: lineup.OnLine}}
	o.train.ID, o.train.Direction = "A", unit.East
	o.Stand("A", "52R")
	signal := &o.T.Signals[o.Args("at SIGNAL", "at 52R")[0].Signal()]
	o.Panel.Tag(o.train.Tag(signal.Stretch, unit.East, signal.At))
	return o, telephone.New(o.T, o.Field, o.Panel, o, o, o)
}

func commands(answers []telephone.Answer) (lines []string) {
	for _, a := range answers {
		lines = append(lines, a.Command)
	}
	return lines
}

func TestAnOrderIsWeighedSaidEnteredAndRepeated(t *testing.T) {
	o, p := begin(t)
	const form = "tell TRAIN pass SIGNAL"
	if err := p.TellPass(record.Dispatcher, o.Args(form, "tell B pass 52R")); err == nil || len(o.told) > 0 {
		t.Errorf("an order to nobody gave %v, and %q", err, o.told)
	}
	o.Must(p.TellPass(record.Dispatcher, o.Args(form, "tell A pass 52R")))
	if want := []string{"weigh pass", "talk DS A, pass signal 52R at Stop.", "enter dispatcher"}; !slices.Equal(o.told, want) {
		t.Errorf("got %q, want %q", o.told, want)
	}
	if calls := p.Calls(); len(calls) != 1 || !slices.Equal(commands(calls[0].Answers), []string{"tell A correct", "tell A wrong"}) {
		t.Errorf("the calls are %+v", calls)
	}
}

func TestOnlyUnusualWordIsReportedAndARepeatDoesNotRing(t *testing.T) {
	for topic, want := range map[phone.Topic][]string{
		phone.Repeat:    {"talk Crew Hello."},
		phone.RedSignal: {"talk Crew Hello.", "ring A"},
		phone.Stalled:   {"talk Crew Hello.", "ring A", "report A Crew: Hello."},
	} {
		o, p := begin(t)
		if p.Hear(phone.Message{Party: "A", Who: "Crew", Text: "Hello.", Topic: topic, Waits: true, Track: territory.None}); !slices.Equal(o.told, want) {
			t.Errorf("%s: got %q, want %q", topic, o.told, want)
		}
	}
}

func TestATaggedTrainIsOfferedTheWaysPastItsSignal(t *testing.T) {
	_, p := begin(t)
	parties := p.Parties()
	for _, want := range []string{"ask A", "tell A pass 52R", "tell A throw 51 R", "tell A restore 51"} {
		if got := commands(parties[0].Answers); !slices.Contains(got, want) {
			t.Errorf("%q lacks %q", got, want)
		}
	}
	if parties[1].Who != "Foreman, Gang-1" {
		t.Errorf("the second party is %+v", parties[1])
	}
}

func TestAHelperComesFromBehindItsTrain(t *testing.T) {
	o, p := begin(t)
	o.Must(p.SendHelper(o.Args("send helper TRAIN [from STATION]", "send helper A")))
	if len(o.told) != 1 || !strings.HasPrefix(o.told[0], "Helper H1 will be ready at Canadian at 00:15.") {
		t.Errorf("got %q", o.told)
	}
}

func TestASlowOrderOutOfRangeIsNotEntered(t *testing.T) {
	o, p := begin(t)
	for mph, taken := range map[unit.MPH]bool{0: false, 4: false, 5: true, o.T.PassengerLimit: true, o.T.PassengerLimit + 1: false} {
		o.told = nil
		if err := p.Slow(o.Args("slow TRACK N", fmt.Sprint("slow Goodwin.main ", int(mph)))); (err == nil) != taken || (len(o.told) == 1) != taken {
			t.Errorf("%d mph gave %v, and %q", mph, err, o.told)
		}
	}
}
