package field

import (
	"slices"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// OnHand reports whether a switch is on hand.
func (v View) OnHand(id territory.SwitchID) bool { return v.f.plant.SwitchOnHand(id) }

// SwitchLock says why a switch may not answer a control, or is empty.
func (v View) SwitchLock(id territory.SwitchID) string { return v.f.plant.SwitchLock(id) }

// Down reports whether a circuit's relay is down, with or without a train.
func (v View) Down(id territory.CircuitID) bool { return v.f.plant.Circuits[id].Occupied }

// Energy says what the rails of a block with coded track circuits carry: "steady, feeding west" or "code, feeding
// east". It is empty for any other track.
func (v View) Energy(id territory.StretchID) string { return v.f.plant.Energy(id) }

// Stick reports whether the directional stick relay of an intermediate in coded track is up: from a train's coming
// within 1,000 ft of it at proceed until the train has left its block, or has backed away. It is what lets another follow.
func (v View) Stick(id territory.SignalID) bool { return v.f.plant.StickIsUp(id) }

// Traffic returns the direction that a stretch is held in, or Neither.
func (v View) Traffic(id territory.StretchID) unit.Direction { return v.f.plant.HeldToward(id) }

// WouldClear reports whether a controlled signal would show proceed if it were coded now.
func (v View) WouldClear(id territory.SignalID) bool {
	t := v.f.t
	// Reversing a block takes a code to its far end as well.
	farEndDeaf := slices.ContainsFunc(t.Signals[id].Routes, func(r territory.RouteID) bool {
		far := t.Stretches[t.Routes[r].To].ControlPoints[t.Routes[r].Direction]
		return t.Stretches[t.Routes[r].To].Kind == territory.Block && v.f.line.CutOff[far]
	})
	return !farEndDeaf && !v.f.line.CutOff[t.Signals[id].ControlPoint] && v.f.plant.WouldClear(id)
}

// Lock is a route that is locked.
type Lock struct {
	Signal territory.SignalID
	Route  territory.RouteID
	Text   string
	// Left is how long time locking has yet to run, or 0.
	Left unit.Seconds
	// InUse is true while a train is passing over it.
	InUse bool
}

// Locks returns every locked route.
func (v View) Locks() []Lock {
	var locks []Lock
	for i, r := range v.f.plant.Routes {
		if id := territory.RouteID(i); r.Locked() {
			lock := Lock{Signal: v.f.t.Routes[i].Signal, Route: id, Text: v.f.plant.RouteLock(id), InUse: r.InUse}
			if r.TimeUntil != 0 && !r.InUse {
				lock.Left = r.TimeUntil - v.f.plant.Now
			}
			locks = append(locks, lock)
		}
	}
	return locks
}

// CodeQueue is one section of the code line, with the control points that codes are waiting to go to and come from.
type CodeQueue struct {
	Name                  string
	Controls, Indications []string
}

// CodeQueues returns each section of the code line.
func (v View) CodeQueues() []CodeQueue {
	t := v.f.t
	queues := make([]CodeQueue, len(t.CodeSections))
	for i, section := range v.f.line.Sections {
		q, stations := &queues[i], section.Stations
		q.Name = t.CodeSections[i].Name
		for _, o := range section.Controls {
			q.Controls = append(q.Controls, t.ControlPoints[o.Control.ControlPoint].Name)
		}
		if section.Inbound {
			stations = append([]territory.FieldStationID{section.Indication.Station}, stations...)
		}
		for _, id := range stations {
			q.Indications = append(q.Indications, t.ControlPoints[t.FieldStations[id].ControlPoint].Name)
		}
	}
	return queues
}

// Fault is a failure that stands now. Kind and Target are as a command names them.
type Fault struct {
	Kind, Target string
	Place        unit.Feet
	// Until is when it will pass by itself, or 0.
	Since, Until unit.Seconds
}

// Faults returns the failures that stand, oldest first.
func (v View) Faults() []Fault {
	faults := make([]Fault, len(v.f.faults.Standing))
	for i, each := range v.f.faults.Standing {
		faults[i] = Fault{each.Kind, v.f.faults.TargetName(each), v.f.faults.Place(each), each.Since, each.Until}
	}
	return faults
}

// Approaching returns a moving train that has been given, or can see, the word that a controlled signal is clear.
func (v View) Approaching(id territory.SignalID) (train string, ok bool) {
	for _, t := range v.f.fleet.Trains {
		e := &t.Engineman
		if t.Speed > 0 && e.Signal != territory.None && v.f.fleet.NextControlled(t, 0) == id &&
			(e.Signal == id || v.f.t.Signals[e.Signal].Extra) && !t.Crew.Waiting && (e.Expect != territory.PaceStop || e.Seen >= 0) {
			return t.ID, true
		}
	}
	return "", false
}

// On returns the trains that are wholly or partly on a stretch.
func (v View) On(id territory.StretchID) []Train {
	return slices.DeleteFunc(v.Trains(), func(t Train) bool {
		return !slices.ContainsFunc(t.Segments, func(s territory.SegmentID) bool { return v.f.t.Circuits[v.f.t.Segments[s].Circuit].Stretch == id })
	})
}

// Passing reports whether a train has authority to pass a signal, and is not yet through.
func (v View) Passing(train string, signal territory.SignalID) bool {
	return v.f.crews.Passing(train, signal)
}

// Helping reports whether a light engine has been sent to a train.
func (v View) Helping(engine, train string) bool {
	return v.f.crews.Helping(engine, train)
}

// Delay returns how long, all told, trains have stood at Stop signals or on the dispatcher's word.
func (v View) Delay() unit.Seconds { return v.f.crews.Delay }

// Repeat returns the authority that a party has repeated: as it was given, and as he heard it.
func (v View) Repeat(party string) (given, heard phone.Order, ok bool) {
	return v.f.phone.Repeated(party)
}

// Tended reports whether a crew has a hand-thrown switch in its charge, and so knows how it lies.
func (v View) Tended(id territory.SwitchID) bool { return v.f.switches.Tended(id) }
