import { expect, test } from 'vitest';
import { solve } from '../../src/index';
import { sketch } from '../support/build';
import type { BranchSketch } from '../support/build';
import { bundled } from '../support/cases';
import { helped, solveOnCores } from '../support/cores';
import { randomLadder, seeds } from '../support/random-case';
import { randomFeedersJob } from '../support/random-feeders';
import { compareOnSeed, randomDeviceJob } from '../support/versus';

/** Copies of feeder33 on one busbar behind a transformer, with their loads a little apart. */
function onOneBusbar(copies: number) {
  const feeder = bundled('feeder33');
  const loads = feeder.buses.filter(({ source }) => !source);
  const numberOf = (id: string, copy: number) =>
    id === '33' ? 2 : 3 + copy * loads.length + loads.findIndex((bus) => bus.id === id);
  const all = seeds(copies, 0);
  const kv = feeder.buses[0].kv;
  return sketch(
    [
      { kv },
      { kv },
      ...all.flatMap((copy) => loads.map(({ pKw, qKvar }) => ({ kv, pKw: pKw * (1 - copy / 20), qKvar }))),
    ],
    [
      [1, 2, { rOhm: 0.002, xOhm: 0.02 }],
      ...all.flatMap((copy) =>
        feeder.branches.map(({ from, to, rOhm, xOhm, closed }): BranchSketch => [
          numberOf(from, copy),
          numberOf(to, copy),
          { rOhm, xOhm, closed },
        ]),
      ),
    ],
  );
}

test('on networks with heavy generation and separable parts, one core and two agree with enumeration', async () => {
  const before = { ...helped };
  const found = [];
  for (const seed of seeds(45)) found.push(...(await compareOnSeed(seed, randomFeedersJob, 2)).found);
  expect(found).toEqual([]);
  expect(helped.nodes).toBeGreaterThan(before.nodes);
  expect(helped.errands).toBeGreaterThan(before.errands);
});

test('helpers that are killed at any moment leave the same proof and the same list', async () => {
  const before = helped.killed;
  for (const seed of seeds(6)) {
    const source = randomLadder(seed);
    const alone = await solve(source, { best: 5, threads: 1 });
    const shared = await solveOnCores(source, { best: 5, threads: 4 }, seed, 0.01);
    expect(shared.status).toBe(alone.status);
    expect(shared.best!.map(({ open }) => open)).toEqual(alone.best!.map(({ open }) => open));
  }
  expect(helped.killed - before).toBeGreaterThan(5);
});

test('the trees of parts add up, on one core and on several', async () => {
  const [one, four] = [await solve(onOneBusbar(1)), await solve(onOneBusbar(4), { threads: 1 })];
  expect(four.status).toBe('optimal');
  expect(four.nodes).toBeLessThan(8 * one.nodes!);
  const before = helped.parts;
  const shared = await solveOnCores(onOneBusbar(4), { threads: 3 }, 1);
  expect(shared).toMatchObject({ status: 'optimal', open: four.open });
  expect(helped.parts).toBeGreaterThan(before);
});

test('of states that tie, the same is reported from any start', async () => {
  const starts = ['55', '56', '57', '58'].map((id) => ['14', id, '61', '69', '70']);
  const answers = await Promise.all(starts.map((start) => solve(bundled('feeder69'), { start })));
  expect(new Set(answers.map(({ open }) => open!.join())).size).toBe(1);
});

test('a device that gains nothing is left out, on any number of cores', async () => {
  const { ours, found } = await compareOnSeed(2810, randomDeviceJob, 2);
  expect(found).toEqual([]);
  expect(ours.placements).not.toContainEqual(expect.objectContaining({ kind: 'generator' }));
});

test.each([0, 1.5, 65])('%f cores are refused', async (threads) => {
  await expect(solve(bundled('ring5'), { threads })).rejects.toMatchObject({
    faults: [{ place: { field: 'threads' } }],
  });
});
