package course

import (
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/training"
)

func TestTheCoachNamesButtonsAndNotCommands(t *testing.T) {
	var named []string
	for _, lesson := range lessons(t) {
		if lesson.Lesson.Assessed() {
			continue
		}
		s := begin(t, lesson)
		follow(t, s, len(lesson.Lesson.Steps), func() {
			c := s.Coaching()
			for i, command := range lesson.Lesson.Steps[c.Step].Commands {
				if c.Moves[i] == command {
					t.Errorf("%s, step %d shows the command %q", lesson.ID, c.Step+1, command)
				}
			}
			named = append(named, c.Moves...)
		})
	}
	for _, want := range []string{
		"Throw 51 reverse", "Pass 52R", "That is correct", "Give track and time", "Put on the slow order",
		"Ring… › Conductor, 5035E › Where are you?", "Ring… › Maintainer › west end of Goodwin › Send",
	} {
		if !slices.Contains(named, want) {
			t.Errorf("no step names %q", want)
		}
	}
}

func TestTheCoachLeadsBackFromAWrongMove(t *testing.T) {
	// Each turn is what the beginner does, and then words that the coach must say or show.
	type turn struct{ lines, words string }
	for name, c := range map[string]struct {
		lesson, step int
		turns        []turn
	}{
		"a blocked column": {4, 2, []turn{{"block 42", "Column 42 is blocked"}, {"unblock 42", "41 to R"}}},
		"a train told to wait": {5, 4, []turn{
			{"tell 5017E wait", "5017E was told to wait"}, {"skip 1s", "Ring… › Conductor, 5017E › You may go"}, {"tell 5017E go", ""},
		}},
		"a signal taken away": {5, 4, []turn{
			{"signal 46 N;code 46", "so undo it. Move signal lever 46 to R, and press CODE 46"}, {"signal 46 R;code 46", ""},
		}},
		"an opposing signal": {6, 8, []turn{
			{"switch 55 R;signal 56 L;code 56;skip 30s", "Move switch lever 55 to N and signal lever 56 to N, and press CODE 56"},
			{"switch 55 N;signal 56 N;code 56;skip 12m", "52 to R"}, {"signal 52 R;code 52", ""},
		}},
		"an authority too soon": {9, 2, []turn{{"tell 5035E pass 52R", "has not asked for that authority"}, {"tell 5035E wrong", ""}}},
		"the switch thrown the wrong way": {9, 7, []turn{
			{"tell 5035E throw 51 N", "not of “Throw 51 reverse”"}, {"tell 5035E wrong", "Throw 51 reverse"},
		}},
		"a right read-back called wrong": {9, 8, []turn{
			{"tell 5035E wrong", "Give the authority again"}, {"tell 5035E throw 51 R", "That is correct"},
		}},
		"the blocking taken off": {9, 9, []turn{{"unblock 56", "The blocking is off column 56"}, {"block 56", "Pass 52R"}}},
	} {
		t.Run(name, func(t *testing.T) {
			lesson := lessons(t)[c.lesson-1]
			s := begin(t, lesson)
			follow(t, s, c.step-1, func() {})
			for _, turn := range c.turns {
				give(t, s, strings.Split(turn.lines, ";")...)
				coach := restored(t, s).Coaching()
				said := coach.Remark + coach.Field
				if coach.Stage == training.Doing {
					said += coach.Moves[coach.Made]
				}
				if !strings.Contains(said, turn.words) {
					t.Fatalf("after %q the coach is at %+v, and should say %q", turn.lines, coach, turn.words)
				}
			}
			if remark := s.Coaching().Remark; remark != "" {
				t.Errorf("with the move undone, the coach still says %q", remark)
			}
			if follow(t, s, len(lesson.Lesson.Steps), func() {}); s.Coaching().Stage != training.Finished {
				t.Errorf("it ended at %+v", s.Coaching())
			}
		})
	}
}
