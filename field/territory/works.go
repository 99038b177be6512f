package territory

import (
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/unit"
)

// WorksID indexes Territory.Works.
type WorksID int32

// WorksKind is the word for a sort of special works in a territory file.
type WorksKind string

// The kinds of special works.
const (
	// FireDetector, SlideFence and DraggingDetector put their signals to red until they are restored.
	FireDetector     WorksKind = "fire-detector"
	SlideFence       WorksKind = "slide-fence"
	DraggingDetector WorksKind = "dragging-detector"
	// Drawbridge and ForeignPlant are worked by someone else, who takes their block when it is free.
	Drawbridge   WorksKind = "drawbridge"
	ForeignPlant WorksKind = "interlocking"
	// Crossing is another railroad's track across an OS. The dispatcher works its derails and home signals.
	Crossing WorksKind = "crossing"
	// Flashers guard a highway that crosses an OS.
	Flashers WorksKind = "flashers"
	// Indicator warns a man on a motor car.
	Indicator WorksKind = "motor-car-indicator"
)

// Detects reports whether it is a kind of detector.
func (k WorksKind) Detects() bool {
	return k == FireDetector || k == SlideFence || k == DraggingDetector
}

// Shared reports whether it is a kind that someone else works.
func (k WorksKind) Shared() bool { return k == Drawbridge || k == ForeignPlant }

// Works is a special installation at one place on the main track.
type Works struct {
	// Name is what a command calls it: "Katy", "fence-260.94". Label names it in a sentence.
	Name, Label string
	Kind        WorksKind
	At          unit.Feet
	Segment     SegmentID
	Circuit     CircuitID
	// Block is None for works in an OS.
	Block StretchID
	// ControlPoint is the one whose field station reports it. A crossing has its own.
	ControlPoint ControlPointID
	// Limits are the circuits over which it can hold signals at red, or that an indicator watches.
	Limits []CircuitID
}

// Compass names the way of a train on a crossing railroad. A signal lever clears it north with its westward throw.
func Compass(d unit.Direction) string { return [...]string{"north", "south"}[d] }

// FindWorks returns the special works of that name.
func (t *Territory) FindWorks(name string) (WorksID, error) {
	if id, found, err := t.names.works.find(name); found || err != nil {
		return orNone(id, err)
	}
	names := make([]string, len(t.Works))
	for i := range t.Works {
		names[i] = t.Works[i].Name
	}
	if len(names) == 0 {
		return None, fmt.Errorf("there is no %q: this territory has no detectors, crossings or other special works", name)
	}
	return None, fmt.Errorf("there are no special works called %q; use %s", name, strings.Join(names, ", "))
}

// CrossingAt returns the crossing that a column works, or None.
func (t *Territory) CrossingAt(id ControlPointID) WorksID {
	if !t.ControlPoints[id].Crossing {
		return None
	}
	return WorksID(slices.IndexFunc(t.Works, func(w Works) bool { return w.Kind == Crossing && w.ControlPoint == id }))
}

// Protects reports whether a signal is one that some works can hold at red.
func (t *Territory) Protects(signal SignalID, works WorksID) bool {
	return slices.ContainsFunc(t.Works[works].Limits, func(id CircuitID) bool {
		return slices.Contains(t.Circuits[id].Works, works) && slices.Contains(t.Circuits[id].Signals, signal)
	})
}

// MarkedP reports whether a signal bears the triangular plate that tells a crew that a detector controls it.
func (t *Territory) MarkedP(signal SignalID) bool {
	for i := range t.Works {
		if t.Works[i].Kind.Detects() && t.Protects(signal, WorksID(i)) {
			return true
		}
	}
	return false
}

// worksReports lists what a control point indicates of special works.
func (t *Territory) worksReports(id ControlPointID) (reports []Report) {
	for i := range t.Works {
		switch w := &t.Works[i]; {
		case w.ControlPoint != id:
		case w.Kind == Crossing:
			for kind := WorksBarred; kind <= CrossingApproachSouth; kind++ {
				reports = append(reports, Report{kind, int32(i)})
			}
		case w.Kind.Detects() || w.Kind.Shared():
			reports = append(reports, Report{WorksBarred, int32(i)})
		}
	}
	return reports
}
