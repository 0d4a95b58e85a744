/** The one place where a run's claim is worded: for the screen, CSV, the printed report and the command line. */
import type { StepSpan } from '../core/evaluation/steps/digest';
import { BASE_SCENARIO } from '../core/model/case';
import type { Topology } from '../core/model/case';
import type { SolveOptions } from '../core/run/options';
import type { SolveResult } from '../core/run/result';
import { isFloor, isProof, provenGap, quantityOf, standingOf } from '../core/run/standing';
import type { Standing } from '../core/run/standing';
import type { Attempt } from '../core/run/attempt';
import { describeFailure } from './explain';
import { fixed, plain } from './common/numbers';
import { describeNoChoice, describeReason } from './results';
import { claimWords as words, describeNarrowing, describeRules, share } from './rules';

export interface Claim {
  readonly standing: Standing;
  /** A word or two, and the same in lower case for a narrow column. */
  readonly label: string;
  readonly brief: string;
  readonly tone: 'good' | 'warn' | 'bad' | undefined;
  /** What was established, and every condition that it holds under. */
  readonly sentences: readonly string[];
  /** The objective is only a lower bound. */
  readonly floor: boolean;
}

const TONES: Partial<Record<Standing, Claim['tone']>> = {
  optimal: 'good',
  infeasible: 'bad',
  refused: 'bad',
  failed: 'bad',
  unknown: 'warn',
  stopped: 'warn',
  stale: 'warn',
};

const MOST_NAMED = 4;

/** A pattern such as `all` may stand for many scenarios, so a result's own are read first. */
function scenariosOf(options: SolveOptions, { scenarios, closest, today }: SolveResult): readonly string[] {
  const priced = [scenarios, closest?.scenarios, today?.scenarios].find((some) => some?.length);
  return priced?.map(({ name }) => name) ?? options.scenarios ?? [BASE_SCENARIO];
}

function describeSpan({ steps = 'all', scenarios }: SolveOptions, span: StepSpan): string {
  const range = typeof steps === 'string' ? /^(\d+):(\d+)$/.exec(steps)?.slice(1) : undefined;
  const scaled = scenarios?.find((name) => name !== BASE_SCENARIO);
  const covers = words.steps(span.steps, fixed(span.hours, Number.isInteger(span.hours) ? 0 : 2), range);
  return scaled === undefined ? covers : `${covers} ${words.stepsScale(scaled)}`;
}

function describeScope(options: SolveOptions, result: SolveResult): string {
  const [names, { budget, deviation = 0 }] = [scenariosOf(options, result), options];
  if (budget !== undefined) return words.budgetSet(names[0], share(deviation), plain(budget));
  if (result.span) return describeSpan(options, result.span);
  const scope =
    names.length > MOST_NAMED ? words.manyScenarios(fixed(names.length, 0)) : words.scenarios(names);
  // With phases, the search's own sentences name the step.
  return options.step === undefined || result.scenarios.at(0)?.phases
    ? scope
    : `${scope} ${words.phases.step(options.step)}`;
}

/** What an optimal result proves: a clause without a capital or a full stop. */
export function describeProof(options: SolveOptions, result: SolveResult): string {
  const quantity = quantityOf({ ...options, scenarios: scenariosOf(options, result) });
  const gap = provenGap(options, result);
  const clause = words.under(describeRules(options), words.noneBetter(quantity, gap > 0 ? share(gap) : null));
  return result.phaseSearch?.leavesDark ? `${clause}, ${words.phases.leavesDark}` : clause;
}

/** What is known of a result's list of the best states. Empty where it has none. */
export function describeList(options: SolveOptions, result: SolveResult): string {
  if (!result.best?.length) return '';
  const [{ best, within, distinct, objective }, { list }] = [options, words];
  const isRegret = objective === 'regret';
  // The bounds on the best state may have met, and still leave the whole gap at the end of the list.
  const gap = share(provenGap(options, { ...result, gap: null }));
  const short = within === undefined ? list.all : list.within(share(within), isRegret);
  const proven = result.best.length === best ? list.full(gap, isRegret) : short;
  return [result.status === 'optimal' ? proven : list.unproven, distinct && list.distinct]
    .filter(Boolean)
    .join(' ');
}

/** The bound is rounded down, so that it is still one. */
function describeBound(options: SolveOptions, { lowerBoundKw, gap }: SolveResult): string {
  if (lowerBoundKw === null) return '';
  const quantity = quantityOf(options);
  const bound =
    quantity === 'energy'
      ? `${fixed(Math.floor(lowerBoundKw) / 1000, 3)} MWh`
      : `${fixed(Math.floor(lowerBoundKw * 100) / 100, 2)} kW`;
  const sentence = words.bound(words.under(describeRules(options), words.noneBelow(quantity, bound)));
  return gap === null ? sentence : `${sentence} ${words.gap(share(gap))}`;
}

/** Empty unless a result's regret is only a lower bound. */
export function describeFloor(options: SolveOptions, result: SolveResult): string {
  return result.open && isFloor(options, result) ? words.floor : '';
}

/** What was priced, under which controls, and the estimate where there is no proof. */
function describePhaseSearch(options: SolveOptions, result: SolveResult): string[] {
  const [{ controls = 'held', step }, { phaseSearch, scenarios }] = [options, result];
  const byPhase = scenarios.at(0)?.phases;
  if (!phaseSearch && !byPhase) return [];
  const { phases } = words;
  const { states = 0, priced = 0, way, estimatedLowerKw } = phaseSearch ?? {};
  const count = states < 1e12 ? fixed(states, 0) : states.toExponential(1);
  return [
    phaseSearch ? phases.priced(fixed(priced, 0), count) : '',
    way === 'every-state' && priced < states && isProof(result.status) ? phases.ruledOut : '',
    way === 'by-parts' ? phases.byParts : '',
    estimatedLowerKw === undefined
      ? ''
      : phases.estimate(
          quantityOf(options) === 'energy'
            ? `${fixed(estimatedLowerKw / 1000, 3)} MWh`
            : `${fixed(estimatedLowerKw, 2)} kW`,
        ),
    byPhase && byPhase.taps.length + byPhase.capacitors.length > 0 ? phases.controls[controls] : '',
    step === undefined ? '' : phases.step(step),
  ];
}

/** The bounds on the best state may meet long before the list is proven. */
function describeUnproven(options: SolveOptions, result: SolveResult): string {
  const hasMet = result.gap !== null && result.gap <= provenGap(options, { ...result, gap: null });
  return hasMet && result.best?.length ? words.list.endedEarly : words.bestFound;
}

function findings(options: SolveOptions, result: SolveResult): string[] {
  const { status, reason, movedLimits = [], noChoice } = result;
  const rules = describeRules(options);
  const bound = status === 'feasible' || status === 'unknown' ? describeBound(options, result) : '';
  const namesRules =
    status === 'optimal' || bound || reason?.code === 'limits' || reason?.code === 'no-power-flow';
  return [
    status === 'optimal' ? words.proven(describeProof(options, result)) : '',
    status === 'feasible' ? describeUnproven(options, result) : '',
    reason ? describeReason(reason, options) : '',
    rules && !namesRules ? words.searchedWith(rules) : '',
    bound,
    ...describePhaseSearch(options, result),
    describeList(options, result),
    describeFloor(options, result),
    movedLimits.length > 0 ? words.moved(movedLimits.length) : '',
    noChoice ? describeNoChoice() : '',
    status === 'unknown' && !bound ? '' : describeScope(options, result),
  ];
}

function sentencesOf(standing: Standing, { options, result, failure }: Attempt): string[] {
  if (standing === 'stale') return [words.stale];
  if (failure) {
    const found = result?.open ? [words.foundBefore, describeFloor(options, result)] : [];
    return [...describeFailure(failure), ...found];
  }
  if (!result || standing === 'waiting' || standing === 'running' || standing === 'skipped') return [];
  return findings(options, result);
}

export function claimOf(attempt: Attempt): Claim {
  const { options, result } = attempt;
  const standing = standingOf(attempt);
  const label = words.labels[standing];
  return {
    standing,
    label,
    brief: standing === 'optimal' ? words.brieflyProven : label.toLowerCase(),
    tone: TONES[standing],
    sentences: sentencesOf(standing, attempt).filter(Boolean),
    floor: result !== null && result.open !== null && isFloor(options, result),
  };
}

/** A claim's sentences as one cell or one paragraph. */
export function claimText(attempt: Attempt): string {
  return claimOf(attempt).sentences.join(' ');
}

export function atLeast(amount: string, floor: boolean): string {
  return floor ? words.atLeast(amount) : amount;
}

/** What is known of the closest topology: a noun phrase. */
export function nameClosest(options: SolveOptions, proven: boolean): string {
  return words.closest(proven, describeNarrowing(options) !== '');
}

export function describeClosest(options: SolveOptions, open: Topology, proven: boolean): string {
  return words.leavesOpen(nameClosest(options, proven), open.join(', '));
}
