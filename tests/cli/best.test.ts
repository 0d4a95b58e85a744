import { expect, test } from 'vitest';
import { run } from './program';

test.each([
  ['ring5 --best 1', 'The best state:'],
  ['ring5 --best 3', 'The best 3 states:'],
  ['feeder33 --within 1 --method enumerate', 'The best 1,000 states that this run met:'],
])('solve %s heads its list with "%s"', async (line, heading) => {
  const { stdout } = await run('solve', ...line.split(' '));
  expect(stdout.split('\n')).toContain(heading);
});

test('a list of too many is refused for its length', async () => {
  const { code, stderr } = await run('solve', 'ring5', '--best', '1001');
  expect([code, stderr]).toEqual([2, 'error: --best: A list holds from 1 to 1000 states, not 1001.\n']);
});
