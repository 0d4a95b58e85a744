import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseCase, serializeCase } from '../../src/core/io/json';
import type { Case } from '../../src/core/model/case';
import { InputError } from '../../src/core/model/faults';
import { describeFault } from '../../src/words/faults';
import { bundled } from '../support/cases';

const VERSION_1 = `{
  "format": "openpoint-case",
  "version": 1,
  "name": "line",
  "buses": [
    { "id": "a", "kv": 10, "source": true },
    { "id": "b", "kv": 10, "pKw": 1000 }
  ],
  "branches": [
    { "id": "1", "from": "a", "to": "b", "rOhm": 1, "xOhm": 2 }
  ],
  "scenarios": [
    { "name": "night", "changes": [
      { "bus": "b", "pKw": 0 }
    ] }
  ]
}
`;

function messagesOf(text: string) {
  try {
    parseCase(text, 'a.json');
    return '';
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.faults.map(describeFault).join('\n');
  }
}

describe('the case file', () => {
  it('fills in defaults on reading and leaves them out on writing', () => {
    const source = parseCase(`\uFEFF${VERSION_1}`);
    expect(source.buses[1]).toMatchObject({ source: false, qKvar: 0, vMinPu: 0.9, vMaxPu: 1.1 });
    expect(source.branches[0]).toMatchObject({ closed: true, switchable: true, tap: 1, openEnd: 'both' });
    expect(serializeCase(source)).toBe(VERSION_1);
  });

  it('keeps every field, digit and character through a round trip', () => {
    const line = parseCase(VERSION_1);
    const text = fc.string({ unit: fc.constantFrom('"', '\\', '{', '}', ':', '\n', 'é', '🔌', 'x') });
    const property = fc.property(text, fc.double({ min: 1e-9, max: 1e9, noNaN: true }), (words, n) => {
      const id = `bus${words}`;
      const powers = { pKw: n, qKvar: -n, genKw: 2 * n, genKvar: 3 * n };
      const limits = { vPu: n, vMinPu: n, vMaxPu: 2 * n, pMinKw: 0, pMaxKw: n, qMinKvar: -n, qMaxKvar: 0 };
      const bus = { id, kv: n, source: true, ...powers, ...limits, shuntKvar: n, shuntKw: n, x: 0, y: -n };
      const ends = { id: '1', from: id, to: 'b', closed: false, switchable: false, openEnd: 'from' as const };
      const source: Case = {
        name: words,
        description: words,
        credit: words,
        buses: [bus, line.buses[1]],
        branches: [{ ...ends, rOhm: n, xOhm: -n, maxA: n, bUs: n, gUs: n, tap: n }],
        scenarios: [
          { name: id, changes: [{ bus: id, ...powers }] },
          { name: 'same', changes: [] },
        ],
      };
      expect(parseCase(serializeCase(source))).toEqual(source);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it.each([
    ['"line",', '"line"', 'a.json: The file is not valid JSON'],
    ['openpoint-case', 'other', 'a.json: The file is not an Openpoint case'],
    ['"version": 1', '"version": 99', 'a.json, version: The file is in format version 99'],
    ['"version": 1', '"version": 0', 'a.json, version: "0" must be above zero'],
    ['"pKw": 1000', '"pKw": "1000"', 'buses[1].pKw: "1000" is not a number; write it without quotes'],
    ['"pKw": 1000', '"pKw": 1e999', 'buses[1].pKw: "Infinity" is not a number'],
    ['"pKw": 1000', '"pKw": null', 'buses[1].pKw: "null" is not a number'],
    ['"pKw": 1000', '"p_kw": 1000', 'buses[1]: Unknown field "p_kw"'],
    ['"pKw": 1000', '"pKw": 1000, "pKw": 1', 'a.json, row 7: "pKw" is given twice'],
    ['"id": "1"', '"id": 1', 'branches[0].id: 1 must be text'],
    ['"source": true', '"source": 1', 'buses[0].source: "1" must be true or false'],
    [', "xOhm": 2', '', 'branches[0].xOhm: A value is required'],
    ['"xOhm": 2', '"xOhm": 2, "openEnd": "up"', 'branches[0].openEnd: "up" must be both, from or to'],
    ['"bus": "b"', '"bus": "c"', 'scenarios[0].changes[0].bus: Unknown bus "c"'],
  ])('refuses %s changed to %s', (before, after, message) => {
    expect(messagesOf(VERSION_1.replace(before, after))).toContain(message);
  });

  it('lists every bundled case in the index, and credits each', () => {
    const index = JSON.parse(readFileSync('public/cases/index.json', 'utf8'));
    const names: string[] = index.cases.map((entry: { name: string }) => entry.name);
    expect(readdirSync('public/cases').toSorted()).toEqual(
      [...names, 'index'].map((name) => `${name}.json`).toSorted(),
    );
    expect(names).toContain(index.default);
    for (const name of names) expect(bundled(name)).toMatchObject({ name, credit: expect.any(String) });
  });
});
