import { readFileSync } from 'node:fs';
import { gzipSync, strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { exportCase } from '../../src/core/io/export';
import { importCase, importTextCase, previewImport } from '../../src/core/io/import';
import { flow } from '../../src/index';
import { readCase } from '../../src/node/load';
import { bundled } from '../support/cases';

const latin = (text: string) => Buffer.from(text, 'latin1');
const OFFICE = latin('\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1');
const faultsOf = async (name: string, bytes: Uint8Array) => (await previewImport([{ name, bytes }])).faults;

describe('a zip', async () => {
  const { buses, branches, scenarios } = bundled('feeder33-day');
  const { files } = await exportCase(bundled('feeder33-day'), 'tables');
  const parts = (folder = '') => Object.fromEntries(files.map(({ name, bytes }) => [folder + name, bytes]));

  it('of exported tables gives the case back, under its own name', () => {
    const { case: source } = importTextCase([{ name: 'day.zip', bytes: zipSync(parts()) }]);
    expect(source).toEqual({ name: 'day', buses, branches, scenarios });
  });

  it('of a folder is read as the folder is, and says what it passed over', async () => {
    const bytes = zipSync({
      ...parts('a/'),
      'a/results.csv': latin('x'),
      '__MACOSX/a/._buses.csv': latin('\0'),
    });
    const { case: source, report } = await importCase([{ name: 'a.zip', bytes }]);
    expect(source.branches).toEqual(branches);
    expect(report.notes.at(-1)).toMatchObject({ code: 'files-left-out', names: ['a/results.csv'] });
  });

  it('of a workbook gives its case', async () => {
    const bytes = zipSync({ 'a.xlsx': readFileSync('tests/inputs/chart.xlsx') });
    expect((await importCase([{ name: 'a.zip', bytes }])).case.buses).toHaveLength(3);
  });

  it('is called a zip when it is damaged or empty', async () => {
    expect(await faultsOf('a.zip', zipSync(parts()).subarray(0, 300))).toMatchObject([{ code: 'bad-zip' }]);
    expect(await faultsOf('a.zip', zipSync({}))).toMatchObject([{ code: 'empty-zip' }]);
  });
});

describe('a file that is not read', () => {
  it.each<[string | undefined, string, Uint8Array]>([
    ['xls', 'a.xls', OFFICE],
    ['xls', 'a.xlsx', OFFICE],
    ['encrypted', 'a.xlsx', Buffer.concat([OFFICE, Buffer.from('EncryptedPackage', 'utf16le')])],
    ['xlsb', 'a.xlsb', zipSync({ 'xl/workbook.bin': latin('') })],
    [
      'ods',
      'a.ods',
      zipSync({ mimetype: latin('application/vnd.oasis.opendocument.spreadsheet') }, { level: 0 }),
    ],
    ['document', 'a.docx', zipSync({ 'word/document.xml': latin('') })],
    ['pdf', 'a.csv', latin('%PDF-1.7\n')],
    ['psse', 'stdin', latin("0, 100.0, 33\n\n\n1,'A',11.0,3\n0 / END OF BUS DATA\n")],
    ['cim', 'a.xml', latin('<?xml version="1.0"?>\n<rdf:RDF xmlns:cim="c">')],
    ['pickle', 'net', latin('\x80\x04\x95\0')],
    ['pickle', 'net.p', latin('(dp0\nS"bus"\n')],
    ['mat', 'case.m', latin('MATLAB 5.0 MAT-file\0')],
    ['archive', 'a.json.gz', gzipSync(latin('{}'))],
    [undefined, 'a.bin', latin('\x01\x02\0\0\x03\x04\x05\x06\x07\xFF')],
    [undefined, 'a.py', latin('import pandapower\nprint(net)\n')],
  ])('is named as %s when it is called %s', async (kind, name, bytes) => {
    expect(await faultsOf(name, bytes)).toEqual([{ code: 'unknown-file-type', kind, place: { file: name } }]);
  });

  it('is not one that only has such a name', async () => {
    const table = latin('from\tto\tr_ohm\tx_ohm\tp_kw\tkv\n1\t2\t1\t1\t5\t10\n');
    for (const bytes of [table, readFileSync('tests/inputs/chart.xlsx')])
      expect(await faultsOf('a.xls', bytes)).toEqual([]);
  });
});

describe('a workbook', () => {
  function edited(name: string, path: string, edit: (xml: string) => string) {
    const parts = unzipSync(readFileSync(`tests/inputs/${name}`));
    return [{ name, bytes: zipSync({ ...parts, [path]: strToU8(edit(strFromU8(parts[path]))) }) }];
  }

  it.each([
    ['offset.xlsx', { baseMva: 10 }],
    ['paper.xlsx', { kv: 10 }],
  ])('reads %s, with its merged headers, as LibreOffice saved it', async (name, options) => {
    const { case: source } = await readCase(`tests/inputs/${name}`, options);
    expect(flow(source).scenarios[0].lossKw).toBeCloseTo(33.7922, 4);
  });

  it('keeps a formula that was calculated as 0', async () => {
    const files = edited('uncalculated.xlsx', 'xl/workbook.xml', (xml) =>
      xml.replace('fullCalcOnLoad="1"', ''),
    );
    expect((await importCase(files)).case.buses[1].pKw).toBe(0);
  });

  it('does not scale a number whose percent sign only decorates it', async () => {
    const files = edited('percent.xlsx', 'xl/styles.xml', (xml) => xml.replace('0.0%', '0.0&quot;%&quot;'));
    expect((await importCase(files, { baseMva: 10 })).case.branches[0].rOhm).toBe(0.01);
  });

  it('finds the merged cells of a sheet that comes after a chart', async () => {
    const parts = unzipSync(
      edited('chart.xlsx', 'xl/workbook.xml', (xml) =>
        xml.replace(/<sheets>(.*)(<sheet name="Chart1"[^>]*>)/, '<sheets>$2$1'),
      )[0].bytes,
    );
    const merged = unzipSync(readFileSync('tests/inputs/merged.xlsx'))['xl/worksheets/sheet2.xml'];
    const bytes = zipSync({ ...parts, 'xl/worksheets/sheet2.xml': merged });
    const { case: source } = await importCase([{ name: 'a.xlsx', bytes }]);
    expect(source.branches.map(({ closed }) => closed)).toEqual([true, false, false, true]);
  });
});
