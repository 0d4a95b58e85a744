/** Why a result differs. Each reason is checked against the case and the results, and given only if it holds. */
import type { Case, Topology } from '../../model/case';
import { TIE_KW } from '../compare/table';
import type { Pricer } from '../compare/table';
import type { DissertationCase } from './published';
import { sameAsPrinted } from './rows';
import type { Explanation, Reported } from './rows';

export function losesTheSame(price: Pricer, one: Topology, other: Topology): boolean {
  const [a, b] = [price(one), price(other)];
  return a.radial && b.radial && Math.abs((a.sumKw ?? NaN) - (b.sumKw ?? NaN)) <= TIE_KW;
}

/** Two topologies that differ by one exchange along a stretch of buses without load. */
export function unloadedStretch(
  { branches, buses }: Case,
  price: Pricer,
  published: Topology,
  live: Topology,
): Explanation[] {
  const shared = published.filter((id) => live.includes(id));
  if (shared.length !== published.length - 1) return [];
  const tied = branches.filter(({ id }) => losesTheSame(price, published, [...shared, id]));
  const between = buses.filter(
    ({ id }) => tied.filter(({ from, to }) => from === id || to === id).length > 1,
  );
  if (between.length === 0 || between.some(({ pKw, qKvar }) => pKw !== 0 || qKvar !== 0)) return [];
  const [branchIds, busIds] = [tied, between].map((items) => items.map(({ id }) => id));
  return [{ code: 'unloaded-stretch', inferred: false, branches: branchIds, buses: busIds }];
}

export function misprint(source: Case, publishedKw: number, sourceKw: number, liveKw: number): Explanation[] {
  const loadKw = source.buses.reduce((total, { pKw }) => total + pKw, 0);
  return !sameAsPrinted(publishedKw, liveKw) && sameAsPrinted(sourceKw - loadKw, liveKw)
    ? [{ code: 'misprint', inferred: true, publishedKw, liveKw, sourceKw, loadKw }]
    : [];
}

/** For a run of `ferreira` that has ended. */
export function runReasons(published: Reported, live: Reported, benders: Reported | null): Explanation[] {
  const reasons: Explanation[] = [];
  const [liveKw, provenKw] = [live.kw?.[0], benders?.status === 'optimal' ? benders.kw?.[0] : undefined];
  if (liveKw !== undefined && provenKw !== undefined && liveKw > provenKw && !sameAsPrinted(provenKw, liveKw))
    reasons.push({ code: 'missed-optimum', inferred: true, liveKw, provenKw });
  if (published.iterations && live.iterations && published.iterations !== live.iterations)
    reasons.push({
      code: 'iterations',
      inferred: true,
      published: published.iterations,
      live: live.iterations,
    });
  if (published.seconds !== undefined && published.seconds !== Math.round(live.seconds ?? NaN))
    reasons.push({ code: 'other-machine', inferred: false });
  return reasons;
}

/** What was changed on purpose when the tables became a bundled case. */
export function dataNotes(name: DissertationCase, { buses, branches }: Case): Explanation[] {
  if (name === 'feeder16') return [{ code: 'per-unit', inferred: true, kv: buses[0].kv }];
  const mended = name === 'feeder69' ? branches.find(({ id }) => id === '57') : undefined;
  return mended
    ? [{ code: 'branch-ends', inferred: true, branch: mended.id, from: mended.from, to: mended.to }]
    : [];
}
