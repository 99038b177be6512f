package verify

import (
	"slices"

	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
)

// train is any train at all. Its head and its rear move apart from each other, so it has every speed, and may be
// shorter or longer than an OS. One that is longer than a whole stretch looks to the plant like two.
type train struct {
	direction unit.Direction
	// head is the last segment of its first cell. It is None for an engine that has been talked on to an OS, and goes no
	// farther: what protects it from there on is the dispatcher's blocking.
	head territory.SegmentID
	// cells are those under it, rear first. It has none while it is away.
	cells []int8
	// name is for a drill.
	name string
}

// ground is the place as the monitor sees it.
type ground struct {
	*interlocking.Plant

	trains [2]train
	on     []*train
	named  int
}

func (g *ground) TrainsOn(id territory.CircuitID) int {
	if g.on[id] == nil {
		return 0
	}
	return 1
}

func (g *ground) Heading(id territory.CircuitID, d unit.Direction) bool {
	return g.on[id] != nil && g.on[id].direction == d
}

func (w *world) saveTrains(key []byte) []byte {
	first, second := &w.trains[0], &w.trains[1]
	if slices.Compare(first.cells, second.cells) > 0 {
		first, second = second, first
	}
	for _, t := range [...]*train{first, second} {
		if key = append(key, byte(len(t.cells))); len(t.cells) > 0 {
			key = append(key, byte(t.direction), byte(t.head+1), byte((t.head+1)>>8))
		}
		for _, cell := range t.cells {
			key = append(key, byte(cell))
		}
	}
	return key
}

func (w *world) loadTrains(key []byte) []byte {
	for _, id := range w.window.Circuits {
		w.on[id] = nil
	}
	for i := range w.trains {
		t, count := &w.trains[i], int(key[0])
		if t.cells, key = t.cells[:0], key[1:]; count == 0 {
			continue
		}
		t.direction, t.head = unit.Direction(key[0]), territory.SegmentID(key[1])+territory.SegmentID(key[2])<<8-1
		for j := range count {
			t.cells = append(t.cells, int8(key[3+j]))
			for _, id := range w.cells[t.cells[j]] {
				w.on[id] = t
			}
		}
		key = key[3+count:]
	}
	return key
}

// moves lists what trains can do. Each is of whichever train is on a cell, since the two are not told apart.
func (w *world) moves() (acts []act) {
	for _, id := range w.window.Signals {
		if s := &w.t.Signals[id]; s.Controlled() && slices.Contains(w.outer, s.Stretch) {
			acts = append(acts, w.appearing(id), w.fouling(s))
		}
	}
	for i, circuits := range w.cells {
		cell, first := int8(i), circuits[0]
		leads := func() bool { t := w.on[first]; return t != nil && t.cells[len(t.cells)-1] == cell }
		trails := func() bool { t := w.on[first]; return t != nil && t.cells[0] == cell }
		acts = append(acts,
			act{func() bool { return leads() && w.goOn(w.on[first]) }, func() []string { return w.tellAdvance(w.on[first]) }},
			act{func() bool { return trails() && w.followOn(w.on[first]) }, func() []string { return w.tellPullUp(w.on[first]) }},
			act{func() bool { return trails() && w.loseShunt(circuits) }, func() []string {
				return []string{"fail lost-shunt " + w.t.CircuitName(first) + " for 5s"}
			}})
	}
	return acts
}

// beyond returns the segment that the rails lead to, or None if a switch is open or set against the move.
func (w *world) beyond(from territory.SegmentID, d unit.Direction) territory.SegmentID {
	link := &w.t.Segments[from].Next[d]
	if link.Switch == territory.None {
		return link.To[territory.Normal]
	}
	if position, closed := w.plant.Points(link.Switch); closed {
		return link.To[position]
	}
	return territory.None
}

// mayPass reports whether a train might go by a controlled signal: it shows proceed, or did until too lately.
func (w *world) mayPass(id territory.SignalID) bool {
	s, aspect := &w.t.Signals[id], &w.t.Practice.Aspects[w.plant.Reads(id)]
	if aspect.Throw {
		position, _ := w.plant.Points(w.t.ControlPoints[s.ControlPoint].Switch)
		return s.SetBack != 0 && position == territory.Reverse
	}
	// A crew that had a lit S, and so was promised no switch, was stopping anyway.
	switches, withdrawn := w.monitor.Withdrawn(id)
	return aspect.Pass != territory.PaceStop || withdrawn && (len(switches) > 0 || !w.t.HandThrown(s.ControlPoint))
}

func (w *world) leaving(t *train) bool {
	s := w.t.Circuits[w.t.Segments[t.head].Circuit].Stretch
	return slices.Contains(w.outer, s) && !w.holds(w.t.Stretches[s].OS[t.direction])
}

// goOn moves a train's head, and brings its rear along unless that is on an OS or before one in the place.
func (w *world) goOn(t *train) bool {
	from := w.t.Circuits[w.cells[t.cells[0]][0]].Stretch
	if !w.advance(t) {
		return false
	}
	if from != territory.None && len(t.cells) == 2 && (!w.onOS(t) || slices.Contains(w.outer, from)) {
		w.settle()
		w.pullUp(t)
	}
	return true
}

// followOn moves a train's rear. Once that is off the last OS, the train is out of the place.
func (w *world) followOn(t *train) bool {
	if !w.pullUp(t) {
		return false
	}
	if len(t.cells) == 1 && w.leaving(t) {
		w.settle()
		w.pullUp(t)
	}
	return true
}

// advance runs a train's head through the next cell, a circuit at a time.
func (w *world) advance(t *train) bool {
	if t.head == territory.None || w.leaving(t) {
		return false
	}
	if id := w.t.Segments[t.head].Signals[t.direction]; id != territory.None && w.t.Signals[id].Controlled() && !w.mayPass(id) {
		return false
	}
	if len(t.cells) > 1 && !w.onOS(t) {
		return false
	}
	entered := false
	for {
		next := w.beyond(t.head, t.direction)
		if next == territory.None {
			if id := w.t.Segments[t.head].Next[t.direction].Switch; id != territory.None && (!entered || w.onOS(t)) {
				w.wreck = "a train ran into switch " + w.t.Switches[id].Name + ", which was not lined for it"
			}
			return entered || w.wreck != ""
		}
		circuit := w.t.Segments[next].Circuit
		if other := w.on[circuit]; other != t {
			switch cell := w.cellOf[circuit]; {
			case entered && cell != t.cells[len(t.cells)-1]:
				return true
			case other != nil:
				if other.direction != t.direction && other.head != territory.None && !w.onSight(circuit) {
					w.wreck = "opposing trains met at " + w.t.CircuitName(circuit)
				}
				return w.wreck != ""
			case !entered:
				t.cells, entered = append(t.cells, cell), true
			default:
				w.settle()
			}
			w.on[circuit] = t
			w.plant.Shunt(circuit, true)
		}
		t.head = next
	}
}

// onSight reports whether a circuit is outside CTC, where every train is able to stop short of another.
func (w *world) onSight(id territory.CircuitID) bool {
	s := w.t.Circuits[id].Stretch
	return s != territory.None && w.t.Stretches[s].OutsideCTC
}

func (w *world) onOS(t *train) bool {
	return w.t.Circuits[w.t.Segments[t.head].Circuit].Stretch == territory.None
}

// pullUp takes a train's rear off its last cell. A relay's slow pickup looks to the plant just like a longer train,
// so it needs no order of its own.
func (w *world) pullUp(t *train) bool {
	if len(t.cells) == 1 && t.head != territory.None && !w.leaving(t) {
		return false
	}
	circuits := w.cells[t.cells[0]]
	t.cells = slices.Delete(t.cells, 0, 1)
	for i := range circuits {
		if i > 0 {
			w.settle()
		}
		id := circuits[i]
		if t.direction == unit.West {
			id = circuits[len(circuits)-1-i]
		}
		w.on[id] = nil
		w.plant.Shunt(id, false)
		w.plant.Hurry(unit.Hour)
	}
	return true
}

// loseShunt has the wheels lose touch with the rails for five seconds. It reports whether any relay felt that.
func (w *world) loseShunt(circuits []territory.CircuitID) bool {
	w.plant.Changes = w.plant.Changes[:0]
	for _, id := range circuits {
		w.plant.Shunt(id, false)
	}
	w.plant.Hurry(5)
	felt := len(w.plant.Changes) > 0
	if felt {
		w.settle()
	}
	for _, id := range circuits {
		w.plant.Shunt(id, true)
	}
	return felt
}

func (w *world) tellAdvance(t *train) []string {
	next := w.beyond(t.head, t.direction)
	if next == territory.None {
		return []string{"release " + t.name, "wait 2m"}
	}
	return []string{"release " + t.name, "until track " + w.farthest(w.cellOf[w.t.Segments[next].Circuit], t.direction) + " occupied", "hold " + t.name}
}

func (w *world) farthest(cell int8, d unit.Direction) string {
	return w.t.CircuitName(w.cells[cell][int(d)*(len(w.cells[cell])-1)])
}

func (w *world) tellPullUp(t *train) []string {
	if len(t.cells) == 1 {
		return []string{"remove " + t.name, "wait 8s"}
	}
	return []string{"release " + t.name, "until track " + w.farthest(t.cells[0], t.direction) + " clear", "hold " + t.name, "wait 6s"}
}
