package field

import (
	"errors"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/internal/accident"
	"github.com/highball/highball/field/internal/codeline"
	"github.com/highball/highball/field/internal/crew"
	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/foreign"
	"github.com/highball/highball/field/internal/handthrown"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/maintenance"
	"github.com/highball/highball/field/internal/meet"
	"github.com/highball/highball/field/internal/recorder"
	"github.com/highball/highball/field/internal/spur"
	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/internal/stored"
	"github.com/highball/highball/internal/stored/fieldform"
)

// saved is a Field between steps.
type saved struct {
	Plant *interlocking.State
	Line  *codeline.State
	Fleet *train.State
	Rest  *savedRooms
}

// savedRooms lays the rooms' states side by side, as the stored form has them. No two may have a field of one name.
type savedRooms struct {
	*failureState
	*telephoneState
	*crewState
	*handthrownState
	*spurState
	*maintenanceState
	*meetState

	Seed     int64
	Works    savedWorks
	Recorded recorder.State `stored:"Witness"`
}

type savedWorks struct {
	*foreignState
	*accidentState
	*recorder.WorksState
}

// These give each State a name of its own to be embedded by.
type (
	meetState        = meet.State
	foreignState     = foreign.State
	maintenanceState = maintenance.State
	crewState        = crew.State
	spurState        = spur.State
	handthrownState  = handthrown.State
	accidentState    = accident.State
	telephoneState   = telephone.State
	failureState     = failure.State
)

var copier = stored.NewCopier[saved, fieldform.Field]()

func (f *Field) saved() *saved {
	return &saved{&f.plant.State, &f.line.State, &f.fleet.State, &savedRooms{
		&f.faults.State, &f.phone.State, &f.crews.State, &f.switches.State, &f.spurs.State, &f.forces.State, &f.meets.State,
		f.seed, savedWorks{&f.foreigners.State, &f.accidents.State, &f.recorder.Works}, f.recorder.State,
	}}
}

// MarshalJSON saves the field, for Restore. Call Deliver and Listen first: what has not been delivered is not saved.
func (f *Field) MarshalJSON() ([]byte, error) {
	return fieldform.Format.Encode(copier.Store(f.saved())), nil
}

// Restore returns the field that was saved on the same territory. It goes on exactly as the first would have.
func Restore(t *territory.Territory, text []byte) (*Field, error) {
	form, err := fieldform.Format.Decode(text)
	if err != nil {
		return nil, err
	}
	if form.Plant == nil || form.Line == nil || form.Fleet == nil || form.Rest == nil {
		return nil, errors.New("the saved field is not whole")
	}
	f := New(t)
	f.plant.State, f.line.State, f.line.ToOffice = interlocking.State{}, codeline.State{}, code.Traffic{}
	into := f.saved()
	copier.Restore(into, form)
	f.seed, f.recorder.State = into.Rest.Seed, into.Rest.Recorded
	if len(f.plant.Circuits) != len(t.Circuits) || len(f.plant.Routes) != len(t.Routes) ||
		t.CodedTrack != territory.Uncoded && len(f.plant.Sticks) != len(t.Signals) ||
		len(f.plant.Signals) != len(t.Signals) || len(f.plant.Works) != len(t.Works) || len(f.line.Stations) != len(t.FieldStations) {
		return nil, errors.New("the saved field is of another territory")
	}
	f.fleet.Restored()
	return f, nil
}
