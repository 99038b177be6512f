package briefing_test

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/training/internal/briefing"
	"github.com/highball/highball/training/internal/lining"
	"github.com/highball/highball/training/internal/rig"
)

type office struct {
	*rig.Railroad

	briefer *briefing.Briefer
}

func (*office) Paused() bool    { return false }
func (*office) MayAskWhy() bool { return false }

func (o *office) read(items ...string) []briefing.Step {
	v, err := yamlfile.Read("a.yaml", []byte("briefing:\n- "+strings.Join(items, "\n- ")))
	o.Must(err)
	steps := briefing.Read(v.Get("briefing"), o, nil)
	o.Must(v.Err())
	return steps
}

// code moves levers of column 52, and codes it.
func (o *office) code(levers ...string) *briefing.Showing {
	o.Work(levers...)
	o.briefer.SeeCode(o.Panel.Code(o.Args("code CP", "code 52")[0].ControlPoint()))
	o.Work("code 52")
	return o.wait(0)
}

func (o *office) wait(length unit.Seconds) *briefing.Showing {
	o.Run(length)
	o.briefer.Follow()
	return o.briefer.Showing()
}

const throwStep = "{say: Throw 51., commands: [switch 51 R, code 52], done: lamp 51 reverse lit, instead: {say: Unblock., when-any: column 56 blocked}}"

func begin(t *testing.T) *office {
	t.Helper()
	return beginWith(t, throwStep)
}

func beginWith(t *testing.T, first string) *office {
	t.Helper()
	o, place := &office{Railroad: rig.New(t)}, &briefing.Place{}
	o.briefer = briefing.New(place, briefing.Config{
		Steps: o.read(first, "That is all."), Territory: o.T, Truth: o.Field.View(), Panel: o.Panel, Machine: o.Machine(),
		Facts: o.Checker(&place.Memory), Office: o,
	})
	o.See = o.briefer.See
	return o
}

func TestAStepLastsUntilTheFieldAnswersTheRightCode(t *testing.T) {
	o := begin(t)
	o.code()
	if got := o.wait(unit.Minute); got.Step != 0 || got.Remark != "The last code here was not the one that this step asks for. Move switch lever 51 to R, and press CODE 52." {
		t.Errorf("after a wrong code: %+v", got)
	}
	if got := o.code("switch 51 R"); got.Step != 0 || !got.Coded || got.Remark != "" {
		t.Errorf("after the right one: %+v", got)
	}
	if got := o.wait(unit.Minute); got.Step != 1 || got.InHand != 1 {
		t.Errorf("once the field has answered: %+v", got)
	}
}

func TestTheLampTestEndsNoStep(t *testing.T) {
	o := begin(t)
	if o.Work("test on"); o.wait(10).Step != 0 || o.wait(0).Remark != lining.LampTestOn {
		t.Errorf("got %+v", o.wait(0))
	}
}

func TestAStepHasItsOtherWordsOnlyWhileTheyApply(t *testing.T) {
	o := begin(t)
	if o.Work("block 56"); !slices.Equal(o.wait(10).Instead, []int{0}) {
		t.Errorf("blocked: %+v", o.wait(0))
	}
	if o.Work("unblock 56"); len(o.wait(10).Instead) > 0 {
		t.Errorf("unblocked: %+v", o.wait(0))
	}
}

func TestTurningAheadLeavesTheStepInHand(t *testing.T) {
	o := begin(t)
	if o.Must(o.briefer.Turn(1)); o.wait(0).Step != 1 || o.wait(0).InHand != 0 || o.briefer.Turn(2) == nil {
		t.Errorf("got %+v", o.wait(0))
	}
}

func TestAStepIsWrittenBackWhole(t *testing.T) {
	o := &office{Railroad: rig.New(t)}
	steps := o.read(throwStep, `'Say "this": now'`)
	if again := o.read(briefing.Write(steps[0]), briefing.Write(steps[1])); !reflect.DeepEqual(again, steps) {
		t.Errorf("%+v reads back as %+v", steps, again)
	}
}

func TestAStepEndsByTheClockOnAQuietRailroad(t *testing.T) {
	o := beginWith(t, "{say: Wait., done: 'clock past 00:02'}")
	if got := o.wait(2*unit.Minute - 1); got.Step != 0 {
		t.Errorf("a second early: %+v", got)
	}
	if got := o.wait(1); got.Step != 1 {
		t.Errorf("on time: %+v", got)
	}
}
