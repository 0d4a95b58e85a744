import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BRANCHES, BUSES, folderOf, grid, run, runJson, start, startHeld, tables } from './program';

describe('flow', () => {
  it("reports today's state", async () => {
    const { code, stdout, stderr } = await run('flow', 'feeder33');
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/Open +33,34,35,36,37\nState +radial/);
    expect(stdout).toMatch(/base +202\.6771 +0\.91309 +17/);
  });

  it('closes every branch for --open none', async () => {
    const { code, json } = await runJson('flow', 'feeder33', '--open', 'none');
    expect([code, json.radial]).toEqual([0, false]);
    expect(json.scenarios[0].lossKw).toBeCloseTo(123.2908, 3);
  });

  it('takes scenarios in the order asked, and exits 0 with violations', async () => {
    const { code, json } = await runJson(
      ...'flow feeder16 --open 7,8,16 --scenarios s2,s1 --vmin 0.995'.split(' '),
    );
    expect(code).toBe(0);
    expect(json.scenarios).toMatchObject([
      { name: 's2', converged: true, lossKw: expect.closeTo(391.3057, 3) },
      { name: 's1', converged: true, lossKw: expect.closeTo(274.4421, 3) },
    ]);
    expect(json.scenarios[0].violations[0]).toMatchObject({ kind: 'vmin', limit: expect.closeTo(0.995, 9) });
  });

  it('reads and writes quoted ids', async () => {
    const folder = tables({ branches: `${BRANCHES}none,1,2,2,2\n"b,""c""",1,2,2,2` });
    const { stdout } = await run('flow', folder, '--open', '"b,""c""", "none"');
    expect(stdout).toContain('"none","b,""c"""');
    expect(stdout).toContain('10.2062');
    expect((await runJson('flow', folder, '--open', '"none"')).json.open).toEqual(['none']);
  });

  it('exits 3 with its object when a bus is cut off', async () => {
    const { code, json, stderr } = await runJson('flow', tables({}), '--open', 'a');
    expect([code, json.unfed]).toEqual([3, ['2']]);
    expect(stderr).toContain('1 bus is cut off: 2');
  });

  it('exits 3 when there is no solution', async () => {
    const { code, stdout } = await run('flow', tables({ buses: BUSES.replace('1000', '25000') }));
    expect(code).toBe(3);
    expect(stdout).toContain('no solution');
    expect(stdout).not.toContain('NaN');
  });
});

describe('solve', () => {
  it('proves the optimum by default, and lists runners-up', async () => {
    const { code, stdout } = await run('solve', 'feeder33');
    expect(code).toBe(0);
    expect(stdout).toMatch(/Method +benders/);
    expect(stdout).toMatch(/optimal \(proven\)\nProof +no radial topology within the limits loses less/);
    expect(stdout).toMatch(/Open +7,9,14,32,37\n/);
    expect(stdout).toMatch(/Runners-up.*\n.*\n +1[34]\d\.\d{4} +\d\.\d{4} +\d+,/);
  });

  it.each([
    ['--lock 7,9', 'with branches 7, 9 locked', '143.7111 kW'],
    ['--max-switchings 2', 'with at most 2 switchings', '153.4933 kW'],
  ])('keeps to %s', async (rule, ...lines) => {
    const { stdout } = await run('solve', 'feeder33', ...rule.split(' '));
    for (const line of [...lines, ', no radial topology within the limits loses less'])
      expect(stdout).toContain(line);
  });

  it('stops at a wide gap, with a true bound', async () => {
    const { json } = await runJson('solve', 'feeder33', '--gap', '0.2');
    expect(json.status).toBe('optimal');
    expect(json.gap).toBeGreaterThan(1e-4);
    expect(json.gap).toBeLessThanOrEqual(0.2);
    expect(json.lowerBoundKw).toBeLessThan(139.5513);
  });

  it('shows LI, LS and the gap as it goes, and gives them at the time limit', async () => {
    // A grid of 64 loops has far too many near ties to be proven without a gap.
    const { code, stdout, stderr } = await startHeld('solve', grid(9), '--gap', '0').expireAt(/LI [\d.]+ kW/);
    expect(code).toBe(0);
    expect(stdout).toMatch(/Status +feasible.*\nWhy +The time limit/);
    expect(stdout).toMatch(/Lower bound +[\d.]+ kW \(proven\)\nGap +[\d.]+%/);
    expect(stderr).toMatch(/LI [\d.]+ kW \(proven\) +LS [\d.]+ kW +gap [\d.]+%/);
  });

  it('claims no proof for branch exchange', async () => {
    const { json } = await runJson('solve', 'feeder16', '--method', 'exchange');
    expect(json).toMatchObject({ status: 'feasible', reason: { code: 'local-search' }, lowerBoundKw: null });
    expect(json.objectiveKw).toBeLessThan(511);
  });

  it('names the limit, the place and the closest topology when nothing is feasible', async () => {
    const folder = tables({ branches: `${BRANCHES}b,1,2,2,2` });
    const { code, stdout } = await run('solve', folder, '--vmin', '0.99');
    expect(code).toBe(3);
    expect(stdout).toContain('infeasible (proven)');
    expect(stdout).toMatch(/breaks the limits least.*\nOpen +b\n/);
    expect(stdout).toContain('  bus 2 is at 0.98985 pu, below its lower limit of 0.990 pu');
  });

  it('gives the published run, and claims no proof for it', async () => {
    const { code, json } = await runJson('solve', 'feeder16', '--method', 'ferreira', '--start', '2,3,7');
    expect(code).toBe(0);
    expect(json).toMatchObject({
      schemaVersion: 1,
      status: 'feasible',
      reason: { message: expect.any(String) },
      open: ['7', '8', '16'],
      objectiveKw: expect.closeTo(466.1267, 3),
      lowerBoundKw: null,
      iterations: 5,
    });
    const tried = json.trace.map((point: { open: string[] }) => point.open.join());
    expect(tried).toEqual(['2,3,7', '4,8,15', '7,14,16', '7,8,16', '7,8,16']);
  });

  it('reports a proven optimum against today', async () => {
    const { code, stdout } = await run('solve', 'feeder16', '--method', 'enumerate', '--objective', 'sum');
    expect(code).toBe(0);
    for (const line of [
      '190 radial',
      'optimal (proven)',
      'close 14,15; open 7,8',
      '466.1267 kW',
      '511.4356 kW',
    ]) {
      expect(stdout).toContain(line);
    }
  });

  it('exits 3 with its object when no topology meets the limits', async () => {
    const { code, json } = await runJson('solve', tables({}), '--method', 'enumerate', '--vmin', '0.99');
    expect(code).toBe(3);
    expect(json).toMatchObject({ status: 'infeasible', open: null, reason: { buses: ['2'] } });
  });

  it('shows progress on stderr, and on Ctrl-C prints the best so far and exits 130', async () => {
    const { child, output, ended } = start('solve', 'feeder69', '--method', 'classic', '--json');
    await expect.poll(() => output.stderr, { timeout: 60_000 }).toMatch(/iteration \d+.*(best|LS) [\d.]+ kW/);
    child.kill('SIGINT');
    const { code, stdout } = await ended;
    const json = JSON.parse(stdout);
    expect(code).toBe(130);
    expect(json).toMatchObject({
      status: 'feasible',
      reason: { code: 'stopped', message: expect.any(String) },
    });
    const priced = await runJson('flow', 'feeder69', '--open', json.open.join());
    expect(priced.json.scenarios[0].lossKw).toBeCloseTo(json.objectiveKw, 4);
  });
});

describe('export', () => {
  it('writes the same model to stdout and to a file, under the options given', async () => {
    const command = 'export feeder16 --model --scenarios s2,s1 --vmin 0.5 --lock 1 --max-switchings 4'.split(
      ' ',
    );
    const file = join(folderOf({}), 'model.lp');
    const { code, stdout } = await run(...command);
    expect(await run(...command, '--out', file)).toEqual({ code: 0, stdout: '', stderr: '' });
    expect([code, readFileSync(file, 'utf8')]).toEqual([0, stdout]);
    for (const part of ['scenario 2: "s1"', ' 0.25 <= v5_2 <= ', ' open1 = 0\n', ' switchings:']) {
      expect(stdout).toContain(part);
    }
  });
});

describe('serve', () => {
  it("serves the app's files on 127.0.0.1 and no others, and refuses a port in use", async () => {
    const { output } = start('serve', '--port', '0');
    await expect.poll(() => output.stdout + output.stderr, { timeout: 60_000 }).toContain('\n');
    expect(output.stdout + output.stderr).toMatch(/http:\/\/127\.0\.0\.1:\d+\//);
    const address = new URL(/http\S+/.exec(output.stdout)![0]);
    expect(await (await fetch(address)).text()).toContain('Openpoint');
    expect((await (await fetch(`${address.href}cases/ring5.json`)).json()).name).toBe('ring5');
    for (const path of ['package.json', '..%2flib%2fcli.js', '%']) {
      expect((await fetch(address.href + path)).status).toBe(404);
    }
    const second = await run('serve', '--port', address.port);
    expect(second).toMatchObject({ code: 2, stderr: expect.stringContaining('is in use') });
  });
});
