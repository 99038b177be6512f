package store

import (
	"context"
	"errors"
	"path/filepath"
	"testing"
	"time"
)

// stock adds bare shifts, a minute apart from the start of 2026. Every tenth is practice, and every hundredth is Zoë's.
func stock(tb testing.TB, count int) *Store {
	tb.Helper()
	s, err := Open(tb.Context(), filepath.Join(tb.TempDir(), "highball.db"))
	if err != nil {
		tb.Fatal(err)
	}
	tb.Cleanup(func() { _ = s.Close() })
	err = s.write(tb.Context(), func(ctx context.Context, tx *transaction) error {
		_, err := tx.ExecContext(ctx, `
			WITH RECURSIVE counted (n) AS (SELECT 1 UNION ALL SELECT n + 1 FROM counted WHERE n < ?)
			INSERT INTO shifts (id, title, territory, scenario, seed, practice, trainee, created, start, seconds)
			SELECT 'id' || n, 'An ordinary day', 'line-' || (n % 2), 'day-' || (n % 4), 1, n % 10 = 0,
				iif(n % 100 = 0, 'Zoë [50%]*', 'Trainee ' || n), datetime('2026-01-01', n || ' minutes'), '1947-03-04 06:00:00', 0
			FROM counted`, count)
		return err
	})
	if err != nil {
		tb.Fatal(err)
	}
	return s
}

func TestSearchFindsWhatWasTypedAndNothingElse(t *testing.T) {
	s, all, newYear := stock(t, 200), Scope{All: true}, time.Date(2026, time.January, 1, 0, 0, 0, 0, time.UTC)
	for _, c := range []struct {
		search Search
		total  int
		first  string
	}{
		{Search{Scope: all, Skip: 50}, 200, "id150"},
		{Search{Scope: all, Words: "ORDINARY ZOË"}, 2, "id200"},
		{Search{Scope: all, Trainee: "[50%]*"}, 2, "id200"},
		{Search{Scope: all, Trainee: "T?ainee"}, 0, ""},
		{Search{Scope: all, Trainee: "ordinary"}, 0, ""},
		{Search{Scope: all, Territory: "line-1", Scenario: "day-1"}, 50, "id197"},
		{Search{Scope: all, Class: "none"}, 0, ""},
		{Search{Scope: all, Since: newYear.Add(time.Hour), Until: newYear.Add(2 * time.Hour)}, 61, "id120"},
		{Search{Scope: Scope{Practice: true, IDs: []string{"id3"}}}, 21, "id200"},
		{Search{}, 0, ""},
	} {
		c.search.Limit = 1
		page, total, err := s.Search(t.Context(), c.search)
		must(t, err)
		if first := append(page, Summary{})[0].ID; total != c.total || first != c.first {
			t.Errorf("%+v found %d from %q, want %d from %q", c.search, total, first, c.total, c.first)
		}
	}
}

func TestDeletingLeavesNoRecordAndKeepsTheBranches(t *testing.T) {
	s := open(t, newPath(t))
	first, _ := create(t, s, "first-meet")
	second, err := s.Branch(t.Context(), first, Moment{})
	must(t, err)
	third, err := s.Branch(t.Context(), second, Moment{})
	must(t, err)

	must(t, s.Delete(t.Context(), second))
	if err := s.Delete(t.Context(), second); !errors.Is(err, ErrNotFound) {
		t.Errorf("deleting it again gave %v", err)
	}
	if n := scalar[int](t, s.reader, `SELECT count(DISTINCT shift) FROM events`); n != 2 {
		t.Errorf("%d shifts have events, want 2", n)
	}
	record, err := s.Record(t.Context(), third)
	must(t, err)
	extent, err := s.Extent(t.Context(), third)
	must(t, err)
	if record.Parent != first || len(record.Events) == 0 || extent != record.Extent() {
		t.Errorf("the branch has parent %q and reaches %+v, or by its extent %+v", record.Parent, record.Extent(), extent)
	}
}

func BenchmarkSearchOfTenThousandShifts(b *testing.B) {
	s := stock(b, 10_000)
	search := Search{Scope: Scope{All: true}, Words: "trainee 9", Skip: 2000, Limit: 50}
	for b.Loop() {
		if page, _, err := s.Search(b.Context(), search); err != nil || len(page) != search.Limit {
			b.Fatal(len(page), err)
		}
		if _, _, _, err := s.Choices(b.Context(), search.Scope); err != nil {
			b.Fatal(err)
		}
	}
}
