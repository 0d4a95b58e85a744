// Runs the manual's `openpoint` commands and its snippets. A command or snippet that needs the reader's own
// files is left out by a comment in it with the words "your own".
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderOf, start } from './program';

const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith('.md'),
);
const NEEDS_OWN_FILES = /(#|\/\/).*your own/i;
const TSC = resolve('node_modules/typescript/bin/tsc');

function blocksOf(page: string, languages: string[]) {
  return [...readFileSync(page, 'utf8').matchAll(/^ *```(\w*)\n(.*?)^ *```/gms)]
    .filter(([, language]) => languages.includes(language))
    .map(([, , code]) => code);
}

function commandsOf(page: string) {
  const lines = blocksOf(page, ['sh', 'bash']).flatMap((code) => code.replaceAll('\\\n', '').split('\n'));
  const commands = lines.map((line) => line.trim().replace(/^npx /, ''));
  return [...new Set(commands)].filter(
    (line) => line.startsWith('openpoint ') && !NEEDS_OWN_FILES.test(line),
  );
}

/** An empty project with the built package installed. */
function readerFolder() {
  const folder = folderOf({});
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve('.'), join(folder, 'node_modules', 'openpoint'));
  symlinkSync(resolve('node_modules/@types'), join(folder, 'node_modules', '@types'));
  return folder;
}

function expectSuccess(cwd: string, what: string, program: string, ...args: string[]) {
  const { status, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8', timeout: 100_000 });
  expect.soft(status, `${what}\n${stdout.slice(-500)}${stderr.slice(-500)}`).toBe(0);
}

async function expectServing(command: string) {
  // The port of the example may be taken on this computer.
  const { output } = start(...command.replace(/#.*/, '').trim().split(/\s+/).slice(1), '--port', '0');
  await expect.poll(() => output.stdout + output.stderr, { timeout: 60_000 }).toContain('http://127.0.0.1:');
}

const pages = PAGES.map((page) => ({
  page,
  commands: commandsOf(page),
  snippets: blocksOf(page, ['ts', 'js']).filter((code) => !NEEDS_OWN_FILES.test(code)),
}));

it('finds the examples', () => {
  expect(pages.flatMap(({ commands }) => commands).length).toBeGreaterThan(5);
  expect(pages.flatMap(({ snippets }) => snippets).length).toBeGreaterThan(1);
});

describe.skipIf(process.platform === 'win32')('the manual', () => {
  // One folder to a page, since a command may read what an earlier one wrote.
  it.each(pages.filter(({ commands }) => commands.length > 0))('$page: commands', async ({ commands }) => {
    const folder = readerFolder();
    const define = 'openpoint() { "$0" node_modules/openpoint/dist/lib/cli.js "$@"; }';
    for (const command of commands) {
      if (command.startsWith('openpoint serve')) await expectServing(command);
      else expectSuccess(folder, command, 'sh', '-c', `${define}; ${command}`, process.execPath);
    }
  });

  it.each(pages.filter(({ snippets }) => snippets.length > 0))('$page: snippets', ({ snippets }) => {
    const folder = readerFolder();
    const files = snippets.map((_, index) => `snippet${index + 1}.mts`);
    files.forEach((file, index) => writeFileSync(join(folder, file), snippets[index]));
    const flags = '--strict --skipLibCheck --target es2023 --module nodenext --types node'.split(' ');
    expectSuccess(folder, 'The type check', process.execPath, TSC, ...flags, ...files);
    for (const file of files) expectSuccess(folder, file, process.execPath, file.replace('.mts', '.mjs'));
  });
});
