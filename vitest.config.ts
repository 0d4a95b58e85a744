import { readFileSync, readdirSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const files = ['unit', 'validation', 'cli', 'released'].flatMap((folder) =>
  readdirSync(`tests/${folder}`, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.test.ts'))
    .map((name) => `tests/${folder}/${name.replaceAll('\\', '/')}`),
);

/** The app's stores, the language and mocks outlast a file, so one that may touch them needs a process of its own. */
const leavesState = (file: string) =>
  /src\/(state|ui|worker|words\/common)\/|\bvi\./.test(readFileSync(file, 'utf8'));

const isolated = { name: 'isolated', include: files.filter(leavesState) };

// Each worker loads the sources once, and Node itself does it: Vite's runner makes every call between modules slow.
const pooled = {
  name: 'pooled',
  include: files.filter((file) => !leavesState(file)),
  isolate: false,
  execArgv: ['--enable-source-maps', '--import', './tests/support/typescript.mjs'],
  server: { deps: { external: [/\/src\/(?!.*\/tests\/).*\.ts$/] } },
};

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [pooled, isolated].map((test) => ({ test: { ...test, testTimeout: 240_000 } })),
  },
});
