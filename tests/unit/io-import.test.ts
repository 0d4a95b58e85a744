import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { exportCase } from '../../src/core/io/export';
import { importCase, previewImport, textFile } from '../../src/core/io/import';
import type { ImportOptions, InputFile } from '../../src/core/io/import';
import { BRANCH_DEFAULTS, BUS_DEFAULTS } from '../../src/core/model/case';
import type { Case } from '../../src/core/model/case';
import { describeFault } from '../../src/words/faults';
import { describeNote } from '../../src/words/import';
import { bundled } from '../support/cases';

const BUSES = 'id,kv,p_kw,source\nSé,12.66,,1\nb,12.66,1070,0\n';
const BRANCHES = 'id,from,to,r_ohm,x_ohm,closed\n1,Sé,b,0.5,2,1\n2,Sé,b,1,1,0\n';
const CLEAN: Case = {
  name: 'feeder',
  buses: [
    { ...BUS_DEFAULTS, id: 'Sé', kv: 12.66, source: true },
    { ...BUS_DEFAULTS, id: 'b', kv: 12.66, pKw: 1070 },
  ],
  branches: [
    { ...BRANCH_DEFAULTS, id: '1', from: 'Sé', to: 'b', rOhm: 0.5, xOhm: 2 },
    { ...BRANCH_DEFAULTS, id: '2', from: 'Sé', to: 'b', rOhm: 1, xOhm: 1, closed: false },
  ],
  scenarios: [],
};

const pair = (buses = BUSES, branches = BRANCHES) => [textFile('a.csv', buses), textFile('b.csv', branches)];
const codes = async (files: InputFile[]) => (await previewImport(files)).faults.map(({ code }) => code);

describe('tables as people save them', () => {
  it.each([
    [
      'Alimentador 1\n\nBarra;Tensão (kV);P [MW];Fonte\nSé;12,66;;Sim\nb;12,66;1,07;NÃO\nTotal;;1,07;',
      'Ramo;De;Para;R (Ω);X (Ω);Estado\n1;Sé;b;0,5;2;Fechada\n2;Sé;b;1;1;aberta',
    ],
    [
      'Name\tVn\tP\tSlack\n\tV\tkW\nSé\t12660\t\tyes\nb\t12660\t1 070\tno',
      'sep=;\nFrom bus;To bus;R (ohm/km);X (mΩ);Length (m);Open\n-;-;-;-;-;-\nSé;b;0.25;2000;2000;no\nSé;b;2;1000;500;yes',
    ],
  ])('reads %j', async (buses, branches) => {
    const kms = branches.includes('Length') ? [2, 0.5] : [];
    expect((await importCase(pair(buses, branches))).case).toEqual({
      ...CLEAN,
      branches: CLEAN.branches.map((branch, e) => ({ ...branch, km: kms[e] })),
    });
  });

  it.each(['latin1', 'utf16le'] as const)('reads %s without a mark', async (encoding) => {
    const files = [{ name: 'a.csv', bytes: Buffer.from(BUSES, encoding) }, pair()[1]];
    expect((await importCase(files)).case).toEqual(CLEAN);
  });

  it.each([
    ['north/a.csv', 'north/b.csv', 'north'],
    ['C:\\grids\\Vila 1.2\\a.csv', 'C:\\grids\\Vila 1.2\\b.csv', 'Vila 1.2'],
    ['north/a.csv', 'south/b.csv', 'feeder'],
    ['../a.csv', '../b.csv', 'feeder'],
  ])('names the case of %s and %s "%s"', async (one, other, name) => {
    expect((await importCase([textFile(one, BUSES), textFile(other, BRANCHES)])).case.name).toBe(name);
  });

  it('reads two tables pasted as one text', async () => {
    const pasted = textFile('feeder', `Buses\n${BUSES}\nLines\n${BRANCHES}`.replaceAll(',', '\t'));
    expect((await importCase([pasted])).case).toEqual(CLEAN);
  });

  it.each<[string, string, ImportOptions]>([
    [
      'ambiguous-decimal',
      'id;kv;p_kw;source\nSé;12,660;;1\nb;12,660;1.070;0',
      { tables: { 'a.csv': { decimal: ',' } } },
    ],
    ['unit-needed', BUSES.replace('p_kw', 'P'), { headers: { P: { field: 'p_kw', unit: 'kW' } } }],
    ['kv-needed', 'id,p_kw,source\nSé,,1\nb,1070,0', { kv: 12.66 }],
    ['no-source', BUSES.replace(',,1', ',,0'), { sources: ['Sé'] }],
  ])('asks about %s, and takes the answer', async (code, buses, options) => {
    expect(await codes(pair(buses))).toEqual([code]);
    expect((await importCase(pair(buses), options)).case).toEqual(CLEAN);
  });

  it('turns per unit into ohms once it has the base', async () => {
    const files = pair(BUSES, BRANCHES.replace('r_ohm', 'R (pu)'));
    expect(await codes(files)).toEqual(['base-needed']);
    expect((await importCase(files, { baseMva: 10 })).case.branches[1].rOhm).toBeCloseTo(16.02756, 9);
  });

  it('imports again from corrected rows', async () => {
    const files = pair(BUSES.replace('1070', 'lots'));
    const [{ key, rows, faults }] = (await previewImport(files)).tables;
    expect(faults).toMatchObject([{ place: { row: 3, column: 3 } }]);
    const tables = { [key]: { rows: rows.with(2, rows[2].with(2, '1070')) } };
    expect((await importCase(files, { tables })).case).toEqual(CLEAN);
  });

  it.each(['<c r="C3" t="e"><v>#REF!</v></c>', '<c r="C3"><f>1+1</f></c>'])(
    'does not take %s for no load',
    async (cell) => {
      const parts = unzipSync((await exportCase(CLEAN, 'xlsx')).files[0].bytes);
      const sheet = 'xl/worksheets/sheet1.xml';
      parts[sheet] = strToU8(strFromU8(parts[sheet]).replace(/<c r="C3".*?<\/c>/, cell));
      expect(await codes([{ name: 'a.xlsx', bytes: zipSync(parts) }])).toEqual(['bad-value']);
    },
  );
});

it('refuses input past each limit', async () => {
  const bomb = Buffer.from(zipSync({ 'a.xml': new Uint8Array(200_000) }, { level: 0 }));
  bomb.writeUInt32LE(2e8, bomb.indexOf('PK\u0001\u0002') + 24);
  const inputs = {
    bytes: [{ name: 'a.csv', bytes: new Uint8Array(50_000_001) }],
    buses: pair(`id,kv\n${'1,1\n'.repeat(100_001)}`),
    nesting: [textFile('a.json', '['.repeat(1e5))],
    unpacked: [{ name: 'a.xlsx', bytes: bomb }],
  };
  for (const [what, files] of Object.entries(inputs))
    expect((await previewImport(files)).faults).toMatchObject([{ code: 'too-large', what }]);
});

const AWKWARD = [
  '=1+1',
  "'=1",
  '-1',
  '@a',
  'a,"b"',
  'a;=b',
  'none',
  '<img onerror=x>',
  '01',
  'Total',
  '# a',
  '_x0041_',
  '__proto__',
  'a&amp;',
];
const id = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string({ minLength: 1 }).map((text) => text.trim() || 'a'),
);
const amount = fc.oneof(fc.double({ min: 1e-9, max: 1e9, noNaN: true }), fc.constant(1.234));
const cases = fc
  .uniqueArray(fc.record({ id, a: amount, b: amount, flag: fc.boolean() }), {
    minLength: 2,
    maxLength: 6,
    selector: (row) => row.id,
  })
  .map((rows): Case => ({
    name: 'feeder',
    buses: rows.map((row, at) => ({
      ...BUS_DEFAULTS,
      id: row.id,
      kv: row.a,
      pKw: -row.b,
      source: at === 0,
      ...(at === 0 && row.flag && { angleDeg: -row.a }),
      ...(row.flag && { x: row.a, y: row.b }),
    })),
    branches: rows.slice(1).map((row, at) => ({
      ...BRANCH_DEFAULTS,
      id: row.id,
      from: rows[at].id,
      to: row.id,
      rOhm: row.a,
      xOhm: row.b,
      closed: row.flag,
      switchable: !row.flag,
      ...(row.flag && { maxA: row.a, tap: row.b, bUs: row.a, openEnd: 'to' as const }),
      ...(row.a > row.b && {
        openEnd: 'any' as const,
        openAt: 'from' as const,
        maxFromA: row.a,
        maxKva: row.b,
        fromSwitch: row.id,
        toSwitch: rows[at].id,
        line: row.flag,
      }),
    })),
    ...(rows[1].flag && {
      outOfService: [
        {
          ...BRANCH_DEFAULTS,
          id: rows[0].id,
          from: rows[1].id,
          to: rows[0].id,
          rOhm: 1,
          xOhm: 2,
          closed: rows[0].flag,
        },
      ],
    }),
    scenarios: rows
      .slice(2)
      .map((row) => ({ name: row.id, changes: row.flag ? [{ bus: row.id, genKw: row.a }] : [] })),
  }));

describe.each(['json', 'tables', 'xlsx'] as const)('%s', (format) => {
  it('gives the same case back', async () => {
    const property = fc.asyncProperty(cases, async (source) => {
      const { files } = await exportCase(source, format);
      expect((await importCase(files)).case).toEqual(source);
      if (format === 'tables')
        for (const { bytes } of files) expect(strFromU8(bytes)).not.toMatch(/^"?[=+@-]/m);
    });
    await fc.assert(property, { seed: 5, numRuns: 80 });
  });

  it('gives only typed errors when damaged', async () => {
    const { files } = await exportCase(bundled('ring5'), format);
    const edit = fc.tuple(
      fc.nat(),
      fc.nat(12),
      fc.constantFrom('', '"', ',', ';', '\n', '\t', '\0', '{', '[', '-', '1e999', 'é', 'from,to\n', 'id'),
    );
    const property = fc.asyncProperty(fc.array(edit, { minLength: 1, maxLength: 5 }), async (edits) => {
      const damaged: InputFile[] = [...files];
      for (const [where, cut, text] of edits) {
        const { name, bytes } = damaged[where % files.length];
        const at = where % (bytes.length + 1);
        damaged[where % files.length] = {
          name,
          bytes: Buffer.concat([bytes.subarray(0, at), Buffer.from(text), bytes.subarray(at + cut)]),
        };
      }
      const { faults, imported } = await previewImport(damaged);
      expect(faults.length > 0).toBe(imported === null);
      expect(
        [...faults.map(describeFault), ...(imported?.report.notes.map(describeNote) ?? [])].join(),
      ).not.toMatch(/undefined|NaN/);
    });
    await fc.assert(property, { seed: 5, numRuns: 150 });
  });
});
