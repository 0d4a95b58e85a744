import { afterEach, expect, it, vi } from 'vitest';
import { runPlan } from '../../src/cli/plan';
import type { PlanOptions } from '../../src/cli/plan';
import { ids } from '../support/build';
import { bundled } from '../support/cases';

async function plan(options: PlanOptions, json = false) {
  const out = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  const code = await runPlan(bundled('feeder33'), options, json);
  return { code, stdout: out.mock.calls.map(([written]) => String(written)).join('') };
}

afterEach(() => void vi.restoreAllMocks());

it('reports the steps to a given target, the limits broken on the way and the saving', async () => {
  const { code, stdout } = await plan({
    open: ids('7,9,14,32,37'),
    vMinPu: 0.935,
    yearHours: 2000,
    price: 50,
  });
  expect(code).toBe(0);
  expect(stdout).toMatch(/^ +8 +Open .* 139\.5513 .* Kept$/m);
  expect(stdout).toContain('not within the limits after steps 1, 2');
  expect(stdout).toContain('126.3 MWh, worth 6,313');
});

it('gives no plan for a target that drops buses', async () => {
  const { code, stdout } = await plan({ open: ids('1') }, true);
  expect(code).toBe(3);
  expect(JSON.parse(stdout)).toMatchObject({ plan: null, reason: { code: 'drops-buses' } });
});

it('refuses an option of the search beside a given target', async () => {
  await expect(plan({ open: [], gap: 0.1 })).rejects.toThrow('--gap steers a search');
});
