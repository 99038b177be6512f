// Package excuse tells the safety monitor when an unsafe state is not the fault of the locking.
//
// The monitor sees only the ground. A signal that is stuck at green, a switch on hand or a train that no circuit can
// follow will each show it something unsafe that no interlocking could have prevented. A finding that has no excuse is a
// fault in the interlocking, so an excuse must be as narrow as it can be.
package excuse
