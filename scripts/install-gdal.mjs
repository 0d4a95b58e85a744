// GDAL reads our GeoJSON in a test, which is skipped without it anywhere but in CI.
import { spawnSync } from 'node:child_process';
import { fail, succeeds } from './run.mjs';

const hasGdal = () => spawnSync('ogr2ogr', ['--version']).status === 0;

/** @param {string[]} args */
function apt(...args) {
  const command = ['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...args];
  return process.getuid?.() === 0
    ? succeeds('env', ...command.slice(1))
    : succeeds('sudo', '--non-interactive', ...command);
}

if (process.env.CI && !hasGdal()) {
  apt('update');
  apt('install', '--yes', '--no-install-recommends', 'gdal-bin');
  if (!hasGdal()) fail("The test of GeoJSON needs GDAL's ogr2ogr on the PATH. Debian has it in gdal-bin.");
}
