import { language } from '../../words/common/locale';
import { fixed } from '../../words/common/numbers';

const MOST_IN_FULL = 1e12;

/** A count of states, which can have dozens of digits. */
export function manyOf(count: number): string {
  if (count < MOST_IN_FULL) return fixed(count, 0);
  return count.toLocaleString(language(), { notation: 'scientific', maximumSignificantDigits: 2 });
}
