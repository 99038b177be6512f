package field

import (
	"encoding/json"
	"errors"
	"fmt"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/internal/codeline"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
)

// saved is a Field between steps. Its field names, and those of the states in it, are a stored format.
type saved struct {
	Plant *interlocking.State
	Line  *codeline.State
	Fleet *train.State
	Rest  *state
}

// MarshalJSON saves the field, for Restore. Call Deliver and Listen first: what has not been delivered is not saved.
func (f *Field) MarshalJSON() ([]byte, error) {
	return json.Marshal(saved{&f.plant.State, &f.line.State, &f.fleet.State, &f.state})
}

// Restore returns the field that was saved on the same territory. It goes on exactly as the first would have.
func Restore(t *territory.Territory, text []byte) (*Field, error) {
	f := New(t)
	f.plant.State, f.line.State, f.line.ToOffice = interlocking.State{}, codeline.State{}, code.Traffic{}
	f.state = state{}
	if err := json.Unmarshal(text, &saved{&f.plant.State, &f.line.State, &f.fleet.State, &f.state}); err != nil {
		return nil, fmt.Errorf("reading the saved field: %w", err)
	}
	if len(f.plant.Circuits) != len(t.Circuits) || len(f.plant.Routes) != len(t.Routes) ||
		t.CodedTrack != territory.Uncoded && len(f.plant.Sticks) != len(t.Signals) ||
		len(f.plant.Signals) != len(t.Signals) || len(f.plant.Works) != len(t.Works) || len(f.line.Stations) != len(t.FieldStations) {
		return nil, errors.New("the saved field is of another territory")
	}
	f.fleet.Restored()
	return f, nil
}
