import type { Case, Topology } from '../core/model/case';
import { crossedTies } from '../core/model/crossed-ties';
import { localised } from './common/locale';
import * as en from './en/crossed-ties';
import * as pt from './pt/crossed-ties';

const words = localised(en.crossedTies, pt.crossedTies);

/** A warning for each tie that joins different phases, among those that a state closes. `open` is its open branches' ids. */
export function describeCrossedTies(source: Case, open: Topology): string[] {
  return crossedTies(source, open).map(({ branch, from, to }) =>
    words.closes(branch, from.join('.'), to.join('.')),
  );
}

/** Once for each tie, however many of the states close it. */
export function warningsOfCrossedTies(
  source: Case,
  states: readonly { readonly open: Topology | null }[],
): string[] {
  return [...new Set(states.flatMap(({ open }) => (open ? describeCrossedTies(source, open) : [])))];
}
