package live

import (
	"strings"
	"sync"
	"testing"
	"testing/synctest"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// duringSkip gives "skip 2h" from the instructor's seat. In the course of it, each act is begun and gets as far as it can.
func (r *rig) duringSkip(acts ...func()) (skip training.Command) {
	r.Helper()
	var all sync.WaitGroup
	begin := func(act func()) {
		all.Go(act)
		synctest.Wait()
	}
	read := func(act func()) { r.must(r.hub.Read(r.Context(), r.id, func(*training.Shift) { act() })) }
	// While the runner is held, the skip lines up, and behind it the reading that it will let in.
	read(func() {
		begin(func() {
			var err error
			if skip, err = r.hub.Do(r.Context(), r.id, training.Instructor, "skip 2h"); err != nil {
				r.Error(err)
			}
		})
		begin(func() {
			read(func() {
				for _, act := range acts {
					begin(act)
				}
			})
		})
	})
	all.Wait()
	return skip
}

func TestALongSkipIsStoppedOnlyByWhoeverMayStopTheClock(t *testing.T) {
	for _, c := range []struct {
		seat  training.Seat
		line  string
		stops bool
	}{
		{training.Instructor, "pause", true},
		{training.Instructor, "end", true},
		{training.Instructor, "speed 4", false},
		{training.Dispatcher, "pause", false},
		{training.Dispatcher, "switch Goodwin.W R", false},
		{training.Observer, "pause", false},
	} {
		t.Run(string(c.seat)+" "+c.line, func(t *testing.T) {
			withRig(t, func(r *rig) {
				r.hub.unseen = 0
				skip := r.duringSkip(func() { _, _ = r.hub.Do(r.Context(), r.id, c.seat, c.line) })
				if c.stops {
					r.requireStopped(skip)
				} else if skip.Text != "skip 2h" || r.saved() != 2*unit.Hour {
					t.Errorf("the skip is %+v, and the record reaches to %d", skip, r.saved())
				}
			})
		})
	}
}

// requireStopped requires that the record has the shorter skip, and leads to where the shift stands.
func (r *rig) requireStopped(skip training.Command) {
	r.Helper()
	commands, err := r.disk.Commands(r.Context(), r.id, 0)
	r.must(err)
	if r.saved() != 1 || commands[0].Text != "skip 1s" || skip.Text != "skip 1s" || !strings.HasPrefix(skip.Reply, "The skip was stopped at ") {
		r.Errorf("the skip is %+v, and the record reaches to %d with %+v", skip, r.saved(), commands)
	}
	_, err = r.disk.Resume(r.Context(), r.id)
	r.must(err)
}

func TestClosingCutsALongSkipShortAndSavesIt(t *testing.T) {
	withRig(t, func(r *rig) {
		r.hub.unseen = 0
		r.requireStopped(r.duringSkip(func() { _ = r.hub.Close() }))
	})
}

func TestAPauseOvertakesItsOwnSocketsSkip(t *testing.T) {
	withRig(t, func(r *rig) {
		r.hub.unseen = 0
		desk := r.openTab(training.Instructor)
		r.requireStopped(r.duringSkip(func() { desk.Overtake(r.Context(), encode(commandMessage{"command", 2, "pause"})) }))
	})
}

func TestWatchersSeeALongSkipGoAndAgreeAfterIt(t *testing.T) {
	withRig(t, func(r *rig) {
		r.hub.unseen = 0
		early, late := r.openTab(training.Dispatcher), (*tab)(nil)
		var during string
		r.duringSkip(func() { during = string(<-early.Messages()) }, func() { late = r.openTab(training.Dispatcher) },
			func() { r.must(r.hub.Flush(r.Context(), r.id)) })
		if !strings.Contains(during, `"skipping":{"until":"`) {
			t.Errorf("during the skip came %s", during)
		}
		late.read()
		after := r.openTab(training.Dispatcher)
		if late.Seconds != 2*unit.Hour || string(encode(late.picture)) != string(encode(after.picture)) {
			t.Errorf("a tab that opened during the skip has\n%s\nwant\n%s", encode(late.picture), encode(after.picture))
		}
		var last []byte
		for len(early.Messages()) > 0 {
			last = <-early.Messages()
		}
		if len(last) == 0 || strings.Contains(string(last), "skipping") {
			t.Errorf("after the skip came %s", last)
		}
	})
}
