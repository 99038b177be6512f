package store

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
)

func newShift(t *testing.T, scenarioID string, practice bool) *training.Shift {
	t.Helper()
	scenario, err := training.BuiltinScenario(scenarioID)
	must(t, err)
	shift, err := training.New(training.Setup{Scenario: scenario, Seed: 7, Practice: practice})
	must(t, err)
	return shift
}

func create(t *testing.T, s *Store, scenarioID string) (string, *training.Shift) {
	t.Helper()
	shift := newShift(t, scenarioID, true)
	id, err := s.Create(t.Context(), shift, "")
	must(t, err)
	return id, shift
}

func give(t *testing.T, shift *training.Shift, lines ...string) {
	t.Helper()
	for _, line := range lines {
		if _, err := shift.Do(training.Instructor, line); err != nil {
			t.Fatalf("%s: %v", line, err)
		}
	}
}

// work lines the whole railroad eastward each hour, so that trains move, and lets that many hours pass.
func work(t *testing.T, shift *training.Shift, hours int) {
	t.Helper()
	for range hours {
		for _, cp := range shift.Setup().Scenario.Territory.ControlPoints {
			if cp.SignalLever != 0 {
				give(t, shift, "signal "+cp.Name+" east", "code "+cp.Name)
			}
		}
		for range unit.Hour {
			shift.Step()
		}
	}
}

// state is all that the office can see of a shift.
type state struct {
	Now     unit.Seconds
	LastSeq int64
	Face    panel.Face
	Rest    string
}

func stateOf(shift *training.Shift) state {
	return state{shift.Now(), shift.LastSeq(), shift.Face(), fmt.Sprint(shift.Tags(), shift.OS(), shift.Notices(), shift.Graph())}
}

func requireState(t *testing.T, shift *training.Shift, want state) {
	t.Helper()
	if got := stateOf(shift); !reflect.DeepEqual(got, want) {
		t.Fatalf("the shift is\n%+v\nwant\n%+v", got, want)
	}
}

func TestResumeReplaysFromTheLastSnapshot(t *testing.T) {
	path := newPath(t)
	s := open(t, path)
	id, unbroken := create(t, s, "waynoka-canadian")
	give(t, unbroken, "resume")
	work(t, unbroken, 1)
	must(t, s.Checkpoint(t.Context(), id, unbroken, unbroken.Drain()))
	give(t, unbroken, "skip 10m")
	work(t, unbroken, 2)
	must(t, s.Save(t.Context(), id, unbroken, unbroken.Drain()))
	must(t, s.Close())

	s = open(t, path)
	resumed, err := s.Resume(t.Context(), id)
	must(t, err)
	requireState(t, resumed, stateOf(unbroken))
	if !resumed.Paused() || len(resumed.OS()) == 0 {
		t.Errorf("paused is %v with %d OS records; want a paused shift in which trains have run", resumed.Paused(), len(resumed.OS()))
	}

	work(t, unbroken, 1)
	work(t, resumed, 1)
	records := resumed.Drain()
	if !reflect.DeepEqual(records, unbroken.Drain()) {
		t.Error("the resumed shift went on differently from the unbroken one")
	}
	must(t, s.Save(t.Context(), id, resumed, records))
}

func TestRecordsAreStoredAsTheyHappened(t *testing.T) {
	s := open(t, newPath(t))
	id, shift := create(t, s, "waynoka-canadian")
	work(t, shift, 3)
	records := shift.Drain()
	must(t, s.Save(t.Context(), id, shift, records))

	commands, err := s.Commands(t.Context(), id, 0)
	must(t, err)
	sameCommand := func(a, b training.Command) bool { a.Reply, b.Reply = "", ""; return a == b }
	if !slices.EqualFunc(commands, records.Commands, sameCommand) {
		t.Errorf("the commands are %v, want %v", commands, records.Commands)
	}

	record, err := s.Record(t.Context(), id)
	must(t, err)
	events := record.Events[records.Events[0].Seq-1:]
	if !slices.Equal(events, records.Events) {
		t.Errorf("%d stored events differ from the %d that happened", len(events), len(records.Events))
	}

	first := records.OS[0]
	want := fmt.Sprint(first.Train, " ", shift.Setup().Scenario.Territory.ControlPoints[first.ControlPoint].Name, " ",
		first.Direction, " ", first.Track, " ", int(first.Entered), " ", int(first.Left))
	got := scalar[string](t, s.reader,
		`SELECT concat_ws(' ', train, control_point, direction, track, entered, cleared) FROM os_records ORDER BY rowid`)
	if n := scalar[int](t, s.reader, `SELECT count(*) FROM os_records`); got != want || n != len(records.OS) {
		t.Errorf("%d OS records start with %q, want %d starting with %q", n, got, len(records.OS), want)
	}

	for _, change := range []string{`commands SET at = 0`, `events SET last_seq = 0`, `os_records SET entered = 0`} {
		//nolint:gosec // The statements are the constants above.
		if _, err := s.writer.db.ExecContext(t.Context(), `UPDATE `+change); err == nil || !strings.Contains(err.Error(), "cannot be altered") {
			t.Errorf("UPDATE %s gave %v", change, err)
		}
	}
}

func TestShiftsAreListedNewestFirst(t *testing.T) {
	s := open(t, newPath(t))
	practice, _ := create(t, s, "first-meet")
	const trainee = `Zoë O'Hara"); DROP TABLE shifts;--`
	shift := newShift(t, "waynoka-canadian", false)
	examined, err := s.Create(t.Context(), shift, trainee)
	must(t, err)
	give(t, shift, "skip 5m", "end")
	must(t, s.Save(t.Context(), examined, shift, shift.Drain()))

	for filter, want := range map[Filter][]string{
		{}:                   {examined, practice},
		{Limit: 1}:           {examined},
		{PracticeOnly: true}: {practice},
	} {
		shifts, err := s.Shifts(t.Context(), filter)
		must(t, err)
		if !slices.EqualFunc(shifts, want, func(s Summary, id string) bool { return s.ID == id }) {
			t.Errorf("%+v lists %v, want %v", filter, shifts, want)
		}
	}

	got, err := s.Shift(t.Context(), examined)
	must(t, err)
	if got.Trainee != trainee || got.Scenario != "waynoka-canadian" || got.Seed != 7 || !got.Ended ||
		!got.Clock(got.Saved).Equal(shift.Clock(5*unit.Minute)) {
		t.Errorf("the summary is %+v", got)
	}
}

func TestAnUnknownShiftIsNotFound(t *testing.T) {
	s := open(t, newPath(t))
	_, summaryErr := s.Shift(t.Context(), "nope")
	_, resumeErr := s.Resume(t.Context(), "nope")
	saveErr := s.Save(t.Context(), "nope", newShift(t, "first-meet", true), training.Records{})
	for _, err := range []error{summaryErr, resumeErr, saveErr} {
		if !errors.Is(err, ErrNotFound) {
			t.Errorf("got %v", err)
		}
	}
}

func TestSnapshotsAreThinnedAndEventsJoinedWithNoneLost(t *testing.T) {
	s := open(t, newPath(t))
	id, shift := create(t, s, "waynoka-canadian")
	opening, err := s.Record(t.Context(), id)
	must(t, err)
	happened := opening.Events
	give(t, shift, "hand back")
	for minute := 5; minute <= 155; minute += 5 {
		give(t, shift, "skip 5m")
		records, save := shift.Drain(), s.Save
		if minute%15 == 0 {
			save = s.Checkpoint
		}
		must(t, save(t.Context(), id, shift, records))
		happened = append(happened, records.Events...)
	}
	record, err := s.Record(t.Context(), id)
	must(t, err)
	if !slices.Equal(record.Events, happened) {
		t.Errorf("%d stored events differ from the %d that happened", len(record.Events), len(happened))
	}
	if got := scalar[string](t, s.reader, `SELECT group_concat(at / 60 ORDER BY at) FROM snapshots`); got != "0,120,150" {
		t.Errorf("the snapshots are at minutes %s", got)
	}
	if runs, bytes := scalar[int](t, s.reader, `SELECT count(*) FROM events`),
		scalar[int](t, s.reader, `SELECT sum(length(body)) FROM events`); runs > 12 || bytes > 10*len(happened) {
		t.Errorf("%d events take %d bytes in %d runs", len(happened), bytes, runs)
	}
}
