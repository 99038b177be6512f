package scenario

import (
	"cmp"
	"fmt"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

const (
	mostCars = 150
	mostTons = 15000
	// A car weighs from lightestCar to heaviestCar tons.
	lightestCar, heaviestCar = 10, 150
)

const (
	// StationDwell is the least that a train stands for its work at a station, unless the file says otherwise.
	StationDwell = 2 * unit.Minute
	// SpurDwell is how long a train works a spur, unless it is told otherwise. It is an estimate.
	SpurDwell = 20 * unit.Minute
)

// Train is a train as a scenario asks for it. Its Stops have none of those that the railroad requires.
type Train struct {
	field.Consist

	Direction unit.Direction
	From, To  territory.StationID
	// FromBranch is the branch line that it comes from, which joins at From, or empty.
	FromBranch string
	Due        unit.Seconds
	// After is the train whose engine it takes, or empty.
	After string
	// Opening is where it is when the shift begins, if it is already on the line.
	Opening *field.Placement `stored:"-"`
	// Worked is how long its crew has been on duty when it is due, or 0 for the usual time.
	Worked unit.Seconds `stored:"-"`

	daily bool
}

// Origin names the station or the branch line at which the train's run begins.
func (b *Train) Origin(t *territory.Territory) string {
	return cmp.Or(b.FromBranch, t.Stations[b.From].Name)
}

// Destination names the station or the branch line at which its run ends.
func (b *Train) Destination(t *territory.Territory) string {
	return cmp.Or(b.Branch, t.Stations[b.To].Name)
}

// usual returns the cars of an ordinary train of a class, and what each weighs.
func usual(class unit.Class) (cars, tonsEach int) {
	switch class {
	case unit.Freight:
		return 60, 50
	case unit.Passenger:
		return 10, 80
	case unit.Local:
		return 15, 45
	case unit.Light:
	}
	return 0, 0
}

// NewConsist makes up a train. Cars or tons below 0 are left to what is usual.
func NewConsist(t *territory.Territory, id string, class unit.Class, cars, tons int) (field.Consist, error) {
	usualCars, tonsEach := usual(class)
	if cars < 0 {
		if cars = usualCars; tons >= 0 && tonsEach > 0 {
			cars = min(max(1, tons/tonsEach), mostCars)
		}
	}
	if tons < 0 {
		tons = cars * tonsEach
	}
	c := field.Consist{ID: id, Class: class, Engine: t.EngineFor(class), Cars: cars, Tons: unit.Tons(tons)}
	switch {
	case class == unit.Light && cars+tons > 0:
		return c, fmt.Errorf("%s is a light engine, which has no cars; make it a freight or a local", id)
	case cars > mostCars || tons > mostTons:
		return c, fmt.Errorf("%s is too big; a train has at most %d cars and %d tons", id, mostCars, mostTons)
	case tons < cars*lightestCar || tons > cars*heaviestCar:
		return c, fmt.Errorf("%d cars cannot weigh %d tons; a car weighs %d to %d", cars, tons, lightestCar, heaviestCar)
	}
	return c, nil
}
