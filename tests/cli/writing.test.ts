import { existsSync, lstatSync, writeFileSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BRANCHES, BUSES, contentsOf, folderOf, shell, start, tables } from './program';

/** A limit on the size of files stands for a full disk. Its unit is 512 bytes. */
const FULL_DISK = 'ulimit -f 8;';

/** Runs a line that must fail with a plain message and leave the folder as it was. */
function refusal(folder: string, line: string) {
  const before = contentsOf(folder);
  const { code, stdout, stderr } = shell(folder, line);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(contentsOf(folder)).toEqual(before);
  return stderr;
}

describe.skipIf(process.platform === 'win32')('writing', () => {
  it.each([
    'convert feeder33-day old.json --force',
    'convert feeder33-day new.xlsx',
    'convert feeder33-day deep/er/new.json',
    'convert feeder33-day new/',
    'convert feeder33-day ./ --force',
    'export feeder33 --model --out old.lp',
  ])('changes nothing when the disk fills during %s', (line) => {
    const old = { 'old.json': 'mine', 'old.lp': 'mine', 'buses.csv': BUSES, 'branches.csv': BRANCHES };
    expect(refusal(folderOf(old), `${FULL_DISK} openpoint ${line}`)).toMatch(/cannot be written.*larger/);
  });

  it('replaces no table if the last one cannot be', () => {
    const folder = tables({});
    shell(folder, 'mkdir scenarios.csv');
    expect(refusal(folder, 'openpoint convert ring5 ./ --force')).toContain('A folder has that name');
  });

  it('replaces every table, and leaves nothing else behind', () => {
    const folder = tables({});
    expect(shell(folder, 'openpoint convert ring5 ./ --force && openpoint flow .').stdout).toContain(
      '5 buses',
    );
    expect(Object.keys(contentsOf(folder)).toSorted()).toEqual([
      'branches.csv',
      'buses.csv',
      'scenarios.csv',
    ]);
  });

  it("writes through a link, and keeps the file's permissions", () => {
    const folder = folderOf({ 'real.json': 'old' });
    const line = 'chmod 600 real.json; ln -s real.json link.json; openpoint convert ring5 link.json --force';
    expect(shell(folder, line).code).toBe(0);
    expect(lstatSync(join(folder, 'link.json')).isSymbolicLink()).toBe(true);
    expect(statSync(join(folder, 'real.json')).mode & 0o777).toBe(0o600);
    expect(JSON.parse(readFileSync(join(folder, 'real.json'), 'utf8')).buses).toHaveLength(5);
  });

  it('writes into a pipe that is named as the file', () => {
    const line = 'mkfifo pipe; cat pipe & openpoint export ring5 --model --out pipe; wait; test -p pipe';
    expect(shell(folderOf({}), line)).toMatchObject({ code: 0, stdout: expect.stringContaining('open1') });
  });

  it.each([
    ['', 'convert a.json a.json --force'],
    ['', 'convert a.json t/../a.json --force'],
    ['ln -s a.json b.json', 'convert a.json b.json --force'],
    ['ln -s a.json b.json', 'convert b.json a.json --force'],
    ['ln a.json b.json', 'convert a.json b.json --force'],
    ['', 'convert - a.json --force < a.json'],
    ['', 'convert t t/ --force'],
    ['ln -s t u', 'convert t/buses.csv t/branches.csv u --force'],
    ['ln t/buses.csv m.lp', 'export t --model --out m.lp'],
    ['mv t/branches.csv branches.tsv', 'export t/buses.csv branches.tsv --model --out branches.tsv'],
  ])('never replaces an input: %s; %s', (setUp, line) => {
    const json = readFileSync('public/cases/ring5.json', 'utf8');
    const folder = folderOf({ 'a.json': json, 'buses.csv': BUSES, 'branches.csv': BRANCHES });
    expect(shell(folder, `mkdir t; mv *.csv t; ${setUp}`).code).toBe(0);
    expect(refusal(folder, `openpoint ${line}`)).toContain('an input is never replaced');
  });

  it("adds no model to a folder's tables", () => {
    const folder = tables({});
    expect(refusal(folder, 'openpoint export . --model --out scenarios.txt')).toContain('named like a case');
    expect(shell(folder, 'openpoint export . --model --out model.txt && openpoint flow .').code).toBe(0);
  });

  it('writes no file that is too large to be read again', () => {
    // This sign takes one byte in these tables, where it is €, and three in JSON.
    const id = '\x80'.repeat(1000);
    const rows = Array.from({ length: 18_000 }, (_, k) => `s${k},${id},1`);
    const folder = folderOf({});
    const files = {
      'buses.csv': BUSES.replace('\n2,', `\n${id},`),
      'branches.csv': BRANCHES.replace('1,2,', `1,${id},`),
      'scenarios.csv': ['scenario,bus,p_kw', ...rows].join('\n'),
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text, 'latin1');
    const { code, stderr } = shell(folder, 'openpoint convert . big.json --encoding windows-1252');
    expect([code, existsSync(join(folder, 'big.json'))]).toEqual([2, false]);
    expect(stderr).toMatch(/big\.json is not written, since it could not be read again.*50/);
  });

  it.each(['flow feeder69 --json', 'solve feeder33 --json', 'export feeder33 --model'])(
    'fails when the disk under stdout fills during %s',
    (line) => {
      const { code, stderr } = shell(folderOf({}), `ulimit -f 1; openpoint ${line} > out`);
      expect(code).toBe(2);
      expect(stderr).toMatch(/^error: The output cannot be written to stdout\. [^\n]*\n$/m);
    },
  );

  describe.skipIf(!existsSync('/dev/full'))('to a device that is full', () => {
    it.each(['flow ring5', 'plan ring5', 'compare ring5', '--help', 'serve --port 0'])(
      'fails for %s',
      (line) => {
        expect(refusal(folderOf({}), `openpoint ${line} > /dev/full`)).toContain('The disk is full.');
      },
    );

    it('loses only the messages, if that is stderr', () => {
      const line = 'openpoint solve ring5 --vmin 0.9999 --json 2> /dev/full';
      const { code, stdout } = shell(folderOf({}), line);
      expect([code, JSON.parse(stdout).status]).toEqual([3, 'infeasible']);
    });
  });

  it('gives its result though nobody reads stderr', async () => {
    const folder = tables({ buses: 'id,kv,p_kw,source,owner\n1,10,0,1,a\n2,10,1000,0,b\n' });
    const { child, ended } = start('solve', folder, '--json', '--column', 'owner=skip');
    child.stderr.destroy();
    const { code, stdout } = await ended;
    expect([code, JSON.parse(stdout).status]).toEqual([0, 'optimal']);
  });

  it('says nothing when the reader of stdout has had enough', async () => {
    const { child, ended } = start('export', 'feeder69', '--model');
    child.stdout.destroy();
    expect(await ended).toMatchObject({ code: 0, stderr: '' });
  });
});
