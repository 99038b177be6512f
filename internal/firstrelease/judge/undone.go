package judge

import (
	"fmt"
	"slices"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// headway is how far a shift's trains were got, once the trainee was on duty.
type headway struct {
	// signals counts each time that a train passed a controlled signal.
	signals, meets int
	trainTime      unit.Seconds
}

func (s *shift) headway() (h headway) {
	from := s.Setup.OnDutyAt
	for _, e := range s.Events {
		switch {
		case e.At < from:
		case e.Kind == eventMeet:
			h.meets++
		case e.Kind == eventPassed:
			if id, err := s.line().FindSignal(e.Value); err == nil && s.line().Signals[id].Controlled() {
				h.signals++
			}
		}
	}
	for _, r := range s.runs() {
		h.trainTime += max(0, or(r.finished, s.Until)-max(r.Due, from))
	}
	return h
}

// undone says what work a shift was ended without, or nothing if it was done. Delay cannot show this, because a train
// that is left behind has lost little time as yet. Par covers the same span, so a train that was not due is in neither count.
func (s *shift) undone(par headway) string {
	own := s.headway()
	farBehind := 4*own.signals <= 3*par.signals
	switch {
	case own.signals+par.signals == 0:
		if slices.ContainsFunc(s.Events, func(e training.Event) bool {
			return e.At >= s.Setup.OnDutyAt && (e.Kind == eventCall || e.Kind == eventFault)
		}) {
			return ""
		}
		return "The shift was ended before there was any work to judge."
	case farBehind && own.meets < par.meets:
		return fmt.Sprintf("The shift was ended with its work undone. Meets finished: %d, where par had finished %d.", own.meets, par.meets)
	case farBehind && own.meets == 0:
		return fmt.Sprintf("The shift was ended with its work undone. Signals passed by trains: %d, where par's had passed %d.", own.signals, par.signals)
	}
	return ""
}
