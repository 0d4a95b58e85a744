import type { Topology } from '../../../core/model/case';

/** A topology in a sentence: the set of its open branches. */
export function setOf(open: Topology): string {
  return `{${open.join(', ')}}`;
}
