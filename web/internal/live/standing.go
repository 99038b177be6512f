package live

import (
	"reflect"

	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
)

// standing is what the office knows that no event tells. A snapshot carries all of it, and a difference each part that
// has changed. So a nil part is as it was, and an empty one has lost its last item.
type standing struct {
	Tags     []panel.Tag             `json:"tags,omitzero"`
	Calls    []training.Call         `json:"calls,omitzero"`
	Parties  []training.Party        `json:"parties,omitzero"`
	Orders   []string                `json:"orders,omitzero"`
	Desks    []training.Desk         `json:"desks,omitzero"`
	Allowed  *training.Allowance     `json:"allowed,omitzero"`
	Coach    *training.Coaching      `json:"coach,omitzero"`
	Briefing *training.BriefingPlace `json:"briefing,omitzero"`
}

func standingOf(shift *training.Shift) standing {
	return standing{
		Tags:     append([]panel.Tag{}, shift.Tags()...),
		Calls:    append([]training.Call{}, shift.Calls()...),
		Parties:  append([]training.Party{}, shift.Parties()...),
		Orders:   append([]string{}, shift.Orders()...),
		Desks:    append([]training.Desk{}, shift.Desks()...),
		Allowed:  new(shift.Allowed()),
		Coach:    shift.Coaching(),
		Briefing: shift.BriefingPlace(),
	}
}

// changesStanding reports whether an event may come with a change in the standing. Outside a lesson and a
// briefing, a step makes no change without one.
func changesStanding(e training.Event) bool {
	switch e.Kind {
	case training.EventFace, training.EventPen, training.EventBell, training.EventSwitch, training.EventAspect,
		training.EventCircuit, training.EventRoute, training.EventTraffic, training.EventPosition, training.EventBody,
		training.EventPassed:
		return false
	default:
		return true
	}
}

// since keeps only the parts that are not as they were.
func (s standing) since(was standing) standing {
	return standing{
		Tags:     ifChanged(s.Tags, was.Tags),
		Calls:    ifChanged(s.Calls, was.Calls),
		Parties:  ifChanged(s.Parties, was.Parties),
		Orders:   ifChanged(s.Orders, was.Orders),
		Desks:    ifChanged(s.Desks, was.Desks),
		Allowed:  ifChanged(s.Allowed, was.Allowed),
		Coach:    ifChanged(s.Coach, was.Coach),
		Briefing: ifChanged(s.Briefing, was.Briefing),
	}
}

func ifChanged[T any](now, was T) (changed T) {
	if !reflect.DeepEqual(now, was) {
		changed = now
	}
	return changed
}
