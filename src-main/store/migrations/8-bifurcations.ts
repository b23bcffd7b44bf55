/** A task of a switch or a diagram numbers its branches. `suffix` is what a branch's first name adds to its family's. */
const NEW_BRANCHES = `
  ALTER TABLE solutions ADD COLUMN mean_flow REAL NOT NULL DEFAULT 0;
  ALTER TABLE solutions ADD COLUMN drift REAL NOT NULL DEFAULT 0;

  ALTER TABLE branches ADD COLUMN number INTEGER;
  ALTER TABLE branches ADD COLUMN origin TEXT;
  ALTER TABLE branches ADD COLUMN suffix TEXT NOT NULL DEFAULT '';
  UPDATE branches SET suffix = ', maximum ' || maximum WHERE maximum IS NOT NULL;

  ALTER TABLE tasks ADD COLUMN event INTEGER REFERENCES events;
  ALTER TABLE tasks ADD COLUMN batches INTEGER NOT NULL DEFAULT 0;
`;

/** `found_along` is the parameter that was solved for. One task may now meet an event on several of its branches. */
const EVENTS = `
  ALTER TABLE events ADD COLUMN state_symmetry TEXT;
  ALTER TABLE events ADD COLUMN repeats INTEGER;
  ALTER TABLE events ADD COLUMN period REAL;
  ALTER TABLE events ADD COLUMN found_along TEXT NOT NULL DEFAULT 'ra';
  UPDATE events SET found_along = along
  FROM (SELECT task_events.event, kind, along, min(task_events.id) FROM task_events
    JOIN tasks ON tasks.id = task JOIN families ON families.id = family GROUP BY task_events.event) AS first
  WHERE first.event = events.id AND kind = 'branch';

  ALTER TABLE task_events RENAME TO old_task_events;
  CREATE TABLE task_events (
    id INTEGER PRIMARY KEY,
    task INTEGER NOT NULL REFERENCES tasks ON DELETE CASCADE,
    event INTEGER NOT NULL REFERENCES events ON DELETE CASCADE,
    branch_number INTEGER
  ) STRICT;
  CREATE UNIQUE INDEX task_events_once ON task_events (task, event, coalesce(branch_number, -1));
  INSERT INTO task_events (id, task, event) SELECT id, task, event FROM old_task_events;
  DROP TABLE old_task_events;
`;

/** The fields come last, so that a list does not page through them. */
const ORBITS = `
  CREATE TABLE orbits (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    task INTEGER NOT NULL REFERENCES tasks ON DELETE CASCADE,
    branch INTEGER NOT NULL REFERENCES branches ON DELETE CASCADE,
    stop INTEGER NOT NULL,
    folds INTEGER NOT NULL,
    ra REAL NOT NULL,
    pr REAL NOT NULL,
    alpha REAL NOT NULL,
    walls TEXT NOT NULL,
    period REAL NOT NULL,
    period_error REAL NOT NULL,
    mean_nu REAL NOT NULL,
    nu_error REAL NOT NULL,
    min_nu REAL NOT NULL,
    max_nu REAL NOT NULL,
    multipliers TEXT NOT NULL,
    perturbations TEXT NOT NULL,
    symmetry TEXT NOT NULL,
    drift REAL NOT NULL,
    grid TEXT NOT NULL,
    version TEXT NOT NULL,
    fields BLOB NOT NULL,
    UNIQUE (branch, stop, folds)
  ) STRICT;
  CREATE INDEX orbits_by_task ON orbits (task);
`;

const CURVES = `
  CREATE TABLE curve_points (
    task INTEGER NOT NULL REFERENCES tasks ON DELETE CASCADE,
    number INTEGER NOT NULL,
    ra REAL NOT NULL,
    pr REAL NOT NULL,
    alpha REAL NOT NULL,
    nu REAL NOT NULL,
    frequency REAL,
    is_turn INTEGER NOT NULL,
    PRIMARY KEY (task, number)
  ) STRICT;
`;

export const BIFURCATIONS = NEW_BRANCHES + EVENTS + ORBITS + CURVES;
