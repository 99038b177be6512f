package field

import (
	"strconv"
	"strings"

	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/event"
)

// The kinds of event that tell how things stand, so that the railroad can be drawn from the record alone.
const (
	// EventBody has what [ReadBody] reads. It comes when a train appears, changes, or has a switch under its head.
	EventBody = EventKind(event.KindBody)
	// EventDoing has a phrase, such as "waiting at 52R", or nothing while a train is only running or standing.
	EventDoing = EventKind(event.KindDoing)
	// EventRoute has a route's index for its subject, and one of the route states below.
	EventRoute = EventKind(event.KindRoute)
	// EventTraffic has a stretch's index for its subject, and the direction that it is held in.
	EventTraffic = EventKind(event.KindTraffic)
	// EventLights has the lit units of a signal that has failed, with a space between them, or LightsSound.
	EventLights = EventKind(event.KindLights)
	// EventHand has a switch for its subject, and "on" or "off".
	EventHand = EventKind(event.KindHand)
	// EventWorker has a party, a space and who he is for its subject, and what he is doing, or nothing once he has gone.
	EventWorker = EventKind(event.KindWorker)
)

// The values of an EventRoute. While time is running, the value is the second at which it will run out.
const (
	RouteFree    = event.RouteFree
	RouteCalled  = event.RouteCalled
	RouteCleared = event.RouteCleared
	RouteInUse   = event.RouteInUse
)

// LightsSound is the value of an EventLights for a signal that again shows just what its aspect calls for.
const LightsSound = "sound"

// Body is a train as it lies on the track.
type Body struct {
	Class     unit.Class
	Direction unit.Direction
	Length    unit.Feet
	// Segments are those under it, rear first. Until the next EventBody, its head goes on by plain joints.
	Segments []territory.SegmentID
}

func writeBody(t *train.Train) string {
	head, rear := t.Ends()
	b := Body{t.Class, t.Direction, max(head-rear, rear-head), t.Segments}
	var room [80]byte
	text := strconv.AppendInt(append(append(room[:0], b.Class...), ' ', b.Direction.String()[0], ' '), int64(b.Length), 10)
	for _, id := range b.Segments {
		text = strconv.AppendInt(append(text, ' '), int64(id), 10)
	}
	return string(text)
}

// ReadBody reads the value of an EventBody. Anything else gives a Body with no segments.
func ReadBody(value string) Body {
	var b Body
	for i, word := range strings.Fields(value) {
		n, _ := strconv.ParseInt(word, 10, 32)
		switch {
		case i == 0:
			b.Class = unit.Class(word)
		case i == 1 && word == "e":
			b.Direction = unit.East
		case i == 2:
			b.Length = unit.Feet(n)
		case i > 2:
			b.Segments = append(b.Segments, territory.SegmentID(n))
		}
	}
	return b
}

// The events of coded track, for a replay.
const (
	// EventEnergy has a block's index for its subject, and what [View.Energy] says. Each block has one at the start.
	EventEnergy = EventKind(event.KindEnergy)
	// EventStick has an intermediate for its subject, and "up" or "down".
	EventStick = EventKind(event.KindStick)
)
