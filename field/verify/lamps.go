package verify

import (
	"fmt"

	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/monitor"
	"github.com/highball/highball/field/territory"
)

// searchLamps tries each safe-side failure of each signal under each of its aspects. None may be read as a better one.
// The locking does not feel these failures, so they need not be tried in every order.
func (p *Place) searchLamps() Result {
	plant := p.newPlant()
	for _, id := range p.window.Signals {
		s := &p.t.Signals[id]
		for condition := range s.Shows {
			if !s.Controlled() && territory.Condition(condition) < territory.NextStop && territory.Condition(condition) != territory.PermissiveStop {
				continue
			}
			if s.Controlled() && territory.Condition(condition) == territory.PermissiveStop {
				continue
			}
			plant.Signals[id] = territory.Condition(condition)
			for _, failure := range []struct {
				kind  string
				fault interlocking.Fault
			}{
				{"lamp-top", interlocking.TopOut}, {"lamp-bottom", interlocking.BottomOut},
				{"flasher", interlocking.NoFlasher}, {"stuck-red", interlocking.StuckRed},
			} {
				plant.SignalFaults[id] = failure.fault
				if meant, read := plant.Aspect(id), &p.t.Practice.Aspects[plant.Reads(id)]; monitor.Better(read, meant) {
					return Result{
						Violation: fmt.Sprintf("with a %s failure, %s at %s is read as %s (.23)", failure.kind, s.Name, meant.Name, read.Name),
						Drill:     []string{fmt.Sprintf("fail %s %s", failure.kind, s.Name), "# Now bring it to " + meant.Name + "."},
					}
				}
			}
		}
	}
	return Result{}
}
