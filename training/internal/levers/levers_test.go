package levers_test

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training/internal/levers"
	"github.com/highball/highball/training/internal/record"
	"github.com/highball/highball/training/internal/rig"
)

// office is the machine's CodeLine and Office. It notes what it is told, in order.
type office struct {
	*rig.Railroad

	told []string
	sent code.Control
}

func (o *office) Send(c code.Control) { o.told, o.sent = append(o.told, "sent"), c }
func (o *office) SeeCode(seat record.Seat, _ code.Control) {
	o.told = append(o.told, "code by "+string(seat))
}
func (*office) Standby(bool)            {}
func (*office) Why(code.Control) string { return "" }

func (o *office) SeeUnblocking(_ record.Seat, id territory.ControlPointID) {
	o.told = append(o.told, fmt.Sprint("unblocking while blocked is ", o.Panel.Blocked(id)))
}

func (*office) Booked(train string) (panel.Train, error) {
	if train != "A" {
		return panel.Train{}, errors.New("no such train")
	}
	return panel.Train{ID: train, Class: unit.Freight, Direction: unit.East}, nil
}

func begin(t *testing.T) (*office, *levers.Machine) {
	t.Helper()
	o := &office{Railroad: rig.New(t)}
	return o, levers.New(o.T, o.Panel, o, o)
}

func TestOnlyTheCodeButtonSendsAndTheOfficeSeesItFirst(t *testing.T) {
	o, m := begin(t)
	o.Must(m.MoveSwitch(o.Args("switch CP N|R", "switch 51 R")))
	o.Must(m.MoveSignal(o.Args("signal CP L|N|R", "signal 52 L")))
	m.PressCode(record.Dispatcher, o.Args("code CP", "code 52"))
	if !slices.Equal(o.told, []string{"code by dispatcher", "sent"}) || o.sent.Switch != territory.Reverse || o.sent.Signal != unit.West {
		t.Errorf("told %q, and sent %+v", o.told, o.sent)
	}
}

func TestABlockingDeviceHoldsTheLevers(t *testing.T) {
	o, m := begin(t)
	column, reverse := o.Args("block CP", "block 52"), o.Args("switch CP N|R", "switch 51 R")
	if m.Block(column); m.MoveSwitch(reverse) == nil {
		t.Error("a blocked lever moved")
	}
	if m.Unblock(record.Dispatcher, column); m.MoveSwitch(reverse) != nil || !slices.Equal(o.told, []string{"unblocking while blocked is true"}) {
		t.Errorf("the lever is still held, or the office was told %q", o.told)
	}
}

func TestATagGoesOnATrackFacingItsTrainsWay(t *testing.T) {
	o, m := begin(t)
	tag := func(line string) error { return m.Tag(o.Args("tag TRAIN TRACK [east|west]", line)) }
	for line, want := range map[string]unit.Direction{"tag A Goodwin.siding": unit.East, "tag A Goodwin.siding west": unit.West} {
		o.Must(tag(line))
		if track, d, _ := o.Panel.TagOf("A"); o.T.Stretches[track].Name != "Goodwin.siding" || d != want {
			t.Errorf("%s: the tag is on %s, facing %s", line, o.T.Stretches[track].Name, d)
		}
	}
	if tag("tag A Goodwin.W.os") == nil || tag("tag B Goodwin.main") == nil {
		t.Error("a tag went on an OS, or was made for no train")
	}
}
