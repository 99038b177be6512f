// Package handthrown is the brakemen's work at siding switches that have no machine.
//
// A crew takes charge of a switch when its train stands at a lit S, or when the dispatcher tells it to:
//
//	opening -> lined -> pulling -> halting, if it has come out on to the main track -> closing
//
// The interlocking knows only how the points lie. A switch that no crew has in its charge is closed, unless a failure has
// left it open.
package handthrown
