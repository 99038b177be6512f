package replay

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/highball/highball/field"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

func (l *Timeline) trains(at unit.Seconds) []field.Train {
	var trains []field.Train
	onLine := l.standing(training.EventTrain, at, field.TrainArrived, field.TrainRemoved, field.TrainCoupled, field.TrainInClear, field.TrainReady)
	for _, e := range slices.Concat(onLine, l.standing(training.EventTerminal, at, field.TrainLeft)) {
		lying, _ := l.value(training.EventBody, e.Subject, at)
		if body := field.ReadBody(lying); len(body.Segments) > 0 {
			trains = append(trains, l.train(e.Subject, body, at))
		}
	}
	slices.SortFunc(trains, func(a, b field.Train) int { return strings.Compare(a.ID, b.ID) })
	return trains
}

func (l *Timeline) train(id string, body field.Body, at unit.Seconds) field.Train {
	t := field.Train{ID: id, Class: body.Class, Direction: body.Direction}
	places := l.places[id]
	n := len(places.upTo(at))
	t.Head, t.Speed = places[n-1].Place, places[n-1].Speed
	if n < len(places) {
		t.Head, t.Speed = between(places[n-1], places[n], at)
	}
	t.Head, t.Segments = l.lay(body, t.Head)
	t.Rear = t.Head - body.Length*body.Direction.Sign()

	doing, _ := l.value(training.EventDoing, id, at)
	if t.Doing = cmp.Or(doing, "running"); doing == "" && t.Speed == 0 {
		t.Doing = "standing"
	}
	t.Held, t.Stalled = strings.HasPrefix(doing, "held"), doing == "stalled"
	return t
}

// between returns a train's place and speed at a moment between two records of them. Its speed is taken to have
// changed evenly, and the distance is shared out to match.
func between(a, b *training.Event, at unit.Seconds) (unit.Feet, unit.MPH) {
	if a.Speed == 0 && (b.Speed == 0 || b.Value == field.TrainStarted) && a.Value != field.TrainStarted {
		return a.Place, 0
	}
	part, from, to := float64(at-a.At)/float64(b.At-a.At), float64(a.Speed), float64(b.Speed)
	speed, gone := from+(to-from)*part, part
	if from+to > 0 {
		gone = part * (from + speed) / (from + to)
	}
	return a.Place + unit.Feet(gone*float64(b.Place-a.Place)), unit.MPH(math.Ceil(speed))
}

// lay returns the segments under a train whose head has gone on to a place. The head stops short of any switch, since
// the record says when it went over one.
func (l *Timeline) lay(body field.Body, head unit.Feet) (unit.Feet, []territory.SegmentID) {
	d, segments := body.Direction, body.Segments
	past := func(place unit.Feet, id territory.SegmentID) bool {
		return (place-l.t.Segments[id].Ends[d])*d.Sign() > 0
	}
	for last := segments[len(segments)-1]; past(head, last); last = segments[len(segments)-1] {
		link := l.t.Segments[last].Next[d]
		if link.Switch != territory.None {
			head = l.t.Segments[last].Ends[d]
		}
		if link.Switch != territory.None || link.To[territory.Normal] == territory.None {
			break
		}
		segments = append(segments, link.To[territory.Normal])
	}
	for len(segments) > 1 && past(head-body.Length*d.Sign(), segments[0]) {
		segments = segments[1:]
	}
	return head, segments
}
