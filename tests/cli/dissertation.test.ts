import { expect, it } from 'vitest';
import { run } from './program';

it('sets each result of a case beside the published one', async () => {
  const { code, stdout } = await run('dissertation', '--cases', 'feeder16');
  expect(code).toBe(0);
  expect(stdout).toMatch(/Least loss +466\.13 kW +466\.13 kW; proven +agrees/);
  expect(stdout).toContain('Table 4.4');
  expect(stdout).not.toMatch(/feeder33|--slow/);
});

it('refuses a case that the dissertation does not have', async () => {
  const { code, stderr } = await run('dissertation', '--cases', 'town');
  expect(code).toBe(2);
  expect(stderr).toMatch(/--cases.*town/);
});
