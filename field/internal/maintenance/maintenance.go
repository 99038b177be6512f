package maintenance

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/internal/codeline"
	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/telephone"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
)

// Railroad is what the forces need from the rest of the field.
type Railroad interface {
	// Chance returns the stream of chance for one purpose.
	Chance(purpose string) chance.Stream
	// Sent tells of a maintainer or an operator who has been sent to a place.
	Sent(party, place string)
	// InLimits tells of a train that has entered a foreman's limits.
	InLimits(t *train.Train, foreman string)
}

// State is everything that Forces remembers between steps.
type State struct {
	Maintainers []*maintainer
	Operators   []*operator
	Gangs       []*gang
}

// Forces is everyone who keeps up the track and the signals.
type Forces struct {
	State

	t        *territory.Territory
	plant    *interlocking.Plant
	line     *codeline.Line
	fleet    *train.Fleet
	phone    *telephone.Line
	faults   *failure.Faults
	railroad Railroad
}

// New returns a maintainer at each headquarters, and no gangs.
func New(
	t *territory.Territory, plant *interlocking.Plant, line *codeline.Line, fleet *train.Fleet,
	telephones *telephone.Line, faults *failure.Faults, railroad Railroad,
) *Forces {
	return &Forces{
		State: State{Maintainers: newMaintainers(t)},
		t:     t, plant: plant, line: line, fleet: fleet, phone: telephones, faults: faults, railroad: railroad,
	}
}

// Step moves on everyone's work. It is called every train.LookInterval.
func (f *Forces) Step() {
	for _, g := range slices.Backward(f.Gangs) { // A gang that is done takes itself off the list.
		foreman{f, g}.work()
	}
	for _, m := range f.Maintainers {
		if m.Stage != idle || f.plant.Now%unit.Minute == 0 {
			signalman{f, m}.work()
		}
	}
	f.Operators = slices.DeleteFunc(f.Operators, func(o *operator) bool { return leverman{f, o}.work() })
}

// Party returns the foreman, maintainer or operator of that name, or nil.
func (f *Forces) Party(name string) telephone.Party {
	for _, g := range f.Gangs {
		if strings.EqualFold(g.Name, name) {
			return foreman{f, g}
		}
	}
	for _, m := range f.Maintainers {
		if strings.EqualFold(m.Name, name) {
			return signalman{f, m}
		}
	}
	for _, o := range f.Operators {
		if strings.EqualFold(o.Name, name) {
			return leverman{f, o}
		}
	}
	return nil
}

// Worker is a maintainer, an operator or a track gang. Package field exports it.
type Worker struct {
	Party, Who, Doing string
	Place             unit.Feet
}

// Workers returns the maintainers, the operators and then the gangs.
func (f *Forces) Workers() []Worker {
	var workers []Worker
	add := func(p telephone.Party, doing string) {
		m := p.Speaker()
		workers = append(workers, Worker{m.Party, m.Who, doing, m.Place})
	}
	for _, m := range f.Maintainers {
		doing := [...]string{idle: "idle", searching: "looking for the fault", mending: "mending"}[m.Stage]
		if f.plant.Now < m.Arrives {
			doing = "on the road"
		}
		add(signalman{f, m}, doing)
	}
	for _, o := range f.Operators {
		add(leverman{f, o}, map[bool]string{false: "on the road", true: "in local control"}[o.Working])
	}
	for _, g := range f.Gangs {
		add(foreman{f, g}, [...]string{asking: "waiting for track and time", working: "at work", released: "in the clear"}[g.State])
	}
	return workers
}

// WorkerStages returns a number that changes when a worker's stage does, and each minute that a maintainer is on the
// road. It allocates nothing.
func (f *Forces) WorkerStages() int64 {
	const mix = 31
	stages := int64(1)
	for _, m := range f.Maintainers {
		stages = (stages*mix+int64(m.Stage))*mix + int64(m.Place)
		// One who is on the road is noted each minute.
		if f.plant.Now < m.Arrives {
			stages = stages*mix + int64(f.plant.Now/unit.Minute) + 1
		}
	}
	for _, o := range f.Operators {
		if stages = stages*mix + int64(o.ControlPoint) + mix; o.Working {
			stages = -stages
		}
	}
	for _, g := range f.Gangs {
		stages = stages*mix + int64(g.State) + 1
	}
	return stages
}
