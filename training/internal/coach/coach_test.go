package coach_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/code"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/yamlfile"
	"github.com/highball/highball/training/internal/coach"
	"github.com/highball/highball/training/internal/move"
	"github.com/highball/highball/training/internal/record"
	"github.com/highball/highball/training/internal/rig"
	"github.com/highball/highball/training/internal/telephone"
)

// desk is the coach's Clock, Desk and Trial.
type desk struct {
	*rig.Railroad

	coach    *coach.Coach
	paused   bool
	speed    int
	mistakes []coach.Mistake
}

func (d *desk) SetPaused(paused bool)     { d.paused = paused }
func (d *desk) SetSpeed(speed int)        { d.speed = speed }
func (d *desk) End(reason string)         { d.EndedBy = reason }
func (d *desk) Mistakes() []coach.Mistake { return d.mistakes }
func (*desk) TopSpeed() int               { return 60 }
func (*desk) Alert()                      {}
func (*desk) Acknowledge(string)          {}
func (*desk) Calls() []telephone.Call     { return nil }
func (*desk) Parties() []telephone.Party  { return nil }
func (*desk) Why(code.Control) string     { return "" }

func (d *desk) Step() {
	d.Run(1)
	d.coach.Follow()
}

func (d *desk) give(lines ...string) *coach.Coaching {
	for _, line := range lines {
		m, err := d.ReadMove(line)
		d.Must(err)
		d.Work(line)
		d.coach.Judge(m)
		d.coach.Follow()
	}
	return d.coach.Coaching()
}

func (d *desk) read(text string) (*coach.Lesson, error) {
	v, err := yamlfile.Read("lesson.yaml", []byte(text))
	d.Must(err)
	lesson := coach.ReadLesson(v, d.T, d, nil)
	return lesson, v.Err()
}

// begin returns a desk at the second step of a lesson, which throws switch 51.
func begin(t *testing.T) *desk {
	t.Helper()
	d, place := &desk{Railroad: rig.New(t)}, coach.Begin()
	lesson, err := d.read(`steps:
- do: Read this.
- {do: Throw it., commands: [switch 51 R, code 52], done: switch 51 reverse, speed: 8, minutes: 5}`)
	d.Must(err)
	d.coach = coach.New(place, coach.Config{
		Lesson: lesson, Territory: d.T, Truth: d.Field.View(), Panel: d.Panel, Machine: d.Machine(), Facts: d.Checker(&place.Memory), Clock: d, Desk: d,
	})
	d.See = d.coach.See
	d.Must(d.coach.Next())
	return d
}

func TestTheClockStandsForMovesAndHurriesForAWait(t *testing.T) {
	d := begin(t)
	if c := d.give(); c.Stage != coach.Doing || !d.paused || !slices.Equal(c.Moves, []string{"51 to R", "CODE 52"}) || c.Touch.Notch != "R" {
		t.Errorf("before the moves: %+v, paused %t", c, d.paused)
	}
	if d.coach.Next() == nil || d.coach.Skip() == nil {
		t.Error("a step that is to be done can be passed over")
	}
	if c := d.give("switch 51 R", "code 52"); c.Stage != coach.Waiting || d.paused || d.speed != 8 {
		t.Errorf("after them: %+v, paused %t at speed %d", c, d.paused, d.speed)
	}
	if d.Must(d.coach.Skip()); d.give().Stage != coach.Finished || d.EndedBy != coach.LessonDone {
		t.Errorf("after the wait: %+v", d.give())
	}
}

func TestASlipIsRemarkedOnWithTheWayBack(t *testing.T) {
	for slip, want := range map[string]struct{ remark, next string }{
		"signal 56 L":         {"did not ask for 56 to L", "51 to R"},
		"block 52":            {"Column 52 is blocked", "Unblock 52"},
		"test on":             {"LAMP TEST is on", "TEST off"},
		"switch 55 R;code 56": {"has not asked for that code at column 56", "55 to N"},
	} {
		c := begin(t).give(strings.Split(slip, ";")...)
		if !strings.Contains(c.Remark, want.remark) || c.Moves[c.Made] != want.next {
			t.Errorf("after %s: %+v, want %+v", slip, c, want)
		}
	}
}

func TestALessonIsLostByAFatalMistakeOrByTime(t *testing.T) {
	d := begin(t)
	d.mistakes = []coach.Mistake{{What: "Late.", Right: "Be early."}}
	if d.Step(); d.give().Stage != coach.Doing || d.give().Remark != "That broke a rule. Late. Be early." {
		t.Errorf("after a small mistake: %+v", d.give())
	}
	d.mistakes = append(d.mistakes, coach.Mistake{What: "Wrecked.", Right: "Do not.", Fatal: true})
	if d.Step(); d.give().Stage != coach.Lost || d.give().Remark != "Wrecked. Do not." {
		t.Errorf("after a fatal one: %+v", d.give())
	}
	d = begin(t)
	d.Run(5 * unit.Minute)
	if d.Step(); d.give().Stage != coach.Lost {
		t.Errorf("past the step's time: %+v", d.give())
	}
}

func TestABadStepIsRefusedAtItsLine(t *testing.T) {
	d := &desk{Railroad: rig.New(t)}
	for step, want := range map[string]string{
		"{do: x, commands: code 52}": "nothing says when", "{do: x, point: moon}": "cannot point at", "{do: x, done: train B gone}": `no train "B"`,
	} {
		if _, err := d.read("steps:\n- " + step); err == nil || !strings.Contains(err.Error(), "lesson.yaml:2") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q at line 2", step, err, want)
		}
	}
}

func TestAShiftWithNoLessonNeedsNoCoach(t *testing.T) {
	var none *coach.Coach
	none.See(record.Event{})
	none.Judge(move.Move{})
	if none.Follow(); none.Coaching() != nil || none.Next() == nil || none.Skip() == nil {
		t.Error("a nil coach coaches")
	}
}
