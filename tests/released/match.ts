import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

export const fixture = (name: string) => resolve('tests/released/v1', name);
export const frozen = (name: string) => JSON.parse(readFileSync(fixture(name), 'utf8'));

/** What tells how a search went, or is a sentence for people, and so is held to its shape alone. */
const FREE = 'seconds iterations nodes excluded rounds trace runnersUp gap lowerBoundKw message cause'.split(
  ' ',
);

/** The fields of an iteration that are null until the search has something to put there. */
const NULLABLE = new Set(['lowerKw', 'upperKw', 'open']);

export interface Leeway {
  /** More keys to hold to their shape alone. */
  readonly free?: readonly string[];
  /** Of a number's size, or of 1 for a smaller number. */
  readonly tolerance?: number;
}

const kindOf = (value: unknown) => (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);

/** Where a value lacks the type, or a key, that all the released samples have. */
export function shapeBreaks(samples: any[], now: any, path = '$'): string[] {
  if (samples.length === 0) return [];
  const alike = samples.filter((sample) => kindOf(sample) === kindOf(now));
  if (alike.length === 0) {
    const mayBeNull = NULLABLE.has(path.split('.').at(-1)!) && /\.(trace\[\d+\]|point)\.\w+$/.test(path);
    if (mayBeNull && (now === null || samples.every((sample) => sample === null))) return [];
    return [`${path}: was ${kindOf(samples[0])}, is ${kindOf(now)}`];
  }
  if (Array.isArray(now)) return now.flatMap((item, at) => shapeBreaks(alike.flat(), item, `${path}[${at}]`));
  if (kindOf(now) !== 'object') return [];
  return Object.keys(alike[0])
    .filter((key) => alike.every((sample) => key in sample))
    .flatMap((key) =>
      shapeBreaks(
        alike.map((sample) => sample[key]),
        now[key],
        `${path}.${key}`,
      ),
    );
}

/** Where a value no longer says what the released one did. It may have new keys. */
export function breaks(released: any, now: any, leeway: Leeway = {}, path = '$'): string[] {
  const { free = [], tolerance = 1e-6 } = leeway;
  if (kindOf(released) !== kindOf(now)) return [`${path}: was ${kindOf(released)}, is ${kindOf(now)}`];
  if (Array.isArray(released)) {
    if (released.length !== now.length) return [`${path}: had ${released.length} items, has ${now.length}`];
    return released.flatMap((item, at) => breaks(item, now[at], leeway, `${path}[${at}]`));
  }
  if (kindOf(released) === 'object') {
    return Object.entries<any>(released).flatMap(([key, value]) => {
      if (key === 'trace' && value.length > 0 && now.trace?.length === 0) return [`${path}.trace: is empty`];
      return FREE.includes(key) || free.includes(key)
        ? shapeBreaks([value], now[key], `${path}.${key}`)
        : breaks(value, now[key], leeway, `${path}.${key}`);
    });
  }
  const same =
    typeof released === 'number'
      ? Math.abs(released - now) <= tolerance * Math.max(1, Math.abs(released))
      : released === now;
  return same ? [] : [`${path}: was ${JSON.stringify(released)}, is ${JSON.stringify(now)}`];
}
