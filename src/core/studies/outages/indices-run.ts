/** The interruption indices of one state, from its case. */
import type { Solver } from '../../lp/solver';
import type { Case } from '../../model/case';
import { refuse } from '../../model/faults';
import { stateOf } from '../../model/ids';
import { checkChoice } from '../../model/option-checks';
import { Clock } from '../../run/clock';
import { reliabilityDataOf } from './data';
import type { ReliabilityData } from './data';
import { checkIndexOptions, indicesFrom } from './indices';
import { effectsOf, RESTORERS } from './indices-effects';
import type { EffectsJob } from './indices-effects';
import { TRANSFER_RULES } from './indices-types';
import type { ReliabilityOptions, ReliabilityResult } from './indices-types';
import { OutageSetting } from './setting';

export function checkReliabilityOptions(options: ReliabilityOptions): void {
  const { transfer = 'checked', maxSwitchings } = options;
  checkIndexOptions(options);
  checkChoice('transfer', transfer, TRANSFER_RULES);
  if (transfer === 'unlimited' && maxSwitchings !== undefined)
    refuse({ code: 'only-checked', place: { field: 'max-switchings' } });
}

/** The closed branches that have a rate. */
export function failingIn(setting: OutageSetting, { failuresPerYear }: ReliabilityData): number[] {
  return setting.branchesOf().filter((e) => failuresPerYear[e] > 0);
}

/** It pauses often. Once `stopped` says so, it ends with the faults so far, and counts the rest as `missing`. */
export function* reliabilitySteps(
  source: Case,
  options: ReliabilityOptions = {},
  controls: Pick<EffectsJob, 'stopped' | 'onProgress'> & { readonly solver?: Solver } = {},
): Generator<void, ReliabilityResult> {
  checkReliabilityOptions(options);
  const clock = new Clock(options.timeLimitSeconds ?? Infinity);
  const setting = new OutageSetting(source, options, controls.solver);
  const { network, outages } = setting;
  const failing = failingIn(setting, reliabilityDataOf(network.case, options));
  const restorer = RESTORERS[options.transfer ?? 'checked'];
  const effects = yield* effectsOf(setting, failing, { ...controls, restorer, seconds: clock.secondsLeft });
  return indicesFrom(network.case, stateOf(network, outages.start), effects, options);
}
