package store

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"errors"
	"io"
	"log/slog"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/highball/highball/internal/gzipped"
	"github.com/highball/highball/internal/version"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
)

// endedShift has a failure, a broken rule and delay.
func endedShift(t *testing.T, s *Store) string {
	t.Helper()
	id, shift := create(t, s, "first-meet")
	give(t, shift, "fail track-occupied Goodwin.E.block", "train A freight east before 56RA")
	for _, line := range []string{"tell A pass 56RA", "tell A correct"} {
		_, err := shift.Do(training.Dispatcher, line)
		must(t, err)
	}
	give(t, shift, "skip 20m", "end")
	must(t, s.Checkpoint(t.Context(), id, shift, shift.Drain()))
	return id
}

func reviewOf(t *testing.T, s *Store, id string) *review.Shift {
	t.Helper()
	record, err := s.Record(t.Context(), id)
	must(t, err)
	return record.Review()
}

func debriefOf(t *testing.T, s *Store, id string) (*review.Debrief, *review.Par) {
	t.Helper()
	debrief, par, err := s.Debrief(t.Context(), reviewOf(t, s, id))
	must(t, err)
	return debrief, par
}

// judgedRows counts pars, debriefs and grades together.
func judgedRows(t *testing.T, s *Store) int {
	t.Helper()
	return scalar[int](t, s.reader, `SELECT (SELECT count(*) FROM pars) + (SELECT count(*) FROM debriefs) + (SELECT count(*) FROM grades)`)
}

// shown is all that a page, a paper or a program can see of a debrief.
func shown(t *testing.T, d *review.Debrief) string {
	t.Helper()
	text, err := json.Marshal([]any{d, d.Sections()})
	must(t, err)
	return string(text)
}

func TestDebriefsAreStoredWithNoReader(t *testing.T) {
	s := open(t, newPath(t))
	await := func(rows int) {
		t.Helper()
		for giveUp := time.Now().Add(lookEvery / 2); judgedRows(t, s) != rows; time.Sleep(5 * time.Millisecond) {
			if time.Now().After(giveUp) {
				t.Fatalf("there are %d pars, debriefs and grades, want %d", judgedRows(t, s), rows)
			}
		}
	}
	running, _ := create(t, s, "first-meet")
	endedShift(t, s)
	s.StartDebriefing(slog.New(slog.DiscardHandler))
	await(3)
	endedShift(t, s)
	await(6)
	if err := s.KeepDebrief(t.Context(), running); !errors.Is(err, errNotOver) {
		t.Errorf("storing a running shift's debrief gave %v", err)
	}
}

func TestAVeryLongShiftIsLeftToItsFirstReader(t *testing.T) {
	s := open(t, newPath(t))
	id := endedShift(t, s)
	_, err := s.writer.db.ExecContext(t.Context(), `UPDATE shifts SET seconds = ?`, longestUnasked+1)
	must(t, err)
	must(t, s.KeepDebrief(t.Context(), id))
	if waiting, err := s.undebriefed(t.Context()); err != nil || len(waiting) != 0 || judgedRows(t, s) != 0 {
		t.Errorf("%q are waiting and %d rows are stored, with the error %v", waiting, judgedRows(t, s), err)
	}
	if debriefOf(t, s, id); judgedRows(t, s) != 3 {
		t.Errorf("a reader left %d rows", judgedRows(t, s))
	}
}

func TestAStoredDebriefComesBackWholeWithLaterComments(t *testing.T) {
	s := open(t, newPath(t))
	id := endedShift(t, s)
	must(t, s.KeepDebrief(t.Context(), id))
	must(t, s.AddNote(t.Context(), id, Comment, training.Instructor, 60, "Block first."))

	shift := reviewOf(t, s, id)
	wantPar, err := review.NewPar(t.Context(), shift)
	must(t, err)
	comments, err := s.Notes(t.Context(), shift, Comment)
	must(t, err)
	want := review.NewDebrief(shift, wantPar, comments)
	got, par := debriefOf(t, s, id)
	if shown(t, got) != shown(t, want) || len(got.Comments) != 1 || len(got.Rules) == 0 || len(got.Work.Failures) == 0 {
		t.Errorf("the debrief is\n%s\nwant\n%s", shown(t, got), shown(t, want))
	}
	if !reflect.DeepEqual(par, wantPar) {
		t.Error("par has changed on its way through the database")
	}
	for _, table := range []string{"pars", "debriefs", "grades"} {
		_, err := s.writer.db.ExecContext(t.Context(), `UPDATE `+table+` SET shift = shift`) //nolint:gosec // The names are those above.
		if err == nil || !strings.Contains(err.Error(), "cannot be altered") {
			t.Errorf("altering %s gave %v", table, err)
		}
	}
}

func TestEveryDesksDebriefIsStored(t *testing.T) {
	s := open(t, newPath(t))
	id, live := create(t, s, "first-meet")
	give(t, live, "skip 10m", "hand Goodwin Waynoka to dispatcher-2", "skip 10m", "end")
	must(t, s.Checkpoint(t.Context(), id, live, live.Drain()))
	must(t, s.KeepDebrief(t.Context(), id))
	if rows := scalar[int](t, s.reader, `SELECT count(*) FROM desk_debriefs WHERE seat = 'dispatcher-2'`); rows != 1 {
		t.Fatalf("the second desk has %d rows", rows)
	}
	shift := reviewOf(t, s, id)
	shift.Seat = training.DispatcherSeat(2)
	wantPar, err := review.NewPar(t.Context(), shift)
	must(t, err)
	got, par, err := s.Debrief(t.Context(), shift)
	must(t, err)
	if want := review.NewDebrief(shift, wantPar, nil); got.Seat != shift.Seat || shown(t, got) != shown(t, want) {
		t.Errorf("the debrief is\n%s\nwant\n%s", shown(t, got), shown(t, want))
	}
	if len(par.Reliefs) != 1 || !reflect.DeepEqual(par, wantPar) {
		t.Errorf("par has %d reliefs, or has changed on its way through the database", len(par.Reliefs))
	}
}

func TestAShiftThatRunsPastTheYear9999IsStored(t *testing.T) {
	want := review.Moment{At: 60, Clock: time.Date(10000, time.January, 1, 0, 0, 30, 0, time.UTC)}
	s := open(t, newPath(t))
	id := endedShift(t, s)
	must(t, s.keepJudgment(t.Context(), id, &judgment{debrief: &review.Debrief{Until: want}, par: &review.Par{}, newPar: true}))
	if got, _ := debriefOf(t, s, id); got.Until != want || !got.From.IsZero() {
		t.Errorf("it ran from %v until %v", got.From, got.Until)
	}
}

func TestAStoredDebriefDoesNotFollowTheJudge(t *testing.T) {
	s := open(t, newPath(t))
	id := endedShift(t, s)
	// Another judge has the turn, with other rules, causes of delay and par than today's.
	done, err := s.judging.take(t.Context(), id)
	must(t, err)
	waited := make(chan review.Grade)
	go func() {
		grade, _ := s.Grade(t.Context(), id)
		waited <- grade
	}()
	other, err := s.newJudgment(t.Context(), id)
	must(t, err)
	want := other.debrief
	want.Grade.Verdict, want.Grade.Score, want.Rules[0].Fatal, want.Rules[0].Rule = review.Passed, 99, false, "Another title"
	want.Causes = []review.Cause{{ID: "tea", Name: "Tea"}}
	want.Work.Delay[0].Causes["tea"] = 600
	other.par.OS = nil
	must(t, s.keepJudgment(t.Context(), id, other))
	done()

	if grade := <-waited; grade != want.Grade {
		t.Errorf("a reader who waited has the grade %+v", grade)
	}
	got, par := debriefOf(t, s, id)
	if shown(t, got) != shown(t, want) || !strings.Contains(shown(t, got), "Tea (not counted)") || par.OS != nil {
		t.Errorf("with %d OS records in par, the debrief is\n%s\nwant\n%s", len(par.OS), shown(t, got), shown(t, want))
	}
}

func TestADebriefIsReadThoughItCannotBeStored(t *testing.T) {
	path := newPath(t)
	s := open(t, path)
	ended := endedShift(t, s)
	running, _ := create(t, s, "first-meet")
	readOnly, err := OpenReadOnly(t.Context(), path)
	must(t, err)
	defer readOnly.Close()

	for _, table := range []string{"pars", "debriefs", "grades"} {
		alter(t, path, `CREATE TRIGGER no_room BEFORE INSERT ON `+table+` BEGIN SELECT RAISE(ABORT, 'the disk is full'); END`)
		for _, db := range []*Store{s, readOnly} {
			debrief, _ := debriefOf(t, db, ended)
			grade, err := db.Grade(t.Context(), ended)
			if must(t, err); grade != debrief.Grade || grade.Verdict != review.Failed {
				t.Errorf("with no room in %s, the grades are %+v and %+v", table, grade, debrief.Grade)
			}
			if table == "pars" {
				debriefOf(t, db, running)
			}
			if err := db.KeepDebrief(t.Context(), ended); err == nil || judgedRows(t, s) != 0 {
				t.Errorf("with no room in %s, storing gave %v and left %d rows", table, err, judgedRows(t, s))
			}
		}
		alter(t, path, `DROP TRIGGER no_room`)
	}
	if debriefOf(t, s, ended); judgedRows(t, s) != 3 {
		t.Errorf("with room, a reader left %d rows", judgedRows(t, s))
	}
}

func TestAnotherEnginesParIsNotUsedForAShiftThatWentOn(t *testing.T) {
	for _, last := range []string{"skip 20m", "end"} {
		s := open(t, newPath(t))
		id, shift := create(t, s, "first-meet")
		give(t, shift, "skip 20m", last)
		must(t, s.Save(t.Context(), id, shift, shift.Drain()))
		_, err := s.writer.db.ExecContext(t.Context(), `INSERT INTO pars (shift, seconds, body) SELECT number, seconds, ? FROM shifts`,
			packPar(&review.Par{Until: shift.Now()}))
		must(t, err)
		debrief, par := debriefOf(t, s, id)
		if engine := scalar[int](t, s.reader, `SELECT engine FROM pars`); len(par.OS) == 0 || engine != version.Engine || debrief.Caveat != "" {
			t.Errorf("after %q, par has %d OS records and is engine %d's, with the caveat %q", last, len(par.OS), engine, debrief.Caveat)
		}
	}
}

// firstReleaseShift is what the first release answered of a shift that it stored.
type firstReleaseShift struct {
	Name, ID string
	HasPar   bool
	Debrief  map[string]any
}

func openFirstReleaseShifts(t *testing.T) (*Store, []firstReleaseShift) {
	t.Helper()
	const folder = "testdata/shifts/1e7c965"
	var shifts []firstReleaseShift
	must(t, gzipped.Decode(contentOf(t, filepath.Join(folder, "answers.json.gz")), &shifts))
	packed, err := gzip.NewReader(bytes.NewReader(contentOf(t, filepath.Join(folder, "highball.db.gz"))))
	must(t, err)
	file, err := io.ReadAll(packed)
	must(t, err)
	path := newPath(t)
	must(t, os.WriteFile(path, file, 0o600))
	return open(t, path), shifts
}

func TestTheFirstReleasesShiftsKeepTheirVerdicts(t *testing.T) {
	s, shifts := openFirstReleaseShifts(t)
	judged := map[bool]int{}
	for _, old := range shifts {
		if old.Debrief == nil {
			continue
		}
		judged[old.HasPar]++
		must(t, s.KeepDebrief(t.Context(), old.ID))
		debrief, _ := debriefOf(t, s, old.ID)
		if (debrief.Caveat == "") != old.HasPar {
			t.Errorf("%s has the caveat %q", old.Name, debrief.Caveat)
		}
		text, err := json.Marshal(debrief)
		must(t, err)
		var got map[string]any
		must(t, json.Unmarshal(text, &got))
		want := old.Debrief
		if !old.HasPar {
			// None of these verdicts rests on par.
			grade, _ := want["grade"].(map[string]any)
			want = map[string]any{"rules": want["rules"], "grade": map[string]any{"verdict": grade["verdict"]}}
		}
		requireKept(t, old.Name, want, got)
	}
	if judged[true] == 0 || judged[false] == 0 {
		t.Errorf("%d shifts had a par, and %d had none", judged[true], judged[false])
	}
}

func TestAGradeThatTheFirstReleaseStoredStands(t *testing.T) {
	path := newPath(t)
	s := open(t, path)
	id := endedShift(t, s)
	const body = `{"verdict":"passed", "score":71}`
	alter(t, path, `UPDATE shifts SET engine = 1; INSERT INTO grades (shift, body) SELECT number, '`+body+`' FROM shifts`)
	must(t, s.KeepDebrief(t.Context(), id))
	debrief, _ := debriefOf(t, s, id)
	if row := scalar[string](t, s.reader, `SELECT body FROM grades`); row != body || debrief.Grade != (review.Grade{Verdict: review.Passed, Score: 71}) {
		t.Errorf("the stored grade is %s, and the debrief's %+v", row, debrief.Grade)
	}
}
