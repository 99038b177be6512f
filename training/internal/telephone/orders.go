package telephone

import (
	"fmt"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/record"
)

// Ask carries out "ask PARTY".
func (p *Telephone) Ask(seat record.Seat, args language.Args) error {
	return p.tell(seat, args[0].Text, phone.Order{Kind: phone.Ask})
}

// TellPlainly carries out "tell PARTY wait", and the others that are one word.
func (p *Telephone) TellPlainly(seat record.Seat, args language.Args) error {
	return p.tell(seat, args[0].Text, phone.Order{Kind: phone.OrderKind(args[1].Text)})
}

// TellPass carries out "tell TRAIN pass SIGNAL".
func (p *Telephone) TellPass(seat record.Seat, args language.Args) error {
	return p.tell(seat, args[0].Text, PassOrder(args))
}

// TellThrow carries out "tell TRAIN throw CP N|R".
func (p *Telephone) TellThrow(seat record.Seat, args language.Args) error {
	return p.tell(seat, args[0].Text, ThrowOrder(args))
}

// TellLine carries out "tell PARTY line N|R east|stop|west".
func (p *Telephone) TellLine(seat record.Seat, args language.Args) error {
	line := phone.Order{Kind: phone.Line, Direction: args[2].Direction()}
	if args[1].Text == "R" {
		line.Position = territory.Reverse
	}
	return p.tell(seat, args[0].Text, line)
}

// TellRestore carries out "tell TRAIN restore CP".
func (p *Telephone) TellRestore(seat record.Seat, args language.Args) error {
	return p.tell(seat, args[0].Text, phone.Order{Kind: phone.Restore, ControlPoint: args[1].ControlPoint()})
}

// TellWork carries out "tell PARTY work TRACK for DURATION".
func (p *Telephone) TellWork(seat record.Seat, args language.Args) error {
	track, err := args[1].Stretch()
	if err != nil {
		return err
	}
	return p.tell(seat, args[0].Text, phone.Order{Kind: phone.Work, Track: track, For: args[2].Seconds()})
}

// TellFreely carries out "tell PARTY that TEXT".
func (p *Telephone) TellFreely(seat record.Seat, args language.Args) error {
	party, err := p.field.Speaker(args[0].Text)
	if err == nil {
		err = p.field.Tell(party.Party, phone.Order{Kind: phone.OK})
	}
	if err == nil {
		p.talk(p.desks.Speaker(seat), unit.TrainLabel(party.Party)+": "+args[1].Text)
	}
	return err
}

// tell is the dispatcher's side of a conversation. An authority is judged as it is completed.
func (p *Telephone) tell(seat record.Seat, name string, what phone.Order) error {
	party, err := p.field.Speaker(name)
	if err != nil {
		return err
	}
	finding := p.judge.Weigh(party, what.Kind)
	if err := p.field.Tell(party.Party, what); err != nil {
		return err
	}
	p.talk(p.desks.Speaker(seat), Wording(p.t, party.Party, what))
	p.desks.NoteOrder(party.Party, seat)
	p.judge.Enter(seat, finding)
	return nil
}

// PassOrder is the order in "tell TRAIN pass SIGNAL".
func PassOrder(args language.Args) phone.Order {
	return phone.Order{Kind: phone.Pass, Signal: args[1].Signal(), Second: territory.None}
}

// ThrowOrder is the order in "tell TRAIN throw CP N|R".
func ThrowOrder(args language.Args) phone.Order {
	throw := phone.Order{Kind: phone.Throw, ControlPoint: args[1].ControlPoint()}
	if args[2].Text == "R" {
		throw.Position = territory.Reverse
	}
	return throw
}

// Wording is an order as the dispatcher would say it.
func Wording(t *territory.Territory, party string, o phone.Order) string {
	words := map[phone.OrderKind]string{
		phone.Ask: "where are you?", phone.Wait: "wait.", phone.Go: "you may go on.", phone.OK: "all right.",
		phone.Correct: "that is correct.", phone.Wrong: "that is wrong.", phone.Back: "back up, at restricted speed.",
		phone.Ahead: "go ahead again.", phone.Double: "double the hill.",
	}[o.Kind]
	switch o.Kind {
	case phone.Pass:
		words = fmt.Sprintf("pass signal %s at Stop.", t.Signals[o.Signal].Name)
	case phone.Throw:
		words = fmt.Sprintf("put switch %s on hand, and line it %s.", t.ControlPoints[o.ControlPoint].SwitchNumber(), o.Position)
	case phone.Line:
		words = fmt.Sprintf("line the switch %s, and clear the %sward signal.", o.Position, o.Direction)
		if o.Direction == unit.Neither {
			words = fmt.Sprintf("put the signals at Stop, and line the switch %s.", o.Position)
		}
	case phone.Restore:
		words = fmt.Sprintf("put switch %s back on power.", t.ControlPoints[o.ControlPoint].SwitchNumber())
	case phone.Work:
		words = fmt.Sprintf("you have track and time on %s, for %s.", t.Stretches[o.Track].Label, phone.Spell(o.For))
	default:
	}
	return unit.TrainLabel(party) + ", " + words
}
