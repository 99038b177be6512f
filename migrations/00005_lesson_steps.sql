-- +goose Up

-- Where a lesson stands, so that the wall need not load the shift. Outside a lesson there are no steps.
ALTER TABLE shifts ADD COLUMN step  INTEGER NOT NULL DEFAULT 0; -- how many are done
ALTER TABLE shifts ADD COLUMN steps INTEGER NOT NULL DEFAULT 0;
ALTER TABLE shifts ADD COLUMN lost  TEXT    NOT NULL DEFAULT ''; -- why it can no longer be finished
