import { describe, expect, it } from 'vitest';
import type { Case } from '../../src/core/model/case';
import { timelineOf } from '../../src/core/model/timeline';
import type { Timeline } from '../../src/core/model/timeline';
import { dayGridOf } from '../../src/core/studies/year/calendar';
import { durationCurve } from '../../src/core/studies/year/duration';
import { joinSeries, seriesOf, seriesPieces } from '../../src/core/studies/year/series';
import { extremeSteps, meanCase } from '../../src/core/studies/year/snapshots';
import { totalsOf } from '../../src/core/studies/year/totals';
import { compare, compareYear, flow, importCase, plan, solve, textFile } from '../../src/index';
import { loadCase } from '../../src/node/load';
import { stepAfterKey } from '../../src/ui/year/cells';
import { describeYearly } from '../../src/words/plan';
import { stepDater } from '../../src/words/year';
import { sketch } from '../support/build';
import { bundled, hasOutside } from '../support/cases';
import { sunnyRing } from '../support/sunny-ring';

async function ring(days: number) {
  return (await importCase(Object.entries(sunnyRing(days)).map(([name, text]) => textFile(name, text)))).case;
}

/** 1 MW times the factors, through 1 Ω at 10 kV. */
function line(factors: number[], hours: number | number[]): Case {
  const source = sketch(
    [{}, { pKw: 1000, vMinPu: 0.975, loadProfile: 'x' }],
    [[1, 2, { xOhm: 0, maxA: 200 }]],
  );
  return { ...source, profiles: { shapes: [{ name: 'x', factors }], hours } };
}

/** The root of v(1 − v) = p·r, in per unit. */
const voltageAt = (factor: number) => (1 + Math.sqrt(1 - 0.04 * factor)) / 2;
const lossAt = (factor: number) => 1e5 * (1 - voltageAt(factor)) ** 2;

describe('a series', () => {
  it('matches the closed form at each step, and weighs the steps by their hours', () => {
    const [factors, hours] = [
      [1, 3, 0.5, 2.6],
      [0.25, 2, 1, 0.5],
    ];
    const series = seriesOf(line(factors, hours));
    for (const [at, factor] of factors.entries()) {
      expect(series.lossKw[at]).toBeCloseTo(lossAt(factor), 6);
      expect(series.vMinPu[at]).toBeCloseTo(voltageAt(factor), 9);
      expect(series.loading[at]).toBeCloseTo((100 * factor) / Math.sqrt(3) / voltageAt(factor) / 200, 7);
    }
    const totals = totalsOf(series);
    expect(totals.energyKwh).toBeCloseTo(
      factors.reduce((sum, factor, at) => sum + hours[at] * lossAt(factor), 0),
      5,
    );
    expect(totals).toMatchObject({ hours: 3.75, breachHours: 2.5, peakLossKw: { step: 2 } });
    expect(totals.worst).toMatchObject([{ step: 2, violation: { kind: 'vmin', bus: '2' } }, { step: 4 }]);
  });

  it('has no energy where a step has no solution, and counts that step as the worst', () => {
    const totals = totalsOf(seriesOf(line([3, 40, 1], 1)));
    expect(totals).toMatchObject({
      energyKwh: null,
      breachHours: 2,
      unsolvedHours: 1,
      peakLossKw: { step: 1 },
    });
    expect(totals.worst[0]).toEqual({ step: 2, violation: null });
  });

  it('comes in pieces that join up', () => {
    const pieces = [...seriesPieces(bundled('town'), { steps: '11:150' })];
    expect(pieces.length).toBeGreaterThan(1);
    expect(joinSeries(pieces).steps).toEqual(Array.from({ length: 140 }, (_, k) => 11 + k));
  });

  it('agrees with the flow of one step, on a case with phases', () => {
    const bare = bundled('unbalanced30');
    const loads = bare.circuit!.loads.map((load) => Object.assign({}, load, { daily: 0, yearly: undefined }));
    const source = {
      ...bare,
      circuit: {
        ...bare.circuit!,
        loads,
        generators: [],
        shapes: [{ id: 's', hoursEach: 0.5, p: [0.4, 1, 0.7] }],
      },
    };
    const alone = [1, 2, 3].map((step) => flow(source, { step }).scenarios[0].lossKw!);
    expect(flow(source, { steps: 'all' }).energyKwh).toBeCloseTo((alone[0] + alone[1] + alone[2]) / 2, 6);
    expect(extremeSteps(source, 'base', [1, 2, 3])).toEqual({ peak: 2, sunniest: null });
    expect(flow(meanCase(source, [1, 2, 3]), { step: 1 }).scenarios[0].lossKw).toBeCloseTo(alone[2], 5);
  });

  it('takes the highest loading from the ratings that bind, as it does the voltages', async () => {
    const script = `new circuit.c basekv=11 bus1=s
      new line.mv bus1=s bus2=a r1=0.1 x1=0.1 normamps=100 emergamps=100
      new transformer.t buses=[a b] kvs=[11 0.4] kvas=[50 50]
      new loadshape.day npts=2 interval=1 mult=[0.5 1]
      new load.l bus1=b kv=0.4 kw=100 pf=1 daily=day
      set voltagebases=[11 0.4]
      calcvoltagebases`;
    const { case: source } = await importCase([textFile('master.dss', script)]);
    const totals = totalsOf(seriesOf(source));
    // The service transformer carries twice its size, and the line about 100 kW at 11 kV.
    expect(totals.breachHours).toBe(0);
    expect(totals.loading?.value).toBeCloseTo(1 / (Math.sqrt(3) * 11), 2);
  });

  it.skipIf(!hasOutside).each([
    ['feeder33-year', 186_819.36],
    ['mantovani136-year', 322_912.1],
  ])('gives today’s energy of %s', (name, energyKwh) => {
    const source = loadCase(`${process.env.OPENPOINT_DATA}/cases/${name}`);
    expect(totalsOf(seriesOf(source)).energyKwh).toBeCloseTo(energyKwh, 2);
  });

  it('sorts into a duration curve', () => {
    expect(durationCurve([2, NaN, 5, 3], [1, 1, 0.5, 2])).toEqual([
      { hours: 0.5, value: 5 },
      { hours: 2.5, value: 3 },
      { hours: 3.5, value: 2 },
    ]);
  });
});

describe('the grid of day against hour', () => {
  const dated = (minutes: number[], hours: number): Timeline => ({
    count: minutes.length,
    hoursOf: () => hours,
    minutes,
  });

  it('leaves the hour that the clock skips empty, and gives the repeated one two steps', () => {
    const hours = Array.from({ length: 72 }, (_, hour) => hour).flatMap((hour) =>
      hour === 26 ? [] : hour === 50 ? [hour, hour] : [hour],
    );
    const grid = dayGridOf(
      dated(
        hours.map((hour) => 60 * hour),
        1,
      ),
    );
    expect([grid.days.length, grid.slots]).toEqual([3, 24]);
    expect([grid.cells[25], grid.cells[26], grid.cells[27], grid.cells[50]]).toEqual([
      [26],
      [],
      [27],
      [50, 51],
    ]);
    expect(stepAfterKey(grid, 72, 3, 'ArrowRight')).toBe(50);
    expect(stepAfterKey(grid, 72, 50, 'ArrowDown')).toBe(51);
    expect(stepAfterKey(grid, 72, 3, 'ArrowLeft')).toBe(3);
  });

  it('counts quarter-hours without dates from a first midnight', () => {
    const timeline = { count: 100, hoursOf: () => 0.25 };
    const grid = dayGridOf(timeline);
    expect([grid.days.length, grid.slots, grid.cells[99], grid.cells[100]]).toEqual([2, 96, [100], []]);
    expect(stepDater(timeline)(100)).toBe('day 2, 00:45');
  });

  it('has columns only for typical days that lie far apart, whatever hours they stand for', () => {
    const grid = dayGridOf(dated([0, 720, 200 * 1440, 200 * 1440 + 720], 2190));
    expect(grid).toMatchObject({ days: [0, 200], slots: 2, cells: [[1], [2], [3], [4]] });
  });
});

describe('the jobs over steps', () => {
  it('gives buses over a few steps, and only summaries over many', async () => {
    const source = await ring(10);
    expect(flow(source, { steps: '1:3' }).scenarios[2].buses).toHaveLength(4);
    const { scenarios, span } = flow(source, { steps: 'all' });
    expect(span).toEqual({ steps: 240, hours: 240 });
    expect(scenarios[43]).toMatchObject({
      lossKw: flow(source, { step: 44 }).scenarios[0].lossKw,
      buses: [],
    });
  });

  it('ends a solve with every step, and with the devices that it placed', async () => {
    const options = {
      steps: 'all',
      method: 'enumerate',
      generators: 1,
      generatorKw: 200,
      sites: ['4'],
    } as const;
    const { scenarios, energyKwh, placements } = await solve(await ring(10), options);
    expect(placements).toHaveLength(1);
    expect(scenarios).toHaveLength(240);
    expect(scenarios.reduce((sum, { lossKw }) => sum + lossKw!, 0)).toBeCloseTo(energyKwh!, 6);
  });

  it('sets the year’s topology beside those for one loading, as trying each finds them', async () => {
    const source = await ring(2);
    const least = (valueOf: (open: string[]) => number) =>
      [['a'], ['b'], ['c'], ['d']].toSorted((x, y) => valueOf(x) - valueOf(y))[0];
    const at = (step: number) => least((open) => flow(source, { open, step }).scenarios[0].lossKw!);
    const energyOf = (open: string[]) => flow(source, { open, steps: 'all' }).energyKwh!;
    const { rows, conclusion } = await compareYear(source, { pins: [{ name: 'mine', open: ['a'] }] });
    expect(rows.map(({ origin }) => origin)).toMatchObject([
      { kind: 'year' },
      { kind: 'peak', step: 44 },
      { kind: 'sunniest', step: 13 },
      { kind: 'mean' },
      { kind: 'today' },
      { name: 'mine' },
    ]);
    expect(rows.slice(0, 3).map(({ state }) => state?.open)).toEqual([least(energyOf), at(44), at(13)]);
    expect(rows[1].extraKwh).toBeCloseTo(energyOf(at(44)) - energyOf(least(energyOf)), 6);
    expect(rows[1].extraKwh).toBeGreaterThan(1);
    expect(rows[5].totals?.breachHours).toBeGreaterThan(0);
    expect(conclusion.message).toContain('The peak’s topology keeps the limits, and loses');
    await expect(compare(source, { steps: 'all' } as object)).rejects.toThrow('over steps');
  });

  it('scales the saving of less than a year, and checks a plan at the hours that matter', async () => {
    const source = await ring(2);
    const saved =
      flow(source, { steps: 'all' }).energyKwh! - flow(source, { steps: 'all', open: ['c'] }).energyKwh!;
    const result = await plan(source, { open: ['c'], steps: 'all' });
    expect(result.saving?.kw).toBeCloseTo(saved / 48, 9);
    expect(result.saving?.yearlyMwh).toBeCloseTo((saved / 48) * 8.76, 9);
    expect(result.plan?.checked).toContainEqual({ step: 44, name: '2024-03-31 19:00' });
    expect(result.plan?.steps[0].scenarios.map(({ name }) => name)).toContain('2024-03-31 19:00');
    expect(describeYearly(result.plan!, 8760, false)).toContain(
      'the saving of those 48 h is scaled to 8,760 h',
    );
  });

  it('sums a whole year’s saving, unless weights give another account of the year', async () => {
    const short = await ring(2);
    const source = { ...short, profiles: { ...short.profiles!, hours: 8784 / timelineOf(short)!.count } };
    const saved =
      flow(source, { steps: 'all' }).energyKwh! - flow(source, { steps: 'all', open: ['c'] }).energyKwh!;
    const summed = await plan(source, { open: ['c'] });
    expect(summed.saving?.yearlyMwh).toBeCloseTo(saved / 1000, 9);
    expect(describeYearly(summed.plan!, summed.saving!.hours, false)).not.toContain('estimate');
    const { saving } = await plan(source, { open: ['c'], weights: [1] });
    expect(saving?.yearlyMwh).toBeCloseTo(saving!.kw * 8.76, 9);
  });
});

it('does not price every step again after a stop', async () => {
  const source = await ring(10);
  const stop = new AbortController();
  const stopped = await solve(
    source,
    { steps: 'all', limits: 'no-worse' },
    { signal: stop.signal, onEvent: () => stop.abort() },
  );
  expect(stopped.open).not.toBeNull();
  expect(stopped.scenarios.length).toBeLessThan(240);
  expect((await solve(source, { steps: 'all' })).scenarios).toHaveLength(240);
});
