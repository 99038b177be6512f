// Package rulebook judges a dispatcher by the rules, and keeps the book of authorities and slow orders.
//
// The rules never stop a dispatcher. A [Judge] is shown each thing that is done, holds it against the railroad as it
// really is, and writes each [Breach] in the [Book] and in the record, with the seat that answers for it:
//
//	levers.go     a code, or blocking taken off   [Judge.SeeCode], [Judge.SeeUnblocking]
//	telephone.go  an order, or a party's report   [Judge.Weigh] and [Judge.Enter], [Judge.Hear]
//	trains.go     what a train has done           [Judge.SeeEvent]
//	detectors.go  what was not done in time       [Judge.Step]
//
// To add a rule, give it an id and a row in rules.go, and call breach from the file that sees the deed. blame.go finds
// the seat that answers for what a train does long after the command that sent it.
package rulebook
