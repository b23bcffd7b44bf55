/** Reads the flow that a request names from the library: a steady state, a mode, a difference, a snapshot or an orbit. */
import { badRequest, ServiceError } from '../../src-shared/api/errors.ts';
import type { FlowChoice } from '../../src-shared/figures/field/flow.ts';
import { describeState } from '../../src-shared/figures/field/states.ts';
import { typesetNumber } from '../../src-shared/notation/numbers.ts';
import { fromPrandtl } from '../../src-shared/notation/prandtl.ts';
import type { Point } from '../../src-shared/results/records.ts';
import { typesetEigenvalue, typesetFacts, typesetParameters } from '../../src-shared/results/words.ts';
import { flowsOf } from '../../src-solver/analysis/parts.ts';
import type { Flow } from '../../src-solver/analysis/sampling.ts';
import { type ModeClass, classesOf } from '../../src-solver/stability/classes.ts';
import { decodeWave } from '../../src-solver/waves/modes.ts';
import type { Library } from '../store/library.ts';
import { evolveRun } from './dynamics.ts';
import { OrbitReader } from './orbit-reader.ts';
import type { Superposition } from './sample-flows.ts';
import type { Workspace } from './workspace.ts';

/** Enough to scrub to and fro beside a second solution. One at Ra = 1e14 takes 1.4 MB. */
const CACHED_FLOWS = 16;

export class FlowReader {
  readonly orbits: OrbitReader;
  readonly #workspace: Workspace;
  /** Least recently used first. A solution's fields never change. */
  readonly #flows = new Map<number, Flow[]>();

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    this.orbits = new OrbitReader(workspace);
  }

  read(choice: FlowChoice): Superposition {
    const { solution, minus, mode, phase, amplitude, spectrum, plane, run, stretch, orbit } = choice;
    const isSet = (...values: unknown[]): boolean => values.some((value) => value !== undefined);
    const isOfMode = isSet(mode, phase, amplitude, spectrum, plane);
    if (orbit !== undefined) {
      if (!isSet(solution, minus, mode, amplitude, spectrum, plane, run, stretch))
        return this.#orbit(orbit, phase ?? 0);
      throw badRequest('A field of an orbit takes only a phase: it has no solution, mode, run or difference.');
    }
    if (run !== undefined && !isSet(solution, minus) && !isOfMode) return this.#snapshot(run, stretch);
    if (solution !== undefined && !isSet(run, stretch)) {
      if (mode !== undefined && !isSet(minus)) return this.#mode(solution, mode, choice);
      if (!isOfMode) return minus === undefined ? this.#roll(solution) : this.#difference(solution, minus);
    }
    throw badRequest(
      'A field is of a solution, of its mode, of a solution minus another, of a run at a stretch, or of an orbit.',
    );
  }

  #steady(id: number): Flow[] {
    const flow = this.#flows.get(id) ?? loadFlows(this.#workspace.library, id);
    this.#flows.delete(id);
    this.#flows.set(id, flow);
    if (this.#flows.size > CACHED_FLOWS) this.#flows.delete([...this.#flows.keys()][0]);
    return flow;
  }

  #roll(id: number): Superposition {
    const solution = this.#workspace.library.solutions.get(id);
    const facts = [...typesetFacts(solution), ...describeState(solution)].join(', ');
    return { parts: this.#steady(id), title: typesetParameters(solution).join(', '), facts, notes: [] };
  }

  #difference(id: number, minus: number): Superposition {
    const [first, second] = [id, minus].map((each) => this.#workspace.library.solutions.get(each));
    const [mine, theirs] = [first, second].map((each) => typesetParameters(each));
    const differing = theirs.filter((text) => !mine.includes(text)).join(', ');
    const periods = 'The two cells differ in width, so they are compared at equal fractions of their periods.';
    return {
      parts: this.#steady(id),
      minus: this.#steady(minus),
      title: `${mine.join(', ')}, less ${differing || `solution ${minus}`}`,
      notes: first.alpha === second.alpha ? [] : [periods],
    };
  }

  #mode(solution: number, mode: number, { phase: degrees = 0, amplitude, spectrum, plane }: FlowChoice): Superposition {
    const { solutions, spectra } = this.#workspace.library;
    const point = solutions.get(solution);
    const { re, im, eigenvalue } = spectra.mode(solution, mode, spectrum);
    const weighted = (bytes: Uint8Array, weight: number): Flow[] =>
      toFlows(bytes, point, `mode ${mode} of solution ${solution}`, eigenvalue).map((flow) => ({
        ...flow,
        state: flow.state.map((value) => (amplitude ?? 1) * weight * value),
      }));
    const phase = (Math.PI * degrees) / 180;
    const title = [
      `Mode ${mode}, λ = ${typesetEigenvalue(eigenvalue)}`,
      ...(eigenvalue.im > 0 ? [`phase ${typesetNumber(degrees, 4)}°`] : []),
      ...(amplitude === undefined ? [] : [`amplitude ${amplitude.toFixed(2)}`]),
    ].join(', ');
    const facts = typesetParameters(point).join(', ');
    const wave = decodeWave(re);
    if (wave) {
      const wavevector = `bloch = ${typesetNumber(wave.bloch, 4)}, spanwise = ${typesetNumber(wave.spanwise, 4)}`;
      const heading = plane === undefined ? title : `The roll with mode ${mode}, at y = ${typesetNumber(plane, 4)}`;
      return {
        parts: this.#steady(solution),
        wave: { mode: wave, phase, amplitude, plane },
        title: heading,
        facts: plane === undefined ? wavevector : facts,
        notes: [],
      };
    }
    if (plane !== undefined) throw badRequest('Only a Bloch or spanwise wave has a plan view.');
    const parts = [...weighted(re, Math.cos(phase)), ...(im ? weighted(im, -Math.sin(phase)) : [])];
    return { parts, about: this.#steady(solution), title, facts, notes: [] };
  }

  #orbit(id: number, phase: number): Superposition {
    const orbit = this.#workspace.library.orbits.get(id);
    const { period, meanNu, drift, walls } = orbit;
    const facts = [
      `period ${typesetNumber(period, 5)}`,
      `mean Nu = ${typesetNumber(meanNu, 6)}`,
      ...(drift === 0 ? [] : [`seen drifting with it at ${typesetNumber(drift, 4)} κ/H`]),
      ...(walls === 'free-slip' ? [walls] : []),
    ];
    // A fixed count of digits keeps a movie's title still.
    const title = [...typesetParameters(orbit), `t = ${((period * phase) / 360).toFixed(2)}`].join(', ');
    const peakMeanFlow = (): number => this.orbits.peakMeanFlow(id);
    return { parts: this.orbits.instant(id, phase).flows, peakMeanFlow, title, facts: facts.join(', '), notes: [] };
  }

  #snapshot(run: number, stretch: number | undefined): Superposition {
    const { library } = this.#workspace;
    const point = library.solutions.get(evolveRun(library, run).request.solution);
    const snapshot = library.stretches.snapshot(run, stretch);
    const { keeps, breaks, oddKeeps, oddBreaks } = snapshot;
    const classes = classesOf('planar');
    const parts = [keeps, breaks, oddKeeps, oddBreaks].flatMap((bytes, k) =>
      bytes ? toFlows(bytes, point, `run ${run}`, classes[k]) : [],
    );
    return {
      parts,
      title: [...typesetParameters(point), `t = ${typesetNumber(snapshot.time, 4)}`].join(', '),
      notes: [],
    };
  }
}

function loadFlows({ solutions }: Library, id: number): Flow[] {
  const point = solutions.get(id);
  const bytes = solutions.fields(id);
  if (!bytes) throw new ServiceError('library', `The library holds no fields for solution ${id}.`);
  return toFlows(bytes, point, `solution ${id}`);
}

function toFlows(bytes: Uint8Array, { ra, pr, alpha }: Point, owner: string, modes?: ModeClass): Flow[] {
  try {
    return flowsOf(bytes, { ra, pr: fromPrandtl(pr), alpha }, modes);
  } catch (cause) {
    throw new ServiceError('library', `The saved fields of ${owner} are damaged and cannot be drawn.`, { cause });
  }
}
