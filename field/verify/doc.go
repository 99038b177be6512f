// Package verify searches the locking of a territory exhaustively for an unsafe state.
//
// It drives the real interlocking, and the safety monitor judges each step. In each [Place] it tries every order of
// every control, timer, move of two trains, and one safe-side failure. A place is an interlocking, a track with a way
// through the interlocking at each end, or a whole station or block. Places that are wired alike are searched once.
// docs/safety.md says what that does and does not prove.
package verify
