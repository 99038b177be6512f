package coach

import (
	"slices"
	"strings"

	"github.com/highball/highball/training/internal/move"
	"github.com/highball/highball/training/internal/telephone"
)

// thenPress separates the things that are to be pressed or chosen, one after another.
const thenPress = " › "

// offered returns the answer that amounts to a move, if one does.
func (c *Coach) offered(answers []telephone.Answer, m *move.Move) (telephone.Answer, bool) {
	i := slices.IndexFunc(answers, func(a telephone.Answer) bool {
		other, err := c.desk.ReadMove(a.Command)
		return err == nil && other.Gist == m.Gist
	})
	if i < 0 {
		return telephone.Answer{}, false
	}
	return answers[i], true
}

// wayTo says what to press for a move as the desk now stands, and where that is. A call's card comes before the Ring
// dialog.
func (c *Coach) wayTo(m *move.Move) (string, move.Pointer) {
	if m.Pointer.Kind != "say" {
		return m.Label, m.Pointer
	}
	for _, call := range c.desk.Calls() {
		if answer, ok := c.offered(call.Answers, m); ok {
			return answer.Label, move.Pointer{Kind: "say", Name: answer.Command}
		}
	}
	ring := func(choices ...string) string { return "Ring…" + thenPress + strings.Join(choices, thenPress) }
	for _, party := range c.desk.Parties() {
		if answer, ok := c.offered(party.Answers, m); ok {
			return ring(party.Who, answer.Label), m.Pointer
		}
	}
	if id, err := c.t.FindControlPoint(m.Subject); err == nil && strings.HasPrefix(m.Gist, "send maintainer") {
		return ring("Maintainer", strings.TrimPrefix(c.t.ControlPoints[id].Label, "the "), "Send"), m.Pointer
	}
	return m.Label, m.Pointer
}
