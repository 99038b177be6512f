package training

import (
	"slices"
	"strconv"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/chance"
)

// slackTime is how long after a start the slack has run out, and a weak knuckle gives. It is an estimate.
const slackTime unit.Seconds = 15

// parting is a break-in-two that chance has drawn.
type parting struct {
	Train string
	At    unit.Seconds
}

// riskStart draws whether a freight that has just started on the line will break in two. The draw goes by the train
// and the number of its start, so on one seed a dispatcher who stops a train less never breaks it more.
func (s *Shift) riskStart(b *booking) {
	odds := s.setup.Scenario.plan.StartsPerBreak
	if odds == 0 || b.Class != unit.Freight || b.Status != OnLine || s.towers.Has(b.ID) {
		return
	}
	b.Starts++
	stream := chance.New(s.setup.Seed, b.ID+" start "+strconv.Itoa(b.Starts))
	if chance.Between(&stream, 1, odds) == 1 {
		s.state.Partings = append(s.state.Partings, parting{b.ID, s.state.Now + slackTime})
	}
}

func (s *Shift) partTrains() {
	if len(s.state.Partings) == 0 {
		return
	}
	kind, _ := field.FindFailure("break-in-two")
	s.state.Partings = slices.DeleteFunc(s.state.Partings, func(p parting) bool {
		if p.At > s.state.Now {
			return false
		}
		_ = s.field.Fail(kind, field.Target{Name: p.Train}, 0) // It may have left the line since.
		return true
	})
}
