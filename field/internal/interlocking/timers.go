package interlocking

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// Timer is a reminder to look at a device. The device keeps its own deadline, so a timer that it no longer wants
// does no harm.
type Timer struct {
	At   unit.Seconds
	Kind TimerKind
	Of   int32
}

// TimerKind says which device a Timer is for.
type TimerKind int8

const (
	pickUpTimer TimerKind = iota
	travelTimer
	timeLockTimer
	crossingTimer
)

// after starts a timer and returns its deadline, which is never 0.
func (p *Plant) after(wait unit.Seconds, kind TimerKind, of int32) unit.Seconds {
	p.Timers = append(p.Timers, Timer{p.Now + wait, kind, of})
	return p.Now + wait
}

// Tick lets one second pass.
func (p *Plant) Tick() {
	p.Now++
	for i := 0; i < len(p.Timers); {
		timer := p.Timers[i]
		if timer.At > p.Now {
			i++
			continue
		}
		p.Timers = slices.Delete(p.Timers, i, i+1)
		switch timer.Kind {
		case pickUpTimer:
			p.pickUp(territory.CircuitID(timer.Of))
		case travelTimer:
			p.finishTravel(territory.SwitchID(timer.Of))
		case crossingTimer:
			p.timeCrossing(territory.WorksID(timer.Of))
		case timeLockTimer:
			p.runOut(territory.RouteID(timer.Of))
		}
	}
}
