package classroom

import (
	"context"
	"net/netip"
	"testing"
	"testing/synctest"
	"time"

	"github.com/highball/highball/web/internal/limit"
)

func TestGuessesComeBackWithTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		codes := newGuessLimit()
		room, elsewhere := netip.MustParsePrefix("192.0.2.1/32"), netip.MustParsePrefix("192.0.2.2/32")
		codes.know(room, "ours")
		guesses := func() (n int) {
			for n < 10*limit.GuessBurst && codes.admits(t.Context(), room, "") {
				n++
			}
			return n
		}
		if n := guesses(); n != limit.GuessBurst {
			t.Errorf("%d wrong guesses were answered at once", n)
		}
		if !codes.admits(t.Context(), room, "ours") || codes.admits(t.Context(), room, "another") || !codes.admits(t.Context(), elsewhere, "another") {
			t.Error("only the room's own class should be open to it, and other addresses should not suffer")
		}
		time.Sleep(3 * limit.GuessEvery)
		if !codes.admits(t.Context(), room, "another") || guesses() != 3 {
			t.Error("three guesses should have come back, and a right one should cost none")
		}
	})
}

func TestGuessesFromAClassroomWaitTheirTurn(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		codes := newGuessLimit()
		room := netip.MustParsePrefix("192.0.2.1/32")
		codes.know(room, "ours")
		for codes.count(room, false) {
		}
		const ahead = 30
		began := time.Now()
		quitters, hangUp := context.WithCancel(t.Context())
		for range ahead {
			go codes.admits(t.Context(), room, "")
			synctest.Wait()
			go codes.admits(quitters, room, "")
		}
		synctest.Wait()
		hangUp()
		if !codes.admits(t.Context(), room, "ours") {
			t.Error("the class was locked out")
		}
		if waited := time.Since(began); waited != (ahead+1)*turnLength {
			t.Errorf("the right code, sent along with %d wrong ones, was answered after %v", ahead, waited)
		}
	})
}
