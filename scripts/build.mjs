// Builds the parts named on the command line, or all of them.
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fail, readJson, toolSucceeds } from './run.mjs';

const TYPES = 'dist/types';

/**
 * The sources import without extensions, which a user's `nodenext` resolution does not allow.
 * @param {string} file
 */
function addExtensions(file) {
  const text = readFileSync(file, 'utf8').replace(
    /(?<=(?:from |import ?\(?)['"])\.[^'"]*/g,
    (path) => `${path}${existsSync(join(dirname(file), `${path}.d.ts`)) ? '' : '/index'}.js`,
  );
  writeFileSync(file, text);
}

/** @type {Record<string, () => boolean>} */
const PARTS = {
  app: () => toolSucceeds('vite', 'build'),
  lib: () => {
    if (!toolSucceeds('vite', 'build', '--config', 'vite.node.config.ts')) return false;
    chmodSync(readJson('package.json').bin.openpoint, 0o755);
    return true;
  },
  types: () => {
    rmSync(TYPES, { recursive: true, force: true });
    if (!toolSucceeds('typescript', '--project', 'tsconfig.types.json')) return false;
    for (const file of readdirSync(TYPES, { recursive: true, encoding: 'utf8' })) {
      if (file.endsWith('.d.ts')) addExtensions(join(TYPES, file));
    }
    return true;
  },
};

const wanted = process.argv.slice(2);
for (const part of wanted.length > 0 ? wanted : Object.keys(PARTS)) {
  if (!Object.hasOwn(PARTS, part)) fail(`The parts to build are ${Object.keys(PARTS).join(', ')}.`);
  if (!PARTS[part]()) fail(`The build of ${part} failed.`);
}
