package fact

import (
	"slices"
	"strings"

	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/training/internal/record"
)

// Memory is what has happened that the shift's state does not show.
type Memory struct {
	// Passed lists the signals that each train's head has gone by, under its name in small letters.
	Passed map[string][]string
	// Heard is all that the dispatcher has been told, in small letters.
	Heard []string
	// Lost lists the control points that have failed to obey a control.
	Lost []string
}

// Note takes in one of the shift's events.
func (m *Memory) Note(e record.Event) {
	switch e.Kind {
	case event.KindTalk, event.KindNotice:
		m.Heard = append(m.Heard, strings.ToLower(e.Value))
	case event.KindPassed:
		if m.Passed == nil {
			m.Passed = map[string][]string{}
		}
		train := strings.ToLower(e.Subject)
		m.Passed[train] = append(m.Passed[train], e.Value)
	case event.KindLost:
		if !slices.Contains(m.Lost, e.Subject) {
			m.Lost = append(m.Lost, e.Subject)
		}
	default:
	}
}

// ForgetReadBacks keeps an authority that has been taken back from ending a later step, which waits to hear it repeated.
func (m *Memory) ForgetReadBacks(party string) {
	m.Heard = slices.DeleteFunc(m.Heard, func(said string) bool {
		return strings.Contains(said, strings.ToLower(party)+" may ") && strings.HasSuffix(said, "is that correct?")
	})
}
