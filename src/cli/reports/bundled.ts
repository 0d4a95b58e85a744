import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CASES_FOLDER } from '../../node/paths';

interface BundledIndex {
  readonly cases: readonly { readonly name: string; readonly goodFor: { readonly en: string } }[];
}

/** For the help: each bundled case, and what it is good for. */
export function describeBundled(): string {
  const { cases }: BundledIndex = JSON.parse(readFileSync(join(CASES_FOLDER, 'index.json'), 'utf8'));
  const width = Math.max(...cases.map(({ name }) => name.length));
  const rows = cases.map(({ name, goodFor }) => `  ${name.padEnd(width)}  ${goodFor.en}`);
  return ['', 'Bundled cases, and what each is good for:', ...rows].join('\n');
}
