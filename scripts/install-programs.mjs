// Installs the programs that some tests run. Anywhere but in CI, those tests are skipped without them.
import { spawnSync } from 'node:child_process';
import { fail, succeeds } from './run.mjs';

/** Each is known by what `--version` says, since moreutils has another program named `parallel`. */
const PROGRAMS = [
  { command: 'ogr2ogr', says: 'GDAL', debian: 'gdal-bin' },
  { command: 'parallel', says: 'GNU parallel', debian: 'parallel' },
];

const missing = () =>
  PROGRAMS.filter(
    ({ command, says }) => !spawnSync(command, ['--version'], { encoding: 'utf8' }).stdout?.startsWith(says),
  );

/** @param {string[]} args */
function apt(...args) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...args];
  return process.getuid?.() === 0
    ? succeeds('env', ...command.slice(1))
    : succeeds('sudo', '--non-interactive', ...command);
}

const packages = process.env.CI ? missing().map(({ debian }) => debian) : [];
if (packages.length > 0) {
  apt('update');
  apt('install', '--yes', '--no-install-recommends', ...packages);
  const lines = missing().map(
    ({ command, says, debian }) =>
      `The tests need ${says}, as ${command} on the PATH. Debian has it in ${debian}.`,
  );
  if (lines.length > 0) fail(lines.join('\n'));
}
