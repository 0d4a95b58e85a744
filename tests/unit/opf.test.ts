import { describe, expect, test } from 'vitest';
import { todayOpen } from '../../src/core/model/case';
import type { Bus, Case } from '../../src/core/model/case';
import { readState } from '../../src/core/model/ids';
import { compileLoading } from '../../src/core/model/loading';
import { compileNetwork } from '../../src/core/model/network';
import { flow } from '../../src/core/studies/flow';
import { violationOf } from '../../src/core/evaluation/limits/violations';
import { PowerFlow } from '../../src/core/powerflow/power-flow';
import { Slave } from '../../src/core/evaluation/slave/slave';
import { withBranch } from '../support/build';
import { randomCase, seeds, withControls } from '../support/random-case';

const GRID = 60;

function withBus(source: Case, id: string, change: Partial<Bus>): Case {
  return { ...source, buses: source.buses.map((bus) => (bus.id === id ? { ...bus, ...change } : bus)) };
}

/** A network with controls, and for most seeds a limit set just inside where its free optimum lies. */
function bindingCase(seed: number, openOf: (source: Case) => readonly string[]) {
  const source = withControls(randomCase(seed), seed);
  const [free] = flow(source, { open: openOf(source) }).scenarios;
  const at = free.buses[source.buses.findIndex((bus) => !bus.source && bus.qMaxKvar)];
  if (!at || seed % 4 === 0) return source;
  if (seed % 4 === 1) return withBus(source, at.id, { vMinPu: at.vPu! + 2e-4, vMaxPu: 1.2 });
  if (seed % 4 === 2) return withBus(source, at.id, { vMaxPu: at.vPu! - 2e-4, vMinPu: 0.5 });
  return withBus(source, free.sources[0].bus, { qMinKvar: undefined, qMaxKvar: free.sources[0].qKvar - 5 });
}

/** The least feasible loss on a grid of dispatches, by the plain power flow. */
function gridSearch(source: Case, open: readonly string[], steps: number) {
  const network = compileNetwork(source);
  const plain = new PowerFlow(network).setTopology(readState(network, open).decision);
  const loading = compileLoading(source);
  let least = Infinity;
  for (let cell = 0; cell < (steps + 1) ** network.controls.length; cell++) {
    const q = loading.q.slice();
    for (const [a, { bus, qMin, qMax }] of network.controls.entries()) {
      q[bus] -= qMin + ((qMax - qMin) * (Math.floor(cell / (steps + 1) ** a) % (steps + 1))) / steps;
    }
    const point = plain.solve({ ...loading, q });
    if (point && violationOf(network, point).largest === 0) least = Math.min(least, point.loss);
  }
  return least;
}

describe.each([
  ['radial', todayOpen, 240, GRID],
  ['meshed', () => [], 50, 12],
] as const)('on random %s networks', (_, openOf, count, steps) => {
  test('no point of a fine grid beats the dispatch, or its floor', () => {
    const tally = { feasible: 0, bound: 0, provenInfeasible: 0 };
    for (const seed of seeds(count)) {
      const source = bindingCase(seed, openOf);
      const network = compileNetwork(source);
      const point = new Slave(network)
        .setTopology(readState(network, openOf(source)).decision)
        .solve(compileLoading(source));
      const least = gridSearch(source, openOf(source), steps);
      if (!point) continue;
      expect(point.dispatch!.floor, source.name).toBeLessThanOrEqual(least + 1e-9);
      tally.provenInfeasible += Number(point.dispatch!.floor === Infinity);
      if (least === Infinity) continue;
      expect(violationOf(network, point).largest, source.name).toBe(0);
      expect(point.loss, source.name).toBeLessThanOrEqual(least + 1e-9);
      tally.feasible++;
      tally.bound += Number(
        point.dispatch!.prices.some(({ kind, index }) => kind.startsWith('v') || network.isSource[index]),
      );
    }
    expect(tally.feasible).toBeGreaterThan(count / 4);
    expect(tally.bound).toBeGreaterThan(count / 8);
    if (steps === GRID) expect(tally.provenInfeasible).toBeGreaterThan(count / 8);
  });
});

test('the price of each binding limit, and λ and μ, match finite differences', () => {
  const kinds = new Set<string>();
  const FIELDS = {
    vmin: 'vMinPu',
    vmax: 'vMaxPu',
    pmin: 'pMinKw',
    pmax: 'pMaxKw',
    qmin: 'qMinKvar',
    qmax: 'qMaxKvar',
  } as const;
  for (const seed of seeds(160)) {
    const source = bindingCase(seed, todayOpen);
    const [ours] = flow(source).scenarios;
    if (!ours.converged || ours.violations.length > 0) continue;
    const expectSlope = (slope: number, step: number, change: (by: number) => Case) => {
      const [up, down] = [step, -step].map((by) => flow(change(by)).scenarios[0].lossKw!);
      expect(Math.abs((up - down) / (2 * step) - slope), source.name).toBeLessThan(
        2e-3 * Math.abs(slope) + 1e-6 / step,
      );
    };
    for (const { kind, bus, branch, limit, priceKw } of ours.binding!) {
      const change = (by: number) =>
        kind === 'current'
          ? withBranch(source, branch!, { maxA: limit + by })
          : withBus(source, bus!, { [FIELDS[kind]]: limit + by });
      expectSlope(kind.endsWith('min') ? priceKw : -priceKw, kind.startsWith('v') ? 1e-6 : 0.01, change);
      kinds.add(kind);
    }
    const [last, { lambda, mu }] = [source.buses.at(-1)!, ours.buses.at(-1)!];
    expectSlope(lambda, 0.01, (by) => withBus(source, last.id, { pKw: last.pKw + by }));
    expectSlope(mu, 0.01, (by) => withBus(source, last.id, { qKvar: last.qKvar + by }));
  }
  expect([...kinds]).toEqual(expect.arrayContaining(['vmin', 'vmax', 'qmin', 'qmax']));
});
