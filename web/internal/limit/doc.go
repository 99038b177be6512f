// Package limit slows those who do a thing too often. One [Limiter] serves for a seat's commands, and for an
// address's new shifts and wrong guesses. The rates are in rates.go.
package limit
