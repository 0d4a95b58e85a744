import { todayOpen } from '../core/model/case';
import type { Case, Topology } from '../core/model/case';
import { flow } from '../core/powerflow/flow';
import type { FlowResult } from '../core/powerflow/report';
import { useWorkspace } from './workspace';

/** Every view asks for the same flow, so each kind keeps its last answer. */
function lastFlow(): (source: Case, scenario: string, open?: Topology) => FlowResult {
  let last: { source: Case; scenario: string; open?: Topology; result: FlowResult } | undefined;
  return (source, scenario, open) => {
    if (last?.source !== source || last.scenario !== scenario || last.open !== open) {
      const result = flow(source, { open: open ?? todayOpen(source), scenarios: [scenario] });
      last = { source, scenario, open, result };
    }
    return last.result;
  };
}

const shownFlow = lastFlow();
const todayFlow = lastFlow();

/** The power flow of the topology and the one scenario on the screen. */
export function useShownFlow(): FlowResult {
  return useWorkspace(({ draft, scenario, preview }) =>
    shownFlow(draft.case, scenario, preview?.open ?? draft.open),
  );
}

/** The power flow of today's topology in the scenario on the screen. */
export function useTodayFlow(): FlowResult {
  return useWorkspace(({ draft, scenario }) => todayFlow(draft.case, scenario));
}
