-- +goose Up

ALTER TABLE classes ADD COLUMN allow_hand INTEGER NOT NULL DEFAULT 0;

-- What other desks have of the trainee's railroad, so that the wall need not load the shift.
ALTER TABLE shifts ADD COLUMN handed TEXT NOT NULL DEFAULT '';
