/** A published result beside the one computed here, and how they agree. */
import type { Topology } from '../../model/case';
import type { Status } from '../../run/events';
import { PRINTED_DECIMALS } from './published';
import type { DissertationCase } from './published';

/** A result, of which each row has some parts. Several losses are those of the scenarios, and then their sum. */
export interface Reported {
  readonly open?: Topology;
  readonly kw?: readonly number[];
  readonly iterations?: number;
  readonly seconds?: number;
  /** Of the run that it comes from. */
  readonly status?: Status;
  /** `ferreira`'s LI at an iteration, which is an estimate. */
  readonly lowerKw?: number | null;
}

/**
 * `tie` is another topology with the same loss, and `same-answer` the same result in another number of iterations.
 * `unfinished` is a row whose run has not come to its own end.
 */
export type Agreement = 'agrees' | 'tie' | 'same-answer' | 'differs' | 'unpublished' | 'unfinished';

export type RowSubject =
  | { readonly kind: 'today' | 'least' | 'open' | 'robust' | 'run' }
  | { readonly kind: 'source'; readonly branch?: string }
  | { readonly kind: 'iteration'; readonly iteration: number }
  | { readonly kind: 'best'; readonly scenario: string };

export interface ExplanationValues {
  /** The published source power less the load gives the computed loss, and not the published one. */
  misprint: { publishedKw: number; liveKw: number; sourceKw: number; loadKw: number };
  'unloaded-stretch': { branches: readonly string[]; buses: readonly string[] };
  iterations: { published: number; live: number };
  'missed-optimum': { liveKw: number; provenKw: number };
  'other-machine': Record<never, never>;
  'own-scenarios': Record<never, never>;
  'per-unit': { kv: number };
  'branch-ends': { branch: string; from: string; to: string };
}

export type Explanation = {
  [Code in keyof ExplanationValues]: {
    readonly code: Code;
    /** It is this project's inference, which neither the dissertation nor a calculation settles. */
    readonly inferred: boolean;
  } & Readonly<ExplanationValues[Code]>;
}[keyof ExplanationValues];

export interface ReproducedRow {
  readonly subject: RowSubject;
  readonly scenarios: readonly string[];
  /** The key of the run behind it; null for a power flow alone. */
  readonly run: string | null;
  readonly published: Reported | null;
  /** Null until there is one. */
  readonly live: Reported | null;
  /** The topology that the row is about: the computed one, or until then the published one. */
  readonly open: Topology | null;
  /** Beside a run of `ferreira`: the answer of `benders` to the same problem. */
  readonly benders?: Reported | null;
  readonly agreement: Agreement;
  readonly reasons: readonly Explanation[];
}

export interface ReproducedPart {
  readonly case: DissertationCase;
  readonly kind: 'optimum' | 'iterations' | 'scenarios' | 'runs';
  /** Its number in the dissertation. */
  readonly table?: string;
  readonly rows: readonly ReproducedRow[];
  /** Where the bundled case is not as the dissertation tabulates it. */
  readonly notes: readonly Explanation[];
}

export function sameAsPrinted(published: number, live: number): boolean {
  return published.toFixed(PRINTED_DECIMALS) === live.toFixed(PRINTED_DECIMALS);
}

function sameOpen(one: Topology, other: Topology): boolean {
  return one.length === other.length && one.every((id) => other.includes(id));
}

/** Times are never compared. `ties` says whether two topologies lose the same. */
export function agreementOf(
  published: Reported,
  live: Reported,
  ties: (one: Topology, other: Topology) => boolean,
): Agreement {
  const { kw = [], open = [] } = live;
  if (published.kw?.some((value, k) => !sameAsPrinted(value, kw[k] ?? NaN))) return 'differs';
  const isOther = published.open !== undefined && !sameOpen(published.open, open);
  if (isOther && !ties(published.open, open)) return 'differs';
  if (published.iterations !== undefined && published.iterations !== live.iterations) return 'same-answer';
  return isOther ? 'tie' : 'agrees';
}
