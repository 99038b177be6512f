-- +goose Up

ALTER TABLE pars ADD COLUMN engine INTEGER NOT NULL DEFAULT 1; -- the one that worked it out

-- The judgment of a shift that has ended. It is stored in one transaction with the shift's par and its grade.
CREATE TABLE debriefs (
    shift INTEGER PRIMARY KEY REFERENCES shifts ON DELETE CASCADE,
    body  BLOB NOT NULL -- package debriefform's JSON, compressed with gzip
) STRICT;

-- +goose StatementBegin
CREATE TRIGGER debriefs_are_facts BEFORE UPDATE ON debriefs
BEGIN SELECT RAISE(ABORT, 'a stored debrief cannot be altered'); END;
-- +goose StatementEnd

-- +goose StatementBegin
CREATE TRIGGER grades_are_facts BEFORE UPDATE ON grades
BEGIN SELECT RAISE(ABORT, 'a stored grade cannot be altered'); END;
-- +goose StatementEnd

-- +goose StatementBegin
CREATE TRIGGER debriefed_pars_are_facts BEFORE UPDATE ON pars
WHEN EXISTS (SELECT 1 FROM debriefs WHERE shift = OLD.shift)
BEGIN SELECT RAISE(ABORT, 'the par of a stored debrief cannot be altered'); END;
-- +goose StatementEnd
