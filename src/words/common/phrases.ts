import { localised } from './locale';
import { fixed } from './numbers';

/** A sentence for each code, made from that code's values. */
export type Wording<Values> = { readonly [Code in keyof Values]: (values: Readonly<Values[Code]>) => string };

const words = localised(
  { more: (count: string): string => ` and ${count} more` },
  { more: (count) => ` e mais ${count}` },
);

const LONGEST_QUOTE = 60;

/** A user's text, cut short and with its control characters spelt out, so that a message stays one line. */
export function quoted(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return /^"\P{Cc}*"$/u.test(short) ? short : JSON.stringify(short);
}

/** A name from another program's file, quoted unless it is a simple one. */
export function name(text: string): string {
  return /^[\w. ]{1,60}$/.test(text) ? text : quoted(text);
}

export function listed(items: readonly (string | number)[], most: number = 12): string {
  const rest = items.length - most;
  return items.slice(0, most).join(', ') + (rest > 0 ? words.more(fixed(rest, 0)) : '');
}

export function list(names: readonly string[]): string {
  return listed(names.map(name));
}

export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${fixed(count, 0)} ${count === 1 ? one : many}`;
}

/** The conditions that a search ran under, already in words. */
export interface RulePhrases {
  readonly rules: string;
  readonly narrowing: string;
  /** Makes a whole sentence of a clause that holds under the rules. */
  readonly under: (clause: string) => string;
}
