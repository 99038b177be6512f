package telephone

import (
	"strings"

	"github.com/highball/highball/field/phone"
	"github.com/highball/highball/field/unit"
)

// About rounds a time as someone would say it.
func About(time unit.Seconds) string {
	n := max(1, (time+unit.Minute/2)/unit.Minute)
	if n > 10 {
		n = (n + 2) / 5 * 5
	}
	return phone.Spell(n * unit.Minute)
}

// Sentence makes a clause begin with a capital.
func Sentence(clause string) string { return strings.ToUpper(clause[:1]) + clause[1:] }
