-- +goose Up

-- Remarks on a shift's train sheet, and the instructor's comments on its debrief.
CREATE TABLE notes (
    number  INTEGER PRIMARY KEY,
    shift   INTEGER NOT NULL REFERENCES shifts ON DELETE CASCADE,
    kind    TEXT    NOT NULL CHECK (kind IN ('remark', 'comment')),
    at      INTEGER NOT NULL, -- the moment that it is about
    seat    TEXT    NOT NULL,
    written TEXT    NOT NULL, -- the wall clock, UTC
    body    TEXT    NOT NULL
) STRICT;

CREATE INDEX notes_by_shift ON notes (shift, kind, at);

-- +goose StatementBegin
CREATE TRIGGER notes_are_facts BEFORE UPDATE ON notes
BEGIN SELECT RAISE(ABORT, 'a remark or a comment cannot be altered'); END;
-- +goose StatementEnd

-- The automatic dispatcher's record of a shift's own trains and failures. It is replaced only if the shift goes on.
CREATE TABLE pars (
    shift   INTEGER PRIMARY KEY REFERENCES shifts ON DELETE CASCADE,
    seconds INTEGER NOT NULL,
    body    BLOB    NOT NULL -- JSON, compressed with gzip
) STRICT;

-- The debrief in brief of a shift that has ended, so that a list need not read its record.
CREATE TABLE grades (
    shift INTEGER PRIMARY KEY REFERENCES shifts ON DELETE CASCADE,
    body  TEXT NOT NULL -- JSON
) STRICT;
