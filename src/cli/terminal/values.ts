import { readNumber } from '../../core/io/tables/cells';
import { refuse } from '../../core/model/faults';
import { UsageError } from './exit';

/** Reads one option's text, or refuses it in the name of `flag`. */
export type Reader<Value> = (text: string, flag: string) => Value;

export const number: Reader<number> = (text, flag) =>
  readNumber(text.trim()) ??
  refuse({ code: 'bad-value', value: text, expected: 'number', place: { field: flag } });

export const port: Reader<number> = (text, flag) => {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new UsageError(`${flag}: ${JSON.stringify(text)} is not a whole number from 0 to 65535.`);
};

/** Items between commas, each quoted as in CSV if it holds a comma. */
export const list: Reader<string[]> = (text, flag) => {
  const place = { field: flag };
  const item = /\s*(?:"((?:[^"]|"")*)"\s*|([^",\s][^,]*))?(,|$)/y;
  const items: string[] = [];
  for (;;) {
    const match = item.exec(text) ?? refuse({ code: 'unclosed-quote', place });
    const id = (match.at(1)?.replaceAll('""', '"') ?? match.at(2)?.trim())?.normalize();
    items.push(id || refuse({ code: 'missing-value', place }));
    if (match[3] === '') return items;
  }
};

export const numbers: Reader<number[]> = (text, flag) => list(text, flag).map((item) => number(item, flag));

export const branches: Reader<string[]> = (text, flag) => (text.trim() === 'none' ? [] : list(text, flag));

/** One of `choices`. */
export function choice<Choice extends string>(choices: readonly Choice[]): Reader<Choice> {
  return (text, flag) => {
    const found = choices.find((name) => name === text);
    if (found !== undefined) return found;
    return refuse({ code: 'unknown-choice', value: text, choices, place: { field: flag } });
  };
}
