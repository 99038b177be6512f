-- +goose Up

-- The trainee's hours, in seconds: when he came on duty, how long he has been off all told, and how long lately.
ALTER TABLE shifts ADD COLUMN came_on   INTEGER NOT NULL DEFAULT 0;
ALTER TABLE shifts ADD COLUMN away      INTEGER NOT NULL DEFAULT 0;
ALTER TABLE shifts ADD COLUMN since_off INTEGER NOT NULL DEFAULT 0;

-- The judgment of each desk but the trainee's. It is stored in one transaction with his.
CREATE TABLE desk_debriefs (
    shift INTEGER NOT NULL REFERENCES shifts ON DELETE CASCADE,
    seat  TEXT    NOT NULL,
    body  BLOB    NOT NULL, -- package debriefform's JSON, compressed with gzip
    par   BLOB    NOT NULL, -- likewise
    PRIMARY KEY (shift, seat)
) STRICT;

-- +goose StatementBegin
CREATE TRIGGER desk_debriefs_are_facts BEFORE UPDATE ON desk_debriefs
BEGIN SELECT RAISE(ABORT, 'a stored debrief cannot be altered'); END;
-- +goose StatementEnd
