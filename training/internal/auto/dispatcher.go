package auto

import (
	"slices"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/haul"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
)

// Every is how often a Dispatcher should be given a turn.
const Every unit.Seconds = 4

// tagLag is about how long after a train passes a signal its tag moves.
const tagLag unit.Seconds = 14

// Machine is the part of the panel that can be looked at.
type Machine interface {
	Indicates(kind territory.ReportKind, of int32) bool
	Code(id territory.ControlPointID) code.Control
	Blocked(id territory.ControlPointID) bool
	OnBattery() bool
	TagOf(train string) (territory.StretchID, unit.Direction, bool)
	HasTag(track territory.StretchID, d unit.Direction) bool
	LastSeen(train string) panel.Point
}

// Office is all else that a dispatcher has.
type Office interface {
	// LineUp calls a function with each train that has not finished its run and is due by a time, in order.
	LineUp(by unit.Seconds, each func(*Booking))
	Calls() []phone.Message
	// Works reports whether a station is at this dispatcher's desk.
	Works(id territory.StationID) bool
	// Rings reports whether a call is for this dispatcher.
	Rings(call phone.Message) bool
	// Do gives a command.
	Do(line string) error
}

// Booking is a train in the line-up.
type Booking struct {
	ID        string
	Load      haul.Train
	Direction unit.Direction
	From, To  territory.StationID
	// FromBranch and ToBranch name the branch lines, if any, by which it joins at From and leaves at To.
	FromBranch, ToBranch string
	Due                  unit.Seconds
	Stops                []Stop
	// Delayed is true while it is waiting for a helper, or for the train whose engine it takes.
	Delayed bool
	// Placed is true once it has come out on to the railroad.
	Placed bool
	// Spur is the one that it is in the clear on, or nil. It is Delayed there until it has asked to come out.
	Spur *territory.Spur
}

// Stop is a train's work at a station. [field.Stop] describes it.
type Stop struct {
	Station      territory.StationID
	Dwell, Leave unit.Seconds
	Final        bool
	Helpers      int
	Tons         unit.Tons
	Spur         string
}

// train is a train's Progress with all that follows from its booking.
type train struct {
	*Progress

	owner      *Dispatcher
	booking    Booking
	d          unit.Direction
	start, end int
	weight     int64
	times      *schedule
	listed     bool
	// from is the stretch aside from the line that it starts on, and aside the same while it is waiting there. Either
	// may be None. midBlock is true if it joins the line in the block beyond its start.
	from, aside territory.StretchID
	midBlock    bool
	// goal is the spur at which it will next leave the line, or nil.
	goal *territory.Spur
	// berths runs parallel to the line's places.
	berths []berth
}

// place returns the place that a train is planned from.
func (t *train) place() int {
	if t.Stretch == none {
		return t.start
	}
	return t.owner.line.near(t.tip(t.owner.line))
}

// tip returns the stretch at the end of the train's routes.
func (t *train) tip(l *line) territory.StretchID {
	if t.Stretch == none {
		return t.aside
	}
	if len(t.Ahead) == 0 {
		return t.Stretch
	}
	return l.t.Routes[t.Ahead[len(t.Ahead)-1].Route].To
}

// Dispatcher works the desk that it is given.
type Dispatcher struct {
	state   *State
	line    *line
	t       *territory.Territory
	machine Machine
	office  Office

	now     unit.Seconds
	trains  []*train
	found   int
	planner planner
	// troubled is true while a plan is being made with any track shunned.
	troubled bool
}

// New returns a dispatcher who remembers what is in a state, and keeps it up to date. With an empty one he takes the
// railroad as he finds it.
func New(t *territory.Territory, state *State, machine Machine, office Office) *Dispatcher {
	if state.LitSince == nil {
		state.LitSince = make([]unit.Seconds, len(t.Sections))
	}
	if state.Asked == nil {
		state.Asked = make([]uint8, len(t.ControlPoints))
	}
	return &Dispatcher{state: state, line: newLine(t), t: t, machine: machine, office: office}
}

// Hear is given everything that is said on the telephone.
func (d *Dispatcher) Hear(m phone.Message) {
	if !m.Waits {
		d.state.Heard = append(d.state.Heard, m)
	}
}

// Turn looks over the machine, and does whatever is due.
func (d *Dispatcher) Turn(now unit.Seconds) {
	d.look(now)
	d.watchWorks()
	d.answerTelephone()
	d.holdForRails()
	d.giveRoutes()
	d.workSpurs()
	for _, t := range d.trains {
		d.lineRoutes(t)
		d.talkPast(t)
	}
	if now%unit.Minute < Every {
		d.tidyUp()
	}
}

func (d *Dispatcher) look(now unit.Seconds) {
	d.now = now
	d.state.Unconfirmed = slices.DeleteFunc(d.state.Unconfirmed, d.proved)
	d.state.Unanswered = slices.DeleteFunc(d.state.Unanswered, func(s territory.Setting) bool { return !d.proved(otherWay(s)) })
	for _, t := range d.trains {
		t.listed = false
	}
	d.office.LineUp(now+notice, d.list)
	d.trains = slices.DeleteFunc(d.trains, func(t *train) bool {
		if !t.listed {
			d.letGo(t)
			d.state.Trains = slices.DeleteFunc(d.state.Trains, func(p *Progress) bool { return p == t.Progress })
		}
		return !t.listed
	})
	for _, t := range d.trains {
		d.followSpur(t)
		d.followTag(t)
		d.followRear(t)
	}
	for _, t := range d.trains {
		d.adoptRoutes(t)
	}
}

func (d *Dispatcher) find(id string) *train {
	// The line-up is read in much the same order each time, so the search goes on from the last train found.
	for range d.trains {
		if d.found++; d.found >= len(d.trains) {
			d.found = 0
		}
		if t := d.trains[d.found]; t.ID == id {
			return t
		}
	}
	return nil
}

// list takes in one line of the line-up. The trains are kept in the order that they were first listed.
func (d *Dispatcher) list(b *Booking) {
	if t := d.find(b.ID); t != nil {
		if stops, goal := d.legOf(b, t.Progress); t.goal == goal && t.d == b.Direction && len(t.booking.Stops) == len(stops) {
			t.listed, t.booking.Delayed, t.booking.Placed, t.booking.Due, t.booking.Spur = true, b.Delayed, b.Placed, b.Due, b.Spur
			return
		}
		d.trains = slices.DeleteFunc(d.trains, func(other *train) bool { return other == t })
	}
	known := slices.IndexFunc(d.state.Trains, func(p *Progress) bool { return p.ID == b.ID })
	if known < 0 {
		const queued = 1 << 30 // Until it is on the line, it comes after all that are.
		known = len(d.state.Trains)
		d.state.Trains = append(d.state.Trains, &Progress{ID: b.ID, Stretch: none, Tagged: none, Ticket: queued})
	}
	stops, goal := d.legOf(b, d.state.Trains[known])
	t := &train{owner: d, goal: goal, booking: *b, d: b.Direction, listed: true, weight: weightOf(b.Load.Class),
		start: d.line.placeOf(b.From), end: d.line.placeOf(b.To), from: none, aside: none}
	if b.FromBranch != "" {
		t.startFrom(d.t.BranchTrack(b.FromBranch, t.d, true))
	}
	if t.booking.Stops = stops; goal != nil {
		t.end, t.booking.ToBranch = d.line.spots[goal.Stretch].place, ""
	}
	// Its times are reckoned from well behind its start, so that they do not depend on where it was first seen.
	t.times = newSchedule(d.line, &t.booking, d.line.spanOf(t.start, d.line.placeOf(b.To)))
	t.surveyBerths()
	t.Progress = d.state.Trains[known]
	at := slices.IndexFunc(d.trains, func(other *train) bool { return slices.Index(d.state.Trains, other.Progress) > known })
	if at < 0 {
		at = len(d.trains)
	}
	d.trains = slices.Insert(d.trains, at, t)
}
