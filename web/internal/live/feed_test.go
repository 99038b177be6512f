package live

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/highball/highball/training"
)

func TestDifferencesAddUpToASnapshot(t *testing.T) {
	withRig(t, func(r *rig) {
		first := r.openTab(training.Dispatcher)
		r.script("train T1 freight east before Goodwin.W.enter", "speed 60", "resume")
		first.enter("signal Goodwin.W east", "code Goodwin.W", "signal Goodwin.E east", "code Goodwin.E")

		agree := func() {
			r.Helper()
			late := r.openTab(training.Observer)
			defer late.Close()
			first.read()
			if !reflect.DeepEqual(first.picture, late.picture) {
				r.Fatalf("the first tab has\n%+v\nand a new one\n%+v", first.picture, late.picture)
			}
		}
		for range 60 {
			first.watch(time.Second)
			agree()
		}
		for _, line := range []string{"skip 2h", "remove T1", "next", "end"} {
			r.script(line)
			agree()
		}
		if first.bells == 0 || len(first.Notices) == 0 || first.Ended == "" || !first.Paused {
			r.Errorf("after %d bells the tab has %+v", first.bells, first.picture)
		}
	})
}

func TestDifferencesComeNeitherTooOftenNorTooSeldom(t *testing.T) {
	withRig(t, func(r *rig) {
		desk := r.openTab(training.Instructor)
		desk.watch(20 * time.Second)
		if desk.diffs != 5 {
			r.Errorf("a paused shift sent %d heartbeats in 20 s", desk.diffs)
		}

		// At 4x every second is sent. At 60x a lamp is sent at once, and the time at every third tick.
		for _, c := range []struct{ speed, least, most int }{{4, 40, 40}, {60, 34, 50}} {
			desk.enter(fmt.Sprint("speed ", c.speed), "resume")
			desk.diffs = 0
			desk.watch(10 * time.Second)
			if desk.diffs < c.least || desk.diffs > c.most {
				r.Errorf("a shift at %dx sent %d differences in 10 s", c.speed, desk.diffs)
			}
		}
	})
}

func TestASlowWatcherIsDroppedAndHoldsUpNobody(t *testing.T) {
	withRig(t, func(r *rig) {
		quick, slow := r.openTab(training.Instructor), r.openTab(training.Observer)
		quick.enter("speed 60", "resume")
		quick.watch(45 * time.Second)

		slow.read()
		if !slow.closed || !errors.Is(slow.Err(), ErrTooSlow) {
			r.Errorf("the slow watcher: closed is %v", slow.closed)
		}
		if quick.closed || quick.Seconds < 2680 {
			r.Errorf("the quick watcher is at %d s, and closed is %v", quick.Seconds, quick.closed)
		}
	})
}

func TestEveryMessageIsAnsweredToItsSenderAlone(t *testing.T) {
	withRig(t, func(r *rig) {
		desk, instructor := r.openTab(training.Dispatcher), r.openTab(training.Instructor)
		desk.enter("switch Goodwin.W R", "switch Nowhere.W R", "resume")
		for _, text := range []string{`code 52`, `{"type":"shout","id":5}`, `{"type":"command","id":6,"command":52}`} {
			r.must(desk.Receive(r.Context(), []byte(text)))
		}
		desk.read()
		instructor.enter("why Goodwin.W")

		want := []received{
			{Type: "ack", ID: 1, Seq: 1},
			{Type: "error", ID: 2, Error: "Nowhere"},
			{Type: "error", ID: 3, Error: "instructor"},
			{Type: "error", ID: 0, Error: "not understood"},
			{Type: "error", ID: 5, Error: "not understood"},
			{Type: "error", ID: 6, Error: "not understood"},
		}
		if len(desk.answers) != len(want) {
			r.Fatalf("the answers are %+v", desk.answers)
		}
		for i, got := range desk.answers {
			if got.Type != want[i].Type || got.ID != want[i].ID || got.Seq != want[i].Seq || !strings.Contains(got.Error, want[i].Error) {
				r.Errorf("got %+v, want %+v", got, want[i])
			}
		}
		if got := instructor.answers; len(got) != 1 || got[0].Seq != 0 || got[0].Reply == "" {
			r.Errorf("a question was answered with %+v", got)
		}
	})
}

func TestACommandThatTheOfficeCannotSeeSendsItNothing(t *testing.T) {
	withRig(t, func(r *rig) {
		desk, instructor := r.openTab(training.Dispatcher), r.openTab(training.Instructor)
		for _, line := range []string{"fail switch-motor Goodwin.W", "after 1h fail power Gage.E", "mark the trap is set"} {
			instructor.enter(line)
			desk.watch(time.Second)
		}
		if got := instructor.answers; len(got) != 3 || slices.ContainsFunc(got, func(a received) bool { return a.Type != "ack" }) {
			r.Fatalf("the instructor was answered with %+v", got)
		}
		if desk.diffs != 0 || len(desk.answers) != 0 {
			r.Errorf("the dispatcher was sent %d differences and %d answers", desk.diffs, len(desk.answers))
		}
		// A heartbeat that was put off would tell as much as a message.
		if desk.watch(time.Second); desk.diffs != 1 {
			r.Errorf("%d heartbeats came in the first 4 s", desk.diffs)
		}

		// Nor does a command bring on the time that a fast clock has yet to tell.
		instructor.enter("speed 10", "resume")
		r.sleep(minTick + minTick/2)
		desk.read()
		desk.diffs = 0
		instructor.enter("mark between two ticks")
		if desk.read(); desk.diffs != 0 || desk.Seconds != 0 || r.clock().Seconds != 1 {
			r.Errorf("the dispatcher was sent %d differences, and has the clock at %v", desk.diffs, desk.Seconds)
		}
	})
}

func TestTheFeedCarriesTheTelephoneAndTheDesks(t *testing.T) {
	withRig(t, func(r *rig) {
		desk := r.openTab(training.Dispatcher)
		for _, step := range []struct {
			command string
			shows   func() bool
		}{
			{"train T1 freight east before Goodwin.W.enter", func() bool {
				return slices.ContainsFunc(desk.Parties, func(p training.Party) bool { return p.Party == "T1" })
			}},
			{"speak T1 There is a cow on the track", func() bool {
				said := desk.Notices[len(desk.Notices)-1]
				return len(desk.Calls) == 1 && slices.Equal(desk.rings, []string{"T1"}) &&
					said.From == desk.Calls[0].Who && strings.Contains(said.Text, "cow")
			}},
			{"tell T1 ok", func() bool { return len(desk.Calls) == 0 }},
			{"slow Goodwin.main 10", func() bool { return len(desk.Orders) == 1 }},
			{"slow Goodwin.main off", func() bool { return len(desk.Orders) == 0 }},
			{"allow why on", func() bool { return *desk.Allowed == training.Allowance{Why: true, Hand: true} }},
			{"hand Canadian Higgins to dispatcher-2", func() bool { return len(desk.Desks) == 3 }},
		} {
			r.script(step.command)
			desk.read()
			late := r.openTab(training.Observer)
			if !step.shows() || !reflect.DeepEqual(desk.picture, late.picture) {
				r.Fatalf("after %q the tab has\n%+v\nand a new one\n%+v", step.command, desk.picture, late.picture)
			}
			late.Close()
		}
	})
}
