import type { Branch } from '../../core/model/case';
import type { SwitchState } from '../../core/model/state';
import { text } from './text';

/** Where an open branch with a switch at each end is parted; null for any other branch. */
export function describeEnds(branch: Branch, { openEnds = {} }: SwitchState): string | null {
  if (!Object.hasOwn(openEnds, branch.id)) return null;
  const end = openEnds[branch.id];
  return end === 'both' ? text.openAtBoth : text.openAt(branch[end]);
}

export function hasOpenEnds({ openEnds = {} }: SwitchState): boolean {
  return Object.keys(openEnds).length > 0;
}
