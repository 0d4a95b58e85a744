import type { SwitchMove } from '../../core/model/state';
import type { MovedLimit, Violation } from '../../core/evaluation/limits/report';
import type { Reason, ReasonCode } from '../../core/run/events';
import { fixed, kw, pu } from '../common/numbers';
import { listed } from '../common/phrases';

const kvar = (value: number): string => `${fixed(value, 2)} kvar`;

const at = ({ bus, node }: Pick<Violation, 'bus' | 'node'>): string => [bus, node ?? []].flat().join('.');

const VIOLATIONS: Record<Violation['kind'], (violation: Violation) => string> = {
  vmin: ({ value, limit, ...place }) =>
    `bus ${at(place)} is at ${pu(value, 5)}, below its lower limit of ${pu(limit, 3)}`,
  vmax: ({ value, limit, ...place }) =>
    `bus ${at(place)} is at ${pu(value, 5)}, above its upper limit of ${pu(limit, 3)}`,
  current: ({ branch, end, value, limit }) =>
    `branch ${branch} carries ${fixed(value, 1)} A${end ? ' at its from end' : ''}, above its rating of ${fixed(limit, 1)} A`,
  'dark-phase': (violation) => `a load at node ${at(violation)} has lost its supply`,
  backwards: ({ branch }) => `the regulator ${branch} is fed backwards`,
  pmin: ({ bus, value, limit }) => `source ${bus} delivers ${kw(value)}, below its least of ${kw(limit)}`,
  pmax: ({ bus, value, limit }) => `source ${bus} delivers ${kw(value)}, above its most of ${kw(limit)}`,
  qmin: ({ bus, value, limit }) => `source ${bus} delivers ${kvar(value)}, below its least of ${kvar(limit)}`,
  qmax: ({ bus, value, limit }) => `source ${bus} delivers ${kvar(value)}, above its most of ${kvar(limit)}`,
};

export function describeViolation(violation: Violation): string {
  return VIOLATIONS[violation.kind](violation);
}

export function describeMovedLimit(moved: MovedLimit): string {
  return `${describeViolation(moved)} (scenario ${moved.scenario})`;
}

export function describeMove({ action, branch, bus, switch: name }: SwitchMove): string {
  const place = bus === undefined ? branch : `${branch} at bus ${bus}`;
  return `${action === 'open' ? 'Open' : 'Close'} ${name === undefined ? place : `${name} (branch ${place})`}`;
}

export const NO_CHOICE: string =
  'There was no choice: no switch that may move leads to another radial state.';

export function leastBreach({ violations = [] }: Reason): string {
  if (violations.length === 0) return '';
  const [worst] = violations;
  const others = violations.length > 1 ? ` It breaks ${violations.length} limits in all.` : '';
  return ` In the one that came closest, ${describeViolation(worst)} (scenario ${worst.scenario}).${others}`;
}

export const REASONS: Record<Exclude<ReasonCode, 'limits' | 'no-power-flow'>, (reason: Reason) => string> = {
  estimate: (reason) =>
    `This method's lower limit is an estimate, so a better topology may exist.${leastBreach(reason)}`,
  'local-search': (reason) =>
    `Branch exchange tries only neighbouring topologies, so a better one may exist.${leastBreach(reason)}`,
  switchings: ({ branches }) =>
    `Reaching a radial topology takes at least ${branches.length} switching${branches.length === 1 ? '' : 's'}, which is more than is allowed.`,
  'too-many-vertices': () =>
    'Losses here need not rise with every load, and the budget set has too many vertices to try them all. The worst point was found by climbing, so a worse one, or one that breaks a limit, may exist.',
  'worst-point-unproven': () =>
    'No point found in the budget set is worse or breaks a limit, but nothing proves that for the points between its vertices.',
  'local-dispatch': () =>
    `The reactive dispatch of some topology is the best nearby, and nothing proves that none is better.`,
  'list-too-long': () =>
    'More states lie within that share than can be listed, so the list holds only the best of them. Ask for a smaller share.',
  'guided-search': (reason) =>
    `There are too many states to price each in three phases, and no bound excludes the others.${leastBreach(reason)}`,
  'time-limit': () => 'The time limit came before a proof.',
  stopped: () => 'The run was stopped before its end.',
  'unproven-exclusion': () =>
    'The power flow of some topology did not converge, and nothing proves that it has no solution.',
  'fixed-loop': ({ branches }) =>
    `Branches that cannot be opened close a loop or join two sources: ${listed(branches)}.`,
  'cut-off': ({ buses }) =>
    `Branches that cannot be closed cut these buses off from every source: ${listed(buses)}.`,
};
