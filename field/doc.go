// Package field is the railroad itself: track circuits, switch machines, signals, the code line, and trains with
// their crews. It alone knows the truth.
//
// A [Field] takes inputs and reports what came of them. It has no clock, no goroutines and no I/O, and its state is
// all integers, so the same inputs always give the same railroad:
//
//	f := field.New(t)
//	f.Send(control)        // the dispatcher pressed a code button
//	f.Step()               // one second passes
//	f.Deliver(office, log) // indications for the panel, and events for the record
//
// Each step runs in one order: time elements, codes arriving, trains moving, signals settling, codes starting. So an
// engineman always passes the aspect that he last saw, and the office hears of a change no sooner than a code later.
//
// The office gets only [code.Traffic]. Everything else is seen through a [View], which is for instructors and tests.
//
// A Field only wires together the packages under internal/, each of which owns its part of the state. They are in three
// layers, and none imports one above it:
//
//	watchers   activity, recorder, meet, excuse, monitor
//	people     crew, handthrown, spur, maintenance, foreign, accident
//	machinery  interlocking, codeline, train, telephone, failure
//
// What one needs from above is a small interface, which wiring.go fills. Every [Event] is made in event_log.go.
package field
