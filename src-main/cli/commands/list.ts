import { Option } from 'commander';
import type { SavedFigure } from '../../../src-shared/api/figures.ts';
import { isWithin } from '../../../src-shared/fitting/variables.ts';
import { fromPrandtl, type Prandtl } from '../../../src-shared/notation/prandtl.ts';
import { notesOnState } from '../../../src-shared/results/notes.ts';
import type { Branch, Point, Solution } from '../../../src-shared/results/records.ts';
import type { Method, Walls } from '../../../src-shared/requests/schemas.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import type { Span } from '../../../src-shared/requests/spans.ts';
import type { CommandSpec } from '../input/command.ts';
import { type LibraryFlags, methodOption, wallsOption } from '../input/options.ts';
import { countingNumber, prandtl, rayleighs, spanOf } from '../input/quantities.ts';
import { requireLibraryFor } from '../input/references.ts';
import { ValueOption } from '../input/value-option.ts';
import { branchTable } from '../output/branch-table.ts';
import { curveTable } from '../output/record-tables.ts';
import { printReport, type Report, withWavenumbers } from '../output/results.ts';
import { table } from '../output/table.ts';
import { print, printJson, tell } from '../output/terminal.ts';
import { withService } from '../with-service.ts';

interface ListFlags extends LibraryFlags {
  id?: number;
  run?: number;
  branch?: number;
  ra?: Span<number>;
  pr?: Span<Prandtl>;
  walls?: Walls;
  method?: Method;
  maxima?: true;
  optimal?: true;
  branches?: true;
  figures?: true;
}

const FILTERS = [
  new ValueOption('--run <id>', 'only this run', countingNumber),
  new ValueOption('--branch <id>', 'only this branch, as --branches numbers it', countingNumber),
  new ValueOption('--ra <value>', 'only these Ra', rayleighs),
  new ValueOption('--pr <value>', 'only these Pr', spanOf(prandtl)),
  wallsOption(),
  methodOption(),
  new Option('--maxima', 'only maxima of Nu over α'),
  new Option('--optimal', 'only the highest maximum at each Ra and Pr'),
];

export const list: CommandSpec<ListFlags> = {
  name: 'list',
  summary: 'list saved solutions, orbits and events',
  description:
    'List the solutions, orbits and events in the library that pass every filter. ' +
    'Ra and Pr each take one value, a list A,B,C or a range FROM:TO.',
  options: [
    ...FILTERS,
    new Option('--branches', 'list the branches that have such solutions, with their ids').conflicts('id'),
    new Option('--figures', 'list the saved figures instead').conflicts([
      'id',
      'branches',
      ...FILTERS.map((each) => each.attributeName()),
    ]),
    new ValueOption('--id <id>', 'one solution in full', countingNumber).conflicts(
      FILTERS.map((each) => each.attributeName()),
    ),
  ],
  examples: ['--run 3', '--pr 7 --ra 1e6:1e9 --maxima', '--branches', '--id 12 --json'],

  async run(flags) {
    requireLibraryFor({ run: flags.run, branch: flags.branch, solution: flags.id }, flags);
    if (flags.figures) {
      showFigures(await withService(flags, (service) => service.figures.list({})), flags);
      return;
    }
    if (flags.branches) {
      await withService(flags, (service) => showBranches(service, flags));
      return;
    }
    const results = await withService(flags, (service) => find(service, flags));
    printReport(results, flags.json ? 'json' : flags.id ? 'sheet' : 'table');
    const isEmpty = results.solutions.length === 0 && !results.orbits && !results.dynamics;
    if (!flags.json && isEmpty) tell('No solutions found.');
  },
};

async function find(service: Service, flags: ListFlags): Promise<Report> {
  const { id, run, branch, walls, method, ra, pr, maxima, optimal } = flags;
  if (id !== undefined) {
    const solution = await service.solutions.get({ id });
    return { solutions: [solution], events: [], notes: notesOnState(solution, solution.otherStates) };
  }

  const { solutions, events } = await service.solutions.list({ run, branch, walls });
  const isInRange = (point: Point): boolean => covers(ra, point.ra) && covers(pr, point.pr);
  const isOfKind = (solution: Solution): boolean =>
    optimal ? solution.optimal === true : !maxima || solution.maximum !== undefined;
  // Orbits are the flow map's, and no maxima.
  const ofRun = (maxima ?? optimal) || method === 'direct' ? [] : await service.orbits.list({ run, branch });
  const orbits = ofRun.filter((orbit) => isInRange(orbit) && (!walls || orbit.walls === walls));
  return {
    ...(orbits.length > 0 && { orbits }),
    ...(run !== undefined && (await curveOf(service, run))),
    solutions: solutions
      .filter(isInRange)
      .filter(isOfKind)
      .filter((solution) => !method || solution.method === method),
    events: events.filter(isInRange).filter(({ maximum }) => !(maxima ?? optimal) || maximum !== undefined),
  };
}

async function curveOf(service: Service, run: number): Promise<Pick<Report, 'dynamics'>> {
  if ((await service.runs.get({ id: run })).request.kind !== 'follow') return {};
  const { points } = await service.curves.get({ run });
  const json = { curve: points.map(withWavenumbers) };
  return {
    dynamics: [{ json, blocks: [points.length > 0 ? ['The whole curve:', ...curveTable(points)] : []], notes: [] }],
  };
}

async function findBranches(service: Service, flags: ListFlags): Promise<Branch[]> {
  const found: Branch[] = [];
  for (const branch of await service.branches.list({ run: flags.run })) {
    if (flags.branch !== undefined && branch.id !== flags.branch) continue;
    const { solutions, orbits } = await find(service, { ...flags, branch: branch.id });
    if (solutions.length > 0 || orbits) found.push(branch);
  }
  return found;
}

async function showBranches(service: Service, flags: ListFlags): Promise<void> {
  const branches = await findBranches(service, flags);
  if (flags.json) printJson({ branches });
  else if (branches.length > 0) print(branchTable(branches, await service.orbits.list({ run: flags.run })));
  else tell('No branches found.');
}

function showFigures(figures: SavedFigure[], { json }: LibraryFlags): void {
  if (json) printJson({ figures });
  else if (figures.length === 0) tell('No figures found.');
  else {
    print(
      table(figures, [
        { title: 'Figure', cell: ({ id }): string => String(id) },
        { title: 'Panels', cell: ({ document }): string => String(document.panels.length) },
        { title: 'Name', cell: ({ name }): string => name, align: 'left' },
      ]),
    );
  }
}

function covers(span: Span<number | 'inf'> | undefined, value: number | 'inf'): boolean {
  if (!span) return true;
  if (Array.isArray(span)) return span.some((one) => covers({ from: one, to: one }, value));
  const [from, to, x] = [span.from, span.to, value].map(fromPrandtl);
  return isWithin(x, Math.min(from, to), Math.max(from, to));
}
