import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { flow, solve } from '../../src/index';
import type { Case } from '../../src/index';
import { courseKm, courseOf } from '../../src/core/model/geography';
import { bundled } from '../support/cases';

const town = bundled('town');

test('the script gives the bundled town', () => {
  expect(execFileSync(process.execPath, ['scripts/make-town.mjs'], { encoding: 'utf8' })).toBe(
    readFileSync('public/cases/town.json', 'utf8'),
  );
});

test("each line's length is that of its course on the map", () => {
  const busOf = new Map(town.buses.map((bus) => [bus.id, bus]));
  for (const line of town.branches.filter(({ tap }) => tap === 1)) {
    const course = courseOf(line, busOf.get(line.from), busOf.get(line.to));
    expect(Math.abs(courseKm(course!) - line.km!)).toBeLessThan(0.003);
  }
});

test("today's state is radial and keeps its limits, with a spare path dark", () => {
  const { radial, spare, scenarios } = flow(town, { scenarios: ['base', 'evening', 'noon'] });
  expect(radial).toBe(true);
  expect(spare).toHaveLength(3);
  for (const scenario of scenarios) expect(scenario).toMatchObject({ converged: true, violations: [] });
});

test("in summer's sunniest hours the peak's best topology breaks a limit that today's keeps", async () => {
  const { open } = await solve(town, { step: 4556 });
  const brokenBy = (state?: readonly string[]) =>
    flow(town, { open: state, step: 7884 }).scenarios[0].violations.map(({ kind }) => kind);
  expect(brokenBy()).toEqual([]);
  expect(brokenBy(open!)).toContain('vmax');
}, 60_000);

/** The open switches of every spanning forest, by a search with a union-find. */
function everyRadialState({ buses, branches }: Case): Set<string>[] {
  const node = new Map(buses.map((bus, i) => [bus.id, bus.source ? 0 : i + 1]));
  const parent = Array.from({ length: buses.length + 1 }, (_, i) => i);
  const root = (i: number): number => (parent[i] === i ? i : root(parent[i]));
  for (const { from, to } of branches.filter(({ switchable }) => !switchable))
    parent[root(node.get(to)!)] = root(node.get(from)!);
  const switches = branches
    .filter(({ switchable }) => switchable)
    .map(({ id, from, to }) => ({ id, ends: [root(node.get(from)!), root(node.get(to)!)] }));
  const loops = branches.length - buses.filter(({ source }) => !source).length;
  const states: Set<string>[] = [];
  const open: string[] = [];
  function choose(k: number): void {
    if (k === switches.length) return void states.push(new Set(open));
    const [a, b] = [root(switches[k].ends[0]), root(switches[k].ends[1])];
    if (a !== b) {
      parent[b] = a;
      choose(k + 1);
      parent[b] = b;
    }
    if (open.length === loops) return;
    open.push(switches[k].id);
    choose(k + 1);
    open.pop();
  }
  choose(0);
  return states;
}

/** The loss of a radial state in kW by the DistFlow equations, in MW, ohms and kV on the secondary side. */
function distFlow({ buses, branches }: Case): (open: Set<string>, sweeps: number) => number {
  const index = new Map(buses.map(({ id }, i) => [id, i]));
  const ways = buses.map(({ id }) =>
    branches
      .filter(({ from, to }) => from === id || to === id)
      .map((branch) => ({ branch, next: index.get(branch.from === id ? branch.to : branch.from)! })),
  );
  const loadP = Float64Array.from(buses, (bus) => (bus.pKw - bus.genKw) / 1000);
  const loadQ = Float64Array.from(buses, (bus) => bus.qKvar / 1000);
  const [p, q, v2, i2, r, x, tap] = Array.from({ length: 7 }, () => new Float64Array(buses.length));
  const above = new Int32Array(buses.length);
  const sources = [...buses.keys()].filter((i) => buses[i].source);
  return (open, sweeps) => {
    const order = [...sources];
    for (const i of sources) above[i] = -1;
    for (const i of order) {
      for (const { branch, next } of ways[i]) {
        if (next === above[i] || (branch.switchable && open.has(branch.id))) continue;
        above[next] = i;
        r[next] = branch.rOhm;
        x[next] = branch.xOhm;
        tap[next] = branch.tap;
        order.push(next);
      }
    }
    v2.fill(11 ** 2);
    i2.fill(0);
    for (let sweep = 0; sweep < sweeps; sweep++) {
      p.set(loadP);
      q.set(loadQ);
      for (let k = order.length - 1; k >= sources.length; k--) {
        const i = order[k];
        p[above[i]] += p[i] += r[i] * i2[i];
        q[above[i]] += q[i] += x[i] * i2[i];
      }
      for (let k = sources.length; k < order.length; k++) {
        const i = order[k];
        const sent = v2[above[i]] / (tap[i] * tap[i]);
        i2[i] = (p[i] * p[i] + q[i] * q[i]) / sent;
        v2[i] = sent - 2 * (r[i] * p[i] + x[i] * q[i]) + (r[i] * r[i] + x[i] * x[i]) * i2[i];
      }
    }
    return 1000 * order.reduce((sum, i) => sum + r[i] * i2[i], 0);
  };
}

test('the proven optimum is the least loss of all radial states, by a separate enumeration', async () => {
  // An idle spare path may be open at either end, which is one state. `enumerate` counts as many.
  const states = everyRadialState(town).filter((open) => !open.has('Express'));
  expect(states.length).toBe(47_439);
  const lossOf = distFlow(town);
  const result = await solve(town);
  expect(result.status).toBe('optimal');
  // One sweep leaves out the power that the losses themselves draw, so it falls short, and by a few per cent.
  const near = states.filter((open) => lossOf(open, 1) < 1.1 * result.objectiveKw!);
  const [best] = near.map((open) => ({ open, kw: lossOf(open, 10) })).toSorted((a, b) => a.kw - b.kw);
  expect(result.open).toEqual([...best.open]);
  expect(result.objectiveKw).toBeCloseTo(best.kw, 5);
}, 60_000);
