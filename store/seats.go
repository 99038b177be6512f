package store

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"crypto/subtle"
	"database/sql"
	"fmt"
	"strings"

	"github.com/highball/highball/training"
)

// A token is its shift's id, this separator, and 130 random bits. The id finds the few digests to compare it with,
// so no index is ever searched by a secret. That many bits need no salt and no slow hash.
const tokenSeparator = "-"

// AddSeats makes a new seat in a shift for each of the roles, and returns their tokens.
// Only their digests are kept, so this is the one time that they can be known.
func (s *Store) AddSeats(ctx context.Context, id string, roles ...training.Seat) (map[training.Seat]string, error) {
	tokens := make(map[training.Seat]string, len(roles))
	for _, role := range roles {
		tokens[role] = newToken(id)
	}
	err := s.write(ctx, func(ctx context.Context, tx *transaction) error {
		for _, role := range roles {
			if err := insertSeat(ctx, tx, id, role, tokens[role]); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return nil, fmt.Errorf("adding seats to shift %s: %w", id, err)
	}
	return tokens, nil
}

func newToken(id string) string { return id + tokenSeparator + strings.ToLower(rand.Text()) }

func insertSeat(ctx context.Context, tx *transaction, id string, role training.Seat, token string) error {
	number, err := tx.shiftNumber(ctx, id)
	if err != nil {
		return err
	}
	digest := sha256.Sum256([]byte(token))
	_, err = tx.ExecContext(ctx, `INSERT INTO seats (shift, role, token_sha256) VALUES (?, ?, ?)`, number, role, digest[:])
	return err
}

// Seat is a place in one shift, held by whoever has its token.
type Seat struct {
	Shift string
	Role  training.Seat
}

// liveSeats leaves out those whose sign-in has ended. It takes the arguments that liveNow returns.
const liveSeats = `(SELECT * FROM seats WHERE sign_in IS NULL OR sign_in IN (SELECT digest FROM ` + liveSignIns + `))`

// Seat returns the seat that a token is good for, or [ErrNotFound].
func (s *Store) Seat(ctx context.Context, token string) (Seat, error) {
	type row struct {
		role   training.Seat
		digest []byte
	}
	scan := func(rows *sql.Rows) (r row, err error) {
		err = rows.Scan(&r.role, &r.digest)
		return r, err
	}
	id, _, _ := strings.Cut(token, tokenSeparator)
	seats, err := queryAll(ctx, s.reader, scan,
		`SELECT role, token_sha256 FROM `+liveSeats+` WHERE shift = (SELECT number FROM shifts WHERE id = ?)`, liveNow(id)...)
	if err != nil {
		return Seat{}, fmt.Errorf("looking for a seat: %w", err)
	}
	digest := sha256.Sum256([]byte(token))
	for _, seat := range seats {
		if subtle.ConstantTimeCompare(seat.digest, digest[:]) == 1 {
			return Seat{Shift: id, Role: seat.role}, nil
		}
	}
	return Seat{}, ErrNotFound
}

// kindred finds a shift's ancestors, and all their branches.
const kindred = `
	WITH RECURSIVE kindred (number, parent) AS (
		SELECT number, parent FROM shifts WHERE id = ?
		UNION SELECT shifts.number, shifts.parent FROM shifts
			JOIN kindred ON shifts.parent = kindred.number OR shifts.number = kindred.parent
	) `

// CountTokens returns how many working tokens [Store.RevokeSeat] would end.
func (s *Store) CountTokens(ctx context.Context, id string, role training.Seat) (n int, err error) {
	err = s.reader.QueryRowContext(ctx, kindred+`SELECT count(*) FROM `+liveSeats+` WHERE role = ? AND shift IN (SELECT number FROM kindred)`,
		append([]any{id}, liveNow(role)...)...).Scan(&n)
	if err != nil {
		return 0, fmt.Errorf("counting the tokens for a seat in shift %s: %w", id, err)
	}
	return n, nil
}

// RevokeSeat ends every token for a role in a shift, and returns the shifts that it reached. A token is good in its
// shift's branches and can get another there, so those are all the shifts that are related to this one by branching.
func (s *Store) RevokeSeat(ctx context.Context, id string, role training.Seat) (shifts []string, err error) {
	err = s.write(ctx, func(ctx context.Context, tx *transaction) error {
		if _, err := tx.shiftNumber(ctx, id); err != nil {
			return err
		}
		var ids string
		err := tx.QueryRowContext(ctx, kindred+`SELECT group_concat(id, ' ') FROM shifts JOIN kindred USING (number)`, id).Scan(&ids)
		if err != nil {
			return err
		}
		shifts = strings.Fields(ids)
		_, err = tx.ExecContext(ctx, kindred+`DELETE FROM seats WHERE role = ? AND shift IN (SELECT number FROM kindred)`, id, role)
		return err
	})
	if err != nil {
		return nil, fmt.Errorf("revoking a seat in shift %s: %w", id, err)
	}
	return shifts, nil
}
