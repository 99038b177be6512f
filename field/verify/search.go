package verify

import (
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
	damage  interlocking.Damage
	failing failing
	// wreck says what a train has done that the monitor has no word for.
	wreck string
	// trouble is the failure as a drill names it.
	trouble string
}

func newWorld(p *Place) *world {
	w := &world{Place: p, plant: interlocking.New(p.t), damage: interlocking.NewDamage(p.t)}
	w.ground = ground{Plant: w.plant, on: make([]*train, len(p.t.Circuits))}
	w.monitor = monitor.New(p.t, &w.ground)
	w.monitor.Narrow(p.window.Signals, p.window.Switches)
	return w
}

func (w *world) save(key []byte) []byte {
	return append(w.saveTrains(w.monitor.Save(w.plant.Save(&w.window, key))), byte(w.failing))
}

func (w *world) load(key string) {
	w.failing = failing(w.loadTrains(w.monitor.Load(w.plant.Load(&w.window, key)))[0])
}

// settle lets the signals answer what has just happened, and has the monitor look.
func (w *world) settle() {
	w.plant.Now++
	for _, id := range w.outer {
		w.plant.Forget(id)
	}
	w.plant.Settle()
	w.monitor.Look(0)
}

func (w *world) violation() string {
	if len(w.monitor.Violations) > 0 {
		return w.monitor.Violations[0].Text
	}
	return w.wreck
}

// step is how a state was first reached.
type step struct {
	key  string
	from int32
	act  int16
}

// Search tries everything that can happen at a place, nearest first, and stops at the first unsafe state.
func (p *Place) Search() Result {
	if found := p.searchLamps(); found.Violation != "" {
		return found
	}
	w := newWorld(p)
	acts := w.acts()
	key := w.save(nil)
	steps := []step{{key: string(key), from: territory.None}}
	seen := map[string]struct{}{steps[0].key: {}}
	explore := func(acts []act) Result {
		for at := 0; at < len(steps); at++ { // The list grows as it is worked.
			w.load(steps[at].key)
			for i := range acts {
				if !acts[i].try() {
					continue
				}
				if w.settle(); w.violation() != "" {
					return Result{States: len(steps), Violation: w.violation(), Drill: p.retell(steps, step{from: int32(at), act: int16(i)})}
				}
				if key = w.save(key[:0]); string(key) == steps[at].key {
					continue
				}
				if isNew(seen, key) {
					steps = append(steps, step{string(key), int32(at), int16(i)})
					seen[steps[len(steps)-1].key] = struct{}{}
				}
				w.load(steps[at].key)
			}
		}
		return Result{States: len(steps)}
	}
	// The states with no failure come first, since most of those after a repair are among them.
	if found := explore(acts); found.Violation != "" || !p.Failures {
		return found
	}
	return explore(append(acts, w.failures()...))
}

// isNew reports whether a state is worth going on from. One whose failure has been mended is not, if the same state
// has been reached with its failure still to come.
func isNew(seen map[string]struct{}, key []byte) bool {
	_, known := seen[string(key)]
	if last := &key[len(key)-1]; !known && failing(*last) == mended {
		*last = byte(sound)
		_, known = seen[string(key)]
		*last = byte(mended)
	}
	return !known
}

// retell goes over the way to a state again, and writes it down as a drill.
func (p *Place) retell(steps []step, last step) (drill []string) {
	var way []int16
	for s := last; s.from != territory.None; s = steps[s.from] {
		way = append(way, s.act)
	}
	w := newWorld(p)
	acts := append(w.acts(), w.failures()...)
	for _, i := range slices.Backward(way) {
		drill = append(drill, acts[i].tell()...)
		acts[i].try()
		w.settle()
	}
	return append(drill, "wait 30s")
}
