import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, onTestFinished, test } from 'vitest';
import { listedFile } from '../../src/core/io/common/listed-file';
import { importCase, previewImport, textFile } from '../../src/core/io/import';
import type { InputFile } from '../../src/core/io/import';
import { parseCase, serializeCase } from '../../src/core/io/json';
import { baseName } from '../../src/core/io/tables/sheets';
import type { Case } from '../../src/core/model/case';
import { isWithinReach } from '../../src/node/dss-disk';
import { loadCase, readCase } from '../../src/node/load';
import { EVERY_ELEMENT, TOWN, TOWN_MASTER, TWO_TOWNS } from '../support/dss-town';
import { DSS_FOLDER, dssExpected, hasDss } from '../support/opendss';

type Texts = Record<string, string>;

const MASTER = 'town/Feeder/Master.dss';
const TABLES = {
  'town/buses.csv': 'id,kv,p_kw,source\n1,10,0,1\n2,10,70,0\n',
  'town/branches.csv': 'id,from,to,r_ohm,x_ohm\na,1,2,1,1\n',
};

const filesOf = (texts: Texts) => Object.entries(texts).map(([name, text]) => textFile(name, text));
const zipOf = (texts: Texts): InputFile => ({
  name: 'town.zip',
  bytes: zipSync(Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, strToU8(text)]))),
});
const loadKw = ({ buses }: Case) => buses.reduce((sum, { pKw }) => sum + pKw, 0);
const naming = (path: string): Texts => ({ ...TOWN, [MASTER]: `${TOWN_MASTER}Redirect "${path}"\n` });
const MISSING = { faults: [{ code: 'dss-missing-file' }] };

function onDisk(texts: Texts) {
  const root = mkdtempSync(join(tmpdir(), 'openpoint-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [name, text] of Object.entries(texts)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  return root;
}

describe('files that are given', () => {
  test('a folder, a zip and loose files are one case, and a file that lost its folder is reported', async () => {
    const folder = await importCase(filesOf({ ...TOWN, 'town/old.dss': '! nothing', 'town/Lines.txt': '' }));
    expect([loadKw(folder.case), folder.case.branches.length]).toEqual([1300, 5]);
    expect(folder.report).toMatchObject({ format: 'opendss', master: MASTER });
    expect(folder.report.notes).toContainEqual({
      kind: 'left-out',
      code: 'files-left-out',
      names: ['town/old.dss'],
    });
    expect((await importCase([zipOf({ ...TOWN, 'manual.pdf': '%PDF-' })])).case).toEqual(folder.case);
    const loose = await importCase(filesOf(TOWN).map(({ name, bytes }) => ({ name: baseName(name), bytes })));
    expect(loose.case).toEqual(folder.case);
    expect(loose.report.notes.filter(({ code }) => code === 'file-found-elsewhere')).toMatchObject([
      { path: '../CODES/wires.dss', place: { file: 'Wires.dss' } },
    ]);
  });

  test('pasted commands are a model', async () => {
    expect(loadKw((await importCase([textFile('pasted-1.txt', EVERY_ELEMENT)])).case)).toBe(920);
  });

  test('several masters are asked about, and the end of a path answers', async () => {
    const [files, masters] = [filesOf(TWO_TOWNS), [MASTER, 'town/Feeder/Sunday.dss']];
    expect((await previewImport(files)).faults).toEqual([{ code: 'several-masters', masters }]);
    expect(loadKw((await importCase(files, { master: 'feeder\\SUNDAY.dss' })).case)).toBe(850);
    expect((await previewImport(files, { master: 'day.dss' })).faults).toMatchObject([
      { code: 'unknown-master', masters },
    ]);
    expect((await previewImport(filesOf(TOWN).slice(1))).faults).toEqual([{ code: 'no-master' }]);
  });

  test('no path leaves them, and no other file stands in for a missing one', async () => {
    const outside = join(onDisk({ 'more.dss': '! nothing' }), 'more.dss');
    for (const path of [outside, '..\\..\\..\\more.dss', '..\\other\\Lines.dss', 'C:\\other\\Lines.dss'])
      await expect(importCase(filesOf(naming(path)))).rejects.toMatchObject(MISSING);
  });

  test("a path on its author's drive is found beside the master", async () => {
    const more = { 'town/Feeder/More.dss': 'Edit Load.mill kw=1000' };
    expect(loadKw((await importCase(filesOf({ ...naming('C:\\Models\\more.dss'), ...more }))).case)).toBe(
      1400,
    );
  });

  test('only the files that the master names are read, and count towards the limit', async () => {
    const huge = listedFile('town/Feeder/Year.dss', 60e6, () => expect.unreachable());
    const reached: string[] = [];
    await importCase([...filesOf(TOWN), huge], {}, { onFile: (name) => reached.push(baseName(name)) });
    expect(reached).toEqual(['Master.dss', 'Wires.dss', 'Lines.dss']);
    expect((await previewImport([...filesOf(naming('Year.dss')), huge])).faults).toMatchObject([
      { code: 'too-large' },
    ]);
  });

  test('tables with a model beside them are still tables', async () => {
    expect(loadKw((await importCase([zipOf({ ...TOWN, ...TABLES })])).case)).toBe(70);
    expect(loadKw(loadCase(join(onDisk({ ...TABLES, 'town/town.dss': EVERY_ELEMENT }), 'town')))).toBe(70);
  });
});

describe('files on disk', () => {
  test('a master, its folder and the one above all reach a sibling folder in any letter case', async () => {
    const root = onDisk(TOWN);
    const expected = (await importCase(filesOf(TOWN))).case;
    for (const path of [MASTER, 'town/Feeder', 'town']) expect(loadCase(join(root, path))).toEqual(expected);
    expect((await readCase(join(root, 'town'))).case).toEqual(expected);
    expect(loadKw(loadCase(onDisk(TWO_TOWNS), { master: 'Sunday.dss' }))).toBe(850);
  });

  test('a path in a zip does not reach the disk', async () => {
    const root = onDisk({ 'more.dss': '! nothing' });
    writeFileSync(join(root, 'town.zip'), zipOf(naming('../../../more.dss')).bytes);
    await expect(readCase(join(root, 'town.zip'))).rejects.toMatchObject(MISSING);
  });

  test.skipIf(process.platform === 'win32')(
    'a pipe or a folder is no file, and a huge one is not read',
    async () => {
      const root = onDisk(naming('more.dss'));
      const [master, more] = [join(root, MASTER), join(root, 'town/Feeder/more.dss')];
      for (const make of ['mkfifo', 'mkdir']) {
        execFileSync(make, [more]);
        await expect(readCase(master)).rejects.toMatchObject(MISSING);
        await expect(readCase(root)).rejects.toMatchObject(MISSING);
        rmSync(more, { recursive: true });
      }
      writeFileSync(more, '');
      truncateSync(more, 60e6);
      await expect(readCase(master)).rejects.toMatchObject({ faults: [{ code: 'too-large' }] });
    },
  );
});

/** As JSON has it, whatever the order of its fields. */
function sorted(source: Case) {
  const inOrder = (item: object) =>
    Object.fromEntries(Object.entries(item).toSorted(([a], [b]) => (a < b ? -1 : 1)));
  return JSON.stringify(source, (_, item) => (item?.constructor === Object ? inOrder(item) : item));
}

test.skipIf(!hasDss).each(['ieee13', 'ieee123-switches', 'iowa240', 'ieee9500', 'cemig'])(
  '%s opens from its folder, and comes back from JSON',
  async (folder) => {
    const { case: source, report } = await readCase(join(DSS_FOLDER, folder));
    expect(report.master).toContain(dssExpected(folder).master);
    expect(sorted(parseCase(serializeCase(source))) === sorted(source)).toBe(true);
  },
);

test('a model may name a network path only on the server that it came from', () => {
  expect(isWithinReach('//plans/share/codes.dss', ['\\\\PLANS\\share\\master.dss'])).toBe(true);
  expect(isWithinReach('//other/share/codes.dss', ['//plans/share/master.dss'])).toBe(false);
  expect(isWithinReach('//other/share/codes.dss', ['master.dss'])).toBe(false);
  expect(isWithinReach('../codes.dss', ['master.dss'])).toBe(true);
});
