package auto

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
)

// helperReach is the farthest that it is quicker to run a helper than to let a crew mend their own engine.
const helperReach = 45 * unit.Mile

// work is track and time that he has given, or is giving.
type work struct {
	Party string
	Track territory.StretchID
}

func (d *Dispatcher) answerTelephone() {
	for len(d.state.Heard) > 0 {
		m := d.state.Heard[0]
		d.state.Heard = d.state.Heard[1:]
		d.takeReport(m)
	}
	for _, m := range d.office.Calls() {
		t := d.find(m.Party)
		if t != nil {
			d.believe(t, m)
			d.noteStanding(t, m)
		}
		if !d.office.Rings(m) {
			continue
		}
		answer := "ok"
		if t != nil {
			answer = d.answerCrew(t, m)
		} else if m.Order.Kind == phone.Work {
			answer = d.answerForeman(m)
		}
		if answer != "" && d.office.Do("tell "+m.Party+" "+answer) != nil && d.now%unit.Minute < Every {
			d.report(d.endNear(m.Station, m.Place))
		}
	}
}

// believe takes a crew's word for where its train is.
func (d *Dispatcher) believe(t *train, m phone.Message) {
	if m.Track != none && m.At >= t.HeardAt {
		t.HeardAt, t.Head = m.At, m.Place
	}
	if m.Track == none || t.booking.Spur != nil || m.Track == t.Stretch || m.Direction != t.d || d.line.spots[m.Track].place == none ||
		t.Stretch != none && (d.line.spots[m.Track].place-d.line.near(t.Stretch))*ahead(t.d) < 0 && m.At < t.Since {
		return
	}
	if t.Unseen = true; slices.ContainsFunc(t.Ahead, func(g given) bool { return d.t.Routes[g.Route].To == m.Track }) {
		d.moveTo(t, m.Track, m.At)
	} else {
		d.locate(t, m.Track, panel.Point{At: m.At, Place: m.Place})
	}
}

// noteStanding takes in a call from a crew that is stopped at the signal at the end of its track.
func (d *Dispatcher) noteStanding(t *train, m phone.Message) {
	if m.Topic == phone.RedSignal || m.Topic == phone.DarkSignal {
		if d.now-m.At <= Every {
			t.HeldUntil = 0 // Whatever they said before, they are ready now.
		}
		if d.freeColumn(t, m); m.Track == t.Stretch && m.Track != none && d.office.Works(m.Station) && d.now-m.At <= Every {
			d.putFirst(t, m.Place)
		}
	}
}

func (d *Dispatcher) takeReport(m phone.Message) {
	t := d.find(m.Party)
	if t != nil {
		d.believe(t, m)
		d.noteThrough(t, m)
	}
	switch m.Topic {
	case phone.CanStop, phone.Reply:
		if t != nil && t.Tagged != t.Stretch && m.Track == t.Stretch && m.Track != none && (d.now-t.Since > unit.Minute || t.AskedAt >= t.Since-Every) {
			t.Tagged = t.Stretch
			_ = d.office.Do("tag " + t.ID + " " + d.t.Stretches[t.Stretch].Name)
		}
	case phone.Trouble:
		if t != nil {
			t.HeldUntil = d.now + m.Order.For
		}
	case phone.UnderWay:
		if t != nil {
			if t.HeldUntil, t.Helped = 0, false; t.Talk != nil {
				t.Talk.Began = d.now
			}
		}
	case phone.BrokenRail, phone.Mended:
		if m.Rail != "" {
			d.noteRail(m, m.Direction != unit.Neither)
		}
		for _, held := range d.trains {
			if held.Talk != nil && m.Topic == phone.Mended {
				held.Talk.Tried = 0
			}
		}
	case phone.DarkFlashers:
		d.report(d.endNear(m.Station, m.Place))
	case phone.AllWell:
		d.allWell(m.Order.ControlPoint)
	case phone.LocalControl:
		d.state.Operators = append(d.state.Operators, m.Order.ControlPoint)
		for _, held := range d.trains {
			if held.Stretch != none && d.t.Stretches[held.Stretch].ControlPoints[held.d] == m.Order.ControlPoint {
				d.ask(held)
			}
		}
	case phone.Sealed:
		d.state.Operators = slices.DeleteFunc(d.state.Operators, func(cp territory.ControlPointID) bool { return cp == m.Order.ControlPoint })
	case phone.Restored:
		_ = d.office.Do("slow " + d.t.Stretches[m.Track].Name + " off")
	default:
	}
}

// allWell ends a trouble, and resets any power-off indication that is left.
func (d *Dispatcher) allWell(cp territory.ControlPointID) {
	for _, t := range d.state.Troubles {
		if t.ControlPoint == cp {
			*t = trouble{ControlPoint: cp, Until: d.now + sendAgain}
		}
	}
	if d.clearRails(cp); cp == none {
		return
	}
	for i := range d.t.ControlPoints {
		id, other := territory.ControlPointID(i), &d.t.ControlPoints[i]
		if other.Station == d.t.ControlPoints[cp].Station && d.office.Works(other.Station) && other.SignalLever != 0 && !other.Local() &&
			d.state.LitSince[d.t.Circuits[other.OS].Section] != 0 {
			d.do("toggle", id, " call on")
			d.press(id)
			d.do("toggle", id, " call off")
			d.press(id)
		}
	}
}

// answerCrew returns what to tell a crew, or nothing if they have been answered some other way.
func (d *Dispatcher) answerCrew(t *train, m phone.Message) string {
	switch m.Topic {
	case phone.Repeat:
		return t.checkRepeat(m.Order)
	case phone.ComeOut, phone.KeptIn, phone.SpurStuck:
		return d.answerSpur(t, m)
	case phone.Thrown:
		if t.Talk != nil {
			t.Talk.Busy = false
		}
	case phone.RedSignal, phone.DarkSignal:
		if k := t.Talk; k != nil && k.Given && d.t.Routes[k.Route].Signal == m.Signal {
			d.endTalk(t) // They have lost their authority, and it must be given afresh.
		}
		if m.Topic == phone.RedSignal && d.lineLocally(t, m.Signal) {
			return "wait"
		}
		if d.beginTalk(t, m.Signal, m.At) {
			return ""
		}
		if len(t.Ahead) > 0 && d.now-m.At < 2*settled {
			// Its signal ought to be clear. They are kept on the line while he finds out why it is not.
			return ""
		}
		if m.Topic == phone.RedSignal {
			return "wait"
		}
	case phone.WrongRoute:
		return d.putRight(t)
	case phone.Overran:
		t.Overran = true
		if m.Track != none && d.t.Stretches[m.Track].Exits[t.d] == m.Signal {
			// It is on plain track, with a signal of its own still to come.
			t.Overran = false
			return "go"
		}
	case phone.Stalled:
		if t.HeldUntil = d.now + 45*unit.Minute; d.office.Do("tell "+t.ID+" double") == nil {
			return ""
		}
		d.sendHelper(t, m, d.t.Length)
	case phone.DeadEngine:
		d.sendHelper(t, m, helperReach)
		t.HeldUntil = d.now + 30*unit.Minute
	case phone.Trouble:
		t.HeldUntil = d.now + max(m.Order.For, 20*unit.Minute)
	case phone.BackedClear, phone.StillWaiting:
		if d.boundForRail(t) || d.heldForAlarm(t) {
			return "wait"
		}
		return "go"
	default:
	}
	return "ok"
}

func (t *train) checkRepeat(repeated phone.Order) string {
	k := t.Talk
	if k == nil {
		return "wrong"
	}
	said := k.Said
	if k.Said = (phone.Order{}); repeated != said || said.Kind == phone.Pass && (k.Tried == 0 || t.owner.doubtful(k) >= 0 || t.owner.cameClear(k)) || !t.owner.clearAhead(t, k.Route) {
		return "wrong"
	}
	if k.Given = said.Kind == phone.Pass; !k.Given {
		id, state := t.owner.t.ControlPoints[said.ControlPoint].Switch, t.owner.state
		k.Busy, k.Thrown = true, append(k.Thrown, id)
		state.Unconfirmed = append(slices.DeleteFunc(state.Unconfirmed, func(s territory.Setting) bool { return s.Switch == id }),
			territory.Setting{Switch: id, Position: said.Position})
	}
	return "correct"
}

// putRight has a crew that finds a switch against it throw the switches of its route, whatever they indicate.
func (d *Dispatcher) putRight(t *train) string {
	if len(t.Ahead) == 0 {
		return "ok"
	}
	route := &d.t.Routes[t.Ahead[0].Route]
	d.report(d.t.Signals[route.Signal].ControlPoint)
	if t.Talk != nil {
		t.Talk.Given, t.Talk.Unproved, t.Talk.Thrown = false, true, nil
	} else {
		t.Ahead[0].Tries = max(t.Ahead[0].Tries, triesToTrouble)
		d.beginTalk(t, route.Signal, d.now)
	}
	return "ok"
}

// sendHelper calls one for a train that is in a block, unless one has been called or another train would be in its way.
func (d *Dispatcher) sendHelper(t *train, m phone.Message, reach unit.Feet) {
	if !t.Helped && t.Stretch != none && t.times.along(m.Place) <= reach && isBlock(d.line.spots[t.Stretch].place) && !d.followed(t) {
		t.Helped = d.office.Do("send helper "+t.ID) == nil
	}
}

// followed reports whether another train has been let into a train's block behind it.
func (d *Dispatcher) followed(t *train) bool {
	block := d.line.spots[t.Stretch]
	return slices.ContainsFunc(d.trains, func(other *train) bool {
		return other != t && other.Stretch != none && other.d == t.d && d.line.spots[other.tip(d.line)] == block && (len(t.Ahead) > 0 || other.Ticket > t.Ticket)
	})
}

func (d *Dispatcher) answerForeman(m phone.Message) string {
	stretch := &d.t.Stretches[m.Track]
	guards := slices.DeleteFunc(slices.Clone(stretch.ControlPoints[:]), func(cp territory.ControlPointID) bool { return cp == none })
	his := slices.Index(d.state.Works, work{m.Party, m.Track})
	switch {
	case m.Topic == phone.Repeat && his >= 0:
		return "correct"
	case m.Topic == phone.Repeat:
		return "wrong"
	case m.Topic == phone.Release:
		if m.Order.Slow > 0 {
			_ = d.office.Do(fmt.Sprintf("slow %s %d", stretch.Name, m.Order.Slow))
		}
		if his >= 0 {
			d.state.Works = slices.Delete(d.state.Works, his, his+1)
		}
		for _, cp := range guards {
			d.unblock(cp)
		}
		return "ok"
	case m.Topic != phone.Request:
		return "ok"
	case !d.canSpare(m.Track, guards, m.Order.For):
		return "wait"
	}
	for _, cp := range guards {
		d.do("block", cp, "")
	}
	d.state.Works = append(d.state.Works, work{m.Party, m.Track})
	return fmt.Sprintf("work %s for %ds", stretch.Name, m.Order.For)
}

// canSpare reports whether a track is clear, and no train that matters will soon want its switches.
func (d *Dispatcher) canSpare(id territory.StretchID, guards []territory.ControlPointID, length unit.Seconds) bool {
	at := d.line.spots[id]
	for _, cp := range guards {
		if d.machine.Blocked(cp) || !d.office.Works(d.t.ControlPoints[cp].Station) || d.machine.Indicates(territory.TimeRunning, int32(cp)) ||
			d.machine.Code(cp).Signal != unit.Neither {
			return false
		}
	}
	if slices.ContainsFunc(d.t.Stretches[id].Sections, d.lit) {
		return false
	}
	return at.place == none || !slices.ContainsFunc(d.trains, func(t *train) bool {
		from, base := t.start, t.booking.Due
		if t.Started {
			from, base = d.line.near(t.Stretch), t.Base
		}
		soon := length / 2
		if t.weight > freightWeight {
			soon = length
		}
		return (at.place-from)*ahead(t.d) >= -1 && (t.end-at.place)*ahead(t.d) >= 0 && base+t.times.in[at.place] < d.now+soon &&
			((at.place-from)*ahead(t.d) >= 0 || d.now-t.Since < settled)
	})
}
