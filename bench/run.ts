// npm run bench [-- --long] [--baseline 'COMMAND'] [--against CHECKOUT]. The command, given an exponent of Ra, does the
// Pr = 1 sweep. The checkout is another version of Nusselt, built.
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { reportKernels } from './kernels.ts';
import { type Cost, describeCost, measure, measureNusselt, medianOf } from './measure.ts';

const { baseline, against, long } = parseArgs({
  options: { baseline: { type: 'string' }, against: { type: 'string' }, long: { type: 'boolean' } },
}).values;

async function show(command: string, repeats: number): Promise<Cost> {
  const cost = await medianOf(repeats, () => measureNusselt(command));
  console.log(describeCost(cost), command);
  return cost;
}

async function showSweep(exponent: number, flags: string, repeats: number): Promise<void> {
  const sweep = await show(`sweep --pr 1 --ra 1e4:1e${exponent} --per-decade 4 --track first ${flags}`, repeats);
  if (!baseline) return;
  const [command, ...args] = baseline.split(' ');
  const cost = await measure(command, [...args, String(exponent)]);
  console.log(describeCost(cost), `the baseline, ${(cost.seconds / sweep.seconds).toFixed(1)} times as long`);
}

async function showSpeedUp(command: string): Promise<void> {
  const [one, all] = [await show(`${command} --jobs 1`, 1), await show(command, 1)];
  console.log(`${(one.seconds / all.seconds).toFixed(2)} times as fast on ${availableParallelism()} cores`);
}

async function showLargeFit(points: number): Promise<void> {
  const rows = Array.from({ length: points }, (_, n) => {
    const ra = 10 ** (6 + (6 * n) / points);
    return `${ra},${0.12 * ra ** 0.31 * (1 + 0.02 * Math.sin(n))}`;
  });
  const [before, files] = [['import a.csv', 'fit --dataset 1'], { 'a.csv': ['Ra,Nu', ...rows].join('\n') }];
  const cost = await medianOf(3, () => measureNusselt('export --fit 1 --out a.pdf', before, files));
  console.log(describeCost(cost), `a fit of ${points} points as PDF`);
}

async function compare(checkout: string): Promise<void> {
  const optimum = 'sweep --pr 1 --per-decade 4 --track first --ra 1e4:';
  for (const [command, repeats] of [
    ['solve --ra 3e5 --pr 1 --alpha 3.7', 7],
    [`${optimum}1e9`, 3],
    [`${optimum}1e14 --tol 1e-6`, 1],
    ['solve --ra 1e7 --pr 0.025 --gamma 2', 1],
  ] as const) {
    const own = await show(`${command} --jobs 1`, repeats);
    const other = await medianOf(repeats, () => measureNusselt(`${command} --jobs 1`, [], {}, checkout));
    console.log(describeCost(other), `the other version, ${(other.seconds / own.seconds).toFixed(2)} times as long`);
  }
}

if (against) {
  await compare(against);
  process.exit();
}
console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.version}. Each command starts from an empty library.`,
);
reportKernels();
for (const command of [
  'solve --ra 3e5 --pr 1 --alpha 3.7',
  'solve --ra 1e8 --pr 1 --alpha 9.5',
  'optimize --ra 2e6 --pr 10',
]) {
  await show(command, 5);
}
await showLargeFit(20_000);
await showSweep(9, '--jobs 1', 3);
await showSpeedUp('sweep --pr 1,2,4,7 --ra 1e4:1e9 --track first');
if (long) {
  const [balloon, paper] = [await show('balloon --pr 7', 1), await show('paper --out paper', 1)];
  console.log(`The balloon takes ${(balloon.seconds / paper.seconds).toFixed(2)} of the paper's time`);
  await showSpeedUp('sweep --pr 1,2,4,7 --ra 1e4:1e12 --track first --tol 1e-6');
  for (const points of [100, 1000]) await show(`sweep --pr 1 --ra 1e6 --alpha 2:8 --points ${points} --jobs 1`, 1);
  await showSpeedUp('solve --ra 1e14 --pr 1 --alpha 131.5 --tol 1e-6');
  await showSweep(14, '--tol 1e-6 --jobs 1', 1);
}
