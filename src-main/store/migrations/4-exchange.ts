/** Imported fields are a guess and no solution, so they are kept with their task, and only until it is done. */
export const EXCHANGE = `
CREATE TABLE starts (
  task INTEGER PRIMARY KEY REFERENCES tasks ON DELETE CASCADE,
  ra REAL NOT NULL,
  pr REAL NOT NULL,
  alpha REAL NOT NULL,
  folds INTEGER NOT NULL,
  fields BLOB NOT NULL
) STRICT;
`;
