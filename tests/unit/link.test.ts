import fc from 'fast-check';
import { deflateSync, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { decodeLink, encodeLink, LinkError, MOST_LINK_CHARACTERS } from '../../src/core/io/link';
import { checksum, packCase } from '../../src/core/io/link-work';
import { todayOpen } from '../../src/core/model/case';
import type { Case } from '../../src/core/model/case';
import { asRecord, fromRecord, toRecord } from '../../src/state/storage/record';
import { bundled } from '../support/cases';
import { randomCase } from '../support/random-case';

const ring = bundled('ring5');
const workOn = (source: Case) => ({ case: source, open: todayOpen(source), locked: [], scenario: 'base' });
const linked = (source: Case) => ({ ...workOn(source), settings: {} });
/** JSON has no negative zero. */
const plain = (value: unknown) => JSON.parse(JSON.stringify(value));

function sealed(bytes: Uint8Array) {
  const data = Buffer.from(bytes).toString('base64url');
  return `#case/1/${data}/${checksum(data)}`;
}

function outcome(work: () => unknown) {
  try {
    work();
    return 'read';
  } catch (error) {
    if (error instanceof LinkError) return error.fault.code;
    throw error;
  }
}

test('a link and a stored record give back the case, the switches and the settings', () => {
  const property = fc.property(fc.nat(1e6), fc.string({ unit: 'binary' }), (seed, name) => {
    const source = { ...randomCase(seed), name };
    const open = source.branches
      .filter((b, at) => (b.switchable ? (at + seed) % 3 === 0 : !b.closed))
      .map(({ id }) => id);
    const locked = source.branches.filter((b, at) => b.switchable && at % 2).map(({ id }) => id);
    const work = { case: source, open, locked, scenario: source.scenarios.at(-1)?.name ?? 'base' };
    const settings = { solve: { weights: name } };
    expect(decodeLink(encodeLink({ ...work, settings }))).toEqual(plain({ ...work, settings }));
    const kept = { ...work, edited: true, parts: settings };
    expect(fromRecord(toRecord(name, kept))).toEqual(plain(kept));
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('unfinished work is kept, and a damaged or newer record is not read', () => {
  const source = { ...ring, buses: [...ring.buses, { ...ring.buses[1], id: 'unlinked' }] };
  const record = toRecord('ring', { ...workOn(source), edited: true, parts: {} });
  expect(fromRecord(asRecord(record)!)?.case).toEqual(source);
  expect(asRecord({ ...record, body: record.body.replace('unlinked', 'unlinkes') })).toBeNull();
  expect(asRecord({ ...record, version: 99 })).toBeNull();
});

test('links past a limit, cut short or from a newer version are refused by name', () => {
  const noise = fc.sample(fc.nat(), { seed: 1, numRuns: 40_000 }).join();
  expect(outcome(() => encodeLink(linked({ ...ring, description: noise })))).toBe('too-long');
  expect(outcome(() => encodeLink(linked({ ...ring, description: ' '.repeat(3e6) })))).toBe('too-large');
  expect(outcome(() => decodeLink(`#case/1/${'A'.repeat(MOST_LINK_CHARACTERS)}`))).toBe('too-long');
  expect(outcome(() => decodeLink(sealed(deflateSync(new Uint8Array(2e7)))))).toBe('too-large');
  expect(outcome(() => decodeLink(sealed(deflateSync(strToU8('['.repeat(1e5) + ']'.repeat(1e5))))))).toBe(
    'damaged',
  );
  expect(outcome(() => decodeLink(encodeLink(linked(ring)).slice(0, -1)))).toBe('damaged');
  expect(outcome(() => decodeLink('#case/9/abc'))).toBe('newer');
});

test('changed bytes under a good checksum give a case or a typed error', () => {
  const json = strToU8(JSON.stringify({ ...linked(ring), case: packCase(ring) }));
  const seen = new Set<string>();
  const property = fc.property(fc.nat(), fc.nat(255), (at, byte) => {
    const changed = (bytes: Uint8Array) => bytes.with(at % bytes.length, byte);
    seen.add(outcome(() => decodeLink(sealed(changed(deflateSync(json))))));
    seen.add(outcome(() => decodeLink(sealed(deflateSync(changed(json))))));
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
  expect(seen).toEqual(new Set(['read', 'damaged']));
});
