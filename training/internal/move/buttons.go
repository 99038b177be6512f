package move

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/telephone"
)

// buttonWords returns what the usual button for a command of the telephone says, or nothing if it has none.
func buttonWords(t *territory.Territory, form string, args language.Args) string {
	switch words := strings.Fields(form); {
	case words[0] == "ask":
		return "Where are you?"
	case words[0] == "send":
		return map[string]string{"helper": "Send a helper", "maintainer": "Send the maintainer"}[words[1]]
	case form == "slow TRACK N":
		return "Put on the slow order"
	case words[0] != "tell":
		return ""
	case words[2] == "pass":
		return "Pass " + t.Signals[args[1].Signal()].Name
	case words[2] == "throw":
		throw := telephone.ThrowOrder(args)
		return fmt.Sprintf("Throw %s %s", t.ControlPoints[throw.ControlPoint].SwitchNumber(), throw.Position)
	case words[2] == "work":
		return "Give track and time"
	case strings.Contains(words[2], "|"):
		return map[string]string{
			"wait": "Wait there", "go": "You may go", "ok": "All right", "correct": "That is correct", "wrong": "That is wrong",
			"back": "Back up", "ahead": "Go ahead again", "double": "Double the hill",
		}[args[1].Text]
	}
	return ""
}

// ColumnNumber returns the number on the code button of a control point.
func ColumnNumber(t *territory.Territory, name string) string {
	id, _ := t.FindControlPoint(name) // The name is the territory's own.
	cp := &t.ControlPoints[id]
	return strconv.Itoa(cmp.Or(cp.SignalLever, cp.SwitchLever))
}
