package reply

import (
	"errors"
	"net/http"
	"strings"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
)

// statuses gives each code its status.
var statuses = map[refusal.Code]int{
	refusal.Invalid:      http.StatusBadRequest,
	refusal.Unauthorized: http.StatusUnauthorized,
	refusal.Forbidden:    http.StatusForbidden,
	refusal.NotFound:     http.StatusNotFound,
	refusal.WrongMethod:  http.StatusMethodNotAllowed,
	refusal.Conflict:     http.StatusConflict,
	refusal.TooLarge:     http.StatusRequestEntityTooLarge,
	refusal.TooMany:      http.StatusTooManyRequests,
	refusal.Internal:     http.StatusInternalServerError,
	refusal.Unavailable:  http.StatusServiceUnavailable,
	refusal.DiskFailed:   http.StatusServiceUnavailable,
}

// ErrNoSuchPage refuses an address that leads nowhere.
var ErrNoSuchPage = refusal.New(refusal.NotFound, "there is nothing at this address")

// Explain returns what to tell the caller of an error. One with no code may hold anything, so they are told nothing
// of it. One that is not expected should be logged.
func Explain(err error) (status int, sentence string, expected bool) {
	// A handler that looks up anything but a shift has its own words for not finding it.
	if errors.Is(err, store.ErrNotFound) {
		err = refusal.New(refusal.NotFound, "there is no such shift")
	} else if tooLarge, ok := errors.AsType[*http.MaxBytesError](err); ok {
		err = refusal.New(refusal.TooLarge, "the request is longer than the limit of %d bytes", tooLarge.Limit)
	}
	if refused, ok := errors.AsType[*refusal.Error](err); ok && statuses[refused.Code] != 0 {
		return statuses[refused.Code], refused.Message, refused.Code != refusal.DiskFailed
	}
	return http.StatusInternalServerError, "the server could not do that; its log says why", false
}

// IsRefusal reports whether an error is the caller's to put right, and not a failure of the server or a missing shift.
func IsRefusal(err error) bool {
	status, _, _ := Explain(err)
	return status < http.StatusInternalServerError && !errors.Is(err, store.ErrNotFound)
}

// rewordedError is a refusal that has other words on a page.
type rewordedError struct {
	error
	onPage string
}

func (e *rewordedError) Unwrap() error { return e.error }

// Reword gives a refusal another sentence for pages, where its own speaks of what only a program can do.
func Reword(err error, onPage string) error { return &rewordedError{err, onPage} }

// OnPage is [Explain] for a page. The sentence has a capital and a period.
func OnPage(err error) (status int, sentence string) {
	status, sentence, _ = Explain(err)
	if reworded, ok := errors.AsType[*rewordedError](err); ok {
		sentence = reworded.onPage
	}
	return status, strings.ToUpper(sentence[:1]) + sentence[1:] + "."
}
