-- +goose Up

-- The versions are those of package internal/version. The first release named none, and is 1.
ALTER TABLE shifts    ADD COLUMN engine   INTEGER NOT NULL DEFAULT 1; -- the one that last added to the record
ALTER TABLE shifts    ADD COLUMN compiler INTEGER NOT NULL DEFAULT 1; -- the one that made its plan
ALTER TABLE snapshots ADD COLUMN engine   INTEGER NOT NULL DEFAULT 1;

-- Set on a branch that could not begin at the moment wanted, and begins at branched_at.
ALTER TABLE shifts ADD COLUMN wanted_at INTEGER;

-- A shift whose record cannot be run again from its last snapshot goes on as a branch from there.
ALTER TABLE shifts ADD COLUMN continued_in INTEGER REFERENCES shifts ON DELETE SET NULL;
ALTER TABLE shifts ADD COLUMN continues    INTEGER NOT NULL DEFAULT 0; -- 1 on that branch

CREATE INDEX shifts_by_continuation ON shifts (continued_in) WHERE continued_in IS NOT NULL;
