// Package reply reads requests and writes answers, the same way for every other room.
//
// A [Handler] returns an error instead of writing one, and [Serve] answers it. A refusal gets the status of its code
// and its own sentence. Any other error is logged, and the caller is told nothing of it.
package reply
