// Package verify searches the locking of a territory exhaustively for an unsafe state.
//
// It drives the real interlocking, and the safety monitor judges each step. A [Place] is two interlockings that face
// each other: the ends of a station, or the ends of a block. The track beyond them belongs to it as far as the first
// insulated joint. The search tries every order of every control, timer, move of two trains, and one safe-side failure.
// Places that are wired alike are searched once. docs/safety.md says what that does and does not prove.
package verify
