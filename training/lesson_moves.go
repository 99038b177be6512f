package training

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/language"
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

// move is a dispatcher's command, in a shape that is the same however it was spelled.
type move struct {
	// gist is the whole command, and subject the control point or the party that it concerns.
	verb, gist, subject string
	// A move of a lever, a toggle or a blocking device has been made when that part of the face is in that state.
	key, state string
	label      string
	pointer    Pointer
	// authority is the one to pass a signal, to throw a switch or to work on a track, if the move gives it.
	authority phone.Order
}

func (s *Shift) readMove(line string) (move, error) {
	v, o, err := s.read(Dispatcher, line)
	if err != nil {
		return move{}, err
	}
	if v.access != anyDesk {
		return move{}, errors.New("a step's commands work the machine or the telephone; the coach works the clock")
	}
	return s.moveOf(v, o, o.line), nil
}

func (s *Shift) moveOf(v *verb, o order, line string) move {
	word, _, _ := strings.Cut(v.form, " ")
	m := move{verb: word, gist: v.form, pointer: Pointer{Kind: "say", Name: line}}
	for i, arg := range o.args {
		name := strings.ToLower(arg.Text)
		switch {
		case !arg.Given():
		case arg.Slot == language.ControlPoint:
			name = s.t.ControlPoints[arg.ControlPoint()].Name
		case arg.Slot == language.Signal, arg.Slot == language.Station, arg.Slot == language.Duration:
			name = fmt.Sprint(arg.Int(0))
		case arg.Slot == language.Track:
			name = fmt.Sprint(arg.Track().Circuits)
		}
		if m.gist += "," + name; i == 0 {
			m.subject = name
		}
	}
	switch word {
	case "switch", "signal":
		cp, notch := &s.t.ControlPoints[o.args[0].ControlPoint()], o.args[1].Text
		switch notch {
		case "stop":
			notch = "N"
		case "east", "west":
			notch = s.t.Practice.Hand(o.args[1].Direction())
		}
		m.key, m.state = panel.Key(cp.Name, panel.Part(word)), either(notch == "N", "", notch)
		m.label = fmt.Sprintf("%d to %s", map[string]int{"switch": cp.SwitchLever, "signal": cp.SignalLever}[word], notch)
		m.pointer = Pointer{"part", m.key, notch}
		return m
	case "code":
		m.label, m.pointer = "CODE "+s.columnNumber(m.subject), Pointer{Kind: "code", Name: m.subject}
	case "block", "unblock":
		m.key, m.state = panel.Key(m.subject, panel.BlockingDevice), either(word == "block", "on", "")
		m.label = either(word == "block", "Block ", "Unblock ") + s.columnNumber(m.subject)
	case "toggle":
		m.key, m.state = panel.Key(m.subject, panel.Part(o.args[1].Text)), either(o.args[2].Text == "on", "on", "")
		m.label = strings.ToUpper(o.args[1].Text) + " " + o.args[2].Text
	case "test", "standby":
		m.key, m.state = panel.Key(panel.Office, panel.Part(word)), either(o.args[0].Text == "on", "on", "")
		m.label = strings.ToUpper(word) + " " + o.args[0].Text
	default:
		m.label = cmp.Or(s.buttonWords(v, o), strings.Join(strings.Fields(line), " "))
		switch {
		case strings.Contains(v.form, " pass "):
			m.authority = passOrder(o)
		case strings.Contains(v.form, " throw "):
			m.authority = throwOrder(o)
		case strings.HasPrefix(v.form, "tell PARTY work "):
			m.authority = phone.Order{Kind: phone.Work, Track: o.args[1].Track().Stretch, For: o.args[2].Seconds()}
		}
	}
	if m.key != "" {
		m.pointer = Pointer{Kind: "part", Name: m.key}
	}
	return m
}

// sets reports whether the move puts something on the machine in a position, where it stays.
func (m *move) sets() bool { return m.key != "" }

// nextMove returns the index of the first move from given on that has yet to be made, or their number.
func (step *Step) nextMove(given int, face panel.Face) int {
	for given < len(step.moves) && step.moves[given].sets() && face[step.moves[given].key] == step.moves[given].state {
		given++
	}
	return given
}

// firstAbout returns the index of the step's first move that concerns a control point or a party, or -1.
func (step *Step) firstAbout(subject string) int {
	return slices.IndexFunc(step.moves, func(m move) bool { return m.subject == subject })
}

// codes reports whether the step has a code at a column.
func (step *Step) codes(column string) bool {
	return slices.ContainsFunc(step.moves, func(m move) bool { return m.verb == "code" && m.subject == column })
}

// showsRefusal reports whether the step is there to have a control lost.
func (step *Step) showsRefusal() bool {
	return slices.ContainsFunc(step.done, func(fact string) bool { return strings.HasPrefix(strings.ToLower(fact), "control ") })
}

func pointerForms() []language.Form {
	texts := []string{
		"lamp CP " + lampNames, "lever CP switch|signal", "code CP", "why CP", "signal SIGNAL", "track TRACK", "train TRAIN", "call PARTY",
		"desk overview|clock|graph|pens|lineup|orders|aspects|telephone",
	}
	forms := make([]language.Form, len(texts))
	for i, text := range texts {
		forms[i] = language.NewForm(text)
	}
	return forms
}

func (b *Bystander) readPointer(line string) ([]Pointer, error) {
	forms := pointerForms()
	i, args, err := b.shift.match(forms, line)
	if err == nil && i < 0 {
		err = fmt.Errorf("the coach cannot point at %q; begin with lamp, lever, code, why, signal, track, train, call or desk", line)
	}
	if err = cmp.Or(err, args.Resolve(b.t)); err != nil {
		return nil, err
	}
	var keys []string
	switch kind := forms[i].Verb(); kind {
	case "lamp":
		if keys = []string{b.lampKey(&b.t.ControlPoints[args[0].ControlPoint()], args[1].Text)}; keys[0] == "" {
			return nil, fmt.Errorf("%s has no %s lamp", args[0].Text, args[1].Text)
		}
	case "lever":
		keys = []string{panel.Key(b.t.ControlPoints[args[0].ControlPoint()].Name, panel.Part(args[1].Text))}
	case "signal":
		keys = []string{panel.Key(b.t.Signals[args[0].Signal()].Name, panel.LampClear)}
	case "track":
		for _, id := range args[0].Track().Circuits {
			keys = append(keys, panel.Key(b.t.Sections[b.t.Circuits[id].Section].Name, panel.LampTrack))
		}
	case "code", "why":
		return []Pointer{{Kind: kind, Name: b.t.ControlPoints[args[0].ControlPoint()].Name}}, nil
	default:
		return []Pointer{{Kind: kind, Name: args[0].Text}}, nil
	}
	var pointers []Pointer
	for _, key := range slices.Compact(keys) {
		pointers = append(pointers, Pointer{Kind: "part", Name: key})
	}
	return pointers, nil
}
