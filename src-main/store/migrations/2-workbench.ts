/** A deleted branch is only hidden, so that deleting can be undone and no result is lost. */
export const DELETED_BRANCHES = `
  ALTER TABLE branches ADD COLUMN deleted_at TEXT;
`;

/** The question and the answer are JSON. */
export const FITS = `
  CREATE TABLE fits (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    request TEXT NOT NULL,
    result TEXT NOT NULL,
    created_at TEXT NOT NULL
  ) STRICT;
`;
