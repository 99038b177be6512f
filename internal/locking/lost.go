package locking

import "strings"

// Lost is why a control was not obeyed, as the event of a lost control has it for its value.
type Lost struct {
	// Switch or Signal names the device that the locking held. Both are empty if something else was the cause.
	Switch, Signal string
	Reason         string
}

// Value returns it as a clause.
func (l Lost) Value() string {
	switch {
	case l.Switch != "":
		return "switch " + l.Switch + " is locked: " + l.Reason
	case l.Signal != "":
		return "signal " + l.Signal + " cannot clear: " + l.Reason
	}
	return l.Reason
}

// ReadLost undoes [Lost.Value].
func ReadLost(value string) Lost {
	if device, reason, locked := strings.Cut(value, " is locked: "); locked && strings.HasPrefix(device, "switch ") {
		return Lost{Switch: strings.TrimPrefix(device, "switch "), Reason: reason}
	}
	if device, reason, held := strings.Cut(value, " cannot clear: "); held && strings.HasPrefix(device, "signal ") {
		return Lost{Signal: strings.TrimPrefix(device, "signal "), Reason: reason}
	}
	return Lost{Reason: value}
}
