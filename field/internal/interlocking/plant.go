package interlocking

import (
	"slices"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// State is everything that a Plant remembers between steps. Its lists run parallel to the territory's.
type State struct {
	Now           unit.Seconds
	Circuits      []Circuit
	Switches      []Switch
	Routes        []Route
	Signals       []territory.Condition
	SignalFaults  []Fault
	Traffic       []Traffic
	ControlPoints []ControlPoint
	Works         []Works
	Spurs         []Spur
	// Sticks runs parallel to Signals, where the track is coded.
	Sticks []Stick
	// Timers are the running time elements, in the order that they were started.
	Timers []Timer
}

// ControlPoint is what a relay house remembers of its last control.
type ControlPoint struct {
	Toggles code.Toggles
	// Lost says why it was not obeyed in full, or is empty.
	Lost  string
	Fault Fault
	// PowerWasOff sticks until a maintainer's call is coded with the power on.
	PowerWasOff bool
}

// Change is something that the plant did. Of indexes the territory's list that Kind names.
type Change struct {
	Kind ChangeKind
	Of   int32
}

// ChangeKind says what changed.
type ChangeKind int8

// The kinds of change.
const (
	CircuitChanged ChangeKind = iota
	SwitchChanged
	SignalChanged
	WorksChanged
	// ControlLost is of a control point.
	ControlLost
	// TrafficTurning is of a stretch whose far end must hear a code before any signal clears into it.
	TrafficTurning
	// ReportsChanged is of a control point that may have something new to indicate.
	ReportsChanged
	SpurChanged
)

// Plant is all the signaling of one territory.
type Plant struct {
	State

	// Changes gathers what the plant did. The caller empties it.
	Changes []Change
	// Waived is a rule that this plant ignores, or 0. Only tests set it, to show that its lack would be found.
	Waived Rule

	t *territory.Territory
	// stale lists the signals to look at again, and isStale marks them.
	stale   []territory.SignalID
	isStale []bool
	// unsensed is true while a train is being set down.
	unsensed bool
}

// New returns a plant at rest: switches normal, controlled signals at Stop, and no traffic set.
func New(t *territory.Territory) *Plant {
	p := &Plant{t: t, isStale: make([]bool, len(t.Signals)), State: State{
		Circuits:      make([]Circuit, len(t.Circuits)),
		Switches:      make([]Switch, len(t.Switches)),
		Routes:        make([]Route, len(t.Routes)),
		Signals:       make([]territory.Condition, len(t.Signals)),
		SignalFaults:  make([]Fault, len(t.Signals)),
		Traffic:       make([]Traffic, len(t.Stretches)),
		Spurs:         make([]Spur, len(t.Spurs)),
		ControlPoints: make([]ControlPoint, len(t.ControlPoints)),
		Works:         make([]Works, len(t.Works)),
	}}
	if t.CodedTrack != territory.Uncoded {
		p.Sticks = make([]Stick, len(t.Signals))
	}
	for i := range p.Traffic {
		p.Traffic[i].Direction = unit.Neither
	}
	for i := range p.Signals {
		p.recheck(territory.SignalID(i))
	}
	p.Settle()
	p.Changes = p.Changes[:0]
	return p
}

// Clone returns a settled plant's twin, which can be worked without touching the first.
func (p *Plant) Clone() *Plant {
	s := p.State
	s.Circuits, s.Switches, s.Routes = slices.Clone(s.Circuits), slices.Clone(s.Switches), slices.Clone(s.Routes)
	s.Signals, s.SignalFaults, s.Traffic = slices.Clone(s.Signals), slices.Clone(s.SignalFaults), slices.Clone(s.Traffic)
	s.ControlPoints, s.Timers = slices.Clone(s.ControlPoints), slices.Clone(s.Timers)
	s.Works = slices.Clone(s.Works)
	s.Spurs, s.Sticks = slices.Clone(s.Spurs), slices.Clone(s.Sticks)
	return &Plant{State: s, Waived: p.Waived, t: p.t, isStale: make([]bool, len(s.Signals))}
}

func (p *Plant) changed(kind ChangeKind, of int32) { p.Changes = append(p.Changes, Change{kind, of}) }

func (p *Plant) report(cp territory.ControlPointID) { p.changed(ReportsChanged, int32(cp)) }

// Bits returns what a field station has to indicate now.
func (p *Plant) Bits(station territory.FieldStationID) uint8 {
	var bits uint8
	for i, r := range p.t.FieldStations[station].Reports {
		if p.indicates(r) {
			bits |= 1 << i
		}
	}
	return bits
}

func (p *Plant) indicates(r territory.Report) bool {
	switch r.Kind {
	case territory.SwitchNormal:
		return p.proves(territory.SwitchID(r.Of), territory.Normal)
	case territory.SwitchReverse:
		return p.proves(territory.SwitchID(r.Of), territory.Reverse)
	case territory.SidingChosen:
		return p.Switches[r.Of].Called == territory.Reverse
	case territory.SignalClear:
		return p.stands(territory.SignalID(r.Of)).Invites()
	case territory.TimeRunning:
		return slices.ContainsFunc(p.t.ControlPoints[r.Of].Routes, func(id territory.RouteID) bool {
			return p.Routes[id].TimeUntil != 0 && !p.Routes[id].InUse
		})
	case territory.Occupied:
		return p.showsOccupied(&p.t.Sections[r.Of])
	case territory.PowerOff:
		return p.ControlPoints[r.Of].Fault&PowerOff != 0
	case territory.SpurUnlocked:
		return p.unlocked(territory.SpurID(r.Of))
	case territory.TrafficWest:
		return p.Traffic[r.Of].engagedTo(unit.West)
	case territory.TrafficEast:
		return p.Traffic[r.Of].engagedTo(unit.East)
	default:
		return p.worksIndicate(r)
	}
}
