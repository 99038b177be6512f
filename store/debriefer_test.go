package store

import (
	"bytes"
	"context"
	"errors"
	"log/slog"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

// troubledBacklog has shifts whose ids say what becomes of debriefing them.
type troubledBacklog struct {
	waiting []string
	tries   map[string]int
}

func (b *troubledBacklog) undebriefed(context.Context) ([]string, error) {
	return slices.Clone(b.waiting), nil
}

func (b *troubledBacklog) KeepDebrief(ctx context.Context, id string) error {
	switch b.tries[id]++; {
	case id == "panics":
		panic("a fault in the judge")
	case id == "endless":
		<-ctx.Done()
		return ctx.Err()
	case id == "fails twice" && b.tries[id] <= 2:
		return errors.New("the disk is full")
	}
	b.waiting = slices.DeleteFunc(b.waiting, func(each string) bool { return each == id })
	return nil
}

func debriefFor(span time.Duration, ids ...string) (work *troubledBacklog, log string) {
	var written bytes.Buffer
	work, d := &troubledBacklog{ids, map[string]int{}}, newDebriefer()
	d.start(work, slog.New(slog.NewTextHandler(&written, nil)))
	time.Sleep(span)
	d.stop()
	return work, written.String()
}

func TestTheDebrieferOutlastsFailuresAndTriesThemLessAndLess(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		work, log := debriefFor(20*lookEvery+time.Second, "panics", "fails twice", "sound")
		// The tries come after 0, 1, 3, 7 and 15 minutes.
		if !slices.Equal(work.waiting, []string{"panics"}) || work.tries["panics"] != 5 || work.tries["sound"] != 1 {
			t.Errorf("%q are left, after the tries %v", work.waiting, work.tries)
		}
		if !strings.Contains(log, "a fault in the judge") || !strings.Contains(log, "the disk is full") {
			t.Errorf("the log is %s", log)
		}
	})
}

func TestTheDebrieferStopsInTheMiddleOfADebrief(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		if work, log := debriefFor(time.Second, "endless", "sound"); work.tries["endless"] != 1 || work.tries["sound"] != 0 || log != "" {
			t.Errorf("the tries were %v, and the log is %s", work.tries, log)
		}
	})
}
