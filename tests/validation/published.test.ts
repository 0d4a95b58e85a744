/**
 * Ferreira (2017) prints today's and the optimal losses to two decimals, the open sets, the source powers, and Tables 4.4
 * and 4.7. The further digits, the counts and the losses with every branch closed are computed, by AC power flow and
 * enumeration. Its optimum for feeder69 reads 99.02 kW in our copy, but its topology and source power give 99.62.
 */
import { describe, expect, test } from 'vitest';
import { flow, solve } from '../../src/index';
import { ids } from '../support/build';
import { bundled, hasOutside, outside } from '../support/cases';

const FEEDERS = [
  {
    name: 'feeder16',
    count: 190,
    meshed: 426.2587,
    today: [511.4356, 0.96927],
    best: [466.1267, 0.97158],
    open: '7,8,16',
    sourceKw: 29166.13,
  },
  {
    name: 'feeder33',
    count: 50751,
    meshed: 123.2908,
    today: [202.6771, 0.91309],
    best: [139.5513, 0.93782],
    open: '7,9,14,32,37',
    sourceKw: 3854.55,
  },
  {
    name: 'feeder69',
    count: 407924,
    meshed: 86.0108,
    today: [225.0028, 0.90919],
    best: [99.6204, 0.94275],
    open: '14,56,61,69,70',
    sourceKw: 3901.81,
  },
];

describe.each(FEEDERS)('$name', ({ name, count, meshed, today, best, open, sourceKw }) => {
  const at = (state?: string[]) => flow(bundled(name), { open: state }).scenarios[0];

  test('power flows', () => {
    expect(at([]).lossKw).toBeCloseTo(meshed, 3);
    for (const [result, [lossKw, vMinPu]] of [
      [at(), today],
      [at(ids(open)), best],
    ] as const) {
      expect(result.lossKw).toBeCloseTo(lossKw, 3);
      expect(result.vMinPu).toBeCloseTo(vMinPu, 5);
    }
    expect(at(ids(open)).sources[0].pKw).toBeCloseTo(sourceKw, 2);
  });

  test('enumeration', async () => {
    const result = await solve(bundled(name), { method: 'enumerate' });
    expect(result).toMatchObject({ status: 'optimal', topologies: count, iterations: count, reason: null });
    expect(result.objectiveKw).toBeCloseTo(best[0], 3);
  });
});

test('feeder16 sends the published powers into its three feeders', () => {
  const { branches } = flow(bundled('feeder16'), { open: ids('7,8,16') }).scenarios[0];
  expect([0, 4, 9].map((e) => branches[e].pFromKw.toFixed(2))).toEqual(['9192.15', '13817.08', '6156.89']);
});

test.each([
  ['feeder16', '7,8,16', { s1: 274.4421, s2: 391.3057 }],
  ['feeder16', '4,7,8', { s1: 271.8275, s2: 422.8837 }],
  ['feeder16', '7,14,16', { s1: 282.453, s2: 390.2801 }],
  ['feeder33', '7,9,14,28,32', { base: 139.9782, s1: 187.8224, s2: 119.0372 }],
  ['feeder33', '7,9,14,32,37', { base: 139.5513, s1: 179.748, s2: 133.0634 }],
  ['feeder33', '7,9,14,31,37', { base: 142.6041, s1: 178.701, s2: 129.8703 }],
  ['feeder33', '7,9,14,28,31', { base: 144.1821, s1: 185.976, s2: 118.6418 }],
])('Tables 4.4 and 4.7: %s with %s open', (name, open, losses) => {
  const { scenarios } = flow(bundled(name), { open: ids(open), scenarios: Object.keys(losses) });
  Object.values(losses).forEach((lossKw, s) => expect(scenarios[s].lossKw).toBeCloseTo(lossKw, 3));
});

// These values are computed from the feeders' tables, and are not quoted from a publication.
describe.skipIf(!hasOutside)('larger feeders (needs OPENPOINT_DATA)', () => {
  test.each([
    ['taiwan84', 531.9945],
    ['zhang118', 1298.0916],
    ['mantovani136', 320.3642],
    ['bernal415', 708.9418],
    ['sweden533', 525.3706],
    ['reds880', 1496.4415],
    ['reds10560', 17373.886],
  ])('%s loses %f kW today, and less with every branch closed', (name, lossKw) => {
    const source = outside(name);
    expect(flow(source).scenarios[0].lossKw).toBeCloseTo(lossKw, 3);
    expect(flow(source, { open: [] }).scenarios[0].lossKw).toBeLessThan(lossKw);
  });

  test('enumerate refuses a large feeder, with the count', async () => {
    await expect(solve(outside('taiwan84'), { method: 'enumerate' })).rejects.toMatchObject({
      faults: [{ code: 'too-many-topologies', count: 351_963_077_184 }],
    });
  });
});
