package field

import (
	"slices"
	"strconv"
	"strings"

	"github.com/highball/highball/field/internal/train"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// The kinds of event that tell how things stand, so that the railroad can be drawn from the record alone.
const (
	// EventBody has what [ReadBody] reads. It comes when a train appears, changes, or has a switch under its head.
	EventBody EventKind = "body"
	// EventDoing has a phrase, such as "waiting at 52R", or nothing while a train is only running or standing.
	EventDoing EventKind = "doing"
	// EventRoute has a route's index for its subject, and one of the route states below.
	EventRoute EventKind = "route"
	// EventTraffic has a stretch's index for its subject, and the direction that it is held in.
	EventTraffic EventKind = "traffic"
	// EventLights has the lit units of a signal that has failed, with a space between them, or LightsSound.
	EventLights EventKind = "lights"
	// EventHand has a switch for its subject, and "on" or "off".
	EventHand EventKind = "hand"
	// EventWorker has a party, a space and who he is for its subject, and what he is doing, or nothing once he has gone.
	EventWorker EventKind = "worker"
)

// The values of an EventRoute. While time is running, the value is the second at which it will run out.
const (
	RouteFree    = ""
	RouteCalled  = "called"
	RouteCleared = "clear"
	RouteInUse   = "used"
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

// witness is how things stood when they were last recorded. Its lists run parallel to the territory's.
type witness struct {
	Routes  []routeNote
	Traffic []unit.Direction
	Lights  []string
	Hands   []bool
	Spurs   []Spur
	Trains  []trainNote
	Workers []Worker
	// Coded is nil where there is no coded track.
	Coded *codedNotes
	// Stages sums up what the workers were doing, so that they need not be listed at every step.
	Stages int64

	// stirred is true if the plant has done something since: at places, or after a failure or a repair everywhere.
	stirred, everywhere bool
	places              []unit.Feet
}

func (w *witness) stir(places ...unit.Feet) { w.stirred, w.places = true, append(w.places, places...) }

// routeNote is one of the constants below, or the second at which time will run out.
type routeNote unit.Seconds

const (
	notedFree routeNote = -iota
	notedCalled
	notedCleared
	notedInUse
)

func (n routeNote) String() string {
	if n > 0 {
		return strconv.Itoa(int(n))
	}
	return [...]string{RouteFree, RouteCalled, RouteCleared, RouteInUse}[-n]
}

type trainNote struct {
	ID        string
	Direction unit.Direction
	Head      territory.SegmentID
	Length    train.Micro
	Doing     [2]string
}

// bearWitness records whatever has changed that no other event tells of. It allocates only when something has.
func (f *Field) bearWitness() {
	w := &f.state.Witness
	if w.Routes == nil {
		w.Routes, w.Traffic = make([]routeNote, len(f.t.Routes)), slices.Repeat([]unit.Direction{unit.Neither}, len(f.t.Stretches))
		w.Lights, w.Hands = make([]string, len(f.t.Signals)), make([]bool, len(f.t.Switches))
	}
	if f.t.CodedTrack != territory.Uncoded {
		f.witnessCodedTrack(w)
	}
	if w.stirred || w.everywhere || len(f.log.events) > 0 {
		w.everywhere = w.everywhere || len(f.faults.Standing) > 0
		if f.witnessLocking(w); w.everywhere {
			f.witnessDevices(w)
		}
		w.stirred, w.everywhere, w.places = false, false, w.places[:0]
		f.witnessWorks()
		f.witnessSpurs(w)
	}
	f.witnessTrains(w)
	f.witnessWorkers(w)
}

func (f *Field) witnessLocking(w *witness) {
	routes, stretches := f.routes.Near(w.places), f.stretches.Near(w.places)
	if w.everywhere {
		routes, stretches = f.routes.All(), f.stretches.All()
	}
	for _, i := range routes {
		r, note := &f.plant.Routes[i], notedFree
		switch {
		case r.InUse:
			note = notedInUse
		case r.Cleared:
			note = notedCleared
		case r.TimeUntil != 0:
			note = routeNote(r.TimeUntil)
		case r.Called:
			note = notedCalled
		}
		if note != w.Routes[i] {
			w.Routes[i] = note
			f.log.add(EventRoute, strconv.Itoa(int(i)), note.String())
		}
	}
	for _, i := range stretches {
		if d := f.View().Traffic(i); d != w.Traffic[i] {
			w.Traffic[i] = d
			f.log.add(EventTraffic, strconv.Itoa(int(i)), d.String())
		}
	}
}

func (f *Field) witnessDevices(w *witness) {
	for i, fault := range f.plant.SignalFaults {
		if fault == 0 && w.Lights[i] == "" {
			continue
		}
		// The note of a dark signal must differ from that of a sound one, which is empty.
		lights, note := LightsSound, ""
		if fault != 0 {
			lights = strings.Join(f.plant.Lights(territory.SignalID(i)), " ")
			note = "(" + lights + ")"
		}
		if note != w.Lights[i] {
			w.Lights[i] = note
			f.log.add(EventLights, f.t.Signals[i].Name, lights)
		}
	}
	for i := range w.Hands {
		if on := f.plant.SwitchOnHand(territory.SwitchID(i)); on != w.Hands[i] {
			w.Hands[i] = on
			f.log.add(EventHand, f.t.Switches[i].Name, map[bool]string{true: "on", false: "off"}[on])
		}
	}
}

func (f *Field) witnessTrains(w *witness) {
	for i, t := range f.fleet.Trains {
		// Trains keep their order, so a note that is out of place is that of a train that has gone.
		for i < len(w.Trains) && w.Trains[i].ID != t.ID {
			w.Trains = slices.Delete(w.Trains, i, i+1)
		}
		if i == len(w.Trains) {
			w.Trains = append(w.Trains, trainNote{ID: t.ID})
		}
		note, length := &w.Trains[i], t.Head-t.Rear()
		if length != note.Length || t.Direction != note.Direction || !f.plainTrackTo(note.Head, t) {
			f.log.addTrain(t, EventBody, writeBody(t))
		}
		note.Direction, note.Head, note.Length = t.Direction, t.HeadSegment(), length

		if what, where := f.activity.Business(t); what != "" && (what != note.Doing[0] || where != note.Doing[1]) || what == "" && note.Doing[0] != "" {
			note.Doing = [2]string{what, where}
			f.log.addTrain(t, EventDoing, what+where)
		}
	}
	w.Trains = w.Trains[:len(f.fleet.Trains)]
}

// plainTrackTo reports whether a train's head has come from a segment without meeting a switch.
func (f *Field) plainTrackTo(from territory.SegmentID, t *train.Train) bool {
	for from != t.HeadSegment() {
		link := f.t.Segments[from].Next[t.Direction]
		if from = link.To[territory.Normal]; link.Switch != territory.None || from == territory.None {
			return false
		}
	}
	return true
}

func (f *Field) witnessWorkers(w *witness) {
	stages := f.forces.WorkerStages()
	if stages == w.Stages {
		return
	}
	workers := f.View().Workers()
	for _, was := range w.Workers {
		if !slices.ContainsFunc(workers, func(is Worker) bool { return is.Party == was.Party }) {
			f.log.add(EventWorker, was.Party+" "+was.Who, "")
		}
	}
	for _, is := range workers {
		if !slices.Contains(w.Workers, is) {
			f.log.addAt(EventWorker, is.Party+" "+is.Who, is.Doing, is.Place)
		}
	}
	w.Stages, w.Workers = stages, workers
}
