package store

import (
	"context"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"fmt"
	"time"

	"github.com/highball/highball/training"
)

const (
	// signInIdle ends a sign-in that is not used. Closing the browser is not enough, since it may restore its cookies.
	signInIdle = 4 * time.Hour
	// useNotedEvery spares the disk a write for each request.
	useNotedEvery = time.Minute
	// liveSignIns takes the arguments that liveNow returns.
	liveSignIns = `(SELECT digest, used FROM sign_ins WHERE expires > ? AND used > ?)`
)

func liveNow(more ...any) []any {
	now := time.Now()
	return append([]any{stamp(now), stamp(now.Add(-signInIdle))}, more...)
}

// signInDigest binds a token to the key that it was given for, so changing the key ends every sign-in. Nobody without
// the key can choose a digest, so an index may be searched by it.
func signInDigest(key, token string) []byte {
	mac := hmac.New(sha256.New, []byte(key))
	mac.Write([]byte(token))
	return mac.Sum(nil)
}

// SignIn returns a token that stands for the instructor's key until it expires, or has gone four hours without
// [Store.UseSignIn]. Neither of them is stored.
func (s *Store) SignIn(ctx context.Context, key string, expires time.Time) (string, error) {
	token := rand.Text()
	err := s.write(ctx, func(ctx context.Context, tx *transaction) error {
		if _, err := tx.ExecContext(ctx, `DELETE FROM sign_ins WHERE digest NOT IN (SELECT digest FROM `+liveSignIns+`)`, liveNow()...); err != nil {
			return err
		}
		_, err := tx.ExecContext(ctx, `INSERT INTO sign_ins (digest, expires, used) VALUES (?, ?, ?)`,
			signInDigest(key, token), stamp(expires), stamp(time.Now()))
		return err
	})
	if err != nil {
		return "", fmt.Errorf("signing in: %w", err)
	}
	return token, nil
}

// SignedIn reports whether a token still stands for the key.
func (s *Store) SignedIn(ctx context.Context, key, token string) (found bool, err error) {
	err = s.reader.QueryRowContext(ctx, `SELECT EXISTS (SELECT 1 FROM `+liveSignIns+` WHERE digest = ?)`,
		liveNow(signInDigest(key, token))...).Scan(&found)
	if err != nil {
		return false, fmt.Errorf("looking for a sign-in: %w", err)
	}
	return found, nil
}

// UseSignIn keeps a sign-in from ending as idle. It does not bring back one that has ended.
func (s *Store) UseSignIn(ctx context.Context, key, token string) error {
	digest := signInDigest(key, token)
	var due bool
	err := s.reader.QueryRowContext(ctx, `SELECT EXISTS (SELECT 1 FROM `+liveSignIns+` WHERE digest = ? AND used <= ?)`,
		liveNow(digest, stamp(time.Now().Add(-useNotedEvery)))...).Scan(&due)
	if err == nil && due {
		err = s.write(ctx, func(ctx context.Context, tx *transaction) error {
			_, err := tx.ExecContext(ctx, `UPDATE sign_ins SET used = ? WHERE digest = ?`, stamp(time.Now()), digest)
			return err
		})
	}
	if err != nil {
		return fmt.Errorf("noting the use of a sign-in: %w", err)
	}
	return nil
}

// LendSeat makes a new seat in a shift that ends when a sign-in does, and returns its token.
func (s *Store) LendSeat(ctx context.Context, id string, role training.Seat, key, signIn string) (string, error) {
	token := newToken(id)
	err := s.write(ctx, func(ctx context.Context, tx *transaction) error {
		if err := insertSeat(ctx, tx, id, role, token); err != nil {
			return err
		}
		_, err := tx.ExecContext(ctx, `UPDATE seats SET sign_in = ? WHERE number = last_insert_rowid()`, signInDigest(key, signIn))
		return err
	})
	if err != nil {
		return "", fmt.Errorf("adding a seat to shift %s: %w", id, err)
	}
	return token, nil
}

// SignOut ends a token from [Store.SignIn], and the seats that were lent to it.
func (s *Store) SignOut(ctx context.Context, key, token string) error {
	err := s.write(ctx, func(ctx context.Context, tx *transaction) error {
		_, err := tx.ExecContext(ctx, `DELETE FROM sign_ins WHERE digest = ?`, signInDigest(key, token))
		return err
	})
	if err != nil {
		return fmt.Errorf("signing out: %w", err)
	}
	return nil
}
