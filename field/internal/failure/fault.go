package failure

import (
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
)

// Fault is a failure that has happened.
type Fault struct {
	Target

	Kind string
	// Until is when it will pass by itself, or 0.
	Since, Until unit.Seconds
	// An intermittent circuit is Open or not until FlipAt. A switch that is to be left open is Open once it has been.
	Open   bool
	FlipAt unit.Seconds
	Chance chance.Stream
	// Under is true of a circuit's fault that began under a train.
	Under bool
	// Transferred is true once it has made the standby cut in.
	Transferred bool
}

// Failure returns its kind.
func (f *Fault) Failure() Failure {
	kind, _ := Find(f.Kind) // No other is ever stored.
	return kind
}

// MendingTime returns how long a maintainer takes over it, or 0 if a maintainer can do nothing.
func (f *Fault) MendingTime() unit.Seconds { return f.Failure().mending }

// Advice returns what the dispatcher should do once it is mended, or nothing.
func (f *Fault) Advice() string { return f.Failure().advice }

// InOffice reports whether it is for the office's own maintainer.
func (f *Fault) InOffice() bool {
	on := f.Failure().Target
	return on == OnLamp || on == OnNothing
}
