package tower

import (
	"maps"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/record"
)

const (
	// PullIn is about how long a train takes from the far end of a terminal to its stop.
	PullIn = 7 * unit.Minute
	// PullOut is about how long it takes from there to the line.
	PullOut = 4 * unit.Minute
)

// Terminals is what the towers remember.
type Terminals struct {
	// Towers gives the seat that works the terminal at each end of the line, or is empty for the towerman.
	Towers [2]record.Seat
	Visits []*Visit
}

// Visit is a train that is in a terminal's hands, on its way to the line or from it.
type Visit struct {
	Train     string
	Station   territory.StationID
	Direction unit.Direction
	// Outbound is true if it is on its way to the line, where it is due at Due.
	Outbound bool
	Due      unit.Seconds
	// Route is the one that the towerman is lining for it, or None. It was chosen at Chosen, and last coded at Coded.
	Route         territory.RouteID
	Chosen, Coded unit.Seconds
}

// Window is what can be seen from a tower.
type Window interface {
	InTerminal(train string) (track territory.StretchID, working, found bool)
	On(territory.StretchID) []field.Train
	Occupied(territory.CircuitID) bool
}

// Machine is the lamps and levers as they stand.
type Machine interface {
	Indicates(kind territory.ReportKind, of int32) bool
	Code(territory.ControlPointID) code.Control
}

// Office is the shift, as the towers need it.
type Office interface {
	Now() unit.Seconds
	// Give gives a command.
	Give(line string) error
	Notify(subject, format string, args ...any)
	// Consist returns a train of the line-up, or nil.
	Consist(train string) *field.Consist
}

// Towers works both terminals.
type Towers struct {
	state   *Terminals
	t       *territory.Territory
	window  Window
	machine Machine
	office  Office
	// local holds the names of the devices that are a terminal's own.
	local map[string]bool
}

// New returns towers that keep what they remember in state.
func New(t *territory.Territory, state *Terminals, window Window, machine Machine, office Office) *Towers {
	return &Towers{state: state, t: t, window: window, machine: machine, office: office}
}

// Has reports whether a train is in a terminal's hands.
func (w *Towers) Has(id string) bool {
	return slices.ContainsFunc(w.state.Visits, func(v *Visit) bool { return strings.EqualFold(v.Train, id) })
}

// SendOut takes a train that has come into a terminal from beyond, and is due on the line at a moment.
func (w *Towers) SendOut(train string, station territory.StationID, d unit.Direction, due unit.Seconds) {
	w.state.Visits = append(w.state.Visits, &Visit{Train: train, Station: station, Direction: d, Outbound: true, Due: due, Route: territory.None})
}

// TakeIn takes a train that has arrived at a station, and reports whether it is in a terminal there.
func (w *Towers) TakeIn(train string, station territory.StationID, d unit.Direction) bool {
	track, _, found := w.window.InTerminal(train)
	if found {
		if track != territory.None {
			station = w.t.Stretches[track].Station
		}
		w.state.Visits = append(w.state.Visits, &Visit{Train: train, Station: station, Direction: d, Route: territory.None})
	}
	return found
}

// IsLocal reports whether a part of the machine is on a terminal's own.
func (w *Towers) IsLocal(key string) bool {
	if w.local == nil {
		w.local = map[string]bool{}
		for i := range w.t.ControlPoints {
			w.local[w.t.ControlPoints[i].Name] = w.t.ControlPoints[i].Local()
		}
		for i := range w.t.Signals {
			w.local[w.t.Signals[i].Name] = w.t.LocalSignal(territory.SignalID(i))
		}
		for i := range w.t.Circuits {
			local := w.t.LocalCircuit(territory.CircuitID(i))
			w.local[w.t.Sections[w.t.Circuits[i].Section].Name], w.local[w.t.CircuitName(territory.CircuitID(i))] = local, local
		}
		// Few are local, and a server holds this for every shift. A map gives its room back only by being made anew.
		maps.DeleteFunc(w.local, func(_ string, local bool) bool { return !local })
		w.local = maps.Collect(maps.All(w.local))
	}
	owner, _, _ := strings.Cut(key, "/")
	return w.local[owner] || w.Has(owner)
}

// TowermanHas reports whether a part of the machine is one that no dispatcher need look up for.
func (w *Towers) TowermanHas(key string) bool {
	return w.IsLocal(key) && !w.state.Towers[unit.West].Dispatches() && !w.state.Towers[unit.East].Dispatches()
}

// Seat returns who works a terminal's own machine.
func (w *Towers) Seat(station territory.StationID) record.Seat {
	if seat := w.state.Towers[min(station, 1)]; seat != "" {
		return seat
	}
	return record.Automatic
}

// Hand gives a terminal's own machine to a seat.
func (w *Towers) Hand(station territory.StationID, to record.Seat) {
	w.state.Towers[min(station, 1)] = to
	for _, v := range w.state.Visits {
		if v.Station == station {
			v.Route = territory.None
		}
	}
	w.office.Notify("", "The interlocking at %s is now at %s.", w.t.Stations[station].Name, record.DeskName(to))
}
