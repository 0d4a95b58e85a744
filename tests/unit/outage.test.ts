import { describe, expect, it } from 'vitest';
import type { Branch, Case } from '../../src/core/model/case';
import { seededRandom } from '../../src/core/model/random';
import { withEnds } from '../../src/core/model/state';
import { toEnd } from '../../src/core/run/steps';
import { flow } from '../../src/core/studies/flow';
import { restoreAll, shareOfTime, splitFaults } from '../../src/core/studies/outages/all';
import { restoreSteps } from '../../src/core/studies/outages/restore';
import { outageOf } from '../../src/core/studies/outages/setting';
import type { Restoration, RestoreAllOptions, RestoreOptions } from '../../src/core/studies/outages/types';
import { helpRestore, restoreOnThreads } from '../../src/threads/outages';
import type { StartOutageHelper } from '../../src/threads/outages';
import { describeRestoration, describeRestoreStep } from '../../src/words/restore';
import { sketch, withBranch } from '../support/build';
import { bundled } from '../support/cases';
import { faultsOf } from '../support/foreign';
import { randomCase, seeds } from '../support/random-case';
import { randomCircuit } from '../support/random-circuit';

const feeder33 = bundled('feeder33');

const restored = (source: Case, fault: string, options?: RestoreOptions) =>
  toEnd(restoreSteps(source, fault, options));

function everyFault(source: Case, options?: RestoreAllOptions) {
  return [...restoreAll(source, options)].filter((each): each is Restoration => each !== undefined);
}

function guarded(source: Case, seed: number): Case {
  const random = seededRandom(seed);
  const vary = (branch: Branch): Branch => ({
    ...branch,
    switchable: !branch.closed || random() < 0.5,
    ...(random() < 0.25 && { protection: 'fuse' }),
  });
  return {
    ...source,
    branches: source.branches.map((each) => (each.id.startsWith('transformer') ? each : vary(each))),
  };
}

/** The buses that some branches join to some others, by sweeping until nothing changes. */
function flood(from: readonly string[], branches: readonly Branch[]) {
  const wet = new Set(from);
  for (let size = -1; size !== wet.size;) {
    size = wet.size;
    for (const each of branches) if (wet.has(each.from) || wet.has(each.to)) wet.add(each.from).add(each.to);
  }
  return wet;
}

/** It tries every device: of those whose opening takes supply from the fault, the nearest darkens least. */
function simulate({ buses, branches }: Case, fault: Branch) {
  const sources = buses.filter(({ source }) => source).map(({ id }) => id);
  const closed = branches.filter((each) => each.closed);
  const without = (gone: readonly Branch[]) =>
    flood(
      sources,
      closed.filter((each) => !gone.includes(each)),
    );
  const darkWithout = (gone: readonly Branch[]) =>
    [...without([])].filter((id) => !without(gone).has(id)).toSorted();
  const isGuarded = (each: Branch, end: 'from' | 'to') =>
    sources.includes(each[end]) || (end === 'from' && each.protection !== undefined);
  const isStop = (each: Branch, end: 'from' | 'to') =>
    isGuarded(each, end) || (each.switchable && [end, 'both', 'any'].includes(each.openEnd));
  const ends = ['from', 'to'] as const;
  const [tripped] = closed
    .filter((each) =>
      each === fault
        ? ends.some((end) => isGuarded(each, end) && without([each]).has(each[end]))
        : ends.some((end) => isGuarded(each, end)) &&
          !without([each]).has(fault.from) &&
          !without([each]).has(fault.to),
    )
    .map((each) => darkWithout([each]))
    .toSorted((a, b) => a.length - b.length);
  const zone = flood(
    ends.filter((end) => !isStop(fault, end)).map((end) => fault[end]),
    closed.filter((each) => !ends.some((end) => isStop(each, end))),
  );
  const out = branches.filter((each) => each === fault || zone.has(each.from) || zone.has(each.to));
  return { tripped, zone: [...zone].toSorted(), out: out.map(({ id }) => id), dark: darkWithout(out) };
}

describe('what a fault does', () => {
  it.each([
    ['balanced', randomCase, 200],
    ['three-phase', randomCircuit, 15],
  ])('equals a simulation on %s networks', (_, draw, count) => {
    let withZone = 0;
    for (const seed of seeds(count)) {
      const source = guarded(draw(seed), seed);
      for (const fault of source.branches.filter(({ closed }) => closed)) {
        const { tripped, zone, out, dark } = outageOf(source, fault.id);
        const found = { tripped: tripped.toSorted(), zone: zone.toSorted(), out, dark: dark.toSorted() };
        expect(found, `seed ${seed}, fault ${fault.id}`).toEqual(simulate(source, fault));
        withZone += Number(zone.length > 1);
      }
    }
    expect(withZone).toBeGreaterThan(count);
  });

  it('starts from another state, and isolates around a locked switch', () => {
    expect(outageOf(feeder33, '33', { open: ['7', '9', '14', '32', '37'] }).dark).toEqual([
      '7',
      '8',
      '14',
      '15',
      '16',
      '17',
      '32',
    ]);
    expect(outageOf(feeder33, '10', { lock: ['10'] })).toMatchObject({
      zone: ['9', '10'],
      out: ['9', '10', '11'],
    });
  });

  it.each([
    ['fault-on-open', '33', {}],
    ['unknown-id', 'nowhere', {}],
    ['outage-in-loop', '1', { open: ['33'] }],
    ['outage-unfed', '1', { open: ['5', '33', '34', '35', '36', '37'] }],
    ['restore-steps', '1', { steps: 'all' }],
    ['out-of-range', '1', { emergencyRating: 0.5 }],
    ['bad-value', '1', { maxSwitchings: 1.5 }],
  ])('refuses %s', (code, fault, options) => {
    expect(faultsOf(() => restored(feeder33, fault, options))).toMatchObject([{ code }]);
  });
});

describe('a restoration', () => {
  it('has radial steps, open before close, whose figures are those of a power flow', () => {
    const { steps, switchings, open, unservedKw } = restored(feeder33, '22');
    expect(steps.map(({ stage, action }) => (stage === 'restore' ? action : stage)).join(' ')).toBe(
      'trip isolate reset open open close close close',
    );
    expect([switchings, unservedKw, steps.at(-1)?.open]).toEqual([5, 0, open]);
    expect(steps.reduce((sum, { restoredKw }) => sum + restoredKw, 0)).toBeCloseTo(0, 9);
    for (const step of steps) {
      const { loops, unfed, scenarios } = flow(feeder33, { open: withEnds(step) });
      expect([loops, unfed]).toEqual([[], step.unfed]);
      expect(step.lossKw).toBeCloseTo(scenarios[0].lossKw ?? NaN, 9);
    }
  });

  const ring = sketch(
    [{}, { pKw: 100 }, { pKw: 200 }, { pKw: 300 }, { pKw: 50 }],
    [
      [1, 2],
      [2, 3],
      [1, 4, { maxA: 30 }],
      [3, 4, { closed: false, fromSwitch: 'S7', openEnd: 'from' }],
      [2, 5],
    ],
  );

  it('names what stands in the way, and the switches', () => {
    const found = restored(ring, '1');
    expect(found.hindrances).toMatchObject([
      { code: 'limit', kw: 150, branch: '2', violation: { kind: 'current', branch: '3', limit: 30 } },
    ]);
    expect(describeRestoreStep(found.steps[found.steps.length - 1], found)).toBe(
      'Close S7 (branch 4 at bus 3)',
    );
    expect(restored(ring, '5').hindrances).toEqual([{ code: 'no-path', kw: 50 }]);
    expect(restored(ring, '1', { maxSwitchings: 1 }).hindrances).toEqual([
      { code: 'max-switchings', kw: 350 },
    ]);
    expect(restored(withBranch(ring, '5', { switchable: false }), '5').hindrances).toEqual([
      { code: 'zone', kw: 150 },
    ]);
  });

  it('may use emergency limits, which never narrow the normal ones', () => {
    expect(restored(ring, '1', { emergencyRating: 1.3 }).unservedKw).toBe(0);
    expect(restored(feeder33, '29', { emergencyVMinPu: 0.7 })).toMatchObject({
      unservedKw: 0,
      switchings: 1,
    });
    expect(restored(feeder33, '10', { emergencyVMinPu: 0.99 })).toMatchObject({
      unservedKw: 0,
      switchings: 1,
    });
  });

  it('points to no-worse where no state keeps the limits', () => {
    const overloaded = withBranch(ring, '1', { maxA: 1 });
    const found = restored(overloaded, '5', { lock: ['4'] });
    expect(found).toMatchObject({ status: 'infeasible', violations: [{ kind: 'current', branch: '1' }] });
    expect(describeRestoration(found)).toContain('--limits no-worse');
    expect(restored(overloaded, '5', { lock: ['4'], limits: 'no-worse' }).status).toBe('optimal');
  });
});

/** The least load dark, and then the fewest switchings, over every subset of the switches. */
function bruteForce(source: Case, fault: string) {
  const { out, dark, isolated } = outageOf(source, fault);
  const sources = source.buses.filter((bus) => bus.source).map(({ id }) => id);
  const free = source.branches.filter(({ id, switchable }) => switchable && !out.includes(id));
  const states = seeds(2 ** free.length, 0).flatMap((bits) => {
    const moved = free.filter((_, k) => bits & (1 << k));
    const closed = source.branches.filter((each) => isolated.open.includes(each.id) === moved.includes(each));
    const fed = flood(sources, closed);
    const unfed = source.buses.filter(({ id }) => !fed.has(id));
    // A regulator is a bank of transformers between two buses.
    const paths = new Set(closed.filter(({ from }) => fed.has(from)).map(({ from, to }) => `${from} ${to}`));
    const isTree = paths.size === fed.size - sources.length;
    if (!isTree || unfed.some(({ id }) => !dark.includes(id))) return [];
    const open = source.branches.filter((each) => !closed.includes(each)).map(({ id }) => id);
    return [
      {
        open,
        switchings: moved.length,
        kw: Math.round(1e6 * unfed.reduce((sum, { pKw }) => sum + pKw, 0)) / 1e6,
      },
    ];
  });
  return states
    .toSorted((a, b) => a.kw - b.kw || a.switchings - b.switchings)
    .find(({ open }) =>
      flow(source, { open, vMinPu: 1.015 }).scenarios.every(
        (one) => one.converged && one.violations.length === 0,
      ),
    );
}

it('equals brute force in three phases', () => {
  const small = seeds(60)
    .map(randomCircuit)
    .filter(({ branches }) => branches.filter((each) => each.switchable).length <= 9);
  const hindered = new Set<string>();
  for (const source of small.slice(0, 12)) {
    for (const found of everyFault(source, { vMinPu: 1.015, brief: true })) {
      const truth = bruteForce(source, found.branch);
      const expected = truth
        ? { status: 'optimal', switchings: truth.switchings, unservedKw: expect.closeTo(truth.kw, 4) }
        : { status: 'infeasible' };
      expect(found, `${source.name}, fault ${found.branch}`).toMatchObject(expected);
      for (const each of found.hindrances)
        hindered.add(each.code === 'limit' ? each.violation.kind : each.code);
    }
  }
  expect([...hindered]).toEqual(expect.arrayContaining(['dark-phase', 'vmin', 'zone']));
});

describe('every fault', () => {
  const inOrder = (faults: readonly Restoration[]) =>
    faults.toSorted((a, b) => Number(a.branch) - Number(b.branch));

  it('gives what each gives alone, although some share a search, and may be split', () => {
    for (const seed of seeds(25)) {
      const source = guarded(randomCase(seed), seed);
      const alone = source.branches.filter(({ closed }) => closed).map(({ id }) => restored(source, id));
      const split = splitFaults(source, {}, 3).flatMap((faults) => everyFault(source, { faults }));
      expect(inOrder(split), `seed ${seed}`).toEqual(alone);
    }
  });

  it('has an answer when there is no time, and a true bound', () => {
    const faults = everyFault(feeder33, { timeLimitSeconds: 1e-6, brief: true });
    expect(faults).toHaveLength(32);
    expect(faults.filter(({ status }) => status !== 'optimal' && status !== 'feasible')).toEqual([]);
    expect(faults[1].boundWeighted).toBeLessThanOrEqual(1280);
    expect([shareOfTime(10, 1), shareOfTime(10, 97)]).toEqual([10, 0.4]);
  });

  it('does again what a lost thread had taken', async () => {
    const options = { faults: ['6', '7', '8', '9', '10', '11'] };
    let helped = 0;
    const start: StartOutageHelper = (errand, onLetter, onEnd) => {
      const steps = helpRestore(errand, (letter) => helped++ === 0 && onLetter(letter));
      while (helped < 2) steps.next();
      setTimeout(onEnd);
      return () => undefined;
    };
    const { faults } = await restoreOnThreads(feeder33, options, { threads: 2, start, leastSeconds: 0 });
    expect([helped, faults]).toEqual([2, everyFault(feeder33, options)]);
  });

  it('stops with the faults that are done', async () => {
    let done = 0;
    const crew = { threads: 1, stopped: () => done > 0, onFaults: () => done++ };
    expect(await restoreOnThreads(feeder33, {}, crew)).toMatchObject({
      asked: 32,
      faults: [{ branch: '1' }],
    });
  });
});
