import { expect, test } from 'vitest';
import { workLesson } from '../../src/core/studies/lessons/lesson';
import { isRight } from '../../src/core/studies/lessons/question';
import { loadSolver } from '../../src/highs/solver';
import { solve, solveWithTree } from '../../src/index';
import type { Case } from '../../src/index';
import { momentAt, recordedSearch, tellingSection } from '../../src/ui/learn/tree/moment';
import { treeSentence } from '../../src/ui/learn/tree/sentence';
import { bundled } from '../support/cases';
import { randomCase, randomLadder, seeds } from '../support/random-case';
import { randomFeeders } from '../support/random-feeders';

const solver = await loadSolver();

function worked(source: Case, settings = {}) {
  const [{ facts, questions }] = workLesson(6, source, settings, solver);
  return { facts, asked: Object.fromEntries(questions!.map((question) => [question.id, question])) as any };
}

test('lesson 6 on the 33-bus feeder can be answered from the figures as they are shown', () => {
  const { facts, asked } = worked(bundled('feeder33'));
  const shown = (value: number) => Number(value.toFixed(2));
  const [{ weight, trueKw, lossKw }, { lowerKw }] = [asked['6.short'].about, asked['6.gap'].about];
  // From bus 14 to bus 28 there are eight switches, and either end can be fed.
  expect(asked['6.modes']).toMatchObject({ value: 10, about: { from: '14', to: '28', opens: 8 } });
  expect(isRight(asked['6.short'], shown(weight) * (shown(trueKw) - shown(lossKw)))).toBe(true);
  expect(isRight(asked['6.short'], trueKw - lossKw)).toBe(false);
  expect(isRight(asked['6.gap'], Number((100 - shown(lowerKw) / 1.3955).toFixed(1)))).toBe(true);
  const { cutoffKw } = asked['6.closed'].about;
  const still = facts.events.filter(
    (event) =>
      event.type === 'closed' && event.reason === 'bound' && shown(event.boundKw!) >= shown(cutoffKw),
  );
  expect(asked['6.closed'].value).toBe(still.length);
  expect(asked['6.share'].value).toBeCloseTo(facts.fates.fixed / 507.51, 6);
});

test.each([
  ['ring5', 5],
  ['feeder16', 190],
  ['feeder69', 407_924],
])('lesson 6 on %s tells of the real run, and settles all %i topologies', async (name, topologies) => {
  const { facts, asked } = worked(bundled(name));
  const { nodes } = await solve(bundled(name), { threads: 1 });
  expect(facts.events.at(-1)).toMatchObject({ end: { nodes } });
  expect(Object.values(facts.fates).reduce((sum, count) => sum + count)).toBe(topologies);
  expect(asked['6.share'].about.topologies).toBe(topologies);
});

test('lesson 6 is refused where nothing is feasible', () => {
  expect(() => worked(bundled('feeder16'), { vMinPu: 0.999 })).toThrow(
    expect.objectContaining({ faults: [expect.objectContaining({ code: 'lesson-infeasible' })] }),
  );
});

test('every step of a search has a whole sentence, and a section where there is any', async () => {
  for (const source of [...seeds(12).map(randomCase), randomFeeders(5), randomFeeders(4), randomLadder(6)]) {
    const { events, tree } = await solveWithTree(source);
    const search = recordedSearch(source, {}, events);
    for (const index of events.keys()) {
      const moment = momentAt(search, index);
      expect(treeSentence(moment)).not.toMatch(/undefined|NaN|null|– kW/);
      expect(tellingSection(moment, 0) === null).toBe(tree.stage.sections.length === 0);
    }
  }
});
