import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { SwitchSpace } from '../../src/core/topology/space';
import { modelText } from '../../src/library/model';
import type { ModelOptions } from '../../src/cli/commands/export';
import { writeLpFile } from '../../src/core/lp/file';
import type { Case } from '../../src/core/model/case';
import { openOf } from '../../src/core/model/ids';
import { compileNetwork } from '../../src/core/model/network';
import type { Network } from '../../src/core/model/network';
import { flow } from '../../src/core/studies/flow';
import type { FlowResult, ScenarioFlow } from '../../src/core/evaluation/limits/report';
import { allTrees } from '../../src/core/topology/trees';
import { sketch } from '../support/build';
import { bundled } from '../support/cases';
import { readLpFile } from '../support/lp-file';
import type { Point } from '../support/lp-file';
import { randomCase, seeds } from '../support/random-case';
import { readScipLog, scipArguments, scipVersion } from '../support/scip';

/** The closed branches from the sources outwards, each with the number of buses that it feeds. */
function arcsOf({ sources, from, to, case: source }: Network, open: readonly string[]) {
  const arcs: { e: number; forward: boolean; name: string; feeds: number }[] = [];
  const walk = (bus: number, came: number): number =>
    source.branches.reduce((count, { id }, e) => {
      if (e === came || open.includes(id) || (from[e] !== bus && to[e] !== bus)) return count;
      const forward = from[e] === bus;
      const feeds = walk(forward ? to[e] : from[e], e);
      arcs.push({ e, forward, name: `${e + 1}${forward ? 'f' : 'b'}`, feeds });
      return count + feeds;
    }, 1);
  for (const bus of sources) walk(bus, -1);
  return arcs;
}

function flowsOf(network: Network, open: readonly string[], scenario: ScenarioFlow) {
  const { from, to, gFrom, bFrom, gTo, bTo, baseA, busIndex } = network;
  const v = scenario.buses.map(({ vPu }) => vPu! ** 2);
  const point: Point = Object.fromEntries(v.map((value, i) => [`v${i + 1}`, value]));
  for (const { bus, pKw, qKvar } of scenario.sources) {
    point[`Ps${busIndex.get(bus)! + 1}`] = pKw / 1000;
    point[`Qs${busIndex.get(bus)! + 1}`] = qKvar / 1000;
  }
  for (const [e, { closed }] of scenario.branches.entries()) {
    if (!closed) Object.assign(point, { [`o${e + 1}f`]: v[from[e]], [`o${e + 1}t`]: v[to[e]] });
  }
  for (const { e, forward, name } of arcsOf(network, open)) {
    const branch = scenario.branches[e];
    const [w, u] = forward ? [v[from[e]], v[to[e]]] : [v[to[e]], v[from[e]]];
    point[`P${name}`] = (forward ? branch.pFromKw : branch.pToKw) / 1000 - (forward ? gFrom : gTo)[e] * w;
    point[`Q${name}`] = (forward ? branch.qFromKvar : branch.qToKvar) / 1000 + (forward ? bFrom : bTo)[e] * w;
    point[`L${name}`] = (branch.currentA / baseA[e]) ** 2;
    Object.assign(point, { [`w${name}`]: w, [`u${name}`]: u });
  }
  return point;
}

/** A solved radial state in the model's names. */
function pointOf(network: Network, { open, scenarios }: FlowResult, baseKva: number) {
  const unitOf = (name: string) => (baseKva / 1000) ** ({ P: 1, Q: 1, L: 2 }[name[0]] ?? 0);
  const point: Point = Object.fromEntries(open.map((id) => [`open${network.branchIndex.get(id)! + 1}`, 1]));
  for (const { name, feeds } of arcsOf(network, open))
    Object.assign(point, { [`y${name}`]: 1, [`n${name}`]: feeds });
  for (const [s, scenario] of scenarios.entries()) {
    for (const [name, value] of Object.entries(flowsOf(network, open, scenario)))
      point[`${name}_${s + 1}`] = value / unitOf(name);
  }
  return point;
}

function statesOf(source: Case, options: ModelOptions = {}) {
  const network = compileNetwork(source);
  const baseKva = Number(/per unit on (\d+) kVA/.exec(modelText(source, options))![1]);
  return Array.from(allTrees(new SwitchSpace(network)), (closed) => openOf(network, closed))
    .map((open) => flow(source, { ...options, open }))
    .filter(({ scenarios }) => scenarios.every(({ converged }) => converged))
    .map((state) => ({
      open: state.open,
      point: pointOf(network, state, baseKva),
      feasible: state.scenarios.every(({ violations }) => violations.length === 0),
      lossKw: state.scenarios.reduce((sum, { lossKw }) => sum + lossKw!, 0),
    }));
}

const RING = sketch(
  [{}, { pKw: 1000 }, {}, {}, {}],
  [
    [1, 2],
    [2, 3],
    [3, 4],
    [4, 5],
    [5, 3],
  ],
);

describe('the written cone model', () => {
  it('holds at the operating point of a radial state exactly if it is feasible, and prices it', () => {
    const met = { feasible: 0, infeasible: 0 };
    for (const seed of seeds(250)) {
      const source = randomCase(seed);
      const options = { scenarios: ['all'], vMinPu: seed % 10 === 0 ? 0 : undefined };
      const model = readLpFile(modelText(source, options));
      for (const { open, point, feasible, lossKw } of statesOf(source, options)) {
        const broken = model.brokenAt(point, 1e-7);
        const where = `seed ${seed}, open ${open.join()}, breaking ${broken.join()}`;
        expect(broken.length === 0, where).toBe(feasible);
        expect(model.objectiveAt(point), where).toBeCloseTo(lossKw, 4);
        met[feasible ? 'feasible' : 'infeasible']++;
      }
    }
    expect(Math.min(met.feasible, met.infeasible)).toBeGreaterThan(500);
  });

  it('admits just the states that keep locks and the limit on switchings', () => {
    const source = bundled('feeder16');
    const model = readLpFile(modelText(source, { lock: ['7', '16'], maxSwitchings: 2 }));
    const states = statesOf(source).filter(({ feasible }) => feasible);
    const allowed = states.filter(
      ({ open }) =>
        !open.includes('7') && open.includes('16') && (open.includes('14') || open.includes('15')),
    );
    expect(allowed.length).toBeGreaterThan(3);
    expect(states.filter(({ point }) => model.brokenAt(point).length === 0)).toEqual(allowed);
  });

  it('forbids a ring without load to feed itself', () => {
    const { point } = statesOf(RING).find(({ open }) => open[0] === '5')!;
    const v = point.v2_1;
    const cutOff = { y2f: 0, n2f: 0, w2f_1: 0, u2f_1: 0, open2: 1, o2f_1: v, o2t_1: v, n1f: 1 };
    const closedRing = { open5: 0, o5f_1: 0, o5t_1: 0, y5f: 1, w5f_1: v, u5f_1: v, n3f: 3, n4f: 2, n5f: 1 };
    expect(readLpFile(modelText(RING)).brokenAt({ ...point, ...cutOff, ...closedRing })).toEqual(['reach3']);
  });

  it('has a binary for each direction that does not feed a source, and no name twice', () => {
    const { binaries, rows, columns } = readLpFile(modelText(bundled('feeder33'), { scenarios: ['all'] }));
    expect(binaries).toHaveLength(2 * 37 - 1);
    expect(new Set([...rows, ...columns].map(({ name }) => name)).size).toBe(rows.length + columns.length);
  });

  it('keeps ids inside short comments', () => {
    const odd = (id: string) => `${id}\nEnd\r\u2028 + [ é \\ ${'x'.repeat(600)}`;
    const text = modelText({
      ...RING,
      name: odd('case'),
      buses: RING.buses.map((bus) => ({ ...bus, id: odd(bus.id) })),
      branches: RING.branches.map((each) => ({
        ...each,
        id: odd(each.id),
        from: odd(each.from),
        to: odd(each.to),
      })),
    });
    expect(text).toMatch(/^([ -~]{1,255}\n)+$/);
    const body = (file: string) => file.replace(/^\\.*\n/gm, '');
    expect(body(text)).toBe(body(modelText(RING)));
  });
});

it('writes general integers, free columns, rows with two sides and empty rows', () => {
  const text = writeLpFile({
    comments: [],
    columns: [
      { name: 'a', cost: -1, lower: 0, upper: 5, integer: true },
      { name: 'b', cost: 0, lower: -Infinity, upper: Infinity },
    ],
    rows: [
      { name: 'both', columns: [0, 1], values: [2, -1], lower: -1, upper: 3 },
      { name: 'none', columns: [], values: [], lower: 1, upper: 1 },
    ],
  });
  expect(text).toBe(
    'Minimize\n objective: - a\nSubject To\n both_lo: + 2 a - b >= -1\n both_hi: + 2 a - b <= 3\n none: 0 a = 1\n' +
      'Bounds\n 0 <= a <= 5\n -inf <= b <= +inf\nGenerals\n a\nEnd\n',
  );
});

function scip(source: Case, options: ModelOptions = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'openpoint-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, 'model.lp'), modelText(source, options));
  return readScipLog(spawnSync('scip', scipArguments('model.lp', 1e-6), { cwd, encoding: 'utf8' }).stdout);
}

describe.skipIf(!scipVersion())('SCIP (skipped unless scip is on the PATH)', () => {
  it('finds the known optimum of two scenarios', () => {
    const { proven, objective } = scip(bundled('feeder16'), { scenarios: ['s1', 's2'] });
    expect([proven, objective]).toEqual([true, expect.closeTo(665.7479, 2)]);
  });

  it('finds no solution where a limit or a fixed loop leaves none', () => {
    const fixed = RING.branches.map((branch) => ({ ...branch, switchable: false }));
    expect(scip(RING, { vMinPu: 0.99 }).infeasible).toBe(true);
    expect(scip({ ...RING, branches: fixed }).infeasible).toBe(true);
  });

  it('never lies above the best state of a random network, and nearly always meets it', () => {
    const shortfalls = seeds(30).flatMap((seed) => {
      const losses = statesOf(randomCase(seed)).flatMap(({ feasible, lossKw }) => (feasible ? [lossKw] : []));
      const best = Math.min(...losses);
      return losses.length > 0 ? [(best - scip(randomCase(seed)).objective) / (best + 10)] : [];
    });
    expect(Math.min(...shortfalls)).toBeGreaterThan(-1e-3);
    expect(shortfalls.filter((share) => share < 1e-3).length).toBeGreaterThan(0.8 * shortfalls.length);
  });
});
