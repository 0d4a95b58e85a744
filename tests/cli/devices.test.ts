import { expect, it } from 'vitest';
import { run, tables } from './program';

const RANGED = 'id,kv,source,p_kw,q_kvar,q_max_kvar\n1,10,1,0,0,\n2,10,0,1000,500,100';
const PLACE = ['ring5', '--generators', '1', '--generator-kw', '100'];

it('reports a dispatch at the end of its range, and what leaves it out', async () => {
  const folder = tables({ buses: RANGED });
  const [flow, model] = await Promise.all([run('flow', folder), run('export', folder, '--model')]);
  expect(flow.stdout).toMatch(/Reactive dispatch:\n.*\n\s*base +2 +100\.00/);
  expect(flow.stdout).toMatch(/bus 2 +most Q 100\.00 kvar +0\.\d+ kW\/kvar/);
  expect(model.code).toBe(2);
  expect(model.stderr).toContain('Reactive dispatch at bus "2" cannot be exported');
});

it('plans with the placed devices built in', async () => {
  const [text, json] = await Promise.all([run('plan', ...PLACE), run('plan', ...PLACE, '--json')]);
  expect(text.stdout).toContain('generator of 100 kW at bus');
  expect(text.stdout).toContain('Install the devices first.');
  const { solution, plan, saving } = JSON.parse(json.stdout);
  const today = JSON.parse((await run('flow', PLACE[0], '--json')).stdout);
  expect(saving.kw).toBeCloseTo(today.scenarios[0].lossKw - solution.objectiveKw, 6);
  expect((plan.steps.at(-1) ?? plan.start).scenarios[0].lossKw).toBeCloseTo(solution.objectiveKw, 6);
});
