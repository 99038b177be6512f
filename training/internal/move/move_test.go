package move_test

import (
	"testing"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/training/internal/move"
	"github.com/highball/highball/training/internal/rig"
)

func TestAMoveIsTheSameHoweverItIsSpelled(t *testing.T) {
	r := rig.New(t)
	for _, c := range []struct{ form, line, other, label string }{
		{"switch CP N|R", "switch 51 R", "SWITCH Goodwin.W r", "51 to R"},
		{"code CP", "code 51", "code 52", "CODE 52"},
		{"block CP", "block 52", "block Goodwin.W", "Block 52"},
		{"tell TRAIN pass SIGNAL", "tell a pass 52R", "tell A pass 52r", "Pass 52R"},
		{"tell PARTY work TRACK for DURATION", "tell G work Goodwin.main for 1h", "tell g work goodwin.main for 60m", "Give track and time"},
	} {
		one, other := move.Of(r.T, c.form, r.Args(c.form, c.line)), move.Of(r.T, c.form, r.Args(c.form, c.other))
		if one != other || one.Label != c.label {
			t.Errorf("%q is %+v and %q is %+v, want both labeled %q", c.line, one, c.other, other, c.label)
		}
	}
}

func TestOnlyAMoveOffTheMachineTakesItsLine(t *testing.T) {
	r := rig.New(t)
	of := func(form, line string) move.Move { return move.Of(r.T, form, r.Args(form, line)).WithLine(line) }
	if m := of("signal CP east|stop|west", "signal 52 east"); !m.Sets() || m.Pointer != (move.Pointer{Kind: "part", Name: "Goodwin.W/signal", Notch: "R"}) {
		t.Errorf("a lever is %+v", m)
	}
	m := of("tell PARTY wait|go|ok", "tell A wait")
	if m.Sets() || !m.Says(phone.Wait) || m.Says(phone.Go) || m.Pointer != (move.Pointer{Kind: "say", Name: "tell A wait"}) {
		t.Errorf("an order is %+v", m)
	}
	if m := of("tell TRAIN restore CP", "tell A restore 51"); m.Label != "tell A restore 51" {
		t.Errorf("an order with no button is labeled %q", m.Label)
	}
}
