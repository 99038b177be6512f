package training

import "github.com/highball/highball/internal/refusal"

// ErrorCode tells a program why a command was refused. It is a string.
type ErrorCode = refusal.Code

// The error codes.
const (
	// Invalid is a command that is misspelled, names nothing, or cannot be done now.
	Invalid ErrorCode = refusal.Invalid
	// Forbidden is a command that the seat may not give.
	Forbidden ErrorCode = refusal.Forbidden
)

// Error is a refused command, with a Code for programs and a Message for people. It has changed nothing.
type Error = refusal.Error

func invalid(format string, args ...any) error { return refusal.Invalidf(format, args...) }

func forbidden(format string, args ...any) error { return refusal.Forbiddenf(format, args...) }

func asRefusal(err error) error { return refusal.OrInvalid(err) }
