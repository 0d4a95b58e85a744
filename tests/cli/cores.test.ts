import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { solveSteps } from '../../src/core/studies/solve';
import { loadSolver } from '../../src/highs/solver';
import { solve } from '../../src/index';
import { nodeMachine } from '../../src/library/machine';
import { ThreadCrew } from '../../src/threads/crew';
import type { Machine } from '../../src/threads/crew';
import { drive } from '../../src/threads/drive';
import { randomLadder } from '../support/random-case';
import { run, runJson } from './program';

const source = randomLadder(1);
const options = { best: 150, threads: 2 };

/** The leader is held back until its helper has started, which is ended at its `lastLetter`th letter. */
async function solveOnThreads(script: string, lastLetter = Infinity) {
  const real = nodeMachine(pathToFileURL(resolve(script)))!;
  const seen = { started: false, letters: 0, lost: false };
  const machine: Machine = {
    ...real,
    start(onLetter, onLost) {
      seen.started = true;
      const thread = real.start(
        (letter) => (++seen.letters < lastLetter ? onLetter(letter) : thread.end()),
        () => ((seen.lost = true), onLost()),
      );
      return thread;
    },
  };
  const crew = new ThreadCrew(machine, source, options, 0);
  const steps = solveSteps(source, options, { solver: await loadSolver(), crew, emit() {} });
  const isStarting = () => seen.started && seen.letters === 0 && !seen.lost;
  const result = await drive(() => (isStarting() ? { value: crew.wait() } : steps.next()), crew);
  return { result, ...seen };
}

test.each([
  ['works to the end', 'dist/lib/helper.js', Infinity, { lost: false }],
  ['is killed', 'dist/lib/helper.js', 4, { lost: true }],
  ['cannot be loaded', 'dist/lib/missing.js', Infinity, { lost: true, letters: 0 }],
])('with a real thread that %s, the list is that of one core', async (_, script, lastLetter, fate) => {
  const { result, ...seen } = await solveOnThreads(script, lastLetter);
  const alone = await solve(source, { ...options, threads: 1 });
  expect(seen).toMatchObject(fate);
  expect(result).toMatchObject({ status: 'optimal', open: alone.open });
  for (const [k, { objectiveKw }] of alone.best!.entries())
    expect(result.best![k].objectiveKw / objectiveKw).toBeCloseTo(1, 3);
});

test('a thread that the job cannot be copied to is ended, so that the program can end', () => {
  let alive = 0;
  const machine: Machine = {
    cores: 3,
    start: () => (alive++, { post: (message) => void structuredClone(message), end: () => alive-- }),
  };
  const withCallback = { threads: 3, onEvent() {} };
  const crew = new ThreadCrew(machine, source, withCallback, 0);
  expect(crew.helpersAfter(0)).toEqual([]);
  crew.dismiss();
  expect(alive).toBe(0);
});

test('--threads is taken by solve, and a count out of range is refused', async () => {
  const { json } = await runJson(
    'solve',
    'feeder33-day',
    '--scenarios',
    'h*',
    '--objective',
    'regret',
    '--threads',
    '2',
  );
  expect(json.status).toBe('optimal');
  expect(json.references).toHaveLength(24);
  const { code, stderr } = await run('solve', 'ring5', '--threads', '0');
  expect(code).toBe(2);
  expect(stderr).toMatch(/--threads.*from 1 to 64/);
});
