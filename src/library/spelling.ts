/** OpenDSS knows no letter case, so its users write `Line.SW5`, or just `sw5`, for the branch `line.sw5`. */
import type { Case } from '../core/model/case';
import { splitEnd } from '../core/model/state';
import type { SwitchState } from '../core/model/state';
import { warnOfMisspelt } from './misspelt';

/** The options that list branches. */
const LISTS = ['open', 'start', 'lock', 'faults'];

const ARRAYS = new Set([...LISTS, 'scenarios', 'weights', 'sites']);

/** The command line's `7,9,14` is a slip in plain JavaScript, where a string would be read letter by letter. */
function requireArrays(options: object | undefined): void {
  for (const [key, value] of Object.entries(options ?? {}))
    if (ARRAYS.has(key) && typeof value === 'string')
      throw new TypeError(`The option ${key} takes an array, not the string ${JSON.stringify(value)}.`);
}

type Speller = (item: string) => string;

/** What names no branch is left as it was typed, for the job to refuse. */
function spellerOf({ branches }: Case): Speller {
  const ids = new Set(branches.map(({ id }) => id));
  const find = (name: string): string | undefined =>
    [name, name.toLowerCase(), `line.${name.toLowerCase()}`].find((id) => ids.has(id));
  return (item) => {
    if (typeof item !== 'string') return item;
    const { id, parting } = splitEnd(item, (name) => find(name) !== undefined);
    const found = find(id);
    return found === undefined ? item : parting ? `${found}@${parting}` : found;
  };
}

/** Options whose branches are spelt as a case with phases has them. Every job's pass here, so it also warns of a misspelt one. */
export function withCaseIds<Options extends object>(source: Case, options: Options): Options {
  warnOfMisspelt(options);
  requireArrays(options);
  return respelt(source, options);
}

/** A balanced case's ids are exact. */
function respelt<Options extends object>(source: Case, options: Options): Options {
  if (!source.circuit) return options;
  const spell = spellerOf(source);
  const lists = Object.entries(options).flatMap(([key, value]: [string, unknown]) =>
    LISTS.includes(key) && Array.isArray(value) ? [[key, value.map(spell)] as const] : [],
  );
  return { ...options, ...Object.fromEntries(lists) };
}

export function stateWithCaseIds(source: Case, state: SwitchState): SwitchState {
  const spelt = respelt(source, state);
  if (!source.circuit || !state.openEnds) return spelt;
  const spell = spellerOf(source);
  const ends = Object.entries(state.openEnds).map(([id, parting]) => [spell(id), parting] as const);
  return { ...spelt, openEnds: Object.fromEntries(ends) };
}
