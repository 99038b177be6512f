package review

import (
	"cmp"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/training"
)

// Failure is something that went wrong, and what was done about it.
type Failure struct {
	Kind   string `json:"kind"`
	Target string `json:"target"`
	Cause  string `json:"cause"`
	Right  string `json:"right"`
	Began  Moment `json:"began"`
	// Noticed is the first thing done about it, and Answered the thing that it called for.
	Noticed  Moment `json:"noticed"`
	Answered Moment `json:"answered"`
	Ended    Moment `json:"ended"`
	// ParAnswered is when the automatic dispatcher answered the same failure, and Slow is true if that was much sooner.
	ParAnswered Moment `json:"par_answered"`
	Slow        bool   `json:"slow"`
	// Trains has the labels of those that stood for it.
	Trains []string `json:"trains"`
	// Title says what failed, and where.
	Title string `json:"-"`

	on field.TargetKind
	// stations are the westmost and the eastmost that it is at or next to.
	stations place
	// felt is where a desk must be to answer for it. For a train's own trouble, that is where the train was.
	felt place
}

// waitedUntil returns when it was answered, or else over, given how far the record reaches.
func (f *Failure) waitedUntil(end unit.Seconds) unit.Seconds {
	return cmp.Or(f.Answered, f.Ended, Moment{At: end}).At
}

func (f *Failure) at(station territory.StationID) bool {
	return station >= f.stations[unit.West] && station <= f.stations[unit.East]
}

func (s *Shift) failures(spells []*spell) []Failure {
	all, open := []Failure{}, map[string]int{}
	for _, e := range s.Events {
		if e.Kind != training.EventFault {
			continue
		}
		fault := event.ReadFault(e.Subject)
		if kind, _ := field.FindFailure(fault.Kind); e.Value == field.FaultBegan {
			open[e.Subject] = len(all)
			all = append(all, Failure{
				Kind: fault.Kind, Target: fault.Target, Cause: kind.Cause, Right: kind.Response, Began: s.Moment(e.At), Trains: []string{},
				Title: FailureTitle(s.line(), e.Subject), on: kind.Target, stations: reach(s.line(), kind, fault.Target),
			})
		} else if i, began := open[e.Subject]; began {
			all[i].Ended = s.Moment(e.At)
		}
	}
	for i := range all {
		f, until := &all[i], s.Until
		if !f.Ended.IsZero() {
			until = f.Ended.At
		}
		if f.on == field.OnTrain {
			f.Trains = append(f.Trains, unit.TrainLabel(f.Target))
		}
		for _, each := range spells {
			label := unit.TrainLabel(each.train)
			affected := each.cause == field.StandingFailure && f.at(s.line().Nearest(each.place)) || f.on == field.OnTrain && each.other == f.Target
			if affected && each.from < until && each.until > f.Began.At && !slices.Contains(f.Trains, label) {
				f.Trains = append(f.Trains, label)
			}
		}
		s.findResponse(f, until)
	}
	return all
}

// reach returns the stations at which a failure is felt. For one that is not along the line, the range is empty.
func reach(t *territory.Territory, kind field.Failure, target string) place {
	between := func(ends [2]unit.Feet) place {
		return place{t.Nearest(ends[unit.West]), t.Nearest(ends[unit.East])}
	}
	switch kind.Target {
	case field.OnTrack:
		if track, err := t.FindTrack(target); err == nil && track.Stretch != territory.None {
			return between(t.Stretches[track.Stretch].Ends)
		} else if err == nil {
			return between(t.Circuits[track.Circuits[0]].Ends)
		}
	case field.OnSpur:
		if id, err := t.FindSpur(target); err == nil {
			return between(t.Stretches[t.Spurs[id].Stretch].Ends)
		}
	case field.OnSignal:
		if id, err := t.FindSignal(target); err == nil && t.Signals[id].Controlled() {
			return between([2]unit.Feet{t.Signals[id].At, t.Signals[id].At})
		} else if err == nil {
			return between(t.Stretches[t.Signals[id].Stretch].Ends)
		}
	case field.OnWorks:
		if id, err := t.FindWorks(target); err == nil && t.Works[id].Block != territory.None {
			return between(t.Stretches[t.Works[id].Block].Ends)
		} else if err == nil {
			return between([2]unit.Feet{t.Works[id].At, t.Works[id].At})
		}
	case field.OnSwitch, field.OnControlPoint:
		id, _ := t.FindControlPoint(target) // The field names only its own devices.
		at := t.ControlPoints[id]
		stations := place{at.Station, at.Station}
		if slices.Contains([]string{"code-line", "code-noise", "carrier", "carrier-both"}, kind.ID) {
			for _, cp := range t.ControlPoints {
				if cp.CodeSection == at.CodeSection {
					stations = place{min(stations[0], cp.Station), max(stations[1], cp.Station)}
				}
			}
		}
		return stations
	default:
	}
	return anywhere
}

func (s *Shift) findResponse(f *Failure, until unit.Seconds) {
	first, _ := slices.BinarySearchFunc(s.Commands, f.Began.At, func(c training.Command, at unit.Seconds) int { return int(c.At - at) })
	for _, c := range s.Commands[first:] {
		if c.At > until || isWeather(f.Kind) {
			return
		}
		notices, answers := f.weigh(s.line(), words(c))
		if (notices || answers) && f.Noticed.IsZero() {
			f.Noticed = s.Moment(c.At)
		}
		if answers {
			f.Answered = s.Moment(c.At)
			return
		}
	}
}

// weigh says whether a command shows that a failure has been noticed, and whether it is the answer to it.
func (f *Failure) weigh(t *territory.Territory, word []string) (notices, answers bool) {
	here := func(name string) bool {
		id, err := t.FindControlPoint(name)
		return err == nil && f.at(t.ControlPoints[id].Station)
	}
	its := func(train string) bool {
		return slices.ContainsFunc(f.Trains, func(label string) bool { return strings.EqualFold(label, unit.TrainLabel(train)) })
	}
	own, inOffice := f.on == field.OnTrain && strings.EqualFold(word[1], f.Target), f.on == field.OnLamp || f.on == field.OnNothing
	switch word[0] {
	case "send":
		if word[1] == "helper" {
			return false, f.on == field.OnTrain && strings.EqualFold(word[2], f.Target)
		}
		return false, here(word[2]) || word[2] == "office" && inOffice
	case "block":
		return here(word[1]), false
	case "test":
		return f.on == field.OnLamp, false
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
