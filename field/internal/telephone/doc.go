// Package telephone is the dispatcher's telephone line: who is ringing, what waits to be said, and which authorities
// have been repeated. Package phone has the words that travel on it.
//
// Anyone in the field speaks by [Line.Report], which wants no answer, or by [Line.Ring], which stays on the line for
// one. What is said near a dead telephone waits until that is mended.
//
// The dispatcher speaks to a [Party] by [Line.Tell]. An authority takes three turns, and counts for nothing until the last:
//
//	dispatcher gives it -> Party.Hear repeats it -> dispatcher says "correct" -> Party.Act carries it out
package telephone
