package store

import (
	"context"
	"database/sql"
	"fmt"
	"slices"

	"github.com/highball/highball/field/territory"
	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
)

// Record is all that is stored of a shift, as far as Saved. Commands and Events are in the order of their Seq, and OS
// in the order that the trains entered.
type Record struct {
	Summary
	// Setup is read from the shift's inputs, so it has the scenario and the territory as they were then.
	Setup training.Setup
	training.Records
}

// Record reads a shift's whole record. It runs nothing, and the shift may be saved meanwhile.
func (s *Store) Record(ctx context.Context, id string) (*Record, error) {
	record, err := s.readRecord(ctx, id)
	if err != nil {
		return nil, fmt.Errorf("reading the record of shift %s: %w", id, err)
	}
	return record, nil
}

func (s *Store) readRecord(ctx context.Context, id string) (*Record, error) {
	// One transaction sees one moment of the database, so the parts agree.
	tx, err := s.reader.BeginTx(ctx, &sql.TxOptions{ReadOnly: true})
	if err != nil {
		return nil, err
	}
	defer tx.Rollback() //nolint:errcheck // Nothing was written.

	var r Record
	if r.Summary, err = queryOne(ctx, tx, scanSummary, selectSummary+`WHERE id = ?`, id); err != nil {
		return nil, err
	}
	var number int64
	var inputs []byte
	err = tx.QueryRowContext(ctx, `SELECT number, body FROM shifts JOIN papers ON shift = number WHERE id = ?`, id).Scan(&number, &inputs)
	if err != nil {
		return nil, err
	}
	if r.Setup, err = s.compiler.ReadPapers(inputs); err != nil {
		return nil, err
	}
	r.Commands, err = queryAll(ctx, tx, scanCommand, `SELECT seq, at, seat, command FROM commands WHERE shift = ? ORDER BY seq`, number)
	if err != nil {
		return nil, err
	}
	if r.Events, err = eventsAfter(ctx, tx, number, 0); err != nil {
		return nil, err
	}
	r.OS, err = queryAll(ctx, tx, osScanner(r.Setup.Scenario.Territory), `
		SELECT train, class, control_point, direction, track, entered, cleared FROM os_records
		WHERE shift = ? ORDER BY entered, rowid`, number)
	return &r, err
}

func scanCommand(rows *sql.Rows) (c training.Command, err error) {
	err = rows.Scan(&c.Seq, &c.At, &c.Seat, &c.Text)
	return c, err
}

func osScanner(t *territory.Territory) func(*sql.Rows) (panel.OS, error) {
	return func(rows *sql.Rows) (os panel.OS, err error) {
		var point, direction string
		if err := rows.Scan(&os.Train, &os.Class, &point, &direction, &os.Track, &os.Entered, &os.Left); err != nil {
			return os, err
		}
		i := slices.IndexFunc(t.ControlPoints, func(cp territory.ControlPoint) bool { return cp.Name == point })
		if i < 0 {
			return os, fmt.Errorf("an OS record names %s, which is not in the territory", point)
		}
		os.ControlPoint = territory.ControlPointID(i)
		for _, d := range []unit.Direction{unit.East, unit.West} {
			if d.String() == direction {
				os.Direction = d
			}
		}
		return os, nil
	}
}

// Extent is how far a record reaches. A record only grows, so two readings with one Extent are the same.
type Extent struct {
	Saved unit.Seconds
	// Commands and Events count those recorded.
	Commands, Events int
}

// Extent returns how far the record reached when it was read.
func (r *Record) Extent() Extent { return Extent{r.Saved, len(r.Commands), len(r.Events)} }

// Extent returns how far a shift's record reaches now, without reading it.
func (s *Store) Extent(ctx context.Context, id string) (Extent, error) {
	extent, err := queryOne(ctx, s.reader, func(rows *sql.Rows) (e Extent, err error) {
		err = rows.Scan(&e.Saved, &e.Commands, &e.Events)
		return e, err
	}, `SELECT seconds, coalesce((SELECT max(seq) FROM commands WHERE shift = number), 0),
		coalesce((SELECT max(last_seq) FROM events WHERE shift = number), 0) FROM shifts WHERE id = ?`, id)
	if err != nil {
		return Extent{}, fmt.Errorf("reading shift %s: %w", id, err)
	}
	return extent, nil
}
