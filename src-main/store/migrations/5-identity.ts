/** Folds and a track's number describe a way to a state, so each link has its own. */
const IDENTITY = `
  ALTER TABLE solutions ADD COLUMN symmetry TEXT NOT NULL DEFAULT 'mirror+half-turn';
  ALTER TABLE solutions ADD COLUMN origin TEXT NOT NULL DEFAULT 'unknown';
  ALTER TABLE solutions ADD COLUMN standard INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE solutions ADD COLUMN way_notes TEXT NOT NULL DEFAULT '[]';

  ALTER TABLE task_solutions ADD COLUMN folds INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE task_solutions ADD COLUMN maximum INTEGER;
  ALTER TABLE task_solutions ADD COLUMN optimal INTEGER;
  UPDATE task_solutions SET (folds, maximum, optimal) = (SELECT folds, maximum, optimal FROM solutions WHERE id = solution);
  UPDATE task_solutions SET maximum = NULL, optimal = NULL WHERE task IN (SELECT id FROM tasks WHERE kind = 'branch');
`;

/** An event that an earlier run located keeps its place, so its state has parameters of its own. */
const EVENT_STATES = `
  CREATE TABLE event_states (
    event INTEGER PRIMARY KEY REFERENCES events ON DELETE CASCADE,
    ra REAL NOT NULL,
    pr REAL NOT NULL,
    alpha REAL NOT NULL,
    fields BLOB NOT NULL,
    mode_re BLOB,
    mode_im BLOB
  ) STRICT;
`;

/** Format 4 listed the leading eigenvalue of each symmetry even where its rank was unknown. */
const DOUBTS = `
  ALTER TABLE tasks ADD COLUMN ending BLOB;
  ALTER TABLE spectra ADD COLUMN notes TEXT NOT NULL DEFAULT '[]';
  ALTER TABLE spectra ADD COLUMN may_hide_growth INTEGER NOT NULL DEFAULT 0;

  UPDATE spectra
  SET notes = json_array('An earlier version found this spectrum, and modes may be missing from its list. Compute it again.')
  WHERE NOT EXISTS (SELECT 1 FROM modes WHERE spectrum = spectra.id)
    OR 1 = (SELECT count(*) FROM json_each(eigenvalues) WHERE value ->> 'symmetry' = eigenvalues ->> '$[#-1].symmetry');

  UPDATE solutions SET stability = (
    SELECT json_set(stability, '$.unstable', sum(value ->> 're' > value ->> 'error'), '$.verdict', CASE
      WHEN max(value ->> 're' > value ->> 'error') THEN 'unstable'
      WHEN min(value ->> 're' < -(value ->> 'error')) THEN 'stable'
      ELSE 'undecided' END)
    FROM json_each((SELECT eigenvalues FROM spectra WHERE solution = solutions.id
      ORDER BY json_array_length(eigenvalues) DESC, id DESC))
  ) WHERE stability IS NOT NULL;
`;

/**
 * An old solution is standard if the whole way to it, through all its seeds, lay where the rolls are single-valued.
 * An import left no trace but its run's name, so a solve that the user named counts as one.
 *
 * A run whose first state may have depended on the library loses its fingerprint: it keeps its results and can be
 * resumed, but no longer answers a request. So do finished spectra and evolutions, which said nothing of their doubts.
 */
const OLD_LINEAGES = `
  CREATE TEMP TABLE ways AS
  SELECT link.id AS link, task, solution, seed, is_narrow,
    link.id = min(link.id) OVER (PARTITION BY solution) AS is_first_visit,
    link.id = min(link.id) OVER (PARTITION BY task) AS is_task_start,
    min(is_narrow AND is_surveyed AND link.folds = 0) OVER (PARTITION BY task ORDER BY link.id) AS is_inside,
    seed IS NULL AND NOT seed_chosen
      AND NOT (request ->> 'kind' = 'solve' AND (request ->> 'name' IS NOT NULL OR runs.name LIKE '%, from %')) AS is_cold
  FROM task_solutions AS link JOIN tasks ON tasks.id = task JOIN runs ON runs.id = run JOIN (
    SELECT id, alpha >= iif(walls = 'no-slip', max(1.4, 0.05 * pow(ra, 0.243)), 1) AS is_narrow,
      ra <= iif(walls = 'no-slip', 1e10 * pow(min(1, pr), 2), 1e8) AS is_surveyed
    FROM solutions
  ) AS places ON places.id = solution
  WHERE kind IN ('branch', 'maxima');
  CREATE INDEX temp.ways_by_seed ON ways (seed);
  CREATE INDEX temp.ways_by_task ON ways (task);

  WITH RECURSIVE sound (id) AS (
    SELECT solution FROM ways WHERE is_first_visit AND is_inside AND is_cold
    UNION SELECT solution FROM ways JOIN sound ON seed = sound.id WHERE is_first_visit AND is_inside
  )
  UPDATE solutions SET standard = 1 WHERE id IN sound;

  UPDATE runs SET fingerprint = '' WHERE request ->> 'from' IS NULL AND id IN (
    SELECT run FROM tasks WHERE CASE kind
      WHEN 'branch' THEN EXISTS (
        SELECT 1 FROM ways JOIN solutions ON solutions.id = solution
        WHERE task = tasks.id AND is_task_start AND NOT standard AND NOT (is_cold AND is_first_visit AND is_narrow))
      WHEN 'maxima' THEN (done OR checkpoint IS NOT NULL) AND seed IN (SELECT id FROM solutions WHERE NOT standard)
      ELSE done END
  );
  DROP TABLE ways;
`;

export const STATES = IDENTITY + EVENT_STATES + DOUBTS + OLD_LINEAGES;
