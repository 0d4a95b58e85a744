import { decisionOf } from '../../model/decision';
import { refuse } from '../../model/faults';
import { packedLimits } from '../../model/limits';
import { amended } from '../../model/loading';
import type { OperatingLimits } from '../../model/limits';
import type { Loading } from '../../model/loading';
import type { Network } from '../../model/network';
import { eachViolation, loadingsOf, violationsOf, worstFirst } from '../limits/violations';
import type { MovedLimit } from '../limits/report';
import { Slave } from './slave';
import type { OperatingPoint } from '../../powerflow/state';

/** With reactive dispatch, today's values may be reachable at one dispatch alone, which no optimiser hits exactly. */
const DISPATCH_ROOM = 1e-6;

/** Gives each scenario its own limits: those that today's state breaks in it are moved to today's values. */
export function moveLimits(
  network: Network,
  strict: readonly Loading[],
): { loadings: Loading[]; movedLimits: MovedLimit[] } {
  const slave = new Slave(network).setTopology(decisionOf(network));
  const moved = new MovedLimits(strict);
  const loadings = strict.map((loading) => {
    const scenario = loading.name;
    const point =
      slave.solve(loading) ?? refuse({ code: 'today-unsolved', scenario, place: { field: 'limits' } });
    const broken = violationsOf(network, point);
    for (const violation of broken) moved.add({ ...violation, scenario });
    return broken.length === 0
      ? loading
      : amended(loading, { limitsOf: packedLimits(network, limitsAt(network, point)) });
  });
  return { loadings, movedLimits: moved.list };
}

/** The limits that were moved. Over steps, each is listed once, at the step that moves it furthest. */
export class MovedLimits {
  private readonly byKey = new Map<string | number, MovedLimit>();
  private readonly isOverSteps: boolean;

  constructor(loadings: readonly Loading[]) {
    this.isOverSteps = loadings.length > 1 && loadings[0].step !== undefined;
  }

  get list(): MovedLimit[] {
    return [...this.byKey.values()];
  }

  add(limit: MovedLimit): void {
    const { kind, bus, node, branch } = limit;
    const key = this.isOverSteps ? `${kind} ${node} ${bus ?? branch}` : this.byKey.size;
    const known = this.byKey.get(key);
    if (!known || worstFirst(limit, known) < 0) this.byKey.set(key, limit);
  }
}

/** An overloaded branch has all its ratings raised by the same share, that of its worse terminal. */
function limitsAt(network: Network, point: OperatingPoint): OperatingLimits {
  const room = network.controls.length > 0 ? DISPATCH_ROOM : 0;
  const [lo, hi, pMin, pMax, qMin, qMax] = (['lo', 'hi', 'pMin', 'pMax', 'qMin', 'qMax'] as const).map(
    (name) => network[name].slice(),
  );
  const overloaded = new Set<number>();
  eachViolation(network, point, (kind, index, value) => {
    const outwards = kind.endsWith('min') ? -room : room;
    if (kind === 'current') overloaded.add(network.ratings[index].branch);
    else if (kind === 'vmin' || kind === 'vmax')
      (kind === 'vmin' ? lo : hi)[index] = point.v[index] + outwards;
    else ({ pmin: pMin, pmax: pMax, qmin: qMin, qmax: qMax })[kind][index] = value + outwards;
  });
  const shares = loadingsOf(network, point);
  const rated = network.rated.map((limit, k) => {
    const { branch } = network.ratings[k];
    return overloaded.has(branch) ? limit * (shares[branch] + room) ** 2 : limit;
  });
  return { lo, hi, pMin, pMax, qMin, qMax, rated };
}
