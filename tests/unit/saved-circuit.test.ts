import { expect, test } from 'vitest';
import { parseCase, serializeCase } from '../../src/core/io/json';
import { decodeLink, encodeLink, LinkError } from '../../src/core/io/link';
import { parseCaseLazily } from '../../src/core/io/saved/lazy';
import type { Case } from '../../src/core/model/case';
import { InputError } from '../../src/core/model/faults';
import { flow } from '../../src/index';
import { readRecord, toRecord } from '../../src/state/storage/record';
import { bundled } from '../support/cases';
import { EVERY_ELEMENT } from '../support/dss-town';
import { dssCase } from '../support/opendss';

const source = dssCase(EVERY_ELEMENT);
const text = serializeCase(source);
const screen = { open: [], locked: [], scenario: 'base' };

/** JSON has one zero. */
const plain = (value: unknown): unknown => JSON.parse(JSON.stringify(value));

/** The saved text with the value at a path replaced, or removed. */
function withValue(path: string, value: unknown) {
  const document = JSON.parse(text);
  const steps = path.match(/\w+/g) ?? [];
  steps.slice(0, -1).reduce((item, step) => item[step], document)[steps.at(-1) ?? ''] = value;
  return JSON.stringify(document);
}

function faultsOf(json: string) {
  try {
    parseCase(json, 'a.json');
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.faults;
    throw error;
  }
}

function pathsIn(value: unknown, path: string): string[] {
  if (typeof value !== 'object' || value === null) return [path];
  const inside = Object.entries(value).slice(0, Array.isArray(value) ? 2 : undefined);
  return [path, ...inside.flatMap(([key, item]) => pathsIn(item, `${path}.${key}`))];
}

test('a circuit comes back from version 3, which no other case is written as', async () => {
  expect(Object.values(source.circuit ?? {}).filter((part) => part.length === 0)).toEqual([]);
  expect(JSON.parse(text).version).toBe(3);
  expect(parseCase(text)).toStrictEqual(plain(source));
  expect(await parseCaseLazily(text)).toStrictEqual(plain(source));
  expect(JSON.parse(serializeCase(bundled('ring5'))).version).toBe(1);
});

test('a load that no branch can supply is no fault in a case with phases', () => {
  const adrift = dssCase(`${EVERY_ELEMENT}New Load.adrift bus1=island kv=12.47 kw=10`);
  expect(parseCase(serializeCase(adrift)).buses).toContainEqual(
    expect.objectContaining({ id: 'island', pKw: 10 }),
  );
});

test('a link and a record hold a circuit, under versions that an older program refuses', async () => {
  const link = encodeLink({ case: source, ...screen, settings: {} });
  expect(link).toMatch(/^#case\/2\//);
  expect(decodeLink(link).case).toEqual(plain(source));
  const earlier = { ...source, name: 'earlier' };
  const parts = { runs: { runs: [{ case: earlier }] } };
  const record = toRecord('All', { case: source, ...screen, edited: false, parts });
  expect([record.version, record.body.match(/frequencyHz/g)?.length]).toEqual([3, 1]);
  expect(await readRecord(record)).toMatchObject(plain({ case: source, parts }) as object);

  const ring = { case: bundled('ring5'), ...screen };
  expect(encodeLink({ ...ring, settings: {} })).toMatch(/^#case\/1\//);
  expect(toRecord('Ring', { ...ring, edited: false, parts: {} }).version).toBe(2);
});

test('a link or a record with an unsound circuit is damaged, and one too large is not made', async () => {
  const changed = (part: object) => ({ ...source, circuit: { ...source.circuit, ...part } }) as Case;
  const unsound = { case: changed({ codes: [] }), ...screen };
  expect(() => decodeLink(encodeLink({ ...unsound, settings: {} }))).toThrow(
    new LinkError({ code: 'damaged' }),
  );
  expect(await readRecord(toRecord('All', { ...unsound, edited: false, parts: {} }))).toBeNull();
  expect(() => flow(unsound.case)).toThrow('circuit.lines[0].code');
  const large = changed({
    shapes: [{ id: 'long', hoursEach: 1, p: Array.from({ length: 2e5 }, () => 1 / 3) }],
  });
  expect(() => encodeLink({ case: large, ...screen, settings: {} })).toThrow(
    new LinkError({ code: 'too-large' }),
  );
});

test.each<[path: string, value: unknown, code: string, at?: string]>([
  ['circuit', 5, 'bad-value'],
  ['circuit.frequencyHz', 0, 'bad-value'],
  ['circuit.sources', [], 'circuit-differs', 'buses[0].source'],
  ['circuit.sources[0].xOhm', [1], 'wrong-count'],
  ['circuit.codes[0].cNf', [1, 2, 3, 4], 'wrong-count'],
  ['circuit.lines[0].code', 7, 'out-of-range'],
  ['circuit.lines[0].code', 0.5, 'bad-value'],
  ['circuit.lines[0].length', '1', 'bad-value'],
  ['circuit.lines[0].colour', 'red', 'unknown-field', 'circuit.lines[0]'],
  ['circuit.lines[0].to.bus', 'nowhere', 'unknown-id'],
  ['circuit.lines[0].to.bus', 'c', 'circuit-differs', 'circuit.lines[0].branch'],
  ['circuit.lines[0].to.nodes', [1, 2], 'wrong-count'],
  ['circuit.lines[0].branch', 'line.other', 'unknown-id'],
  ['circuit.lines[0].branch', undefined, 'missing-value'],
  ['circuit.lines[0].openConductors', [3], 'out-of-range'],
  ['circuit.transformers[1].xPercent', [1], 'wrong-count'],
  ['circuit.transformers[0].windings', [], 'wrong-count'],
  ['circuit.transformers[0].windings[1].connection', 'zigzag', 'not-allowed'],
  ['circuit.loads[0].kv', undefined, 'missing-value'],
  ['circuit.loads[0].daily', 1, 'out-of-range'],
  ['circuit.loads[0].model', 9, 'out-of-range'],
  ['circuit.loads[1].id', 'load.home', 'repeated-column'],
  ['circuit.loads[1].zipv', undefined, 'missing-value'],
  ['circuit.regulators[0].transformer', 'line.main', 'unknown-element'],
  ['circuit.regulators[0].tapWinding', 2, 'out-of-range'],
  ['circuit.capacitorControls[0].element', 'line.other', 'unknown-element'],
  ['circuit.protection[0].branch', 'line.other', 'unknown-id'],
  ['circuit.shapes[0].q', [1], 'wrong-count'],
])('%s as %j is refused at its path', (path, value, code, field = path) => {
  expect(faultsOf(withValue(path, value))).toMatchObject([{ code, place: { file: 'a.json', field } }]);
});

test('whatever one value of a circuit becomes, the file is refused by type or has a power flow to try', () => {
  const outcomes = pathsIn(JSON.parse(text).circuit, 'circuit').flatMap((path) =>
    [undefined, 0, -1, 3, 1e9].map((value) => {
      const json = withValue(path, value);
      if (faultsOf(json).length > 0) return 'refused';
      try {
        const [{ converged, lossKw }] = flow(parseCase(json), { step: 1 }).scenarios;
        return !converged || Number.isFinite(lossKw) ? 'priced' : `${path} = ${String(value)}`;
      } catch (error) {
        return error instanceof InputError ? 'refused' : `${path} = ${String(value)}: ${String(error)}`;
      }
    }),
  );
  expect(new Set(outcomes)).toEqual(new Set(['refused', 'priced']));
});
