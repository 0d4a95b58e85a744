import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { importTextCase } from '../../src/core/io/import';
import { seededRandom } from '../../src/core/model/random';
import { drawnCase } from '../../src/core/model/student';
import { answerKey, assign, mark, marksSheet, parseWork } from '../../src/index';
import type { Case } from '../../src/index';
import { fedBuses, solveCircuit } from '../support/circuit';
import { bundled } from '../support/cases';
import { CAMPUS, fileOf, handInOf } from '../support/coursework';

const campus = importTextCase(Object.entries(CAMPUS).map(([name, text]) => fileOf(name, text))).case;
const { work, text, fragment } = await assign(campus, { title: 'Week 1', task: 'step', spread: 20, seed: 7 });

/** Every radial topology, least loss first, by the independent circuit solver. */
function byLoss(source: Case) {
  const ids = source.branches.map(({ id }) => id);
  return ids
    .flatMap((one, k) => ids.slice(k + 1).map((other) => [one, other]))
    .filter((open) => fedBuses(source, open).size === source.buses.length)
    .map((open) => ({ open, lossKw: solveCircuit(source, open)!.lossKw }))
    .toSorted((a, b) => a.lossKw - b.lossKw);
}

const bestOf = (student: string) => byLoss(drawnCase(work, student, 0))[0].lossKw;
const codesOf = (promise: Promise<unknown>) =>
  promise.then(
    () => [],
    ({ faults }) => faults.map(({ code }: { code: string }) => code),
  );

describe('set work', () => {
  test('is the same from its file and from a link that mail has wrapped', () => {
    const wrapped = `<https://example.org/app/${fragment!.replace(/.{70}/g, '$&\r\n')}>.`;
    expect(parseWork(text)).toEqual(work);
    expect(parseWork(wrapped)).toEqual(work);
    expect(() => parseWork(fragment!.slice(0, -20))).toThrow(/cut short/);
    expect(() => parseWork(fragment!.replace('#work/1', '#work/2'))).toThrow(/later Openpoint/);
  });

  test('is only a file where its feeder is too large for a link', async () => {
    const random = seededRandom(1);
    const scenarios = Array.from({ length: 1500 }, (_, k) => ({
      name: `h${k}`,
      changes: campus.buses.slice(1).map(({ id }) => ({ bus: id, pKw: 900 * random() })),
    }));
    const large = await assign({ ...campus, scenarios }, { task: 'tree' });
    expect(large.fragment).toBeNull();
    expect(parseWork(large.text).case.scenarios).toEqual(scenarios);
  });

  test('gives each student loads of their own within the spread, however the name is typed', () => {
    const loadsOf = (student: string) => drawnCase(work, student, 0).buses.map(({ pKw }) => pKw);
    expect(loadsOf(' JOÃO  Silva')).toEqual(loadsOf('joao silva'));
    expect(loadsOf('2027001')).not.toEqual(loadsOf('2027002'));
    const shares = Array.from({ length: 100 }, (_, k) => loadsOf(`${k}`)[2] / 900 - 1);
    expect(Math.max(...shares.map(Math.abs))).toBeLessThanOrEqual(0.2 + 1e-9);
    expect(Math.max(...shares) - Math.min(...shares)).toBeGreaterThan(0.35);
  });

  test('is refused on a feeder that will not serve, and with a setting that its task lacks', async () => {
    const tree = { ...campus, branches: campus.branches.filter(({ closed }) => closed) };
    expect(await codesOf(assign(tree, { task: 'cuts' }))).toEqual(['nothing-to-choose']);
    await expect(assign(tree, { lessons: [1] })).rejects.toThrow(/^Lesson 1: .*only one radial topology/);
    expect(await codesOf(assign(campus, { task: 'tree', vMinPu: 0.999 }))).toEqual(['nothing-feasible']);
    expect(await codesOf(assign(campus, { lessons: [99] }))).toEqual(['unknown-lesson']);
    expect(await codesOf(assign(campus, {}))).toEqual(['no-lessons']);
    expect(await codesOf(assign(campus, { task: 'game', start: ['c', 'e'] }))).toEqual(['not-for-task']);
    expect(await codesOf(assign(bundled('unbalanced30'), { task: 'step' }))).toEqual(['needs-balanced']);
  });

  test('draws again for a student whose loads no topology can carry', async () => {
    const tight = (await assign(campus, { task: 'step', method: 'benders', vMinPu: 0.975, spread: 50 })).work;
    const draws = [];
    for (const student of 'abcd') draws.push((await answerKey(tight, student)).draw);
    expect(draws).toContain(0);
    expect(Math.max(...draws)).toBeGreaterThan(0);
  });
});

describe('marks', () => {
  const ana = handInOf(work, 'Ana', { 'step.best': bestOf('Ana') });

  test("come from each student's own loads, and never from the file", async () => {
    const copied = handInOf(work, 'Ben', { 'step.best': bestOf('Ana') }).replace(
      '{',
      '{"score":3,"right":true,',
    );
    const { rows } = await mark([fileOf('ben.json', copied), fileOf('ana.json', ana)], work);
    expect(rows.map(({ student, score, outOf }) => [student, score, outOf])).toEqual([
      ['Ana', 1, 3],
      ['Ben', 0, 3],
    ]);
    expect(marksSheet(rows).map((line) => line.slice(0, 7))).toEqual([
      ['student', 'score', 'out_of', 'percent', 'step.gap', 'step.found', 'step.best'],
      ['Ana', 1, 3, 33.3, null, null, 1],
      ['Ben', 0, 3, 0, null, null, 0],
    ]);
  });

  test('name each bad, repeated or foreign file, and go on', async () => {
    const later = handInOf(work, 'ANA', { 'step.best': 1 }, { savedAt: '2027-03-02T10:00:00.000Z' });
    const zip = zipSync({
      'Ana/a.json': strToU8(ana),
      'Ana/again.json': strToU8(ana),
      'Ana/later.json': new Uint8Array(Buffer.from(`\uFEFF${later}`, 'utf16le')),
      'essay.pdf': strToU8('%PDF'),
      '__MACOSX/._a.json': strToU8('x'),
    });
    const files = [
      { name: 'class.zip', bytes: zip },
      fileOf('cut.json', ana.slice(0, 300)),
      fileOf('broken.zip', 'PK'),
      fileOf('other.json', handInOf({ ...work, title: 'Week 2' }, 'Cy', {})),
      fileOf('easier.json', handInOf({ ...work, spread: null }, 'Di', {})),
      fileOf('renamed.json', ana.replaceAll('"Ana"', '"Ed"')),
      fileOf('newer.json', ana.replace('"version": 1', '"version": 2')),
      fileOf('nameless.json', ana.replace('"Ana"', '" "')),
    ];
    const { rows, aside, confirmed } = await mark(files);
    expect(confirmed).toBe(false);
    expect(rows.map(({ file, score, repeat }) => [file, score, repeat])).toEqual([
      ['class.zip/Ana/a.json', 1, 'earlier'],
      ['class.zip/Ana/later.json', 0, 'latest'],
    ]);
    expect(Object.fromEntries(aside.map(({ file, faults }) => [file, faults[0].code]))).toEqual({
      'class.zip/Ana/again.json': 'repeated-hand-in',
      'class.zip/essay.pdf': 'not-a-hand-in',
      'cut.json': 'not-json',
      'broken.zip': 'bad-zip',
      'other.json': 'other-work',
      'easier.json': 'altered-work',
      'renamed.json': 'other-loads',
      'newer.json': 'newer-coursework',
      'nameless.json': 'bad-coursework',
    });
  });

  test('of the game come from playing its picks again', async () => {
    const game = (await assign(campus, { task: 'game', method: 'benders' })).work;
    const ranked = byLoss(campus).map(({ open }) => open);
    const plays = { idle: [], slow: [...ranked.toReversed(), ranked[0]], looped: [['a']] };
    const files = Object.entries(plays).map(([name, picks]) =>
      fileOf(name, handInOf(game, name, {}, { picks })),
    );
    const { rows, aside } = await mark(files, game);
    expect(rows.map(({ student, score }) => [student, score])).toEqual([
      ['idle', 0],
      ['slow', 1],
    ]);
    expect(rows[1].game!.bestKw).toBeCloseTo(byLoss(campus)[0].lossKw, 4);
    expect(aside).toMatchObject([{ file: 'looped', faults: [{ code: 'bad-picks' }] }]);
  });

  test('can be had from a link and a file of the first version', async () => {
    const saved = JSON.parse(readFileSync('tests/support/coursework-v1.json', 'utf8'));
    const { rows, code } = await mark(
      [fileOf('ana.json', JSON.stringify(saved.handIn))],
      parseWork(saved.link),
    );
    expect([code, rows[0].score]).toEqual([saved.code, 1]);
  });
});
