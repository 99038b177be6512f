package desks

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/record"
)

// holders are the desks that something is at. A block between two desks is at both. With none, it is anybody's.
type holders []record.Seat

func (h holders) with(seats ...record.Seat) holders {
	for _, seat := range seats {
		if !slices.Contains(h, seat) {
			h = append(h, seat)
		}
	}
	return h
}

func (h holders) admit(seat record.Seat) bool {
	return seat == record.Instructor || len(h) == 0 || slices.Contains(h, seat)
}

// Use is how a command uses what it names.
type Use struct {
	// Question is true of a command that changes nothing.
	Question bool
	// Errand is true of one that leaves a column's levers alone, so that it may name one of the towerman's.
	Errand bool
}

// Check refuses a command whose resolved arguments name anything at another desk.
func (d *Desks) Check(seat record.Seat, args language.Args, use Use) error {
	if seat == record.Instructor {
		return nil
	}
	for _, arg := range args {
		if !arg.Given() {
			continue
		}
		// A question disturbs nobody at a desk that is worked automatically.
		if at, name := d.named(arg, use); !at.admit(seat) && (!use.Question || slices.ContainsFunc(at, record.Seat.Dispatches)) {
			return d.refuse(seat, name, at)
		}
	}
	return nil
}

// named returns the desks that an argument is at, and its name in a sentence.
func (d *Desks) named(arg language.Arg, use Use) (holders, string) {
	t := d.t
	switch arg.Slot {
	case language.ControlPoint:
		if use.Errand {
			return holders{d.caretaker(arg.ControlPoint())}, d.houseName(arg.ControlPoint())
		}
		return holders{d.Column(arg.ControlPoint())}, d.houseName(arg.ControlPoint())
	case language.Signal:
		signal := &t.Signals[arg.Signal()]
		if signal.Controlled() {
			return holders{d.Column(signal.ControlPoint)}, d.houseName(signal.ControlPoint)
		}
		return d.stretch(signal.Stretch), "signal " + signal.Name
	case language.Track:
		if id := arg.Track().Stretch; id != territory.None {
			return d.stretch(id), t.Stretches[id].Label
		}
		cp := t.Circuits[arg.Track().Circuits[0]].ControlPoint
		return holders{d.caretaker(cp)}, d.houseName(cp)
	case language.Station:
		return d.station(arg.Station()), t.Stations[arg.Station()].Name
	case language.Works:
		works := &t.Works[arg.Works()]
		return holders{d.caretaker(works.ControlPoint)}, works.Label
	case language.Train, "PARTY":
		return d.Party(arg.Text), unit.TrainLabel(arg.Text)
	case "SPUR":
		if id, err := t.FindSpur(arg.Text); err == nil {
			return holders{d.caretaker(t.Spurs[id].Column)}, t.Spurs[id].Name
		}
	default:
	}
	return nil, ""
}

// refuse says which desk something is at, and how the seat could come by it.
func (d *Desks) refuse(seat record.Seat, name string, at holders) error {
	if at[0] == record.Automatic && len(at) == 1 {
		if station, is := strings.CutPrefix(name, interlockingAt); is {
			station = territory.Hyphenated(station)
			return refusal.Forbiddenf("%s is a desk of its own, and the automatic dispatcher has it; `hand %s %s to %s` hands it over", name, station, station, seat)
		}
		if d.practice {
			return refusal.Forbiddenf("the automatic dispatcher has %s; take over first", name)
		}
	}
	desks := make([]string, len(at))
	for i, holder := range at {
		desks[i] = record.DeskName(holder)
	}
	return refusal.Forbiddenf("%s is at %s", name, strings.Join(desks, " and "))
}

const interlockingAt = "the interlocking at "

// houseName names the station or the interlocking that a control point is part of.
func (d *Desks) houseName(id territory.ControlPointID) string {
	cp := &d.t.ControlPoints[id]
	if cp.Local() {
		return interlockingAt + d.t.Stations[cp.Station].Name
	}
	return d.t.Stations[cp.Station].Name
}

// Column returns who works a control point's levers.
func (d *Desks) Column(id territory.ControlPointID) record.Seat {
	cp := &d.t.ControlPoints[id]
	if cp.Local() {
		return d.towers.Seat(cp.Station)
	}
	return d.seating.Desks[cp.Station]
}

// caretaker returns who answers for the track and the people at a control point. The towerman has only the levers, and
// leaves the rest to the dispatcher of the terminal's station.
func (d *Desks) caretaker(id territory.ControlPointID) record.Seat {
	if seat := d.Column(id); seat != record.Automatic {
		return seat
	}
	return d.seating.Desks[d.t.ControlPoints[id].Station]
}

func (d *Desks) station(id territory.StationID) holders {
	at := holders{d.seating.Desks[id]}
	if d.t.Stations[id].CrewChange > 0 && d.towers.Seat(id) != record.Automatic {
		return at.with(d.towers.Seat(id))
	}
	return at
}

// stretch returns the desks at a track's ends.
func (d *Desks) stretch(id territory.StretchID) (at holders) {
	for _, cp := range d.t.Stretches[id].ControlPoints {
		if cp != territory.None {
			at = at.with(d.caretaker(cp))
		}
	}
	return at
}

// sole returns the seat that has the whole railroad, if one has.
func (d *Desks) sole() (record.Seat, bool) {
	seat := d.seating.Desks[0]
	towers := [...]record.Seat{d.towers.Seat(0), d.towers.Seat(territory.StationID(len(d.t.Stations) - 1))}
	return seat, !slices.ContainsFunc(d.seating.Desks, func(other record.Seat) bool { return other != seat }) &&
		!slices.ContainsFunc(towers[:], func(other record.Seat) bool { return other.Dispatches() && other != seat })
}
