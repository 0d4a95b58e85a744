import { useMemo } from 'react';
import type { Case } from '../../core/model/case';
import { withEnds } from '../../core/model/state';
import type { FlowResult, ScenarioSummary } from '../../core/evaluation/limits/report';
import { useRules } from '../../state/rules';
import type { WorkspaceRules } from '../../state/rules';
import { useWork, withFlows } from '../../state/work';
import type { Work } from '../../state/work';

/** Switches times buses: as many power flows as fit between a click and its repaint. */
const MOST_WORK = 8000;

export interface Offer {
  readonly branch: string;
  /** The power flow with this switch opened, unless the network is too large to try them all. */
  readonly outcome?: ScenarioSummary;
}

function loopSwitches({ branches }: Case, { loops }: FlowResult): Offer[] {
  const switchable = new Set(branches.filter((branch) => branch.switchable).map(({ id }) => id));
  return [...new Set(loops.flat())].filter((id) => switchable.has(id)).map((branch) => ({ branch }));
}

function ranked(source: Case, shown: FlowResult, rules: WorkspaceRules, bare: Offer[]): Work<Offer[]> {
  if (bare.length * source.buses.length > MOST_WORK) return { now: bare };
  const common = { ...rules, scenarios: [shown.scenarios[0].name], brief: true };
  const questions = bare.map(({ branch }) => Object.assign({ open: [...withEnds(shown), branch] }, common));
  return withFlows(source, questions, (flows) =>
    bare
      .map(({ branch }, k) => ({ branch, outcome: flows[k].scenarios[0] }))
      .toSorted(({ outcome: a }, { outcome: b }) => grade(a) - grade(b) || (a.lossKw ?? 0) - (b.lossKw ?? 0)),
  );
}

/** The switches on the loops. Once they are priced, those that keep within the limits come first, by least loss. */
export function useOffers(source: Case, shown: FlowResult): Offer[] {
  const rules = useRules();
  const bare = useMemo(() => loopSwitches(source, shown), [source, shown]);
  const { value, pending } = useWork(
    useMemo(() => ranked(source, shown, rules, bare), [source, shown, rules, bare]),
  );
  return value && !pending ? value : bare;
}

function grade({ converged, violations }: ScenarioSummary): number {
  return converged ? Math.sign(violations.length) : 2;
}
