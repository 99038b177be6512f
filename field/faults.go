package field

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
)

// Target is what one failure acts on. Of indexes the territory's circuits, control points or signals, as the kind of
// failure requires. Name is a train's, or a lamp's key.
type Target struct {
	Of   int32  `json:",omitzero"`
	Name string `json:",omitzero"`
}

// fault is a failure that has happened.
type fault struct {
	Target

	Kind string
	// Until is when it will pass by itself, or 0.
	Since, Until unit.Seconds
	// An intermittent circuit is Open or not until FlipAt.
	Open   bool
	FlipAt unit.Seconds
	Chance chance.Stream
	// Under is true of a circuit's fault that began under a train.
	Under bool
	// Transferred is true once it has made the standby cut in.
	Transferred bool
}

func (f *fault) kind() Failure {
	kind, _ := FindFailure(f.Kind) // No other is ever stored.
	return kind
}

// Fail makes something fail, for a time or, if that is 0, until it is mended. Failing it again only sets its time.
func (f *Field) Fail(kind Failure, on Target, lasts unit.Seconds) error {
	if kind.Target == OnTrain {
		t, err := f.train(on.Name)
		if err != nil {
			return err
		}
		on.Name = t.ID
	}
	added := f.findFault(kind, on)
	if added == nil {
		added = &fault{Target: on, Kind: kind.ID, Since: f.plant.Now}
		added.Under = kind.Target == OnTrack && f.plant.Circuits[on.Of].Shunted
		added.Chance = chance.New(f.state.Seed, fmt.Sprint(kind.ID, on, f.plant.Now))
		f.state.Faults = append(f.state.Faults, added)
		f.log.addAt(EventFault, kind.ID+" "+f.targetName(added), FaultBegan, f.faultPlace(added))
	}
	if lasts == 0 {
		lasts = kind.passing
	}
	if added.Until = 0; lasts > 0 {
		added.Until = f.plant.Now + lasts
	}
	f.ageFaults()
	return nil
}

// Repair mends a failure at once.
func (f *Field) Repair(kind Failure, on Target) error {
	found := f.findFault(kind, on)
	if found == nil {
		return fmt.Errorf("there is no such failure to repair: %s", strings.TrimSpace(kind.ID+" "+f.targetName(&fault{Target: on, Kind: kind.ID})))
	}
	f.mend(func(other *fault) bool { return other == found })
	return nil
}

// Standby cuts the standby carrier equipment in or out.
func (f *Field) Standby(in bool) {
	f.state.Standby = in
	f.applyFaults()
}

func (f *Field) findFault(kind Failure, on Target) *fault {
	for _, each := range f.state.Faults {
		if each.Kind == kind.ID && each.Of == on.Of && strings.EqualFold(each.Name, on.Name) {
			return each
		}
	}
	return nil
}

func (f *Field) dropFaults(which func(*fault) bool) (dropped bool) {
	f.state.Faults = slices.DeleteFunc(f.state.Faults, func(each *fault) bool {
		if !which(each) {
			return false
		}
		f.log.add(EventFault, each.Kind+" "+f.targetName(each), FaultEnded)
		dropped = true
		return true
	})
	return dropped
}

func (f *Field) mend(which func(*fault) bool) {
	if f.dropFaults(which) {
		f.applyFaults()
	}
}

// ageFaults ends the faults whose time is up, and flips the intermittent ones.
func (f *Field) ageFaults() {
	now := f.plant.Now
	f.dropFaults(func(each *fault) bool { return each.Until != 0 && each.Until <= now })
	for _, each := range f.state.Faults {
		if each.Kind != "track-intermittent" || each.FlipAt > now {
			continue
		}
		if each.Open = !each.Open; each.Open {
			each.FlipAt = now + chance.Between(&each.Chance, 10, 3*unit.Minute/2)
		} else {
			each.FlipAt = now + chance.Between(&each.Chance, unit.Minute, 8*unit.Minute)
		}
	}
	f.applyFaults()
}

// targetName returns a fault's target as a command would name it.
func (f *Field) targetName(of *fault) string {
	switch of.kind().Target {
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

// faultPlace returns where a fault is on the line. One in the office, or in the weather, is where the code line begins.
func (f *Field) faultPlace(of *fault) unit.Feet {
	switch of.kind().Target {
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

func middle(ends [2]unit.Feet) unit.Feet { return (ends[unit.West] + ends[unit.East]) / 2 }

func (w wiring) PhoneWorks(station territory.StationID) bool {
	return !slices.Contains(w.f.state.DeadPhones, station)
}

func (f *Field) railBroken(circuit string) bool {
	return slices.ContainsFunc(f.state.Faults, func(each *fault) bool { return each.Kind == "broken-rail" && f.targetName(each) == circuit })
}
