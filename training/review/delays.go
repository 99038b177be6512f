package review

import (
	"cmp"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// Cause is a reason for a train's standing.
type Cause struct {
	ID, Name string
	// Charged is true if it counts against the dispatcher, as far as it exceeds par.
	Charged bool
}

// waitingToStart is the cause of a train that is ready, and has yet to come out on to a track.
const waitingToStart = "start"

// Causes lists them all.
func Causes() []Cause {
	return []Cause{
		{field.StandingMeet, "Meets", true},
		{field.StandingBehind, "Following", true},
		{field.StandingSignal, "Signal not cleared", true},
		{field.StandingTold, "Told to wait", true},
		{waitingToStart, "Waiting to start", true},
		{field.StandingFailure, "Failures", true},
		{field.StandingGang, "Track work", true},
		{field.StandingCrew, "Crew", true},
		{field.StandingWork, "Own work", false},
		{field.StandingHeld, "Held by instructor", false},
	}
}

// spell is a time that a train stood for one reason.
type spell struct {
	train, cause string
	// other is the train that it stood for, if any.
	other       string
	from, until unit.Seconds
	place       unit.Feet
}

// spells returns every train's, in the order that they began.
func (s *Shift) spells() []*spell {
	var all []*spell
	stands := map[string][]*spell{}
	for _, e := range s.Events {
		gone := e.Kind == training.EventTrain && (e.Value == field.TrainArrived || e.Value == field.TrainRemoved || e.Value == field.TrainCoupled)
		if e.Kind != training.EventStanding && !gone {
			continue
		}
		stand := stands[e.Subject]
		if len(stand) > 0 {
			stand[len(stand)-1].until = e.At
		}
		if gone || e.Value == "" {
			explainStand(stand)
			delete(stands, e.Subject)
			continue
		}
		next := &spell{train: e.Subject, from: e.At, until: s.Until, place: e.Place}
		next.cause, next.other, _ = strings.Cut(e.Value, " ")
		all, stands[e.Subject] = append(all, next), append(stand, next)
	}
	for _, stand := range stands {
		explainStand(stand)
	}
	return all
}

// explainStand uses hindsight on the spells of one stop. A train that stood with the way clear, and then saw another
// come, was being held for it all along.
func explainStand(stand []*spell) {
	for i := len(stand) - 2; i >= 0; i-- {
		this, next := stand[i], stand[i+1]
		if next.cause != field.StandingMeet && next.cause != field.StandingBehind && next.cause != field.StandingGang {
			continue
		}
		if this.cause == field.StandingSignal || this.cause == next.cause && this.other == "" {
			this.cause, this.other = next.cause, next.other
		}
	}
	for i := 1; i < len(stand); i++ {
		if this := stand[i]; this.other == "" && (this.cause == field.StandingSignal || this.cause == stand[i-1].cause) {
			this.other = stand[i-1].other
		}
	}
}

// Delay is how long one train stood, in seconds.
type Delay struct {
	Train string `json:"train"`
	Label string `json:"label"`
	// Causes is keyed by [Cause.ID], and Total sums those that are charged.
	Causes map[string]unit.Seconds `json:"causes"`
	Total  unit.Seconds            `json:"total"`
	Par    unit.Seconds            `json:"par"`
	Called Moment                  `json:"called"`
}

// delays also returns the time that trains were in the dispatcher's hands, all told.
func (s *Shift) delays(spells []*spell) (delays []Delay, trainTime unit.Seconds) {
	delays, of := []Delay{}, map[string]map[string]unit.Seconds{}
	for _, r := range s.runs() {
		end := or(r.finished, s.Until)
		of[r.Train], trainTime = map[string]unit.Seconds{}, trainTime+max(0, end-r.Due)
		if waited := or(r.entered, end) - r.Due; waited > 0 {
			of[r.Train][waitingToStart] = waited
		}
		delays = append(delays, Delay{Train: r.Train, Label: r.Label, Causes: of[r.Train], Called: s.Moment(r.Due)})
	}
	for _, each := range spells {
		if causes := of[each.train]; causes != nil && each.until > each.from {
			causes[each.cause] += each.until - each.from
		}
	}
	for _, cause := range Causes() {
		for i := range delays {
			if cause.Charged {
				delays[i].Total += delays[i].Causes[cause.ID]
			}
		}
	}
	return delays, trainTime
}

// Meet is two opposing trains passing at a station.
type Meet struct {
	When     Moment `json:"time"`
	Station  string `json:"station"`
	Eastward string `json:"eastward"`
	Westward string `json:"westward"`
	NonStop  bool   `json:"nonstop"`
	// Cost is how long either train stood for the other.
	Cost unit.Seconds `json:"cost"`
	// Par is the automatic dispatcher's meet of the same two, if he had one. Only the costliest meets have it.
	Par *Meet `json:"par,omitempty"`
}

func (s *Shift) meets(spells []*spell) []Meet {
	between := map[[2]string][]*spell{}
	for _, each := range spells {
		pair := [2]string{each.train, each.other}
		between[pair] = append(between[pair], each)
	}
	meets := []Meet{}
	for _, e := range s.Events {
		if e.Kind != training.EventMeet {
			continue
		}
		east, west, _ := strings.Cut(e.Subject, " ")
		colon := strings.LastIndex(e.Value, ":")
		m := Meet{Station: e.Value[:colon], Eastward: unit.TrainLabel(east), Westward: unit.TrainLabel(west), NonStop: e.Value[colon+1:] != field.MeetStopped}
		at := s.lastToArrive(m.Station, east, west, e.At)
		for _, each := range slices.Concat(between[[2]string{east, west}], between[[2]string{west, east}]) {
			if s.line().Stations[s.line().Nearest(each.place)].Name == m.Station {
				m.Cost, at = m.Cost+each.until-each.from, min(at, each.from)
			}
		}
		m.When = s.Moment(at)
		meets = append(meets, m)
	}
	return meets
}

// lastToArrive returns when the second of two trains came to a station, given when both had left it.
func (s *Shift) lastToArrive(station, east, west string, left unit.Seconds) unit.Seconds {
	t := s.line()
	for _, os := range slices.Backward(s.OS) {
		if os.Entered > left || os.Train != east && os.Train != west {
			continue
		}
		if at := &t.Stations[t.ControlPoints[os.ControlPoint].Station]; at.Name == station && at.Ends[os.Direction.Opposite()] == os.ControlPoint {
			return os.Entered
		}
	}
	return left
}

// costliest returns the three meets that cost most, each with par's.
func costliest(meets, par []Meet) []Meet {
	meets = without(meets, func(m Meet) bool { return m.Cost == 0 })
	slices.SortStableFunc(meets, func(a, b Meet) int { return cmp.Compare(b.Cost, a.Cost) })
	meets = meets[:min(len(meets), 3)]
	for i, m := range meets {
		if j := slices.IndexFunc(par, func(p Meet) bool { return p.Eastward == m.Eastward && p.Westward == m.Westward }); j >= 0 {
			meets[i].Par = &par[j]
		}
	}
	return meets
}
