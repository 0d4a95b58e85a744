import type { WorkspaceRules } from '../../state/rules';
import { text } from './text';

/** Such as "Controls held · Snapshot". Empty for a balanced case. */
export function describePhaseRules({ controls, step }: WorkspaceRules): string {
  if (!controls) return '';
  return `${text.controls} ${text.controlNames[controls].toLowerCase()} · ${text.loadsAt(step)}`;
}
