package review

import (
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
	"github.com/highball/highball/training"
)

// whereabouts has, for each train and workman, the stations that he was nearest to, in order.
type whereabouts map[string][]sighting

type sighting struct {
	since unit.Seconds
	at    place
}

func (s *Shift) whereabouts() whereabouts {
	w := whereabouts{}
	for _, e := range s.Events {
		if e.Kind != training.EventPosition && e.Kind != training.EventStanding && e.Kind != training.EventWorker || e.Value == "" {
			continue
		}
		party := e.Subject
		if e.Kind == training.EventWorker {
			party = event.ReadWorker(e.Subject).Party
		}
		if seen, here := w[party], s.near(e.Place); len(seen) == 0 || seen[len(seen)-1].at != here {
			w[party] = append(seen, sighting{e.At, here})
		}
	}
	return w
}

// of returns where a party was at a moment. Before he was first seen, that is where he then appeared.
func (w whereabouts) of(party string, at unit.Seconds) place {
	where := anywhere
	for i, seen := range w[party] {
		if i == 0 || seen.since <= at {
			where = seen.at
		}
	}
	return where
}

// origin returns where a train starts.
func (s *Shift) origin(r *run) unit.Feet {
	stations := s.line().Stations
	if id, err := s.line().FindStation(r.From); err == nil {
		return stations[id].At
	} else if r.Direction == unit.East {
		return stations[0].At
	}
	return stations[len(stations)-1].At
}
