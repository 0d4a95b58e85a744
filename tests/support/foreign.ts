import { readFileSync } from 'node:fs';
import { InputError } from '../../src/core/model/faults';
import type { Fault } from '../../src/core/model/faults';
import { seededRandom } from '../../src/core/model/random';

/** None if the work succeeds. Any error but an `InputError` is thrown on. */
export function faultsOf(work: () => unknown): readonly Fault[] {
  try {
    work();
    return [];
  } catch (error) {
    if (error instanceof InputError) return error.faults;
    throw error;
  }
}

/** The text with a few of its words and signs replaced. */
export function mutated(text: string, pieces: readonly string[], seed: number): string {
  const random = seededRandom(seed);
  const below = (count: number) => Math.floor(count * random());
  const words = text.split(/([\w.]+|\W)/).filter(Boolean);
  for (let edits = 1 + below(3); edits > 0; edits--) {
    words[below(words.length)] = random() < 0.7 ? pieces[below(pieces.length)] : words[below(words.length)];
  }
  return words.join('');
}

export type Tables = Record<string, Record<string, unknown>[]>;

/** A pandapower network with these tables. `damage` rewrites the text of each. */
export function network(tables: Tables, damage = (text: string) => text) {
  const frames = Object.entries(tables).map(([name, rows]) => {
    const columns = [...new Set(rows.flatMap(Object.keys))];
    const data = rows.map((row) => columns.map((column) => row[column] ?? null));
    return [
      name,
      { _class: 'DataFrame', _object: damage(JSON.stringify({ columns, index: [...rows.keys()], data })) },
    ];
  });
  return { _class: 'pandapowerNet', _object: { version: '3.0.0', f_hz: 50, ...Object.fromEntries(frames) } };
}

export function inputFile(name: string) {
  return { name, bytes: new Uint8Array(readFileSync(new URL(`../inputs/${name}`, import.meta.url))) };
}
