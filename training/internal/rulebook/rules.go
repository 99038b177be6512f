package rulebook

import "cmp"

// ruleID names a rule for good.
type ruleID string

const (
	tryFirst        ruleID = "try-first"
	mishandled      ruleID = "mishandled-authority"
	notBlocked      ruleID = "blocking"
	takenAway       ruleID = "signal-taken-away"
	intoLimits      ruleID = "train-in-limits"
	liftedEarly     ruleID = "protection-lifted"
	outOfService    ruleID = "out-of-service"
	falseProceed    ruleID = "false-proceed"
	noSlowOrder     ruleID = "slow-order"
	wrongReadBack   ruleID = "read-back"
	trippedDetector ruleID = "tripped-detector"
	letOut          ruleID = "letting-out"
)

// rule is one that a dispatcher can break.
type rule struct {
	id ruleID
	// recorded is the subject of its events, and what a drill or a lesson calls it. It never changes. A new rule's is its id.
	recorded string
	// title and right are only words, and may be changed freely.
	title, right string
	fatal        bool
}

var rules = []rule{
	{
		id: tryFirst, recorded: "Try the signal first", title: "Try the signal first",
		right: "Code the signal. Give verbal authority only if it will not clear.",
	},
	{
		id: mishandled, recorded: "Mishandled authority", title: "Mishandled authority", fatal: true,
		right: "Before you give an authority, see that the switches are lined and that nothing is in the way, or authorized to be.",
	},
	{
		id: notBlocked, recorded: "Blocking", title: "Blocking", fatal: true,
		right: "Block the switches and every conflicting signal first, and keep the blocking on until the train is through.",
	},
	{
		id: takenAway, recorded: "Taking a signal away", title: "Taking a signal away",
		right: "Ask the crew whether they can stop, and only then take the signal away.",
	},
	{
		id: intoLimits, recorded: "Train in a workman's limits", title: "Train in a workman's limits", fatal: true,
		right: "Let nothing into the limits until the foreman releases them.",
	},
	{
		id: liftedEarly, recorded: "Protection lifted early", title: "Protection lifted early", fatal: true,
		right: "Unblock only once the foreman has released the track, even if his time is up.",
	},
	{
		id: outOfService, recorded: "Track out of service", title: "Track out of service", fatal: true,
		right: "Hold every train until the maintainer reports the rail mended.",
	},
	{
		id: falseProceed, recorded: "False proceed", title: "False proceed",
		right: "Tell each train that would come to it to wait, block, and send the maintainer.",
	},
	{
		id: noSlowOrder, recorded: "Slow order", title: "Slow order",
		right: "Put on the slow order that the foreman asks for, before the next train.",
	},
	{
		id: wrongReadBack, recorded: "Read-back", title: "Read-back", fatal: true,
		right: "Check the repeat against what you gave. If it differs, say so and give it again.",
	},
	{
		id: trippedDetector, recorded: "Tripped detector", title: "Tripped detector",
		right: "Tell each train that could reach it to wait, block both ends of its block, and send the maintainer.",
	},
	{
		id: letOut, recorded: "Letting a train out", title: "Letting a train out",
		right: "Let a train out of a spur only when nothing is coming on that track, and no signal is cleared into it.",
	},
}

// findRule takes an id or a recorded name. A rule that is not in the table is known only by that name, and is fatal.
func findRule(name string) rule {
	for _, r := range rules {
		if string(r.id) == name || r.recorded == name {
			return r
		}
	}
	return rule{recorded: name, title: name, fatal: true}
}

// Explain returns what is known of a rule, from its id or from the subject of the event of its breach.
func Explain(rule string) Breach {
	r := findRule(rule)
	return Breach{ID: string(r.id), Rule: r.title, Right: r.right, Fatal: r.fatal}
}

// RecordedName returns the subject of a breach's event, which is what a drill or a lesson calls the rule.
func RecordedName(b Breach) string { return findRule(cmp.Or(b.ID, b.Rule)).recorded }
