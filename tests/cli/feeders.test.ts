import { expect, it } from 'vitest';
import type { FeederBalance } from '../../src/index';
import { run, runJson } from './program';

const lossOf = ({ feeders, substations }: FeederBalance) =>
  [...feeders, substations].reduce((sum, { lossKw }) => sum + (lossKw ?? NaN), 0);

it('gives a flow by feeder, in text and JSON', async () => {
  const [text, { json }] = await Promise.all([
    run('flow', 'feeder16', '--feeders'),
    runJson('flow', 'unbalanced30', '--feeders'),
  ]);
  // The loads of Civanlar's three feeders.
  expect(text.stdout).toMatch(
    /Feeders in base:\n.*\n +1 +1 +8,500\.0 .*\n +5 +1 +15,100\.0 .*\n +10 +1 +5,100\.0 /,
  );
  expect(lossOf(json.feeders[0])).toBeCloseTo(json.scenarios[0].lossKw, 6);
});

it('sets an answer beside today, with the devices that it places', async () => {
  const [text, { json }] = await Promise.all([
    run('solve', 'feeder16', '--feeders', '--method', 'exchange'),
    runJson(
      'solve',
      'ring5',
      '--feeders',
      '--generators',
      '1',
      '--generator-kw',
      '100',
      '--generator-output',
      '0.5',
    ),
  ]);
  expect(text.stdout).toContain('Feeders in base, today and after:');
  expect(text.stdout).toContain('1,000.0 kW at 1 bus moves from feeder 5 to feeder 10.');
  expect(lossOf(json.feeders.after[0])).toBeCloseTo(json.objectiveKw, 6);
  expect(lossOf(json.feeders.today[0])).toBeGreaterThan(json.objectiveKw);
});
