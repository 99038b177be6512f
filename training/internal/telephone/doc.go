// Package telephone is the dispatcher's end of the line to crews, foremen and maintainers. The parties themselves, and
// their calls, are in the field.
//
//	orders.go     what a dispatcher tells a party, and its wording
//	sending.go    sending for a maintainer, an operator or a helper, and slow orders
//	telephone.go  what is heard: it is recorded, shown to the judge, and may move a train's tag
//	calls.go      who is ringing, and who can be rung
//	answers.go    the buttons that are offered for each call
//
// To add an order, give it a kind in field/phone, a method and its wording in orders.go, and a form in the table of
// package training.
package telephone
