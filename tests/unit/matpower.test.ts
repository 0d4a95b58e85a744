import { expect, test } from 'vitest';
import { matpowerLossNotes } from '../../src/core/io/matpower/loss';
import { readMatpower } from '../../src/core/io/matpower/read';
import { readScript } from '../../src/core/io/matpower/script';
import { writeMatpower } from '../../src/core/io/matpower/write';
import { flow } from '../../src/index';
import { faultsOf, inputFile, mutated } from '../support/foreign';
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

const inputText = (name: string) => new TextDecoder().decode(inputFile(name).bytes);
const ADDED = '2 4 .02 .02 0 0 0 0 0 0 0 -360 360';

test.each([
  `mpc.branch = [mpc.branch; ${ADDED}];`,
  `more = [${ADDED}]; mpc.branch = [[]; mpc.branch\n more];`,
  `mpc.branch(end + 1, :) = [${ADDED}];`,
  `mpc.branch(5, 1:4) = [2; 4; .02; .02];`,
  `mpc.branch(size(mpc.branch, 1) + 1, :) = [[2 4] .02 * ones(1, 2) zeros(1, 9)];`,
  `mpc.branch = vertcat(mpc.branch, [${ADDED}; ${ADDED}]); mpc.branch(end, :) = [];`,
  `mpc.branch = [mpc.branch(:, 1:11)' [2 4 .02 .02 0 0 0 0 0 0 0]']';`,
])('a row is added by %s', (statement) => {
  const source = readMatpower(inputText('added-row.m').replace(/^mpc.branch=.*/m, statement)).case;
  expect(source.branches).toHaveLength(5);
  expect(source.branches[4]).toMatchObject({
    from: '2',
    to: '4',
    closed: false,
    rOhm: expect.closeTo(0.242, 9),
  });
  expect(flow(source).scenarios[0].lossKw).toBeCloseTo(44.7954, 3);
});

test('a baseKV of 0 takes the voltage given, and is refused without one', () => {
  const text = inputText('base-kv-0.m');
  expect(flow(readMatpower(text, 'a.m', { kv: 11 }).case).scenarios[0].lossKw).toBeCloseTo(44.7954, 3);
  expect(faultsOf(() => readMatpower(text))).toMatchObject([{ code: 'zero-base-kv', place: { row: 5 } }]);
});

test('a limit may be infinite, and a rating holds as a power too', () => {
  const limits = 'mpc.bus(:, 12) = Inf; mpc.bus(:, 13) = -Inf; mpc.branch(1:2, 6) = [Inf 5];';
  const { buses, branches } = readMatpower(inputText('added-row.m') + limits).case;
  expect(buses[1]).toMatchObject({ vMinPu: 0, vMaxPu: 2 });
  expect(branches.slice(0, 2).map(({ maxKva }) => maxKva)).toEqual([undefined, 5000]);
});

test('a script of format 1 is named as that', () => {
  const old = inputText('added-row.m')
    .replace(/^function.*/, '')
    .replaceAll('mpc.', '');
  expect(faultsOf(() => readMatpower(old))).toMatchObject([{ code: 'foreign-version', version: '1' }]);
});

test("export holds the sources' angles, and tells the loss that moves into shunts", () => {
  const pair = readMatpower(PAIR).case;
  expect(matpowerLossNotes(pair, flow)).toEqual([]);
  const buses = pair.buses.map((bus) => (bus.source ? { ...bus, angleDeg: 7 } : bus));
  const leaky = { ...pair, buses, branches: pair.branches.map((branch) => ({ ...branch, gUs: 100 })) };
  expect(readMatpower(writeMatpower(leaky).text).case.buses[0].angleDeg).toBe(7);
  const { lossKw, buses: solved } = flow(leaky).scenarios[0];
  const leakKw = solved.reduce((sum, { vPu }, i) => sum + 0.05 * (vPu! * buses[i].kv) ** 2, 0);
  expect(matpowerLossNotes(leaky, flow)).toMatchObject([
    { ownKw: lossKw, writtenKw: expect.closeTo(lossKw! - leakKw, 3) },
  ]);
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
