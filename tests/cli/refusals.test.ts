import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { describe, expect, it } from 'vitest';
import { FLOW_FLAGS } from '../../src/cli/commands/flow';
import { SOLVE_FLAGS } from '../../src/cli/commands/solve';
import { read } from '../../src/cli/files/reading';
import { refusalOf } from '../../src/cli/terminal/errors';
import { declareOptions } from '../../src/cli/terminal/options';
import { flow, solve } from '../../src/index';
import { BRANCHES, BUSES, folderOf, run, tables } from './program';

async function refusal(...args: string[]) {
  const { code, stdout, stderr } = await run(...args);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).not.toMatch(/^\s+at /m);
  return stderr;
}

/**
 * The lines that `flow` or `solve` prints before it exits with 2, from the program's own reader, flags and wording. It
 * spares a process for each cause; those started below show that each kind of cause ends so.
 */
async function causes(name: string, path: string, ...flags: string[]) {
  const command = new Command().exitOverride();
  const given = name === 'flow' ? declareOptions(command, FLOW_FLAGS) : declareOptions(command, SOLVE_FLAGS);
  command.action(async () => {
    const { case: source } = await read({ paths: [path], flags: [] });
    await (name === 'flow' ? flow(source, given()) : solve(source, given()));
  });
  const error = await command.parseAsync(flags, { from: 'user' }).catch((thrown: unknown) => thrown);
  return refusalOf(error)?.join('\n');
}

describe('exit 2, with the cause and its place', () => {
  it.each([
    [{ branches: `${BRANCHES}b,2,9,1,1` }, 'branches.csv, row 3, to: Unknown bus "9"'],
    [{ buses: `${BUSES}2,10,0,0` }, 'buses.csv, row 4, id: Repeated id: there is already a bus "2"'],
    [{ branches: `${BRANCHES}a,1,2,1,1` }, 'branches.csv, row 3, id: Repeated id'],
    [{ branches: `${BRANCHES}b,1,2,-1,1` }, 'branches.csv, row 3, r_ohm: "-1" must not be negative'],
    [{ buses: BUSES.replace('1000', 'lots') }, 'buses.csv, row 3, p_kw: "lots" is not a number'],
    [{ buses: BUSES.replace('0,1\n', '0,0\n') }, 'buses.csv: There is no source'],
    [{ buses: `${BUSES}3,10,5,0` }, 'buses.csv, row 4: No branch links bus "3" to a source'],
    [{ buses: 'id,kv,source,q_min_kvar,q_max_kvar\n1,10,1\n2,10,0,400,300' }, 'row 3, q_min_kvar: '],
  ])('for the tables %j', async (changed, message) => {
    expect(await causes('flow', tables(changed))).toContain(message);
  });

  it.each([
    ['flow ring5 --open 1,,2', '--open: A value is required'],
    ['flow ring5 --open "1', '--open: A quoted cell is not closed'],
    ['flow ring5 --vmin 1.2', '--vmin: '],
    ['solve ring5 --method ferreira --start none', 'The start is not radial'],
    ['solve ring5 --method magic', '--method: "magic" is not one of'],
    ['solve ring5 --multi-cut', '--multi-cut: It applies only to the method classic'],
    ['solve ring5 --generators 1', '--generators: It needs the size of each generator'],
    ['solve ring5 --sites 2', '--sites: It needs the number of capacitors or of generators'],
    ['solve ring5 --generators 1 --generator-kw 9 --sites zz', '--sites: Unknown bus "zz"'],
    ['solve ring5 --capacitors 1 --capacitor-kvar 0', '--capacitor-kvar: "0" must be'],
    ['solve ring5 --capacitors 1 --capacitor-kvar 9 --method ferreira', 'ferreira cannot place'],
    ['solve ring5 --objective best', '--objective: "best" is not one of sum, worst, regret'],
    ['solve ring5 --scenarios day,night --weights -1,2', '--weights: "-1" must not be negative'],
    ['solve ring5 --scenarios day,night --weights 1', '--weights: Give one weight for each scenario'],
    ['solve ring5 --weights heavy', '--weights: "heavy" is not a number'],
    ['solve ring5 --objective worst --hours', '--hours: It applies only to the objective sum'],
    ['solve ring5 --deviation 0.4 --budget -1', '--budget: "-1" must not be negative'],
    ['solve ring5 --budget 2', '--budget: It needs the deviation'],
    ['solve ring5 --method ferreira --objective regret', 'The method ferreira has only the objective sum'],
    ['solve ring5 --max-switchings 1.5', '--max-switchings: "1.5"'],
    ['solve ring5 --gap -1', '--gap: "-1"'],
  ])('for %s', async (line, message) => {
    const [name, path, ...flags] = line.split(' ');
    expect(await causes(name, path, ...flags)).toContain(message);
  });

  it.each([
    ['flow nowhere', 'The bundled cases are feeder16'],
    ['flow', 'missing required argument'],
    ['flows ring5', 'unknown command'],
    ['flow ring5 --start 1', "unknown option '--start'"],
    ['flow ring5 --open 9', '--open: Unknown branch "9"'],
    ['flow ring5 --open 1 --open 2', '--open is given twice'],
    ['flow ring5 --vmin low', '--vmin: "low" is not a number'],
    ['solve ring5 --scenarios x*', '--scenarios: Unknown scenario "x*"'],
    ['export ring5 --model --capacitors 1', '--capacitors cannot be exported'],
    ['export ring5 --model --objective worst', '--objective worst cannot be exported'],
    ['export ring5 --model --budget 2', '--budget cannot be exported'],
    ['compare ring5 --scenarios dusk', '--scenarios: Unknown scenario "dusk"'],
    ['compare ring5 --method ferreira', 'The method ferreira has only the objective sum'],
    ['compare ring5 --lock 9', '--lock: Unknown branch "9"'],
    ['solve ring5 --lock 9', '--lock: Unknown branch "9"'],
    ['solve ring5 --time-limit -1', '--time-limit: "-1"'],
    ['export ring5', "required option '--model'"],
    ['export ring5 --model --lock 9', '--lock: Unknown branch "9"'],
    ['serve --port 70000', '--port: "70000"'],
  ])('from the program, for %s', async (line, message) => {
    expect(await refusal(...line.split(' '))).toContain(message);
  });

  it.each([
    ['a.xlsx', 'a.xlsx: The workbook is damaged'],
    ['a.m', 'a.m'],
    ['a.json', 'a.json: The file is not valid JSON'],
    ['buses.csv', 'buses.csv: The table is empty'],
  ])('for the file %s', async (file, message) => {
    expect(await causes('solve', join(folderOf({ [file]: '' }), file))).toContain(message);
  });

  it('for a model that cannot be written, or would replace a case', async () => {
    const folder = tables({});
    const write = (file: string) => refusal('export', folder, '--model', '--out', join(folder, file));
    expect(await write('nowhere/model.lp')).toContain('--out: The file cannot be written');
    expect(await write('buses.csv')).toContain('is named like a case');
    expect(readFileSync(join(folder, 'buses.csv'), 'utf8')).toBe(BUSES);
  });

  it('for a file that the searching thread cannot read', async () => {
    const folder = tables({ buses: BUSES.replace('1000', 'lots') });
    expect(await refusal('solve', folder, '--json')).toContain('buses.csv, row 3, p_kw: "lots"');
  });

  it('for a folder without its branches', async () => {
    expect(await refusal('flow', folderOf({ 'buses.csv': BUSES }), '--json')).toContain(
      'table of branches is missing',
    );
  });

  it('for too many topologies, with their count', async () => {
    // Eleven spurs of four parallel lines each have 4^11 radial states.
    const spurs = Array.from({ length: 11 }, (_, index) => index + 2);
    const lines = spurs.flatMap((bus) => ['a', 'b', 'c', 'd'].map((line) => `${bus}${line},1,${bus},1,1`));
    const folder = tables({
      buses: ['id,kv,source', '1,10,1', ...spurs.map((bus) => `${bus},10,0`)].join('\n'),
      branches: ['id,from,to,r_ohm,x_ohm', ...lines].join('\n'),
    });
    expect(await refusal('solve', folder, '--method', 'enumerate')).toContain('4,194,304');
  });
});

it('exits 0 for help', async () => {
  expect(await run('solve', '--help')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('--start <ids>'),
  });
});

it('exits 1 for a fault of the program', () => {
  const broken = 'data:text/javascript,Intl.NumberFormat = undefined';
  const { status, stderr } = spawnSync(process.execPath, [
    '--import',
    broken,
    'dist/lib/cli.js',
    'flow',
    'ring5',
  ]);
  expect(status).toBe(1);
  expect(String(stderr)).toContain('a fault of the program');
});
