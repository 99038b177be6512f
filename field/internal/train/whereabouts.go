package train

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
)

// Find returns the train with that id, in either case, or nil.
func (f *Fleet) Find(id string) *Train {
	for _, t := range f.Trains {
		if strings.EqualFold(t.ID, id) {
			return t
		}
	}
	return nil
}

// StretchesUnder returns the stretches that a train lies on.
func (f *Fleet) StretchesUnder(t *Train) []territory.StretchID {
	var stretches []territory.StretchID
	for _, segment := range t.Segments {
		if id := f.t.Circuits[f.t.Segments[segment].Circuit].Stretch; id != territory.None && !slices.Contains(stretches, id) {
			stretches = append(stretches, id)
		}
	}
	return stretches
}

// CircuitUnder returns the circuit under a train's head.
func (f *Fleet) CircuitUnder(t *Train) *territory.Circuit {
	return &f.t.Circuits[f.t.Segments[t.HeadSegment()].Circuit]
}

// Whereabouts says where a train's engine is: "at the west end of Goodwin (MP 422.0)".
func (f *Fleet) Whereabouts(t *Train) string {
	head, _ := t.Ends()
	circuit := f.CircuitUnder(t)
	if circuit.Stretch == territory.None {
		return fmt.Sprintf("at %s (MP %s)", f.t.ControlPoints[circuit.ControlPoint].Label, f.t.Milepost(head))
	}
	where := strings.Replace("on "+f.t.Stretches[circuit.Stretch].Label, "on the block between", "between", 1)
	return fmt.Sprintf("%s (MP %s)", where, f.t.Milepost(head))
}

// Straddled reports whether any train stands over a switch's points.
func (f *Fleet) Straddled(id territory.SwitchID) bool {
	return slices.ContainsFunc(f.Trains, func(t *Train) bool { return f.Straddles(t, id) })
}
