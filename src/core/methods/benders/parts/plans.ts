import { Slave } from '../../../evaluation/slave/slave';
import type { Decision } from '../../../model/decision';
import { BASE_KVA } from '../../../model/per-unit';
import type { Problem } from '../../../run/problem';
import type { Run } from '../../../run/run';
import { modesOf } from '../sections/modes';
import type { Allowed, ModedSection, Modes } from '../sections/modes';
import { chosenIn } from '../sections/rounding';
import type { Partition } from './hubs';
import type { PartPlan } from './part-search';
import { pricesOf } from './prices';

/** Each part has a flow model for every scenario. */
const MOST_SCENARIOS = 8;

/** The share of the gap that the parts' searches may leave. The rest is for their cuts and their prices. */
const PARTS_GAP = 0.6;

/** With a smaller share of the objective for a gap, the parts' LPs are not accurate enough. */
const LEAST_GAP = 1e-6;

/** Whether the objective is a sum over parts, and nothing else ties them. */
export function isSeparable(problem: Problem): boolean {
  const { combination, shortlist, budget, maxSwitchings, network, gap } = problem;
  return (
    combination.kind === 'sum' &&
    combination.weights.filter((weight) => weight > 0).length <= MOST_SCENARIOS &&
    !shortlist &&
    !budget &&
    maxSwitchings === Infinity &&
    network.sites.length === 0 &&
    gap >= LEAST_GAP
  );
}

/**
 * The problems of a node's trunk and parts, priced at a reference topology. Null if that has another trunk or no power
 * flow. The node's hubs must be fed for certain.
 */
export function plansOf(
  { problem: { combination, loadings }, proof, incumbents }: Run,
  modes: Modes,
  partition: Partition,
  allowed: Allowed,
  decision: Decision,
): PartPlan[] | null {
  if (combination.kind !== 'sum' || !incumbents.best) return null;
  const { hubs, parts } = partition;
  const upperKw = incumbents.best.objectiveKw;
  const slave = new Slave(modes.network).setTopology(decision);
  const reference = chosenIn(modes, decision, slave.forest);
  const inParts = new Set(parts.flat());
  const trunk = modes.sections.filter((section) => !inParts.has(section));
  if (!slave.forest.radial || trunk.flatMap(modesOf).some((m) => reference[m] !== allowed[m])) return null;
  const byScenario = loadings.flatMap((loading, s) => {
    const weight = combination.weights[s];
    return weight > 0 ? [pricesOf(slave, partition, loading, upperKw / weight / BASE_KVA)] : [];
  });
  const priced = byScenario.filter((prices) => prices !== null);
  if (priced.length < byScenario.length) return null;
  const gapKw = upperKw - proof.cutoffKw;
  return [trunk, ...parts].map((sections, p): PartPlan => {
    const isForeign = (section: ModedSection): boolean => inParts.has(section) && !sections.includes(section);
    const foreign = new Uint8Array(allowed.length);
    for (const { first, end } of modes.sections.filter(isForeign))
      foreign.set(allowed.subarray(first, end), first);
    const inner = sections.flatMap(({ a, b }) => [a, b]).filter((j) => !hubs.has(j));
    return {
      sections: sections.map((section) => modes.sections.indexOf(section)),
      junctions: [...new Set(p === 0 ? hubs : inner)],
      foreign,
      prices: priced.map((prices) => prices[p]),
      reference,
      slackKw: (PARTS_GAP * gapKw) / (parts.length + 1),
    };
  });
}
