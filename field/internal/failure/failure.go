package failure

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// TargetKind says what a failure acts on.
type TargetKind string

// The kinds of target.
const (
	OnTrack        TargetKind = "track"
	OnSwitch       TargetKind = "switch"
	OnControlPoint TargetKind = "control point"
	OnSignal       TargetKind = "signal"
	OnTrain        TargetKind = "train"
	OnSpur         TargetKind = "spur"
	OnWorks        TargetKind = "works"
	OnLamp         TargetKind = "lamp"
	OnNothing      TargetKind = ""
)

// Target is what one failure acts on. Of indexes the territory's list that its TargetKind names. Name is a train's, or a
// lamp's key.
type Target struct {
	Of   int32  `json:",omitzero"`
	Name string `json:",omitzero"`
}

// Failure is a kind of thing that can go wrong. Package field exports it, with every exported field and method.
type Failure struct {
	ID                       string
	Target                   TargetKind
	Cause, Symptom, Response string
	// WrongSide is true of one that the locking cannot make safe.
	WrongSide bool

	// strike does its damage.
	strike func(*Damage, *Fault)
	// mending is how long a maintainer takes over it, or 0 if a maintainer can do nothing. passing is how long it lasts
	// by itself, or 0 if it lasts until it is mended.
	mending, passing unit.Seconds
	// advice is what the maintainer tells the dispatcher to do once it is mended.
	advice string
	// fits lists the kinds of special works that it needs, if it needs any.
	fits []territory.WorksKind
}

// All lists every kind of failure.
func All() []Failure { return slices.Clone(failures) }

// Find returns the kind of failure with that id.
func Find(id string) (Failure, bool) {
	i := slices.IndexFunc(failures, func(f Failure) bool { return strings.EqualFold(f.ID, id) })
	if i < 0 {
		return Failure{}, false
	}
	return failures[i], true
}

// Fits reports whether a failure can happen to a kind of works, or is one that only that kind will reveal.
func (f Failure) Fits(kind territory.WorksKind) bool { return slices.Contains(f.fits, kind) }

// Possible reports whether a territory has the special works or the carrier, if any, that a failure needs.
func (f Failure) Possible(t *territory.Territory) bool {
	if f.ofCarrier() {
		return hasCarrier(t)
	}
	return f.fits == nil || slices.ContainsFunc(t.Works, func(w territory.Works) bool { return f.Fits(w.Kind) })
}

// Suits says why a kind of failure cannot happen to a control point or its switch, if it cannot.
func (f Failure) Suits(t *territory.Territory, id territory.ControlPointID) error {
	switch name, byHand := t.ControlPoints[id].Name, t.HandThrown(id); {
	case f.ID == SwitchLeftOpen && !byHand:
		return fmt.Errorf("the switch at %s is worked by power, so no crew can leave it open; try switch-on-hand", name)
	case f.ofCarrier() && !t.CodeSections[t.ControlPoints[id].CodeSection].Carrier:
		return fmt.Errorf("the codes for %s are d.c. all the way, so it has no carrier to fail; try code-line", name)
	case byHand && slices.Contains([]string{"switch-motor", "switch-slow", SwitchOnHand}, f.ID):
		return fmt.Errorf("the switch at %s is thrown by hand, and has no machine to fail; try %s", name, SwitchLeftOpen)
	}
	return nil
}

func hasCarrier(t *territory.Territory) bool {
	return slices.ContainsFunc(t.CodeSections, func(s territory.CodeSection) bool { return s.Carrier })
}

func (f Failure) ofCarrier() bool { return f.ID == "carrier" || f.ID == "carrier-both" }
