import loadHighs from 'highs';
import { expect, test } from 'vitest';
import type { Lecture, TeachOptions } from '../../src/core/studies/teach/record';
import { teach } from '../../src/core/studies/teach/teach';
import { loadSolver } from '../../src/highs/solver';
import { solve } from '../../src/index';
import { ids } from '../support/build';
import { bundled } from '../support/cases';

const solver = await loadSolver();

function lectureOn(name: string, options: TeachOptions) {
  const steps = teach(bundled(name), options, solver);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** The feasible topologies that the master takes to lose more than they do. */
function overestimated({ landscape, iterations }: Lecture) {
  const { estimatesKw } = iterations.at(-1)!;
  return landscape.filter(({ feasible, lossKw }, k) => feasible && (estimatesKw[k] ?? 0) > lossKw! + 1e-3);
}

test.each(['ferreira', 'classic'] as const)(
  'a lecture on %s takes the steps of the solver',
  async (method) => {
    const start = ids('2,3,7');
    const { trace } = await solve(bundled('feeder16'), { method, start });
    const { iterations, end } = lectureOn('feeder16', { method, start });
    expect(end).toBe('met');
    expect(iterations.map(({ open, lowerKw, upperKw }) => ({ open, lowerKw, upperKw }))).toMatchObject(
      trace.map(({ open, lowerKw, upperKw }) => ({ open, lowerKw: expect.closeTo(lowerKw!, 6), upperKw })),
    );
  },
);

test('the three cuts: valid but weak, sharp but invalid, valid and strong', () => {
  const [classic, ferreira, benders] = (['classic', 'ferreira', 'benders'] as const).map((method) =>
    lectureOn('feeder16', { method }),
  );
  expect(classic.landscape).toHaveLength(190);
  expect([overestimated(classic), overestimated(benders)]).toEqual([[], []]);
  expect(benders.iterations.at(-1)).toMatchObject({ met: true, bestKw: expect.closeTo(466.1267, 3) });
  expect(benders.iterations.length).toBeLessThan(classic.iterations.length / 4);
  expect(ferreira.iterations.length).toBeLessThan(classic.iterations.length / 4);
});

test('on feeder33 a published cut lies above the optimum', () => {
  const lecture = lectureOn('feeder33', { method: 'ferreira' });
  expect(overestimated(lecture)[0].open).toEqual(ids('7,9,14,32,37'));
});

test.each(['ferreira', 'classic', 'benders'] as const)(
  'the LP file of %s solves to LI, and the estimates agree',
  async (method) => {
    const { iterations } = lectureOn('feeder16', { method, mostIterations: 3 });
    const { lpFile, lowerKw } = iterations[2];
    const [offset, unit] = /kW = (\S+) \+ (\S+)/.exec(lpFile)!.slice(1).map(Number);
    const { ObjectiveValue } = (await loadHighs()).solve(lpFile, { mip_rel_gap: 0 });
    expect(offset + unit * ObjectiveValue).toBeCloseTo(lowerKw, 2);
    // With its modes fixed, the master of benders also holds all that unused modes carry at exactly 0.
    expect(Math.min(...iterations[1].estimatesKw.map((kw) => kw ?? Infinity))).toBeCloseTo(
      lowerKw,
      method === 'benders' ? 0 : 2,
    );
  },
);

test("a section's tangent touches its curve at the operating point, and lies under it elsewhere", () => {
  const cuts = lectureOn('feeder16', { method: 'benders' })
    .iterations.flatMap((each) => each.cuts)
    .filter((cut) => cut.type === 'section');
  expect(cuts.length).toBeGreaterThan(4);
  for (const { at, fP, fQ, fvKw, constantKw, curve } of cuts) {
    const tangent = (pKw: number) => fP * pKw + fQ * at.qKvar + fvKw * at.v + constantKw;
    expect(tangent(at.pKw)).toBeCloseTo(at.lpKw, 6);
    expect(curve.filter(({ pKw, lpKw }) => tangent(pKw) > lpKw + 1e-6)).toEqual([]);
  }
});

test('picks take the place of the master, and must be radial', () => {
  const picks = [['1'], ['2'], ['4']];
  expect(lectureOn('ring5', { method: 'classic', picks }).iterations.map(({ open }) => open)).toEqual(picks);
  expect(() => lectureOn('ring5', { method: 'classic', picks: [[]] })).toThrow('start-not-radial');
});
