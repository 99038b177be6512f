package judge

import (
	"strconv"
	"strings"

	"github.com/highball/highball/field/territory"
)

// failureTitle says what failed and where, for the subject of a fault's event. It names the place as the machine and
// the crews do, since a trainee never sees the name that a command has for it.
func failureTitle(t *territory.Territory, subject string) string {
	id, target, _ := strings.Cut(subject, " ")
	kind := failureKinds[id]
	if target == "" {
		return kind.Cause
	}
	return kind.Cause + " (" + targetLabel(t, kind.Target, target) + ")"
}

// targetLabel returns the target itself if there are no better words for it.
func targetLabel(t *territory.Territory, kind, target string) string {
	switch kind {
	case onTrain:
		return trainLabel(target)
	case onLamp:
		return lampLabel(t, target)
	case onTrack:
		if track, err := t.FindTrack(target); err == nil && track.Stretch != territory.None {
			return t.Stretches[track.Stretch].Label
		} else if err == nil {
			return "the OS at " + t.ControlPoints[t.Circuits[track.Circuits[0]].ControlPoint].Label
		}
	case onSwitch:
		if id, err := t.FindControlPoint(target); err == nil {
			return "switch " + t.ControlPoints[id].Prefix + strconv.Itoa(t.ControlPoints[id].SwitchLever) + ", at " + t.ControlPoints[id].Label
		}
	case onControlPoint:
		if id, err := t.FindControlPoint(target); err == nil {
			return t.ControlPoints[id].Label
		}
	case onSignal:
		if id, err := t.FindSignal(target); err == nil {
			return "signal " + t.Signals[id].Name + ", near " + t.Stations[nearest(t, t.Signals[id].At)].Name
		}
	case onWorks:
		if id, err := t.FindWorks(target); err == nil {
			return t.Works[id].Label
		}
	case onSpur:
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
	if owner == "office" {
		return lamp + "of the office"
	}
	for _, kind := range []string{onWorks, onControlPoint, onTrack, onSignal, onSpur} {
		if label := targetLabel(t, kind, owner); label != owner {
			return lamp + "for " + label
		}
	}
	return lamp + "for " + owner
}
