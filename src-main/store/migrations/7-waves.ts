/** `waves` holds a spectrum's wavevector and survey as JSON. The odd parts of a snapshot are those that the mirror negates. */
export const PERTURBATIONS = `
  ALTER TABLE spectra ADD COLUMN perturbations TEXT NOT NULL DEFAULT 'mirror';
  ALTER TABLE spectra ADD COLUMN waves TEXT NOT NULL DEFAULT '{}';
  ALTER TABLE solutions ADD COLUMN planar_stability TEXT;
  ALTER TABLE events ADD COLUMN mirror TEXT;
  ALTER TABLE stretches ADD COLUMN odd_keeps BLOB;
  ALTER TABLE stretches ADD COLUMN odd_breaks BLOB;
`;

export const BALLOONS = `
  CREATE TABLE balloon_parts (
    run INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
    number INTEGER NOT NULL,
    part TEXT NOT NULL,
    PRIMARY KEY (run, number)
  ) STRICT;
`;
