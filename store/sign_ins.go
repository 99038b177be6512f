package store

import (
	"context"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"fmt"
	"time"
)

// signInDigest binds a token to the key that it was given for, so changing the key ends every sign-in. Nobody without
// the key can choose a digest, so an index may be searched by it.
func signInDigest(key, token string) []byte {
	mac := hmac.New(sha256.New, []byte(key))
	mac.Write([]byte(token))
	return mac.Sum(nil)
}

// SignIn returns a token that stands for the instructor's key until it expires. Neither of them is stored.
func (s *Store) SignIn(ctx context.Context, key string, expires time.Time) (string, error) {
	token := rand.Text()
	err := s.write(ctx, func(ctx context.Context, tx *transaction) error {
		if _, err := tx.ExecContext(ctx, `DELETE FROM sign_ins WHERE expires <= ?`, stamp(time.Now())); err != nil {
			return err
		}
		_, err := tx.ExecContext(ctx, `INSERT INTO sign_ins (digest, expires) VALUES (?, ?)`, signInDigest(key, token), stamp(expires))
		return err
	})
	if err != nil {
		return "", fmt.Errorf("signing in: %w", err)
	}
	return token, nil
}

// SignedIn reports whether a token still stands for the key.
func (s *Store) SignedIn(ctx context.Context, key, token string) (found bool, err error) {
	err = s.reader.QueryRowContext(ctx, `SELECT EXISTS (SELECT 1 FROM sign_ins WHERE digest = ? AND expires > ?)`,
		signInDigest(key, token), stamp(time.Now())).Scan(&found)
	if err != nil {
		return false, fmt.Errorf("looking for a sign-in: %w", err)
	}
	return found, nil
}

// SignOut ends a token from [Store.SignIn].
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
