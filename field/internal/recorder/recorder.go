package recorder

import (
	"slices"

	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/maintenance"
	"github.com/highball/highball/field/internal/nearby"
	"github.com/highball/highball/field/internal/spur"
	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/locking"
)

// Railroad is what the other rooms know of how things stand.
type Railroad interface {
	// AnyFault reports whether anything has failed.
	AnyFault() bool
	// Business is what a train is doing, in two parts, or nothing if it is only running or standing.
	Business(t *train.Train) (what, where string)
	SpurStatus(id territory.SpurID) spur.Status
	ForeignerAt(id territory.WorksID) bool
	// WorkerStages changes when it is time to list the Workers again.
	WorkerStages() int64
	Workers() []maintenance.Worker
}

// Log hears of each thing that stands otherwise than it did.
type Log interface {
	// Pending reports whether anything has been logged that has not been delivered.
	Pending() bool

	Route(id territory.RouteID, state locking.Route)
	Traffic(id territory.StretchID, d unit.Direction)
	Energy(id territory.StretchID, energy string)
	Stick(id territory.SignalID, up bool)
	// Lights has the lit units of a signal that has failed.
	Lights(id territory.SignalID, lit string, failed bool)
	Hand(id territory.SwitchID, on bool)
	Works(id territory.WorksID, shows string)
	Spur(id territory.SpurID, status spur.Status)
	Body(t *train.Train)
	Doing(t *train.Train, doing string)
	// Worker has one who has gone with no Doing and no Place.
	Worker(w maintenance.Worker)
}

// State is how things stood when they were last recorded. Its lists run parallel to the territory's.
type State struct {
	Routes  []locking.Route
	Traffic []unit.Direction
	Lights  []string
	Hands   []bool
	Spurs   []spur.Status
	Trains  []trainNote
	Workers []maintenance.Worker
	// Coded is nil where there is no coded track.
	Coded *codedNotes
	// Stages sums up what the workers were doing, so that they need not be listed at every step.
	Stages int64
}

// Recorder logs what has changed on one railroad.
type Recorder struct {
	State

	Works WorksState

	t        *territory.Territory
	plant    *interlocking.Plant
	fleet    *train.Fleet
	railroad Railroad
	log      Log
	// routes and stretches find those whose locking a change may have touched.
	routes    *nearby.Index[territory.RouteID]
	stretches *nearby.Index[territory.StretchID]
	// changed is true if the plant has done something since the last record: at places, or everywhere.
	changed, everywhere bool
	places              []unit.Feet
}

// New returns a Recorder that has recorded nothing.
func New(t *territory.Territory, plant *interlocking.Plant, fleet *train.Fleet, railroad Railroad, log Log) *Recorder {
	reach := func(id territory.StretchID) nearby.Reach { return nearby.Widen(t.Stretches[id].Ends, unit.Mile) }
	return &Recorder{
		t: t, plant: plant, fleet: fleet, railroad: railroad, log: log,
		stretches: nearby.New(len(t.Stretches), reach),
		routes: nearby.New(len(t.Routes), func(id territory.RouteID) nearby.Reach {
			return nearby.Join(reach(t.Routes[id].From), reach(t.Routes[id].To))
		}),
	}
}

// ChangedAt has the next Record look at the works and the spurs, and at the locking near these places.
func (r *Recorder) ChangedAt(places ...unit.Feet) {
	r.changed, r.places = true, append(r.places, places...)
}

// ChangedEverywhere has the next Record look at everything.
func (r *Recorder) ChangedEverywhere() { r.everywhere = true }

// Record records whatever has changed that no other event tells of. It allocates only when something has.
func (r *Recorder) Record() {
	if r.Routes == nil {
		r.Routes, r.Traffic = make([]locking.Route, len(r.t.Routes)), slices.Repeat([]unit.Direction{unit.Neither}, len(r.t.Stretches))
		r.Lights, r.Hands = make([]string, len(r.t.Signals)), make([]bool, len(r.t.Switches))
	}
	if r.t.CodedTrack != territory.Uncoded {
		r.recordCodedTrack()
	}
	if r.changed || r.everywhere || r.log.Pending() {
		r.everywhere = r.everywhere || r.railroad.AnyFault()
		if r.recordLocking(); r.everywhere {
			r.recordDevices()
		}
		r.changed, r.everywhere, r.places = false, false, r.places[:0]
		r.recordWorks()
		r.recordSpurs()
	}
	r.recordTrains()
	r.recordWorkers()
}

func (r *Recorder) recordWorkers() {
	stages := r.railroad.WorkerStages()
	if stages == r.Stages {
		return
	}
	workers := r.railroad.Workers()
	for _, was := range r.Workers {
		if !slices.ContainsFunc(workers, func(is maintenance.Worker) bool { return is.Party == was.Party }) {
			r.log.Worker(maintenance.Worker{Party: was.Party, Who: was.Who})
		}
	}
	for _, is := range workers {
		if !slices.Contains(r.Workers, is) {
			r.log.Worker(is)
		}
	}
	r.Stages, r.Workers = stages, workers
}

func (r *Recorder) recordSpurs() {
	for len(r.Spurs) < len(r.t.Spurs) {
		r.Spurs = append(r.Spurs, spur.Status{Switch: "locked", Dwarf: "dark", Letter: "dark"})
	}
	for i := range r.Spurs {
		if s := r.railroad.SpurStatus(territory.SpurID(i)); s != r.Spurs[i] {
			r.Spurs[i] = s
			r.log.Spur(territory.SpurID(i), s)
		}
	}
}
