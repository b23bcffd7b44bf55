/** What a layer is given, and what it adds to its plot. */
import type { EventCurve, Orbit } from '../../api/bifurcations.ts';
import type { EvolutionDetail } from '../../api/evolutions.ts';
import type { CutView, Cycle, FlowSamples, FlowView, LineCut } from '../../api/fields.ts';
import type { Balloon, Spectrum } from '../../api/stability.ts';
import type { Fit } from '../../fitting/fit.ts';
import type { FitRequest } from '../../fitting/request.ts';
import type { KnownPoint, Overlay } from '../../literature/overlay.ts';
import type { Walls } from '../../requests/schemas.ts';
import type { Branch, BranchEvent, Solution } from '../../results/records.ts';
import type { Compensation } from '../compensation.ts';
import type { PlotDocument } from '../document/document.ts';
import type { Figure, Plot } from '../figure.ts';
import type { QuantityName } from '../quantities.ts';

export interface BranchData extends Pick<Branch, 'id' | 'name' | 'along' | 'maximum' | 'origin'> {
  /** In order along the branch. */
  solutions: readonly Solution[];
  /** A branch from a Hopf point has these instead. */
  orbits?: readonly Orbit[];
  events: readonly BranchEvent[];
}

/** The library, as the service or a page knows it. Each method throws a bad request for what is not there. */
export interface Sources {
  branch(id: number): BranchData;
  solution(id: number): Solution;
  overlay(id: string): Overlay;
  fit(fit: number | FitRequest): Fit;
  neutralCurve(walls: Walls): KnownPoint[];
  evolution(run: number): EvolutionDetail;
  spectrum(solution: number, run?: number): Spectrum;
  balloon(run: number): Balloon;
  curve(run: number): EventCurve;
  cycle(orbit: number): Cycle;
  samples(view: FlowView): FlowSamples;
  cut(view: CutView): LineCut;
}

export interface Context {
  sources: Sources;
  plot: PlotDocument;
  x: QuantityName;
  y: QuantityName;
}

/** Its series are not yet compensated, and its axes and title are what the plot has unless the document says otherwise. */
export interface Part extends Partial<Plot> {
  /** What laws are drawn across, and where a slope meets them. */
  data?: readonly KnownPoint[];
  anchor?: KnownPoint;
  compensation?: Compensation;
  /** The CSV of a figure that holds nothing but `subject`. */
  table?: { subject: string; make: () => Figure['table'] };
  notes?: string[];
}
