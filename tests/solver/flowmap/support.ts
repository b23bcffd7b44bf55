import { run, solve } from '../support.ts';

export const PAPER = { ra: 1e5, pr: 100, alpha: 1.5585 };
export const FLOW_MAP = { method: 'flowmap', tolerance: 1e-6 };

export const solveByFlowMap = (parameters, settings = {}, start = {}) =>
  solve(parameters, { ...FLOW_MAP, ...settings }, start);

export const runByFlowMap = (task) => run({ ...FLOW_MAP, ...task });

export const onGrid = (nx, ny, stencil, time?) => ({ flowMap: { grid: { nx, ny }, stencil, time } });
