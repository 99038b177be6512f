package cue

import (
	"slices"
	"strconv"
	"strings"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training/internal/language"
	"github.com/highball/highball/training/internal/record"
)

// Script turns commands that were given during a shift into lines that give each at the same moment, or at the earliest
// if that is later. The lines are to follow the scenario's own script.
func (s *Sheet) Script(commands []record.Command, earliest unit.Seconds) []string {
	script := make([]string, len(commands))
	opening := s.ScriptCues
	later := len(commands)
	for i, c := range commands {
		if max(c.At, earliest) == 0 {
			if verb, _, _ := strings.Cut(strings.ToLower(c.Text), " "); slices.Contains([]string{"at", "after", "when", "every"}, verb) {
				opening++
			}
			script[i], later = c.Text, later-1
			continue
		}
		// Each later line takes a cue's number, which moves up those that the instructor went by.
		if number, found := strings.CutPrefix(strings.ToLower(c.Text), "cancel "); found {
			if n, _ := strconv.Atoi(number); n > opening {
				c.Text = "cancel " + strconv.Itoa(n+later)
			}
		}
		script[i] = "after " + language.FormatDuration(max(c.At, earliest)) + " " + c.Text
	}
	return script
}
