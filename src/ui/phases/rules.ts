import type { CommonOptions } from '../../core/run/options';
import type { WorkspaceRules } from '../../state/rules';
import { text } from './text';

/** Such as "Controls held · Snapshot". A balanced case has only its step, if any. */
export function describePhaseRules({
  controls,
  step,
  steps,
}: WorkspaceRules & Pick<CommonOptions, 'steps'>): string {
  if (!controls) return step === undefined ? '' : text.loadsAt(step);
  const held = `${text.controls} ${text.controlNames[controls].toLowerCase()}`;
  return steps === undefined ? `${held} · ${text.loadsAt(step)}` : held;
}
