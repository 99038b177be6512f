// Package interlocking is the vital logic of the field: track circuits, switch machines, signals and their locking.
//
// It knows of trains only as shunts on circuits, and of the dispatcher only as controls. The rules are in
// locking.go, and each is a sentence that says why something may not be done. A control that meets one is lost, not
// stored.
//
// A route passes through these states:
//
//	         control            switches proved,           train shunts the OS         OS clear
//	idle ------------> called ---------------------> cleared -----------------> in use ----------> idle
//	  ^                  |        track clear           |                          |
//	  +---- Stop --------+                              +---- Stop ----> time <----+ if the train was not seen
//	  +----------------------------- time runs out ----------------------+           to reach the next circuit
//
// In every state but idle it locks its switches, the routes that conflict with it, and the direction of the track
// that it leads to.
//
// Work is done only where something changed. An input marks the signals that depend on it, and [Plant.Settle] looks
// at those alone.
package interlocking
