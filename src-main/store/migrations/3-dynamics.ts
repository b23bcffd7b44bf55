/** `flow_map` is the grid, stencil and time that were asked for, as JSON; null if none was. */
export const FLOW_MAP = `
  ALTER TABLE solutions ADD COLUMN flow_map TEXT;
  ALTER TABLE solutions ADD COLUMN grid_checks TEXT;
  ALTER TABLE events ADD COLUMN flow_map TEXT;
`;

/** `solutions.stability` summarises the fullest spectrum as JSON, so that lists need not read the spectra. */
export const STABILITY = `
  ALTER TABLE solutions ADD COLUMN stability TEXT;
  ALTER TABLE events ADD COLUMN frequency REAL;
  ALTER TABLE events ADD COLUMN symmetry TEXT;

  CREATE TABLE spectra (
    id INTEGER PRIMARY KEY,
    solution INTEGER NOT NULL REFERENCES solutions ON DELETE CASCADE,
    run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    time_unit TEXT NOT NULL,
    eigenvalues TEXT NOT NULL
  ) STRICT;
  CREATE INDEX spectra_by_solution ON spectra (solution);

  CREATE TABLE modes (
    spectrum INTEGER NOT NULL REFERENCES spectra ON DELETE CASCADE,
    number INTEGER NOT NULL,
    re BLOB NOT NULL,
    im BLOB,
    PRIMARY KEY (spectrum, number)
  ) STRICT;
`;

/** The snapshot comes last, so that reading the samples does not page through it. */
export const EVOLUTIONS = `
  CREATE TABLE stretches (
    run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    number INTEGER NOT NULL,
    time REAL NOT NULL,
    summary TEXT NOT NULL,
    samples TEXT NOT NULL,
    keeps BLOB NOT NULL,
    breaks BLOB NOT NULL,
    PRIMARY KEY (run, number)
  ) STRICT;
`;
