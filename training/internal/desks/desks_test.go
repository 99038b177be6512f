package desks

import (
	"fmt"
	"slices"
	"testing"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/record"
)

var first, second = record.Dispatcher, record.DispatcherSeat(2)

// fake is the towers, the parties and the office. Every party is in the same place.
type fake struct {
	where   Whereabouts
	calls   []phone.Message
	lesson  bool
	notices []string
}

func (f *fake) Seat(territory.StationID) record.Seat  { return record.Automatic }
func (f *fake) Hand(territory.StationID, record.Seat) {}
func (f *fake) Calls() []phone.Message                { return f.calls }
func (f *fake) Repeating(string) bool                 { return true }
func (f *fake) Locate(string) Whereabouts             { return f.where }
func (f *fake) InLesson() bool                        { return f.lesson }
func (f *fake) StationsMoved()                        {}
func (f *fake) Notify(text string)                    { f.notices = append(f.notices, text) }

// split has the first dispatcher hand Shattuck and Gage to the second.
func split(t *testing.T) (*Desks, *fake, Handover) {
	t.Helper()
	line, err := territory.Builtin("waynoka-canadian")
	must(t, err)
	h := Handover{To: second}
	h.From, err = line.FindStation("Shattuck")
	must(t, err)
	h.Through, err = line.FindStation("Gage")
	must(t, err)
	f, seating := &fake{where: Nowhere()}, NewSeating(line, false)
	d := New(line, &seating, false, f, f, f)
	must(t, d.CheckHand(first, h))
	d.Hand(first, h)
	return d, f, h
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestANameAtAnotherDeskIsRefused(t *testing.T) {
	d, _, _ := split(t)
	args := language.Args{{Text: "Gage.E", Slot: language.ControlPoint}}
	must(t, args.Resolve(d.t))
	for seat, want := range map[record.Seat]string{first: "Gage is at Desk 2", second: "<nil>", record.Instructor: "<nil>"} {
		if got := fmt.Sprint(d.Check(seat, args, Use{})); got != want {
			t.Errorf("%s: %s, want %s", seat, got, want)
		}
	}
	must(t, d.HandBack(second))
	if d.Check(first, args, Use{}) == nil || d.Check(first, args, Use{Question: true}) != nil {
		t.Error("only a question may name what the automatic dispatcher has")
	}
}

func TestALoanEndsOnceItsDeskHasGivenACommand(t *testing.T) {
	d, f, h := split(t)
	d.SettleLoans(first)
	must(t, d.TakeBack(first))
	if want := []string{"Shattuck to Gage is now at Desk 2.", "Shattuck to Gage is now at Desk 1."}; d.Seated(second) || !slices.Equal(f.notices, want) {
		t.Errorf("the desks are %+v, after %q", d.List(), f.notices)
	}
	d.Hand(first, h)
	if d.SettleLoans(second); d.TakeBack(first) == nil || d.Station(h.From) != second {
		t.Error("stations that were being worked were taken back")
	}
	if must(t, d.TakeBack(record.Instructor)); d.Seated(second) {
		t.Error("the instructor could not take them back")
	}
}

func TestHandingOverNeedsLeave(t *testing.T) {
	d, f, h := split(t)
	if d.CheckHand(first, h) == nil {
		t.Error("a seat may hand over another's stations")
	}
	h.To = first
	must(t, d.CheckHand(second, h))
	if f.lesson = true; d.CheckHand(second, h) == nil {
		t.Error("a seat may hand over in a lesson")
	}
	f.lesson = false
	if d.Allow("hand", false); d.CheckHand(second, h) == nil || d.CheckHand(record.Instructor, h) != nil {
		t.Error("once it is forbidden, only the instructor may hand over")
	}
}

func TestARepeatRingsAtTheDeskThatGaveTheAuthority(t *testing.T) {
	d, f, h := split(t)
	// The train is at one desk, and is yet to start from another.
	f.where.Station, f.where.Origin = h.From, 0
	if at := d.Party("A"); !slices.Equal(at, []record.Seat{second, first}) {
		t.Errorf("the train is at %v", at)
	}
	repeat := phone.Message{Party: "A", Topic: phone.Repeat, Station: h.From}
	if at := d.RingsAt(repeat); at != second {
		t.Errorf("a call rings at %s, and not at the nearest station's desk", at)
	}
	d.NoteOrder("A", first)
	if f.calls = append(f.calls, repeat); !slices.Equal(d.Party("A"), []record.Seat{first}) {
		t.Errorf("while it repeats, the train is at %v", d.Party("A"))
	}
}
