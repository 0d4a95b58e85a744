// Slips that a new user makes, and what is said of them.
import { basename, join } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { warnOfSlips } from '../../src/cli/reports/warnings';
import { RunRecord } from '../../src/cli/running/record';
import * as output from '../../src/cli/terminal/output';
import { decodeText } from '../../src/core/io/common/text';
import { describeCrossedTies, flow, importCase, plan, reliability, solve, textFile } from '../../src/index';
import { meantBy } from '../../src/library/misspelt';
import { loadCase, readCase } from '../../src/node/load';
import { bundled } from '../support/cases';
import { BRANCHES, BUSES, folderOf, run, runJson, tables } from './program';

afterEach(() => vi.restoreAllMocks());

it('lists the commands by job', async () => {
  const { stdout } = await run('--help');
  expect(stdout).toMatch(
    /^The app:\n {2}serve [^]*^Losses:\n {2}flow [^]*^Faults:\n {2}restore [^]*^Files:/m,
  );
  expect(stdout).not.toContain('Commands:');
});

describe('a misspelt option', () => {
  it.each([
    ['vmin', 'vMinPu'],
    ['timeLimit', 'timeLimitSeconds'],
    ['max_switchings', 'maxSwitchings'],
    ['scenario', 'scenarios'],
    ['mehtod', 'method'],
    ['fault', undefined],
    ['name', undefined],
  ])('%s is taken for %s', (key, meant) => {
    expect(meantBy(key)).toBe(meant);
  });

  it('is warned of once, and changes nothing', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    const [ring, options] = [bundled('ring5'), { scenarios: ['day'], vmin: 0.9999 }];
    for (const _ of [1, 2]) expect(flow(ring, options)).toEqual(flow(ring, { scenarios: ['day'] }));
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"vmin".*Did you mean vMinPu/)]]);
  });
});

it('names loose tables by what their names share, or else by their folder', async () => {
  const files = [textFile('Oak Hill_buses.csv', BUSES), textFile('Oak Hill_branches.csv', BRANCHES)];
  expect((await importCase(files)).case.name).toBe('Oak Hill');
  const [folder, before] = [tables({}), process.cwd()];
  process.chdir(folder);
  const read = await readCase(['buses.csv', 'branches.csv']).finally(() => process.chdir(before));
  expect(read.case.name).toBe(basename(folder));
});

it('says that a folder is empty', () => {
  expect(() => loadCase(folderOf({}))).toThrow(
    /openpoint-\w+: The folder has no tables and no OpenDSS model/,
  );
});

it('gives no saving for a target with a loop', async () => {
  const result = await plan(bundled('ring5'), { open: [], faultSeconds: 0 });
  expect(result).toMatchObject({ plan: { steps: [{ loops: 1 }] }, saving: null });
});

it('says why the indices count fewer faults than there are closed branches', async () => {
  const town = bundled('town');
  const { faults, uncounted, notes } = await reliability(town, { transfer: 'unlimited' });
  const closed = town.branches.filter((branch) => branch.closed).length;
  expect([faults, faults + uncounted]).toEqual([293, closed]);
  expect(notes.join()).toContain('293 of the 295 that N-1 tries');
});

it("keeps the progress line's clock from going back at a late event", () => {
  const now = vi.spyOn(performance, 'now').mockReturnValue(0);
  const record = new RunRecord({});
  now.mockReturnValue(7000);
  record.add({ type: 'moved', movedLimits: [], run: 0, parent: null, seconds: 1 });
  expect(record.describe(1)).toMatch(/^7 s/);
});

it('warns when the answer closes a tie that rolls the phases', async () => {
  const model = (nodes: string) => `new circuit.c basekv=11 bus1=s
new line.far bus1=s bus2=a r1=9 x1=1 r0=9 x0=1 length=1
new line.sw bus1=a bus2=b switch=yes
new line.tie bus1=s.1.2.3 bus2=b.${nodes} switch=yes
new load.l bus1=b kv=11 kw=300
open line.tie 1`;
  const folder = folderOf({ 'rolled.dss': model('2.3.1'), 'straight.dss': model('1.2.3') });
  const [rolled, straight] = ['rolled.dss', 'straight.dss'].map((name) => join(folder, name));
  const { json, stderr } = await runJson('solve', rolled);
  expect(json.open).toEqual(['line.sw']);
  expect(stderr).toContain('warning: This state closes line.tie, which joins phases 1.2.3 to 2.3.1.');
  for (const [command, ...flags] of [
    ['restore', '--fault', 'all'],
    ['schedule', '--scenarios', 'base', '--switching-kwh', '0'],
    ['compare'],
  ]) {
    const other = await run(command, rolled, ...flags);
    expect(other.stderr.match(/warning: This state closes line\.tie/g), command).toHaveLength(1);
  }
  expect(describeCrossedTies(loadCase(rolled), ['line.tie'])).toEqual([]);
  expect(describeCrossedTies(loadCase(straight), json.open)).toEqual([]);
});

it('warns of a robust objective for base alone, and of a deviation typed in percent', () => {
  const said = vi.spyOn(output, 'warn').mockImplementation(() => undefined);
  const ring = bundled('ring5');
  warnOfSlips(ring, { objective: 'worst', scenarios: ['base'] });
  warnOfSlips(ring, { objective: 'worst', deviation: 1, budget: 2 });
  warnOfSlips({ ...ring, scenarios: [] }, { objective: 'worst' });
  expect(said).not.toHaveBeenCalled();
  warnOfSlips(ring, { objective: 'regret' });
  warnOfSlips(ring, { deviation: 40, budget: 2 });
  expect(said.mock.calls.join('\n')).toMatch(/regret covers only base.*--scenarios all.*\n.*±4,000%/);
});

it('refuses a tree that --csv - would not print', async () => {
  const { code, stderr } = await run('solve', 'ring5', '--tree', '--csv', '-');
  expect([code, stderr]).toEqual([2, expect.stringContaining('--tree adds to the report')]);
});

it('says what is wrong with a name for a case, or a string for a list', async () => {
  await expect(solve('ring5' as any)).rejects.toThrow(/not a Case.*loadCase/);
  expect(() => flow(bundled('ring5'), { scenarios: 'all' as any })).toThrow(/scenarios takes an array/);
});

it('reads the signs that Windows has and Latin-1 lacks', () => {
  expect(decodeText(Uint8Array.of(0x8a, 0x96, 0x80, 0xe9)).text).toBe('Š–€é');
});

it('lists as distinct two states that feed a capacitor from different sides', async () => {
  const model = `new circuit.c basekv=11 bus1=s
new line.a bus1=s bus2=a r1=2 x1=1 r0=2 x0=1 length=1
new line.one bus1=a bus2=c switch=yes
new line.two bus1=s bus2=c switch=yes
new capacitor.c bus1=c kv=11 kvar=100
new load.l bus1=a kv=11 kw=300 kvar=200
open line.two 1`;
  const { case: source } = await importCase([textFile('c.dss', model)]);
  const { best } = await solve(source, { best: 5, distinct: true, threads: 1 });
  expect(best?.map(({ open }) => open)).toEqual([['line.two'], ['line.one']]);
});
