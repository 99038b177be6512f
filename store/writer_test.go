package store

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"testing"
	"testing/synctest"
)

// writeTogether holds the writer until all the changes are waiting, and returns how each came out.
func writeTogether(t *testing.T, s *Store, changes ...change) []error {
	t.Helper()
	var writes sync.WaitGroup
	release := make(chan struct{})
	writes.Go(func() {
		if err := s.write(t.Context(), func(context.Context, *transaction) error { <-release; return nil }); err != nil {
			t.Error(err)
		}
	})
	synctest.Wait()
	results := make([]error, len(changes))
	for i, c := range changes {
		writes.Go(func() { results[i] = s.write(t.Context(), c) })
		synctest.Wait()
	}
	close(release)
	writes.Wait()
	return results
}

func TestWaitingWritesShareACommit(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := open(t, newPath(t))
		transactions := map[any]int{}
		note := func(_ context.Context, tx *transaction) error { transactions[tx.Tx]++; return nil }

		must(t, errors.Join(writeTogether(t, s, note, note, note, note)...))
		if len(transactions) != 1 {
			t.Errorf("four writes took %d transactions, want 1", len(transactions))
		}
	})
}

func TestAFailedWriteFailsAloneAndLeavesNothing(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := open(t, newPath(t))
		add := func(id string, then error) change {
			return func(ctx context.Context, tx *transaction) error {
				_, err := tx.ExecContext(ctx, `INSERT INTO territories (id, created, body) VALUES (?, '', '')`, id)
				return errors.Join(err, then)
			}
		}
		bad := errors.New("bad")

		results := writeTogether(t, s, add("before", nil), add("failing", bad), add("after", nil))
		if results[0] != nil || !errors.Is(results[1], bad) || results[2] != nil {
			t.Errorf("the writes gave %v", results)
		}
		if got := scalar[string](t, s.reader, `SELECT group_concat(id ORDER BY rowid) FROM territories`); got != "before,after" {
			t.Errorf("the rows are %s", got)
		}
	})
}

func TestAPanicInAWriteFailsThatWriteAlone(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		s := open(t, newPath(t))
		sound := func(context.Context, *transaction) error { return nil }
		results := writeTogether(t, s, sound, func(context.Context, *transaction) error { panic("a fault") }, sound)
		if results[0] != nil || results[1] == nil || results[2] != nil {
			t.Errorf("the writes gave %v", results)
		}
		create(t, s, "first-meet")
	})
}

func TestAFullDiskLosesNothingThatWasSaved(t *testing.T) {
	s := open(t, newPath(t))
	id, shift := create(t, s, "waynoka-canadian")
	give(t, shift, "switch Goodwin.W R", "code Goodwin.W")
	must(t, s.Save(t.Context(), id, shift, shift.Drain()))
	saved := stateOf(shift)

	limit := func(pages int) { scalar[int](t, s.writer.db, fmt.Sprintf(`PRAGMA max_page_count = %d`, pages)) }
	limit(1)
	work(t, shift, 2)
	if err := s.Checkpoint(t.Context(), id, shift, shift.Drain()); err == nil {
		t.Fatal("a write to a full database succeeded")
	}
	shift, err := s.Resume(t.Context(), id)
	must(t, err)
	requireState(t, shift, saved)

	limit(1 << 20)
	work(t, shift, 2)
	must(t, s.Checkpoint(t.Context(), id, shift, shift.Drain()))
}

func TestWritingAfterCloseIsAnError(t *testing.T) {
	s := open(t, newPath(t))
	id, shift := create(t, s, "first-meet")
	must(t, s.Close())
	if err := s.Save(t.Context(), id, shift, shift.Drain()); !errors.Is(err, errClosed) {
		t.Errorf("got %v", err)
	}
}
