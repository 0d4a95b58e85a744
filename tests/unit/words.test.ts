import { afterEach, expect, test } from 'vitest';
import { importCase, previewImport, textFile } from '../../src/core/io/import';
import { describeFault } from '../../src/words/faults';
import { setLanguage } from '../../src/words/common/locale';

afterEach(() => setLanguage('en'));

test('a fault is worded in the language of the moment, numbers included', () => {
  const fault = {
    code: 'crossed-limits',
    bus: 'a',
    lower: 1.1,
    upper: 0.9,
    place: { file: 'b.csv', row: 2 },
  } as const;
  expect(describeFault(fault)).toMatch(/^b.csv, row 2: At bus "a" the lower limit, 1\.1,/);
  setLanguage('pt-BR');
  expect(describeFault(fault)).toMatch(/^b.csv, linha 2: Na barra "a", o limite inferior \(1,1\)/);
});

test('a MATPOWER file has lines', () => {
  expect(describeFault({ code: 'unequal-sizes', place: { file: 'a.m', row: 7 } })).toMatch(/^a.m, line 7: /);
});

test('an unfinished feeder opens for editing, and a wrong one does not', async () => {
  const saved = (kv: number) => [
    textFile(
      'new.json',
      JSON.stringify({
        format: 'openpoint-case',
        version: 1,
        name: 'new',
        buses: [
          { id: '1', kv, source: true },
          { id: '2', kv: 10, pKw: 100 },
        ],
        branches: [],
      }),
    ),
  ];
  expect((await previewImport(saved(10))).imported?.case.buses).toHaveLength(2);
  expect((await previewImport(saved(-1))).faults).toMatchObject([{ code: 'bad-value' }]);
  await expect(importCase(saved(10))).rejects.toMatchObject({
    faults: expect.arrayContaining([expect.objectContaining({ code: 'unlinked-bus' })]),
  });
});
