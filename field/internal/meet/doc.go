// Package meet notices opposing trains passing each other at a siding, and follows them until both have left, to say
// whether either had to stop for it. It only watches, and changes nothing on the railroad.
package meet
