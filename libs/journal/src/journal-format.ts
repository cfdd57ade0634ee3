import { type Format } from './format';

/** Raise it with every change to these tables, and add a migration from the version before. */
export const FORMAT_VERSION = 1;

const TABLES = `
  CREATE TABLE banks (
    number INTEGER PRIMARY KEY,
    bank TEXT NOT NULL UNIQUE,
    head_seq INTEGER NOT NULL,
    head_hash TEXT NOT NULL,
    progress TEXT NOT NULL
  ) STRICT;

  -- position is the bank's number × 2^40 + the entry's sequence number.
  CREATE TABLE entries (
    position INTEGER PRIMARY KEY,
    id_key INTEGER NOT NULL UNIQUE,
    id TEXT NOT NULL,
    body TEXT NOT NULL,
    hash TEXT NOT NULL
  ) STRICT;

  -- What consecutive entries share. A file of a million is a few rows here.
  CREATE TABLE runs (
    first INTEGER PRIMARY KEY,
    last INTEGER NOT NULL,
    bank_number INTEGER NOT NULL,
    date TEXT NOT NULL,
    phase INTEGER NOT NULL,
    actor TEXT NOT NULL,
    received_at INTEGER NOT NULL
  ) STRICT;
  CREATE INDEX runs_by_day ON runs (bank_number, date, phase);

  CREATE TABLE snapshots (
    bank TEXT NOT NULL,
    date TEXT NOT NULL,
    revision INTEGER NOT NULL,
    journal_seq INTEGER NOT NULL,
    hash TEXT NOT NULL,
    body TEXT NOT NULL,
    PRIMARY KEY (bank, date, revision)
  ) STRICT;

  CREATE TABLE alerts (
    bank TEXT NOT NULL,
    id TEXT NOT NULL,
    kind TEXT NOT NULL,
    subject TEXT NOT NULL,
    opened_on TEXT NOT NULL,
    cleared_on TEXT,
    body TEXT NOT NULL,
    PRIMARY KEY (bank, id)
  ) STRICT;
  CREATE INDEX alerts_by_end ON alerts (bank, cleared_on);

  CREATE TABLE changes (
    number INTEGER PRIMARY KEY,
    bank TEXT NOT NULL,
    key TEXT NOT NULL,
    made_at INTEGER NOT NULL,
    body TEXT NOT NULL
  ) STRICT;
  CREATE INDEX changes_by_bank ON changes (bank);

  CREATE TABLE cursors (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

  -- The last two are derived: their rows can be deleted, and are made again.
  CREATE TABLE running (bank TEXT PRIMARY KEY, body TEXT NOT NULL) STRICT;

  CREATE TABLE checkpoints (
    bank TEXT NOT NULL,
    date TEXT NOT NULL,
    is_whole INTEGER NOT NULL,
    row_count INTEGER NOT NULL,
    body TEXT NOT NULL,
    PRIMARY KEY (bank, date)
  ) STRICT;
`;

export const JOURNAL_FORMAT: Format = {
  name: 'journal',
  // "VEGH"
  applicationId: 0x56454748,
  version: FORMAT_VERSION,
  tables: TABLES,
};
