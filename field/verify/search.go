package verify

import (
	"bytes"
	"slices"

	"github.com/highball/highball/field/internal/interlocking"
	"github.com/highball/highball/field/internal/monitor"
	"github.com/highball/highball/field/territory"
)

// Result is what a search found.
type Result struct {
	// States counts the different states that it reached.
	States int
	// Violation says what was unsafe, or is empty. Drill then holds a shortest way there, without a drill's first line.
	Violation string
	Drill     []string
}

// failing is how far a history has got with its one failure.
type failing byte

const (
	sound failing = iota
	failed
	mended
)

// world is a place in one state.
type world struct {
	*Place
	ground

	plant   *interlocking.Plant
	monitor *monitor.Monitor
	failing failing
	// foreignerDue is true while a foreign train may be counting on a crossing.
	foreignerDue bool
	// wreck says what a train has done that the monitor has no word for.
	wreck string
	// trouble is the failure as a drill names it.
	trouble string
}

func (p *Place) newPlant() *interlocking.Plant {
	plant := interlocking.New(p.t)
	plant.Waived = p.waived
	return plant
}

func newWorld(p *Place) *world {
	w := &world{Place: p, plant: p.newPlant()}
	w.ground = ground{Plant: w.plant, on: make([]*train, len(p.t.Circuits))}
	w.monitor = monitor.New(p.t, &w.ground)
	w.monitor.Narrow(p.window.Signals, p.window.Switches, p.window.Spurs)
	w.monitor.Across, w.monitor.HandSwitch = w.across, w.handSwitch
	return w
}

func (w *world) save(key []byte) []byte {
	key = append(w.saveTrains(w.monitor.Save(w.plant.Save(&w.window, key))), 0, byte(w.failing))
	if w.foreignerDue {
		key[len(key)-2] = 1
	}
	return key
}

func (w *world) load(key []byte) {
	key = w.loadTrains(w.monitor.Load(w.plant.Load(&w.window, key)))
	w.foreignerDue, w.failing = key[0] != 0, failing(key[1])
}

// settle lets the signals answer what has just happened, and has the monitor look.
func (w *world) settle() {
	w.plant.Now++
	for _, id := range w.outer {
		w.plant.Forget(id)
	}
	w.plant.Settle()
	w.noticeHomeSignals()
	w.monitor.Look(0)
}

func (w *world) violation() string {
	if len(w.monitor.Violations) > 0 {
		return w.monitor.Violations[0].Text
	}
	return w.wreck
}

// Search tries everything that can happen at a place, nearest first, and stops at the first unsafe state.
func (p *Place) Search() Result {
	if found := p.searchLamps(); found.Violation != "" {
		return found
	}
	w, seen := newWorld(p), newStates()
	w.lineUp()
	seen.add(w.save(nil), territory.None, 0)
	// The states with no failure come first, since most of those after a repair are among them.
	acts := w.acts()
	if found := w.explore(seen, acts, 0); found.Violation != "" || !p.Failures {
		return found
	}
	return w.explore(seen, append(acts, w.troubles()...), len(acts))
}

// explore tries each act in each state. Those that it is given have had the acts before tried already.
func (w *world) explore(seen *states, acts []act, tried int) Result {
	var key []byte
	for at, given := 0, len(seen.steps); at < len(seen.steps); at++ { // The list grows as it is worked.
		if at == given {
			tried = 0
		}
		from := seen.key(at)
		w.load(from)
		for i := tried; i < len(acts); i++ {
			if !acts[i].try() {
				continue
			}
			if w.settle(); w.violation() != "" {
				return Result{States: len(seen.steps), Violation: w.violation(), Drill: w.retell(seen, step{from: int32(at), act: int16(i)})}
			}
			if key = w.save(key[:0]); bytes.Equal(key, from) {
				continue
			}
			if !seenSound(seen, key) {
				seen.add(key, at, i)
			}
			w.load(from)
		}
	}
	return Result{States: len(seen.steps)}
}

// seenSound reports whether a state's failure has been mended, and the same state has been reached with its failure
// still to come. Nothing new can follow from it.
func seenSound(seen *states, key []byte) (known bool) {
	if last := &key[len(key)-1]; failing(*last) == mended {
		*last = byte(sound)
		known = seen.has(key)
		*last = byte(mended)
	}
	return known
}

// retell goes over the way to a state again, and writes it down as a drill.
func (p *Place) retell(seen *states, last step) []string {
	var way []int16
	for s := last; s.from != territory.None; s = seen.steps[s.from] {
		way = append(way, s.act)
	}
	w := newWorld(p)
	drill, acts := w.lineUp(), append(w.acts(), w.troubles()...)
	for _, i := range slices.Backward(way) {
		drill = append(drill, acts[i].tell()...)
		acts[i].try()
		w.settle()
	}
	return append(drill, "wait 30s")
}
