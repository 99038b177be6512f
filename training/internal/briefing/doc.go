// Package briefing keeps a scenario's briefing in step with what the dispatcher has done.
//
// Unlike a lesson, a briefing never works the clock, and waits only for what the office can know. Each [Step] has facts
// that end it, and may ask for one column to be coded. The [Briefer] sees each code and event, and says in a [Showing]
// which step to show and how to get on after a wrong code. All that it must remember is in a [Place].
//
// [Read] and [Write] take a briefing from a scenario file and put it back.
package briefing
