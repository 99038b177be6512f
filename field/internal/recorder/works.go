package recorder

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// WorksState is what a Recorder remembers of the special works.
type WorksState struct {
	// Pens is how each stood when it was last recorded. Charts are the marks of the crossings' own recorders.
	Pens   []pens
	Charts [][]Mark
}

// Mark is a moment at which a pen of a crossing's recorder moved, and what the pens then showed. Package field exports it.
type Mark struct {
	At    unit.Seconds
	Shows string `json:",omitzero"`
}

// marksKept is how much of its chart a crossing's recorder keeps at hand.
const marksKept = 24

// pens is a set of things that are so at some works.
type pens uint16

const (
	penTripped pens = 1 << iota
	penOpen
	penFlashing
	penWarning
	penForeignNear
	penBoatNear
	penDerailsOff
	penForeignSignal
	penForeignOn
	penOwnNear
	penOwnSignal
	penOwnOn
)

func (p pens) String() string {
	var shown []string
	for i, words := range [...]string{"tripped", "open", "flashing", "warning", "foreign train near", "boat waiting", "derails off",
		"foreign signal clear", "foreign train crossing", "our train near", "our signal clear", "our train crossing"} {
		if p>>i&1 == 1 {
			shown = append(shown, words)
		}
	}
	return strings.Join(shown, ", ")
}

func (p pens) when(so bool) pens {
	if so {
		return p
	}
	return 0
}

func (r *Recorder) pensOf(id territory.WorksID) pens {
	works, barred := &r.t.Works[id], r.plant.Works[id].Barred
	near := !barred && r.railroad.ForeignerAt(id)
	switch works.Kind {
	case territory.Flashers:
		return penFlashing.when(r.plant.Flashing(id))
	case territory.Indicator:
		return penWarning.when(r.plant.Warning(id))
	case territory.Drawbridge:
		return penBoatNear.when(near) | penOpen.when(barred)
	case territory.ForeignPlant:
		return penForeignNear.when(near) | penForeignOn.when(barred)
	case territory.Crossing:
		x := &r.plant.Works[id].Crossing
		p := penForeignNear.when(near) | penForeignOn.when(barred) | penDerailsOff.when(x.Derails.Open || x.Derails.Lies == territory.Reverse) |
			penForeignSignal.when(r.plant.HomeClear(id, x.Way)) | penOwnOn.when(r.plant.Circuits[works.Circuit].Occupied)
		for _, over := range r.t.Circuits[works.Circuit].Routes {
			route := &r.t.Routes[over]
			coming := r.plant.HeldToward(route.From) == route.Direction && slices.ContainsFunc(r.t.Signals[route.Signal].Approach, func(c territory.CircuitID) bool {
				return r.plant.Circuits[c].Occupied
			})
			p |= penOwnSignal.when(r.plant.Signals[route.Signal].Proceed()) | penOwnNear.when(coming)
		}
		return p
	default:
		return penTripped.when(barred)
	}
}

func (r *Recorder) recordWorks() {
	state := &r.Works
	if len(state.Pens) != len(r.t.Works) {
		state.Pens, state.Charts = make([]pens, len(r.t.Works)), make([][]Mark, len(r.t.Works))
	}
	for i := range r.t.Works {
		works, now := &r.t.Works[i], r.pensOf(territory.WorksID(i))
		if now == state.Pens[i] {
			continue
		}
		state.Pens[i] = now
		r.log.Works(territory.WorksID(i), now.String())
		if chart := state.Charts[i]; works.Kind == territory.Crossing {
			state.Charts[i] = append(chart[max(0, len(chart)+1-marksKept):], Mark{r.plant.Now, now.String()})
		}
	}
}

// Shows says what is so at some special works.
func (r *Recorder) Shows(id territory.WorksID) string { return r.pensOf(id).String() }

// Chart returns the latest marks of a crossing's own recorder, oldest first.
func (r *Recorder) Chart(id territory.WorksID) []Mark {
	if r.Works.Charts == nil {
		return nil
	}
	return slices.Clone(r.Works.Charts[id])
}
