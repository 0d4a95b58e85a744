import { BASE_KVA } from '../../model/network';
import type { Problem } from '../../run/problem';

/**
 * The power of ten, in kVA, on which the heaviest scenario's load is between 1 and 10 per unit. A solver's
 * tolerances are absolute, so this keeps it both accurate on a small network and quick on a large one.
 */
export function coneBaseKva({ loadings }: Problem): number {
  const totals = loadings.map(({ p, q }) => p.reduce((sum, power, i) => sum + Math.hypot(power, q[i]), 0));
  const kva = totals.reduce((a, b) => Math.max(a, b), 0) * BASE_KVA;
  return kva === 0 ? BASE_KVA : 10 ** Math.max(0, Math.floor(Math.log10(kva)));
}

/** The same problem in per unit of another power. */
export function rebased(problem: Problem, baseKva: number): Problem {
  const { network, loadings } = problem;
  const k = baseKva / BASE_KVA;
  const power = (values: Float64Array): Float64Array => values.map((value) => value / k);
  const inverse = (values: Float64Array): Float64Array => values.map((value) => value * k);
  return {
    ...problem,
    loadings: loadings.map((loading) => ({ ...loading, p: power(loading.p), q: power(loading.q) })),
    network: {
      ...network,
      r: inverse(network.r),
      x: inverse(network.x),
      baseA: inverse(network.baseA),
      gShunt: power(network.gShunt),
      bShunt: power(network.bShunt),
      gHalf: power(network.gHalf),
      bHalf: power(network.bHalf),
      gHanging: power(network.gHanging),
      bHanging: power(network.bHanging),
      pMin: power(network.pMin),
      pMax: power(network.pMax),
      qMin: power(network.qMin),
      qMax: power(network.qMax),
      ellMax: power(power(network.ellMax)),
      ellHanging: power(power(network.ellHanging)),
    },
  };
}
