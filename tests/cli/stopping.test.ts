// Each job here would run for minutes, or for ever, if it were not cut off.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { flow } from '../../src/index';
import { loadCase } from '../../src/node/load';
import { BRANCHES, BUSES, folderOf, grid, run, runJson, shell, start, startHeld, tables } from './program';

/** A source that feeds `count` buses, each by way of `parentOf` it, and ties that are open today. */
function network(count: number, parentOf: (bus: number) => number, ties: number[][]) {
  const buses = Array.from({ length: count }, (_, k) => k + 1);
  return tables({
    buses: ['id,kv,p_kw,source', '0,20,0,1', ...buses.map((bus) => `${bus},20,0.1,0`)].join('\n'),
    branches: [
      'id,from,to,r_ohm,x_ohm,closed',
      ...buses.map((bus) => `l${bus},${parentOf(bus)},${bus},0.0005,0.0005,1`),
      ...ties.map(([from, to], k) => `t${k},${from},${to},0.0005,0.0005,0`),
    ].join('\n'),
  });
}

const ring = () => network(20_000, (bus) => bus - 1, [[20_000, 0]]);

function mesh() {
  const ties = Array.from({ length: 10_000 }, (_, k) => [k + 1, (k * 7919) % (k + 1)]);
  return network(10_000, (bus) => (bus - 1) >> 1, ties);
}

/** A feeder with a twin beside each line, and the state that changes over to all the twins. */
function twins() {
  const ties = Array.from({ length: 2000 }, (_, k) => [k, k + 1]);
  return [network(2000, (bus) => bus - 1, ties), '--open', ties.map(([, bus]) => `l${bus}`).join()];
}

/** Resolves once the program has taken in more than a pipe holds, and so is reading. */
function feed({ child }: ReturnType<typeof start>) {
  child.stdin.on('error', () => undefined);
  return new Promise((taken) => child.stdin.write('x'.repeat(2_000_000), taken));
}

const HAS_ANSWER = /(best|LS) [\d.,]+ kW/;

describe('the time limit', () => {
  it.each([
    ['a ring of 20,000 buses', ring],
    ['10,000 buses with 10,000 ties', mesh],
  ])("leaves no worse than today's state on %s", async (_, make) => {
    const folder = make();
    const { code, stdout } = await startHeld('solve', folder, '--gap', '0', '--json').expireAt(HAS_ANSWER);
    const json = JSON.parse(stdout);
    expect(code).toBe(0);
    const [today] = flow(loadCase(folder)).scenarios;
    expect(json.objectiveKw).toBeLessThanOrEqual((today.lossKw ?? NaN) * (1 + 1e-9));
    expect(json.reason?.code ?? json.status).toMatch(/time-limit|optimal/);
  });

  it.each([
    ['solve', { status: 'unknown', open: null, reason: { code: 'time-limit' } }],
    ['plan', { plan: null, reason: { code: 'time-limit' } }],
    ['compare', { proven: false, conclusion: { code: 'time-limit' } }],
  ])('ends %s while it waits for its input', async (command, expected) => {
    const { code, json, stderr } = await runJson(command, '-', '--time-limit', '0.1');
    expect([code, json]).toMatchObject([3, expected]);
    expect(stderr).toContain('The time limit came before the case was read.');
  });

  it.skipIf(process.platform === 'win32')('ends the wait for a named pipe that nobody writes to', () => {
    const { code, stdout } = shell(
      folderOf({}),
      'mkfifo a.json; openpoint solve a.json --time-limit 0.1 --json',
    );
    expect([code === 0, JSON.parse(stdout).reason.code]).toEqual([false, 'time-limit']);
  });

  it('ends the ordering of a plan', async () => {
    // The clock stands while the case is read. The ordering is then cut off by a timer, which runs all the same.
    const { code, stdout } = await startHeld('plan', ...twins(), '--json').ended;
    const json = JSON.parse(stdout);
    expect([code, json.plan, json.open.length]).toEqual([3, null, 2000]);
    expect(json.reason).toEqual({ code: 'time-limit', message: expect.stringContaining('put in order') });
  });

  it('holds for each run of a comparison', async () => {
    const folder = grid(9);
    writeFileSync(join(folder, 'scenarios.csv'), 'scenario,bus,p_kw\npeak,40,60');
    const { stdout } = await startHeld('compare', folder, '--gap', '0', '--json').expireAt(HAS_ANSWER);
    const runs = JSON.parse(stdout).rows.slice(0, -1);
    expect(runs.length).toBeGreaterThan(1);
    for (const { reason } of runs) expect(reason.code).toBe('time-limit');
  });

  it('may be longer than a timer can count', async () => {
    expect(await run('plan', 'ring5', '--time-limit', '1e7')).toMatchObject({ code: 0, stderr: '' });
  });
});

describe.skipIf(process.platform === 'win32')('Ctrl-C', () => {
  it('ends the reading', async () => {
    const program = start('solve', '-', '--json');
    await feed(program);
    program.child.kill('SIGINT');
    const { code, stdout } = await program.ended;
    expect([code, JSON.parse(stdout)]).toMatchObject([
      130,
      { status: 'unknown', reason: { code: 'stopped' } },
    ]);
  });

  it('ends the ordering of a plan', async () => {
    const [folder, ...target] = twins();
    // The import report says that the case has been read.
    const { child, output, ended } = start('plan', folder, ...target, '--column', 'kv=skip', '--kv', '20');
    await expect.poll(() => output.stderr, { timeout: 60_000 }).toContain('buses');
    child.kill('SIGINT');
    expect(await ended).toMatchObject({ code: 130, stderr: expect.stringContaining('Ctrl-C came before') });
  });

  it('ends a command whose output nobody reads', async () => {
    const rows = Array.from({ length: 5000 }, (_, k) => `s${k},2,${k}`);
    const scenarios = ['scenario,bus,p_kw', ...rows].join('\n');
    const folder = folderOf({ 'buses.csv': BUSES, 'branches.csv': BRANCHES, 'scenarios.csv': scenarios });
    const { child } = start('solve', folder, '--scenarios', 'all', '--json', '--method', 'exchange');
    await once(child.stdout, 'data');
    child.stdout.pause();
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([130, null]);
  });
});

it.skipIf(process.platform === 'win32')('solves a case from stdin, with the options for reading it', () => {
  const line = '(cat buses.csv; echo; cat branches.csv) | openpoint solve - --json --column p_kw=p_kw:W';
  const { stdout } = shell(tables({}), line);
  // 1 kW at 10 kV through 1 Ω loses 1 / 10² W.
  expect(JSON.parse(stdout).objectiveKw).toBeCloseTo(1e-5, 8);
});
