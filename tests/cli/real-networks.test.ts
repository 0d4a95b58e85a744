import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderOf, run, runJson } from './program';

const SOURCE = { id: 's', kv: 10, source: true };
const LOAD = { id: 'x', kv: 10, pKw: 1000 };
const line = (id: string, rOhm: number, more = {}) => ({ id, from: 's', to: 'x', rOhm, xOhm: 0, ...more });

function fileOf(parts: object) {
  const document = { format: 'openpoint-case', version: 2, name: 'test', buses: [SOURCE, LOAD], ...parts };
  return join(folderOf({ 'case.json': JSON.stringify(document) }), 'case.json');
}

/** The loss in kW of a resistance that feeds 1 MW from 10 kV, from V² − 10·V + R = 0. */
const lossThrough = (ohms: number) => (1000 * ohms) / ((10 + Math.sqrt(100 - 4 * ohms)) / 2) ** 2;

const factOf = (report: string, label: string) => new RegExp(`^${label} +(.*)$`, 'm').exec(report)?.[1] ?? '';

describe('a branch with a switch at each end', () => {
  // The old line's leakage is lost for as long as either of its ends is closed.
  const old = line('old', 2, { gUs: 50, openEnd: 'any', fromSwitch: 'Q1', toSwitch: 'Q2' });
  const make = () => fileOf({ branches: [old, line('new', 1, { closed: false })] });

  it('is reported by its switches, in a form that flow, plan and apply take', async () => {
    const file = make();
    const { stdout } = await run('solve', file);
    const open = factOf(stdout, 'Open');
    expect(open).toBe('old@both');
    expect(stdout).toMatch(/Switches to move.*\n  Open Q1 .*\n  Open Q2 .*\n  Close new\n/);
    const priced = await runJson('flow', file, '--open', open);
    expect(priced.json.scenarios[0].lossKw).toBeCloseTo(lossThrough(1), 6);
    const plan = await runJson('plan', file, '--open', open);
    expect(plan.json).toMatchObject({ open: ['old'], openEnds: { old: 'both' } });
    expect((await run('plan', file)).stdout).toMatch(/1 +Close new .*\n +2 +Open Q\d.*; Open Q\d/);
    expect((await run('compare', file)).stdout).toMatch(/T\d +old@both +Best/);
  });

  it('keeps the end that is given, through flow and apply', async () => {
    const file = make();
    const out = join(file, '..', 'copy.json');
    expect(factOf((await run('flow', file, '--open', 'old@to')).stdout, 'Open')).toBe('old@to');
    await run('apply', file, '--open', 'old@to', '--out', out);
    const { json } = await runJson('flow', out);
    expect(json.openEnds).toEqual({ old: 'to' });
    // 50 µS at 10 kV draw 5 kW.
    expect(json.scenarios[0].lossKw).toBeCloseTo(lossThrough(1) + 5, 2);
    const again = await run('solve', out, '--start', 'old@to');
    expect(factOf(again.stdout, 'Switching')).toBe('change the open end of old');
  });
});

describe('limits that today breaks', () => {
  const make = () => fileOf({ branches: [line('a', 2), line('b', 1, { closed: false })] });

  it("show today's figures beside the closest state's, and the option that helps", async () => {
    const { code, stdout } = await run('solve', make(), '--vmin', '0.995');
    expect(code).toBe(3);
    expect(stdout).toMatch(
      new RegExp(`today +${lossThrough(2).toFixed(4)} .*\nbase +closest +${lossThrough(1).toFixed(4)}`),
    );
    expect(stdout).toContain('Add --limits no-worse');
  });

  it.each(['flow', 'solve', 'plan', 'compare'])('are moved and listed by %s', async (command) => {
    const { code, stdout } = await run(command, make(), '--vmin', '0.995', '--limits', 'no-worse');
    expect(code).toBe(0);
    expect(stdout).toMatch(/1 limit is moved to today's value.*\n  bus x is at 0\.97958 pu/);
    expect(stdout).not.toContain('Add --limits');
  });
});

describe('a network in which nothing can move', () => {
  const make = () =>
    fileOf({ branches: [line('a', 2, { switchable: false })], outOfService: [line('b', 1)] });

  it('says so, and offers --switchable all only where it gives a choice', async () => {
    const { stdout } = await run('solve', make());
    expect(stdout).toMatch(/Status +optimal[^]*There was no choice[^]*Add --switchable all/);
    const single = await run('solve', fileOf({ branches: [line('a', 2)] }));
    expect(single.stdout).toContain('There was no choice');
    expect(single.stdout).not.toContain('--switchable');
  });

  it('has a choice in every command with --switchable all', async () => {
    const all = [make(), '--switchable', 'all'];
    const { stdout } = await run('solve', ...all);
    expect(factOf(stdout, 'Switching')).toBe('close b; open a');
    expect(stdout).not.toContain('no choice');
    expect((await runJson('plan', ...all, '--open', 'a')).json.plan.steps).toHaveLength(2);
    expect((await runJson('compare', ...all)).json.best.sumKw).toBeCloseTo(lossThrough(1), 6);
    expect((await run('export', ...all, '--model')).stdout).toContain('branch 2: "b"');
    const [converted, applied] = ['converted.json', 'applied.json'].map((name) => join(all[0], '..', name));
    await run('convert', ...all, converted);
    expect((await runJson('solve', converted)).json.open).toEqual(['a']);
    await run('apply', ...all, '--open', 'a', '--out', applied);
    expect((await runJson('flow', applied)).json.scenarios[0].lossKw).toBeCloseTo(lossThrough(1), 6);
    expect(JSON.parse(readFileSync(applied, 'utf8')).branches[0].switchable).toBe(false);
  });
});

it('notes spare and left-out buses, and takes only a dark load for a failure', async () => {
  const file = fileOf({
    buses: [SOURCE, LOAD, { id: 'standby', kv: 10 }, { id: 'alone', kv: 10 }],
    branches: [line('a', 1, { maxA: 100 }), line('stub', 1, { to: 'standby', closed: false })],
  });
  const { code, stdout, stderr } = await run('flow', file);
  expect([code, factOf(stdout, 'State')]).toEqual([0, 'radial']);
  expect(stderr).not.toContain('No answer');
  expect(factOf(stdout, 'Spare')).toMatch(/^1 bus .*: standby$/);
  expect(factOf(stdout, 'Left out')).toMatch(/^1 bus .*: alone$/);
  // 1 MW at 9.899 kV is 58.3 A.
  expect(stdout).toMatch(/base +a +58\.3\d*%/);
  const dark = await run('flow', file, '--open', 'a,stub');
  expect([dark.code, factOf(dark.stdout, 'State')]).toEqual([3, 'not radial: 1 bus is cut off: x']);
  expect(factOf((await run('solve', file)).stdout, 'Left out')).toMatch(/: alone$/);
});
