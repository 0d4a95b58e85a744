import { describe, expect, test } from 'vitest';
import { scenarioPowers } from '../../src/core/model/case';
import type { Case } from '../../src/core/model/case';
import { InputError } from '../../src/core/model/faults';
import { seededRandom } from '../../src/core/model/random';
import { lessonQuestions, workLesson } from '../../src/core/studies/lessons/lesson';
import { countInvalid } from '../../src/core/studies/lessons/outline';
import type { LessonSettings } from '../../src/core/studies/lessons/plan';
import { isRight } from '../../src/core/studies/lessons/question';
import { SYLLABUS } from '../../src/core/studies/lessons/syllabus';
import { LARGER_FEEDER } from '../../src/core/studies/lessons/why-radial';
import { loadSolver } from '../../src/highs/solver';
import { describeFault } from '../../src/words/faults';
import '../../src/words/lesson-faults';
import { sketch, withBranch } from '../support/build';
import { bundled } from '../support/cases';
import { solveCircuit } from '../support/circuit';
import { Oracle } from '../support/oracle';

const solver = await loadSolver();

function worked(lesson, source: Case, settings: LessonSettings = {}) {
  const { facts, questions } = [...workLesson(lesson, source, settings, solver)].at(-1)!;
  return { facts, asked: Object.fromEntries(questions!.map((question) => [question.id, question])) };
}

/** A feeder with lengths and loads from a seed, whose ties are the last of its `links`. */
function drawn(seed: number, links: number[][], ties: number, sources = 1): Case {
  const random = seededRandom(seed);
  const buses = Array.from({ length: Math.max(...links.flat()) }, (_, i) => {
    const pKw = i < sources ? 0 : 100 + 500 * random();
    return { source: i < sources, pKw, qKvar: 0.5 * pKw * random() };
  });
  return sketch(
    buses,
    links.map(([from, to], e) => [
      from,
      to,
      { rOhm: 0.2 + random(), xOhm: random(), closed: e < links.length - ties },
    ]),
  );
}

const pairs = (list: string) => list.split(' ').map((link) => link.split('-').map(Number));
const TWO_LOOPS = pairs('1-2 2-3 3-4 2-5 5-6 3-7 7-8 4-6 8-6');

const FEEDERS: [string, Case, LessonSettings][] = [
  ['the ring at night', bundled('ring5'), { scenarios: ['night'], start: ['2'] }],
  ['two loops', drawn(1, TWO_LOOPS, 2), {}],
  ['two loops, from a given start', drawn(2, TWO_LOOPS, 2), { start: ['3', '7'] }],
  [
    'a branch without a switch, and a voltage limit',
    withBranch(drawn(3, TWO_LOOPS, 2), '5', { switchable: false }),
    { vMinPu: 0.93 },
  ],
  ['two sources', drawn(4, pairs('1-3 3-4 4-5 2-6 6-7 5-7 4-6'), 2, 2), {}],
];

function inScenario(source: Case, name: string): Case {
  const powers = scenarioPowers(source, name);
  return { ...source, buses: source.buses.map((bus, i) => ({ ...bus, ...powers[i] })), scenarios: [] };
}

/** Every radial topology, by trying each setting of each switch, with its loss from the separate circuit solver. */
function truthOf(source: Case, vMinPu?: number) {
  const oracle = new Oracle(source, { vMinPu });
  return [...oracle.states()].map(({ open }) => {
    const priced = oracle.price({ open });
    return { open, lossKw: priced?.lossesKw[0] ?? Infinity, feasible: priced?.excess === 0 };
  });
}

const least = (values: number[]) => Math.min(...values);

describe.each(FEEDERS)('on %s', (_, source, settings) => {
  const loaded = inScenario(source, settings.scenarios?.[0] ?? 'base');
  const truth = truthOf(loaded, settings.vMinPu);
  const lossOf = (open) => truth.find((each) => each.open.join() === open.join())!.lossKw;
  const today = source.branches.filter(({ closed }) => !closed).map(({ id }) => id);
  const start = settings.start ?? today;
  const optimumKw = least(truth.filter(({ feasible }) => feasible).map(({ lossKw }) => lossKw));

  test('lesson 1 counts the topologies, and finds the best open point on a loop', () => {
    const { facts, asked } = worked(1, source, settings);
    expect(facts.topologies).toBe(truth.length);
    expect((asked['1.topologies'] ?? asked['1.open']).value).toBe(
      start.length === 1 ? truth.length : start.length,
    );
    const stay = start.filter((id) => id !== facts.tie);
    const loop = truth.filter(({ open }) => stay.every((id) => open.includes(id)));
    const pointOf = ({ open }) => open.find((id) => !stay.includes(id));
    const bestKw = least(loop.map(({ lossKw }) => lossKw));
    expect(new Set(asked['1.best'].choices)).toEqual(new Set(loop.map(pointOf)));
    expect(asked['1.best'].right).toEqual(loop.filter(({ lossKw }) => lossKw === bestKw).map(pointOf));
    const saving = asked['1.saving'];
    expect(saving.value).toBeCloseTo(100 * (1 - bestKw / lossOf(saving.about.from)), 4);
  });

  test('lesson 2 has the prices of finite differences, and a cut under the truth', () => {
    const { facts, asked } = worked(2, source, settings);
    const lambdas = loaded.buses.map((bus) => {
      const more = (kw: number) => ({
        ...loaded,
        buses: loaded.buses.map((each) => (each === bus ? { ...bus, pKw: bus.pKw + kw } : each)),
      });
      return solveCircuit(more(0.5), start)!.lossKw - solveCircuit(more(-0.5), start)!.lossKw;
    });
    const dearest = Math.max(...lambdas);
    expect(asked['2.dearest'].right).toEqual([loaded.buses[lambdas.indexOf(dearest)].id]);
    expect(asked['2.dearest'].about.lambda).toBeCloseTo(dearest, 5);

    const { about, value } = asked['2.cut'];
    expect(about.lossKw).toBeCloseTo(lossOf(about.open), 4);
    expect(value).toBeLessThanOrEqual(about.lossKw);
    // As a student works it, from the two decimals on the screen.
    const slope = (id: string) =>
      Number(facts.cut.terms.find(({ branch }) => branch === id).slopeKw.toFixed(2));
    const byHand = Number(lossOf(start).toFixed(2)) + slope(about.closes) - slope(about.opens);
    expect(isRight(asked['2.cut'], byHand)).toBe(true);
    expect(isRight(asked['2.cut'], lossOf(start))).toBe(false);
    expect(facts.lecture.end).toBe('met');
    expect(facts.lecture.iterations.at(-1).bestKw).toBeCloseTo(optimumKw, 4);
  });

  test('lesson 3 asks for the gap under a true loss', () => {
    const { facts, asked } = worked(3, source, settings);
    expect(facts.best.lossKw).toBeCloseTo(optimumKw, 4);
    const { open, lowerKw } = facts.lecture.iterations[asked['3.gap'].about.iteration - 1];
    expect(asked['3.gap'].value).toBeCloseTo(lossOf(open) - lowerKw, 4);
  });

  test('lesson 4 asks what the miss costs, and its valid cut misses nothing', () => {
    const { facts, asked } = worked(4, source, settings);
    const met = truth.filter(
      ({ open, feasible }) =>
        feasible && facts.sharp.iterations.some((each) => each.open.join() === open.join()),
    );
    // A run knows today's state wherever it starts.
    expect(asked['4.cost'].value).toBeCloseTo(
      least([...met.map(({ lossKw }) => lossKw), lossOf(today)]) - optimumKw,
      4,
    );
    const { about, value } = asked['4.error'];
    expect(value).toBeCloseTo(100 * (about.estimateKw / lossOf(about.open) - 1), 4);
    expect(value > 1e-4).toBe(facts.firstLie !== null);
    const last = facts.valid.iterations.at(-1);
    expect(last.bestKw).toBeCloseTo(optimumKw, 4);
    expect(last.estimatesKw).toHaveLength(truth.length);
    expect(countInvalid(facts.valid, last.number)).toBe(0);
  });

  test('lesson 5 finds the least worst loss of all topologies', () => {
    const { facts, asked } = worked(5, source, settings);
    const widened = { ...source, scenarios: [...source.scenarios, ...facts.made] };
    expect(facts.scenarios).toHaveLength(3);
    const byScenario = facts.scenarios.map((name) => truthOf(inScenario(widened, name), settings.vMinPu));
    const worsts = truth.map((_topology, k) =>
      Math.max(...byScenario.map((all) => (all[k].feasible ? all[k].lossKw : Infinity))),
    );
    const worstKw = least(worsts);
    expect(asked['5.robust'].right).toEqual([truth[worsts.indexOf(worstKw)].open.join(', ')]);
    expect(facts.rounds.at(-1).lowerKw).toBeCloseTo(worstKw, 3);
    expect(facts.rounds.at(-1).upperKw).toBeCloseTo(worstKw, 3);
    const { about, value } = asked['5.gain'];
    expect(value).toBeCloseTo(
      worsts[truth.findIndex(({ open }) => open.join() === about.open.join())] - worstKw,
      4,
    );
  });
});

test('on the 33-bus feeder a cut hides the published optimum, and the landscape comes first', () => {
  const steps = workLesson(4, bundled(SYLLABUS[4].bundled), {}, solver);
  const { facts: first } = steps.next().value!;
  expect([first.sharp.landscape.length, first.sharp.iterations.length]).toEqual([250, 0]);
  const { facts, questions } = [...steps].find((each) => each.questions !== null)!;
  expect(facts.verdict).toMatchObject({ outcome: 'hidden', best: { open: ['7', '9', '14', '32', '37'] } });
  expect(facts.verdict.best.lossKw).toBeCloseTo(139.55, 2);
  expect([0.73, 0.78].map((given) => isRight(questions.at(-1), given))).toEqual([true, false]);
});

test('the larger feeder of lesson 1 is the bundled one of 69 buses', () => {
  const { facts } = workLesson(1, bundled('feeder69'), {}, solver).next().value!;
  expect(facts.topologies).toBe(LARGER_FEEDER.topologies);
});

const ring = bundled('ring5');
const scaled = (factor: number) => ({
  ...ring,
  buses: ring.buses.map((bus) => ({ ...bus, pKw: bus.pKw * factor, qKvar: bus.qKvar * factor })),
});

test.each([
  [1, drawn(1, pairs('1-2 2-3'), 0), {}, /only one radial topology.*Add a tie/],
  [2, ring, { scenarios: ['all'] }, /Lesson 2 takes one scenario, and 3 are chosen/],
  [3, scaled(50), {}, /no solution at the start/],
  [1, scaled(0.01), {}, /loses under 0.5 kW/],
  [2, ring, { vMinPu: 0.999 }, /start breaks a limit/],
  [4, ring, { vMinPu: 0.999 }, /No radial topology keeps the limits in "base"/],
  [5, ring, { vMinPu: 0.999 }, /No radial topology keeps the limits/],
  [3, ring, { start: ['1', '2'] }, /not radial/],
])('lesson %i is refused with what would serve (%#)', (lesson, source, settings, message) => {
  let said = '';
  try {
    lessonQuestions(lesson, source, settings, solver);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    said = error.faults.map(describeFault).join();
  }
  expect(said).toMatch(message);
});

test('lesson 5 moves less load where the feeder cannot carry more', () => {
  const source = { ...ring, scenarios: [] };
  const lowestPu = (made) =>
    Math.max(
      ...ring.branches.map(({ id }) =>
        least(
          made.flatMap(
            ({ name }) => solveCircuit(inScenario({ ...source, scenarios: made }, name), [id])!.vPu,
          ),
        ),
      ),
    );
  const vMinPu = lowestPu(worked(5, source).facts.made) + 1e-4;
  const { shift, made } = worked(5, source, { vMinPu }).facts;
  expect(shift).toBe(0.2);
  expect(lowestPu(made)).toBeGreaterThan(vMinPu);
});
