export const RUNS_AND_SOLUTIONS = `
  CREATE TABLE owners (token TEXT PRIMARY KEY) STRICT;

  CREATE TABLE runs (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    request TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    tolerance REAL NOT NULL,
    state TEXT NOT NULL,
    error TEXT,
    position INTEGER NOT NULL,
    owner TEXT REFERENCES owners,
    created_at TEXT NOT NULL,
    finished_at TEXT
  ) STRICT;
  CREATE INDEX runs_by_fingerprint ON runs (fingerprint);

  CREATE TABLE log_lines (
    id INTEGER PRIMARY KEY,
    run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    time TEXT NOT NULL,
    level TEXT NOT NULL,
    text TEXT NOT NULL
  ) STRICT;
  CREATE INDEX log_lines_by_run ON log_lines (run);

  CREATE TABLE solutions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    ra REAL NOT NULL,
    pr REAL NOT NULL,
    alpha REAL NOT NULL,
    walls TEXT NOT NULL,
    method TEXT NOT NULL,
    nu REAL NOT NULL,
    nu_error REAL NOT NULL,
    nu_wall REAL NOT NULL,
    nu_viscous REAL NOT NULL,
    nu_thermal REAL NOT NULL,
    pe REAL NOT NULL,
    re REAL NOT NULL,
    dnu_dalpha REAL NOT NULL,
    dnu_dra REAL NOT NULL,
    boundary_layer REAL NOT NULL,
    unknowns INTEGER NOT NULL,
    folds INTEGER NOT NULL,
    maximum INTEGER,
    optimal INTEGER,
    parent INTEGER REFERENCES solutions ON DELETE SET NULL,
    version TEXT NOT NULL
  ) STRICT;
  CREATE INDEX solutions_by_parameters ON solutions (ra, pr, alpha);

  CREATE TABLE solution_data (
    solution INTEGER PRIMARY KEY REFERENCES solutions ON DELETE CASCADE,
    profile TEXT NOT NULL,
    fields BLOB NOT NULL
  ) STRICT;

  CREATE TABLE tasks (
    id INTEGER PRIMARY KEY,
    run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    kind TEXT NOT NULL,
    family INTEGER REFERENCES families ON DELETE SET NULL,
    seed INTEGER REFERENCES solutions ON DELETE SET NULL,
    seed_chosen INTEGER NOT NULL,
    stops INTEGER NOT NULL,
    stops_done INTEGER NOT NULL DEFAULT 0,
    done INTEGER NOT NULL DEFAULT 0,
    definition TEXT NOT NULL,
    checkpoint BLOB
  ) STRICT;
  CREATE INDEX tasks_by_run ON tasks (run);

  CREATE TABLE families (
    id INTEGER PRIMARY KEY,
    run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    name TEXT NOT NULL,
    along TEXT NOT NULL
  ) STRICT;

  CREATE TABLE branches (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    family INTEGER NOT NULL REFERENCES families ON DELETE CASCADE,
    maximum INTEGER,
    name TEXT NOT NULL,
    note TEXT NOT NULL DEFAULT ''
  ) STRICT;
  CREATE INDEX branches_by_family ON branches (family);

  CREATE TABLE task_solutions (
    id INTEGER PRIMARY KEY,
    task INTEGER NOT NULL REFERENCES tasks ON DELETE CASCADE,
    stop INTEGER NOT NULL,
    solution INTEGER NOT NULL REFERENCES solutions ON DELETE CASCADE,
    branch INTEGER REFERENCES branches ON DELETE SET NULL,
    UNIQUE (task, solution)
  ) STRICT;
  CREATE INDEX task_solutions_by_branch ON task_solutions (branch);

  CREATE TABLE events (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    type TEXT NOT NULL,
    ra REAL NOT NULL,
    pr REAL NOT NULL,
    alpha REAL NOT NULL,
    nu REAL NOT NULL,
    maximum INTEGER,
    walls TEXT NOT NULL,
    method TEXT NOT NULL,
    tolerance REAL NOT NULL
  ) STRICT;

  CREATE TABLE task_events (
    id INTEGER PRIMARY KEY,
    task INTEGER NOT NULL REFERENCES tasks ON DELETE CASCADE,
    event INTEGER NOT NULL REFERENCES events ON DELETE CASCADE,
    UNIQUE (task, event)
  ) STRICT;
`;
