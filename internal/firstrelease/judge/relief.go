package judge

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// relieved returns how long the automatic dispatcher did the trainee's work, once the trainee was due on duty. That is
// while he had the whole line, or any of it after a dispatcher had handed him some. The desk next door, given him by
// the instructor, is no relief.
func (s *shift) relieved() (total unit.Seconds) {
	const automatic = "automatic"
	handed := slices.IndexFunc(s.Commands, func(c training.Command) bool {
		w := words(c)
		return dispatches(c.Seat) && w[0] == "hand" && (w[1] == "back" || w[4] == automatic)
	})
	from, relieving := s.Setup.OnDutyAt, s.Setup.Automatic || s.Setup.OnDutyAt > 0
	reckon := func(at unit.Seconds) {
		if relieving && at > from {
			total += at - from
		}
		from = max(from, at)
	}
	for _, e := range s.Events {
		if e.Kind != eventDesks {
			continue
		}
		reckon(e.At)
		seats := slices.Compact(strings.Fields(e.Value))
		relieving = slices.Contains(seats, automatic) && (len(seats) == 1 || handed >= 0 && s.Commands[handed].At <= e.At)
	}
	reckon(s.Until)
	return total
}
