package interlocking

import (
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/locking"
)

// Each rule here returns the reason that it forbids something, or "" if it does not.

// switchLock says why a switch may not answer a control.
func (p *Plant) switchLock(id territory.SwitchID) string {
	if reason := p.machineLock(id); reason != "" || p.Waived == SwitchLocking {
		return reason
	}
	return p.routeLock(p.t.Switches[id].Routes)
}

// machineLock says why a switch's motor may not run at all.
func (p *Plant) machineLock(id territory.SwitchID) string {
	if p.Switches[id].Fault&OnHand != 0 {
		return locking.OnHand
	}
	return p.detectorLock(id)
}

// signalLock says why a route may not be called.
func (p *Plant) signalLock(id territory.RouteID, toggles code.Toggles) string {
	route := &p.t.Routes[id]
	if reason := p.routeLock(route.Conflicts); reason != "" && p.Waived != ConflictLocking {
		return reason
	}
	if reason := p.crossingLock(route); reason != "" {
		return reason
	}
	if reason := p.spurLock(route.To); reason != "" {
		return reason
	}
	// Outside CTC a train that is wholly in holds no direction against a call-on. A route still does.
	if to := &p.t.Stretches[route.To]; to.OutsideCTC && callsOn(&p.t.Signals[route.Signal], toggles) && p.routeLock(to.Routes) == "" {
		return ""
	}
	return p.TrafficLock(route.To, route.Direction)
}

// detectorLock holds a switch while its OS is occupied.
func (p *Plant) detectorLock(id territory.SwitchID) string {
	if p.anyOccupied(p.t.Switches[id].Circuits) && p.Waived != DetectorLocking {
		return locking.OSOccupied
	}
	return ""
}

// routeLock holds whatever any of these routes needs: from the call until the train has passed, or time has run.
func (p *Plant) routeLock(routes []territory.RouteID) string {
	for _, id := range routes {
		if p.Routes[id].Locked() {
			return p.describeLock(id)
		}
	}
	return ""
}

// TrafficLock holds the direction of a stretch while a route leads into it or it is occupied.
func (p *Plant) TrafficLock(id territory.StretchID, d unit.Direction) string {
	if p.Traffic[id].Direction != d.Opposite() || p.Free(id) || p.Waived == TrafficLocking {
		return ""
	}
	cause := "it is occupied"
	if r := p.holdingRoute(id); r != territory.None {
		cause = p.describeLock(r)
	}
	return p.t.Stretches[id].Label + " is locked " + d.Opposite().String() + "ward, because " + cause
}

func (p *Plant) describeLock(id territory.RouteID) string {
	return p.Routes[id].State().Describe(p.t.Signals[p.t.Routes[id].Signal].Name, p.Now)
}
