package live

import (
	"fmt"
	"reflect"
	"testing"
	"time"

	"github.com/highball/highball/field"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
)

func TestTheClocksSpeedNeverChangesTheOutcome(t *testing.T) {
	type outcome struct {
		trains []field.Train
		face   panel.Face
	}
	var first *outcome
	for _, speed := range []int{600, 7, 1} {
		withRig(t, func(r *rig) {
			desk := r.openTab(training.Instructor)
			desk.enter("train T freight east before 52R", "signal 52 east", "code 52", "after 1m fail switch-slow 55",
				"after 2m switch 55 R", "after 2m code 55", "after 3m pause", fmt.Sprint("speed ", speed), "resume")
			for !desk.Paused {
				desk.watch(time.Second)
			}
			r.must(r.hub.Read(r.Context(), r.id, func(shift *training.Shift) {
				got := &outcome{shift.Truth().Trains(), shift.Face()}
				if first == nil {
					first = got
				}
				if shift.Now() != 180 || len(got.trains) == 0 || !reflect.DeepEqual(got, first) {
					r.Errorf("at %dx, after %s, the railroad is %+v, want %+v", speed, shift.Now(), got, first)
				}
			}))
		})
	}
}

func TestAWatcherThatLeavesCutsOffNoOther(t *testing.T) {
	withRig(t, func(r *rig) {
		before, leaving, after := r.openTab(training.Observer), r.openTab(training.Instructor), r.openTab(training.Dispatcher)
		leaving.enter("resume")
		leaving.Close()
		after.enter("switch 51 R")
		for _, staying := range []*tab{before, after} {
			if staying.watch(2 * time.Second); staying.closed || staying.Paused || staying.Face["Goodwin.W/switch"] != "R" {
				r.Errorf("a watcher that stayed has %+v, and closed is %v", staying.picture, staying.closed)
			}
		}
	})
}
