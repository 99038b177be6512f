package crew

import (
	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/handthrown"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
)

// Railroad is what the crews need from the rest of the field.
type Railroad interface {
	// Chance returns the stream of chance for one purpose.
	Chance(purpose string) chance.Stream
	// Settle lets the signals answer a switch that has been thrown.
	Settle()
	// Reversed tells of a train that will move the other way from now on.
	Reversed(t *train.Train)
	// Coupled takes off the railroad a helper that has become part of another train.
	Coupled(helper *train.Train)
}

// State is everything that Crews remembers between steps, besides each train's own train.Crew.
type State struct {
	// Delay is how long, all told, trains have stood at Stop signals or on the dispatcher's order.
	Delay    unit.Seconds
	Errands  []errand
	Hands    []hand
	Passings []passing
	Rescues  []rescue
}

// Crews is the conductors and brakemen of the trains on the line.
type Crews struct {
	State

	t        *territory.Territory
	plant    *interlocking.Plant
	fleet    *train.Fleet
	phone    *telephone.Line
	faults   *failure.Faults
	switches *handthrown.Switches
	railroad Railroad
}

// New returns crews with nothing in hand.
func New(
	t *territory.Territory, plant *interlocking.Plant, fleet *train.Fleet, telephones *telephone.Line,
	faults *failure.Faults, switches *handthrown.Switches, railroad Railroad,
) *Crews {
	return &Crews{t: t, plant: plant, fleet: fleet, phone: telephones, faults: faults, switches: switches, railroad: railroad}
}
