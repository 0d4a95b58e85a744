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
