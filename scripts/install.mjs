// Installs the locked packages unless they are there already. It may import nothing but Node itself.
import { existsSync } from 'node:fs';
import { fail, readJson, succeeds } from './run.mjs';

const needed = readJson('package.json').engines.node.replace('>=', '');
if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) < 0) {
  fail(`Openpoint needs Node ${needed} or later, and this is ${process.versions.node}.`);
}

const upToDate = Object.entries(readJson('package-lock.json').packages).every(([folder, locked]) => {
  if (folder === '' || locked.optional || locked.devOptional) return true;
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) && readJson(manifest).version === locked.version;
});

// No package needs its install script, and our own `prepare` would build everything a second time.
if (!upToDate && !succeeds('npm', 'ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund')) {
  fail('The packages could not be installed; npm says why above.');
}
