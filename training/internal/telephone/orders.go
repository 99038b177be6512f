package telephone

import (
	"fmt"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/language"
)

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
