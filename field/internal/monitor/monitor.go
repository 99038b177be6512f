// Package monitor checks the rules of locking against the physical railroad.
//
// It is a second opinion, and so shares no logic with the interlocking. It knows nothing of relays, routes or traffic
// locking. It sees what a man on the ground would: where the wheels are, how the points lie, and what the lamps show.
// It finds what a signal leads to by following the rails.
//
// The numbers in its findings are sections of 49 CFR 236.
package monitor

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/internal/nearby"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Railroad is what can be seen on the ground.
type Railroad interface {
	// Reads returns the aspect that a signal is taken for, as an index into the practice's aspects.
	Reads(id territory.SignalID) int
	// Aspect returns the one that its circuits call for.
	Aspect(id territory.SignalID) *territory.Aspect
	// Points returns the way that a switch lies, and false while its points are open.
	Points(id territory.SwitchID) (territory.Position, bool)
	// TrainsOn returns how many trains are on a circuit.
	TrainsOn(id territory.CircuitID) int
	// Heading reports whether a train on a circuit is headed in a direction.
	Heading(id territory.CircuitID, d unit.Direction) bool
}

// interlockingReach is more than the length of any interlocking.
const interlockingReach unit.Feet = 3000

// Violation is an unsafe state.
type Violation struct {
	At   unit.Seconds
	Text string
	// Excuse is what let it happen in spite of the locking, or is empty if the locking itself is at fault.
	Excuse string
}

// Scene is the part of the railroad that a finding concerns. Signal and Switch may be None.
type Scene struct {
	Signal   territory.SignalID
	Switch   territory.SwitchID
	Circuits []territory.CircuitID
	// Next is another signal that it speaks of, or None.
	Next territory.SignalID
}

// Monitor watches one railroad.
type Monitor struct {
	// Violations holds each unsafe state once for as long as it lasts.
	Violations []Violation

	// Excuse, if it is set, names any failure or act of a crew at a scene that no locking could have prevented.
	Excuse func(Scene) string
	// Misled, if it is set, names any failures that hide from the locking a train on its way to a signal.
	Misled func(territory.SignalID) string
	// Across, if it is set, names whatever lies across a circuit that has special works, or has leave to.
	Across func(territory.CircuitID) string
	// HandSwitch, if it is set, shows each spur.
	HandSwitch func(territory.SpurID) HandSwitch

	t      *territory.Territory
	scene  Scene
	ground Railroad
	now    unit.Seconds
	points []points
	// freed marks the hand switches that were free at the last look.
	freed []bool
	// promises holds, for each controlled signal, the way that it last offered a train.
	promises []promise
	// promised lists the signals whose promise still stands.
	promised []territory.SignalID
	scratch  way
	// standing and found are the violations of the last look, and of this one.
	standing, found []finding
	// sights and rods give, for each signal and switch, the part of the line on which anything that concerns it lies.
	sights *nearby.Index[territory.SignalID]
	rods   *nearby.Index[territory.SwitchID]
	// signals, switches and spurs are those that it looks at, and ways are those that Save has numbered.
	signals  []territory.SignalID
	switches []territory.SwitchID
	spurs    []territory.SpurID
	ways     []way
}

// finding is a violation, and the signal at which it was found, or None.
type finding struct {
	text   string
	signal territory.SignalID
}

type points struct {
	position territory.Position
	closed   bool
}

// New starts to watch a railroad.
func New(t *territory.Territory, ground Railroad) *Monitor {
	m := &Monitor{t: t, ground: ground, points: make([]points, len(t.Switches)), promises: make([]promise, len(t.Signals))}
	m.freed = make([]bool, len(t.Spurs))
	for i := range t.Spurs {
		m.spurs = append(m.spurs, territory.SpurID(i))
	}
	for i := range m.points {
		m.points[i].position, m.points[i].closed = ground.Points(territory.SwitchID(i))
		m.switches = append(m.switches, territory.SwitchID(i))
	}
	for i := range t.Signals {
		m.signals = append(m.signals, territory.SignalID(i))
	}
	m.sights = nearby.New(len(t.Signals), func(id territory.SignalID) nearby.Reach {
		sight := t.Stretches[t.Signals[id].Stretch].Ends
		for _, route := range t.Signals[id].Routes {
			sight = nearby.Join(sight, t.Stretches[t.Routes[route].To].Ends)
		}
		return nearby.Widen(sight, interlockingReach)
	})
	m.rods = nearby.New(len(t.Switches), func(id territory.SwitchID) nearby.Reach {
		at := t.Switches[id].Points[0].At
		return nearby.Widen(nearby.Reach{at, at}, interlockingReach)
	})
	return m
}

// Look checks the railroad. Call it whenever anything that Railroad shows may have changed, with the places of the
// changes. With no places it checks everything.
func (m *Monitor) Look(now unit.Seconds, places ...unit.Feet) {
	m.now, m.standing, m.found = now, m.found, m.standing[:0]
	signals, switches := m.signals, m.switches
	if len(places) > 0 {
		signals, switches = m.sights.Near(places), m.rods.Near(places)
	}
	m.agePromises()
	m.checkSwitches(switches)
	m.checkCrossings()
	m.checkSpurs()
	for _, id := range signals {
		if m.offers(id) {
			m.checkSignal(id)
		}
	}
	for _, old := range m.standing {
		if old.signal != territory.None && len(places) > 0 && !m.sights.Reaches(old.signal, places) {
			m.found = append(m.found, old)
		}
	}
}

func (m *Monitor) aspect(id territory.SignalID) *territory.Aspect {
	return &m.t.Practice.Aspects[m.ground.Reads(id)]
}

func (m *Monitor) violate(format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	if m.found = append(m.found, finding{text, m.scene.Signal}); !slices.Contains(m.standing, finding{text, m.scene.Signal}) {
		found := Violation{At: m.now, Text: text}
		if m.Excuse != nil {
			scene := m.scene
			if w := &m.scratch; scene.Signal != territory.None {
				if scene.Circuits = slices.Concat(w.os, w.plain); w.into != territory.None {
					scene.Circuits = append(scene.Circuits, m.t.Stretches[w.into].Circuits...)
				}
			}
			if found.Excuse = m.Excuse(scene); found.Excuse == "" && scene.Next != territory.None && m.promises[scene.Next].stage != lapsed {
				found.Excuse = m.promises[scene.Next].excuse
			}
		}
		m.Violations = append(m.Violations, found)
	}
}

func (m *Monitor) anyTrain(circuits []territory.CircuitID) bool {
	return slices.ContainsFunc(circuits, func(id territory.CircuitID) bool { return m.ground.TrainsOn(id) > 0 })
}

func (m *Monitor) checkSwitches(switches []territory.SwitchID) {
	for _, id := range switches {
		before := m.points[id]
		m.points[id].position, m.points[id].closed = m.ground.Points(id)
		if !before.closed || m.points[id] == before {
			continue
		}
		name := m.t.Switches[id].Name
		m.scene = Scene{Signal: territory.None, Switch: id, Circuits: m.t.Switches[id].Circuits, Next: territory.None}
		if m.anyTrain(m.t.Switches[id].Circuits) {
			m.violate("switch %s moved under a train (.408)", name)
		}
		for _, signal := range m.promised {
			if p := &m.promises[signal]; slices.Contains(p.switches, id) {
				m.scene.Next = signal
				m.violate("switch %s moved while %s", name, m.describe(signal))
			}
		}
	}
}

func (m *Monitor) checkSignal(id territory.SignalID) {
	signal, aspect, w := &m.t.Signals[id], m.aspect(id), &m.scratch
	m.follow(signal, aspect.Throw, w)
	m.scene = Scene{Signal: id, Switch: w.broken, Next: territory.None}
	if meant := m.ground.Aspect(id); Better(aspect, meant) {
		m.violate("%s should show %s, and is read as %s (.23)", signal.Name, meant.Name, aspect.Name)
	}
	if w.broken != territory.None {
		m.violate("%s shows %s over switch %s, which is not lined (.303)", signal.Name, aspect.Name, m.t.Switches[w.broken].Name)
		return
	}
	if aspect.Pass > territory.PaceRestricted && (m.anyTrain(w.os) && signal.SetBack == 0 || m.anyTrain(w.plain)) {
		m.violate("%s shows %s into an occupied block (.205)", signal.Name, aspect.Name)
	}
	m.checkWayAcross(signal, aspect, w)
	m.checkSpursAhead(signal, aspect, w)
	if w.next != territory.None && aspect.Next > m.aspect(w.next).Pass {
		m.scene.Next = w.next
		m.violate("%s shows %s, and gives no warning of %s at %s", signal.Name, aspect.Name, m.t.Signals[w.next].Name, m.aspect(w.next).Name)
		m.scene.Next = territory.None
	}
	m.checkSwitchAhead(signal, aspect, w.next)
	if !signal.Controlled() {
		m.checkAutomatic(signal)
		return
	}
	opposing := func(c territory.CircuitID) bool { return m.ground.Heading(c, signal.Direction.Opposite()) }
	onSight := m.t.Stretches[w.into].OutsideCTC && aspect.Pass <= territory.PaceRestricted
	if !onSight && slices.ContainsFunc(m.t.Stretches[w.into].Circuits, opposing) {
		m.violate("%s shows %s into %s, against a train (.405)", signal.Name, aspect.Name, m.t.Stretches[w.into].Label)
	}
	for _, other := range m.promised {
		p := &m.promises[other]
		headOn := p.into == w.into && m.t.Signals[other].Direction != signal.Direction
		if other != id && (headOn || slices.ContainsFunc(w.os, func(c territory.CircuitID) bool { return slices.Contains(p.os, c) })) {
			m.scene.Next = other
			m.violate("%s shows %s while %s", signal.Name, aspect.Name, m.describe(other))
		}
	}
	m.promise(id, w)
}

// Better reports whether an engineman who took a signal for one aspect would be bolder than another allows: he would
// pass it faster, or throw a switch, or come to the next signal faster.
func Better(read, meant *territory.Aspect) bool {
	if read.Pass > meant.Pass || read.Throw && !meant.Throw && meant.Pass == territory.PaceStop {
		return true
	}
	return min(read.Pass, meant.Pass) > territory.PaceRestricted && read.Next > meant.Next
}

// checkAutomatic sees that an automatic signal does not invite a move against one that a controlled signal offers.
func (m *Monitor) checkAutomatic(signal *territory.Signal) {
	for _, other := range m.promised {
		if p := &m.promises[other]; p.into == signal.Stretch && p.stage == offered && m.t.Signals[other].Direction != signal.Direction {
			m.scene.Next = other
			m.violate("%s shows proceed while %s", signal.Name, m.describe(other))
		}
	}
}
