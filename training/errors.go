package training

import "fmt"

// ErrorCode tells a program why a command was refused.
type ErrorCode string

// The error codes.
const (
	// Invalid is a command that is misspelled, names nothing, or cannot be done now.
	Invalid ErrorCode = "invalid"
	// Forbidden is a command that the seat may not give.
	Forbidden ErrorCode = "forbidden"
)

// Error is a refused command, with a code for programs and a sentence for people. It has changed nothing.
type Error struct {
	Code    ErrorCode
	Message string
}

func (e *Error) Error() string { return e.Message }

func invalid(format string, args ...any) error {
	return &Error{Code: Invalid, Message: fmt.Sprintf(format, args...)}
}

func forbidden(format string, args ...any) error {
	return &Error{Code: Forbidden, Message: fmt.Sprintf(format, args...)}
}
