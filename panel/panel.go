package panel

import (
	"errors"
	"slices"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/internal/stored"
	"github.com/highball/highball/internal/stored/panelform"
)

// column is the levers of one control point, and its code lamp.
type column struct {
	Switch  territory.Position
	Signal  unit.Direction
	Toggles code.Toggles
	Blocked bool
	Coding  bool
	Pen     Deflection
	// Route is the one that its signal lever last had clear, until a train has used it or its time has run, or None.
	Route territory.RouteID
	// Repeater is the route that its signal lever was last coded for, until a train uses it, or None.
	Repeater territory.RouteID
	// At a hand-thrown switch, Seen is when a signal was last heard to be clear, and Crossing the train going over it.
	Seen     unit.Seconds
	Crossing *crossing
}

// state is everything that a Panel remembers.
type state struct {
	Now     unit.Seconds
	Columns []column
	// Arrows holds each stretch's last direction, where traffic lamps stay lit.
	Arrows  []unit.Direction
	Office  code.Office
	Testing bool
	// Codes holds the last indication from each field station.
	Codes    []uint8
	Tags     []*tag
	Passages []*passage
	Records  []OS
	Strokes  []Stroke
	Runs     []*run
}

// Change is something that the dispatcher can see or hear.
type Change struct {
	Kind ChangeKind
	// Subject and Value are as each kind describes.
	Subject, Value string
}

// ChangeKind says what changed.
type ChangeKind string

// The kinds of change.
const (
	// FaceChanged has a Key for its subject, and the part's new state.
	FaceChanged = ChangeKind(event.KindFace)
	// PenMoved has a control point for its subject, and "left", "center" or "right".
	PenMoved = ChangeKind(event.KindPen)
	// TagMoved has a train for its subject, and "TRACK DIRECTION CLASS" of its tag, or nothing if it was taken off.
	// A tag that is put ahead of another on its track has that train for a fourth word.
	TagMoved = ChangeKind(event.KindTag)
	// BellRang has the section that rang it for its subject.
	BellRang = ChangeKind(event.KindBell)
)

// Panel is the machine for one territory.
type Panel struct {
	state

	t      *territory.Territory
	scheme Scheme
	heard  heard
	parts  parts
	// handThrown lists the columns that have no OS lamp.
	handThrown []territory.ControlPointID
	// changes and finished wait for Deliver.
	changes  []Change
	finished []OS
}

// New returns a machine with its levers at rest, that has heard nothing yet.
func New(t *territory.Territory, scheme Scheme) *Panel {
	p := &Panel{t: t, scheme: scheme, heard: newHeard(t), parts: newParts(t, scheme), handThrown: handThrownColumns(t), state: state{
		Columns: make([]column, len(t.ControlPoints)),
		Codes:   make([]uint8, len(t.FieldStations)),
	}}
	for i := range p.Columns {
		p.Columns[i] = column{Signal: unit.Neither, Route: territory.None, Repeater: territory.None}
	}
	if t.Practice.TrafficStaysLit && scheme == Conventional {
		p.Arrows = slices.Repeat([]unit.Direction{unit.Neither}, len(t.Stretches))
	}
	return p
}

// Step lets one second pass.
func (p *Panel) Step() {
	if p.Now++; len(p.Passages) > 0 {
		p.giveUpPassages()
	}
	if p.Now%lookEvery == 0 {
		p.followHandThrown()
	}
}

// Deliver hands over what has changed since it was last called, and the OS records of trains that have cleared an OS.
// Neither function is called if it has nothing to hear, and neither may keep what it is given.
func (p *Panel) Deliver(changes func([]Change), records func([]OS)) {
	if len(p.changes) > 0 {
		changes(p.changes)
		p.changes = p.changes[:0]
	}
	if len(p.finished) > 0 {
		records(p.finished)
		p.finished = p.finished[:0]
	}
}

func (p *Panel) changed(kind ChangeKind, subject, value string) {
	p.changes = append(p.changes, Change{kind, subject, value})
}

var copier = stored.NewCopier[state, panelform.Panel]()

// MarshalJSON saves the machine, for Restore. Call Deliver first: what has not been delivered is not saved.
func (p *Panel) MarshalJSON() ([]byte, error) {
	return panelform.Format.Encode(copier.Store(&p.state)), nil
}

// Restore returns the machine that was saved on the same territory.
func Restore(t *territory.Territory, scheme Scheme, saved []byte) (*Panel, error) {
	form, err := panelform.Format.Decode(saved)
	if err != nil {
		return nil, err
	}
	p := New(t, scheme)
	p.state = state{}
	copier.Restore(&p.state, form)
	if len(p.Columns) != len(t.ControlPoints) || len(p.Codes) != len(t.FieldStations) {
		return nil, errors.New("the saved machine is of another territory")
	}
	for i, bits := range p.Codes {
		for bit, report := range t.FieldStations[i].Reports {
			p.heard[report.Kind][report.Of] = bits>>bit&1 == 1
		}
	}
	for _, id := range p.handThrown {
		p.recallCrossing(id)
	}
	p.lightAll()
	p.changes = p.changes[:0]
	return p, nil
}
