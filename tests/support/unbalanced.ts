import { readFileSync } from 'node:fs';

/** What the bundled `unbalanced30` is read from. */
export const EXAMPLE_TEXT: string = readFileSync('examples/unbalanced30.dss', 'utf8');

/** "m6,t2" as the ids of those lines. */
export function lines(names: string): string[] {
  return names.split(',').map((name) => `line.${name}`);
}
