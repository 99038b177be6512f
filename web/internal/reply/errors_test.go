package reply

import (
	"errors"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/store"
	"github.com/highball/highball/training"
	"github.com/highball/highball/web/internal/live"
	"github.com/highball/highball/web/internal/webtest"
)

func TestEachErrorHasItsStatusAndSentence(t *testing.T) {
	const hidden = "the server could not do that; its log says why"
	for _, c := range []struct {
		err             error
		status          int
		sentence        string
		logged, refusal bool
	}{
		{&training.Error{Code: training.Invalid, Message: "no such switch"}, 400, "no such switch", false, true},
		{&training.Error{Code: training.Forbidden, Message: "not yours"}, 403, "not yours", false, true},
		{store.MomentError("too late"), 400, "too late", false, true},
		{store.ErrNotFound, 404, "there is no such shift", false, false},
		{&store.ContinuedError{In: "next"}, 409, "it goes on as shift next", false, true},
		{&http.MaxBytesError{Limit: 9}, 413, "limit of 9 bytes", false, true},
		{&store.DiskError{Cause: "the disk is full"}, 503, "that could not be saved: the disk is full. What is stored", true, false},
		{live.ErrClosed, 503, "shutting down", false, false},
		{live.ErrFull, 503, "shifts in use at once", false, false},
		{live.ErrNotSaved, 503, "the shift is paused", false, false},
		{live.ErrStopped, 500, "stopped by a fault", false, false},
		{errors.New("a private matter"), 500, hidden, true, false},
		{refusal.New("unheard-of", "a private matter"), 500, hidden, true, false},
	} {
		wrapped := errors.Join(errors.New("a private matter"), c.err)
		status, sentence, expected := Explain(wrapped)
		if status != c.status || !strings.Contains(sentence, c.sentence) || strings.Contains(sentence, "private") || expected == c.logged {
			t.Errorf("%T gave %d %q, expected %t; want %d %q", c.err, status, sentence, expected, c.status, c.sentence)
		}
		if IsRefusal(wrapped) != c.refusal {
			t.Errorf("%q is a refusal: %t", sentence, !c.refusal)
		}
	}
}

func TestProgramsAndPeopleAreRefusedInTheirOwnWords(t *testing.T) {
	serve := Serve(slog.New(slog.DiscardHandler), func(http.ResponseWriter, *http.Request) error {
		return Reword(refusal.New(refusal.Unauthorized, "send a token"), "open your link")
	})
	for path, want := range map[string]string{"/api/shifts": `{"error":"send a token"}`, "/shifts": "Open your link."} {
		w := httptest.NewRecorder()
		serve(w, webtest.Get(t, path))
		if w.Code != http.StatusUnauthorized || w.Header().Get("WWW-Authenticate") != "Bearer" || !strings.Contains(w.Body.String(), want) {
			t.Errorf("%s gave %d %s", path, w.Code, w.Body)
		}
	}
}
