export const FIGURES = `
  CREATE TABLE figures (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    document TEXT NOT NULL,
    created_at TEXT NOT NULL,
    updated_at TEXT NOT NULL,
    deleted_at TEXT
  ) STRICT;
`;

export const DELETED_RUNS = 'ALTER TABLE runs ADD COLUMN deleted_at TEXT;';
