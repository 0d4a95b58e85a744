import { expect, test } from 'vitest';
import { readMatpower } from '../../src/core/io/matpower/read';
import { readScript } from '../../src/core/io/matpower/script';
import { writeMatpower } from '../../src/core/io/matpower/write';
import { flow } from '../../src/index';
import { faultsOf, mutated } from '../support/foreign';
import { randomCase, seeds } from '../support/random-case';

const PAIR = `function mpc = pair
mpc.version = '2';
mpc.baseMVA = 30/3;
mpc.bus = [ % kW
  1 3 0 0 0 0 1 1 0 sqrt(100) 1 1 1
  2 1 1000 0 0 0 1 1 0 10 1 1.1 0.9;
];
mpc.gen = [1 0 0 1 -1 1 10 1 0.5 0];
mpc.branch = [1 2 1 1 0 0 0 0 0 0 1; 1 2 2 2 0 0 0 0 0 0 0];
[F_BUS, T_BUS, BR_R, ...
  BR_X] = idx_brch;
mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R, BR_X]) / (mpc.bus(1, 10)^2 / mpc.baseMVA);
mpc.bus(1:end, 3) = mpc.bus(:, 3) / 1e3;
`;
const faults = (text: string) => faultsOf(() => readMatpower(text));

test.each([PAIR, `\uFEFF${PAIR.replaceAll('\n', '\r\n')}%{\nmpc.baseMVA = 1;\n%}\nend`])(
  'conversions apply %#',
  (text) => {
    expect(flow(readMatpower(text).case).scenarios[0].lossKw).toBeCloseTo(10.2062, 3);
  },
);

test("arithmetic has MATLAB's spacing and precedence", () => {
  const { fields } = readScript('mpc.a = [1 -2, 1 - 2 1-2 -2^2 2^-1 2^3^2 pi*0 (3) 6./2];');
  expect(fields.get('a')).toMatchObject({ cells: [1, -2, -1, -1, -4, 0.5, 64, 0, 3, 3] });
});

test('source limits are left out unless asked for', () => {
  expect(readMatpower(PAIR).case.buses[0].pMaxKw).toBeUndefined();
  expect(readMatpower(PAIR).notes).toContainEqual({ kind: 'left-out', code: 'source-limits-left-out' });
  expect(readMatpower(PAIR, 'a.m', { sourceLimits: true }).case.buses[0].pMaxKw).toBe(500);
});

test('every statement that is not understood comes with its line', () => {
  expect(faults(`${PAIR}disp('x');\nif 1\na = [1 2\n3];`)).toMatchObject([
    { code: 'not-understood', place: { row: 14 } },
    { code: 'not-understood', place: { row: 15 } },
    { code: 'ragged-matrix', place: { row: 17 } },
  ]);
});

test('nesting and size are bounded', () => {
  expect(faults(`a = ${'(['.repeat(1e5)}`)).toMatchObject([{ what: 'nesting' }]);
  expect(faults(`mpc.bus = [${'1;'.repeat(100_001)}];`)).toMatchObject([{ what: 'buses' }]);
  expect(faults(`a = [${'1 '.repeat(4000)}]; b = a(a, a);`)).toMatchObject([{ what: 'numbers' }]);
});

test('a shift is dropped, unless a switch could join two different ones', () => {
  expect(readMatpower(`${PAIR}mpc.branch(:, 10) = 30;`).notes).toContainEqual({
    kind: 'left-out',
    code: 'shifts-left-out',
    count: 2,
  });
  expect(faults(`${PAIR}mpc.branch(1, 10) = 30;`)).toMatchObject([
    { code: 'shift-conflict', branch: '2', degrees: 30 },
  ]);
});

test("export keeps today's power flow", () => {
  let compared = 0;
  for (const seed of seeds(200)) {
    const source = randomCase(seed);
    const { text, dropped } = writeMatpower(source);
    const [before, after] = [source, readMatpower(text).case].map((one) => flow(one).scenarios[0]);
    expect(after.converged).toBe(before.converged);
    expect(dropped.includes('scenarios')).toBe(source.scenarios.length > 0);
    if (!before.converged) continue;
    compared++;
    before.buses.forEach(({ vPu }, i) => expect(after.buses[i].vPu).toBeCloseTo(vPu ?? NaN, 7));
    before.sources.forEach(({ pKw, qKvar }, i) => {
      expect(after.sources[i].pKw).toBeCloseTo(pKw, 3);
      expect(after.sources[i].qKvar).toBeCloseTo(qKvar, 3);
    });
    const movesLoss = dropped.includes('conductance') || dropped.includes('open-ends');
    expect(movesLoss || Math.abs((after.lossKw ?? NaN) - (before.lossKw ?? NaN)) < 1e-3).toBe(true);
  }
  expect(compared).toBeGreaterThan(150);
});

test('names stay text', () => {
  const pair = readMatpower(PAIR).case;
  const id = "'}; disp(1) % <b>";
  const { text } = writeMatpower({
    ...pair,
    name: '{\ndisp(2)',
    buses: [pair.buses[0], { ...pair.buses[1], id }],
    branches: pair.branches.map((branch) => ({ ...branch, to: id })),
  });
  expect(readMatpower(text).case.buses[1].id).toBe(id);
});

test('damaged files give only typed errors', () => {
  const pieces = [
    '',
    '\n',
    ...`[ ] ( ) { } ' " : ; , - ^ ... % 0 -1 1e999 NaN [] end constructor`.split(' '),
  ];
  const refused = seeds(3000).filter((seed) => faults(mutated(PAIR, pieces, seed)).length > 0);
  expect(refused.length).toBeGreaterThan(1500);
});
