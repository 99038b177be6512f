package web

import (
	"net/http"
	"slices"
	"testing"

	"github.com/highball/highball/training"
)

func TestHandingOverIsAllowedAsTheManualSays(t *testing.T) {
	s := newSite(t, PracticeClosed)
	const hand = "hand Canadian Waynoka to automatic"
	for order, status := range map[string]int{
		`{"scenario": "first-meet"}`:                                             http.StatusOK,
		`{"scenario": "first-meet", "allow": {"why": true}}`:                     http.StatusOK,
		`{"scenario": "first-meet", "allow": {"hand": false}}`:                   http.StatusForbidden,
		`{"scenario": "first-meet", "allow": {"hand": false}, "practice": true}`: http.StatusOK,
	} {
		id := s.create(order).ID
		s.script(s.seat(id, training.Dispatcher)).command(id, hand).want(status)
	}
	for order, status := range map[string]int{
		`{"scenario": "first-meet"}`:                          http.StatusForbidden,
		`{"scenario": "first-meet", "allow": {"why": true}}`:  http.StatusForbidden,
		`{"scenario": "first-meet", "allow": {"hand": true}}`: http.StatusOK,
	} {
		class, trainee := s.startClass(order), s.visitor()
		trainee.command(trainee.join(class.Code, "One").shiftID(), hand).want(status)
	}
}

func TestTheWallShowsWhatWasHandedOver(t *testing.T) {
	s := newSite(t, PracticeClosed)
	class, trainee := s.startClass(`{"scenario": "first-meet", "allow": {"hand": true}}`), s.visitor()
	id := trainee.join(class.Code, "One").shiftID()
	shows := func(want ...string) {
		t.Helper()
		if got := s.wall(class)[0].HandedOver; !slices.Equal(got, want) {
			t.Errorf("the wall shows %q, not %q", got, want)
		}
	}
	shows()
	trainee.commands(id, "hand Canadian Canadian to dispatcher-3", "hand Canadian Waynoka to dispatcher-2")
	s.stop()
	s.start()
	shows("Desk 2 has the whole line, and nobody is there", "Desk 3 has the interlocking at Canadian, and nobody is there")
	trainee.commands(id, "take back", "hand Canadian Waynoka to automatic")
	trainee.connect(id)
	shows("The automatic dispatcher has the whole line")
	s.script(siteKey).get(wallPath(class.ID)).want(http.StatusOK, "Only watching", "Give back").without("At the desk")
	s.tellClass(class, `{"command": "take back"}`)
	shows()
}

func TestATryThatItsTraineeHasLeftStaysPaused(t *testing.T) {
	s := newSite(t, PracticeClosed)
	class, key, trainee := s.startClass(firstMeetOrder), s.script(siteKey), s.visitor()
	first := trainee.join(class.Code, "One").shiftID()
	key.connect(first) // An open console keeps a shift going.
	running := func(want ...string) {
		t.Helper()
		var got []string
		for _, row := range s.wall(class) {
			if !row.Paused {
				got = append(got, row.ID)
			}
		}
		if !slices.Equal(got, want) {
			t.Fatalf("%v are running, not %v", got, want)
		}
	}
	key.commands(first, "resume")
	second := key.branch(first, `{"seconds": 0}`).ID
	running()

	trainee.connect(second)
	s.tellClass(class, `{"command": "resume"}`)
	third := key.branch(second, `{"seconds": 0}`).ID
	running(second)

	// He goes on in another tab, and leaves the last one open.
	trainee.connect(third)
	running()
	s.tellClass(class, `{"command": "resume"}`)
	running(third)
	key.get(wallPath(class.ID)+"/progress").want(http.StatusOK, "0 passed, 0 failed, 1 ")
}
