package failure

import (
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// TroubleLeft returns how long a train's crew needs to mend what has stopped it.
func (f *Faults) TroubleLeft(id string) unit.Seconds {
	var left unit.Seconds
	for _, each := range f.Standing {
		if each.Name == id && each.Kind != "stall" {
			left = max(left, each.Until-f.plant.Now)
		}
	}
	return left
}

// BrieflyUnshunted reports whether a train has lost its shunt for no longer than the locking must tolerate (49 CFR 236.309).
func (f *Faults) BrieflyUnshunted(id territory.CircuitID) bool {
	const brief unit.Seconds = 5
	return slices.ContainsFunc(f.Standing, func(each *Fault) bool {
		return each.Kind == LostShunt && each.Of == int32(id) && each.Under && f.plant.Now-each.Since <= brief
	})
}

// LeftOpen returns the fault by which a hand-thrown switch is to be left open, or nil.
func (f *Faults) LeftOpen(id territory.SwitchID) *Fault {
	for _, each := range f.Standing {
		if each.Kind == SwitchLeftOpen && f.t.ControlPoints[each.Of].Switch == id {
			return each
		}
	}
	return nil
}

// RailBroken reports whether the circuit of that name has a broken rail.
func (f *Faults) RailBroken(circuit string) bool {
	return slices.ContainsFunc(f.Standing, func(each *Fault) bool { return each.Kind == BrokenRail && f.TargetName(each) == circuit })
}

// PhoneWorks reports whether a station's telephone is alive.
func (f *Faults) PhoneWorks(station territory.StationID) bool {
	return !slices.Contains(f.DeadPhones, station)
}

// AnyFault reports whether anything has failed.
func (f *Faults) AnyFault() bool { return len(f.Standing) > 0 }
