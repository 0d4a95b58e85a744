// Runs the recipes of docs/many-feeders.md as they stand there.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { BRANCHES, BUSES, contentsOf, folderOf, run, start, tables } from './program';

const PAGE = readFileSync('docs/many-feeders.md', 'utf8');
const COLUMNS = [...PAGE.split('## The row')[1].matchAll(/^\| `(\w+)`/gm)].map(([, name]) => name);

const isPosix = process.platform !== 'win32';
const version = spawnSync('parallel', ['--version'], { encoding: 'utf8' });
const hasParallel = version.status === 0 && version.stdout.startsWith('GNU parallel');

function recipe(beginning: string) {
  const blocks = [...PAGE.matchAll(/^```sh\n(.*?)^```/gms)].map(([, code]) => code);
  const found = blocks.filter((code) => code.startsWith(beginning));
  expect(found).toHaveLength(1);
  return found[0];
}

function rowsOf(text: string) {
  const { data, errors, meta } = Papa.parse<Record<string, string>>(text, {
    header: true,
    skipEmptyLines: true,
  });
  expect([errors, meta.fields]).toEqual([[], COLUMNS]);
  expect(text.trimEnd().split('\n')).toHaveLength(data.length + 1);
  return data;
}

const [BAD, RING, CITY] = ['feeders/a bad one', "feeders/d'Ávila ring.json", 'feeders/north city.json'];

/** A utility's folder, with an `openpoint` on the PATH that notes each feeder that it is given. */
function utility() {
  const folder = folderOf({ calls: '' });
  const at = (path: string) => join(folder, path);
  mkdirSync(at(BAD), { recursive: true });
  writeFileSync(at(`${BAD}/buses.csv`), BUSES.replace('1000', 'much'));
  writeFileSync(at(`${BAD}/branches.csv`), BRANCHES);
  copyFileSync('public/cases/ring5.json', at(RING));
  copyFileSync('public/cases/feeder16.json', at(CITY));
  mkdirSync(at('bin'));
  const program = '#!/bin/sh\necho "$2" >> calls\nexec "$NODE" "$PROGRAM" "$@"\n';
  writeFileSync(at('bin/openpoint'), program, { mode: 0o755 });
  const env = {
    PATH: `${at('bin')}${delimiter}${process.env.PATH}`,
    HOME: folder,
    NODE: process.execPath,
    PROGRAM: resolve('dist/lib/cli.js'),
  };
  /** The exit code, and the feeders that were solved. */
  const sh = (script: string, more = {}) => {
    writeFileSync(at('calls'), '');
    const { status } = spawnSync('sh', ['-c', script], { cwd: folder, env: { ...env, ...more } });
    return [status, readFileSync(at('calls'), 'utf8').split('\n').filter(Boolean).toSorted()];
  };
  const joined = () => {
    expect(sh(recipe('awk'))).toEqual([0, []]);
    return rowsOf(readFileSync(at('summary.csv'), 'utf8'));
  };
  expect(sh(recipe('printf'))).toEqual([0, []]);
  return { at, sh, joined };
}

describe.skipIf(!isPosix)('the recipes', () => {
  it.skipIf(!hasParallel && !process.env.CI)(
    'GNU parallel solves a folder with a bad case, and resumes',
    () => {
      const { at, sh, joined } = utility();
      const solveAll = recipe('parallel --joblog');
      // A break: parallel is told to stop at the first failure, and the bad case is the first.
      expect(sh(solveAll, { PARALLEL: '--jobs 1 --halt now,fail=1' })).toEqual([2, [BAD]]);
      expect(sh(solveAll)[1]).toEqual([RING, CITY]);
      expect(sh(solveAll)[1]).toEqual([]);

      const [bad, ring, city, ...others] = joined();
      expect(others).toEqual([]);
      expect(bad).toMatchObject({ case: BAD, status: 'error', best_loss: '', reason_code: 'bad-value' });
      expect(bad.reason).toMatch(/buses\.csv, row 3, p_kw: "much"/);
      expect(ring).toMatchObject({ case: RING, status: 'optimal', open: '3' });
      expect(Number(ring.best_loss)).toBeCloseTo(31.6359, 3);
      expect(city).toMatchObject({
        case: CITY,
        status: 'optimal',
        open: '7, 8, 16',
        switchings: '4',
        unit: 'kW',
      });
      const known = { today_loss: 511.4356, best_loss: 466.1267, saving: 45.3089, vmin_pu: 0.97158 };
      for (const [column, value] of Object.entries(known)) expect(Number(city[column])).toBeCloseTo(value, 3);
      expect(readFileSync(at('rows/north city.json.txt'), 'utf8')).toContain('optimal (proven)');

      writeFileSync(at(`${BAD}/buses.csv`), BUSES);
      expect(sh(solveAll.replace('--resume', '--resume-failed'))).toEqual([0, [BAD]]);
      expect(joined().map(({ status }) => status)).toEqual(['optimal', 'optimal', 'optimal']);
    },
  );

  it("Slurm's script solves its task's feeder, once", () => {
    const { sh, joined } = utility();
    const task = (id: number) => sh(recipe('#!/bin/sh'), { SLURM_ARRAY_TASK_ID: String(id) });
    expect([task(2), task(1), task(2)]).toEqual([
      [0, [RING]],
      [2, [BAD]],
      [0, []],
    ]);
    expect(joined()).toMatchObject([
      { case: BAD, status: 'error' },
      { case: RING, status: 'optimal', open: '3' },
    ]);
  });
});

describe('solve --csv', () => {
  it('gives a row for a case that is not there, and for one without an answer', async () => {
    const out = join(folderOf({}), 'row.csv');
    expect(await run('solve', '=gone\n', '--csv', out)).toMatchObject({ code: 2, stdout: '' });
    expect(rowsOf(readFileSync(out, 'utf8'))).toMatchObject([
      { case: "'=gone ", reason_code: 'no-such-case' },
    ]);
    const { code, stdout } = await run('solve', tables({}), '--vmin', '0.999', '--csv', '-');
    expect([code, rowsOf(stdout)]).toMatchObject([
      3,
      [{ status: 'infeasible', reason_code: 'limits', today_state: 'outside-limits', saving: '' }],
    ]);
  });

  it('puts no row in the place of a table, even of a case that it cannot read', async () => {
    const folder = tables({ buses: 'nonsense' });
    const before = contentsOf(folder);
    const { code } = await run('solve', folder, 'gone.csv', '--csv', join(folder, 'buses.csv'), '--force');
    expect([code, contentsOf(folder)]).toEqual([2, before]);
  });

  it('gives a row when the time limit ends the reading', async () => {
    const { code, stdout } = await run('solve', '-', '--time-limit', '0.1', '--csv', '-');
    expect([code, rowsOf(stdout)]).toMatchObject([3, [{ status: 'unknown', reason_code: 'time-limit' }]]);
  });

  it.skipIf(!isPosix)('gives a row at Ctrl-C, and no file when it is killed', async () => {
    const folder = folderOf({});
    for (const signal of ['SIGKILL', 'SIGINT'] as const) {
      const { child, ended } = start('solve', '-', '--csv', join(folder, `${signal}.csv`));
      // More than a pipe holds, so the write ends only once the program is reading.
      await new Promise((taken) => child.stdin.write(' '.repeat(2 ** 21), taken));
      child.kill(signal);
      await ended;
    }
    expect(Object.keys(contentsOf(folder))).toEqual(['SIGINT.csv']);
    expect(rowsOf(readFileSync(join(folder, 'SIGINT.csv'), 'utf8'))).toMatchObject([
      { reason_code: 'stopped' },
    ]);
  });
});
