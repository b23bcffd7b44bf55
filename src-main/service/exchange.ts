import { badRequest, ServiceError } from '../../src-shared/api/errors.ts';
import type { ExchangeReturns } from '../../src-shared/api/exchange.ts';
import { fromPrandtl } from '../../src-shared/notation/prandtl.ts';
import { DEFAULTS } from '../../src-shared/requests/limits.ts';
import { requestSchema } from '../../src-shared/requests/schemas.ts';
import type { Handlers } from '../../src-shared/api/service.ts';
import { validate } from '../../src-shared/requests/validate.ts';
import { encodeFields } from '../../src-solver/fields.ts';
import type { Given, GriddedStart } from '../exchange/fields/start.ts';
import { orbitSubject, steadySubject } from '../exchange/fields/subjects.ts';
import { admit } from '../runs/admit.ts';
import { plan } from '../runs/planner.ts';
import { FlowReader } from './flows.ts';
import type { Workspace } from './workspace.ts';

async function read(base64: string, file: string, given: Given): Promise<GriddedStart> {
  const { readStart } = await import('../exchange/fields/read-start.ts');
  return readStart(Buffer.from(base64, 'base64'), file, given);
}

export function exchangeHandlers(workspace: Workspace): Handlers<'exchange'> {
  return {
    async exportFields({ solution, orbit, phase, ...choice }): Promise<ExchangeReturns['exportFields']> {
      const { exportFields } = await import('../exchange/fields/export.ts');
      const { library, version } = workspace;
      const { mode, amplitude = DEFAULTS.amplitude } = choice;
      if (mode === undefined && choice.amplitude !== undefined) throw badRequest('An amplitude needs a mode to add.');
      const flows = new FlowReader(workspace);
      if (orbit !== undefined && solution === undefined) {
        if (mode !== undefined) throw badRequest('A mode can be added to a solution, and not to an orbit.');
        const subject = orbitSubject(library.orbits.get(orbit), phase ?? 0, flows.orbits.instant(orbit, phase ?? 0));
        return exportFields(subject, [], choice, version);
      }
      if (solution === undefined || (orbit ?? phase) !== undefined) {
        throw badRequest('A file of fields is of one solution, or of one orbit at a phase.');
      }
      const added = mode === undefined ? undefined : flows.read({ solution, mode, amplitude });
      if (added?.wave) throw badRequest('A Bloch or spanwise wave does not fit in one cell; add a mode in the plane.');
      const subject = steadySubject(library.solutions.get(solution), flows.read({ solution }).parts);
      return exportFields(subject, added?.parts ?? [], { ...choice, amplitude }, version);
    },
    previewStart: async ({ base64, file, ...given }) => (await read(base64, file, given)).summary,
    async importStart({ base64, file, write, ...asked }): Promise<ExchangeReturns['importStart']> {
      const { toElements } = await import('../exchange/fields/to-elements.ts');
      const gridded = await read(base64, file, { ...asked, write });
      const { summary, folds } = gridded;
      if (gridded.ra === undefined || summary.pr === undefined) {
        throw new ServiceError('library', `${file}: Dedalus does not record Ra and Pr. Give them with --ra and --pr.`);
      }
      const { ra = summary.ra, pr = summary.pr, alpha = summary.alpha } = asked;
      const planned = plan(validate(requestSchema, { ...asked, kind: 'solve', ra, pr, alpha, walls: summary.walls }));
      const parameters = { ra: gridded.ra, pr: fromPrandtl(summary.pr), alpha: summary.alpha };
      const start = { parameters, folds, fields: encodeFields(toElements(gridded)) };
      const name = asked.name ?? `${planned.name}, from ${file}`;
      const { id, outcome } = admit(workspace.library, { ...planned, name, start, notes: summary.notes });
      if (outcome !== 'library') workspace.queue.add(id);
      return { run: workspace.library.runs.get(id) };
    },
  };
}
