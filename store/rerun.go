package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"slices"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/internal/playback"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
)

// A moment between two snapshots is reached by running the shift again from the first of them. That is right only if
// this engine does just what the one that made the record did, so what it does is checked against the record.

// errDiverged means that running a shift again did not give its record.
var errDiverged = errors.New("the shift does not run as it was recorded")

// snapshot is a stored snapshot, with how much had been recorded when it was taken.
type snapshot struct {
	shift                         int64
	inputs, body                  []byte
	at                            unit.Seconds
	lastSeq, lastEvent, osRecords int64
}

// snapshotBy returns a shift's last snapshot by a second and a command.
func (s *Store) snapshotBy(ctx context.Context, id string, at unit.Seconds, seq int64) (*snapshot, error) {
	// A shift's first snapshot may follow the commands that set it up. No moment comes before it.
	return queryOne(ctx, s.reader, func(rows *sql.Rows) (*snapshot, error) {
		var n snapshot
		return &n, rows.Scan(&n.shift, &n.inputs, &n.body, &n.at, &n.lastSeq, &n.lastEvent, &n.osRecords)
	}, `SELECT shifts.number, papers.body, snapshots.body, at, last_seq, last_event, os_count
		FROM shifts
		JOIN papers ON papers.shift = shifts.number
		JOIN snapshots ON snapshots.shift = shifts.number
		WHERE shifts.id = ? AND at <= ?
			AND last_seq <= max(?, (SELECT min(last_seq) FROM snapshots WHERE shift = shifts.number))
		ORDER BY at DESC, last_seq DESC LIMIT 1`, id, at, seq)
}

// rerun is a shift that has been restored from a snapshot, with what it has recorded since.
type rerun struct {
	from  *snapshot
	shift *training.Shift
	made  training.Records
	// refused is set if a recorded command was refused, which leaves the shift short of where it was going.
	refused bool
}

func (s *Store) restore(from *snapshot) (*rerun, error) {
	shift, err := s.compiler.Restore(from.inputs, from.body)
	return &rerun{from: from, shift: shift}, err
}

// runTo gives those of the commands that follow the snapshot, each at its time, and goes on to a second.
func (r *rerun) runTo(at unit.Seconds, commands []training.Command) {
	since := slices.DeleteFunc(slices.Clone(commands), func(c training.Command) bool { return c.Seq <= r.from.lastSeq })
	err := playback.Run(r.shift, since, at, func(c training.Command) error {
		_, err := r.shift.Do(c.Seat, c.Text)
		return err
	})
	r.made, r.refused = r.shift.Drain(), err != nil
}

// recordedSince returns what was recorded after a rerun's snapshot, at least as far as a second.
func (s *Store) recordedSince(ctx context.Context, r *rerun, until unit.Seconds) (recorded training.Records, err error) {
	from := r.from
	recorded.Commands, err = queryAll(ctx, s.reader, scanCommand,
		`SELECT seq, at, seat, command FROM commands WHERE shift = ? AND seq > ? AND at <= ? ORDER BY seq`, from.shift, from.lastSeq, until)
	if err != nil {
		return recorded, err
	}
	err = eachRun(ctx, s.reader, func(body []byte, last int64) (err error) {
		recorded.Events, err = unpackRun(recorded.Events, body, last)
		return err
	}, `shift = ?1 AND last_seq > ?2 AND last_seq <= coalesce((SELECT min(last_event) FROM snapshots WHERE shift = ?1 AND at > ?3), last_seq)`,
		from.shift, from.lastEvent, until)
	if err != nil {
		return recorded, err
	}
	recorded.OS, err = queryAll(ctx, s.reader, osScanner(r.shift.Setup().Scenario.Territory), `
		SELECT train, class, control_point, direction, track, entered, cleared FROM os_records
		WHERE shift = ? ORDER BY rowid LIMIT -1 OFFSET ?`, from.shift, from.osRecords)
	return recorded, err
}

// check returns [errDiverged] unless a rerun stands at a second, has recorded only what the shift did, and has left out
// nothing from before wholeBefore. Commands must be those that the rerun was given: a skip there may be cut short.
func (s *Store) check(ctx context.Context, r *rerun, at, wholeBefore unit.Seconds, commands []training.Command) error {
	if r.refused || r.shift.Now() != at {
		return errDiverged
	}
	recorded, err := s.recordedSince(ctx, r, at)
	if err != nil {
		return fmt.Errorf("reading the record: %w", err)
	}
	if n := len(commands) - 1; n >= 0 {
		if i := commands[n].Seq - r.from.lastSeq - 1; i >= 0 && i < int64(len(recorded.Commands)) {
			recorded.Commands[i] = commands[n]
		}
	}
	made := slices.Clone(r.made.Commands)
	for i := range made {
		made[i].Reply = ""
	}
	if begins(recorded.Commands, made, func(c training.Command) bool { return c.At < wholeBefore }) &&
		begins(recorded.Events, r.made.Events, func(e training.Event) bool { return e.At < wholeBefore }) &&
		begins(recorded.OS, r.made.OS, func(os panel.OS) bool { return os.Left < wholeBefore }) {
		return nil
	}
	return errDiverged
}

// begins reports whether recorded begins with made, and goes on with nothing that was due.
func begins[T comparable](recorded, made []T, due func(T) bool) bool {
	n := len(made)
	return n <= len(recorded) && slices.Equal(recorded[:n], made) && (n == len(recorded) || !due(recorded[n]))
}
