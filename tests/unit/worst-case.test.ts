import { expect, test } from 'vitest';
import { decisionOf } from '../../src/core/model/decision';
import type { Case } from '../../src/core/model/case';
import { compileLoading } from '../../src/core/model/loading';
import { compileNetwork } from '../../src/core/model/network';
import { seededRandom } from '../../src/core/model/random';
import { violationOf } from '../../src/core/evaluation/limits/violations';
import { Slave } from '../../src/core/evaluation/slave/slave';
import { BudgetSet } from '../../src/core/evaluation/uncertainty/budget-set';
import { Probe } from '../../src/core/evaluation/uncertainty/probe';
import { searchWorstCase } from '../../src/core/evaluation/uncertainty/worst-case';
import { randomCase, seeds } from '../support/random-case';

function withoutGeneration(source: Case): Case {
  const none = { genKw: 0, genKvar: 0, shuntKw: 0, shuntKvar: 0 };
  return {
    ...source,
    buses: source.buses.map((bus) => ({ ...bus, ...none, qKvar: Math.abs(bus.qKvar) })),
    branches: source.branches.map((branch) => ({ ...branch, bUs: 0, gUs: 0, xOhm: Math.abs(branch.xOhm) })),
  };
}

/** Every way to spend a budget on axes in halves: all the vertices, and more. */
function* gridPoints(axes: number, budget: number, head: number[] = []): Generator<number[]> {
  if (head.length === axes) return yield head;
  for (const z of [0, 0.5, -0.5, 1, -1]) {
    const halves = head.filter((each) => Math.abs(each) === 0.5).length;
    if (Math.abs(z) <= budget && !(Math.abs(z) === 0.5 && halves > 0))
      yield* gridPoints(axes, budget - Math.abs(z), [...head, z]);
  }
}

test.each([
  ['with generation and shunts', (source: Case) => source, 0.8],
  ['plain', withoutGeneration, 0.97],
])('the worst-case search agrees with a scan of vertices and inner points: %s', (_, shape, exactShare) => {
  const tally = { exact: 0, broken: 0, all: 0 };
  for (const seed of seeds(200)) {
    const source = shape(randomCase(seed));
    const random = seededRandom(seed);
    const network = compileNetwork(source);
    const budget = [0.5, 1, 2, 2.5, 3][seed % 5];
    const set = new BudgetSet(network, compileLoading(source), source.buses, 0.1 + 0.6 * random(), budget);
    const probe = new Probe(set, new Slave(network));
    probe.takeUp(decisionOf(network));
    const inexact = searchWorstCase(probe);

    const inner = Array.from({ length: 200 }, () => {
      const z = set.axes.map(() => (2 * random() - 1) ** 3);
      const scale = Math.min(
        budget / z.reduce((sum, each) => sum + Math.abs(each), 0),
        1 / Math.max(...z.map(Math.abs)),
      );
      return z.map((each) => each * scale);
    });
    const slave = new Slave(network).setTopology(decisionOf(network));
    const keeps = (z: Float64Array) => {
      const point = slave.solve(set.at(z));
      return point && violationOf(network, point).largest === 0 ? point.loss : null;
    };
    tally.all++;
    if (probe.failure) {
      expect(keeps(probe.failure.z), source.name).toBeNull();
      expect(probe.failure.z.reduce((sum, z) => sum + Math.abs(z), 0)).toBeLessThan(budget + 1e-9);
      tally.broken++;
    } else if (!inexact) {
      const losses = [...gridPoints(set.axes.length, budget), ...inner].map((z) =>
        keeps(Float64Array.from(z)),
      );
      expect(losses, source.name).not.toContain(null);
      expect(probe.loss, source.name).toBeCloseTo(
        losses.reduce((a, b) => Math.max(a!, b!))!,
        9,
      );
      tally.exact++;
    }
  }
  expect(tally.broken).toBeGreaterThan(20);
  expect(tally.exact).toBeGreaterThan(exactShare * (tally.all - tally.broken));
});
