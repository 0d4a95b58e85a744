/** What reports say of a switch state, and of the rules that it was chosen under. */
import type { Case } from '../../core/model/case';
import { movesTo, todayState, withEnds } from '../../core/model/state';
import type { SwitchMove, SwitchState } from '../../core/model/state';
import { withAllSwitchable } from '../../core/model/switchable';
import { unserved } from '../../core/evaluation/limits/report';
import type { FlowResult, MovedLimit } from '../../core/evaluation/limits/report';
import type { CommonOptions } from '../../core/run/options';
import type { SolveResult } from '../../core/run/result';
import { fixed } from '../../words/common/numbers';
import { counted } from '../../words/common/phrases';
import { describeMove, describeMovedLimit } from '../../words/results';
import { firstOf, MOST_LISTED } from '../terminal/layout';
import { branchList } from '../../words/branches';

/** The case as a job sees it. */
export function caseUnder(source: Case, { switchable }: CommonOptions): Case {
  return switchable === 'all' ? withAllSwitchable(source) : source;
}

/** A state as `--open` takes it. */
export function stateList(state: SwitchState): string {
  return branchList(withEnds(state));
}

function describeBuses(buses: readonly string[], state: string): string | undefined {
  if (buses.length === 0) return undefined;
  return `${counted(buses.length, 'bus is', 'buses are')} ${state}: ${firstOf(buses, MOST_LISTED).join(', ')}`;
}

export function describeUnserved(result: FlowResult): string | undefined {
  return describeBuses(unserved(result), 'cut off');
}

/** Why a state is not radial. */
export function describeFlaws(result: FlowResult): string {
  const { length } = result.loops;
  return [length > 0 && counted(length, 'loop', 'loops'), describeUnserved(result)]
    .filter(Boolean)
    .join('; ');
}

/** The facts about buses that are dark and need no supply. */
export function darkFacts(
  { spare = [], leftOut = [] }: Partial<FlowResult>,
  { circuit }: Case,
): Record<string, string | undefined> {
  const isLeftOut = new Set(leftOut);
  return {
    Spare: describeBuses(
      spare.filter((bus) => !isLeftOut.has(bus)),
      circuit ? 'dark today, and restored only as a path to others' : 'dark, with nothing to supply',
    ),
    'Left out': describeBuses(
      leftOut,
      `not in the calculation, with ${circuit ? '' : 'no load and '}no link to the rest`,
    ),
  };
}

export function describeSwitching(source: Case, state: SwitchState): string {
  const [today, wanted] = [new Set(todayState(source).open), new Set(state.open)];
  const moved = new Set(movesTo(source, state).map(({ branch }) => branch));
  const steps = Object.entries({
    close: [...today].filter((id) => !wanted.has(id)),
    open: state.open.filter((id) => !today.has(id)),
    'change the open end of': state.open.filter((id) => today.has(id) && moved.has(id)),
  }).flatMap(([verb, ids]) => (ids.length > 0 ? [`${verb} ${branchList(ids)}`] : []));
  return steps.join('; ') || "none: this is today's state";
}

/** Whether some moves say more than which branches they are on. */
function namesSwitches(moves: readonly SwitchMove[]): boolean {
  return moves.some((move) => move.end !== undefined || move.switch !== undefined);
}

export function movesBlock(moves: readonly SwitchMove[] = []): string[] {
  if (!namesSwitches(moves)) return [];
  return ['Switches to move (plan gives their order):', ...moves.map((move) => `  ${describeMove(move)}`)];
}

/** A utility's feeder may break thousands of limits today, one for each phase, and then only the furthest are listed. */
const MOST_PHASE_LIMITS = 5;

function furthest(moved: readonly MovedLimit[]): string[] {
  const past = ({ value, limit }: MovedLimit): number => Math.abs(value - limit) / (Math.abs(limit) || 1);
  const lines = moved
    .toSorted((one, other) => past(other) - past(one))
    .slice(0, MOST_PHASE_LIMITS)
    .map(describeMovedLimit);
  return [
    ...lines,
    `… and ${fixed(moved.length - lines.length, 0)} more that are broken by less; --json has all`,
  ];
}

export function movedLimitsBlock(moved: readonly MovedLimit[] = [], source?: Case): string[] {
  if (moved.length === 0) return [];
  const many = source?.circuit && moved.length > MOST_PHASE_LIMITS;
  return [
    `${counted(moved.length, "limit is moved to today's value", "limits are moved to today's values")}. Today:`,
    ...(many ? furthest(moved) : firstOf(moved.map(describeMovedLimit), MOST_LISTED)).map(
      (line) => `  ${line}`,
    ),
  ];
}

/** The options that would give some runs an answer, or a choice. */
export function adviceBlock(results: readonly SolveResult[]): string[] {
  const lines: string[] = [];
  if (results.some(({ open, today }) => open === null && today?.noWorseHelps))
    lines.push(
      "Today's state breaks limits too. Add --limits no-worse for the best state that breaks none further.",
    );
  if (results.some(({ noChoice }) => noChoice?.switchableHelps))
    lines.push('Add --switchable all to let every line move, which gives a choice.');
  return lines;
}
