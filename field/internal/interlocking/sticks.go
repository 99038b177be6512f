package interlocking

import (
	"github.com/highball/highball/field/territory"
)

// Stick is how an intermediate in coded track stands. The code that clears the signal before it comes through the
// rails from the far end of the block, so a shunt beyond it cuts that off. Its directional stick relay, which only a
// train going its way picks up, feeds code to the rear instead. That is what lets a second train follow.
type Stick int8

// The ways that it can stand.
const (
	// StickDown passes on the code that it receives.
	StickDown Stick = iota
	// StickUp feeds code of its own.
	StickUp
	// NoCode has the stick down and receives nothing, so it passes nothing on.
	NoCode
)

// workStick picks up a signal's stick as a train comes near it at proceed, and holds it until the train has left
// the signal's block or has backed away.
func (p *Plant) workStick(id territory.SignalID, condition territory.Condition) {
	s, stick := &p.t.Signals[id], StickDown
	near, beyond := p.Circuits[s.Approach[0]].Occupied, p.anyOccupied(s.Ahead.Circuits)
	switch {
	case near && condition.Proceed(), p.Sticks[id] == StickUp && (near || beyond):
		stick = StickUp
	case beyond || p.passesNoCode(s.Ahead.Next):
		stick = NoCode
	}
	p.setStick(id, stick)
}

func (p *Plant) setStick(id territory.SignalID, stick Stick) {
	if p.Sticks[id] != stick {
		p.Sticks[id] = stick
		p.recheck(p.t.Signals[id].Behind...)
	}
}

func (p *Plant) passesNoCode(id territory.SignalID) bool {
	return id != territory.None && p.t.Signals[id].Stick && p.Sticks[id] == NoCode
}

// sticksFeel lets a signal's stick answer a change in the circuit before it.
func (p *Plant) sticksFeel(circuit territory.CircuitID) {
	if p.Sticks == nil {
		return
	}
	for _, id := range p.t.Segments[p.t.Circuits[circuit].Segments[0]].Signals {
		if id != territory.None && p.t.Signals[id].Stick {
			p.recheck(id)
		}
	}
}

// assumeSticks takes a train that is set down on a circuit to have passed the intermediates behind it.
func (p *Plant) assumeSticks(circuit territory.CircuitID) {
	for _, id := range p.t.Circuits[circuit].Signals {
		if s := &p.t.Signals[id]; s.Stick && p.Traffic[s.Stretch].engagedTo(s.Direction) {
			p.setStick(id, StickUp)
		}
	}
}
