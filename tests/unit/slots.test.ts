import { afterAll, beforeAll, expect, it, vi } from 'vitest';
import { hurry, keep, useStorage } from '../../src/state/storage/slots';
import { bundled } from '../support/cases';

const written = vi.hoisted((): string[] => []);
vi.mock('../../src/state/storage/database', () => ({
  swap: (_slot: string, _revision: string, { title }: { title: string }) =>
    Promise.resolve(written.push(title) > 0),
}));

const small = { case: bundled('feeder16'), open: [], locked: [], scenario: 'base', edited: false, parts: {} };
const large = { ...small, case: { ...small.case, description: 'x'.repeat(1_000_000) } };
const after = async (ms: number) => {
  await vi.advanceTimersByTimeAsync(ms);
  return [written.splice(0), useStorage.getState().pending];
};

beforeAll(async () => {
  vi.useFakeTimers();
  vi.stubGlobal('document', { hidden: false });
  keep('large', 'first', large);
  await after(0);
});
afterAll(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it('writes each change of a small record at once', async () => {
  for (const title of ['one', 'two']) {
    keep('small', title, small);
    expect(await after(0)).toEqual([[title], false]);
  }
});

it('guards changes of a large record while they wait, and further changes do not put the write off', async () => {
  keep('large', 'one', large);
  expect(await after(300)).toEqual([[], true]);
  keep('large', 'two', large);
  expect(await after(100)).toEqual([['two'], false]);
});

it.each([0, 100])('writes a large record at once when the page is left %i ms after a change', async (ms) => {
  keep('large', 'last', large);
  if (ms > 0) await after(ms);
  hurry();
  expect(await after(0)).toEqual([['last'], false]);
});
