// Package firstrelease holds what the first release knew and did not store, frozen. What that release stored means what
// it meant then only through this package and those below it, so they are never changed.
package firstrelease

// Rule is one of the first release's rules. That release knew a rule only by its title.
type Rule struct {
	// ID is the id that the rule has had since. Right says what should have been done.
	ID, Title, Right string
	// Fatal is true of one that failed the shift outright.
	Fatal bool
}

var rules = []Rule{
	{"try-first", "Try the signal first", "Code the signal. Give verbal authority only if it will not clear.", false},
	{"mishandled-authority", "Mishandled authority", "Before you give an authority, see that the switches are lined and that nothing is in the way, or authorized to be.", true},
	{"blocking", "Blocking", "Block the switches and every conflicting signal first, and keep the blocking on until the train is through.", true},
	{"signal-taken-away", "Taking a signal away", "Ask the crew whether they can stop, and only then take the signal away.", false},
	{"train-in-limits", "Train in a workman's limits", "Let nothing into the limits until the foreman releases them.", true},
	{"protection-lifted", "Protection lifted early", "Unblock only once the foreman has released the track, even if his time is up.", true},
	{"out-of-service", "Track out of service", "Hold every train until the maintainer reports the rail mended.", true},
	{"false-proceed", "False proceed", "Tell each train that would come to it to wait, block, and send the maintainer.", false},
	{"slow-order", "Slow order", "Put on the slow order that the foreman asks for, before the next train.", false},
	{"read-back", "Read-back", "Check the repeat against what you gave. If it differs, say so and give it again.", true},
	{"tripped-detector", "Tripped detector", "Tell each train that could reach it to wait, block both ends of its block, and send the maintainer.", false},
	{"letting-out", "Letting a train out", "Let a train out of a spur only when nothing is coming on that track, and no signal is cleared into it.", false},
}

// RuleTitled returns the rule that had a title. One that the first release did not have is fatal, as it was there.
func RuleTitled(title string) Rule {
	for _, rule := range rules {
		if rule.Title == title {
			return rule
		}
	}
	return Rule{Title: title, Fatal: true}
}
