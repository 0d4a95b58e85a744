import type { Case } from '../../core/model/case';
import { withEnds } from '../../core/model/state';
import type { FlowResult, ScenarioSummary } from '../../core/evaluation/limits/report';
import { ruledFlow } from '../../state/rules';
import type { WorkspaceRules } from '../../state/rules';

/** Switches times buses: as many power flows as fit between a click and its repaint. */
const MOST_WORK = 8000;

export interface Offer {
  readonly branch: string;
  /** The power flow with this switch opened, unless the network is too large to try them all. */
  readonly outcome?: ScenarioSummary;
}

/** The switches on the loops. Those that keep within the limits come first, by least loss. */
export function offersFor(source: Case, shown: FlowResult, rules: WorkspaceRules = {}): Offer[] {
  const switchable = new Set(source.branches.filter((branch) => branch.switchable).map(({ id }) => id));
  const branches = [...new Set(shown.loops.flat())].filter((id) => switchable.has(id));
  if (branches.length * source.buses.length > MOST_WORK) return branches.map((branch) => ({ branch }));
  const scenarios = [shown.scenarios[0].name];
  return branches
    .map((branch) => ({
      branch,
      outcome: ruledFlow(source, { ...rules, open: [...withEnds(shown), branch], scenarios }).scenarios[0],
    }))
    .toSorted(({ outcome: a }, { outcome: b }) => grade(a) - grade(b) || (a.lossKw ?? 0) - (b.lossKw ?? 0));
}

function grade({ converged, violations }: ScenarioSummary): number {
  return converged ? Math.sign(violations.length) : 2;
}
