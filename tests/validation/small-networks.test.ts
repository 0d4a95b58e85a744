/**
 * Each answer can be worked out by hand. One line of r + jx that feeds P at unity power factor from a source at V has
 * v² − (V² − 2rP)·v + (r² + x²)·P² = 0 for the far end's squared voltage v, and loses r·P²/v.
 */
import { describe, expect, test } from 'vitest';
import { flow, solve } from '../../src/index';
import { sketch } from '../support/build';

const MW = { pKw: 1000 };
const LONG = { rOhm: 2, xOhm: 2 };
const FIXED = { switchable: false };
const OVERLOADED = sketch([{}, { pKw: 25_000 }], [[1, 2]]);

const FEASIBLE = [
  {
    name: 'parallel lines',
    source: sketch(
      [{}, MW],
      [
        [1, 2],
        [1, 2, LONG],
      ],
    ),
    open: ['2'],
  },
  {
    name: 'an unloaded triangle',
    source: sketch(
      [{}, MW, {}, {}, {}],
      [
        [1, 2],
        [2, 3],
        [3, 4],
        [4, 5],
        [5, 3],
      ],
    ),
    open: [expect.stringMatching(/^[345]$/)],
  },
  {
    name: 'two sources',
    source: sketch(
      [{}, MW, { source: true }],
      [
        [1, 2],
        [2, 3, LONG],
      ],
    ),
    open: ['2'],
  },
  {
    name: 'zero impedance',
    source: sketch(
      [{}, {}, MW],
      [
        [1, 2, { rOhm: 0, xOhm: 0 }],
        [2, 3],
        [1, 3, LONG],
      ],
    ),
    open: ['3'],
  },
  { name: 'no loop', source: sketch([{}, MW], [[1, 2]]), open: [] },
];

const broken = (kind: string, value: number) => ({
  code: 'limits',
  buses: ['2'],
  violations: [{ kind, value: expect.closeTo(value, 5) }],
});

const INFEASIBLE = [
  {
    name: 'a fixed loop',
    source: sketch(
      [{}, MW, {}],
      [
        [1, 2, FIXED],
        [2, 3, FIXED],
        [3, 1, FIXED],
      ],
    ),
    reason: { code: 'fixed-loop', branches: ['1', '2', '3'] },
  },
  {
    name: 'a bus behind a fixed open branch',
    source: sketch([{}, MW], [[1, 2, { ...FIXED, closed: false }]]),
    reason: { code: 'cut-off', buses: ['2'] },
  },
  { name: 'a load past the nose', source: OVERLOADED, reason: { code: 'no-power-flow' } },
  {
    name: 'a low voltage',
    source: sketch([{}, { ...MW, vMinPu: 0.99 }], [[1, 2]]),
    reason: broken('vmin', 0.98985),
  },
  {
    name: 'a high voltage',
    source: sketch([{}, { genKw: 3000, vMaxPu: 1.05 }], [[1, 2, LONG]]),
    reason: broken('vmax', 1.05524),
  },
];

describe.each(['enumerate', 'benders'] as const)('%s', (method) => {
  test.each(FEASIBLE)('$name', async ({ source, open }) => {
    expect(await solve(source, { method })).toMatchObject({
      status: 'optimal',
      open,
      objectiveKw: expect.closeTo(10.2062, 4),
    });
  });

  test.each(INFEASIBLE)('$name', async ({ source, reason }) => {
    expect(await solve(source, { method })).toMatchObject({ status: 'infeasible', open: null, reason });
  });
});

test('a power flow without a solution says so, and holds no NaN', () => {
  const result = flow(OVERLOADED);
  expect(result.scenarios[0]).toMatchObject({ converged: false, lossKw: null });
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});
