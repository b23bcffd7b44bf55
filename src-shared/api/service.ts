/**
 * The service that every host talks to: methods by domain, each taking one object and resolving to plain JSON,
 * so that the same calls can cross HTTP or Electron's IPC. A method rejects with a `ServiceError`.
 */
import type * as z from 'zod';
import { type BifurcationReturns, curvesParams, orbitsParams } from './bifurcations.ts';
import { catalogParams, type CatalogReturns } from './catalog.ts';
import { evolutionsParams, type EvolutionsReturns } from './evolutions.ts';
import { datasetsParams, type DatasetsReturns } from './datasets.ts';
import { exchangeParams, type ExchangeReturns } from './exchange.ts';
import { paperParams, type PaperReturns } from './paper.ts';
import { fieldsParams, type FieldsReturns } from './fields.ts';
import { figuresParams, type FiguresReturns } from './figures.ts';
import { fitsParams, type FitsReturns } from './fits.ts';
import { stabilityParams, type StabilityReturns } from './stability.ts';
import { transferParams, type TransferReturns } from './transfer.ts';
import { branchesParams, onsetParams, type RollReturns, runsParams, solutionsParams } from './rolls.ts';
import type { ServiceListener } from './service-events.ts';

export type { Onset, OnsetPoint, Submission } from './rolls.ts';

export const paramsSchemas = {
  runs: runsParams,
  solutions: solutionsParams,
  branches: branchesParams,
  onset: onsetParams,
  catalog: catalogParams,
  fields: fieldsParams,
  stability: stabilityParams,
  evolutions: evolutionsParams,
  orbits: orbitsParams,
  curves: curvesParams,
  fits: fitsParams,
  figures: figuresParams,
  datasets: datasetsParams,
  exchange: exchangeParams,
  paper: paperParams,
  transfer: transferParams,
};

export interface Returns extends RollReturns, BifurcationReturns {
  catalog: CatalogReturns;
  fields: FieldsReturns;
  stability: StabilityReturns;
  evolutions: EvolutionsReturns;
  fits: FitsReturns;
  figures: FiguresReturns;
  datasets: DatasetsReturns;
  exchange: ExchangeReturns;
  paper: PaperReturns;
  transfer: TransferReturns;
}

export type Domain = keyof Returns;
type Schemas = typeof paramsSchemas;
type Schema<D extends Domain, M> = Schemas[D][M & keyof Schemas[D]];

export type Api = {
  [D in Domain]: { [M in keyof Returns[D]]: (params: z.input<Schema<D, M>>) => Promise<Returns[D][M]> };
};

/** One domain's implementation. It receives params that are already validated. */
export type Handlers<D extends Domain> = {
  [M in keyof Returns[D]]: (params: z.output<Schema<D, M>>) => Returns[D][M] | Promise<Returns[D][M]>;
};

export interface Service extends Api {
  /** Returns the function that unsubscribes. */
  subscribe(listener: ServiceListener): () => void;
  /** Stops the solvers, leaves unfinished runs `interrupted` and closes the library. Safe to call twice. */
  close(): Promise<void>;
}
