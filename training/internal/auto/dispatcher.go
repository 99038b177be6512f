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

// State is everything that a Dispatcher remembers between turns. Its field names are a stored format.
type State struct {
	Trains  []*Progress
	Tickets int
	// Moved is when a train last passed a signal or was given one.
	Moved    unit.Seconds
	Troubles []*trouble      `json:",omitempty"`
	Heard    []phone.Message `json:",omitempty"`
	Works    []work          `json:",omitempty"`
	// Watches runs parallel to the territory's special works.
	Watches []watch `json:",omitempty"`
	// Operators lists the control points that a man is working on the spot.
	Operators []territory.ControlPointID `json:",omitempty"`
	// Unconfirmed lists how crews have lined switches that do not yet indicate so. Their columns may be frozen.
	Unconfirmed []territory.Setting `json:",omitempty"`
	// LitSince gives, for each section, when its lamp was first seen lit with no train to account for it, or 0.
	LitSince []unit.Seconds
}

// Progress is what the dispatcher believes of one train.
type Progress struct {
	ID string
	// Stretch is where its head is, or None before it comes on to the line. Since is when it got there.
	Stretch territory.StretchID
	Since   unit.Seconds
	// Tagged is where its tag last was.
	Tagged territory.StretchID
	// Ahead are the routes that it has been given and has yet to pass.
	Ahead []given `json:",omitempty"`
	// Behind are the routes that it has passed, for as long as its rear may still be on them.
	Behind []territory.RouteID `json:",omitempty"`
	// Ticket orders the trains by when they were given the track at the end of their routes.
	Ticket int
	// Base is when it would have had to start, to reach the end of its routes when it will with no loss on the way.
	Base unit.Seconds
	// Started is true once it has been given a route, or if it was first seen running.
	Started, Detained, Overran, Helped bool `json:",omitzero"`
	// Unseen is true if its last move was learned by telephone, and not from the lamps.
	Unseen bool `json:",omitzero"`
	// Wanting is when it was first refused its next route, and AskAt when the plan is next worth asking about that.
	Wanting, AskAt unit.Seconds `json:",omitzero"`
	// Doubting is when it was first refused one for nothing but a lamp that no train accounts for.
	Doubting unit.Seconds `json:",omitzero"`
	// HeldUntil is when its crew expect to be moving again, and AskedAt when they were last rung.
	HeldUntil, AskedAt unit.Seconds `json:",omitzero"`
	Talk               *talk        `json:",omitzero"`
	// LetOut is when it was told to come out of a spur, until it has, and OutAt when it should have. WeighAt is when
	// letting it out is next worth weighing. KeptIn is true once it has tried in vain.
	LetOut, OutAt, WeighAt unit.Seconds `json:",omitzero"`
	KeptIn                 bool         `json:",omitzero"`
}

// given is a route that a train has been given.
type given struct {
	Route territory.RouteID
	// Expect is when the train should pass its signal.
	Expect unit.Seconds
	// Tries counts the codes sent since it was last seen clear. Seen is when that was, or the last code was sent.
	Tries   int `json:",omitzero"`
	Seen    unit.Seconds
	Cleared bool `json:",omitzero"`
	// Partly is true while only the switches in other columns have been coded.
	Partly bool `json:",omitzero"`
	// ClearedAt is when it last came clear.
	ClearedAt unit.Seconds `json:",omitzero"`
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
}

func (t *train) freight() bool { return t.booking.Load.Class == unit.Freight }

func (t *train) admitted(s spot) bool {
	return t.owner.line.admits(s, t.d, t.freight()) && !t.misses(s)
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
	planner planner
}

// New returns a dispatcher who remembers what is in a state, and keeps it up to date. With an empty one he takes the
// railroad as he finds it.
func New(t *territory.Territory, state *State, machine Machine, office Office) *Dispatcher {
	if state.LitSince == nil {
		state.LitSince = make([]unit.Seconds, len(t.Sections))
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
	for _, t := range d.trains {
		t.listed = false
	}
	d.office.LineUp(now+notice, d.list)
	d.trains = slices.DeleteFunc(d.trains, func(t *train) bool {
		if !t.listed {
			d.endTalk(t)
			d.passRoutes(t, len(t.Ahead))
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
	for _, t := range d.trains {
		if t.ID == id {
			return t
		}
	}
	return nil
}

// list takes in one line of the line-up. The trains are kept in the order that they were first listed.
func (d *Dispatcher) list(b *Booking) {
	known := slices.IndexFunc(d.state.Trains, func(p *Progress) bool { return p.ID == b.ID })
	if known < 0 {
		const queued = 1 << 30 // Until it is on the line, it comes after all that are.
		known = len(d.state.Trains)
		d.state.Trains = append(d.state.Trains, &Progress{ID: b.ID, Stretch: none, Tagged: none, Ticket: queued})
	}
	stops, goal := d.legOf(b, d.state.Trains[known])
	if t := d.find(b.ID); t != nil && t.goal == goal && t.d == b.Direction && len(t.booking.Stops) == len(stops) {
		t.listed, t.booking.Delayed, t.booking.Placed, t.booking.Due, t.booking.Spur = true, b.Delayed, b.Placed, b.Due, b.Spur
		return
	} else if t != nil {
		d.trains = slices.DeleteFunc(d.trains, func(other *train) bool { return other == t })
	}
	t := &train{owner: d, goal: goal, booking: *b, d: b.Direction, listed: true, weight: weightOf(b.Load.Class),
		start: d.line.placeOf(b.From), end: d.line.placeOf(b.To), from: none, aside: none}
	if b.FromBranch != "" {
		t.startFrom(d.t.BranchTrack(b.FromBranch, t.d, true))
	}
	if t.booking.Stops = stops; goal != nil {
		t.end, t.booking.ToBranch = d.line.spots[goal.Stretch].place, ""
	}
	// Its times are reckoned from the yard behind it, so that they do not depend on where it was first seen.
	origin := d.line.places[int(1-t.d)*(len(d.line.places)-1)].tracks[0].ends[t.d]
	t.times = newSchedule(d.line, &t.booking, origin)
	t.Progress = d.state.Trains[known]
	at := slices.IndexFunc(d.trains, func(other *train) bool { return slices.Index(d.state.Trains, other.Progress) > known })
	if at < 0 {
		at = len(d.trains)
	}
	d.trains = slices.Insert(d.trains, at, t)
}

// followTag believes a tag that moves along the train's own routes. Any other move may be a lamp's fault, so at his
// own desk he asks the crew.
func (d *Dispatcher) followTag(t *train) {
	tag, facing, tagged := d.machine.TagOf(t.ID)
	if t.aside = none; !tagged || facing != t.d || t.booking.Spur != nil {
		return
	}
	if d.line.spots[tag].place == none {
		d.followAside(t, tag)
		return
	}
	if tag == t.Tagged {
		return
	}
	t.Tagged = tag
	seen := d.machine.LastSeen(t.ID)
	along := slices.ContainsFunc(t.Ahead, func(g given) bool { return d.t.Routes[g.Route].To == tag })
	switch {
	case tag == t.Stretch:
	case along:
		d.moveTo(t, tag, min(d.now-tagLag/2, seen.At))
		t.Unseen = slices.ContainsFunc(d.state.Heard, func(m phone.Message) bool { return m.Party == t.ID })
	case t.Stretch == none || !d.worksExit(t.Stretch, t.d) || !d.ask(t):
		d.locate(t, tag, seen)
	}
}

// moveTo notes that a train has come along its routes as far as a stretch.
func (d *Dispatcher) moveTo(t *train, stretch territory.StretchID, at unit.Seconds) {
	n := slices.IndexFunc(t.Ahead, func(g given) bool { return d.t.Routes[g.Route].To == stretch })
	t.delay(at - t.Ahead[n].Expect)
	t.Stretch, t.Since, t.HeldUntil, d.state.Moved = stretch, d.now, 0, d.now
	for _, g := range t.Ahead[:n+1] {
		t.Behind = append(t.Behind, g.Route)
	}
	d.passRoutes(t, n+1)
}

// followRear forgets a route behind a train once its lamp is out, or the train must be clear of it whatever the lamp says.
func (d *Dispatcher) followRear(t *train) {
	const surelyIn = 20 * unit.Minute
	t.Behind = slices.DeleteFunc(t.Behind, func(id territory.RouteID) bool {
		ends, beyond := d.t.Stretches[t.Stretch].Ends, d.t.Stretches[d.t.Routes[id].To].Ends[t.d.Opposite()]
		clearAt := func(head unit.Feet) bool { return (head-beyond)*t.d.Sign() > t.times.length }
		return !d.inUse(id) || clearAt(ends[t.d.Opposite()]) || clearAt(ends[t.d]) && d.now > max(t.Since, t.HeldUntil)+surelyIn
	})
}

func (t *train) delay(by unit.Seconds) {
	t.Base += by
	for i := range t.Ahead {
		t.Ahead[i].Expect += by
	}
}

// locate starts afresh with a train that was seen somewhere it was not expected.
func (d *Dispatcher) locate(t *train, stretch territory.StretchID, seen panel.Point) {
	d.passRoutes(t, len(t.Ahead))
	t.Stretch, t.Since, t.Wanting, t.Detained, d.state.Moved = stretch, d.now, 0, false, d.now
	t.Base, t.Started = seen.At-t.times.timeAt(seen.Place), d.line.spots[stretch].place != t.start || t.Started || t.from != none
	t.Ticket = d.ticket()
	// It goes before any train on the same track that it is ahead of.
	for _, other := range d.trains {
		if other != t && other.Stretch == stretch && other.d == t.d && other.Ticket < t.Ticket && len(other.Ahead) == 0 {
			if _, _, tagged := d.machine.TagOf(other.ID); tagged && d.leads(seen, d.machine.LastSeen(other.ID), t.d) {
				other.Ticket, t.Ticket = t.Ticket, other.Ticket
			}
		}
	}
}

func (d *Dispatcher) leads(a, b panel.Point, way unit.Direction) bool {
	return (a.Place-b.Place)*way.Sign() > 0 || a.Place == b.Place && a.At < b.At
}

func (d *Dispatcher) ticket() int {
	d.state.Tickets++
	return d.state.Tickets
}

// worksExit reports whether the signal at the end of a stretch is at this desk.
func (d *Dispatcher) worksExit(stretch territory.StretchID, way unit.Direction) bool {
	cp := d.t.Stretches[stretch].ControlPoints[way]
	return cp != none && d.office.Works(d.t.ControlPoints[cp].Station)
}

// adoptRoutes counts as a train's any route that someone else has cleared for it.
func (d *Dispatcher) adoptRoutes(t *train) {
	for t.tip(d.line) != none && !t.atSpur() {
		exit := d.t.Stretches[t.tip(d.line)].Exits[t.d]
		if exit == none || !d.machine.Indicates(territory.SignalClear, int32(exit)) || !d.first(t) {
			return
		}
		// A lamp at his own desk whose lever he has put back is only late in going out.
		stale := d.worksExit(t.tip(d.line), t.d) && d.machine.Code(d.t.Signals[exit].ControlPoint).Signal != t.d
		i := slices.IndexFunc(d.t.Signals[exit].Routes, d.indicated)
		if i < 0 || stale {
			return
		}
		id := d.t.Signals[exit].Routes[i]
		if d.line.spots[d.t.Routes[id].To].place == none && id != d.turnOff(t) || d.wanted(t, id) {
			return
		}
		d.give(t, id)
		t.Ahead[len(t.Ahead)-1].Cleared = true
	}
}
