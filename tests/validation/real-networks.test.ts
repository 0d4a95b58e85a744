/** The losses of the `.json` inputs are pandapower 3.3.2's, and the others are from enumeration. */
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { emptyResult, foldEvents } from '../../src/core/run/result';
import { solveSteps } from '../../src/core/studies/solve';
import { endOf, planSwitching } from '../../src/core/studies/plan/plan';
import type { Plan } from '../../src/core/studies/plan/plan';
import { loadSolver } from '../../src/highs/solver';
import { applyPlacements, exportCase, flow, METHOD_NAMES, solve } from '../../src/index';
import type { Case, RunEvent } from '../../src/index';
import { loadCase } from '../../src/node';
import { solveCircuit } from '../support/circuit';
import { sketch } from '../support/build';
import { bundled, hasOutside } from '../support/cases';

const input = (name: string) => loadCase(join('tests', 'inputs', name));
const kw = (value: number) => expect.closeTo(value, 3);

describe.each(METHOD_NAMES)('%s', (method) => {
  test.each([
    ['dead-end', { maxSwitchings: 2 }, 15.2589, { open: ['L2', 'NO'] }],
    ['dead-end', { lock: ['NO'] }, 15.2589, { open: ['L2', 'NO'] }],
    ['standby.json', {}, 20.5972, { moves: [] }],
    ['tap-rating.json', {}, 104.1852, { moves: [] }],
    ['parallel-trafos.json', {}, 49.8208, {}],
    ['one-coupler.json', {}, 61.4823, { noChoice: { switchableHelps: true } }],
    ['one-coupler.json', { switchable: 'all' as const }, 20.6506, {}],
  ])('solves %s with %j', async (name, options, lossKw, rest) => {
    const status = ['ferreira', 'exchange'].includes(method) ? 'feasible' : 'optimal';
    expect(await solve(input(name), { ...options, method })).toMatchObject({
      status,
      objectiveKw: kw(lossKw),
      ...rest,
    });
  });

  test('opens both switches of an idle transformer, and names them', async () => {
    const { objectiveKw, openEnds, moves } = await solve(input('both-ends.json'), { method });
    expect(objectiveKw).toEqual(kw(16.0793));
    expect(Object.values(openEnds!)).toEqual(['both']);
    expect(moves).toMatchObject(
      ['from', 'to'].map((end) => ({ action: 'open', end, switch: expect.stringMatching(/^switch \d$/) })),
    );
  });
});

test('a standby transformer is dark, and the state radial', () => {
  expect(flow(input('standby.json'))).toMatchObject({
    radial: true,
    spare: ['2', '3'],
    scenarios: [{ lossKw: kw(20.5972) }],
  });
});

test('a rating holds at the high-voltage terminal', async () => {
  const source = input('tap-rating.json');
  const unrated = {
    ...source,
    branches: source.branches.map(({ maxA: _a, maxFromA: _b, ...branch }) => branch),
  };
  const { open, objectiveKw } = await solve(unrated);
  expect(objectiveKw).toEqual(kw(81.9199));
  const [{ branches, violations }] = flow(source, { open: open! }).scenarios;
  expect(branches.find(({ id }) => id === 'trafo 0')!.loading).toBeCloseTo(1.063, 3);
  expect(violations).toMatchObject([{ kind: 'current', branch: 'trafo 0', end: 'from' }]);
});

test('sources keep their angles, in a flow and in the step of a plan that parallels them', () => {
  expect(flow(input('source-angle.json')).scenarios[0].lossKw).toEqual(kw(412.7909));
  const source = input('source-angle-open.json');
  expect(flow(source).scenarios[0].lossKw).toEqual(kw(61.4823));
  expect(planSwitching(source, ['3'])).toMatchObject({
    steps: [
      { effect: { code: 'parallels' }, scenarios: [{ lossKw: kw(solveCircuit(source, ['3'])!.lossKw) }] },
    ],
  });
});

test('a bare id takes the ends that lose least, and given ends hold', () => {
  const source = input('both-ends.json');
  const lossOf = (...open: string[]) => flow(source, { open }).scenarios[0].lossKw;
  expect([lossOf('trafo 1'), lossOf('trafo 1@from', 'trafo 1@to'), lossOf('trafo 1@from')]).toEqual(
    [16.0793, 16.0793, 29.9312].map(kw),
  );
  expect(() => flow(bundled('ring5'), { open: ['3@from'] })).toThrow('parts only at both ends at once');
});

test('an open point in an unloaded stretch stays where it is', async () => {
  for (const id of ['55', '56', '57', '58']) {
    const source = bundled('feeder69');
    const today = [id, '14', '69', '70', '73'];
    const branches = source.branches.map((branch) => ({ ...branch, closed: !today.includes(branch.id) }));
    const { moves } = await solve({ ...source, branches });
    expect(moves!.map(({ branch }) => branch)).toEqual(['61', '73']);
  }
});

test("where today's state breaks a limit, the result shows it, and no-worse has an answer", async () => {
  const strict = await solve(bundled('feeder33'), { vMinPu: 0.95 });
  expect(strict).toMatchObject({
    status: 'infeasible',
    today: { noWorseHelps: true, scenarios: [{ lossKw: kw(202.6771) }] },
  });
  const options = { vMinPu: 0.95, limits: 'no-worse' as const };
  const [ours, truth] = [
    await solve(bundled('feeder33'), options),
    await solve(bundled('feeder33'), { ...options, method: 'enumerate' }),
  ];
  expect(ours).toMatchObject({ status: 'optimal', objectiveKw: kw(truth.objectiveKw!) });
  expect(ours.movedLimits).toHaveLength(strict.today!.scenarios[0].violations.length);
  const collapsed = sketch([{}, { pKw: 25_000 }], [[1, 2]]);
  await expect(solve(collapsed, options)).rejects.toMatchObject({ faults: [{ code: 'today-unsolved' }] });
});

test('a plan with devices in is checked against the limits that were moved without them', () => {
  const source = bundled('feeder33');
  const built = applyPlacements(source, [{ kind: 'generator', bus: '17', kw: 500 }]);
  const rules = { vMinPu: 0.97, limits: 'no-worse' as const };
  const open = ['16', '33', '34', '35', '37'];
  const limitsAtEnd = (more: object) =>
    endOf(planSwitching(built, open, { ...rules, ...more }) as Plan).scenarios[0].violations.map(
      ({ bus, limit }) => [bus, limit],
    );
  const todayAt = (each: Case, bus: unknown) =>
    flow(each).scenarios[0].buses.find(({ id }) => id === bus)!.vPu!;
  const [bare, own] = [limitsAtEnd({ withoutDevices: source }), limitsAtEnd({})];
  expect(own.length).toBeGreaterThan(bare.length);
  for (const [bus, limit] of bare) expect(limit).toBeCloseTo(Math.min(0.97, todayAt(source, bus)), 9);
});

test.each([
  [{ vMaxPu: 1e7 }, 'vMaxPu'],
  [{ weights: [1e308] }, 'weights'],
  [{ generators: 1, generatorKw: 1e30 }, 'generatorKw'],
])('%j is refused', async (options, field) => {
  await expect(solve(bundled('ring5'), options)).rejects.toMatchObject({
    faults: [{ code: 'out-of-range', place: { field } }],
  });
});

test('regret, wherever it is stopped, has an answer and no negative regret, and uses all its time', async () => {
  const solver = await loadSolver();
  const eventsOf = (timeLimitSeconds: number) => {
    const events: RunEvent[] = [];
    // Each look at this clock takes a fixed time, so the run is the same on every machine.
    let ms = 0;
    const context = { solver, emit: (event: RunEvent) => void events.push(event), now: () => (ms += 0.1) };
    const options = { scenarios: ['all'], objective: 'regret' as const, timeLimitSeconds };
    for (const _ of solveSteps(bundled('feeder33'), options, context));
    return events;
  };
  const wholeSeconds = eventsOf(1e9).at(-1)!.seconds;
  for (const share of [0.02, 0.1, 0.4]) {
    const timeLimitSeconds = share * wholeSeconds;
    const events = eventsOf(timeLimitSeconds);
    let result = emptyResult('benders');
    for (const event of events) {
      result = foldEvents(result, [event]);
      if (!result.open) continue;
      const regrets = result.scenarios.map(({ lossKw }, s) => lossKw! - result.references![s].lossKw);
      expect(Math.min(...regrets)).toBeGreaterThanOrEqual(0);
      expect(result.objectiveKw).toBeCloseTo(Math.max(...regrets), 9);
    }
    expect(result).toMatchObject({ status: 'feasible', reason: { code: 'time-limit' } });
    expect(result.seconds).toBeGreaterThanOrEqual(timeLimitSeconds);
  }
});

describe.skipIf(!hasOutside)("pandapower's networks (needs OPENPOINT_DATA)", () => {
  const network = (name: string) => loadCase(join(process.env.OPENPOINT_DATA!, 'files', 'pandapower', name));

  test('cigre_mv is infeasible under its ratings, and proven under no-worse', async () => {
    expect((await solve(network('cigre_mv.json'))).status).toBe('infeasible');
    const options = { limits: 'no-worse' as const };
    const truth = await solve(network('cigre_mv.json'), { ...options, method: 'enumerate' });
    expect(await solve(network('cigre_mv.json'), options)).toMatchObject({
      status: 'optimal',
      objectiveKw: expect.closeTo(truth.objectiveKw!, 1),
      movedLimits: [{ kind: 'current', branch: 'trafo 0' }],
    });
  });

  test('with generation on charged cables, cuts alone close every topology that the master picks', async () => {
    // No other solver has proven this loss: it is the one that the search reached before it had these cuts.
    expect(await solve(network('mv_oberrhein_generation.json'))).toMatchObject({
      status: 'optimal',
      objectiveKw: expect.closeTo(129.8253, 1),
      excluded: 0,
    });
  });

  test("an export says what MATPOWER's loss will be", async () => {
    const { notes } = await exportCase(network('mv_oberrhein.json'), 'matpower');
    expect(notes[0]).toMatchObject({ code: 'loss-differs', ownKw: kw(1017.697), writtenKw: kw(956.1135) });
  });
});
