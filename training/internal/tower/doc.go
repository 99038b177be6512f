// Package tower works the interlockings of the terminals at the two ends of the line.
//
// A terminal has a machine of its own. A seat may be handed it, and otherwise the towerman has it. The line-up tells
// [Towers] of each train that comes into a terminal, which is then a [Visit] until the train has left. The towerman sees
// those trains from a [Window], reads the [Machine], and gives the same commands that anyone at its levers would.
// A train that the instructor stood in a terminal is no visit, and is left alone.
package tower
