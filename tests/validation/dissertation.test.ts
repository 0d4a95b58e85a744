/** The published figures are Ferreira's (2017). 99.6204 kW and feeder69's ties are known by enumeration. */
import { describe, expect, test } from 'vitest';
import { planDissertation } from '../../src/core/studies/dissertation/plan';
import { CaseReproducer } from '../../src/core/studies/dissertation/reproduce';
import { solve } from '../../src/index';
import { reproduceDissertation } from '../../src/node/index';
import { bundled } from '../support/cases';

const rowsOf = (parts, kind?: string) =>
  parts.filter((part) => !kind || part.kind === kind).flatMap(({ rows }) => rows);

async function optimumOf(name, source = bundled(name)) {
  const [{ key, options }] = planDissertation([name]);
  const results = new Map([[key, await solve(source, options)]]);
  return rowsOf(new CaseReproducer(name, source).parts(results), 'optimum');
}

test('feeder16 gives every published loss and topology', async () => {
  const { parts, finished } = await reproduceDissertation({ cases: ['feeder16'] });
  expect(finished).toBe(true);
  expect(parts.map(({ table }) => table)).toEqual([undefined, '4.1', '4.4', undefined]);
  const agreements = rowsOf(parts).map(({ agreement }) => agreement);
  expect(agreements.slice(0, -1)).toEqual(Array(14).fill('agrees'));
  expect(rowsOf(parts, 'scenarios')[0].live.kw[2]).toBeCloseTo(665.7479, 3);
  expect(rowsOf(parts, 'runs')[1]).toMatchObject({
    published: { iterations: 9 },
    live: { open: ['7', '8', '16'], status: 'feasible' },
    benders: { status: 'optimal' },
  });
});

test('feeder69 differs in one digit, which its own source power settles', async () => {
  const [today, least, open, source] = await optimumOf('feeder69');
  expect([today.agreement, least.agreement, source.agreement]).toEqual(['agrees', 'differs', 'agrees']);
  expect(least.reasons).toMatchObject([
    { code: 'misprint', inferred: true, publishedKw: 99.02, liveKw: expect.closeTo(99.6204, 3) },
  ]);
  // Which of the four equal topologies the search returns is not fixed.
  const tie = { code: 'unloaded-stretch', branches: ['55', '56', '57', '58'] };
  expect(open).toMatchObject(
    open.live.open.includes('56') ? { agreement: 'agrees' } : { agreement: 'tie', reasons: [tie] },
  );
});

test('with other loads the losses differ, and no reason is made up', async () => {
  const source = bundled('feeder33');
  const heavier = { ...source, buses: source.buses.map((bus) => ({ ...bus, pKw: bus.pKw * 1.001 })) };
  const rows = await optimumOf('feeder33', heavier);
  expect(rows.map(({ agreement }) => agreement)).toEqual(['differs', 'differs', 'agrees', 'differs']);
  expect(rows.flatMap(({ reasons }) => reasons)).toEqual([]);
});

describe('what is not run is not judged', () => {
  test('only ferreira on feeder69 waits for a request', () => {
    const slow = planDissertation().filter((run) => run.slow);
    expect(slow).toMatchObject([{ case: 'feeder69', options: { method: 'ferreira' } }]);
  });

  test('after an abort only the power flows of today stand', async () => {
    const { parts, finished } = await reproduceDissertation({}, { signal: AbortSignal.abort() });
    expect(finished).toBe(false);
    const judged = rowsOf(parts).filter(({ agreement }) => agreement !== 'unfinished');
    expect(judged.map(({ subject }) => subject.kind)).toEqual(['today', 'today', 'today']);
  });

  test('a case that the dissertation does not have is refused', async () => {
    await expect(reproduceDissertation({ cases: ['ring5' as any] })).rejects.toThrow(/ring5.*feeder16/);
  });
});
