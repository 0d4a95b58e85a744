/** A rating's reading is the squared current, or the squared apparent power, at its terminal. */
import type { Hanging, Network } from '../model/network';
import type { LinearForm, Rating, Weights } from '../model/ratings';
import type { RadialFlow } from './radial';
import type { Tree } from './tree';

type SolvedFlow = Pick<RadialFlow, 'v' | 'ell' | 'P' | 'Q'>;

/** Weights on one node's v, ℓ, P and Q. */
export type NodeWeights = Readonly<Record<keyof SolvedFlow, number>>;

function valueOf(weights: Weights, u: number, ell: number, P: number, Q: number): number {
  return weights.u * u + weights.ell * ell + weights.P * P + weights.Q * Q;
}

export function readingOf(
  { of }: Rating,
  form: LinearForm,
  u: number,
  ell: number,
  P: number,
  Q: number,
): number {
  const re = valueOf(form[0], u, ell, P, Q);
  return of === 'current' ? Math.max(0, re) : re ** 2 + valueOf(form[1], u, ell, P, Q) ** 2;
}

/** The form of a rating whose carrier feeds node k. */
export function formAt({ carrier, forms }: Rating, { network, bus }: Tree, k: number): LinearForm {
  return forms[network.to[carrier] === bus[k] ? 0 : 1];
}

export function readingAt(rating: Rating, tree: Tree, { v, ell, P, Q }: SolvedFlow, k: number): number {
  return readingOf(rating, formAt(rating, tree, k), tree.gamma[k] * v[k], ell[k], P[k], Q[k]);
}

/**
 * A reading's tangent at a solution, in the variables of node k. A current's reading is linear in them, and a power's
 * is convex, so no reading lies below its tangent.
 */
export function readingTangent(
  rating: Rating,
  tree: Tree,
  flow: SolvedFlow,
  k: number,
): NodeWeights & { constant: number } {
  const [re, im] = formAt(rating, tree, k);
  const at = (weights: Weights): number =>
    valueOf(weights, tree.gamma[k] * flow.v[k], flow.ell[k], flow.P[k], flow.Q[k]);
  const [a, b] = rating.of === 'current' ? [1, 0] : [2 * at(re), 2 * at(im)];
  const slope = (name: keyof Weights): number => a * re[name] + b * im[name];
  const constant = rating.of === 'current' ? 0 : -(a * a + b * b) / 4;
  return { v: slope('u') * tree.gamma[k], ell: slope('ell'), P: slope('P'), Q: slope('Q'), constant };
}

/** The reading of an open branch's rating, and its slope, at the squared voltage of the bus that it hangs from. */
export function hangingReading(
  { of, bus }: Rating,
  hanging: Hanging,
  v: number,
): [reading: number, slope: number] {
  const admittance = bus === hanging.bus ? hanging.g ** 2 + hanging.b ** 2 : 0;
  return of === 'current' ? [admittance * v, admittance] : [admittance * v * v, 2 * admittance * v];
}

/** The highest squared voltage at which the open branch e keeps its ratings, at the bus that it hangs from. */
export function ratedVoltage({ ratings, ratingsOn, rated }: Network, e: number, hanging: Hanging): number {
  return ratingsOn[e].reduce((highest, k) => {
    const share = rated[k] / hangingReading(ratings[k], hanging, 1)[0];
    return Math.min(highest, ratings[k].of === 'current' ? share : Math.sqrt(share));
  }, Infinity);
}
