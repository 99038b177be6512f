package auto

import (
	"slices"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// A train's run is planned only as far as the next spur on which it will clear, since there it leaves the line. Coming
// out is a new start, which must pass the safety check like any other.

const (
	// overTheSwitch is about how long a train holds the line while it goes into a spur, or comes out.
	overTheSwitch = 5 * unit.Minute
	// weighEvery is how often letting a train out is weighed.
	weighEvery = 2 * unit.Minute
	// A train is let out if that costs the others no more than its own waiting for worthWaiting, and for
	// impatience times as long as it has waited.
	worthWaiting, impatience = 10 * unit.Minute, 3
	// outBy is when he gives up on a train that he has let out.
	outBy = 20 * unit.Minute
)

// legOf returns the next spur that a train can get to and clear on, or nil, and the stops that it makes short of that.
func (d *Dispatcher) legOf(b *Booking, p *Progress) ([]Stop, *territory.Spur) {
	tip := territory.StretchID(none)
	if b.Spur != nil {
		tip = b.Spur.Stretch
	} else if p.Stretch != none {
		tip = (&train{Progress: p}).tip(d.line)
	}
	for i, stop := range b.Stops {
		spur := d.t.SpurNamed(stop.Spur)
		if spur == nil || stop.Helpers < 0 {
			continue
		}
		if tip == none || d.line.leadsTo(tip, spur, b.Direction) {
			return b.Stops[:i], spur
		}
	}
	return b.Stops, nil
}

// leadsTo reports whether a train on a stretch can still get to a spur.
func (l *line) leadsTo(from territory.StretchID, spur *territory.Spur, d unit.Direction) bool {
	here, there := l.spots[from], l.spots[spur.Stretch]
	notPast := (spur.At-l.t.Stretches[from].Ends[d.Opposite()])*d.Sign() > 0
	return notPast && (here == there || here.place != there.place)
}

// placeOfStop returns the place in which a stop is made.
func (l *line) placeOfStop(stop *Stop) int {
	if spur := l.t.SpurNamed(stop.Spur); spur != nil {
		return l.spots[spur.Stretch].place
	}
	return l.placeOf(stop.Station)
}

// misses reports whether a track would take a train past the spur that it is bound for.
func (t *train) misses(s spot) bool {
	return t.goal != nil && s.place == t.end && s != t.owner.line.spots[t.goal.Stretch]
}

// wrongTracks has a bit for each track at the end of a train's run that will not do.
func (t *train) wrongTracks() (bits uint8) {
	for n := range t.owner.line.places[t.end].tracks {
		if t.misses(spot{t.end, n}) {
			bits |= 1 << n
		}
	}
	return bits
}

// atSpur reports whether a train needs no route, because it is on a spur or is lined to the one that it is bound for.
func (t *train) atSpur() bool {
	return t.booking.Spur != nil || t.goal != nil && t.Stretch != none && t.tip(t.owner.line) == t.goal.Stretch
}

// followSpur notes that a train has gone into the clear, or has come out.
func (d *Dispatcher) followSpur(t *train) {
	switch in := t.booking.Spur != nil; {
	case in && t.LetOut == 0 && t.Stretch != none:
		d.letGo(t)
		*t.Progress = Progress{ID: t.ID, Stretch: none, Tagged: none, Ticket: t.Ticket}
	case !in && t.LetOut != 0:
		t.LetOut, t.Since, t.Base, d.state.Moved = 0, d.now, t.Base+d.now-t.OutAt, d.now
	}
}

// workSpurs lets out the trains that are ready, and puts back the toggles that are no longer wanted.
func (d *Dispatcher) workSpurs() {
	for _, t := range d.trains {
		switch spur := t.booking.Spur; {
		case spur == nil || t.booking.Delayed || !d.office.Works(d.t.ControlPoints[spur.Column].Station):
		case t.LetOut != 0 && d.now > t.LetOut+outBy:
			if d.office.Do("tell "+t.ID+" wait") == nil {
				d.keepIn(t)
			}
		case t.LetOut == 0:
			d.weighLettingOut(t, spur)
		}
	}
	if d.now%unit.Minute >= Every {
		return
	}
	for i := range d.t.Spurs {
		spur := &d.t.Spurs[i]
		if !d.office.Works(d.t.ControlPoints[spur.Column].Station) {
			continue
		}
		if !slices.ContainsFunc(d.trains, func(t *train) bool { return t.booking.Spur == spur && t.LetOut != 0 }) {
			d.putBackToggles(spur)
		}
		if d.machine.Indicates(territory.SpurUnlocked, int32(i)) && !d.inHand(spur) {
			d.report(spur.Column)
		}
	}
}

func (d *Dispatcher) putBackToggles(spur *territory.Spur) {
	levers := d.machine.Code(spur.Column)
	for _, word := range [...]string{"lock", "west", "east"} {
		if levers.Toggles&code.Toggle(word) != 0 && (word == "lock" && spur.Toggled || word != "lock" && spur.Lettered) && d.codeable(spur.Column) {
			d.do("toggle", spur.Column, " "+word+" off")
			d.press(spur.Column)
		}
	}
}

// codeable reports whether a column can be coded for its toggles alone, with no risk of clearing a signal afresh.
func (d *Dispatcher) codeable(cp territory.ControlPointID) bool {
	return d.machine.Code(cp).Signal == unit.Neither && !d.machine.Blocked(cp)
}

// inHand reports whether a train is on a spur's stretch, or has just gone in, and so may have the switch open.
func (d *Dispatcher) inHand(spur *territory.Spur) bool {
	return slices.ContainsFunc(d.trains, func(t *train) bool {
		return t.Stretch == spur.Stretch || t.booking.Spur == spur && slices.ContainsFunc(d.t.Stretches[spur.Stretch].Sections, d.lit)
	})
}

// switchOpen reports whether a train has a hand switch open on a track, or has been told that it may open one.
func (d *Dispatcher) switchOpen(to spot) bool {
	for i := range d.t.Spurs {
		spur := &d.t.Spurs[i]
		if d.line.spots[spur.Stretch] == to && (d.machine.Indicates(territory.SpurUnlocked, int32(i)) && d.inHand(spur) ||
			slices.ContainsFunc(d.trains, func(t *train) bool { return t.booking.Spur == spur && t.LetOut != 0 })) {
			return true
		}
	}
	return false
}

// freeToComeOut reports whether a train could be let out now, with every train still able to get home.
func (d *Dispatcher) freeToComeOut(t *train, spur *territory.Spur) bool {
	at, stretch := d.line.spots[spur.Stretch], &d.t.Stretches[spur.Stretch]
	for _, cp := range stretch.ControlPoints {
		if d.machine.Blocked(cp) || d.machine.Indicates(territory.TimeRunning, int32(cp)) {
			return false
		}
	}
	inTheWay := func(other *train) bool {
		into := func(g given) bool { return d.t.Routes[g.Route].To == spur.Stretch }
		sooner := other.booking.Spur == spur && !other.booking.Delayed && slices.Index(d.trains, other) < slices.Index(d.trains, t)
		return other.Stretch == spur.Stretch || slices.ContainsFunc(other.Ahead, into) || sooner && spur.Lettered
	}
	cleared := func(id territory.RouteID) bool {
		return d.machine.Indicates(territory.SignalClear, int32(d.t.Routes[id].Signal)) && d.indicated(id)
	}
	return !slices.ContainsFunc(d.trains, inTheWay) && !slices.ContainsFunc(stretch.Sections, d.lit) && !slices.ContainsFunc(stretch.Routes, cleared) &&
		!d.spokenFor(t, at) && !d.closed(at) && d.line.safe(d.pieces(t, at))
}

// weighLettingOut plans the day with the train on the line and without it.
func (d *Dispatcher) weighLettingOut(t *train, spur *territory.Spur) {
	if t.Wanting == 0 {
		t.Wanting = d.now
	}
	if d.now < t.WeighAt || (spur.Toggled || spur.Lettered) && !d.codeable(spur.Column) || !d.freeToComeOut(t, spur) {
		return
	}
	within := d.line.around(d.line.near(spur.Stretch))
	d.plan(within)
	without, waited, before := d.planner.cost, d.now-t.Wanting, *t.Progress
	t.Stretch, t.Since, t.Started, t.Ticket, t.LetOut, t.OutAt = spur.Stretch, d.now, true, d.ticket(), d.now, d.now+unit.Minute
	t.Base, t.Wanting, t.AskAt = d.now+overTheSwitch-t.times.timeAt(spur.At), 0, 0
	d.plan(within)
	if d.planner.cost-without > t.weight*int64(worthWaiting+impatience*waited) && waited < longest || !d.letOut(t, spur) {
		*t.Progress = before
		t.WeighAt = d.now + weighEvery
	}
}

// letOut lights the letter or gives the word, and reports whether it could. A letter that has once failed is not
// trusted, and one is never lit where a second train would take it for its own.
func (d *Dispatcher) letOut(t *train, spur *territory.Spur) bool {
	byLetter := spur.Lettered && !t.KeptIn && !slices.ContainsFunc(d.trains, func(other *train) bool { return other != t && other.booking.Spur == spur })
	if !byLetter && d.office.Do("tell "+t.ID+" go") != nil {
		d.report(spur.Column)
		return false
	}
	if byLetter {
		d.do("toggle", spur.Column, " "+t.d.String()+" on")
	}
	if spur.Toggled {
		d.do("toggle", spur.Column, " lock on")
	}
	if byLetter || spur.Toggled {
		d.press(spur.Column)
	}
	return true
}

// keepIn takes back the track that a train was to have come out on to, and has its switch looked at.
func (d *Dispatcher) keepIn(t *train) {
	d.report(t.booking.Spur.Column)
	*t.Progress = Progress{ID: t.ID, Stretch: none, Tagged: none, Ticket: t.Ticket, KeptIn: true, WeighAt: d.now + sendAgain}
}

// answerSpur answers a crew that is at a spur.
func (d *Dispatcher) answerSpur(t *train, m phone.Message) string {
	switch {
	case m.Topic == phone.SpurStuck:
		t.HeldUntil = d.now + 20*unit.Minute
		d.report(d.endNear(m.Station, m.Place))
		return "ok"
	case m.Topic == phone.KeptIn && t.booking.Spur != nil:
		d.keepIn(t)
	case t.LetOut != 0:
		return "ok"
	}
	return "wait"
}
