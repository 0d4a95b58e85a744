/**
 * The optima are from enumeration with an AC power flow; none is published. With dispatch, that covered the 15,746
 * radial topologies that lose under 260 kW without it.
 */
import { expect, test } from 'vitest';
import { applyPlacements } from '../../src/core/model/devices';
import { flow, solve } from '../../src/index';
import type { Case } from '../../src/index';
import { ids } from '../support/build';
import { bundled } from '../support/cases';
import { seeds } from '../support/random-case';
import { compareOnSeed, randomDeviceJob } from '../support/versus';

const feeder33 = bundled('feeder33');
const RANGES_KVAR = { 17: 300, 29: 600 };
const controlled: Case = {
  ...feeder33,
  buses: feeder33.buses.map((bus) =>
    bus.id in RANGES_KVAR ? { ...bus, qMinKvar: -RANGES_KVAR[bus.id], qMaxKvar: RANGES_KVAR[bus.id] } : bus,
  ),
};
const sites = ids('7,13,23,24,29,31');

test("today's state uses all its reactive power", () => {
  const [today] = flow(controlled).scenarios;
  expect(today.lossKw).toBeCloseTo(147.7516, 3);
  expect(today.dispatch?.map(({ qKvar }) => qKvar)).toEqual([300, 600]);
  expect(today.binding?.map(({ kind, bus }) => `${kind} ${bus}`)).toEqual(['qmax 17', 'qmax 29']);
});

test('the best topology under dispatch is proven', async () => {
  const result = await solve(controlled);
  expect(result).toMatchObject({
    status: 'optimal',
    open: ids('7,9,14,32,37'),
    objectiveKw: expect.closeTo(103.4113, 3),
  });
  expect(result.scenarios[0].dispatch?.map(({ qKvar }) => Math.round(qKvar / 10) * 10)).toEqual([260, 600]);
});

test.each([
  [{ capacitors: 2, capacitorKvar: 600 }, 101.9287, '24,29', '7,9,14,28,36'],
  [{ generators: 1, generatorKw: 1000 }, 90.2773, '31', '7,10,14,15,28'],
])('%j is proven at %f kW', async (options, lossKw, buses, open) => {
  const result = await solve(feeder33, { ...options, sites });
  expect(result).toMatchObject({
    status: 'optimal',
    open: ids(open),
    objectiveKw: expect.closeTo(lossKw, 3),
  });
  expect(result.placements?.map(({ bus }) => bus)).toEqual(ids(buses));
});

test('placed devices, built into the case, give the losses reported in every scenario', async () => {
  const output = { base: 0.4, day: 1, night: 0 };
  const devices = {
    capacitors: 1,
    capacitorKvar: 20,
    generators: 2,
    generatorKw: 500,
    generatorOutput: Object.values(output),
  };
  const { placements, open, scenarios } = await solve(bundled('ring5'), { scenarios: ['all'], ...devices });
  expect(placements?.filter(({ kind }) => kind === 'generator')).toHaveLength(2);
  const built = flow(
    applyPlacements(bundled('ring5'), placements!, (name) => output[name]),
    { open: open!, scenarios: ['all'] },
  );
  scenarios.forEach(({ lossKw }, s) => expect(built.scenarios[s].lossKw).toBeCloseTo(lossKw!, 8));
});

test('with dispatch and placement, benders agrees with enumeration on random networks', async () => {
  let proven = 0;
  for (const seed of seeds(120)) {
    const { ours, found } = await compareOnSeed(seed, randomDeviceJob);
    expect(found).toEqual([]);
    proven += Number(ours.status === 'optimal');
  }
  expect(proven).toBeGreaterThan(70);
});
