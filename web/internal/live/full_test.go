package live

import (
	"errors"
	"log/slog"
	"strconv"
	"testing"
)

func TestAFullHubLoadsNoMoreShifts(t *testing.T) {
	hub := NewHub(nil, slog.New(slog.DiscardHandler), nil)
	for n := range mostLoaded {
		hub.runners[strconv.Itoa(n)] = &runner{}
	}
	if _, err := hub.runner(t.Context(), "0"); err != nil {
		t.Errorf("a shift that is loaded gave %v", err)
	}
	if err := hub.Read(t.Context(), "another", nil); !errors.Is(err, ErrFull) {
		t.Errorf("a shift too many gave %v", err)
	}
}
