import { expect, test } from 'vitest';
import { flow, solve } from '../../src/index';
import type { SolveOptions } from '../../src/index';
import { bundled } from '../support/cases';
import { guidedAgainstEnumeration, searchWithin } from '../support/guided';
import { dssCase } from '../support/opendss';

const line = (name: string, from: string, to: string, km: number, more = '') =>
  `new line.${name} bus1=${from} bus2=${to} r1=0.4 x1=0.4 r0=0.9 x0=1.2 c1=0 c0=0 length=${km} ${more}`;
const gate = (name: string, from: string, to: string, more = '') =>
  `new line.${name} bus1=${from} bus2=${to} switch=yes ${more}`;
const load = (name: string, bus: string, kw: number) =>
  `new load.${name} bus1=${bus} phases=${bus.includes('.') ? '1 kv=7.2' : '3 kv=12.47'} kw=${kw} pf=0.95`;

function circuit(lines: string[], source = '') {
  const text = [`new circuit.t basekv=12.47 bus1=s ${source}`, ...lines, 'set voltagebases=[12.47]', 'calcv'];
  return dssCase(text.join('\n'));
}

/** A ring from the source, with a switch before each of its loads. */
function ring(name: string, loads: number[]) {
  const bus = (k: number) => (k === 0 || k > loads.length ? 's' : `${name}${k}`);
  return [
    ...[...loads, 0].flatMap((kw, k) => [
      gate(`${name}w${k}`, bus(k), `${name}m${k}`),
      line(`${name}l${k}`, `${name}m${k}`, bus(k + 1), 1 + k / 3),
      ...(kw ? [load(`${name}${k}`, `${bus(k + 1)}.${1 + (k % 3)}`, kw)] : []),
    ]),
    `open line.${name}w${loads.length} 1`,
  ];
}

test('the search for large cases finds the enumerated optimum, from a small share of the states', async () => {
  const { missed, states, priced } = await guidedAgainstEnumeration(8, 60, 200);
  expect(missed).toEqual([]);
  expect(priced).toBeLessThan(states / 3);
});

test('on a balanced circuit the equivalent is true, so its estimate is the optimum', async () => {
  const lines = ring('a', [90, 250, 40, 300, 170]).map((text) =>
    text.replace(/\.\d phases=1 kv=7.2/, ' phases=3 kv=12.47'),
  );
  const { estimatedLowerKw, objectiveKw } = await searchWithin(circuit(lines), 0);
  const truth = await solve(circuit(lines), { method: 'enumerate' });
  expect(objectiveKw).toBeCloseTo(truth.objectiveKw!, 6);
  expect(estimatedLowerKw! / truth.objectiveKw!).toBeCloseTo(1, 2);
});

test("what enters a branch at its two ends is its loss, and the branches' losses are the whole", () => {
  const [{ branches, lossKw }] = flow(circuit(ring('a', [90, 250, 40]))).scenarios;
  for (const each of branches) expect(each.pFromKw + each.pToKw).toBeCloseTo(each.lossKw, 5);
  expect(branches.reduce((sum, each) => sum + each.lossKw, 0)).toBeCloseTo(lossKw!, 5);
});

test('a tie that lacks a loaded phase is not closed, though dropping that load would lose less', async () => {
  const source = circuit([
    line('far', 's', 'a', 9),
    gate('in', 'a', 'b'),
    load('one', 'b.1', 300),
    load('two', 'b.2', 300),
    gate('tie', 's.1', 'b.1', 'phases=1'),
    'open line.tie 1',
  ]);
  const [moved] = flow(source, { open: ['line.in'] }).scenarios;
  const result = await solve(source);
  expect(moved.violations).toContainEqual(expect.objectContaining({ kind: 'dark-phase', bus: 'b', node: 2 }));
  expect(moved.lossKw).toBeLessThan(result.objectiveKw!);
  expect(result).toMatchObject({ status: 'optimal', open: ['line.tie'] });
});

test.each([
  ['no', 'line.tie'],
  ['yes', 'line.in'],
])('a regulator with reversible=%s leaves %s open', async (reversible, open) => {
  const source = circuit([
    line('far', 's', 'a', 6),
    gate('in', 'a', 'b'),
    'new transformer.reg buses=[b c] kvs=[12.47 12.47] kvas=[5000 5000] xhl=0.01 %loadloss=0.001',
    `new regcontrol.reg transformer=reg winding=2 vreg=120 band=2 ptratio=60 reversible=${reversible}`,
    load('b', 'b', 400),
    load('c', 'c', 400),
    line('near', 's', 'd', 1),
    gate('tie', 'd', 'c'),
    'open line.tie 1',
  ]);
  expect(await solve(source)).toMatchObject({ status: 'optimal', open: [open] });
  const kinds = flow(source, { open: ['line.in'] }).scenarios[0].violations.map(({ kind }) => kind);
  expect(kinds.includes('backwards')).toBe(reversible === 'no');
});

test('parts are searched apart only where the source is too stiff to tie them', async () => {
  const rings = [
    ...ring('a', [90, 250, 40, 300]),
    ...ring('b', [200, 30, 310, 120]),
    ...ring('c', [50, 60, 400, 90]),
  ];
  const stiff = circuit(rings, 'r1=0 x1=1e-7 r0=0 x0=1e-7');
  // Enough for the parts' 15 states, and not for the 125 of the whole.
  const work = 40 * flow(stiff).scenarios[0].nodes!.length;
  const apart = await searchWithin(stiff, work);
  expect(apart).toMatchObject({ verdict: 'proven', way: 'by-parts', states: 125 });
  expect(apart.objectiveKw).toBeCloseTo((await solve(stiff, { method: 'enumerate' })).objectiveKw!, 6);
  expect(await searchWithin(circuit(rings), work)).toMatchObject({ verdict: 'guided-search' });

  const capped = await searchWithin(circuit(rings), work, { maxSwitchings: 2 });
  const truth = await solve(circuit(rings), { method: 'enumerate', maxSwitchings: 2 });
  expect(capped).toMatchObject({ verdict: 'proven', way: 'every-state' });
  expect(capped.objectiveKw).toBeCloseTo(truth.objectiveKw!, 6);
});

test.each<SolveOptions>([
  { scenarios: ['all'], best: 4 },
  { scenarios: ['all'], objective: 'worst', lock: ['line.aw2'] },
  { scenarios: ['all'], objective: 'regret' },
])('with %j the answer is the best of all states by their own power flows', async (options) => {
  const plain = circuit(ring('a', [90, 250, 40, 300]));
  const source = { ...plain, scenarios: [{ name: 'peak', changes: [{ bus: 'a1', pKw: 700, qKvar: 200 }] }] };
  const ids = [0, 1, 2, 3, 4].map((k) => `line.aw${k}`).filter((id) => !options.lock?.includes(id));
  const losses = ids.map((id) =>
    flow(source, { open: [id], scenarios: ['all'] }).scenarios.map(({ lossKw }) => lossKw!),
  );
  const least = [0, 1].map((s) =>
    options.objective === 'regret' ? Math.min(...losses.map((each) => each[s])) : 0,
  );
  const values = losses.map(([a, b]) => (options.objective ? Math.max(a - least[0], b - least[1]) : a + b));
  const result = await solve(source, options);
  expect(result.status).toBe('optimal');
  const found = result.best?.map(({ objectiveKw }) => objectiveKw) ?? [result.objectiveKw!];
  expect(found).toHaveLength(options.best ?? 1);
  for (const [k, value] of found.entries()) expect(value).toBeCloseTo(values.toSorted((a, b) => a - b)[k], 6);
});

test('limits do not bind behind a service transformer, even where the file gives that level no base', async () => {
  const service = [
    'new transformer.t buses=[a1 low] kvs=[12.47 0.48] kvas=[75 75] xhl=2',
    'new load.low bus1=low kv=0.48 kw=60',
  ];
  const source = circuit([...ring('a', [90, 250, 40]), ...service]);
  const result = await solve(source, { best: 10, limits: 'strict' });
  expect(result.best).toHaveLength(4);
  expect(result.scenarios[0].vMinPu).toBeGreaterThan(0.9);
});

test("a base that is far from the source's voltage does not rule out the best state", async () => {
  const lines = ring('a', [40, 90, 250]);
  const text = ['new circuit.t basekv=12.47 bus1=s', ...lines, 'set voltagebases=[115]', 'calcv'];
  const { open } = await solve(dssCase(text.join('\n')));
  expect(open).toEqual((await solve(circuit(lines))).open);
  expect(open).not.toEqual(['line.aw3']);
});

test('a generator that is dark today is not restored for its own sake', async () => {
  const source = circuit([
    line('a', 's', 'a', 5),
    load('a', 'a', 900),
    gate('g', 'a', 'g'),
    'new generator.g bus1=g kv=12.47 kw=900',
    'open line.g 1',
  ]);
  const { open, objectiveKw, phaseSearch } = await solve(source);
  expect(open).toEqual(['line.g']);
  expect(phaseSearch).toMatchObject({ leavesDark: true, states: 1, priced: 1 });
  expect(flow(source, { open: [] }).scenarios[0].lossKw).toBeLessThan(objectiveKw!);
});

test('controls that never come to rest are said to hunt', () => {
  const bank = [
    'new capacitor.c bus1=b kvar=3000 kv=12.47',
    'new capcontrol.c capacitor=c element=line.far terminal=2 type=voltage ptratio=60 on=119 off=119.5',
  ];
  const source = circuit([line('far', 's', 'b', 6), load('b', 'b', 2000), ...bank]);
  expect(flow(source).scenarios[0].phases!.hunting).toBe(true);
  expect(flow(source, { controls: 'off' }).scenarios[0].phases!.hunting).toBeUndefined();
});

test('limits that today breaks are moved unless strict is asked for', async () => {
  const source = circuit(ring('a', [900, 950, 40, 900]));
  expect(await solve(source, { vMinPu: 0.9999 })).toMatchObject({
    status: 'optimal',
    movedLimits: expect.arrayContaining([expect.objectContaining({ kind: 'vmin', node: 1 })]),
  });
  expect(await solve(source, { vMinPu: 0.9999, limits: 'strict' })).toMatchObject({ status: 'infeasible' });
});

test.each<SolveOptions>([
  { deviation: 0.2, budget: 1 },
  { capacitors: 1, capacitorKvar: 100 },
  { method: 'ferreira' },
  { method: 'classic' },
  { switchable: 'all' },
])('%j is refused for a case with phases', async (options) => {
  await expect(solve(circuit(ring('a', [90, 250])), options)).rejects.toMatchObject({
    faults: [{ code: 'needs-balanced' }],
  });
});

test('controls and steps are refused where there are none', () => {
  expect(() => flow(bundled('ring5'), { controls: 'on' })).toThrow(/only for a case with phases/);
  expect(() => flow(circuit(ring('a', [90])), { step: 3 })).toThrow(/no steps/);
});
