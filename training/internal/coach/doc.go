// Package coach leads a trainee through a lesson.
//
// A [Lesson] is a list of steps, each with the moves that it asks for and the facts that end it. The shift tells the
// [Coach] of each event ([Coach.See]) and each of the trainee's moves ([Coach.Judge]), and lets it look after every
// second and command ([Coach.Follow]). The coach answers with [Coaching], and works the [Clock]. All that it must
// remember is in a [Place].
//
//   - lesson_file.go and pointers.go read a lesson from a scenario file.
//   - coach.go ends steps, and pace.go stops and hurries the clock.
//   - slips.go notices a wrong move, and detours.go finds the way back from it.
//   - columns.go works out where the lesson would have a column's levers, and buttons.go names what to press.
package coach
