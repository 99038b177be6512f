package field

import (
	"github.com/highball/highball/field/internal/failure"
	"github.com/highball/highball/field/unit"
)

// TargetKind says what a failure acts on.
type TargetKind = failure.TargetKind

// The kinds of target.
const (
	OnTrack        = failure.OnTrack
	OnSwitch       = failure.OnSwitch
	OnControlPoint = failure.OnControlPoint
	OnSignal       = failure.OnSignal
	OnTrain        = failure.OnTrain
	OnSpur         = failure.OnSpur
	// OnWorks is a detector, a crossing or other special works.
	OnWorks = failure.OnWorks
	// OnLamp is a lamp of the panel, named by its key.
	OnLamp = failure.OnLamp
	// OnNothing is a failure of the office, or the weather.
	OnNothing = failure.OnNothing
)

// Failure is a kind of thing that can go wrong. It acts on a device, and its symptom follows from the simulation.
//
// It has an ID, the kind of Target that it acts on, and a Cause, a Symptom and a Response in words. WrongSide is true of
// one that the locking cannot make safe. Its methods Possible, Fits and Suits say whether it can happen on a territory,
// to a kind of works, and at a control point.
type Failure = failure.Failure

// Target is what one failure acts on. Of indexes the territory's circuits, control points or signals, as the kind of
// failure requires. Name is a train's, or a lamp's key.
type Target = failure.Target

// Failures lists every kind of failure.
func Failures() []Failure { return failure.All() }

// FindFailure returns the kind of failure with that id.
func FindFailure(id string) (Failure, bool) { return failure.Find(id) }

// Fail makes something fail, for a time or, if that is 0, until it is mended. Failing it again only sets its time.
func (f *Field) Fail(kind Failure, on Target, lasts unit.Seconds) error {
	if kind.Target == OnTrain {
		t, err := f.train(on.Name)
		if err != nil {
			return err
		}
		on.Name = t.ID
	}
	f.faults.Fail(kind, on, lasts)
	return nil
}

// Repair mends a failure at once.
func (f *Field) Repair(kind Failure, on Target) error { return f.faults.Repair(kind, on) }

// Standby cuts the standby carrier equipment in or out.
func (f *Field) Standby(in bool) {
	f.faults.Standby = in
	f.faults.Apply()
}
