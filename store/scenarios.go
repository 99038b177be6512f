package store

import (
	"context"
	"database/sql"
	"fmt"
	"time"
)

// Scenario is a scenario file that an instructor has saved.
type Scenario struct {
	ID string
	// Shift is the id of the shift that it was saved from, if that is still there.
	Shift string
	// Text is the YAML. It holds the failures to come, so it is for instructors only.
	Text string
}

// AddScenario stores a scenario, or returns [ErrTaken] if there is one with its id.
func (s *Store) AddScenario(ctx context.Context, scenario Scenario) error {
	err := s.write(ctx, func(ctx context.Context, tx *transaction) error {
		result, err := tx.ExecContext(ctx, `
			INSERT INTO scenarios (id, shift, created, body) VALUES (?, (SELECT number FROM shifts WHERE id = ?), ?, ?)
			ON CONFLICT DO NOTHING`, scenario.ID, scenario.Shift, stamp(time.Now()), scenario.Text)
		if err != nil {
			return err
		}
		added, err := result.RowsAffected()
		if err == nil && added == 0 {
			return ErrTaken
		}
		return err
	})
	if err != nil {
		return fmt.Errorf("storing scenario %s: %w", scenario.ID, err)
	}
	return nil
}

const selectScenario = `
	SELECT id, coalesce((SELECT id FROM shifts WHERE number = scenarios.shift), ''), body FROM scenarios `

func scanScenario(rows *sql.Rows) (s Scenario, err error) {
	err = rows.Scan(&s.ID, &s.Shift, &s.Text)
	return s, err
}

// Scenario returns one saved scenario.
func (s *Store) Scenario(ctx context.Context, id string) (Scenario, error) {
	scenario, err := queryOne(ctx, s.reader, scanScenario, selectScenario+`WHERE id = ?`, id)
	if err != nil {
		return Scenario{}, fmt.Errorf("reading scenario %s: %w", id, err)
	}
	return scenario, nil
}

// Scenarios lists the saved scenarios, by id.
func (s *Store) Scenarios(ctx context.Context) ([]Scenario, error) {
	scenarios, err := queryAll(ctx, s.reader, scanScenario, selectScenario+`ORDER BY id`)
	if err != nil {
		return nil, fmt.Errorf("listing scenarios: %w", err)
	}
	return scenarios, nil
}
