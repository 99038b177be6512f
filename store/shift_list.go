package store

import (
	"cmp"
	"context"
	"database/sql"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/highball/highball/internal/typed"
)

// Search chooses shifts for a list. Whatever is left at its zero value chooses all.
type Search struct {
	// Words must each be somewhere in the shift's title, trainee or id, or in its class's name, in either case.
	Words string
	// Trainee is any part of the name, in either case.
	Trainee string
	// Class, Territory and Scenario are ids.
	Class, Territory, Scenario string
	// Since and Until are the earliest and the latest that it was begun, by the wall clock.
	Since, Until time.Time
	Scope        Scope
	// Skip and Limit choose a page. A Limit of 0 gives no shifts, only their number.
	Skip, Limit int
}

// Scope is the shifts that someone may know of.
type Scope struct {
	All, Practice bool
	// IDs are others besides.
	IDs []string
	// Public, unless it is nil, narrows Practice to these scenarios, empty railroads and territories' own days.
	Public []string
}

// Holds reports whether a shift is in the scope.
func (s Scope) Holds(shift Summary) bool {
	public := s.Public == nil || shift.Scenario == "" || shift.Scenario == shift.Territory || slices.Contains(s.Public, shift.Scenario)
	return s.All || s.Practice && shift.Practice && public || slices.Contains(s.IDs, shift.ID)
}

func (s Scope) condition() (where string, args []any) {
	ids, _ := json.Marshal(append([]string{}, s.IDs...)) //nolint:errchkjson // They are only strings.
	public, _ := json.Marshal(s.Public)                  //nolint:errchkjson // They are only strings.
	return `(? OR practice AND ? AND (? OR scenario IN ('', territory) OR scenario IN (SELECT value FROM json_each(?)))
		OR id IN (SELECT value FROM json_each(?)))`, []any{s.All, s.Practice, s.Public == nil, string(public), string(ids)}
}

func (q *Search) condition() (where string, args []any) {
	where, args = q.Scope.condition()
	and := func(wanted bool, clause string, values ...any) {
		if wanted {
			where, args = where+" AND "+clause, append(args, values...)
		}
	}
	for word := range strings.FieldsSeq(q.Words) {
		p := containing(word)
		and(true, `(title GLOB ? OR trainee GLOB ? OR id GLOB ? OR class IN (SELECT number FROM classes WHERE name GLOB ?))`, p, p, p, p)
	}
	and(q.Trainee != "", `trainee GLOB ?`, containing(q.Trainee))
	and(q.Class != "", `class = (SELECT number FROM classes WHERE id = ?)`, q.Class)
	and(q.Territory != "", `territory = ?`, q.Territory)
	and(q.Scenario != "", `scenario = ?`, q.Scenario)
	and(!q.Since.IsZero(), `created >= ?`, stamp(q.Since))
	and(!q.Until.IsZero(), `created <= ?`, stamp(q.Until))
	return where, args
}

// containing returns a GLOB pattern that finds a text in either case, with any apostrophe or dash. LIKE knows the case of ASCII letters only.
func containing(text string) string {
	var pattern strings.Builder
	for _, r := range norm.NFC.String(text) {
		if alike := typed.Lookalikes(r); alike != "" {
			pattern.WriteString("[" + alike + "]")
			continue
		}
		if unicode.SimpleFold(r) == r && !strings.ContainsRune("*?[", r) {
			pattern.WriteRune(r)
			continue
		}
		pattern.WriteString("[" + string(r))
		for other := unicode.SimpleFold(r); other != r; other = unicode.SimpleFold(other) {
			pattern.WriteRune(other)
		}
		pattern.WriteByte(']')
	}
	return "*" + pattern.String() + "*"
}

// Search returns a page of the shifts that match, newest first, and how many match in all.
func (s *Store) Search(ctx context.Context, q Search) (page []Summary, total int, err error) {
	where, args := q.condition()
	if err := s.reader.QueryRowContext(ctx, `SELECT count(*) FROM shifts WHERE `+where, args...).Scan(&total); err != nil {
		return nil, 0, fmt.Errorf("counting shifts: %w", err)
	}
	page, err = queryAll(ctx, s.reader, scanSummary,
		selectSummary+`WHERE `+where+` ORDER BY number DESC LIMIT ? OFFSET ?`, append(args, q.Limit, q.Skip)...)
	if err != nil {
		return nil, 0, fmt.Errorf("searching the shifts: %w", err)
	}
	return page, total, nil
}

// Choice is something that a list can be narrowed to.
type Choice struct{ ID, Name string }

// Choices returns the classes, territories and scenarios that the shifts in a scope have among them. A territory's
// Name is its id.
func (s *Store) Choices(ctx context.Context, scope Scope) (classes, territories, scenarios []Choice, err error) {
	scan := func(rows *sql.Rows) (c Choice, err error) {
		err = rows.Scan(&c.ID, &c.Name)
		return c, err
	}
	where, args := scope.condition()
	for into, query := range map[*[]Choice]string{
		&classes: `SELECT id, iif(name = '', title || ', ' || date(created), name) FROM classes
			WHERE number IN (SELECT class FROM shifts WHERE ` + where + `) ORDER BY number DESC`,
		&territories: `SELECT territory, max(number) FROM shifts WHERE ` + where + ` GROUP BY 1`,
		&scenarios:   `SELECT scenario, max(title) FROM shifts WHERE scenario != '' AND ` + where + ` GROUP BY 1 ORDER BY 2`,
	} {
		if *into, err = queryAll(ctx, s.reader, scan, query, args...); err != nil {
			return nil, nil, nil, fmt.Errorf("listing what shifts can be chosen by: %w", err)
		}
	}
	for i, territory := range territories {
		territories[i].Name = cmp.Or(s.territoryOf(ctx, territory.Name), territory.ID)
	}
	slices.SortStableFunc(territories, func(a, b Choice) int { return strings.Compare(a.Name, b.Name) })
	return classes, territories, scenarios, nil
}

// territoryOf names the territory of the shift with a number, as its own inputs have it. It gives nothing if they cannot
// be read, since one damaged shift must not close the list.
func (s *Store) territoryOf(ctx context.Context, number string) string {
	var inputs []byte
	if s.reader.QueryRowContext(ctx, `SELECT body FROM papers WHERE shift = CAST(? AS INTEGER)`, number).Scan(&inputs) != nil {
		return ""
	}
	setup, err := s.compiler.ReadPapers(inputs)
	if err != nil {
		return ""
	}
	return setup.Scenario.Territory.Name
}

// Delete removes a shift, with its record and its seats. Its branches stay, and become branches of its parent.
func (s *Store) Delete(ctx context.Context, id string) error {
	err := s.write(ctx, func(ctx context.Context, tx *transaction) error {
		number, err := tx.shiftNumber(ctx, id)
		if err != nil {
			return err
		}
		_, err = tx.ExecContext(ctx, `UPDATE shifts SET parent = (SELECT parent FROM shifts WHERE number = ?1) WHERE parent = ?1`, number)
		if err != nil {
			return err
		}
		_, err = tx.ExecContext(ctx, `DELETE FROM shifts WHERE number = ?`, number)
		return err
	})
	if err != nil {
		return fmt.Errorf("deleting shift %s: %w", id, err)
	}
	return nil
}
