import type { Topology } from '../../model/case';
import { PARTED } from '../../model/decision';
import type { Decision } from '../../model/decision';
import { readState } from '../../model/ids';
import type { Loading } from '../../model/loading';
import type { Network } from '../../model/network';
import { Slave } from './slave';

/** One switch before two, so that a second is opened only where it gains. */
const WAYS = [PARTED.from, PARTED.to, PARTED.both];

/** Trying every combination of ends may cost this many power flows, counted in buses. A meshed flow counts more. */
const WORK_OF_LISTING = 200_000;
const MESHED_WORK = 20;

/** Smaller gains, in per unit, are rounding. */
const TIE = 1e-12;

/**
 * The decision that a list of open branches names. Those for which it gives no ends, and today's state gives none,
 * are parted where the scenarios together lose least. If they are many, each is tried in turn until none gains.
 */
export function resolveState(
  network: Network,
  loadings: readonly Loading[],
  open: Topology,
  field: string = 'open',
): Decision {
  const { decision, unsettled } = readState(network, open, field);
  const branches = unsettled.filter((e) => network.hanging[e].some(Boolean));
  if (branches.length === 0) return decision;
  const slave = new Slave(network);
  const lossOf = (parted: Uint8Array): number => {
    slave.setTopology({ ...decision, parted });
    return loadings.reduce((sum, loading) => sum + (slave.solve(loading)?.loss ?? Infinity), 0);
  };
  let best = { parted: decision.parted, loss: lossOf(decision.parted) };
  const consider = (parted: Uint8Array): void => {
    const loss = lossOf(parted);
    if (loss < best.loss - TIE) best = { parted, loss };
  };
  const flows =
    WAYS.length ** branches.length * loadings.length * (slave.forest.links.length > 0 ? MESHED_WORK : 1);
  if (flows * network.busCount <= WORK_OF_LISTING) {
    branches
      .reduce((heads, e) => WAYS.flatMap((way) => heads.map((head) => head.with(e, way))), [decision.parted])
      .forEach(consider);
  } else {
    for (let before = null; best !== before;) {
      before = best;
      for (const e of branches)
        for (const way of WAYS) if (way !== best.parted[e]) consider(best.parted.with(e, way));
    }
  }
  return { ...decision, parted: best.parted };
}
