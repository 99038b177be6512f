// Package desks knows which seat works each part of the territory, and refuses a command from any other.
//
// No command says which desk it belongs to. That follows from what it names: [Desks.Check] finds the desks of each
// place, train and party in it, and the seat that gave it must be among them. So a new command needs nothing here,
// unless it brings a new kind of name.
//
//	reach.go         the desks that a place is at, and the check
//	parties.go       the desks that a train or a person is at, and the one that a call rings at
//	handing_over.go  stations changing hands, and being taken back
//	allowance.go     what the instructor lets the dispatchers do besides dispatch
package desks
