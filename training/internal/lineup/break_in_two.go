package lineup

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
func (l *LineUp) riskStart(b *Booking) {
	odds := l.plan.StartsPerBreak
	if odds == 0 || b.Class != unit.Freight || b.Status != OnLine || l.terminals.Has(b.ID) {
		return
	}
	b.Starts++
	stream := chance.New(l.seed, b.ID+" start "+strconv.Itoa(b.Starts))
	if chance.Between(&stream, 1, odds) == 1 {
		l.state.Partings = append(l.state.Partings, parting{b.ID, l.office.Now() + slackTime})
	}
}

// PartTrains breaks in two the trains whose slack has run out. It is called at every step.
func (l *LineUp) PartTrains() {
	if len(l.state.Partings) == 0 {
		return
	}
	kind, _ := field.FindFailure("break-in-two")
	l.state.Partings = slices.DeleteFunc(l.state.Partings, func(p parting) bool {
		if p.At > l.office.Now() {
			return false
		}
		_ = l.railroad.Fail(kind, field.Target{Name: p.Train}, 0) // It may have left the line since.
		return true
	})
}
