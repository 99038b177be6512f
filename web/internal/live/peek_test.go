package live

import (
	"slices"
	"testing"
	"time"

	"github.com/highball/highball/training"
)

func TestPeekingKeepsNoClockRunning(t *testing.T) {
	withRig(t, func(r *rig) {
		peek := func() (seats []training.Seat, loaded bool) {
			r.must(r.hub.Peek(r.Context(), r.id, func(_ *training.Shift, connected []training.Seat) { seats, loaded = connected, true }))
			return seats, loaded
		}
		if _, loaded := peek(); loaded || r.disk.loads.Load() != 0 {
			r.Fatal("peeking loaded the shift")
		}

		tabs := []*tab{r.openTab(training.Instructor), r.openTab(training.Dispatcher), r.openTab(training.Dispatcher)}
		if seats, _ := peek(); !slices.Equal(seats, []training.Seat{training.Dispatcher, training.Instructor}) {
			r.Errorf("the seats connected are %v", seats)
		}
		tabs[0].enter("resume")
		for _, tab := range tabs {
			tab.Close()
		}
		for range 120 {
			r.sleep(time.Second)
			peek()
		}
		if _, loaded := peek(); loaded || time.Duration(r.saved())*time.Second > pageGrace {
			r.Errorf("with only the wall watching, the shift ran %d s and loaded is %v", r.saved(), loaded)
		}
	})
}

func TestFlushSavesThePresentMoment(t *testing.T) {
	withRig(t, func(r *rig) {
		r.script("speed 60", "resume")
		r.sleep(500 * time.Millisecond)
		now := r.clock().Seconds
		if r.saved() == now {
			r.Fatal("there is nothing to flush")
		}
		r.must(r.hub.Flush(r.Context(), r.id))
		if r.saved() != now {
			r.Errorf("the shift is at %d s and the disk at %d s", now, r.saved())
		}
	})
}
