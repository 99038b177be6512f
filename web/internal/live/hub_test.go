package live

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
)

func TestTheClockKeepsItsSpeed(t *testing.T) {
	for _, speed := range []int{1, 7, 60} {
		withRig(t, func(r *rig) {
			r.script(fmt.Sprint("speed ", speed))
			r.sleep(5 * time.Second)
			if got := r.clock(); got.Seconds != 0 || !got.Paused {
				r.Errorf("a new shift is at %+v", got)
			}

			r.script("resume")
			r.sleep(30 * time.Second)
			want := unit.Seconds(30 * speed)
			oneTick := unit.Seconds(speed / 10)
			if got := r.clock().Seconds; got > want || got < want-oneTick {
				r.Errorf("30 s at %dx gave %d s", speed, got)
			}
			if behind := r.clock().Seconds - r.saved(); behind > unit.Seconds(speed) {
				r.Errorf("at %dx the disk is %d s behind", speed, behind)
			}

			r.script("pause")
			paused := r.clock().Seconds
			r.sleep(10 * time.Second)
			if r.clock().Seconds != paused || r.saved() != paused {
				r.Errorf("paused at %d s, the shift is at %d s and the disk at %d s", paused, r.clock().Seconds, r.saved())
			}
		})
	}
}

func TestAStallIsNotMadeUpInARush(t *testing.T) {
	withRig(t, func(r *rig) {
		r.script("speed 10", "resume")
		r.must(r.hub.Read(r.Context(), r.id, func(*training.Shift) { time.Sleep(time.Minute) }))
		r.sleep(time.Millisecond)
		if got := r.clock().Seconds; got < 20 || got > 21 {
			r.Errorf("after a minute's stall at 10x the shift is at %d s, want the two seconds' worth that are made up", got)
		}
	})
}

func TestAShiftSurvivesAReloadButNotAnEmptyRoom(t *testing.T) {
	withRig(t, func(r *rig) {
		desk := r.openTab(training.Instructor)
		desk.enter("speed 1", "resume")
		desk.watch(2 * scriptGrace)
		desk.Close()
		r.sleep(5 * time.Second)

		desk = r.openTab(training.Instructor)
		if desk.Paused || r.disk.loads.Load() != 1 {
			r.Fatalf("after a reload, paused is %v and the shift has been loaded %d times", desk.Paused, r.disk.loads.Load())
		}
		left := desk.Seconds
		desk.Close()
		r.sleep(time.Hour)

		if r.disk.snapshots.Load() != 1 {
			r.Errorf("unloading took %d snapshots", r.disk.snapshots.Load())
		}
		got := r.clock()
		if ran := time.Duration(got.Seconds-left) * time.Second; !got.Paused || ran > pageGrace || ran < pageGrace-time.Second {
			r.Errorf("left alone, the shift ran %v more and paused is %v", ran, got.Paused)
		}
		if r.disk.loads.Load() != 2 {
			r.Error("the shift was never unloaded")
		}
	})
}

func TestAPollingScriptCountsAsPresent(t *testing.T) {
	withRig(t, func(r *rig) {
		r.script("resume")
		for range 5 {
			r.sleep(time.Minute)
			r.must(r.hub.Poll(r.Context(), r.id, func(*training.Shift) {}))
		}
		if r.clock().Paused {
			r.Error("the shift paused between polls")
		}
		r.sleep(scriptGrace + time.Second)
		if !r.clock().Paused {
			r.Error("the shift ran on after the script had gone")
		}
	})
}

func TestSnapshotsAreTakenEveryQuarterHourAndOnClosing(t *testing.T) {
	withRig(t, func(r *rig) {
		r.script("speed 60", "resume")
		r.sleep(65 * time.Second)
		if got := r.disk.snapshots.Load(); got != 4 {
			r.Errorf("65 minutes took %d snapshots", got)
		}

		desk := r.openTab(training.Dispatcher)
		r.must(r.hub.Close())
		desk.read()
		if r.disk.snapshots.Load() != 5 || r.saved() != desk.Seconds {
			r.Errorf("closing at %d s left %d snapshots and the disk at %d s", desk.Seconds, r.disk.snapshots.Load(), r.saved())
		}
		if _, err := r.hub.Do(r.Context(), r.id, training.Instructor, "pause"); !errors.Is(err, ErrClosed) || !errors.Is(desk.Err(), ErrClosed) {
			r.Errorf("after closing, a command gave %v and the feed %v", err, desk.Err())
		}
	})
}

func TestCommandsFromManyCallersTakeOneOrder(t *testing.T) {
	withRig(t, func(r *rig) {
		var callers sync.WaitGroup
		seqs := make([]int64, 20)
		for i := range seqs {
			callers.Go(func() {
				// Half arrive just as the shift is being unloaded.
				time.Sleep(time.Duration(i%2) * scriptGrace)
				command, err := r.hub.Do(r.Context(), r.id, training.Dispatcher, "code Goodwin.W")
				stored, _ := r.disk.Commands(r.Context(), r.id, command.Seq-1)
				if err != nil || len(stored) == 0 {
					r.Errorf("command %d gave %v, and is on disk: %v", command.Seq, err, len(stored) > 0)
				}
				seqs[i] = command.Seq
			})
		}
		callers.Wait()
		slices.Sort(seqs)
		if len(slices.Compact(seqs)) != 20 || seqs[19] != 20 {
			r.Errorf("the commands were numbered %v", seqs)
		}
	})
}

func TestACommandThatCannotBeSavedIsNotCarriedOut(t *testing.T) {
	withRig(t, func(r *rig) {
		desk := r.openTab(training.Dispatcher)
		r.script("resume", "switch Gage.W R")
		r.disk.full.Store(true)

		desk.enter("switch Goodwin.W R")
		if got := desk.answers[0]; got.Type != "error" || got.Error != ErrNotSaved.Error() {
			r.Errorf("the answer is %+v", got)
		}
		if !desk.Paused || desk.Face["Goodwin.W/switch"] != "" || desk.Face["Gage.W/switch"] != "R" {
			r.Errorf("the desk shows %+v", desk.picture)
		}

		r.disk.full.Store(false)
		desk.enter("switch Goodwin.W R")
		if got := desk.answers[1]; got.Type != "ack" || got.Seq != 3 {
			r.Errorf("with the disk mended the answer is %+v", got)
		}
	})
}

func TestAFailedWritePausesARunningShiftAndSaysSo(t *testing.T) {
	withRig(t, func(r *rig) {
		desk := r.openTab(training.Dispatcher)
		r.script("speed 10", "resume")
		desk.watch(5 * time.Second)
		r.disk.full.Store(true)
		desk.watch(5 * time.Second)

		for _, tab := range []*tab{desk, r.openTab(training.Observer)} {
			last := tab.Notices[len(tab.Notices)-1]
			if !tab.Paused || tab.Seconds != r.saved() || !strings.Contains(last.Text, "could not be saved") {
				r.Errorf("with the disk at %d s, a tab shows %+v and %q", r.saved(), tab.Clock, last.Text)
			}
		}

		stood := desk.Seconds
		r.disk.full.Store(false)
		r.script("resume")
		desk.watch(5 * time.Second)
		if desk.Paused || r.saved() <= stood {
			r.Errorf("with the disk mended the desk shows %+v, and the disk is at %d s", desk.Clock, r.saved())
		}
		for _, n := range r.openTab(training.Observer).Notices {
			if strings.Contains(n.Text, "could not be saved") {
				r.Error("a new tab is still told of the trouble")
			}
		}
	})
}

func TestAShiftThatCanBeNeitherSavedNorReloadedStops(t *testing.T) {
	withRig(t, func(r *rig) {
		desk := r.openTab(training.Dispatcher)
		r.disk.full.Store(true)
		r.disk.unreadable.Store(true)
		if _, err := r.hub.Do(r.Context(), r.id, training.Dispatcher, "switch Goodwin.W R"); !errors.Is(err, ErrNotSaved) {
			r.Errorf("the command gave %v", err)
		}
		desk.watch(time.Second)
		if !desk.closed || !errors.Is(desk.Err(), ErrStopped) || desk.Face["Goodwin.W/switch"] != "" {
			r.Errorf("closed is %v, with %+v", desk.closed, desk.picture)
		}
	})
}

func TestClosingReportsAShiftThatWasNotSaved(t *testing.T) {
	withRig(t, func(r *rig) {
		r.script("skip 1m")
		r.disk.full.Store(true)
		if err := r.hub.Close(); !errors.Is(err, errDisk) {
			r.Errorf("got %v", err)
		}
	})
}

func TestAPanicStopsOnlyItsOwnShift(t *testing.T) {
	withRig(t, func(r *rig) {
		neighbor := *r
		neighbor.id = r.addShift()
		neighbor.script("speed 1", "resume")
		r.script("skip 1m", "resume")
		desk := r.openTab(training.Dispatcher)

		err := r.hub.Read(r.Context(), r.id, func(*training.Shift) { panic("a fault") })
		desk.watch(10 * time.Second)
		if !errors.Is(err, ErrStopped) || !desk.closed {
			r.Errorf("the caller got %v, and closed is %v", err, desk.closed)
		}
		if got := neighbor.clock(); got.Paused || got.Seconds != 10 {
			r.Errorf("the other shift is at %+v", got)
		}
		if got := r.clock(); !got.Paused || got.Seconds != unit.Minute {
			r.Errorf("opened again, the shift is at %+v", got)
		}
	})
}

func TestAnUnknownShiftIsNotKept(t *testing.T) {
	withRig(t, func(r *rig) {
		_, err := r.hub.Watch(r.Context(), "nope", training.Instructor)
		if !errors.Is(err, store.ErrNotFound) || len(r.hub.runners) != 0 {
			r.Errorf("got %v, with %d runners", err, len(r.hub.runners))
		}
	})
}
