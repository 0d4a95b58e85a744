import { describe, expect, test } from 'vitest';
import type { Case } from '../../src/core/model/case';
import { PhaseFlow, type PhasePoint } from '../../src/core/powerflow/phases/phase-flow';
import { dssExpected, dssFeeder, dssFolders, type DssSolution, hasDss } from '../support/opendss';

const nameOf = (id: string) => id.slice(id.indexOf('.') + 1);

/** OpenDSS's figures are given to 1e-5 kW, 1e-7 pu and 1e-4°. */
function expectSolution(source: Case, flow: PhaseFlow, point: PhasePoint, expected: DssSolution) {
  const { regulators, capacitors } = source.circuit!;
  const { bus, number, baseVolts } = flow.nodes;
  const taps = regulators.map(({ id }, r) => [
    nameOf(id),
    Math.round((point.controls.taps[r] - 1) / 0.00625) + 0,
  ]);
  const steps = capacitors.map(({ id }, c) => [nameOf(id), point.controls.capacitors[c].map(Number)]);
  expect(Object.fromEntries(taps)).toEqual(expected.taps);
  expect(Object.fromEntries(steps)).toEqual(expected.capacitors);
  expect(point.hunting).toBe(false);
  expect(point.lossKw / expected.lossKw).toBeCloseTo(1, 5);
  expect(point.lossParts.transformerKw).toBeCloseTo(expected.transformerLossKw, 3);
  expect(point.sources[0].pKw / expected.sourceKw).toBeCloseTo(1, 5);
  expect(point.sources[0].qKvar / expected.sourceKvar).toBeCloseTo(1, 4);

  const nodeOf = new Map(Array.from(bus, (b, node) => [`${source.buses[b].id}.${number[node]}`, node]));
  const supplied = Object.entries(expected.nodes).filter(([, [vPu]]) => vPu > 0.5);
  const wrong = supplied.filter(([name, [vPu, degrees]]) => {
    const node = nodeOf.get(name)!;
    const [re, im] = [point.re[node], point.im[node]];
    const turned = (((Math.atan2(im, re) * 180) / Math.PI - degrees + 540) % 360) - 180;
    return !(Math.abs(Math.hypot(re, im) / baseVolts[node] - vPu) < 1e-6 && Math.abs(turned) < 1e-3);
  });
  expect(supplied.length).toBeGreaterThan(0);
  expect(wrong.slice(0, 5)).toEqual([]);
}

describe.skipIf(!hasDss)('the power flow by phase gives OpenDSS’s solution', () => {
  test.each(dssFolders())(
    '%s, with its controls off and settled',
    (folder) => {
      const [source, { off, on }] = [dssFeeder(folder), dssExpected(folder)];
      const flow = new PhaseFlow(source);
      const demand = flow.demand(source.buses);
      expectSolution(source, flow, flow.solve(demand, flow.fileControls)!, off);
      if (on) expectSolution(source, flow, flow.settle(demand, flow.fileControls)!, on);
    },
    60_000,
  );

  test('cemig at its own step, where hourly and quarter-hourly shapes meet', () => {
    const [source, { hour19 }] = [dssFeeder('cemig'), dssExpected('cemig')];
    const flow = new PhaseFlow(source);
    const point = flow.solve(flow.demand(source.buses, source.circuit!.ownStep), flow.fileControls)!;
    expectSolution(source, flow, point, hour19);
    expect(flow.loadNodes.filter((isLoad, node) => isLoad && !point.live[node])).toHaveLength(
      hour19.deadLoadNodes,
    );
  }, 60_000);
});
