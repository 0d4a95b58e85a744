import { expect, test } from 'vitest';
import { compare, flow, solve } from '../../src/index';
import { claimText } from '../../src/words/claim';
import { ended } from '../../src/core/run/attempt';
import { bundled } from '../support/cases';
import { seeds } from '../support/random-case';
import { compareOnSeed, randomListJob } from '../support/versus';

const feeder33 = bundled('feeder33');

/** From an enumeration of feeder33's 50,751 trees by a separate program. */
const BEST_TEN_KW = [
  139.5513, 139.9782, 140.279, 140.7058, 141.2042, 141.6311, 141.9164, 142.1654, 142.4293, 142.6041,
];

test('the best ten of feeder33 are proven, and each loses what its own power flow says', async () => {
  const result = await solve(feeder33, { best: 10 });
  const wanted = BEST_TEN_KW.map((lossKw) => expect.closeTo(lossKw, 3));
  expect(result.status).toBe('optimal');
  expect(result.best!.map(({ objectiveKw }) => objectiveKw)).toEqual(wanted);
  expect(result.best!.map(({ open }) => flow(feeder33, { open }).scenarios[0].lossKw)).toEqual(wanted);
  expect(claimText(ended({ best: 10 }, result))).toContain(
    'left off the list beats its last, by more than 0.01%',
  );
});

test.each([
  [{ within: 0 }, 1],
  [{ within: 0.01 }, 4],
  [{ within: 0.02 }, 8],
  [{ within: 0.05 }, 72],
  [{ within: 0.02, best: 6 }, 6],
])('feeder33 with %o lists %i states', async (options, count) => {
  const { status, best } = await solve(feeder33, options);
  expect([status, best!.length]).toEqual(['optimal', count]);
});

test('a share that holds more states than can be listed proves nothing of the list', async () => {
  const options = { within: 10, method: 'enumerate' as const };
  const result = await solve(feeder33, options);
  expect([result.status, result.reason?.code, result.best!.length]).toEqual([
    'feasible',
    'list-too-long',
    1000,
  ]);
  expect(claimText(ended(options, result))).toMatch(/^The best state has met its bound.*some may be missing/);
});

test('a stopped run keeps the list that it has met, with its answer first', async () => {
  const stop = new AbortController();
  const onEvent = (event) => event.type === 'searched' && stop.abort();
  const { status, open, best } = await solve(feeder33, { best: 10 }, { signal: stop.signal, onEvent });
  expect([status, best![0].open]).toEqual(['feasible', open]);
});

test('equal states are all listed, unless those that differ only along an unloaded stretch count once', async () => {
  const ring = bundled('ring5');
  const unload = (bus) => (['3', '4'].includes(bus.id) ? { ...bus, pKw: 0, qKvar: 0 } : bus);
  const source = { ...ring, buses: ring.buses.map(unload) };
  const losses = async (distinct) =>
    (await solve(source, { best: 100, distinct })).best!.map(({ objectiveKw }) => objectiveKw.toFixed(6));
  const [all, once] = [await losses(false), await losses(true)];
  expect(once.length).toBeLessThan(all.length);
  expect(once).toEqual([...new Set(all)]);
});

test('without an answer the list is empty, and without the options there is none', async () => {
  expect(await solve(bundled('ring5'), { best: 3, vMinPu: 0.9999 })).toMatchObject({
    status: 'infeasible',
    best: [],
  });
  expect(await solve(bundled('ring5'))).not.toHaveProperty('best');
});

test.each([
  [{ best: 0 }, 'list-length', 'best'],
  [{ best: 1001 }, 'list-length', 'best'],
  [{ best: 2.5 }, 'bad-value', 'best'],
  [{ within: -0.1 }, 'bad-value', 'within'],
  [{ distinct: true }, 'needs-list', 'distinct'],
  [{ within: 0.1, method: 'exchange' }, 'cannot-list', 'within'],
])('%o is refused by name', async (options, code, field) => {
  await expect(solve(feeder33, options)).rejects.toMatchObject({ faults: [{ code, place: { field } }] });
});

test('a comparison makes no list, even with the options of a solve that did', async () => {
  const options = { scenarios: ['base'], best: 3 };
  const lists: unknown[] = [];
  await compare(bundled('ring5'), options, { onRun: ({ solution }) => void lists.push(solution.best) });
  expect(lists).toEqual([undefined]);
});

test('on random networks, with every objective, the lists of benders are those of enumeration', async () => {
  let listed = 0;
  for (const seed of seeds(120)) {
    const { ours, found } = await compareOnSeed(seed, randomListJob);
    expect(found).toEqual([]);
    listed += ours.best!.length;
  }
  expect(listed).toBeGreaterThan(300);
});

test('a list that is shorter than asked holds every state within the share, however wide the gap', async () => {
  const { ours, found } = await compareOnSeed(3500, randomListJob, 2);
  expect(found).toEqual([]);
  expect(ours.best).toHaveLength(2);
});
