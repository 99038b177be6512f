package console

import (
	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/review"
	"github.com/highball/highball/web/internal/pages"
	"github.com/highball/highball/web/internal/reply"
)

// RailroadJSON is the state of the field at one moment, as the drawing of the true railroad shows it.
type RailroadJSON struct {
	Trains []trainJSON `json:"trains"`
	// Signals, Switches and Traffic have the territory's indexes.
	Signals  []signalJSON `json:"signals"`
	Switches []switchJSON `json:"switches"`
	Traffic  []string     `json:"traffic"`
	// Works says what is so at each of the special works, and is empty for one at rest.
	Works []string   `json:"works"`
	Spurs []spurJSON `json:"spurs"`
	// Occupied lists the circuits that have a train on them, and Down those whose relay says so.
	Occupied []territory.CircuitID `json:"occupied"`
	Down     []territory.CircuitID `json:"down"`
	Locks    []lockJSON            `json:"locks"`
	Codes    []codeQueueJSON       `json:"codes"`
	Faults   []faultJSON           `json:"faults"`
	// Energy has each stretch's, where there are coded track circuits.
	Energy  []string     `json:"energy,omitempty"`
	Workers []workerJSON `json:"workers"`
}

type trainJSON struct {
	ID        string                `json:"id"`
	Label     string                `json:"label"`
	Class     unit.Class            `json:"class"`
	Direction string                `json:"direction"`
	Head      unit.Feet             `json:"head"`
	Rear      unit.Feet             `json:"rear"`
	Milepost  string                `json:"milepost"`
	Segments  []territory.SegmentID `json:"segments"`
	MPH       unit.MPH              `json:"mph"`
	Doing     string                `json:"doing"`
	Held      bool                  `json:"held"`
	Stalled   bool                  `json:"stalled"`
}

type signalJSON struct {
	Aspect string   `json:"aspect"`
	Lights []string `json:"lights"`
	Lit    bool     `json:"lit,omitempty"`
	Stick  bool     `json:"stick,omitempty"`
}

type switchJSON struct {
	Lies string `json:"lies"`
	Hand bool   `json:"hand,omitempty"`
	Lock string `json:"lock,omitempty"`
}

type spurJSON struct {
	Switch string `json:"switch"`
	Dwarf  string `json:"dwarf"`
	Letter string `json:"letter"`
	Trains string `json:"trains"`
}

type lockJSON struct {
	Signal territory.SignalID `json:"signal"`
	Text   string             `json:"text"`
	Left   unit.Seconds       `json:"left"`
}

type codeQueueJSON struct {
	Name        string   `json:"name"`
	Controls    []string `json:"controls"`
	Indications []string `json:"indications"`
}

type faultJSON struct {
	Kind   string `json:"kind"`
	Target string `json:"target"`
	// Cause says in words what has failed, and Title adds where.
	Cause string `json:"cause"`
	Title string `json:"title"`
	// On is the sort of device that has failed.
	On    string       `json:"on"`
	Place unit.Feet    `json:"place"`
	Since unit.Seconds `json:"since"`
	Until unit.Seconds `json:"until"`
}

type workerJSON struct {
	Party string    `json:"party"`
	Who   string    `json:"who"`
	Doing string    `json:"doing"`
	Place unit.Feet `json:"place"`
}

// Field is a field at one moment: a live one, or one in a replay.
type Field interface { //nolint:interfacebloat // It is all that the drawing shows.
	Trains() []field.Train
	Switch(id territory.SwitchID) string
	OnHand(id territory.SwitchID) bool
	SwitchLock(id territory.SwitchID) string
	Aspect(id territory.SignalID) *territory.Aspect
	Lights(id territory.SignalID) []string
	Lit(id territory.SignalID) bool
	Occupied(id territory.CircuitID) bool
	Down(id territory.CircuitID) bool
	Traffic(id territory.StretchID) unit.Direction
	Energy(id territory.StretchID) string
	Stick(id territory.SignalID) bool
	Locks() []field.Lock
	Spur(id territory.SpurID) field.Spur
	Works(id territory.WorksID) string
	CodeQueues() []field.CodeQueue
	Faults() []field.Fault
	Workers() []field.Worker
}

// RailroadOf reads a field for the drawing.
func RailroadOf(t *territory.Territory, v Field) RailroadJSON {
	r := RailroadJSON{
		Trains: reply.List(v.Trains(), func(x field.Train) trainJSON {
			return trainJSON{
				x.ID, panel.TrainLabel(x.ID), x.Class, x.Direction.String(), x.Head, x.Rear, t.Milepost(x.Head).String(),
				x.Segments, x.Speed, x.Doing, x.Held, x.Stalled,
			}
		}),
		Switches: make([]switchJSON, len(t.Switches)),
		Works:    make([]string, len(t.Works)),
		Spurs:    make([]spurJSON, len(t.Spurs)),
		Occupied: []territory.CircuitID{},
		Down:     []territory.CircuitID{},
		Locks:    reply.List(v.Locks(), func(l field.Lock) lockJSON { return lockJSON{l.Signal, l.Text, l.Left} }),
		Codes: reply.List(v.CodeQueues(), func(q field.CodeQueue) codeQueueJSON {
			return codeQueueJSON{q.Name, append([]string{}, q.Controls...), append([]string{}, q.Indications...)}
		}),
		Faults:  reply.List(v.Faults(), func(f field.Fault) faultJSON { return faultOf(t, f) }),
		Workers: reply.List(v.Workers(), func(w field.Worker) workerJSON { return workerJSON{w.Party, w.Who, w.Doing, w.Place} }),
	}
	coded := t.CodedTrack != territory.Uncoded
	for id := range territory.SignalID(len(t.Signals)) {
		r.Signals = append(r.Signals, signalJSON{v.Aspect(id).Name, append([]string{}, v.Lights(id)...), v.Lit(id), coded && v.Stick(id)})
	}
	for id := range territory.SwitchID(len(t.Switches)) {
		r.Switches[id] = switchJSON{v.Switch(id), v.OnHand(id), v.SwitchLock(id)}
	}
	for id := range territory.SpurID(len(t.Spurs)) {
		r.Spurs[id] = spurJSON(v.Spur(id))
	}
	for id := range territory.WorksID(len(t.Works)) {
		r.Works[id] = v.Works(id)
	}
	for id := range territory.StretchID(len(t.Stretches)) {
		r.Traffic = append(r.Traffic, v.Traffic(id).String())
		if coded {
			r.Energy = append(r.Energy, v.Energy(id))
		}
	}
	for id := range territory.CircuitID(len(t.Circuits)) {
		if v.Occupied(id) {
			r.Occupied = append(r.Occupied, id)
		}
		if v.Down(id) {
			r.Down = append(r.Down, id)
		}
	}
	return r
}

func faultOf(t *territory.Territory, f field.Fault) faultJSON {
	failure, _ := field.FindFailure(f.Kind) // A fault is always of a listed kind.
	title := review.FailureTitle(t, f.Kind+" "+f.Target)
	return faultJSON{f.Kind, f.Target, failure.Cause, title, pages.DeviceKind(failure.Target), f.Place, f.Since, f.Until}
}
