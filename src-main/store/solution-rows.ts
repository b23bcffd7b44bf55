/** A solution as SQL gives it. */
import { toPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { GridChecks, Lineage, Role, Solution, StabilitySummary } from '../../src-shared/results/records.ts';

export interface RoleRow {
  folds: number;
  maximum: number | null;
  optimal: number | null;
}

export type SolutionRow = Omit<Solution, keyof Role | 'pr' | 'lineage' | 'gridChecks' | 'stability'> &
  RoleRow & {
    pr: number;
    origin: Lineage['origin'];
    standard: number;
    wayNotes: string;
    gridChecks: string | null;
    stability: string | null;
  };

const FULLEST_STABILITY = 'coalesce(planar_stability, stability)';
/** A sweep answers for the perturbations that it was asked about, whatever else is known, if the state has a mirror. */
const STABILITY_IN_TASK = `iif(symmetry LIKE 'mirror%' AND tasks.id IN (
  SELECT id FROM tasks WHERE definition ->> 'stability' AND definition ->> 'perturbations' IS NULL
), stability, ${FULLEST_STABILITY})`;

/** `role` is the table that says what the solution is to the reader: its own, or a link to it. */
export const solutionColumns = (role: 'solutions' | 'link' = 'solutions'): string => `
  solutions.id, ra, pr, alpha, nu, nu_error AS nuError, pe, re, method, walls, ${role}.maximum, ${role}.optimal,
  nu_wall AS nuWall, nu_viscous AS nuViscous, nu_thermal AS nuThermal, dnu_dalpha AS dNuDAlpha, dnu_dra AS dNuDRa,
  boundary_layer AS boundaryLayer, unknowns, ${role}.folds, symmetry, mean_flow AS meanFlow, drift, origin, standard,
  way_notes AS wayNotes, parent, version, grid_checks AS gridChecks, ${role === 'link' ? STABILITY_IN_TASK : FULLEST_STABILITY} AS stability`;

export function toRole({ folds, maximum, optimal }: RoleRow): Role {
  return { folds, ...(maximum !== null && { maximum }), ...(optimal !== null && { optimal: optimal === 1 }) };
}

export function bindRole({ folds, maximum, optimal }: Role): RoleRow {
  return { folds, maximum: maximum ?? null, optimal: optimal === undefined ? null : Number(optimal) };
}

export function bindLineage({
  origin,
  standard,
  notes,
}: Lineage): Pick<SolutionRow, 'origin' | 'standard' | 'wayNotes'> {
  return { origin, standard: Number(standard), wayNotes: JSON.stringify(notes) };
}

export function toSolution(row: SolutionRow): Solution {
  const { maximum, optimal, origin, standard, wayNotes, gridChecks, stability, ...plain } = row;
  return {
    ...plain,
    pr: toPrandtl(row.pr),
    lineage: { origin, standard: standard === 1, notes: JSON.parse(wayNotes) as string[] },
    ...toRole(row),
    ...(gridChecks !== null && { gridChecks: JSON.parse(gridChecks) as GridChecks }),
    ...(stability !== null && { stability: JSON.parse(stability) as StabilitySummary }),
  };
}
