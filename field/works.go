package field

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// EventWorks has special works for its subject, and what [View.Works] says of them.
const EventWorks EventKind = "works"

// marksKept is how much of its chart a crossing's recorder keeps at hand.
const marksKept = 24

// worksState is what a Field remembers of its special works.
type worksState struct {
	// Pens is how each stood when it was last recorded. Charts are the marks of the crossings' own recorders.
	Pens   []pens
	Charts [][]Mark
}

// Mark is a moment at which a pen of a crossing's recorder moved, and what the pens then showed.
type Mark struct {
	At    unit.Seconds
	Shows string `json:",omitzero"`
}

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

func (f *Field) pensOf(id territory.WorksID) pens {
	works, barred := &f.t.Works[id], f.plant.Works[id].Barred
	near := !barred && f.foreigners.ForeignerAt(id)
	switch works.Kind {
	case territory.Flashers:
		return penFlashing.when(f.plant.Flashing(id))
	case territory.Indicator:
		return penWarning.when(f.plant.Warning(id))
	case territory.Drawbridge:
		return penBoatNear.when(near) | penOpen.when(barred)
	case territory.ForeignPlant:
		return penForeignNear.when(near) | penForeignOn.when(barred)
	case territory.Crossing:
		x := &f.plant.Works[id].Crossing
		p := penForeignNear.when(near) | penForeignOn.when(barred) | penDerailsOff.when(x.Derails.Open || x.Derails.Lies == territory.Reverse) |
			penForeignSignal.when(f.plant.HomeClear(id, x.Way)) | penOwnOn.when(f.plant.Circuits[works.Circuit].Occupied)
		for _, r := range f.t.Circuits[works.Circuit].Routes {
			route := &f.t.Routes[r]
			coming := f.View().Traffic(route.From) == route.Direction && slices.ContainsFunc(f.t.Signals[route.Signal].Approach, f.View().Down)
			p |= penOwnSignal.when(f.plant.Signals[route.Signal].Proceed()) | penOwnNear.when(coming)
		}
		return p
	default:
		return penTripped.when(barred)
	}
}

// Works says what is so at some special works: "tripped", "open", "derails off, foreign signal clear". It is empty
// while they are at rest.
func (v View) Works(id territory.WorksID) string { return v.f.pensOf(id).String() }

// Recorder returns the latest marks of a crossing's own recorder, oldest first.
func (v View) Recorder(id territory.WorksID) []Mark {
	if v.f.state.Works.Charts == nil {
		return nil
	}
	return slices.Clone(v.f.state.Works.Charts[id])
}

func (f *Field) witnessWorks() {
	state := &f.state.Works
	if len(state.Pens) != len(f.t.Works) {
		state.Pens, state.Charts = make([]pens, len(f.t.Works)), make([][]Mark, len(f.t.Works))
	}
	for i := range f.t.Works {
		works, now := &f.t.Works[i], f.pensOf(territory.WorksID(i))
		if now == state.Pens[i] {
			continue
		}
		state.Pens[i] = now
		f.log.addAt(EventWorks, works.Name, now.String(), works.At)
		if chart := state.Charts[i]; works.Kind == territory.Crossing {
			state.Charts[i] = append(chart[max(0, len(chart)+1-marksKept):], Mark{f.plant.Now, now.String()})
		}
	}
}

// Against says how some works stand against our trains, or is empty if they do not.
func (v View) Against(id territory.WorksID) string { return v.f.plant.Against(id) }

// AddForeigner brings a foreign train up to a crossing or an interlocking, or a boat up to a drawbridge. A way of
// Neither is left to chance, and a time of 0 is the usual one.
func (f *Field) AddForeigner(id territory.WorksID, way unit.Direction, takes unit.Seconds) error {
	if err := f.foreigners.Add(id, way, takes); err != nil {
		return err
	}
	f.state.Witness.stir()
	f.settle()
	return nil
}
