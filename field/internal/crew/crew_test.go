package crew_test

import (
	"testing"

	"github.com/highball/highball/field/internal/crew"
	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/handthrown"
	"github.com/highball/highball/field/internal/rig"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

type fake struct {
	*rig.Rig
	crews *crew.Crews
}

func (f *fake) Reversed(t *train.Train) { f.Note("reversed", t.ID) }
func (f *fake) Coupled(t *train.Train)  { f.Note("coupled", t.ID) }

func setUp() (*fake, *train.Train) {
	f := &fake{Rig: rig.New("waynoka-canadian")}
	switches := handthrown.New(f.T, f.Plant, f.Fleet, f.Phone, f.Faults, f)
	f.crews = crew.New(f.T, f.Plant, f.Fleet, f.Phone, f.Faults, switches, f)
	f.Damage = f.crews.AddDamage
	return f, f.Place("A", "76R", 200, 0)
}

func (f *fake) step() {
	f.crews.Work()
	for _, t := range f.Fleet.Trains {
		f.crews.Mind(t)
	}
}

// authorize gives an authority, and completes it.
func (f *fake) authorize(t *train.Train, o phone.Order) {
	rig.Must(0, f.Phone.Tell(f.crews.Party(t), o))
	rig.Must(0, f.Phone.Tell(f.crews.Party(t), phone.Order{Kind: phone.Correct}))
}

func TestACrewRingsAtARedSignalAndHangsUpWhenItClears(t *testing.T) {
	f, _ := setUp()
	f.Run(4*unit.Minute, f.step)
	f.WantSaid(t)
	f.Run(3*unit.Minute, f.step)
	f.WantSaid(t, "We are stopped at signal 76R")
	f.Clear("Gage.W", territory.Normal, unit.East)
	if f.Run(unit.Minute, f.step); len(f.Phone.Calls) > 0 || f.crews.Delay < 6*unit.Minute || f.crews.Delay > 8*unit.Minute {
		t.Errorf("the calls are %v, and the delay is %s", f.Phone.Calls, f.crews.Delay)
	}
}

func TestASwitchIsOnHandUntilTheTrainIsOverIt(t *testing.T) {
	f, a := setUp()
	id := f.T.ControlPoints[f.Column("Gage.W")].Switch
	f.authorize(a, phone.Order{Kind: phone.Throw, ControlPoint: f.Column("Gage.W"), Position: territory.Reverse})
	if f.Run(4*unit.Minute, f.step); !f.Plant.SwitchOnHand(id) || f.Plant.Switches[id].Lies != territory.Reverse {
		t.Fatalf("the switch is %+v", f.Plant.Switches[id])
	}
	f.WantSaid(t, "may put switch", "Understood", "is on hand, and lined reverse")
	f.authorize(a, phone.Order{Kind: phone.Pass, Signal: f.Signal("76R"), Second: territory.None})
	if f.Run(4*unit.Minute, f.step); f.Plant.SwitchOnHand(id) || f.crews.Passing("A", f.Signal("76R")) {
		t.Errorf("the train is %s, and the switch is %+v", f.Fleet.Whereabouts(a), f.Plant.Switches[id])
	}
	f.WantSaid(t, "may pass signal 76R", "Understood", "We are by signal 76R")
}

func TestAConductorMishearsOnce(t *testing.T) {
	f, a := setUp()
	f.Fail(failure.Mishear, failure.Target{Name: "A"})
	for _, want := range []string{"may pass signals 76R and 80RA", "may pass signal 76R at"} {
		rig.Must(0, f.Phone.Tell(f.crews.Party(a), phone.Order{Kind: phone.Pass, Signal: f.Signal("76R"), Second: territory.None}))
		f.WantSaid(t, want)
	}
}

func TestAnOrderThatMakesNoSenseChangesNothing(t *testing.T) {
	f, a := setUp()
	for _, o := range []phone.Order{
		{Kind: phone.Pass, Signal: f.Signal("80L")}, {Kind: phone.Throw, ControlPoint: f.Column("Gage.E")}, {Kind: phone.Ahead}, {Kind: phone.Double},
	} {
		if f.Phone.Tell(f.crews.Party(a), o) == nil {
			t.Errorf("the crew took %+v", o)
		}
	}
	f.WantSaid(t)
	f.WantNotes(t)
	f.authorize(a, phone.Order{Kind: phone.Back})
	f.WantNotes(t, "reversed A")
}
