package judge

import (
	"slices"
	"strings"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// failure is something that went wrong, and what was done about it.
type failure struct {
	Kind   string
	Target string
	Cause  string
	Right  string
	Began  moment
	// Noticed is the first thing done about it, and Answered the thing that it called for.
	Noticed  moment
	Answered moment
	Ended    moment
	// ParAnswered is when the automatic dispatcher answered the same failure, and Slow is true if that was much sooner.
	ParAnswered moment
	Slow        bool
	// Trains has the labels of those that stood for it.
	Trains []string

	// Title says what failed, and where.
	Title string

	on string
	// stations are the westmost and the eastmost that it is at or next to.
	stations [2]territory.StationID
}

func (f *failure) at(station territory.StationID) bool {
	return station >= f.stations[unit.West] && station <= f.stations[unit.East]
}

func (s *shift) failures(spells []*spell) []failure {
	all, open := []failure{}, map[string]int{}
	for _, e := range s.Events {
		if e.Kind != eventFault {
			continue
		}
		id, target, _ := strings.Cut(e.Subject, " ")
		if kind := failureKinds[id]; e.Value == faultBegan {
			open[e.Subject] = len(all)
			all = append(all, failure{
				Kind: id, Target: target, Cause: kind.Cause, Right: kind.Response, Began: s.moment(e.At), Trains: []string{},
				Title: failureTitle(s.line(), e.Subject), on: kind.Target, stations: reach(s.line(), kind.Target, id, target),
			})
		} else if i, began := open[e.Subject]; began {
			all[i].Ended = s.moment(e.At)
		}
	}
	for i := range all {
		f, until := &all[i], s.Until
		if !f.Ended.isZero() {
			until = f.Ended.At
		}
		if f.on == onTrain {
			f.Trains = append(f.Trains, trainLabel(f.Target))
		}
		for _, each := range spells {
			label := trainLabel(each.train)
			affected := each.cause == standingFailure && f.at(nearest(s.line(), each.place)) || f.on == onTrain && each.other == f.Target
			if affected && each.from < until && each.until > f.Began.At && !slices.Contains(f.Trains, label) {
				f.Trains = append(f.Trains, label)
			}
		}
		s.findResponse(f, until)
	}
	return all
}

// reach returns the stations at which a failure is felt. For one that is not along the line, the range is empty.
func reach(t *territory.Territory, on, kind, target string) [2]territory.StationID {
	between := func(ends [2]unit.Feet) [2]territory.StationID {
		return [2]territory.StationID{nearest(t, ends[unit.West]), nearest(t, ends[unit.East])}
	}
	switch on {
	case onTrack:
		if track, err := t.FindTrack(target); err == nil && track.Stretch != territory.None {
			return between(t.Stretches[track.Stretch].Ends)
		} else if err == nil {
			return between(t.Circuits[track.Circuits[0]].Ends)
		}
	case onSpur:
		if id, err := t.FindSpur(target); err == nil {
			return between(t.Stretches[t.Spurs[id].Stretch].Ends)
		}
	case onSignal:
		if id, err := t.FindSignal(target); err == nil && t.Signals[id].Controlled() {
			return between([2]unit.Feet{t.Signals[id].At, t.Signals[id].At})
		} else if err == nil {
			return between(t.Stretches[t.Signals[id].Stretch].Ends)
		}
	case onWorks:
		if id, err := t.FindWorks(target); err == nil && t.Works[id].Block != territory.None {
			return between(t.Stretches[t.Works[id].Block].Ends)
		} else if err == nil {
			return between([2]unit.Feet{t.Works[id].At, t.Works[id].At})
		}
	case onSwitch, onControlPoint:
		id, _ := t.FindControlPoint(target) // The field names only its own devices.
		at := t.ControlPoints[id]
		stations := [2]territory.StationID{at.Station, at.Station}
		if slices.Contains([]string{"code-line", "code-noise", "carrier", "carrier-both"}, kind) {
			for _, cp := range t.ControlPoints {
				if cp.CodeSection == at.CodeSection {
					stations = [2]territory.StationID{min(stations[0], cp.Station), max(stations[1], cp.Station)}
				}
			}
		}
		return stations
	default:
	}
	return [2]territory.StationID{0, territory.None}
}

func (s *shift) findResponse(f *failure, until unit.Seconds) {
	first, _ := slices.BinarySearchFunc(s.Commands, f.Began.At, func(c training.Command, at unit.Seconds) int { return int(c.At - at) })
	for _, c := range s.Commands[first:] {
		if c.At > until || f.Kind == "fog" || f.Kind == "sleet" {
			return
		}
		notices, answers := f.weigh(s.line(), words(c))
		if (notices || answers) && f.Noticed.isZero() {
			f.Noticed = s.moment(c.At)
		}
		if answers {
			f.Answered = s.moment(c.At)
			return
		}
	}
}

// weigh says whether a command shows that a failure has been noticed, and whether it is the answer to it.
func (f *failure) weigh(t *territory.Territory, word []string) (notices, answers bool) {
	here := func(name string) bool {
		id, err := t.FindControlPoint(name)
		return err == nil && f.at(t.ControlPoints[id].Station)
	}
	its := func(train string) bool {
		return slices.ContainsFunc(f.Trains, func(label string) bool { return strings.EqualFold(label, trainLabel(train)) })
	}
	own, inOffice := f.on == onTrain && strings.EqualFold(word[1], f.Target), f.on == onLamp || f.on == onNothing
	switch word[0] {
	case "send":
		if word[1] == "helper" {
			return false, f.on == onTrain && strings.EqualFold(word[2], f.Target)
		}
		return false, here(word[2]) || word[2] == "office" && inOffice
	case "block":
		return here(word[1]), false
	case "test":
		return f.on == onLamp, false
	case "standby":
		return strings.HasPrefix(f.Kind, "carrier"), false
	case "ask":
		return its(word[1]), false
	case "tell":
		if f.Kind == "mishear" {
			return false, own && word[2] == "wrong"
		}
		return its(word[1]), own || f.Kind == "switch-on-hand" && word[2] == "restore" && here(word[3])
	}
	return false, false
}
