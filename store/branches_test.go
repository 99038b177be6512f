package store

import (
	"database/sql"
	"errors"
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
)

// recordOf returns every recorded row of a shift, as text.
func recordOf(t *testing.T, s *Store, id string) []string {
	t.Helper()
	scan := func(rows *sql.Rows) (line string, err error) {
		err = rows.Scan(&line)
		return line, err
	}
	var record []string
	for _, query := range []string{
		`SELECT concat_ws(' ', seconds, ended, delay, calls, faults, breaches) FROM shifts WHERE id = ?`,
		`SELECT concat_ws(' ', seq, at, seat, command) FROM commands WHERE shift = (SELECT number FROM shifts WHERE id = ?) ORDER BY seq`,
		`SELECT concat_ws(' ', train, control_point, entered, cleared) FROM os_records
		 WHERE shift = (SELECT number FROM shifts WHERE id = ?) ORDER BY rowid`,
	} {
		lines, err := queryAll(t.Context(), s.reader, scan, query, id)
		must(t, err)
		record = append(record, lines...)
	}
	whole, err := s.Record(t.Context(), id)
	must(t, err)
	for _, e := range whole.Events {
		record = append(record, fmt.Sprint(e))
	}
	return record
}

// workedShift stores a first meet with a snapshot after each group of commands.
func workedShift(t *testing.T, s *Store, groups ...string) string {
	t.Helper()
	id, shift := create(t, s, "first-meet")
	for _, group := range groups {
		give(t, shift, strings.FieldsFunc(group, func(r rune) bool { return r == ';' })...)
		must(t, s.Checkpoint(t.Context(), id, shift, shift.Drain()))
	}
	return id
}

func TestABranchIsTheShiftThatStoppedThere(t *testing.T) {
	const (
		lined = "switch 51 R; signal 52 R; code 52; signal 56 L; code 56"
		met   = lined + "; skip 2m; skip 13m"
		leave = "fail switch-slow 51; after 3m fail fog; switch 51 N; signal 52 L; code 52"
	)
	s := open(t, newPath(t))
	first := workedShift(t, s, lined+"; skip 2m", "skip 13m", leave+"; next", "skip 20m; end")
	untouched := recordOf(t, s, first)
	summary, err := s.Shift(t.Context(), first)
	must(t, err)

	cases := map[string]struct {
		moment Moment
		twin   string
	}{
		"the start":                {Moment{0, new(int64(0))}, ""},
		"as a skip begins":         {Moment{At: 0}, lined},
		"between two commands":     {Moment{0, new(int64(2))}, "switch 51 R; signal 52 R"},
		"within the first skip":    {Moment{At: 45}, lined + "; skip 45s"},
		"within a later skip":      {Moment{At: 14 * unit.Minute}, lined + "; skip 2m; skip 12m0s"},
		"as a skip ends":           {Moment{15 * unit.Minute, new(int64(7))}, met},
		"as next begins":           {Moment{At: 15 * unit.Minute}, met + "; " + leave},
		"within next":              {Moment{At: 15*unit.Minute + 1}, met + "; " + leave + "; skip 1s"},
		"the moment that it ended": {Moment{At: summary.Saved}, met + "; " + leave + "; next; skip 20m"},
	}
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			branch, err := s.Branch(t.Context(), first, c.moment)
			must(t, err)
			twin := workedShift(t, s, c.twin)
			// Both go on, to show that the branch's record can be added to.
			for range 2 {
				if got, want := recordOf(t, s, branch), recordOf(t, s, twin); !reflect.DeepEqual(got, want) {
					t.Fatalf("the branch's record has %d rows, and differs from the %d of a shift that stopped there", len(got), len(want))
				}
				var states []state
				for _, id := range []string{branch, twin} {
					shift, err := s.Resume(t.Context(), id)
					must(t, err)
					give(t, shift, "skip 10m")
					must(t, s.Save(t.Context(), id, shift, shift.Drain()))
					states = append(states, stateOf(shift))
				}
				if !reflect.DeepEqual(states[0], states[1]) {
					t.Fatalf("the branch went on to\n%+v\nwant\n%+v", states[0], states[1])
				}
			}
		})
	}
	if !reflect.DeepEqual(recordOf(t, s, first), untouched) {
		t.Error("branching changed the first shift")
	}
}

func TestABranchOutlivesItsParent(t *testing.T) {
	s := open(t, newPath(t))
	first := workedShift(t, s, "signal 52 R; code 52; skip 10m", "skip 10m")
	branch, err := s.Branch(t.Context(), first, Moment{At: 15 * unit.Minute})
	must(t, err)
	whole := recordOf(t, s, branch)
	_, err = s.writer.db.ExecContext(t.Context(), `DELETE FROM shifts WHERE id = ?`, first)
	must(t, err)
	if !reflect.DeepEqual(recordOf(t, s, branch), whole) {
		t.Error("the branch lost some of its record with its parent")
	}
	twig, err := s.Branch(t.Context(), branch, Moment{At: 5 * unit.Minute})
	must(t, err)
	family, err := s.Family(t.Context(), branch)
	must(t, err)
	if len(family) != 2 || family[0].ID != twig || family[0].Parent != branch || family[0].BranchedAt != 5*unit.Minute || family[1].Parent != "" {
		t.Errorf("the family is %+v", family)
	}
}

func TestABranchNeedsAMomentThatTheShiftHad(t *testing.T) {
	s := open(t, newPath(t))
	id, shift := create(t, s, "first-meet")
	give(t, shift, "code 52", "skip 1m", "code 56", "after 30s end", "skip 1m")
	must(t, s.Save(t.Context(), id, shift, shift.Drain()))
	for want, moment := range map[string]Moment{
		"no second -1":       {At: -1},
		"from 0 to 90":       {At: 91},
		"from 2 to 5, not 1": {60, new(int64(1))},
		"from 2 to 2, not 3": {30, new(int64(3))},
		"over by then":       {At: 90},
	} {
		_, err := s.Branch(t.Context(), id, moment)
		if _, refused := errors.AsType[MomentError](err); !refused || !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v, want a refusal with %q", err, want)
		}
	}
	branch, err := s.Branch(t.Context(), id, Moment{At: 89})
	must(t, err)
	if commands, err := s.Commands(t.Context(), branch, 4); err != nil || commands[0] != (training.Command{Seq: 5, At: 60, Seat: training.Instructor, Text: "skip 29s"}) {
		t.Errorf("the branch ends with %v, %v", commands, err)
	}
}
