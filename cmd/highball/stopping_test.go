//go:build unix

package main

import (
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

func TestASignalCutsASkipShortAndStopsCleanly(t *testing.T) {
	for _, signal := range []syscall.Signal{syscall.SIGTERM, syscall.SIGHUP} {
		t.Run(signal.String(), func(t *testing.T) {
			db := filepath.Join(t.TempDir(), "highball.db")
			p := serve(t, db, oldShiftsKey)
			s := servedShift{p, ask[struct{ ID string }](p, "/api/shifts", `{"scenario": "vaughn-belen", "automatic": true}`).ID}
			s.give("train T1 freight east before Willard.W.enter", "hold T1", "skip 30m")
			answers := make(chan string, 1)
			go func() {
				_, answer, _ := p.request(oldShiftsKey, s.path()+"/commands", `{"command": "skip 48h"}`)
				answers <- answer
			}()
			for s.clock().Seconds == 30*60 && len(answers) == 0 { //nolint:revive // Asking is the waiting.
			}
			code, rest := p.stop(signal)
			// On a machine so fast that the skip was over first, it is whole.
			s.server = serve(t, db, oldShiftsKey)
			if answer, whole := <-answers, s.clock().Seconds == 30*60+48*3600; code != exitOK || rest != "" || strings.Contains(answer, "was stopped at") == whole {
				t.Errorf("the server exited with %d and %q, and answered the skip with %s", code, rest, answer)
			}
		})
	}
}
