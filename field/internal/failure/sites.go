package failure

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// TargetName returns a fault's target as a command would name it.
func (f *Faults) TargetName(of *Fault) string {
	switch of.Failure().Target {
	case OnTrack:
		return f.t.CircuitName(territory.CircuitID(of.Of))
	case OnSwitch, OnControlPoint:
		return f.t.ControlPoints[of.Of].Name
	case OnSignal:
		return f.t.Signals[of.Of].Name
	case OnWorks:
		return f.t.Works[of.Of].Name
	case OnSpur:
		return territory.Hyphenated(f.t.Spurs[of.Of].Name)
	case OnTrain, OnLamp, OnNothing:
	}
	return of.Name
}

// Place returns where a fault is on the line. One in the office, or in the weather, is where the code line begins.
func (f *Faults) Place(of *Fault) unit.Feet {
	switch of.Failure().Target {
	case OnTrack:
		return middle(f.t.Circuits[of.Of].Ends)
	case OnSwitch, OnControlPoint:
		return f.t.ControlPoints[of.Of].At
	case OnSignal:
		return f.t.Signals[of.Of].At
	case OnWorks:
		return f.t.Works[of.Of].At
	case OnSpur:
		return f.t.Spurs[of.Of].At
	case OnTrain:
		if t := f.fleet.Find(of.Name); t != nil {
			head, _ := t.Ends()
			return head
		}
	case OnLamp, OnNothing:
	}
	return f.t.Stations[f.t.Office].At
}

// Site says where a fault is, as the end of a sentence: " at signal 52R". It is empty for one that has no place on the
// line.
func (f *Faults) Site(of *Fault) string {
	switch of.Failure().Target {
	case OnTrack:
		return fmt.Sprintf(" at MP %s", f.t.Milepost(f.Place(of)))
	case OnSignal:
		return " at signal " + f.TargetName(of)
	case OnSpur:
		return " at " + f.t.Spurs[of.Of].Name
	case OnSwitch, OnControlPoint:
		return " at " + f.t.ControlPoints[of.Of].Label
	case OnWorks:
		return " at " + f.t.Works[of.Of].Label
	case OnTrain, OnLamp, OnNothing:
	}
	return ""
}

// FailedAlong reports whether anything has failed between a signal and the end of some circuits beyond it.
func (f *Faults) FailedAlong(signal unit.Feet, circuits []territory.CircuitID) bool {
	const near = 1000 // From a signal to its relay house.
	return slices.ContainsFunc(f.Standing, func(each *Fault) bool {
		if on := each.Failure().Target; on == OnTrain || on == OnLamp || on == OnNothing || each.Kind == "telephone" {
			return false
		}
		west, east, at := signal, signal, f.Place(each)
		for _, id := range circuits {
			west, east = min(west, f.t.Circuits[id].Ends[unit.West]), max(east, f.t.Circuits[id].Ends[unit.East])
		}
		return at > west-near && at < east+near
	})
}

// Traceable reports whether a maintainer who is sent to a control point will trace a fault from there: one at that station
// or in the blocks beside it, as far as their other ends, or one in the code line that serves it.
func (f *Faults) Traceable(of *Fault, from territory.ControlPointID) bool {
	cp := &f.t.ControlPoints[from]
	switch {
	case of.Kind == "code-line":
		return f.beyondCut(of, cp)
	case of.Kind == "code-noise" || strings.HasPrefix(of.Kind, "carrier"):
		return f.t.ControlPoints[of.Of].CodeSection == cp.CodeSection
	}
	reach := [2]unit.Feet{-1 << 30, 1 << 30}
	for d, end := range f.t.Stations[cp.Station].Ends {
		if end != territory.None {
			reach[d] = f.t.ControlPoints[f.t.Stretches[f.t.ControlPoints[end].Block].ControlPoints[d]].At
		}
	}
	if station := &f.t.Stations[cp.Station]; station.Ends == [2]territory.ControlPointID{territory.None, territory.None} {
		for _, id := range cp.Signals {
			if s := &f.t.Signals[id]; s.Lane == 0 {
				reach[s.Direction.Opposite()] = f.t.ControlPoints[f.t.Stretches[s.Stretch].ControlPoints[s.Direction.Opposite()]].At
			}
		}
	}
	at := f.Place(of)
	return reach[unit.West] <= at && at <= reach[unit.East]
}

func middle(ends [2]unit.Feet) unit.Feet { return (ends[unit.West] + ends[unit.East]) / 2 }
