import { InputError } from '../../model/faults';
import type { InputFile } from '../common/import-types';

import { COMMANDS } from './commands';
import { decodeScript } from './syntax/files';
import { folderOf, resolvePath, scriptPaths } from './syntax/paths';
import { eachLine, Tokens } from './syntax/tokens';

interface ScriptOutline {
  readonly makesCircuit: boolean;
  /** For each redirect, the paths that it may mean, in lower case. */
  readonly redirects: readonly string[];
}

const SCRIPT = /\.(dss|txt)$/i;

function textOf(file: InputFile): string {
  try {
    return decodeScript(file).text;
  } catch (error) {
    if (error instanceof InputError) return '';
    throw error;
  }
}

function outlineOf(file: InputFile): ScriptOutline {
  let [makesCircuit, folder] = [false, folderOf(resolvePath('', file.name))];
  const redirects: string[] = [];
  eachLine(textOf(file), (line) => {
    const tokens = new Tokens(line);
    const command = tokens.next() && !tokens.name ? COMMANDS.find(tokens.text) : undefined;
    if (!command || !tokens.next()) return;
    if (command === 'new') makesCircuit ||= /^circuit\./i.test(tokens.text);
    else if (command === 'cd') folder = resolvePath(folder, tokens.text);
    else if (command === 'redirect' || command === 'compile') {
      const paths = scriptPaths(folder, tokens.text);
      redirects.push(...paths.map((path) => path.toLowerCase()));
      if (command === 'compile') folder = folderOf(paths[0]);
    }
  });
  return { makesCircuit, redirects };
}

/** The names of the scripts that make a circuit, themselves or by their redirects, and that no other redirects to. */
export function mastersAmong(files: readonly InputFile[]): string[] {
  const scripts = files.filter(({ name }) => SCRIPT.test(name));
  const keys = scripts.map(({ name }) => resolvePath('', name).toLowerCase());
  const outlines = scripts.map(outlineOf);
  const callers = new Map<string, string[]>();
  for (const [at, { redirects }] of outlines.entries()) {
    for (const path of redirects)
      if (path !== keys[at] && !callers.get(path)?.push(keys[at])) callers.set(path, [keys[at]]);
  }
  const makers = new Set(keys.filter((_, at) => outlines[at].makesCircuit));
  // A set's loop also visits what is added during it.
  for (const key of makers) for (const caller of callers.get(key) ?? []) makers.add(caller);
  const masters = scripts.filter((_, at) => makers.has(keys[at]) && !callers.has(keys[at]));
  // Where the redirects go round in a loop, reading one of them will say so.
  return (masters.length > 0 ? masters : scripts.filter((_, at) => outlines[at].makesCircuit)).map(
    ({ name }) => name,
  );
}
