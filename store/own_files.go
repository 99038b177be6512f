package store

import (
	"context"
	"database/sql"
	"fmt"
	"time"
)

// Territory is a territory file that an instructor has saved.
type Territory struct {
	ID string
	// Text is the YAML.
	Text string
}

func scanTerritory(rows *sql.Rows) (t Territory, err error) {
	err = rows.Scan(&t.ID, &t.Text)
	return t, err
}

// Territories lists the saved territories, by id.
func (s *Store) Territories(ctx context.Context) ([]Territory, error) {
	territories, err := queryAll(ctx, s.reader, scanTerritory, `SELECT id, body FROM territories ORDER BY id`)
	if err != nil {
		return nil, fmt.Errorf("listing territories: %w", err)
	}
	return territories, nil
}

// PutTerritory stores a territory, in place of any with its id. Shifts and classes keep the one that they began with.
func (s *Store) PutTerritory(ctx context.Context, id, text string) error {
	return s.PutTerritoryWith(ctx, id, text, nil)
}

// PutTerritoryWith also gives some saved scenarios a new text, all in one commit.
func (s *Store) PutTerritoryWith(ctx context.Context, id, text string, scenarios []Scenario) error {
	err := s.write(ctx, func(ctx context.Context, tx *transaction) error {
		for _, scenario := range scenarios {
			if _, err := tx.ExecContext(ctx, `UPDATE scenarios SET body = ? WHERE id = ?`, scenario.Text, scenario.ID); err != nil {
				return err
			}
		}
		_, err := tx.ExecContext(ctx, `INSERT INTO territories (id, created, body) VALUES (?, ?, ?)
			ON CONFLICT DO UPDATE SET body = excluded.body`, id, stamp(time.Now()), text)
		return err
	})
	if err != nil {
		return fmt.Errorf("storing territory %s: %w", id, err)
	}
	return nil
}

// PutScenario stores a scenario, in place of any with its id. Once edited, it no longer belongs to the shift that it
// was saved from.
func (s *Store) PutScenario(ctx context.Context, id, text string) error {
	return s.alter(ctx, "storing scenario "+id, `INSERT INTO scenarios (id, created, body) VALUES (?, ?, ?)
		ON CONFLICT DO UPDATE SET body = excluded.body, shift = NULL`, id, stamp(time.Now()), text)
}

// DeleteTerritory removes a saved territory, if it is there.
func (s *Store) DeleteTerritory(ctx context.Context, id string) error {
	return s.alter(ctx, "deleting territory "+id, `DELETE FROM territories WHERE id = ?`, id)
}

// DeleteScenario removes a saved scenario, if it is there.
func (s *Store) DeleteScenario(ctx context.Context, id string) error {
	return s.alter(ctx, "deleting scenario "+id, `DELETE FROM scenarios WHERE id = ?`, id)
}

func (s *Store) alter(ctx context.Context, doing, statement string, args ...any) error {
	err := s.write(ctx, func(ctx context.Context, tx *transaction) error {
		_, err := tx.ExecContext(ctx, statement, args...)
		return err
	})
	if err != nil {
		return fmt.Errorf("%s: %w", doing, err)
	}
	return nil
}
