/** Why a restoration leaves load dark. */
import { excessOf } from '../../evaluation/limits/violations';
import type { Decision } from '../../model/decision';
import type { Outage } from '../../topology/outage';
import { SwitchBlocks } from './blocks';
import { checkState, passes } from './check';
import type { OutageSetting } from './setting';
import type { Hindrance, StateCheck } from './types';

/** The most ways of feeding more that are solved. */
const MOST_TRIED = { balanced: 12, phases: 2 };

/** Load without priority is not sought, and so nothing stands in its way. In a hurry no power flow is solved. */
export function hindrancesOf(
  setting: OutageSetting,
  outage: Outage,
  decision: Decision,
  isHurried: boolean,
): Hindrance[] {
  const { network, worth, outages } = setting;
  const zone = new Set(outage.zone);
  const beyond = outages.darkIn(decision).filter((bus) => !zone.has(bus) && setting.loadKw[bus] > 0);
  const hindrances: Hindrance[] = [];
  if (beyond.length > 0) {
    const blocks = new SwitchBlocks({ network, outage, worth });
    const hasPath = (bus: number): boolean => blocks.reachable[blocks.blockOf[bus]] === 1;
    const kw = setting.kwOf(beyond.filter((bus) => hasPath(bus) && worth[bus] > 0));
    if (kw > 0)
      hindrances.push(isHurried ? { code: 'unfinished', kw } : nearestMiss(setting, blocks, decision, kw));
    hindrances.push({ code: 'no-path', kw: setting.kwOf(beyond.filter((bus) => !hasPath(bus))) });
  }
  hindrances.push({ code: 'zone', kw: setting.kwOf(outage.zone) });
  return hindrances.filter(({ kw }) => kw > 0);
}

/** Feeds the least more from each switch at the edge of the dark, and tells what the try that comes closest breaks. */
function nearestMiss(
  setting: OutageSetting,
  blocks: SwitchBlocks,
  decision: Decision,
  kw: number,
): Hindrance {
  const { network, options } = setting;
  const state = blocks.feeding(decision.closed);
  const tries = blocks
    .frontier(state)
    .map((first) => ({ e: first.by, way: blocks.wayToWorth(state, first) }))
    .filter(({ way }) => way.length > 0)
    .map(({ e, way }) => ({ e, more: blocks.extended(state, way) }))
    .toSorted((a, b) => b.more.dark - a.more.dark)
    .slice(0, MOST_TRIED[network.case.circuit ? 'phases' : 'balanced'])
    .map(({ e, more: { closed, switchings } }) => ({
      branch: network.case.branches[e].id,
      switchings,
      check: checkState(setting.pricer, { ...decision, closed }),
    }))
    .toSorted((a, b) => missOf(a.check) - missOf(b.check));
  const [nearest] = tries;
  if (!nearest) return { code: 'unfinished', kw };
  const { branch, switchings, check } = nearest;
  if (passes(check))
    return { code: switchings > (options.maxSwitchings ?? Infinity) ? 'max-switchings' : 'unfinished', kw };
  const [violation] = check.violations;
  return violation ? { code: 'limit', kw, branch, violation } : { code: 'no-solution', kw, branch };
}

/** No excess reaches 2. */
function missOf({ converged, violations: [worst] }: StateCheck): number {
  if (!converged) return 3;
  return worst ? excessOf(worst.value, worst.limit) : 0;
}
