import type { Case, Topology } from '../../model/case';
import { todayState, withEnds } from '../../model/state';
import { withAllSwitchable } from '../../model/switchable';
import type { Reason, Status } from '../../run/events';
import type { AttemptState } from '../../run/attempt';
import { conclude } from './conclusion';
import type { Conclusion } from './conclusion';
import type { Goal } from './plan';
import { isCutShort, isProof } from '../../run/standing';
import { leastOf, pricer } from './table';
import type { LossRow, Pricer, Rules } from './table';

export type Origin = Goal | { readonly kind: 'today' } | { readonly kind: 'pinned'; readonly name: string };

/** What a study's run for a goal has to show. Its result is null until it has ended. */
export interface StudyOutcome extends Pick<AttemptState, 'result'> {
  readonly goal: Goal;
}

export interface Pin {
  readonly name: string;
  readonly open: Topology;
}

export interface ComparedLosses extends LossRow {
  /** By scenario, the loss less `referenceKw`; and the largest of those. */
  readonly regretsKw: readonly (number | null)[];
  readonly regretKw: number | null;
}

export interface ComparedRow {
  readonly origin: Origin;
  /** Null where no run stands behind the row, or it has not ended. */
  readonly status: Status | null;
  readonly reason: Reason | null;
  /** Null where there is no topology. */
  readonly losses: ComparedLosses | null;
}

export interface ComparisonTable {
  readonly scenarios: readonly string[];
  /** The outcomes in their order, then today's state, then the pins. */
  readonly rows: readonly ComparedRow[];
  /** By scenario, the least loss of the rows that are admissible in it. */
  readonly leastKw: readonly (number | null)[];
  /** By scenario, the least loss known of a topology that is safe in all: what regret is measured from. */
  readonly referenceKw: readonly (number | null)[];
  /** The least of each objective among the safe rows. */
  readonly best: Readonly<Record<'sumKw' | 'worstKw' | 'regretKw', number | null>>;
  /** There are runs, and none failed, was left out or was cut short. Until then there is no reference, nor any regret. */
  readonly finished: boolean;
  /** Every reference is a proven optimum. Otherwise each regret is only at least its value. */
  readonly regretProven: boolean;
  /** Every run ended with a proof. */
  readonly proven: boolean;
}

export interface Comparison extends ComparisonTable {
  readonly schemaVersion: 1;
  readonly conclusion: Conclusion;
}

export interface ComparisonOptions extends Rules {
  readonly pins?: readonly Pin[];
  /** A caller that compares again and again keeps its own, so that no topology is priced twice. */
  readonly price?: Pricer;
}

/** The table and the conclusion of a study, JSON-safe. `scenarios` are plain names, as the plan has them. */
export function compareTopologies(
  source: Case,
  scenarios: readonly string[],
  outcomes: readonly StudyOutcome[],
  { pins = [], price, ...rules }: ComparisonOptions = {},
): Comparison {
  const priceOf = price ?? pricer(source, scenarios, rules);
  const today = todayState(rules.switchable === 'all' ? withAllSwitchable(source) : source);
  const entries: (Omit<ComparedRow, 'losses'> & { open: Topology | null })[] = [
    ...outcomes.map(({ goal, result }) => ({
      origin: goal,
      status: result?.status ?? null,
      reason: result?.reason ?? null,
      open: result?.open ? withEnds({ ...result, open: result.open }) : null,
    })),
    { origin: { kind: 'today' }, status: null, reason: null, open: withEnds(today) },
    ...pins.map(({ name, open }) => ({
      origin: { kind: 'pinned' as const, name },
      status: null,
      reason: null,
      open,
    })),
  ];
  const priced = [...new Set(entries.flatMap(({ open }) => (open ? [priceOf(open)] : [])))];
  const references = new Map(
    outcomes.flatMap(({ result }) => result?.references ?? []).map((one) => [one.scenario, one.lossKw]),
  );
  const finished = outcomes.length > 0 && outcomes.every(({ result }) => result && !isCutShort(result));
  const referenceKw = scenarios.map((name, s) =>
    finished
      ? leastOf([references.get(name), ...priced.map((row) => (row.safe ? row.cells[s].lossKw : null))])
      : null,
  );
  const referenceRun = outcomes.find(
    ({ goal }) => goal.kind === (scenarios.length > 1 ? 'regret' : 'single'),
  );
  const compared = new Map(priced.map((row) => [row, withRegret(row, referenceKw)]));
  const safe = [...compared.values()].filter((row) => row.safe);
  const table: ComparisonTable = {
    scenarios,
    rows: entries.map(({ origin, status, reason, open }) => ({
      origin,
      status,
      reason,
      losses: (open && compared.get(priceOf(open))) ?? null,
    })),
    leastKw: scenarios.map((_, s) =>
      leastOf(priced.map(({ cells }) => (cells[s].admissible ? cells[s].lossKw : null))),
    ),
    referenceKw,
    best: {
      sumKw: leastOf(safe.map((row) => row.sumKw)),
      worstKw: leastOf(safe.map((row) => row.worstKw)),
      regretKw: leastOf(safe.map((row) => row.regretKw)),
    },
    finished,
    regretProven: finished && referenceRun?.result?.status === 'optimal',
    proven: finished && outcomes.every(({ result }) => isProof(result?.status)),
  };
  return { schemaVersion: 1, ...table, conclusion: conclude(table) };
}

function withRegret(row: LossRow, referenceKw: readonly (number | null)[]): ComparedLosses {
  const regretsKw = row.cells.map(({ lossKw }, s) => {
    const reference = referenceKw[s];
    return lossKw === null || reference === null ? null : lossKw - reference;
  });
  const known = regretsKw.filter((regret) => regret !== null);
  return { ...row, regretsKw, regretKw: known.length === regretsKw.length ? Math.max(...known) : null };
}

export interface RowGroup {
  readonly losses: ComparedLosses;
  readonly origins: readonly Origin[];
}

/** Each topology once, with everything that it stands for. */
export function distinctTopologies({ rows }: ComparisonTable): RowGroup[] {
  const groups = new Map<ComparedLosses, Origin[]>();
  for (const { origin, losses } of rows)
    if (losses) groups.set(losses, [...(groups.get(losses) ?? []), origin]);
  return [...groups].map(([losses, origins]) => ({ losses, origins }));
}
