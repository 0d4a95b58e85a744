import type { SolveOptions } from '../src/index';
import { loadCase } from '../src/node';
import { bundled } from '../tests/support/cases';
import { print } from './measure';
import { timeSolve } from './timer';

const HARD: [file: string, options: SolveOptions][] = [
  ['slow-sum.json', { scenarios: ['all'] }],
  ['slow-regret.json', { scenarios: ['all'], objective: 'regret' }],
];

/** Small networks that are hard for the master, and the cost of a list. */
export async function benchSmall() {
  for (const [file, options] of HARD) {
    const source = loadCase(`tests/inputs/${file}`);
    const { seconds } = await timeSolve(source, options);
    const truth = await timeSolve(source, { ...options, method: 'enumerate' });
    console.log(`  enumerate takes ${truth.seconds.toFixed(2)} s`);
    const atMost = Number(Math.max(0.5, 3 * truth.seconds).toFixed(2));
    print({ name: `${file}, proven`, value: seconds, unit: 's', atMost });
  }
  const [one, ten] = [
    await timeSolve(bundled('feeder33')),
    await timeSolve(bundled('feeder33'), { best: 10 }),
  ];
  print({
    name: 'feeder33, the best ten over one solve',
    value: ten.seconds / one.seconds,
    unit: 'times',
    atMost: 5,
  });
}
