// Package crew is the conductor and brakemen of each train on the line. The engineman is in package train.
//
//	calls.go     what a standing crew rings about, and in what words
//	orders.go    what the conductor makes of an order, and what the crew then does
//	work.go      what takes time: a switch put on hand, a hill doubled, a helper coupled, a signal passed
//	flagging.go  when a flagman goes back
//
// A new call is a topic in package phone, a case in complaint, and a case in wordsFor.
package crew
