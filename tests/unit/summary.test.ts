import { expect, it } from 'vitest';
import { errorSummary, flow, solve, summaryCsv, summaryOf } from '../../src/index';
import type { Case, SolveOptions } from '../../src/index';
import { loadCase } from '../../src/node/load';

const bundled = (name: string) => loadCase(`public/cases/${name}.json`);

async function rowOf(source: Case, options: SolveOptions, signal?: AbortSignal) {
  return summaryOf(source, await solve(source, { ...options, threads: 1 }, { signal }), options);
}

const ring = bundled('ring5');
const scenarios = ['day', 'night'];
const [day, night] = flow(ring, { scenarios }).scenarios.map(({ lossKw }) => lossKw ?? NaN);

// The least loss of each of the two scenarios is 50.0338 kW.
it.each<[SolveOptions, string, number, number]>([
  [{}, 'kW', day + night, 116.6721],
  [{ weights: [3, 0], hours: true }, 'kWh', 3 * day, 3 * 50.0338],
  [{ objective: 'worst' }, 'kW', Math.max(day, night), 58.3361],
  [{ objective: 'regret' }, 'kW', Math.max(day, night) - 50.0338, 8.3022],
])("measures today's state as it does the answer, with %j", async (options, unit, today, best) => {
  expect(await rowOf(ring, { ...options, scenarios })).toMatchObject({
    status: 'optimal',
    unit,
    todayLoss: expect.closeTo(today, 3),
    bestLoss: expect.closeTo(best, 3),
    saving: expect.closeTo(today - best, 3),
  });
});

it("claims no saving over a budget set, where today's worst point is not known", async () => {
  const row = await rowOf(ring, { deviation: 0.2, budget: 1 });
  expect(row).toMatchObject({
    objective: 'worst',
    todayLoss: null,
    saving: null,
    bestLoss: expect.any(Number),
  });
});

it.each<SolveOptions>([{}, { steps: '1:3' }, { steps: '1:3', objective: 'worst' }])(
  'saves nothing by keeping the state of a case with phases, with %j',
  async (options) => {
    const row = await rowOf(bundled('unbalanced30'), { ...options, maxSwitchings: 0 });
    const unit = options.steps && !options.objective ? 'kWh' : 'kW';
    expect(row).toMatchObject({ unit, saving: 0, switchings: 0 });
    expect(row.vminPu).toBeCloseTo(row.todayVminPu ?? NaN, 6);
  },
);

it('says that a run was stopped, with the state so far', async () => {
  const row = await rowOf(bundled('feeder33'), {}, AbortSignal.abort());
  expect(row).toMatchObject({
    status: 'feasible',
    reasonCode: 'stopped',
    todayLoss: expect.closeTo(202.6771, 3),
  });
});

it('keeps a row on one line, and its text from being a formula', () => {
  const lines = summaryCsv([errorSummary('@a\r\nb\u2028c', new Error('\n=1+1'))]).split('\r\n');
  expect(lines.slice(1)).toEqual([`"'@a b c",error${','.repeat(17)}failed,"' =1+1",1`, '']);
});
