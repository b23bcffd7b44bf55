// node bench/time-step.ts [NX NY STENCIL]: the processor time of one ARS(3,4,3) step of a steady roll.
import { reach } from '../src-solver/rolls/routes.ts';
import { FlowMapEngine } from '../src-solver/flowmap/engine.ts';
import { Space } from '../src-solver/flowmap/space.ts';
import { Stepper } from '../src-solver/flowmap/stepper.ts';

const PARAMETERS = { ra: 1e5, pr: 100, alpha: 1.5585 };
const [STEP, STEPS, REPEATS] = [0.0625, 500, 5];

const [nx = 64, ny = 101, stencil = 3] = process.argv.slice(2).map(Number);
const engine = new FlowMapEngine('no-slip', () => undefined);
const grid = { walls: engine.walls, nx, ny, stencil };
const roll = reach(engine, PARAMETERS).point;
const state = engine.transfer(roll.state, roll.grid, grid);
const stepper = new Stepper(new Space(grid));

const milliseconds = Array.from({ length: REPEATS }, () => {
  const before = process.cpuUsage();
  stepper.march(state, PARAMETERS, STEPS * STEP, STEPS);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / STEPS;
}).sort((a, b) => a - b);
console.log(`Nusselt ${nx}×${ny}, stencil ${stencil}: ${milliseconds[REPEATS >> 1].toFixed(3)} ms a step`);
