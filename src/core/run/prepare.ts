import type { Case } from '../model/case';
import { CONTROL_MODES } from '../model/circuit';
import { needsBalanced } from '../model/phases';
import { refuse } from '../model/faults';
import { amended, compileLoading, selectScenarios, stepLoadings } from '../model/loading';
import { selectSteps } from '../model/timeline';
import { compileNetwork } from '../model/network';
import type { Loading } from '../model/loading';
import type { Network } from '../model/network';
import { mergeBundles, withLocks } from '../model/bundles';
import { checkChoice, checkNumber } from '../model/option-checks';
import { indicesOf } from '../model/ids';
import { SWITCHABLE_CHOICES, withAllSwitchable } from '../model/switchable';
import { moveLimits } from '../evaluation/slave/no-worse';
import type { MovedLimit } from '../evaluation/limits/report';
import { LIMIT_RULES } from './options';
import type { CheckOptions, CommonOptions } from './options';

/** A case never changes, and the app asks for its power flow at every click. */
const compiled = new WeakMap<Case, Network>();
const lastLocked = new WeakMap<Network, { readonly key: string; readonly network: Network }>();

export interface Prepared {
  readonly network: Network;
  readonly loadings: readonly Loading[];
  /** With `no-worse`, on a balanced case. A case with phases has limits by phase, which its pricer moves. */
  readonly movedLimits?: readonly MovedLimit[];
}

/**
 * Checks the options that every job has, and compiles the case under them. A search needs its bundles merged;
 * a power flow that reports every branch keeps them apart.
 */
export function prepare(
  given: Case,
  { withoutDevices, ...options }: CheckOptions,
  bundles: 'apart' | 'merged' = 'apart',
): Prepared {
  const { limits = 'strict', switchable = 'file', lock = [] } = options;
  checkChoice('limits', limits, LIMIT_RULES);
  checkChoice('switchable', switchable, SWITCHABLE_CHOICES);
  checkPhaseOptions(given, options);
  const source = switchable === 'all' ? withAllSwitchable(given) : given;
  const loadings = loadingsFor(source, options);
  const unlocked = networkOf(source, options);
  const locked = lockedOf(unlocked, indicesOf(unlocked, 'branch', lock, 'lock'));
  const network = bundles === 'merged' ? mergeBundles(locked) : locked;
  if (limits === 'strict' || source.circuit) return { network, loadings };
  if (!withoutDevices) return { network, ...moveLimits(network, loadings) };
  const { loadings: own, movedLimits } = prepare(withoutDevices, options, bundles);
  return {
    network,
    loadings: loadings.map((loading, s) =>
      own[s].limits ? amended(loading, { limitsOf: () => own[s].limits ?? network }) : loading,
    ),
    movedLimits,
  };
}

/** With `step`, each scenario keeps its name. A circuit's shapes start again after their last point, and its pricer applies them. */
function loadingsFor(source: Case, { scenarios, step, steps }: CommonOptions): Loading[] {
  const names = selectScenarios(source, scenarios);
  if (steps !== undefined) {
    if (step !== undefined) refuse({ code: 'not-with-steps', place: { field: 'step' } });
    if (names.length > 1)
      refuse({ code: 'steps-scenarios', count: names.length, place: { field: 'scenarios' } });
    return stepLoadings(source, names[0], selectSteps(source, steps));
  }
  if (step === undefined || source.circuit) return names.map((name) => compileLoading(source, name));
  const chosen = selectSteps(source, [step], 'step');
  return names.map((name) => stepLoadings(source, name, chosen)[0].with({ name, step: undefined }));
}

function lockedOf(unlocked: Network, lock: readonly number[]): Network {
  const [key, last] = [lock.join(), lastLocked.get(unlocked)];
  const network = last?.key === key ? last.network : withLocks(unlocked, lock);
  lastLocked.set(unlocked, { key, network });
  return network;
}

function checkPhaseOptions(source: Case, { controls, step, switchable }: CommonOptions): void {
  const { circuit } = source;
  if (controls !== undefined) checkChoice('controls', controls, CONTROL_MODES);
  checkNumber('step', step, 'whole');
  checkNumber('step', step, 'positive');
  if (switchable === 'all') needsBalanced(source, 'switchable', 'switchable');
  if (controls !== undefined && !circuit) refuse({ code: 'needs-phases', place: { field: 'controls' } });
  if (step !== undefined && circuit?.shapes.length === 0)
    refuse({ code: 'no-shapes', place: { field: 'step' } });
}

function networkOf(source: Case, { vMinPu, vMaxPu }: CommonOptions): Network {
  if (vMinPu === undefined && vMaxPu === undefined) {
    const network = compiled.get(source) ?? compileNetwork(source);
    compiled.set(source, network);
    return network;
  }
  checkNumber('vmin', vMinPu, 'not-negative');
  checkNumber('vmax', vMaxPu, 'positive');
  for (const bus of source.buses) {
    const [lower, upper] = [vMinPu ?? bus.vMinPu, vMaxPu ?? bus.vMaxPu];
    const place = { field: vMinPu === undefined ? 'vmax' : 'vmin' };
    if (!bus.source && lower > upper) refuse({ code: 'crossed-limits', bus: bus.id, lower, upper, place });
  }
  return compileNetwork(source, { vMinPu, vMaxPu });
}
