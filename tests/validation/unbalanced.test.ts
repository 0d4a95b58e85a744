/** The losses are those of DSS C-API, solved to 1e-10, with the regulator settled in today's state and then held. */
import { expect, test } from 'vitest';
import { compare, flow, plan, solve } from '../../src/index';
import { sampleTopology } from '../../src/core/studies/compare/sample';
import { planSwitching } from '../../src/core/studies/plan/plan';
import { bundled } from '../support/cases';
import { faultsOf } from '../support/foreign';
import { dssCase } from '../support/opendss';
import { EXAMPLE_TEXT, lines } from '../support/unbalanced';

const source = bundled('unbalanced30');
const BEST = lines('m6,t2,t3,t4');
const lossIn = (open?: readonly string[], options = {}) =>
  flow(source, { open, ...options }).scenarios[0].lossKw ?? NaN;

test('the bundled case is its OpenDSS file', () => {
  const read = dssCase(EXAMPLE_TEXT);
  expect(source.buses).toEqual(read.buses);
  for (const step of [undefined, 11, 20])
    expect(lossIn(undefined, { step })).toBeCloseTo(flow(read, { step }).scenarios[0].lossKw ?? NaN, 6);
  expect(lossIn()).toBeCloseTo(139.2538, 3);
});

test("balancing the phases away picks a state that is worse than today's", async () => {
  const byPhase = await solve(source, { method: 'enumerate' });
  expect(byPhase).toMatchObject({ status: 'optimal', open: BEST });
  expect(byPhase.objectiveKw).toBeCloseTo(126.4814, 3);
  const balanced = await solve({ ...source, circuit: undefined }, { method: 'enumerate' });
  expect(balanced).toMatchObject({ status: 'optimal', open: lines('a3,m5,t2,t3') });
  expect(lossIn(balanced.open ?? [])).toBeCloseTo(148.6061, 3);
});

test.each([{}, { controls: 'off' }, { controls: 'on', step: 20 }] as const)(
  'each step of a plan is the three-phase flow under %o',
  async (options) => {
    const open = lines('a3,m6,s6,t2');
    const steps = (await plan(source, { open, ...options })).plan?.steps ?? [];
    expect(steps.map(({ action, loops }) => `${action} ${loops}`).join()).toBe(
      'close 1,open 0,close 1,open 0,close 1,open 0',
    );
    for (const step of steps) expect(step.scenarios[0].lossKw).toBeCloseTo(lossIn(step.open, options), 5);
    expect(steps[5].open).toEqual(open);
  },
);

test('a plan goes round a step that would darken a phase', () => {
  // The tie of one phase would hold n4 to n6 alone if n4 were opened before t1 is closed.
  const planned = planSwitching(source, lines('n4,a3,t2,t3'));
  const steps = 'steps' in planned ? planned.steps : [];
  const order = steps.map(({ branch }) => branch);
  expect(order.indexOf('line.t1')).toBeLessThan(order.indexOf('line.n4'));
  expect(steps.flatMap(({ scenarios }) => scenarios[0].violations.map(({ kind }) => kind))).not.toContain(
    'dark-phase',
  );
});

test('there is no plan for a target that darkens a phase, or feeds the regulator backwards', () => {
  expect(planSwitching(source, lines('n4,t1,t2,t3'))).toEqual({ code: 'dark-phase', ids: ['n6'] });
  const switched = dssCase(EXAMPLE_TEXT.replace('bus2=s2 linecode', 'bus2=s2 switch=yes linecode'));
  expect(planSwitching(switched, lines('s2,t1,t3,t4'))).toEqual({
    code: 'backwards',
    ids: ['transformer.reg'],
  });
});

test('a comparison prices every state by phase, and sampling is refused', async () => {
  const scenarios = [{ name: 'light', changes: [{ bus: 'a5', pKw: 40, qKvar: 10 }] }];
  const [varied, rules] = [{ ...source, scenarios }, { controls: 'off', step: 11 } as const];
  const study = await compare(varied, {
    ...rules,
    maxSwitchings: 2,
    lock: lines('t2,t3'),
    pins: [{ name: 'dark', open: lines('n4,t1,t2,t3') }],
  });
  expect(study.proven).toBe(true);
  expect(study.rows.map(({ losses }) => losses?.safe)).toEqual([...Array(6).fill(true), false]);
  for (const { losses } of study.rows) {
    const flows = flow(varied, { ...rules, open: losses?.open, scenarios: ['all'] }).scenarios;
    expect(losses?.cells.map(({ lossKw }) => lossKw)).toEqual(
      flows.map(({ lossKw }) => expect.closeTo(lossKw ?? NaN, 5)),
    );
  }
  const sampling = { scenario: 'base', draws: 5, deviation: 0.1, seed: 1 };
  expect(faultsOf(() => sampleTopology(source, BEST, sampling))).toEqual([
    { code: 'needs-balanced', job: 'sampling' },
  ]);
});
