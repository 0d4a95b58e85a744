import { describe, expect, it } from 'vitest';
import { compare } from '../../src/index';
import { bundled } from '../support/cases';
import { BRANCHES, BUSES, folderOf, run, runJson, start } from './program';

const words = (line: string) => line.split(' ');

describe('solve, robustly', () => {
  it('weighs scenarios, and gives hours as energy', async () => {
    const command = words('solve ring5 --scenarios day,night --weights 1000,1000 --hours');
    const { json } = await runJson(...command);
    expect(json).toMatchObject({ status: 'optimal', open: ['3'] });
    expect(json.energyMwh).toBeCloseTo(116.6721, 3);
    expect((await run(...command)).stdout).toMatch(/Energy lost +116\.672\d MWh in 2,000 h/);
  });

  it('names the scenario of the worst loss', async () => {
    const { stdout } = await run(...words('solve feeder16 --scenarios s1,s2 --objective worst'));
    expect(stdout).toMatch(/Open +7,14,16\n/);
    expect(stdout).toMatch(/Worst loss +390\.2801 kW, in s2/);
  });

  it("lists each scenario's reference and regret", async () => {
    const { stdout } = await run(...words('solve feeder16 --scenarios s1,s2 --objective regret'));
    expect(stdout).toMatch(/Regret +2\.614\d kW, in s1/);
    expect(stdout).toMatch(/s1 +274\.4421 +271\.8275 +2\.614\d/);
    expect(stdout).toMatch(/s2 +391\.3057 +390\.2801 +1\.025\d/);
  });

  it('shows the worst point of a budget set', async () => {
    const { code, stdout } = await run(...words('solve feeder33 --deviation 0.4 --budget 4'));
    expect(code).toBe(0);
    expect(stdout).toMatch(/benders: \d+ rounds?, /);
    expect(stdout).toMatch(/Worst loss +198\.5636 kW/);
    expect(stdout.match(/^\d+(?= +\+1\.00 )/gm)).toEqual(['23', '24', '29', '31']);
  });

  it('reaches the same worst loss by dual cuts as by enumeration', async () => {
    const budget = words('solve ring5 --deviation 0.3 --budget 1.5');
    const dual = await runJson(...budget, '--budget-cuts', 'dual');
    const all = await runJson(...budget, '--method', 'enumerate');
    expect(dual.json).toMatchObject({ status: 'optimal', open: all.json.open, rounds: expect.any(Number) });
    expect(dual.json.objectiveKw).toBeCloseTo(all.json.objectiveKw, 6);
  });

  it('keeps the report of 1,000 scenarios to a screen or two', async () => {
    const rows = Array.from({ length: 1000 }, (_, k) => `r${k},2,${500 + ((k * 7) % 1000)}`);
    const scenarios = ['scenario,bus,p_kw', ...rows].join('\n');
    const folder = folderOf({ 'buses.csv': BUSES, 'branches.csv': BRANCHES, 'scenarios.csv': scenarios });
    const { stdout } = await run('solve', folder, ...words('--scenarios r* --objective worst'));
    // 857 × 7 leaves 999 over a multiple of 1,000, so that scenario has the largest load.
    expect(stdout).toMatch(/Worst loss .*, in r857\n/);
    expect(stdout).toMatch(/--json has all 1,000:\n.*\nr857 /);
    expect(stdout.split('\n').length).toBeLessThan(40);
  });
});

it("multiplies each scenario's costs in an exported model by its weight", async () => {
  const cost = async (weights: string, column: string) => {
    const { stdout } = await run(...words(`export ring5 --model --scenarios day,night --weights ${weights}`));
    return Number(new RegExp(`([\\d.e-]+) ${column}\\b`).exec(stdout)?.[1]);
  };
  const plain = await cost('1,1', 'L1f_1');
  expect(await cost('3,0.5', 'L1f_1')).toBeCloseTo(3 * plain, 9);
  expect(await cost('3,0.5', 'L1f_2')).toBeCloseTo(0.5 * plain, 9);
});

describe('compare', () => {
  it("prints the published table of feeder33's scenarios, with the best of each column", async () => {
    const { code, stdout } = await run('compare', 'feeder33');
    expect(code).toBe(0);
    expect(stdout).toMatch(/Runs +6 optimal \(proven\)/);
    expect(stdout).toMatch(/T1 +7,9,14,28,32 +Robust: least sum/);
    expect(stdout).toMatch(/T1 +139\.9782 +187\.8224 +119\.0372 +446\.8378\*/);
    expect(stdout).toMatch(/139\.5513\* +179\.7480 +133\.0634 +452\.362\d /);
    expect(stdout).toMatch(/142\.6041 +178\.7010\* +129\.8703 +451\.175\d +178\.7010\*/);
    expect(stdout).toMatch(/144\.1821 +185\.9760 +118\.6418\* +448\.7998 +185\.9760 +7\.2750\*/);
  });

  it('prints as JSON what the library gives', async () => {
    const { json } = await runJson(...words('compare ring5 --scenarios day,night'));
    expect(json).toMatchObject({
      schemaVersion: 1,
      proven: true,
      conclusion: { code: 'trade-off', open: ['3'] },
    });
    expect(json.best.regretKw).toBeCloseTo(8.3022, 3);
    expect(await compare(bundled('ring5'), { scenarios: ['day', 'night'] })).toEqual(json);
  });

  it('in the library, keeps the finished runs and the pins when aborted', async () => {
    const stop = new AbortController();
    const { rows, proven } = await compare(
      bundled('ring5'),
      { pins: [{ name: 'mine', open: ['1'] }] },
      { signal: stop.signal, onRun: ({ done }) => done === 2 && stop.abort() },
    );
    expect(rows.map(({ status }) => status).filter(Boolean)).toEqual(['optimal', 'optimal']);
    expect([proven, rows.at(-1)?.losses?.open]).toEqual([false, ['1']]);
  });

  it('exits 3 where nothing is safe', async () => {
    const { code, stdout } = await run(...words('compare ring5 --vmin 0.9999'));
    expect(code).toBe(3);
    expect(stdout).toContain('limit of 0.9999 pu, no radial topology keeps the limits');
  });

  it('shows progress, and on Ctrl-C prints what is done and exits 130', async () => {
    const { child, output, ended } = start(...words('compare feeder69 --method enumerate --json'));
    await expect.poll(() => output.stderr, { timeout: 60_000 }).toMatch(/1 of \d+ +Robust: least sum .* kW/);
    child.kill('SIGINT');
    const { code, stdout } = await ended;
    const { proven, rows } = JSON.parse(stdout);
    expect([code, proven]).toEqual([130, false]);
    expect(rows[0]).toMatchObject({
      status: 'feasible',
      reason: { code: 'stopped' },
      losses: { safe: true },
    });
    expect(rows[1]).toMatchObject({ status: null, losses: null });
  });
});
