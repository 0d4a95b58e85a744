import { expect, test } from 'vitest';
import { start } from './program';

const solve = (...flags: string[]) => start('solve', 'feeder33', ...flags).ended;

test('--tree lists each node of the run, in text and in JSON, and refuses a flag by name', async () => {
  const [plain, text, json, refused] = await Promise.all([
    solve('--json', '--threads', '1'),
    solve('--tree'),
    solve('--tree', '--json'),
    solve('--tree', '--max-switchings', '2'),
  ]);
  const { nodes, open } = JSON.parse(plain.stdout);
  expect(text.stdout).toContain(`Search tree: ${nodes} nodes for 50,751 radial topologies`);
  expect(text.stdout.match(/^ *\d+ .* (root|yes|no|again): /gm)).toHaveLength(nodes);
  expect(JSON.parse(json.stdout)).toMatchObject({ nodes, open, tree: { version: 1, end: { nodes } } });
  expect(refused).toMatchObject({ code: 2, stderr: expect.stringContaining('--max-switchings') });
});
