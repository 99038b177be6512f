// Package move puts a dispatcher's command in a shape that can be compared and shown.
//
// "switch 51 R" and "switch Goodwin.W reverse" are the same [Move]. It knows the part of the machine that it sets, the
// words on its button, and the authority that it gives. Lessons and briefings hold their commands as moves, and the
// coach is handed each command that the trainee gives as one.
package move
