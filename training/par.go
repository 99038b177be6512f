package training

import (
	"cmp"
	"slices"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/playback"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/lineup"
)

// RunPar has the automatic dispatcher work a shift's own inputs until a moment, while the instructor's commands are
// given again at their times. A train that cannot be stood where it was waits until it can. RunPar hands over the
// records every hour, and returns the commands that his railroad would not take.
func RunPar(setup Setup, commands []Command, until unit.Seconds, save func(Records) error) (refused []Command, err error) {
	setup.Automatic = true
	s, err := New(setup)
	if err != nil {
		return nil, err
	}
	return s.runPar(commands, until, save)
}

// RunRelief is [RunPar] for a dispatcher who took over from another. The shift goes as it did up to that moment, so the
// automatic dispatcher finds the trains where he found them.
func RunRelief(setup Setup, commands []Command, from, until unit.Seconds, save func(Records) error) (refused []Command, err error) {
	s, err := New(setup)
	if err != nil {
		return nil, err
	}
	s.replaying, s.replayUntil = true, from
	relieved := playback.Through(commands, from-1)
	// Only another release's engine could refuse a command, and par is then the nearest to be had.
	_ = playback.Run(s, commands[:relieved], from, func(c Command) error {
		_, _ = s.Do(c.Seat, c.Text)
		return nil
	})
	s.replaying, s.setup.Automatic = false, true
	return s.runPar(commands[relieved:], until, save)
}

func (s *Shift) runPar(commands []Command, until unit.Seconds, save func(Records) error) (refused []Command, err error) {
	d := s.words()
	verbOf := func(c Command) string {
		if i, _, _ := language.Match(d.forms, c.Text); i >= 0 && d.verbs[i].access == instructorOnly {
			return d.forms[i].Verb()
		}
		return ""
	}
	commands = slices.DeleteFunc(slices.Clone(commands), func(c Command) bool { return c.Seat != Instructor || verbOf(c) == "" })
	var waiting []Command
	for {
		if s.state.Now%lineup.OfferEvery == 0 {
			waiting = slices.DeleteFunc(waiting, func(c Command) bool { return s.carryOut(c.Text) == nil })
		}
		for ; len(commands) > 0 && commands[0].At <= s.state.Now; commands = commands[1:] {
			switch c := commands[0]; {
			case s.carryOut(c.Text) == nil:
			case verbOf(c) == "train":
				waiting = append(waiting, c)
			default:
				refused = append(refused, c)
			}
		}
		// A script may have given part of the line to someone else.
		s.desks.Automate()
		s.state.Towers = [2]Seat{}
		if s.state.Now >= until || s.state.Ended != "" {
			refused = append(refused, waiting...)
			slices.SortFunc(refused, func(a, b Command) int { return cmp.Compare(a.Seq, b.Seq) })
			return refused, save(s.Drain())
		}
		if s.Step(); s.state.Now%unit.Hour == 0 {
			if err := save(s.Drain()); err != nil {
				return nil, err
			}
		}
	}
}
