-- +goose Up

-- The browsers that have given the instructor's key.
CREATE TABLE sign_ins (
    digest  BLOB PRIMARY KEY, -- of the browser's token and the key together, so it tells nothing of either
    expires TEXT NOT NULL     -- the wall clock, UTC
) STRICT, WITHOUT ROWID;
