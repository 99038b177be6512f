// Package playback gives a shift its recorded commands again. It is the one loop behind a replay, a branch, a resumed
// shift and the par of a relief, which differ only in what they do about a refusal and with the records.
package playback

import "github.com/highball/highball/field/unit"

// automatic is the automatic dispatcher's seat.
const automatic = "automatic"

// Shift is what can be stepped through time.
type Shift interface {
	Now() unit.Seconds
	Step()
	Ended() (reason string, ended bool)
}

// Command is the shape of training.Command. That package imports this one, so its name cannot be used here.
type Command[Seat ~string] = struct {
	Seq         int64
	At          unit.Seconds
	Seat        Seat
	Text, Reply string
}

// Run steps a shift to the time of each command, has give give it, and then steps on to a moment. It stops at the first
// error. It leaves out the automatic dispatcher's commands, since the shift makes those again as its time passes.
func Run[C ~Command[Seat], Seat ~string](shift Shift, commands []C, until unit.Seconds, give func(C) error) error {
	for _, each := range commands {
		if c := Command[Seat](each); c.Seat != automatic {
			stepTo(shift, c.At)
			if err := give(each); err != nil {
				return err
			}
		}
	}
	stepTo(shift, until)
	return nil
}

// Through returns how many of the commands, which are in order, had been given by the end of a second.
func Through[C ~Command[Seat], Seat ~string](commands []C, at unit.Seconds) int {
	for i, c := range commands {
		if Command[Seat](c).At > at {
			return i
		}
	}
	return len(commands)
}

func stepTo(shift Shift, at unit.Seconds) {
	for shift.Now() < at {
		if _, ended := shift.Ended(); ended {
			return
		}
		shift.Step()
	}
}
