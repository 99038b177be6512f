package store

import (
	"context"
	"crypto/rand"
	"database/sql"
	"errors"
	"fmt"
	"math/big"
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"github.com/highball/highball/internal/refusal"
	"github.com/highball/highball/panel"
	"github.com/highball/highball/training"
)

const (
	// codeLetters has no vowel, so that a code spells nothing, and no two that look alike across a room.
	codeLetters = "BCDFGHJKMNPQRTVWXZ34679"
	codeLength  = 6
	// MaxTrainees is the most that one class takes.
	MaxTrainees = 200
)

// ErrClassFull is returned for a trainee beyond [MaxTrainees].
var ErrClassFull error = refusal.New(refusal.Forbidden, "the class is full")

// Class is a group of trainees, each with a shift of their own on the same scenario and seed.
type Class struct {
	// Name is the instructor's word for the class, and may be empty. Title is the scenario's name.
	ID, Name, Title string
	Scenario        string
	Seed            int64
	Lamps           panel.Scheme
	Allow           training.Allowance
	// Code lets a trainee join until Expires.
	Code             string
	Created, Expires time.Time
	Trainees         int
}

// Open reports whether the class's code still works.
func (c Class) Open() bool { return time.Now().Before(c.Expires) }

// CreateClass stores a class whose shifts will all begin as the model did, with what it allows its dispatcher.
func (s *Store) CreateClass(ctx context.Context, name string, model *training.Shift, expires time.Time) (Class, error) {
	id, setup, allow, inputs := newID(), model.Setup(), model.Allowed(), model.Papers()
	err := s.write(ctx, func(ctx context.Context, tx *transaction) error {
		code, err := tx.unusedCode(ctx)
		if err != nil {
			return err
		}
		_, err = tx.ExecContext(ctx, `
			INSERT INTO classes (id, name, title, scenario, seed, lamps, allow_why, allow_clock, allow_hand, created, code, expires, papers)
			VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
			id, name, titleOf(setup.Scenario), setup.Scenario.ID, setup.Seed, setup.Lamps, allow.Why, allow.Clock, allow.Hand,
			stamp(time.Now()), code, stamp(expires), inputs)
		return err
	})
	if err != nil {
		return Class{}, fmt.Errorf("storing a new class: %w", err)
	}
	return s.Class(ctx, id)
}

// ReplaceCode gives a class a new code, which works until expires. The old one stops working at once.
// If expires has come, the class is closed and keeps its code, so that a latecomer can be told why it fails.
func (s *Store) ReplaceCode(ctx context.Context, id string, expires time.Time) (Class, error) {
	err := s.write(ctx, func(ctx context.Context, tx *transaction) error {
		code, err := tx.unusedCode(ctx)
		if err != nil {
			return err
		}
		_, err = tx.ExecContext(ctx, `UPDATE classes SET code = iif(?, ?, code), expires = ? WHERE id = ?`,
			expires.After(time.Now()), code, stamp(expires), id)
		return err
	})
	if err != nil {
		return Class{}, fmt.Errorf("replacing the code of class %s: %w", id, err)
	}
	return s.Class(ctx, id)
}

func (tx *transaction) unusedCode(ctx context.Context) (string, error) {
	for {
		code := make([]byte, codeLength)
		for i := range code {
			n, err := rand.Int(rand.Reader, big.NewInt(int64(len(codeLetters))))
			if err != nil {
				return "", err
			}
			code[i] = codeLetters[n.Int64()]
		}
		var used bool
		err := tx.QueryRowContext(ctx, `SELECT EXISTS (SELECT 1 FROM classes WHERE code = ?)`, string(code)).Scan(&used)
		if err != nil || !used {
			return string(code), err
		}
	}
}

const selectClass = `
	SELECT id, name, title, scenario, seed, lamps, allow_why, allow_clock, allow_hand, code, created, expires,
		(SELECT count(trainee_key) FROM shifts WHERE class = classes.number)
	FROM classes `

func scanClass(rows *sql.Rows) (Class, error) {
	var c Class
	var created, expires string
	err := rows.Scan(&c.ID, &c.Name, &c.Title, &c.Scenario, &c.Seed, &c.Lamps, &c.Allow.Why, &c.Allow.Clock, &c.Allow.Hand, &c.Code,
		&created, &expires, &c.Trainees)
	if err != nil {
		return c, err
	}
	if c.Created, err = time.Parse(time.DateTime, created); err != nil {
		return c, err
	}
	c.Expires, err = time.Parse(time.DateTime, expires)
	return c, err
}

// Class returns one class.
func (s *Store) Class(ctx context.Context, id string) (Class, error) {
	class, err := queryOne(ctx, s.reader, scanClass, selectClass+`WHERE id = ?`, id)
	if err != nil {
		return Class{}, fmt.Errorf("reading class %s: %w", id, err)
	}
	return class, nil
}

// ClassWithCode returns the class that has a code, whether or not it has expired. Case, spaces and dashes do not matter.
func (s *Store) ClassWithCode(ctx context.Context, typed string) (Class, error) {
	code := strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || unicode.Is(unicode.Pd, r) {
			return -1
		}
		return unicode.ToUpper(r)
	}, norm.NFKC.String(typed))
	class, err := queryOne(ctx, s.reader, scanClass, selectClass+`WHERE code = ?`, code)
	if err != nil {
		return Class{}, fmt.Errorf("looking for a join code: %w", err)
	}
	return class, nil
}

// Classes lists the classes, newest first.
func (s *Store) Classes(ctx context.Context) ([]Class, error) {
	classes, err := queryAll(ctx, s.reader, scanClass, selectClass+`ORDER BY number DESC`)
	if err != nil {
		return nil, fmt.Errorf("listing classes: %w", err)
	}
	return classes, nil
}

// ClassSetup returns how each shift of a class begins, from the class's own copy of its scenario and territory.
func (s *Store) ClassSetup(ctx context.Context, id string) (training.Setup, error) {
	scan := func(rows *sql.Rows) (inputs []byte, err error) {
		err = rows.Scan(&inputs)
		return inputs, err
	}
	inputs, err := queryOne(ctx, s.reader, scan, `SELECT papers FROM classes WHERE id = ?`, id)
	if err != nil {
		return training.Setup{}, fmt.Errorf("reading class %s: %w", id, err)
	}
	return s.compiler.ReadPapers(inputs)
}

// Enroll is [Store.Create] for a trainee who joins a class. It returns the shift's id and its dispatcher's token, or
// [ErrTaken] if the class has someone of that name, or [ErrClassFull].
func (s *Store) Enroll(ctx context.Context, class string, shift *training.Shift, trainee string) (id, token string, err error) {
	id = newID()
	token = newToken(id)
	insert, err := insertShift(id, shift, trainee)
	if err != nil {
		return "", "", err
	}
	key := traineeKey(trainee)
	err = s.write(ctx, func(ctx context.Context, tx *transaction) error {
		var number int64
		var trainees, namesakes int
		err := tx.QueryRowContext(ctx, `
			SELECT classes.number, count(trainee_key), count(*) FILTER (WHERE trainee_key = ?)
			FROM classes LEFT JOIN shifts ON shifts.class = classes.number
			WHERE classes.id = ? GROUP BY classes.number`, key, class).Scan(&number, &trainees, &namesakes)
		switch {
		case errors.Is(err, sql.ErrNoRows):
			return ErrNotFound
		case err != nil:
			return err
		case namesakes > 0:
			return ErrTaken
		case trainees >= MaxTrainees:
			return ErrClassFull
		}
		if err := insert(ctx, tx); err != nil {
			return err
		}
		if _, err := tx.ExecContext(ctx, `UPDATE shifts SET class = ?, trainee_key = ? WHERE id = ?`, number, key, id); err != nil {
			return err
		}
		return insertSeat(ctx, tx, id, training.Dispatcher, token)
	})
	if err != nil {
		return "", "", fmt.Errorf("joining class %s: %w", class, err)
	}
	return id, token, nil
}

// SameTrainee reports whether two names differ only in case, spacing or how their accents are encoded.
func SameTrainee(a, b string) bool { return traineeKey(a) == traineeKey(b) }

func traineeKey(name string) string {
	return norm.NFKC.String(cases.Fold().String(strings.Join(strings.Fields(name), " ")))
}
