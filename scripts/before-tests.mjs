// Checks, builds and installs what the tests need. The checks keep one core busy, so the rest runs beside them.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fail } from './run.mjs';

const LINES = [
  'npm run check',
  'node scripts/build.mjs && node scripts/install-programs.mjs && node scripts/install-browser.mjs',
];

const ends = await Promise.all(
  LINES.map((line) => once(spawn(line, { shell: true, stdio: 'inherit' }), 'close')),
);
const failed = LINES.filter((_, k) => ends[k][0] !== 0);
if (failed.length > 0) fail(failed.map((line) => `Failed: ${line}`).join('\n'));
