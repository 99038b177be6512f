package review

import (
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/panel"
)

// FailureTitle says what failed and where, for the subject of a fault's event. It names the place as the machine and
// the crews do, since a trainee never sees the name that a command has for it.
func FailureTitle(t *territory.Territory, subject string) string {
	fault := event.ReadFault(subject)
	kind, _ := field.FindFailure(fault.Kind)
	if fault.Target == "" {
		return kind.Cause
	}
	return kind.Cause + " (" + targetLabel(t, kind.Target, fault.Target) + ")"
}

// targetLabel returns the target itself if there are no better words for it.
func targetLabel(t *territory.Territory, kind field.TargetKind, target string) string {
	switch kind {
	case field.OnTrain:
		return unit.TrainLabel(target)
	case field.OnLamp:
		return lampLabel(t, target)
	case field.OnTrack:
		if track, err := t.FindTrack(target); err == nil && track.Stretch != territory.None {
			return t.Stretches[track.Stretch].Label
		} else if err == nil {
			return "the OS at " + t.ControlPoints[t.Circuits[track.Circuits[0]].ControlPoint].Label
		}
	case field.OnSwitch:
		if id, err := t.FindControlPoint(target); err == nil {
			return "switch " + t.ControlPoints[id].SwitchNumber() + ", at " + t.ControlPoints[id].Label
		}
	case field.OnControlPoint:
		if id, err := t.FindControlPoint(target); err == nil {
			return t.ControlPoints[id].Label
		}
	case field.OnSignal:
		if id, err := t.FindSignal(target); err == nil {
			return "signal " + t.Signals[id].Name + ", near " + t.Stations[t.Nearest(t.Signals[id].At)].Name
		}
	case field.OnWorks:
		if id, err := t.FindWorks(target); err == nil {
			return t.Works[id].Label
		}
	case field.OnSpur:
		if id, err := t.FindSpur(target); err == nil {
			return t.Spurs[id].Name
		}
	default:
	}
	return target
}

// lampLabel names a lamp of the panel by what it belongs to.
func lampLabel(t *territory.Territory, key string) string {
	cut := strings.LastIndexByte(key, '/')
	if cut < 0 {
		return key
	}
	owner, part := key[:cut], key[cut+1:]
	lamp := "the " + strings.ReplaceAll(part, "-", " ") + " lamp "
	if owner == panel.Office {
		return lamp + "of the office"
	}
	for _, kind := range []field.TargetKind{field.OnWorks, field.OnControlPoint, field.OnTrack, field.OnSignal, field.OnSpur} {
		if label := targetLabel(t, kind, owner); label != owner {
			return lamp + "for " + label
		}
	}
	return lamp + "for " + owner
}
