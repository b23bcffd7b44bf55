// npm run bench [-- --baseline 'COMMAND']: the command, given the exponent 9, does the same sweep by other means.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { describeCost, measure, measureNusselt, medianOf } from './measure.ts';

const { baseline } = parseArgs({ options: { baseline: { type: 'string' } } }).values;

const SWEEP = 'sweep --pr 1 --ra 1e4:1e9 --per-decade 4 --track first --jobs 1';
const COMMANDS = [
  'solve --ra 3e5 --pr 1 --alpha 3.7',
  'solve --ra 1e8 --pr 1 --alpha 9.5',
  'optimize --ra 2e6 --pr 10',
  'sweep --pr 10 --ra 1e4:1e9 --track all',
];

console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.version}. Medians of three, each from an empty library.`,
);
for (const command of COMMANDS) console.log(describeCost(await medianOf(3, () => measureNusselt(command))), command);
const sweep = await medianOf(3, () => measureNusselt(SWEEP));
console.log(describeCost(sweep), SWEEP);
if (baseline) {
  const [command, ...args] = baseline.split(' ');
  const cost = await measure(command, [...args, '9']);
  console.log(describeCost(cost), `the baseline, ${(cost.seconds / sweep.seconds).toFixed(1)} times as long`);
}
