/** The interruption indices, and loss against reliability, as the library and the command line offer them. */
import type { Case } from '../core/model/case';
import { refuse } from '../core/model/faults';
import { checkNumber } from '../core/model/option-checks';
import { Clock } from '../core/run/clock';
import { frontSteps, listOptionsOf } from '../core/studies/outages/front';
import { cheapestOf, foldFront, EMPTY_FRONT } from '../core/studies/outages/front-fold';
import type { FrontEvent, FrontOptions, FrontResult, PricedPoint } from '../core/studies/outages/front-types';
import { reliabilitySteps } from '../core/studies/outages/indices-run';
import type { ReliabilityOptions, ReliabilityResult } from '../core/studies/outages/indices-types';
import { checkPrices } from '../core/studies/plan/saving';
import { ThreadCrew } from '../threads/crew';
import { drive } from '../threads/drive';
import { reword } from '../words/faults';
import { describeFront, describeReliability } from '../words/reliability';
import { nodeMachine } from './machine';
import { solverAt } from './solver';
import { requireSound } from './sound';
import { withCaseIds } from './spelling';

export interface ReliabilityRequest extends ReliabilityOptions, Partial<FrontOptions> {}

export type ReliabilityEvent =
  /** The share of the state's faults that is done. */
  | { readonly type: 'progress'; readonly share: number }
  | { readonly type: 'indices'; readonly result: ReliabilityResult }
  | FrontEvent;

export interface ReliabilityControls {
  readonly onEvent?: (event: ReliabilityEvent) => void;
  /** Aborting ends the job with the faults and the states so far. */
  readonly signal?: AbortSignal;
  /** In a browser: the address of HiGHS's WebAssembly file. */
  readonly wasmUrl?: string;
}

/** The fields of the front come with `within`. */
export interface Reliability extends ReliabilityResult, Partial<Omit<FrontResult, 'defaults'>> {
  /** With both prices. Null where no state was judged. */
  readonly cheapest?: PricedPoint | null;
  /** In words: what the figures assume, and what they may lack. */
  readonly notes: readonly string[];
}

/** Of a time limit: what the searches in the given state may take, alone and before a front. */
const SEARCH_SHARE = { alone: 0.85, first: 0.2 };

function checkRequest(request: ReliabilityRequest): void {
  const { within, price, ensPrice, timeLimitSeconds } = request;
  checkNumber('time-limit', timeLimitSeconds, 'positive');
  checkNumber('within', within, 'not-negative');
  checkPrices(request);
  const field = (['price', 'ensPrice', 'yearHours', 'gap', 'distinct'] as const).find(
    (key) => request[key] !== undefined,
  );
  if (field && within === undefined) refuse({ code: 'only-front', place: { field } });
  if ((price === undefined) !== (ensPrice === undefined))
    refuse({ code: 'both-prices', place: { field: price === undefined ? 'ensPrice' : 'price' } });
}

/** What a job amounts to, from its indices and the front's events so far. */
export function reliabilityOf(
  indices: ReliabilityResult,
  events: readonly FrontEvent[],
  request: ReliabilityRequest,
): Reliability {
  const { within, price } = request;
  const notes = describeReliability(indices);
  if (within === undefined) return { ...indices, notes };
  const result = foldFront(EMPTY_FRONT, events);
  return {
    ...result,
    ...indices,
    ...(price !== undefined && { cheapest: cheapestOf(result.front, request) }),
    notes: [...notes, ...describeFront(result, { ...request, within })],
  };
}

async function judged(
  source: Case,
  request: ReliabilityRequest,
  controls: ReliabilityControls,
): Promise<Reliability> {
  const { onEvent, signal, wasmUrl } = controls;
  const { within, timeLimitSeconds: limit } = request;
  const clock = new Clock(limit ?? Infinity);
  const stopped = (): boolean => signal?.aborted === true;
  const solver = await solverAt(wasmUrl);
  const share = within === undefined ? SEARCH_SHARE.alone : SEARCH_SHARE.first;
  const steps = reliabilitySteps(
    source,
    { ...request, timeLimitSeconds: limit && limit * share },
    { solver, stopped, onProgress: (done) => onEvent?.({ type: 'progress', share: done }) },
  );
  const result = await drive(() => steps.next());
  onEvent?.({ type: 'indices', result });
  const events: FrontEvent[] = [];
  if (within !== undefined && !stopped() && !clock.interruption) {
    const options = { ...request, within, timeLimitSeconds: limit && Math.max(clock.secondsLeft, 1e-3) };
    const machine = nodeMachine();
    const crew = machine && new ThreadCrew(machine, source, listOptionsOf(options));
    const emit = (event: FrontEvent): void => {
      events.push(event);
      onEvent?.(event);
    };
    const front = frontSteps(source, options, { solver, crew, stopped, emit });
    await drive(() => front.next(), crew);
  }
  return reliabilityOf(result, events, request);
}

/**
 * SAIFI, SAIDI, CAIDI and the energy not supplied, of today's state or of `open`. With `within`, also of every state
 * near the least loss, and the front among them. Rejects with InputError.
 */
export async function reliability(
  source: Case,
  request: ReliabilityRequest = {},
  controls: ReliabilityControls = {},
): Promise<Reliability> {
  try {
    requireSound(source);
    checkRequest(request);
    return await judged(source, withCaseIds(source, request), controls);
  } catch (error) {
    return reword(error);
  }
}
