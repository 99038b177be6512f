package web

import (
	"testing"

	"go.uber.org/goleak"
)

// The check is not in a TestMain, where it would also judge the goroutines of the browser's driver.
func TestAClosedServerLeavesNoGoroutine(t *testing.T) {
	before := goleak.IgnoreCurrent()
	s := newSite(t, PracticeClosed)
	class := s.startClass(firstMeetOrder)
	stays, leaves, deaf := s.visitor(), s.visitor(), s.visitor()
	staying := stays.connect(stays.join(class.Code, "Desk 1").shiftID())
	leaving := leaves.connect(leaves.join(class.Code, "Desk 2").shiftID())
	// This one never reads again, so it does not answer the server's farewell.
	unanswering := deaf.connect(deaf.join(class.Code, "Desk 3").shiftID())
	s.tellClass(class, `{"command": "resume"}`)
	staying.send("code 52")
	s.must(leaving.conn.CloseNow())
	s.wall(class)

	s.stop()
	staying.closeStatus()
	s.must(unanswering.conn.CloseNow())
	goleak.VerifyNone(t, before)
}
