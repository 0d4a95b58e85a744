import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { fixture } from './match';

test('a program written against the released types compiles against the built ones', () => {
  const compiler = 'node_modules/typescript/bin/tsc';
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [compiler, '--project', fixture('consumer')],
    { encoding: 'utf8' },
  );
  expect(stdout + stderr).toBe('');
  expect(status).toBe(0);
});
