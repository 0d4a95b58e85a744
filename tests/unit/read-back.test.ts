import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { blankCase } from '../../src/core/edit/blank';
import { exportCase } from '../../src/core/io/export';
import { previewImport, TABLE_FIELDS, TABLE_ROLES } from '../../src/core/io/import';
import { isCarried } from '../../src/core/io/tables/fields';
import { columnNamed } from '../../src/core/io/tables/headers';
import { readPaste } from '../../src/core/io/tables/paste';
import { POWER_FIELDS } from '../../src/core/model/case';
import { readBuses } from '../../src/core/scenarios/groups';
import { readProfile } from '../../src/core/scenarios/pasted';
import { text as build } from '../../src/ui/build/full-text';
import { text as editor } from '../../src/ui/editor/text';
import { toCsv } from '../../src/ui/export/csv';
import { text as importing } from '../../src/ui/import/text';
import { aboutLabel, scenarioLabel } from '../../src/ui/kit/bundled';
import { LANGUAGES, setLanguage } from '../../src/words/common/locale';

afterEach(() => setLanguage('en'));

const blank = blankCase();
const [first, second] = blank.buses.map(({ id }) => id);

describe('a pasted profile', () => {
  const factors = (pasted: string) => {
    const read = readProfile(pasted);
    return Array.isArray(read) ? read.map((series) => series.factors) : read.code;
  };

  test.each(['hora', 'Hours', 'Horário', 'Time (h)', 'hour of day', 'Data/hora', 'Período', '#'])(
    'leaves out the column %s',
    (heading) => expect(factors(`${heading}\tload\n6\t0.5\n9\t1`)).toEqual([[0.5, 1]]),
  );

  test.each([
    ['0', '1', '2'],
    ['1', '2', '3'],
    ['00:00', '00:15', '00:30'],
    ['0h', '1h', '2h'],
    ['h00', 'h01', 'h02'],
    ['2025-01-01T00:00', '2025-01-01T01:00', '2025-01-01T02:00'],
    ['01/02/2025', '02/02/2025', '03/02/2025'],
  ])('leaves out an unheaded %s, %s, %s', (a, b, c) =>
    expect(factors(`${a};0,5\n${b};1\n${c};0,8`)).toEqual([[0.5, 1, 0.8]]),
  );

  test.each(['load %', 'Carga (%)', '% of peak', 'load_pct', 'Percentual'])(
    'reads %s as per cents',
    (heading) => expect(factors(`${heading}\n50\n80%\n1`)).toEqual([[0.5, 0.8, 0.01]]),
  );

  test.each([
    ['0\n1\n2', 'only-steps'],
    ['load\n50\n80', 'large-factor'],
    ['0\t0.5\n15\t0.7', 'large-factor'],
    ['factor\n1\n2\n3\n4', [[1, 2, 3, 4]]],
    ['slot\tday\n1\t0.5\n2\t1\n3\t1\n4\t1', [[0.5, 1, 1, 1]]],
    ['Hour load\n0.5', [[0.5]]],
    ['0\n1\n0\n1', [[0, 1, 0, 1]]],
  ])('reads %j as %j', (pasted, read) => expect(factors(pasted)).toEqual(read));
});

describe.each(LANGUAGES)('in %s', (language) => {
  test("the load table's headings can be pasted", () => {
    setLanguage(language);
    const head = [editor.roles.bus, ...POWER_FIELDS.map((field) => editor.roles[field]), editor.share(false)];
    expect(readPaste(`${head.join('\t')}\n${second}\t1\t2\t3\t4\t100`, blank).changes).toEqual([
      { bus: second, pKw: 1, qKvar: 2, genKw: 3, genKvar: 4 },
    ]);
    expect(readPaste(`${editor.roles.qKvar}\n7,5`, blank).changes).toEqual([{ bus: second, qKvar: 7.5 }]);
  });

  test('every name that the import dialog gives a column is read as that column', () => {
    setLanguage(language);
    const names: Record<string, string> = importing.fields;
    for (const role of TABLE_ROLES)
      for (const { field, units } of TABLE_FIELDS[role]) {
        if (role === 'branches' && isCarried(field)) continue;
        const heading = `${names[field]} ${units[0] ?? ''}`;
        expect.soft(columnNamed(heading, role)?.field, heading).toBe(field);
      }
  });

  test('every label of the Edit tab is read as its column', () => {
    setLanguage(language);
    for (const [role, labels] of [
      ['buses', build.busFields],
      ['branches', build.branchFields],
    ] as const)
      for (const { field, key } of TABLE_FIELDS[role]) {
        const label = (labels as Record<string, string>)[key];
        if (label) expect.soft(columnNamed(label, role)?.field, label).toBe(field);
      }
  });
});

test('a pasted column in another unit is asked about', () => {
  expect(readPaste(`Barra\tCarga (MW)\n${second}\t1`, blank).roles).toEqual(['bus', null]);
});

test('buses may be listed with semicolons', () => {
  expect(readBuses(blank, `${first};${second}; zz;`)).toEqual({ buses: [first, second], unknown: ['zz'] });
});

test('Portuguese CSV has semicolons and decimal commas, and its text stays text', () => {
  setLanguage('pt-BR');
  expect(toCsv([['Perdas, kW', '1.5', '-a', -1.5, 3000, 1.125]])).toBe(
    `"Perdas, kW";1.5;"'-a";-1,5;3000;1,1250\r\n`,
  );
});

test('tables written with a decimal comma read back whole, without a question', async () => {
  const value = fc.oneof(
    fc.integer({ min: 1, max: 999_999 }).map((whole) => whole / 1000),
    fc.constantFrom(1.125, 1.125e-7, 3000),
  );
  const id = fc.constantFrom('1.5', '1,5', 'a;b', 'a, b', '=x', 'ação');
  await fc.assert(
    fc.asyncProperty(value, value, id, async (pKw, rOhm, name) => {
      const source = {
        ...blank,
        buses: [blank.buses[0], { ...blank.buses[1], id: name, pKw, qKvar: -pKw }],
        branches: [{ ...blank.branches[0], to: name, rOhm, xOhm: rOhm }],
        scenarios: [{ name, changes: [{ bus: name, pKw }] }],
      };
      const { files } = await exportCase(source, 'tables', { decimal: ',' });
      expect(new TextDecoder().decode(files[0].bytes)).toMatch(/^id;kv;/);
      const { imported, faults } = await previewImport(files, {});
      expect(faults).toEqual([]);
      expect({ ...imported?.case, name: source.name }).toEqual(source);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test("the bundled cases' words are shown in Portuguese, and a user's own are not touched", () => {
  const cases = readdirSync('public/cases')
    .filter((file) => file !== 'index.json')
    .map((file) => JSON.parse(readFileSync(`public/cases/${file}`, 'utf8')));
  const ring = cases.find(({ name }) => name === 'ring5');
  expect([aboutLabel(ring.credit), scenarioLabel('day', ring)]).toEqual([ring.credit, 'day']);
  setLanguage('pt-BR');
  for (const sentence of cases.flatMap(({ credit, description }) => [credit, description]))
    expect(aboutLabel(sentence)).not.toBe(sentence);
  expect(scenarioLabel('night', ring)).toBe('noite');
  expect(scenarioLabel('day', { ...ring, credit: 'Mine' })).toBe('day');
  expect(scenarioLabel('day', { ...ring, scenarios: [...ring.scenarios, { name: 'dia' }] })).toBe('day');
});
