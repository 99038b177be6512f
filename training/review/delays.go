package review

import (
	"slices"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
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

func allCauses() []Cause {
	return []Cause{
		{field.StandingMeet, "Meets", true},
		{field.StandingBehind, "Following", true},
		{field.StandingSignal, "Signal not cleared", true},
		{field.StandingTold, "Told to wait", true},
		{waitingToStart, "Waiting to start", true},
		{field.StandingFailure, "Failures", true},
		{field.StandingGang, "Track work", true},
		{field.StandingForeign, "Boats and other roads", true},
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
		why := event.ReadStanding(e.Value)
		next := &spell{train: e.Subject, from: e.At, until: s.Until, place: e.Place, cause: why.Reason, other: why.Other}
		all, stands[e.Subject] = append(all, next), append(stand, next)
	}
	for _, stand := range stands {
		explainStand(stand)
	}
	s.explainByMeets(all)
	return all
}

// longestTiming is the longest that a train is taken to have been held on purpose, so that it would meet another running.
const longestTiming = 20 * unit.Minute

// explainByMeets puts a stop with the way clear down to the meet that it was at, or else to the running meet that it led to.
func (s *Shift) explainByMeets(spells []*spell) {
	meets := map[string][]training.Event{}
	for _, e := range s.Events {
		if e.Kind == training.EventMeet {
			m := event.ReadMeet(e.Subject, e.Value)
			meets[m.East], meets[m.West] = append(meets[m.East], e), append(meets[m.West], e)
		}
	}
	for _, each := range spells {
		// A meet is recorded when both trains have left it.
		i := slices.IndexFunc(meets[each.train], func(e training.Event) bool { return e.At >= each.until })
		if each.other != "" || each.cause != field.StandingSignal && each.cause != field.StandingMeet || i < 0 {
			continue
		}
		meet := event.ReadMeet(meets[each.train][i].Subject, meets[each.train][i].Value)
		other := meet.East
		if other == each.train {
			other = meet.West
		}
		switch {
		case meet.Station == s.stationAt(each.place):
			each.other = other
		case meet.How != event.Stopped && each.until-each.from <= longestTiming:
			each.cause, each.other = field.StandingMeet, other
		}
	}
}

func (s *Shift) stationAt(place unit.Feet) string {
	return s.line().Stations[s.line().Nearest(place)].Name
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
	// Causes is keyed by the id of each cause, and Total sums those that are charged.
	Causes map[string]unit.Seconds `json:"causes"`
	Total  unit.Seconds            `json:"total"`
	Par    unit.Seconds            `json:"par"`
	Called Moment                  `json:"called"`
}

// delays has the trains that were in this desk's hands. It also returns how long they were, all told.
func (d *desk) delays() (delays []Delay, trainTime unit.Seconds) {
	stood := map[string]map[string]unit.Seconds{}
	runs := d.runs()
	for _, r := range runs {
		stood[r.Train] = map[string]unit.Seconds{}
	}
	for _, each := range slices.Concat(d.stands.starts, d.stands.spells) {
		if causes, share := stood[each.train], d.stands.share(each); causes != nil && share > 0 {
			causes[each.cause] += share
		}
	}
	delays = []Delay{}
	for _, r := range runs {
		delay, had := Delay{Train: r.Train, Label: r.Label, Causes: stood[r.Train], Called: d.Moment(r.Due)}, d.timeInHand(r)
		for _, cause := range allCauses() {
			if cause.Charged {
				delay.Total += delay.Causes[cause.ID]
			}
		}
		if had > 0 || len(delay.Causes) > 0 || d.duty.covers(d.near(d.origin(r)), min(r.Due, d.Until)) {
			delays, trainTime = append(delays, delay), trainTime+had
		}
	}
	return delays, trainTime
}

// timeInHand returns how long a train was at this desk's stations, from its being ready until it arrived.
func (d *desk) timeInHand(r *run) (total unit.Seconds) {
	until := or(r.finished, d.Until)
	for _, seen := range slices.Backward(append([]sighting{{r.Due, d.near(d.origin(r))}}, d.where[r.Train]...)) {
		part, _ := d.duty.share(seen.at, max(seen.since, r.Due), until)
		total, until = total+part, min(until, seen.since)
	}
	return total
}
