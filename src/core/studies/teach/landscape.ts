import { Descent } from '../../methods/exchange/descent';
import { decisionOf } from '../../model/decision';
import { openIndices, openOf } from '../../model/ids';
import type { Closed } from '../../model/network';
import type { Run } from '../../run/run';
import { countTopologies } from '../../topology/count';
import { Forest } from '../../topology/forest';
import { allTrees } from '../../topology/trees';
import type { Landmark } from './record';

const LANDMARKS = 250;

/** Listing every topology may cost this many power flows, counted in buses: about a second. */
const WORK_OF_LISTING = 6_000_000;

export interface Landscape {
  readonly topologies: number;
  readonly exact: boolean;
  readonly marks: readonly (Landmark & { readonly closed: Closed })[];
}

interface Entry {
  readonly closed: Closed;
  readonly objectiveKw: number;
  readonly largestViolation: number;
}

/** The topologies of least loss, evaluated by the power flow, and the best feasible one met. `run` is used up by this. */
export function landscapeOf(run: Run, workOfListing: number = WORK_OF_LISTING): Landscape {
  const { network, space, loadings } = run.problem;
  const topologies = countTopologies(space).count;
  const exact = topologies * network.busCount * loadings.length <= workOfListing;
  const entryOf = (closed: Closed): Entry => ({
    ...run.evaluator.evaluate(decisionOf(network, closed), Infinity),
    closed: closed.slice(),
  });
  const entries = exact ? Array.from(allTrees(space), entryOf) : explore(run, entryOf);
  const sorted = entries.toSorted((a, b) =>
    a.objectiveKw === b.objectiveKw ? 0 : a.objectiveKw - b.objectiveKw,
  );
  // Tight limits can leave every feasible topology beyond the lowest few hundred. The best then takes the last place.
  const last = Math.max(
    LANDMARKS - 1,
    sorted.findIndex(({ largestViolation }) => largestViolation === 0),
  );
  const marks = sorted
    .filter((_, rank) => rank < LANDMARKS - 1 || rank === last)
    .map(({ closed, objectiveKw, largestViolation }) => ({
      closed,
      open: openOf(network, closed),
      lossKw: objectiveKw < Infinity ? objectiveKw : null,
      feasible: largestViolation === 0,
    }));
  return { topologies, exact, marks };
}

/** Descends by branch exchange, and then spreads out, always from the best topology whose neighbours are unseen. */
function explore(run: Run, entryOf: (closed: Closed) => Entry): Entry[] {
  const {
    network,
    space: { free },
  } = run.problem;
  const descent = new Descent(run);
  const forest = new Forest(network);
  const seen = new Map<string, Entry>();
  const waiting: Entry[] = [];
  const meet = (closed: Closed): void => {
    const key = openIndices(closed).join();
    if (seen.has(key)) return;
    const entry = entryOf(closed);
    seen.set(key, entry);
    waiting.push(entry);
  };
  for (const start of descent.starts()) {
    meet(([...descent.improve(start, 2)].findLast(Boolean) ?? start).closed);
  }
  for (let step = 0; step < LANDMARKS && waiting.length > 0; step++) {
    const best = waiting.reduce((a, b) => (b.objectiveKw < a.objectiveKw ? b : a));
    waiting.splice(waiting.indexOf(best), 1);
    forest.walk(best.closed);
    for (const tie of openIndices(best.closed).filter((e) => free[e])) {
      for (const e of forest.loopOf(tie).slice(1)) if (free[e]) meet(best.closed.with(tie, 1).with(e, 0));
    }
  }
  return [...seen.values()];
}
