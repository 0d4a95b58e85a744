/** The master's modes and dichotomies, in the case's own ids. */
import { modesOf } from '../../../methods/benders/sections/modes';
import type { Modes } from '../../../methods/benders/sections/modes';
import type { Side } from '../../../methods/benders/tree/branching';
import { branchIds, busIds } from '../../../model/ids';
import { countAllowed } from './count';
import type { TreeQuestion, TreeStage } from './events';

export function stageOf(modes: Modes, scenarios: readonly string[]): TreeStage {
  const { network, sections, all } = modes;
  const source = network.case;
  return {
    scenarios,
    topologies: countAllowed(modes, modes.everything()),
    sections: sections.map((section) => ({
      buses: busIds(network, section.buses),
      branches: branchIds(network, section.branches),
      modes: modesOf(section),
    })),
    modes: all.map(({ section, branch, sends, feeds }) => ({
      section: sections.indexOf(section),
      ...(branch >= 0
        ? { open: source.branches[branch].id }
        : { sends: source.buses[sends].id, feeds: source.buses[feeds].id }),
    })),
  };
}

/**
 * The dichotomy before a mode as a question, and the side that answers yes. From that mode on, the power from the
 * section's first end reaches at least as far as it does there. If the one mode before it feeds that end, the
 * question is about that mode.
 */
export function questionAt({ all, sections, network }: Modes, m: number): [TreeQuestion, Side] {
  const { section, at } = all[m];
  const isBackwards = all[m - 1].feeds >= 0;
  const [fed, sending, through] = isBackwards ? [0, 1, 0] : [at, at - 1, at - 1];
  const [bus, from] = busIds(network, [section.buses[fed], section.buses[sending]]);
  const branch = network.case.branches[section.branches[through]].id;
  return [{ section: sections.indexOf(section), bus, branch, from }, isBackwards ? 0 : 1];
}
