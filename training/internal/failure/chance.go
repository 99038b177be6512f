package failure

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
)

// draw fills in what was left to the seed. The draw depends only on the moment, so two dispatchers on one seed
// meet the same failures, except that one of a train needs a train on the line.
func (in *Injector) draw(id string) (field.Failure, string, error) {
	const tries = 50
	stream := chance.New(in.seed, "failure at "+strconv.Itoa(int(in.office.Now())))
	kinds := slices.DeleteFunc(field.Failures(), func(f field.Failure) bool { return f.WrongSide || !f.Possible(in.t) })
	if kind, named := field.FindFailure(id); named {
		kinds = []field.Failure{kind}
	}
	fresh := slices.DeleteFunc(in.field.View().Faults(), func(f field.Fault) bool { return f.Since != in.office.Now() })
	for range tries {
		kind, target := kinds[chance.Between(&stream, 0, len(kinds)-1)], ""
		// Chance leaves a terminal alone, since the dispatcher could do nothing about it.
		if names := slices.DeleteFunc(in.Targets(kind.ID), in.office.IsLocal); len(names) > 0 {
			target = names[chance.Between(&stream, 0, len(names)-1)]
		} else if kind.Target != field.OnNothing {
			continue
		}
		if !slices.ContainsFunc(fresh, func(f field.Fault) bool { return f.Kind == kind.ID && f.Target == target }) {
			return kind, target, nil
		}
	}
	return field.Failure{}, "", fmt.Errorf("there is nothing left for %s to happen to", id)
}

// beyondSaving reports whether a train might already be too near a circuit for anyone to stop it. Chance never breaks
// a rail there, since the wreck would teach nothing.
func (in *Injector) beyondSaving(id territory.CircuitID) bool {
	const near = 3 * unit.Mile
	ends := in.t.Circuits[id].Ends
	return slices.ContainsFunc(in.field.View().Trains(), func(t field.Train) bool {
		// Where one signal governs a whole block, a train that has passed it gets no more warning, however far off it is.
		unwarned := slices.ContainsFunc(in.t.Circuits[id].Signals, func(signal territory.SignalID) bool {
			over, sign := &in.t.Signals[signal], t.Direction.Sign()
			return over.Head == territory.TwoAspect && over.Direction == t.Direction && (t.Head-over.At)*sign > 0 && (ends[t.Direction]-t.Head)*sign > 0
		})
		return unwarned || t.Head > ends[unit.West]-near && t.Head < ends[unit.East]+near
	})
}

// spareTrains turns a slide or a fire that was left to chance into a false alarm, if a train is too near to be stopped.
func (in *Injector) spareTrains(kind field.Failure, on field.Target) field.Failure {
	if kind.Target != field.OnWorks || !in.t.Works[on.Of].Kind.Detects() {
		return kind
	}
	if w := &in.t.Works[on.Of]; in.beyondSaving(w.Circuit) || len(in.field.View().On(w.Block)) > 0 {
		kind, _ = field.FindFailure("detector")
	}
	return kind
}
