package training

import (
	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/levers"
)

func leverVerbs() []verb {
	type run = func(*Shift, order) (string, error)
	refusable := func(do func(*levers.Machine, language.Args) error) run {
		return func(s *Shift, o order) (string, error) { return "", do(s.levers, o.args) }
	}
	plain := func(do func(*levers.Machine, language.Args)) run {
		return func(s *Shift, o order) (string, error) { do(s.levers, o.args); return "", nil }
	}
	judged := func(do func(*levers.Machine, Seat, language.Args)) run {
		return func(s *Shift, o order) (string, error) { do(s.levers, o.seat, o.args); return "", nil }
	}
	why := func(s *Shift, o order) (string, error) { return s.levers.Why(o.args), nil }
	return []verb{
		{form: "switch CP N|R", help: "Move a switch lever: N for the straight track, R for the turnout", run: refusable((*levers.Machine).MoveSwitch)},
		{form: "signal CP L|N|R|east|stop|west", help: "Move a signal lever", run: refusable((*levers.Machine).MoveSignal)},
		{form: "toggle CP call|call-on|fleet|lock|west|east on|off", help: "Move a toggle", run: refusable((*levers.Machine).MoveToggle)},
		{form: "code CP", help: "Press the code button, which sends the whole column", run: judged((*levers.Machine).PressCode)},
		{form: "block CP", help: "Put a blocking device on a column's levers", run: plain((*levers.Machine).Block)},
		{form: "unblock CP", help: "Take it off", run: judged((*levers.Machine).Unblock)},
		{form: "test on|off", help: "Light every good lamp, or put them back", run: plain((*levers.Machine).TestLamps)},
		{form: "standby on|off", help: "Cut the standby carrier equipment in or out", run: plain((*levers.Machine).Standby)},
		{form: "tag TRAIN off", help: "Take a train's tag off the diagram", run: refusable((*levers.Machine).Untag)},
		{form: "tag TRAIN TRACK [east|west]", help: "Put a train's tag on a track", run: refusable((*levers.Machine).Tag)},
		{form: "why CP", help: "Ask the field what it is doing, and why", access: coaching, asks: true, run: why},
	}
}

// leverOffice is a shift as a [levers.Office].
type leverOffice struct{ s *Shift }

func (o leverOffice) SeeCode(seat Seat, control code.Control) {
	o.s.judge.SeeCode(seat, control)
	o.s.guides.briefer.SeeCode(control)
}

func (o leverOffice) SeeUnblocking(seat Seat, id territory.ControlPointID) {
	o.s.judge.SeeUnblocking(seat, id)
}

func (o leverOffice) Booked(train string) (panel.Train, error) {
	b, err := o.s.booked(train)
	if err != nil {
		return panel.Train{}, err
	}
	return b.Tag(territory.None, b.Direction, 0), nil
}
