package store

import (
	"context"
	"database/sql"
	"fmt"
	"time"

	"github.com/highball/highball/field/unit"
	"github.com/highball/highball/training"
	"github.com/highball/highball/training/review"
)

// NoteKind says what a note is written on.
type NoteKind string

// A Remark is on the train sheet, and a Comment on the debrief.
const (
	Remark  NoteKind = "remark"
	Comment NoteKind = "comment"
)

// noteEcho is how long after a note the same one is taken for a second press of its button.
const noteEcho = 30 * time.Second

// AddNote writes a note about a moment of a shift. It can never be altered.
func (s *Store) AddNote(ctx context.Context, id string, kind NoteKind, seat training.Seat, at unit.Seconds, text string) error {
	return s.addNote(ctx, id, kind, seat, at, text, `FALSE`)
}

// AddNoteOnce is [Store.AddNote], but does nothing if the seat wrote the same words about the same moment within the
// last 30 seconds. Latest says that the writer chose no moment. A running clock moves that on, so any moment matches.
func (s *Store) AddNoteOnce(ctx context.Context, id string, kind NoteKind, seat training.Seat, at unit.Seconds, latest bool, text string) error {
	return s.addNote(ctx, id, kind, seat, at, text, `EXISTS (SELECT 1 FROM notes
		WHERE shift = ?1 AND kind = ?2 AND seat = ?4 AND body = ?6 AND (at = ?3 OR ?7) AND written > ?8)`, latest, stamp(time.Now().Add(-noteEcho)))
}

// addNote writes a note unless a condition holds. The condition's own arguments are numbered from 7.
func (s *Store) addNote(ctx context.Context, id string, kind NoteKind, seat training.Seat, at unit.Seconds, text, unless string, args ...any) error {
	err := s.write(ctx, func(ctx context.Context, tx *transaction) error {
		number, err := tx.shiftNumber(ctx, id)
		if err != nil {
			return err
		}
		_, err = tx.ExecContext(ctx, `INSERT INTO notes (shift, kind, at, seat, written, body) SELECT ?1, ?2, ?3, ?4, ?5, ?6 WHERE NOT `+unless,
			append([]any{number, kind, at, seat, stamp(time.Now()), text}, args...)...)
		return err
	})
	if err != nil {
		return fmt.Errorf("adding a %s to shift %s: %w", kind, id, err)
	}
	return nil
}

// Notes returns a shift's notes of one kind, in the order of their moments.
func (s *Store) Notes(ctx context.Context, shift *review.Shift, kind NoteKind) ([]review.Note, error) {
	scan := func(rows *sql.Rows) (n review.Note, err error) {
		var at unit.Seconds
		var written string
		if err := rows.Scan(&at, &n.Seat, &written, &n.Text); err != nil {
			return n, err
		}
		n.About = shift.Moment(at)
		n.Written, err = time.Parse(time.DateTime, written)
		return n, err
	}
	notes, err := queryAll(ctx, s.reader, scan, `
		SELECT at, seat, written, body FROM notes
		WHERE shift = (SELECT number FROM shifts WHERE id = ?) AND kind = ? ORDER BY at, number`, shift.ID, kind)
	if err != nil {
		return nil, fmt.Errorf("reading the %ss of shift %s: %w", kind, shift.ID, err)
	}
	return notes, nil
}
