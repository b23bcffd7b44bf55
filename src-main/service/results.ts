import { badRequest } from '../../src-shared/api/errors.ts';
import type { Branch, Counterpart, Results, Solution, SolutionDetail } from '../../src-shared/results/records.ts';
import { requestSchema } from '../../src-shared/requests/schemas.ts';
import type { Handlers, Submission } from '../../src-shared/api/service.ts';
import { validate } from '../../src-shared/requests/validate.ts';
import { submit } from './runs.ts';
import type { Workspace } from './workspace.ts';

export function solutionHandlers(workspace: Workspace): Handlers<'solutions'> {
  return {
    list(filter): Results {
      const { runs, branches, solutions, events } = workspace.library;
      // A mistyped id is an error, not an empty list.
      if (filter.run !== undefined) runs.get(filter.run);
      if (filter.branch !== undefined) branches.get(filter.branch);
      return { solutions: solutions.list(filter), events: events.list(filter) };
    },
    get({ id }): SolutionDetail {
      const { solutions, states } = workspace.library;
      const detail = solutions.detail(id);
      return { ...detail, otherStates: states.others(detail).map(({ id, nu }) => ({ id, nu })) };
    },
    crossCheck({ id, grid, stencil }): Submission {
      const { ra, pr, alpha, walls, method } = workspace.library.solutions.get(id);
      if (method === 'flowmap' && (grid ?? stencil)) {
        throw badRequest(`Solution ${id} is checked by the direct engine, which takes no grid or stencil.`);
      }
      const other = method === 'direct' ? 'flowmap' : 'direct';
      const request = { kind: 'solve', ra, pr, alpha, walls, from: id, method: other, grid, stencil };
      return submit(workspace, validate(requestSchema, request));
    },
    counterparts({ id }): Counterpart[] {
      const { solutions, states } = workspace.library;
      const original = solutions.get(id);
      return states.counterparts(original).map((solution) => compare(solution, original));
    },
  };
}

function compare(solution: Solution, original: Solution): Counterpart {
  const difference = (name: keyof Counterpart['differences']): number => solution[name] / original[name] - 1;
  return { solution, differences: { nu: difference('nu'), nuWall: difference('nuWall'), pe: difference('pe') } };
}

export function branchHandlers(workspace: Workspace): Handlers<'branches'> {
  return {
    list: ({ run, deleted }) => workspace.library.branches.list(run, deleted),
    update({ id, name, note }): Branch {
      const { branches } = workspace.library;
      branches.update(id, name, note);
      return branches.get(id);
    },
  };
}
