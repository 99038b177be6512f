-- +goose Up

-- Territories that an instructor has saved. A shift and a class keep their own copies, so these may change or go.
CREATE TABLE territories (
    id      TEXT PRIMARY KEY,
    created TEXT NOT NULL,
    body    TEXT NOT NULL -- YAML
) STRICT;
