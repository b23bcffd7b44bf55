/** From what the flags name to a movie's document, and what moves in it. */
import { badRequest } from '../../../src-shared/api/errors.ts';
import type { Motion } from '../../../src-shared/api/figures.ts';
import type { Service } from '../../../src-shared/api/service.ts';
import type { FigureDocument } from '../../../src-shared/figures/document/document.ts';
import { fieldDocument, motionOf, withHistory } from '../../../src-shared/figures/document/field-template.ts';
import { hasMeanFlow } from '../../../src-shared/figures/field/states.ts';
import { refuseOptions, type ExportFlags } from './flags.ts';
import { entriesOf, frameOf, modeDocument, orbitDocument, savedDocument } from './subjects.ts';

const SUBJECTS =
  'A movie is of one evolution (--run), one branch (--branch), one orbit (--orbit), or a mode (--solution with --mode)';

export async function movieSubject(
  service: Service,
  flags: ExportFlags,
): Promise<{ document: FigureDocument; motion: Motion }> {
  const { figure, solution, orbit, mode, minus, cut, profile } = flags;
  if (figure !== undefined) {
    const document = await savedDocument(service, figure, flags);
    const motion = motionOf(document);
    if (!motion) throw badRequest('A movie of a figure needs a snapshot of an evolution in it, an orbit or a mode');
    return { document, motion };
  }
  refuseOptions(flags, ['branches', 'fit', 'overlays'], 'a movie');
  if (orbit) return { document: orbitDocument(await service.orbits.get({ id: orbit }), flags), motion: { orbit } };
  const ofMode = async (id: number, run?: number): ReturnType<typeof movieSubject> => ({
    document: await modeDocument(service, id, flags, run),
    motion: 'mode',
  });
  if (solution && mode) return ofMode(solution);
  if (solution ?? flags.fit) throw badRequest(SUBJECTS);

  const run = flags.run?.length === 1 && !flags.branch ? await service.runs.get({ id: flags.run[0] }) : undefined;
  if (run?.request.kind === 'stability') return ofMode(run.request.solution, run.id);
  if (mode) throw badRequest('--mode needs --solution, or the --run of a spectrum');
  if (run?.request.kind === 'evolve') {
    const document = fieldDocument(`evolution-${run.id}`, [frameOf({ run: run.id, minus }, flags)], { cut });
    return { document: withHistory(document, run.id), motion: { run: run.id } };
  }
  const entries = await entriesOf(service, flags);
  const [{ branch, solutions, orbits = [] }] = entries;
  if (entries.length > 1 || !branch) {
    const ids = entries.flatMap((entry) => entry.branch?.id ?? []);
    throw badRequest(ids.length > 1 ? `${SUBJECTS}; choose one of the branches ${ids.join(', ')}` : SUBJECTS);
  }
  if (solutions.length === 0) {
    throw badRequest(
      `Branch ${branch.id} holds orbits; give --orbit with one of ${orbits.map(({ id }) => id).join(', ')}`,
    );
  }
  const frame = frameOf({ solution: solutions[0].id, minus }, flags);
  const extras = { profile, meanFlow: solutions.some(hasMeanFlow), cut };
  return { document: fieldDocument(`branch-${branch.id}`, [frame], extras), motion: { branch: branch.id } };
}
