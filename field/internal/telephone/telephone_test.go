package telephone_test

import (
	"testing"

	"github.com/highball/highball/field/internal/rig"
	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

type fake struct {
	*rig.Rig
	dead bool
}

func (f *fake) PhoneWorks(territory.StationID) bool  { return !f.dead }
func (f *fake) Rang(party string, topic phone.Topic) { f.Note("rang", party, topic) }
func (f *fake) HungUp(party string, answered bool)   { f.Note("hung up", party, answered) }
func (f *fake) RailReported(circuit string)          { f.Note("rail", circuit) }

// The fake is also a party, who repeats any order.
func (f *fake) Speaker() phone.Message                          { return phone.Message{Party: "Ames"} }
func (f *fake) Hear(o phone.Order) (string, phone.Order, error) { return "repeat", o, nil }

func (f *fake) Act(o phone.Order) string {
	f.Note("acted", o.Kind)
	return "done"
}

func setUp() *fake {
	f := &fake{Rig: rig.New("waynoka-canadian")}
	f.Phone = telephone.New(f.T, f.Fleet, f)
	return f
}

func (f *fake) tell(kind phone.OrderKind) error { return f.Phone.Tell(f, phone.Order{Kind: kind}) }

func TestOnlyACompletedAuthorityIsActedOn(t *testing.T) {
	f := setUp()
	rig.Must(0, f.tell(phone.Back))
	rig.Must(0, f.tell(phone.Wrong))
	f.WantNotes(t, "rang Ames repeat", "hung up Ames true")
	if f.tell(phone.Correct) == nil {
		t.Error("a repeat that was called wrong could still be completed")
	}
	rig.Must(0, f.tell(phone.Pass))
	rig.Must(0, f.tell(phone.Correct))
	f.WantNotes(t, "rang Ames repeat", "hung up Ames true", "acted pass")
	f.WantSaid(t, "repeat", "no authority", "repeat", "done")
}

func TestANewCallTakesThePlaceOfARepeat(t *testing.T) {
	f := setUp()
	rig.Must(0, f.tell(phone.Pass))
	f.Phone.Ring(f.Speaker(), phone.Stalled, "stalled")
	f.WantNotes(t, "rang Ames repeat", "hung up Ames false", "rang Ames stalled")
	if _, _, repeated := f.Phone.Repeated("Ames"); repeated || len(f.Phone.Calls) != 1 {
		t.Errorf("repeated is %v, and the calls are %v", repeated, f.Phone.Calls)
	}
}

func TestADeadTelephoneKeepsWhatIsSaid(t *testing.T) {
	f := setUp()
	f.dead = true
	f.Phone.Report(phone.Message{Party: "Ames", Rail: "Gage.main"}, phone.BrokenRail, "a broken rail")
	if f.tell(phone.Ask) == nil {
		t.Error("the party answered")
	}
	f.Run(unit.Minute)
	f.WantSaid(t)
	f.WantNotes(t)
	f.dead = false
	f.Run(train.LookInterval)
	f.WantSaid(t, "a broken rail")
	f.WantNotes(t, "rail Gage.main")
}
