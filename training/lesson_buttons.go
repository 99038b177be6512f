package training

import (
	"fmt"
	"slices"
	"strings"
)

// thenPress parts the things that are to be pressed or chosen, one after another.
const thenPress = " › "

// buttonWords returns what the usual button for a command of the telephone says, or nothing if it has none.
func (s *Shift) buttonWords(v *verb, o order) string {
	switch form := strings.Fields(v.form); {
	case form[0] == "ask":
		return "Where are you?"
	case form[0] == "send":
		return map[string]string{"helper": "Send a helper", "maintainer": "Send the maintainer"}[form[1]]
	case v.form == "slow TRACK N":
		return "Put on the slow order"
	case form[0] != "tell":
		return ""
	case form[2] == "pass":
		return "Pass " + s.t.Signals[o.args[1].Signal()].Name
	case form[2] == "throw":
		throw := throwOrder(o)
		return fmt.Sprintf("Throw %s %s", s.t.ControlPoints[throw.ControlPoint].SwitchNumber(), throw.Position)
	case form[2] == "work":
		return "Give track and time"
	case strings.Contains(form[2], "|"):
		return map[string]string{
			"wait": "Wait there", "go": "You may go", "ok": "All right", "correct": "That is correct", "wrong": "That is wrong",
			"back": "Back up", "ahead": "Go ahead again", "double": "Double the hill",
		}[o.args[1].Text]
	}
	return ""
}

// offered returns the answer that amounts to a move, if one does.
func (s *Shift) offered(answers []Answer, m *move) (Answer, bool) {
	i := slices.IndexFunc(answers, func(a Answer) bool {
		other, err := s.readMove(a.Command)
		return err == nil && other.gist == m.gist
	})
	if i < 0 {
		return Answer{}, false
	}
	return answers[i], true
}

// wayTo says what to press for a move as the desk now stands, and where that is. A call's card comes before the Ring
// dialog.
func (s *Shift) wayTo(m *move) (string, Pointer) {
	if m.pointer.Kind != "say" {
		return m.label, m.pointer
	}
	for _, call := range s.Calls() {
		if answer, ok := s.offered(call.Answers, m); ok {
			return answer.Label, Pointer{Kind: "say", Name: answer.Command}
		}
	}
	ring := func(choices ...string) string { return "Ring…" + thenPress + strings.Join(choices, thenPress) }
	for _, party := range s.Parties() {
		if answer, ok := s.offered(party.Answers, m); ok {
			return ring(party.Who, answer.Label), m.pointer
		}
	}
	if id, err := s.t.FindControlPoint(m.subject); err == nil && strings.HasPrefix(m.gist, "send maintainer") {
		return ring("Maintainer", strings.TrimPrefix(s.t.ControlPoints[id].Label, "the "), "Send"), m.pointer
	}
	return m.label, m.pointer
}
