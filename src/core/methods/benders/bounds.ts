import type { Loading, Network } from '../../model/network';
import { LIMIT_TOLERANCE } from '../../powerflow/limits';
import { least, most } from '../../powerflow/refute';
import type { Modes } from './modes';

/** Ranges that hold at every feasible operating point of every radial topology. None is a guess. */
export interface Bounds {
  /** By bus, on the squared voltage. */
  readonly lo: Float64Array;
  readonly hi: Float64Array;
  /** By junction: on the P and Q that its feeding section delivers. They may be infinite. */
  readonly delivered: ReadonlyMap<number, { pMin: number; pMax: number; qMin: number; qMax: number }>;
  /** On the squared series current of any branch. */
  readonly ellMax: number;
  /** Whether anything gives reactive power, which the master could gain by wasting. */
  readonly givesQ: boolean;
}

/** By bus: the least and the most that it draws, with every shunt that any topology could hang on it. */
interface Draws {
  readonly pMin: Float64Array;
  readonly pMax: Float64Array;
  readonly qMin: Float64Array;
  readonly qMax: Float64Array;
}

/** Bounds that cover every one of the loadings. */
export function deriveBounds(modes: Modes, loadings: readonly Loading[]): Bounds {
  const { network } = modes;
  const { lo, r, x, tap, isSource } = network;
  const draws = drawsOf(network, loadings);
  const loads = [...isSource.keys()].filter((i) => !isSource[i]);
  const total = (each: (i: number) => number): number => loads.reduce((sum, i) => sum + each(i), 0);

  // A branch carries the sum of the currents below it, each scaled by the taps between.
  const taps = tap.reduce((product, t) => product * Math.max(t, 1 / t), 1);
  const current = total((i) => {
    const size = Math.hypot(Math.max(-draws.pMin[i], draws.pMax[i]), Math.max(-draws.qMin[i], draws.qMax[i]));
    return size && size / Math.sqrt(lo[i]);
  });
  const ellMax = (taps * current) ** 2 * (1 + 1e-6);
  const series = (z: Float64Array, end: typeof least): number =>
    z.reduce(
      (sum, each, e) => sum + end(each, 0, Math.min(ellMax, network.ellMax[e] * (1 + LIMIT_TOLERANCE))),
      0,
    );

  const givenP = total((i) => Math.min(0, draws.pMin[i]));
  const givenQ = total((i) => Math.min(0, draws.qMin[i])) + series(x, least);
  const pMax = total((i) => Math.max(0, draws.pMax[i])) + series(r, most);
  const qMax = total((i) => Math.max(0, draws.qMax[i])) + series(x, most);
  const delivered = new Map(
    modes.reduction.junctions.map((j) => {
      // The shunts of the feeding branch stay inside its section, so only the junction's own load is sure.
      const sure = (side: 'p' | 'q', min: Float64Array): number =>
        Math.max(0, Math.min(min[j], ...loadings.map((loading) => loading[side][j])));
      return [j, { pMin: givenP + sure('p', draws.pMin), pMax, qMin: givenQ + sure('q', draws.qMin), qMax }];
    }),
  );
  return { lo, hi: highestVoltages(modes, draws, series(x, least)), delivered, ellMax, givesQ: givenQ < 0 };
}

function drawsOf(network: Network, loadings: readonly Loading[]): Draws {
  const { lo, hi, gShunt, bShunt, from, to, tap, gHalf, bHalf, hangsFrom, gHanging, bHanging } = network;
  const extreme = (side: 'p' | 'q', pick: (a: number, b: number) => number): Float64Array =>
    loadings.reduce(
      (kept, loading) => kept.map((value, i) => pick(value, loading[side][i])),
      loadings[0][side],
    );
  const draws = {
    pMin: extreme('p', Math.min).map((p, i) => p + least(gShunt[i], lo[i], hi[i])),
    pMax: extreme('p', Math.max).map((p, i) => p + most(gShunt[i], lo[i], hi[i])),
    qMin: extreme('q', Math.min).map((q, i) => q + least(-bShunt[i], lo[i], hi[i])),
    qMax: extreme('q', Math.max).map((q, i) => q + most(-bShunt[i], lo[i], hi[i])),
  };
  for (const e of network.charged) {
    for (const i of [from[e], to[e]]) {
      const seen = i === from[e] ? 1 / tap[e] ** 2 : 1;
      const hangs = Number(hangsFrom[e] === i);
      const g = [0, gHalf[e] * seen, gHanging[e] * hangs];
      const b = [0, bHalf[e] * seen, bHanging[e] * hangs];
      draws.pMin[i] += Math.min(...g) * hi[i];
      draws.pMax[i] += Math.max(...g) * hi[i];
      draws.qMin[i] -= Math.max(...b) * hi[i];
      draws.qMax[i] -= Math.min(...b) * hi[i];
    }
  }
  return draws;
}

/**
 * The most that each junction's voltage can be. Along a branch it rises by at most −2 (r P + x Q), which only
 * the buses that give power can make positive, and the buses of the section itself are sure to draw theirs.
 * A junction is reached over at most as many sections as there are junctions.
 */
function highestVoltages(modes: Modes, { pMin, qMin }: Draws, seriesQMin: number): Float64Array {
  const { network, reduction } = modes;
  const { r, x, to, tap, isSource } = network;
  if (seriesQMin < 0) return network.hi;
  const givers = [...isSource.keys()].filter((i) => !isSource[i] && (pMin[i] < 0 || qMin[i] < 0));
  const drop = (e: number, i: number): number => 2 * (r[e] * pMin[i] + x[e] * qMin[i]);

  const feeds = modes.all
    .filter((mode) => mode.feeds >= 0)
    .map(({ section, sends, feeds: fed, at }) => {
      const buses = at < 0 ? section.buses.toReversed() : section.buses;
      const branches = at < 0 ? section.branches.toReversed() : section.branches;
      // The far end's voltage is at most gain·v + offset; it is built up from that end.
      let [gain, offset, sureP, sureQ] = [1, 0, 0, 0];
      for (let k = branches.length - 1; k >= 0; k--) {
        const [e, below] = [branches[k], buses[k + 1]];
        if (pMin[below] >= 0 && qMin[below] >= 0) [sureP, sureQ] = [sureP + pMin[below], sureQ + qMin[below]];
        const rise = givers.reduce((sum, i) => sum + Math.max(0, -drop(e, i)), 0);
        if (to[e] !== below) gain *= tap[e] ** 2;
        offset += gain * (rise - 2 * (r[e] * sureP + x[e] * sureQ));
        if (to[e] === below) gain /= tap[e] ** 2;
      }
      return { sends, fed, gain, offset };
    });

  const hi = network.hi.slice();
  for (const j of reduction.junctions) if (!isSource[j]) hi[j] = -Infinity;
  for (let round = 0, rose = true; rose && round < reduction.junctions.length; round++) {
    rose = false;
    for (const { sends, fed, gain, offset } of feeds) {
      const reached = Math.min(network.hi[fed], gain * hi[sends] + offset);
      rose ||= reached > hi[fed];
      hi[fed] = Math.max(hi[fed], reached);
    }
  }
  return hi.map((value, i) => Math.max(value, network.lo[i]));
}
