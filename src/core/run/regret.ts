import type { Closed } from '../model/network';
import type { Method, Verdict } from './method';
import type { Run } from './run';
import { unless } from './steps';

/** The share of the gap that the reference losses may use up. */
const REFERENCE_GAP = 0.3;

/**
 * Finds each scenario's least loss among the topologies that are feasible in all, and then the topology whose
 * largest excess over those is least. The references are incumbents, so LI is a true bound as it stands, while
 * LS may be low by their gaps: the main search closes its own gap by that much more.
 */
export function* searchRegret(method: Method, run: Run): Generator<void, Verdict> {
  const { loadings, gap, start } = run.problem;
  const offsetsKw: number[] = [];
  const found: Closed[] = [];
  let slackKw = 0;
  let verdict: Verdict = 'proven';
  for (const [s, { name }] of loadings.entries()) {
    const weights = loadings.map((_, other) => Number(other === s));
    const inner = run.nest({
      objective: { kind: 'sum', weights },
      gap: REFERENCE_GAP * gap,
      start: found.at(-1) ?? start,
    });
    // With a time limit, the references share half of what is left; but each must have an answer.
    const dueSeconds = run.seconds + run.secondsLeft / (2 * (loadings.length - s));
    const ended = yield* unless(method.search(inner), () => inner.best !== null && run.seconds > dueSeconds);
    const own = inner.checked(ended ?? 'time-limit');
    const { best, closest, lowerKw } = inner;
    if (!best) {
      if (closest) run.evaluate(closest.closed);
      return own;
    }
    if (own !== 'proven') verdict = own;
    const lowerBoundKw = lowerKw === null ? null : Math.min(lowerKw, best.objectiveKw);
    run.emit({ type: 'reference', reference: { scenario: name, lossKw: best.objectiveKw, lowerBoundKw } });
    slackKw = Math.max(slackKw, best.objectiveKw - (lowerBoundKw ?? 0));
    offsetsKw.push(best.objectiveKw);
    found.push(best.closed);
  }
  const largestKw = offsetsKw.reduce((a, b) => Math.max(a, b));
  const gapKw = gap * largestKw - (verdict === 'proven' ? slackKw : 0);
  run.restate({ objective: { kind: 'max', offsetsKw }, gapKw });
  for (const closed of found) run.evaluate(closed);
  const main = yield* method.search(run);
  return verdict === 'proven' ? main : verdict;
}
