import { scenarioNames, scenarioPowers } from '../../model/case';
import type { Branch, Case } from '../../model/case';

/**
 * Joins each run of lines without a switch into one branch, and shares the loads along it between its ends, by
 * resistance. Whichever way power flows, that changes the run's loss by about a constant, so states keep their order.
 * A joined branch keeps the id of one of its lines. The case must have no generation, shunts or charging.
 */
export function shortened(source: Case): Case {
  const index = new Map(source.buses.map(({ id }, i) => [id, i]));
  const loads = scenarioNames(source).map((name) =>
    scenarioPowers(source, name).map(({ pKw, qKvar }) => ({ pKw, qKvar })),
  );
  const at = source.buses.map(() => new Set<Branch>());
  const branches = new Set<Branch>();
  const endsOf = ({ from, to }: Branch): number[] => [index.get(from) ?? 0, index.get(to) ?? 0];
  const add = (branch: Branch): void => {
    branches.add(branch);
    for (const i of endsOf(branch)) at[i].add(branch);
  };
  source.branches.forEach(add);

  const kept = [...source.buses.entries()].filter(([i, bus]) => {
    const pair = [...at[i]];
    const isPlain = ({ closed, switchable, tap }: Branch): boolean => closed && !switchable && tap === 1;
    const [a, b] = pair.map((branch) => endsOf(branch).find((end) => end !== i) ?? i);
    const isInner =
      pair.length === 2 &&
      pair.every(isPlain) &&
      a !== b &&
      [a, b].every((end) => source.buses[end].kv === bus.kv);
    if (bus.source || !isInner) return true;
    const rOhm = pair[0].rOhm + pair[1].rOhm;
    const nearA = rOhm > 0 ? pair[1].rOhm / rOhm : 0.5;
    for (const own of loads) {
      for (const [end, share] of [
        [a, nearA],
        [b, 1 - nearA],
      ]) {
        own[end].pKw += share * own[i].pKw;
        own[end].qKvar += share * own[i].qKvar;
      }
    }
    for (const branch of pair) {
      branches.delete(branch);
      for (const end of endsOf(branch)) at[end].delete(branch);
    }
    add({
      ...pair[0],
      from: source.buses[a].id,
      to: source.buses[b].id,
      rOhm,
      xOhm: pair[0].xOhm + pair[1].xOhm,
    });
    return false;
  });
  return {
    ...source,
    buses: kept.map(([i, bus]) => ({ ...bus, ...loads[0][i] })),
    branches: [...branches],
    scenarios: source.scenarios.map(({ name }, s) => ({
      name,
      changes: kept.map(([i, { id }]) => ({ bus: id, ...loads[s + 1][i] })),
    })),
  };
}
