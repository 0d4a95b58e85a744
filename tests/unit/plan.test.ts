import { describe, expect, it } from 'vitest';
import { SwitchSpace } from '../../src/core/topology/space';
import { scenarioNames, todayOpen } from '../../src/core/model/case';
import type { Case } from '../../src/core/model/case';
import { openOf } from '../../src/core/model/ids';
import { compileNetwork } from '../../src/core/model/network';
import { seededRandom } from '../../src/core/model/random';
import { planCurve } from '../../src/core/studies/plan/curve';
import { endOf, planSwitching } from '../../src/core/studies/plan/plan';
import type { Plan } from '../../src/core/studies/plan/plan';
import { savingOf } from '../../src/core/studies/plan/saving';
import { flow } from '../../src/core/studies/flow';
import { excessOf } from '../../src/core/evaluation/limits/violations';
import type { ScenarioSummary } from '../../src/core/evaluation/limits/report';
import { unserved } from '../../src/core/evaluation/limits/report';
import { spanningTree } from '../../src/core/topology/freedom';
import { ids, sketch } from '../support/build';
import { bundled } from '../support/cases';
import { randomCase, seeds } from '../support/random-case';

function planned(source: Case, open: readonly string[], scenarios?: string[]): Plan {
  const plan = planSwitching(source, open, { scenarios });
  if ('code' in plan) throw new Error(plan.code);
  return plan;
}

function randomTree(source: Case, random: () => number) {
  const network = compileNetwork(source);
  const ranks = source.branches.map(() => random());
  return openOf(
    network,
    spanningTree(new SwitchSpace(network), (e) => ranks[e]),
  );
}

function startingAt(source: Case, open: readonly string[]): Case {
  return { ...source, branches: source.branches.map((one) => ({ ...one, closed: !open.includes(one.id) })) };
}

function excess(scenarios: readonly ScenarioSummary[]) {
  return scenarios
    .flatMap((one) => one.violations)
    .reduce((sum, { value, limit }) => sum + excessOf(value, limit), 0);
}

/** The least summed excess over every order of close-then-open pairs, by plain recursion on `flow`. */
function leastExcess(source: Case, open: readonly string[], target: readonly string[]): number {
  const toClose = open.filter((id) => !target.includes(id));
  if (toClose.length === 0) return 0;
  const totals = toClose.flatMap((closing) => {
    const meshed = open.filter((id) => id !== closing);
    const first = excess(flow(source, { open: meshed }).scenarios);
    return target
      .filter((id) => !open.includes(id))
      .map((opening) => {
        const next = flow(source, { open: [...meshed, opening] });
        return next.radial
          ? first + excess(next.scenarios) + leastExcess(source, next.open, target)
          : Infinity;
      });
  });
  return Math.min(...totals);
}

describe('the switching plan', () => {
  it('reaches the target from any start, drops no bus, and agrees with the power flow', () => {
    const effects = new Set<string>();
    for (const seed of seeds(200)) {
      const random = seededRandom(seed);
      const drawn = randomCase(seed);
      const anyState = () =>
        drawn.branches.filter((one) => (one.switchable ? random() < 0.3 : !one.closed)).map(({ id }) => id);
      const source = startingAt(drawn, seed % 2 ? anyState() : randomTree(drawn, random));
      const target = seed % 5 ? randomTree(source, random) : anyState();
      const scenarios = scenarioNames(source);
      let before = flow(source, { scenarios });
      const dropped = flow(source, { open: target }).unfed.filter((bus) => !before.unfed.includes(bus));
      if (dropped.length > 0) {
        expect(planSwitching(source, target)).toEqual({ code: 'drops-buses', ids: dropped });
        continue;
      }
      const plan = planned(source, target, scenarios);
      for (const step of plan.steps) {
        const open =
          step.action === 'open'
            ? [...before.open, step.branch]
            : before.open.filter((id) => id !== step.branch);
        const after = flow(source, { open, scenarios });
        expect(step).toMatchObject({ open: after.open, unfed: unserved(after), loops: after.loops.length });
        expect(before.unfed).toEqual(expect.arrayContaining([...unserved(after)]));
        after.scenarios.forEach(({ lossKw, violations }, s) => {
          expect(step.scenarios[s].lossKw ?? -1).toBeCloseTo(lossKw ?? -1, 5);
          expect(step.scenarios[s].violations).toHaveLength(violations.length);
        });
        effects.add(step.effect.code);
        before = after;
      }
      expect(before.open).toEqual(target);
      expect(new Set(plan.steps.map(({ branch }) => branch)).size).toBe(plan.steps.length);
    }
    expect(effects.size).toBe(6);
  });

  it('breaks the limits no more than the best of all orders', () => {
    const feeder = bundled('feeder33');
    const tight = { ...feeder, buses: feeder.buses.map((bus) => ({ ...bus, vMinPu: 0.94 })) };
    for (const target of [ids('7,9,14,32,37'), ids('7,10,14,28,36')]) {
      const plan = planned(tight, target);
      const total = plan.steps.reduce((sum, step) => sum + excess(step.scenarios), 0);
      expect(plan.exhaustive).toBe(true);
      expect(total).toBeGreaterThan(0);
      expect(total).toBeCloseTo(leastExcess(tight, todayOpen(tight), target), 8);
    }
  });

  it('says where two sources are paralleled, and refuses to move a branch without a switch', () => {
    const buses = [{}, { pKw: 100 }, { source: true }];
    const { steps } = planned(
      sketch(buses, [
        [1, 2],
        [2, 3, { closed: false }],
      ]),
      ['1'],
    );
    expect(steps.map(({ action, effect }) => [action, effect])).toEqual([
      ['close', { code: 'parallels', sources: ['1', '3'] }],
      ['open', { code: 'parts', sources: ['1', '3'] }],
    ]);
    const fixed = sketch(buses, [
      [1, 2, { switchable: false }],
      [2, 3, { closed: false }],
    ]);
    expect(planSwitching(fixed, ['1'])).toEqual({ code: 'no-switch', ids: ['1'] });
  });

  it('prices the published saving, and none against a state that feeds other buses', () => {
    const plan = planned(bundled('feeder33'), ids('7,9,14,32,37'));
    const tariff = { hours: 2000, price: 50 };
    const saving = savingOf(plan.start, endOf(plan), tariff);
    expect(saving?.yearlyMwh).toBeCloseTo(2 * (202.6771 - 139.5513), 3);
    expect(saving?.yearlyMoney).toBeCloseTo(100 * (202.6771 - 139.5513), 1);
    expect(savingOf({ ...plan.start, unfed: ['5'] }, endOf(plan), tariff)).toBeNull();
  });

  it('traces the curve only at counts that can end radial', () => {
    const feeder = bundled('feeder33');
    const limits = (source: Case) => planCurve(source, {}, 5).map(({ maxSwitchings }) => maxSwitchings);
    expect(limits(feeder)).toEqual([0, 2, 4, undefined]);
    expect(limits(startingAt(feeder, ids('33,34,35,36')))).toEqual([1, 3, 5, undefined]);
  });
});
