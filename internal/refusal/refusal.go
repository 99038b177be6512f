// Package refusal is the one error that is meant for whoever asked: a code for programs and a sentence for people.
//
// Any other error may hold anything, so a server logs it and tells the caller nothing of it. To add to a refusal what
// only a log should see, wrap it, and find it again with [errors.AsType].
package refusal

import (
	"errors"
	"fmt"
)

// Code tells a program why something was refused.
type Code string

// The codes.
const (
	// Invalid is a request that is misspelled, names nothing, or cannot be done now.
	Invalid Code = "invalid"
	// Unauthorized is a request from someone who has not shown who they are.
	Unauthorized Code = "unauthorized"
	// Forbidden is a request that the caller may not make.
	Forbidden Code = "forbidden"
	// NotFound is a request for something that is not there.
	NotFound Code = "not-found"
	// WrongMethod is a request of a kind that its address does not take.
	WrongMethod Code = "wrong-method"
	// Conflict is a request that the state of its target does not allow.
	Conflict Code = "conflict"
	// TooLarge is a request that is longer than its limit.
	TooLarge Code = "too-large"
	// TooMany is a request that came too soon after others.
	TooMany Code = "too-many"
	// Unavailable is a request that may succeed later.
	Unavailable Code = "unavailable"
	// DiskFailed is a write that was sound in itself, and that the disk did not take.
	DiskFailed Code = "disk-failed"
	// Internal is a request that failed by no fault of the caller.
	Internal Code = "internal"
)

// Error is a refusal. What was refused has changed nothing.
//
// It is released as training.Error, so it can take no more fields.
type Error struct {
	Code    Code
	Message string
}

func (e *Error) Error() string { return e.Message }

// New returns a refusal whose sentence is formatted as by [fmt.Sprintf].
func New(code Code, format string, args ...any) *Error {
	return &Error{Code: code, Message: fmt.Sprintf(format, args...)}
}

// Invalidf returns an [Invalid] refusal.
func Invalidf(format string, args ...any) error { return New(Invalid, format, args...) }

// Forbiddenf returns a [Forbidden] refusal.
func Forbiddenf(format string, args ...any) error { return New(Forbidden, format, args...) }

// OrInvalid returns err if it is nil or holds a refusal, and otherwise an [Invalid] refusal in its words.
func OrInvalid(err error) error {
	if _, refused := errors.AsType[*Error](err); err == nil || refused {
		return err
	}
	return Invalidf("%v", err)
}

// As is the body of an As method, by which an error of another type gives [errors.As] a refusal.
func As(target any, code Code, sentence string) bool {
	into, wanted := target.(**Error)
	if wanted {
		*into = &Error{Code: code, Message: sentence}
	}
	return wanted
}
