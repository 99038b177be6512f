package playback_test

import (
	"errors"
	"fmt"
	"testing"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/playback"
	"github.com/highball/highball/training"
)

type clock struct{ now, endsAt unit.Seconds }

func (c *clock) Now() unit.Seconds     { return c.now }
func (c *clock) Step()                 { c.now++ }
func (c *clock) Ended() (string, bool) { return "", c.now >= c.endsAt }

var commands = []training.Command{
	{At: 2, Seat: training.Dispatcher, Text: "a"},
	{At: 3, Seat: training.Automatic, Text: "b"},
	{At: 5, Seat: training.Instructor, Text: "c"},
}

func TestEachCommandIsGivenAtItsTime(t *testing.T) {
	for _, c := range []struct {
		endsAt        unit.Seconds
		refused, want string
	}{
		{99, "", "a@2 c@5 at 9"},
		{99, "a", "a@2 at 2"},
		{4, "", "a@2 c@4 at 4"},
	} {
		shift, got := &clock{endsAt: c.endsAt}, ""
		err := playback.Run(shift, commands, 9, func(given training.Command) error {
			if got += fmt.Sprintf("%s@%d ", given.Text, shift.now); given.Text == c.refused {
				return errors.New("refused")
			}
			return nil
		})
		if got += fmt.Sprintf("at %d", shift.now); got != c.want || (err != nil) != (c.refused != "") {
			t.Errorf("%+v: %s, %v", c, got, err)
		}
	}
}

func TestThroughCountsTheCommandsOfItsOwnSecond(t *testing.T) {
	for at, want := range map[unit.Seconds]int{1: 0, 2: 1, 4: 2, 5: 3} {
		if got := playback.Through(commands, at); got != want {
			t.Errorf("by second %d there are %d, want %d", at, got, want)
		}
	}
}
