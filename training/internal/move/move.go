package move

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/telephone"
)

// Pointer is something on the desk that the coach points at.
type Pointer struct {
	// Kind is "part" for a panel.Key, "code" or "why" for a control point's button, "train" for a tag, "call" for a
	// party's card, "say" for the button that gives a command, or "desk" for a part of the page.
	Kind string `json:"kind"`
	Name string `json:"name"`
	// Notch is where a lever is to go.
	Notch string `json:"notch,omitempty"`
}

// Move is a dispatcher's command, in a shape that is the same however it was spelled.
type Move struct {
	// Gist is the whole command, and Subject the control point or the party that it concerns.
	Verb, Gist, Subject string
	// A move of a lever, a toggle or a blocking device has been made when the face's part Key is in State.
	Key, State string
	// Label names what to press for it, and Pointer says where that is.
	Label   string
	Pointer Pointer
	// Authority is the one to pass a signal, to throw a switch or to work on a track, if the move gives it.
	Authority phone.Order
}

// Reader reads a dispatcher's command as a move, and does not carry it out.
type Reader interface {
	ReadMove(line string) (Move, error)
}

// Of returns the move for a parsed command: the text of its form, and its resolved arguments.
func Of(t *territory.Territory, form string, args language.Args) Move {
	word, _, _ := strings.Cut(form, " ")
	m := Move{Verb: word, Gist: form, Pointer: Pointer{Kind: "say"}}
	for i, arg := range args {
		name := strings.ToLower(arg.Text)
		switch {
		case !arg.Given():
		case arg.Slot == language.ControlPoint:
			name = t.ControlPoints[arg.ControlPoint()].Name
		case arg.Slot == language.Signal, arg.Slot == language.Station, arg.Slot == language.Duration:
			name = fmt.Sprint(arg.Int(0))
		case arg.Slot == language.Track:
			name = fmt.Sprint(arg.Track().Circuits)
		}
		if m.Gist += "," + name; i == 0 {
			m.Subject = name
		}
	}
	switch word {
	case "switch", "signal":
		cp, notch := &t.ControlPoints[args[0].ControlPoint()], args[1].Text
		switch notch {
		case "stop":
			notch = "N"
		case "east", "west":
			notch = t.Practice.Hand(args[1].Direction())
		}
		m.Key, m.State = panel.Key(cp.Name, panel.Part(word)), either(notch == "N", "", notch)
		m.Label = fmt.Sprintf("%d to %s", map[string]int{"switch": cp.SwitchLever, "signal": cp.SignalLever}[word], notch)
		m.Pointer = Pointer{"part", m.Key, notch}
		return m
	case "code":
		m.Label, m.Pointer = "CODE "+ColumnNumber(t, m.Subject), Pointer{Kind: "code", Name: m.Subject}
	case "block", "unblock":
		m.Key, m.State = panel.Key(m.Subject, panel.BlockingDevice), either(word == "block", "on", "")
		m.Label = either(word == "block", "Block ", "Unblock ") + ColumnNumber(t, m.Subject)
	case "toggle":
		m.Key, m.State = panel.Key(m.Subject, panel.Part(args[1].Text)), either(args[2].Text == "on", "on", "")
		m.Label = strings.ToUpper(args[1].Text) + " " + args[2].Text
	case "test", "standby":
		m.Key, m.State = panel.Key(panel.Office, panel.Part(word)), either(args[0].Text == "on", "on", "")
		m.Label = strings.ToUpper(word) + " " + args[0].Text
	default:
		m.Label = buttonWords(t, form, args)
		switch {
		case strings.Contains(form, " pass "):
			m.Authority = telephone.PassOrder(args)
		case strings.Contains(form, " throw "):
			m.Authority = telephone.ThrowOrder(args)
		case strings.HasPrefix(form, "tell PARTY work "):
			m.Authority = phone.Order{Kind: phone.Work, Track: args[1].Track().Stretch, For: args[2].Seconds()}
		}
	}
	if m.Key != "" {
		m.Pointer = Pointer{Kind: "part", Name: m.Key}
	}
	return m
}

// Sets reports whether the move puts something on the machine in a position, where it stays.
func (m *Move) Sets() bool { return m.Key != "" }

// WithLine returns the move with the line that gives it, which the coach needs to point at a button of the telephone.
func (m Move) WithLine(line string) Move {
	if m.Pointer.Kind == "say" {
		m.Pointer.Name, m.Label = line, cmp.Or(m.Label, strings.Join(strings.Fields(line), " "))
	}
	return m
}

// Says reports whether the move's last word is that of a plain order, such as [phone.Wait].
func (m *Move) Says(kind phone.OrderKind) bool { return strings.HasSuffix(m.Gist, ","+string(kind)) }

func either(condition bool, yes, no string) string {
	if condition {
		return yes
	}
	return no
}
