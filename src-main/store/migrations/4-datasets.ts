export const DATASETS = `
CREATE TABLE datasets (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL,
  file TEXT NOT NULL,
  points TEXT NOT NULL, -- JSON, by ascending Ra
  digest TEXT NOT NULL UNIQUE, -- SHA-256 of points
  created_at TEXT NOT NULL,
  deleted_at TEXT
) STRICT;
`;
