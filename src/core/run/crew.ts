/** How a run reaches other cores. They share no memory, so all that passes between them is plain data. */
import type { Decision } from '../model/decision';
import type { Problem } from './problem';

/** What a run nested in another may change of its problem, and still be helped. */
export type Derivation = Pick<
  Problem,
  'combination' | 'gap' | 'gapKw' | 'references' | 'start' | 'shortlist' | 'places'
>;

/** Work for a helper, on a problem derived from the job's: a whole search, or a share of one that the method describes. */
export type HelperTask = { readonly derivation: Derivation } & (
  | { readonly kind: 'errand'; readonly seconds: number; readonly known?: Decision }
  | { readonly kind: 'share'; readonly detail: unknown }
);

/** One end of the conversation about one task. Messages arrive in order, between the steps of a run. */
export interface Mailbox<Out, In> {
  send(message: Out): void;
  /** The messages that have come since the last call. */
  receive(): In[];
  /** The other end is gone, and sends no more. */
  readonly isLost: boolean;
  /** While this is false, the helper may be given other work, and its thread may sleep. */
  isBusy: boolean;
  close(): void;
}

export interface Helper {
  readonly isBusy: boolean;
  open<Out, In>(task: HelperTask): Mailbox<Out, In>;
}

export interface Crew {
  /** The helpers that are alive. They are started at the first call that finds the run long enough to gain by them. */
  helpersAfter(seconds: number): readonly Helper[];
  /** Says that the run can do nothing until a message comes. It must then yield. */
  wait(): void;
}

export function derivationOf({
  combination,
  gap,
  gapKw,
  references,
  start,
  shortlist,
  places,
}: Problem): Derivation {
  return { combination, gap, gapKw, references, start, shortlist, places };
}
