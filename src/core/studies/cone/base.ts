import { times } from '../../model/complex';
import { BASE_KVA } from '../../model/per-unit';
import type { OperatingLimits } from '../../model/limits';
import type { LinearForm, Weights } from '../../model/ratings';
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
  const weights = ({ u, ell, P, Q }: Weights, size: number): Weights => ({
    u: u / size,
    ell: (ell * k * k) / size,
    P: (P * k) / size,
    Q: (Q * k) / size,
  });
  const form = ([re, im]: LinearForm, size: number): LinearForm => [weights(re, size), weights(im, size)];
  const limitsOf = ({ lo, hi, pMin, pMax, qMin, qMax, rated }: OperatingLimits): OperatingLimits => ({
    lo,
    hi,
    pMin: power(pMin),
    pMax: power(pMax),
    qMin: power(qMin),
    qMax: power(qMax),
    rated: power(power(rated)),
  });
  return {
    ...problem,
    loadings: loadings.map((loading) => ({
      name: loading.name,
      output: loading.output,
      p: power(loading.p),
      q: power(loading.q),
      limits: loading.limits && limitsOf(loading.limits),
    })),
    network: {
      ...network,
      ...limitsOf(network),
      r: inverse(network.r),
      x: inverse(network.x),
      gShunt: power(network.gShunt),
      bShunt: power(network.bShunt),
      gFrom: power(network.gFrom),
      bFrom: power(network.bFrom),
      gTo: power(network.gTo),
      bTo: power(network.bTo),
      hanging: network.hanging.map((ways) =>
        ways.map((way) => way && { ...way, g: way.g / k, b: way.b / k }),
      ),
      ratings: network.ratings.map((rating) => {
        const size = rating.of === 'current' ? k * k : k;
        const [a, b] = rating.current;
        return {
          ...rating,
          current: [times(a, 1 / k), b],
          forms: [form(rating.forms[0], size), form(rating.forms[1], size)],
        };
      }),
    },
  };
}
