-- +goose Up

-- When the browser was last heard from: the wall clock, UTC.
ALTER TABLE sign_ins ADD COLUMN used TEXT NOT NULL DEFAULT '';
UPDATE sign_ins SET used = datetime('now');

-- The sign-in that the seat ends with. It is NULL for a link that was made for someone else.
ALTER TABLE seats ADD COLUMN sign_in BLOB REFERENCES sign_ins ON DELETE CASCADE;
CREATE INDEX seats_by_sign_in ON seats (sign_in) WHERE sign_in IS NOT NULL;
