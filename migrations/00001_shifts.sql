-- +goose Up

-- "HBAL": marks the file as Highball's, so that another program's database is never taken for ours.
PRAGMA application_id = 0x4842414C;

-- A class gives each trainee who has its code a shift of their own.
CREATE TABLE classes (
    number      INTEGER PRIMARY KEY AUTOINCREMENT,
    id          TEXT    NOT NULL UNIQUE,
    name        TEXT    NOT NULL,
    title       TEXT    NOT NULL, -- the scenario's
    scenario    TEXT    NOT NULL,
    seed        INTEGER NOT NULL,
    lamps       TEXT    NOT NULL,
    allow_why   INTEGER NOT NULL,
    allow_clock INTEGER NOT NULL,
    created     TEXT    NOT NULL,        -- the wall clock, UTC
    code        TEXT    NOT NULL UNIQUE, -- in the clear, since it is there to be shown to a room
    expires     TEXT    NOT NULL,        -- when the code stops working: the wall clock, UTC
    papers      BLOB    NOT NULL         -- as in the table papers, so that the last to join gets what the first did
) STRICT;

-- Every column named at, seconds, entered or cleared counts seconds from its shift's start.
CREATE TABLE shifts (
    number    INTEGER PRIMARY KEY AUTOINCREMENT, -- short, for other tables to refer to; never shown
    id        TEXT    NOT NULL UNIQUE,
    title     TEXT    NOT NULL,
    territory TEXT    NOT NULL,
    scenario  TEXT    NOT NULL, -- empty for an empty railroad
    seed      INTEGER NOT NULL,
    practice  INTEGER NOT NULL,
    trainee   TEXT    NOT NULL,
    created   TEXT    NOT NULL, -- the wall clock, UTC
    start     TEXT    NOT NULL, -- railroad time
    seconds   INTEGER NOT NULL, -- the record is whole up to here
    ended     TEXT,             -- the reason, or NULL while the shift can go on

    class       INTEGER REFERENCES classes ON DELETE SET NULL,
    trainee_key TEXT,           -- the name with its case folded, on a trainee's first shift in a class

    -- A branch holds its own copy of the record up to branched_at, and needs nothing of its parent.
    parent      INTEGER REFERENCES shifts ON DELETE SET NULL,
    branched_at INTEGER,

    -- How the shift stood at the end of its record, so that a list need not load it.
    clock_speed  INTEGER NOT NULL DEFAULT 1,
    delay        INTEGER NOT NULL DEFAULT 0,
    calls        INTEGER NOT NULL DEFAULT 0,
    longest_wait INTEGER NOT NULL DEFAULT 0,
    faults       INTEGER NOT NULL DEFAULT 0,
    breaches     INTEGER NOT NULL DEFAULT 0,
    last_breach  TEXT    NOT NULL DEFAULT '',

    UNIQUE (class, trainee_key)
) STRICT;

CREATE INDEX shifts_by_parent ON shifts (parent);

-- The shift's own copy of its territory, scenario and options. It stands apart because the row in shifts is
-- rewritten every second.
CREATE TABLE papers (
    shift INTEGER PRIMARY KEY REFERENCES shifts ON DELETE CASCADE,
    body  BLOB NOT NULL
) STRICT;

-- A shift may have any number of seats in each role.
CREATE TABLE seats (
    number       INTEGER PRIMARY KEY,
    shift        INTEGER NOT NULL REFERENCES shifts ON DELETE CASCADE,
    role         TEXT    NOT NULL,
    token_sha256 BLOB    NOT NULL
) STRICT;

CREATE INDEX seats_by_shift ON seats (shift);

CREATE TABLE commands (
    shift   INTEGER NOT NULL REFERENCES shifts ON DELETE CASCADE,
    seq     INTEGER NOT NULL,
    at      INTEGER NOT NULL,
    seat    TEXT    NOT NULL,
    command TEXT    NOT NULL,
    PRIMARY KEY (shift, seq)
) STRICT, WITHOUT ROWID;

-- Each row is a run of consecutive events, packed as store/event_runs.go describes. A save adds one, and a snapshot
-- joins those since the last, so no run straddles a snapshot.
CREATE TABLE events (
    shift    INTEGER NOT NULL REFERENCES shifts ON DELETE CASCADE,
    last_seq INTEGER NOT NULL,
    body     BLOB    NOT NULL,
    UNIQUE (shift, last_seq)
) STRICT;

CREATE TABLE os_records (
    shift         INTEGER NOT NULL REFERENCES shifts ON DELETE CASCADE,
    train         TEXT    NOT NULL,
    class         TEXT    NOT NULL,
    control_point TEXT    NOT NULL,
    direction     TEXT    NOT NULL,
    track         TEXT    NOT NULL,
    entered       INTEGER NOT NULL,
    cleared       INTEGER NOT NULL
) STRICT;

CREATE INDEX os_records_by_shift ON os_records (shift, entered);

-- The shift's whole state at a moment, with every command up to last_seq applied. Any later moment is the snapshot
-- before it and the commands since. A shift keeps its latest, and one for every two railroad hours.
CREATE TABLE snapshots (
    shift      INTEGER NOT NULL REFERENCES shifts ON DELETE CASCADE,
    at         INTEGER NOT NULL,
    last_seq   INTEGER NOT NULL,
    last_event INTEGER NOT NULL, -- the seq of the last event by then
    os_count   INTEGER NOT NULL, -- how many OS records there were by then
    body       BLOB    NOT NULL,
    UNIQUE (shift, at, last_seq)
) STRICT;

-- Scenarios that an instructor has saved.
CREATE TABLE scenarios (
    id      TEXT PRIMARY KEY,
    shift   INTEGER REFERENCES shifts ON DELETE SET NULL, -- the one that it was saved from
    created TEXT NOT NULL,
    body    TEXT NOT NULL -- YAML
) STRICT;

-- Records are facts. They go only when their shift does.

-- +goose StatementBegin
CREATE TRIGGER commands_are_facts BEFORE UPDATE ON commands
BEGIN SELECT RAISE(ABORT, 'a recorded command cannot be altered'); END;
-- +goose StatementEnd

-- +goose StatementBegin
CREATE TRIGGER events_are_facts BEFORE UPDATE ON events
BEGIN SELECT RAISE(ABORT, 'a recorded event cannot be altered'); END;
-- +goose StatementEnd

-- +goose StatementBegin
CREATE TRIGGER os_records_are_facts BEFORE UPDATE ON os_records
BEGIN SELECT RAISE(ABORT, 'an OS record cannot be altered'); END;
-- +goose StatementEnd
