// Package lining tells a trainee how to get a column coded as it should be, from however the machine and the field
// stand. The coach and the briefing both take their way out of a wrong move from it.
//
// [Machine.After] gives the [Lining] that some moves ask for. [Lining.Obstacle] says what must happen before the field
// will obey it, and [Lining.Send] which levers to move. Each gives one piece of [Advice]; ask again once it is taken.
package lining
