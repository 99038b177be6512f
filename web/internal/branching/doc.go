// Package branching is "try again from here". A branch is a new shift that begins as a copy of another, and a shift with
// its branches is a family of tries. This package makes a try, tells the family's sockets of it, and pauses the tries
// that a trainee has left.
package branching
