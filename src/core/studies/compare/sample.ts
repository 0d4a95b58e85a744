import { stepPowers } from '../../model/step-loading';
import type { BusPower, Case, Topology } from '../../model/case';
import { resolveState } from '../../evaluation/slave/ends';
import type { Rules } from './table';
import { BASE_KVA } from '../../model/per-unit';
import type { Loading } from '../../model/loading';
import { needsBalanced } from '../../model/phases';
import { seededRandom } from '../../model/random';
import { violationOf } from '../../evaluation/limits/violations';
import { Slave } from '../../evaluation/slave/slave';
import { prepare } from '../../run/prepare';
import { checkNumber } from '../../model/option-checks';

export interface Sampling {
  /** The scenario that the draws lie around. */
  readonly scenario: string;
  readonly draws: number;
  /** A share: 0.4 is ±40%. */
  readonly deviation: number;
  readonly seed: number;
}

export const DEFAULT_SAMPLING = { draws: 1000, deviation: 0.4, seed: 1 } as const;

/** Keeps these draws apart from those of a scenario maker that was given the same seed. */
const FRESH_STREAM = 0x5bd1e995;

export interface Spread {
  readonly meanKw: number;
  readonly leastKw: number;
  readonly p5Kw: number;
  readonly p25Kw: number;
  readonly medianKw: number;
  readonly p75Kw: number;
  readonly p95Kw: number;
  readonly mostKw: number;
}

export interface Sampled {
  readonly open: Topology;
  readonly radial: boolean;
  /** By draw; NaN where the power flow has no solution. */
  readonly lossesKw: Float64Array;
  /** The draws that break a limit, leave load unfed or have no solution, and of those the ones without a solution. */
  readonly broken: number;
  readonly unsolved: number;
  /** Over the draws that have a solution; null if none has. */
  readonly spread: Spread | null;
}

/** Each bus's load, and apart from it its generation, uniform in the range. One loading is overwritten each time. */
export function* freshDraws(powers: readonly BusPower[], sampling: Sampling): Generator<Loading> {
  const random = seededRandom(sampling.seed ^ FRESH_STREAM);
  const factor = (): number => 1 + sampling.deviation * (2 * random() - 1);
  const loading = {
    output: 1,
    name: '',
    p: new Float64Array(powers.length),
    q: new Float64Array(powers.length),
  };
  for (let draw = 0; draw < sampling.draws; draw++) {
    powers.forEach(({ pKw, qKvar, genKw, genKvar }, i) => {
      const [load, generation] = [factor(), factor()];
      loading.p[i] = (pKw * load - genKw * generation) / BASE_KVA;
      loading.q[i] = (qKvar * load - genKvar * generation) / BASE_KVA;
    });
    yield loading;
  }
}

export function spreadOf(lossesKw: Float64Array): Spread | null {
  const sorted = lossesKw.filter((loss) => !Number.isNaN(loss)).toSorted();
  if (sorted.length === 0) return null;
  const at = (share: number): number => {
    const place = share * (sorted.length - 1);
    const below = sorted[Math.floor(place)];
    return below + (sorted[Math.ceil(place)] - below) * (place % 1);
  };
  return {
    meanKw: sorted.reduce((sum, loss) => sum + loss, 0) / sorted.length,
    leastKw: at(0),
    p5Kw: at(0.05),
    p25Kw: at(0.25),
    medianKw: at(0.5),
    p75Kw: at(0.75),
    p95Kw: at(0.95),
    mostKw: at(1),
  };
}

/** A topology's AC power flow in every draw. The draws depend on the sampling alone, so all topologies meet the same. */
export function sampleTopology(source: Case, open: Topology, sampling: Sampling, rules: Rules = {}): Sampled {
  needsBalanced(source, 'sampling');
  checkNumber('draws', sampling.draws, 'whole');
  checkNumber('draws', sampling.draws, 'positive');
  checkNumber('deviation', sampling.deviation, 'not-negative');
  const { network, loadings } = prepare(source, { ...rules, scenarios: [sampling.scenario] });
  const slave = new Slave(network).setTopology(resolveState(network, loadings, open));
  const lossesKw = new Float64Array(sampling.draws);
  const cutsOff = slave.forest.unserved().length > 0;
  let [draw, broken, unsolved] = [0, 0, 0];
  for (const loading of freshDraws(stepPowers(source, sampling.scenario, rules.step), sampling)) {
    const point = slave.solve({ ...loading, limits: loadings[0].limits });
    lossesKw[draw++] = point ? point.loss * BASE_KVA : NaN;
    if (!point) unsolved++;
    if (!point || cutsOff || violationOf(network, point).largest > 0) broken++;
  }
  return { open, radial: slave.forest.radial, lossesKw, broken, unsolved, spread: spreadOf(lossesKw) };
}
