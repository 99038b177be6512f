package training

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/record"
)

// Whose a command is follows from what it names: each name in it must be within reach of the seat that gives it.

// holders are the desks that something is at. A block between two desks is at both. With none, it is anybody's.
type holders []Seat

func (h holders) with(seats ...Seat) holders {
	for _, seat := range seats {
		if !slices.Contains(h, seat) {
			h = append(h, seat)
		}
	}
	return h
}

func (h holders) admit(seat Seat) bool {
	return seat == Instructor || len(h) == 0 || slices.Contains(h, seat)
}

// readBack is an authority that is being repeated, and the seat that gave it.
type readBack struct {
	Party string
	Seat  Seat
}

// reach says whose each place, train and party is, as the desks now stand.
type reach struct{ s *Shift }

func (s *Shift) reach() reach { return reach{s} }

// check refuses a command that names anything at another desk.
func (r reach) check(v *verb, o order) error {
	if o.seat == Instructor {
		return nil
	}
	for _, arg := range o.args {
		if !arg.Given() {
			continue
		}
		// A question disturbs nobody at a desk that is worked automatically.
		if at, name := r.named(v, arg); !at.admit(o.seat) && (!v.asks || slices.ContainsFunc(at, Seat.Dispatches)) {
			return r.refuse(o.seat, name, at)
		}
	}
	return nil
}

// named returns whose an argument is, and its name in a sentence.
func (r reach) named(v *verb, arg language.Arg) (holders, string) {
	t := r.s.t
	switch arg.Slot {
	case language.ControlPoint:
		if v.errand {
			return holders{r.caretaker(arg.ControlPoint())}, r.houseName(arg.ControlPoint())
		}
		return holders{r.column(arg.ControlPoint())}, r.houseName(arg.ControlPoint())
	case language.Signal:
		signal := &t.Signals[arg.Signal()]
		if signal.Controlled() {
			return holders{r.column(signal.ControlPoint)}, r.houseName(signal.ControlPoint)
		}
		return r.stretch(signal.Stretch), "signal " + signal.Name
	case language.Track:
		if id := arg.Track().Stretch; id != territory.None {
			return r.stretch(id), t.Stretches[id].Label
		}
		cp := t.Circuits[arg.Track().Circuits[0]].ControlPoint
		return holders{r.caretaker(cp)}, r.houseName(cp)
	case language.Station:
		return r.station(arg.Station()), t.Stations[arg.Station()].Name
	case language.Works:
		works := &t.Works[arg.Works()]
		return holders{r.caretaker(works.ControlPoint)}, works.Label
	case language.Train, "PARTY":
		return r.party(arg.Text), unit.TrainLabel(arg.Text)
	case "SPUR":
		if id, err := t.FindSpur(arg.Text); err == nil {
			return holders{r.caretaker(t.Spurs[id].Column)}, t.Spurs[id].Name
		}
	default:
	}
	return nil, ""
}

// refuse says whose something is, and how the seat could come by it.
func (r reach) refuse(seat Seat, name string, at holders) error {
	if at[0] == Automatic && len(at) == 1 {
		if station, is := strings.CutPrefix(name, interlockingAt); is {
			station = territory.Hyphenated(station)
			return forbidden("%s is a desk of its own, and the automatic dispatcher has it; `hand %s %s to %s` hands it over", name, station, station, seat)
		}
		if r.s.setup.Practice {
			return forbidden("the automatic dispatcher has %s; take over first", name)
		}
	}
	desks := make([]string, len(at))
	for i, holder := range at {
		desks[i] = record.DeskName(holder)
	}
	return forbidden("%s is at %s", name, strings.Join(desks, " and "))
}

const interlockingAt = "the interlocking at "

// houseName names the station or the interlocking that a control point is part of.
func (r reach) houseName(id territory.ControlPointID) string {
	cp := &r.s.t.ControlPoints[id]
	return either(cp.Local(), interlockingAt, "") + r.s.t.Stations[cp.Station].Name
}

// column returns who works a control point's levers.
func (r reach) column(id territory.ControlPointID) Seat {
	cp := &r.s.t.ControlPoints[id]
	if cp.Local() {
		return r.s.towers.Seat(cp.Station)
	}
	return r.s.state.Desks[cp.Station]
}

// caretaker returns who answers for the track and the people at a control point. The towerman has only his levers, and
// leaves the rest to the dispatcher next to him.
func (r reach) caretaker(id territory.ControlPointID) Seat {
	if seat := r.column(id); seat != Automatic {
		return seat
	}
	return r.s.state.Desks[r.s.t.ControlPoints[id].Station]
}

func (r reach) station(id territory.StationID) holders {
	at := holders{r.s.state.Desks[id]}
	if r.s.t.Stations[id].CrewChange > 0 && r.s.towers.Seat(id) != Automatic {
		return at.with(r.s.towers.Seat(id))
	}
	return at
}

// stretch returns the desks at a track's ends.
func (r reach) stretch(id territory.StretchID) (at holders) {
	for _, cp := range r.s.t.Stretches[id].ControlPoints {
		if cp != territory.None {
			at = at.with(r.caretaker(cp))
		}
	}
	return at
}

// sole returns the seat that has the whole railroad, if one has.
func (r reach) sole() (Seat, bool) {
	seat := r.s.state.Desks[0]
	return seat, !slices.ContainsFunc(r.s.state.Desks, func(other Seat) bool { return other != seat }) &&
		!slices.ContainsFunc(r.s.state.Towers[:], func(other Seat) bool { return other.Dispatches() && other != seat })
}

// party returns whose a train, a foreman, a maintainer or an operator is. While he is on the line with one desk, no
// other may break in.
func (r reach) party(name string) holders {
	if seat, alone := r.sole(); alone {
		return holders{seat}
	}
	for _, call := range r.s.field.Calls() {
		if strings.EqualFold(call.Party, name) {
			return holders{r.ringsAt(call)}
		}
	}
	return r.whereabouts(name)
}

// whereabouts returns the desks that have the place where a party is. A train is also where its tag is, and a
// maintainer where he has been sent.
func (r reach) whereabouts(name string) (at holders) {
	s := r.s
	jobs, inOffice := s.field.View().Jobs(name)
	if inOffice {
		return nil
	}
	b, _ := s.booked(name) // It is nil for all but a train.
	m, err := s.field.Speaker(name)
	switch {
	case b != nil && b.Clear != nil:
		at = holders{r.caretaker(s.t.Spurs[b.Clear.Spur].Column)}
	case err == nil && m.Track != territory.None:
		at = r.stretch(m.Track)
	case err == nil:
		at = r.station(m.Station)
	}
	if b != nil && b.waiting() {
		at = at.with(s.state.Desks[b.From])
	}
	if track, _, tagged := s.panel.TagOf(name); tagged {
		at = at.with(r.stretch(track)...)
	}
	for _, job := range jobs {
		at = at.with(r.caretaker(job))
	}
	return at
}

// ringsAt returns the one desk that a call is for. Of those that the caller is at, a repeat goes to the one that gave
// the authority, a call about a signal to the signal's, and any other to the nearest station's.
func (r reach) ringsAt(call phone.Message) Seat {
	if seat, alone := r.sole(); alone {
		return seat
	}
	var wanted Seat
	switch call.Topic {
	case phone.Repeat:
		if i := slices.IndexFunc(r.s.state.ReadBacks, func(b readBack) bool { return b.Party == call.Party }); i >= 0 {
			wanted = r.s.state.ReadBacks[i].Seat
		}
	case phone.RedSignal, phone.DarkSignal, phone.WrongRoute, phone.Thrown:
		if call.Signal != territory.None {
			wanted = r.caretaker(r.s.t.Signals[call.Signal].ControlPoint)
		}
	default:
	}
	at, nearest := r.whereabouts(call.Party), r.s.state.Desks[call.Station]
	switch {
	case slices.Contains(at, wanted):
		return wanted
	case at.admit(nearest):
		return nearest
	}
	return at[0]
}

// noteOrder remembers who has just spoken to a party, in case a repeat is to come back to him.
func (r reach) noteOrder(party string, seat Seat) {
	repeating := func(party string) bool {
		_, _, is := r.s.field.View().Repeat(party)
		return is
	}
	state := &r.s.state
	state.ReadBacks = slices.DeleteFunc(state.ReadBacks, func(b readBack) bool { return b.Party == party || !repeating(b.Party) })
	if _, alone := r.sole(); !alone && repeating(party) {
		state.ReadBacks = append(state.ReadBacks, readBack{party, seat})
	}
}

// speaker names a seat in the log. Whoever has the whole railroad is simply the dispatcher.
func (r reach) speaker(seat Seat) string {
	holder, alone := r.sole()
	switch {
	case alone && seat == holder && (seat == Dispatcher || seat == Automatic):
		return "Dispatcher"
	case seat == Automatic:
		return "Automatic dispatcher"
	case seat == Instructor:
		return "Instructor"
	}
	return record.DeskName(seat)
}
