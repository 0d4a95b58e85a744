import { useMemo } from 'react';
import { scenarioNames, todayOpen } from '../core/model/case';
import type { Case, Topology } from '../core/model/case';
import { caseAtStep } from '../core/edit/at-step';
import { withPlaced } from '../core/edit/edit';
import type { Placed } from '../core/edit/edit';
import { editCase } from '../core/edit/case';
import { knownOpen, readOpen } from '../core/model/open-list';
import type { FlowResult } from '../core/evaluation/limits/report';
import type { WorstPoint } from '../core/evaluation/limits/report';
import { worstPointScenario } from '../core/scenarios/worst';
import { useHasFlows, usePhaseScreen } from './phase-screen';
import { ruledFlow, rulesOf, sameRules } from './rules';
import type { WorkspaceRules } from './rules';
import { useWorkspace } from './workspace';
import type { Workspace } from './workspace';

/** A draft may have no source yet, and an old run's preview may name branches that are gone. */
function draftFlow(
  source: Case,
  scenario: string,
  rules: WorkspaceRules,
  wanted: Topology,
  bare: Case,
): FlowResult {
  const open = knownOpen(source, wanted);
  if (source.buses.some((bus) => bus.source))
    return ruledFlow(source, {
      ...rules,
      // The case has the step's powers already.
      step: undefined,
      open,
      scenarios: [scenario],
      withoutDevices: bare === source ? undefined : bare,
    });
  return deadFlow(source, scenario, open);
}

function deadFlow(source: Case, scenario: string, open: Topology): FlowResult {
  const figures = { converged: false, lossKw: null, vMinPu: null, vMinBus: null, vMaxPu: null };
  const dead = { name: scenario, ...figures, sources: [], violations: [], buses: [], branches: [] };
  const unfed = source.buses.map(({ id }) => id);
  return {
    schemaVersion: 1,
    open: [...readOpen(source, open).keys()],
    radial: false,
    loops: [],
    unfed,
    scenarios: [dead],
  };
}

/** Every view asks for the same flow, so each kind keeps its last answer. */
function lastFlow(): (source: Case, state: Workspace, open?: Topology) => FlowResult {
  let last:
    | { source: Case; scenario: string; rules: WorkspaceRules; open?: Topology; result: FlowResult }
    | undefined;
  return (source, state, open) => {
    const [{ scenario }, rules] = [state, rulesOf(state)];
    if (
      last?.source !== source ||
      last.scenario !== scenario ||
      last.open !== open ||
      !sameRules(last.rules, rules)
    ) {
      const result = draftFlow(source, scenario, rules, open ?? todayOpen(source), poweredCase(state));
      last = { source, scenario, rules, open, result };
    }
    return last.result;
  };
}

let lastStep: { source: Case; scenario: string; step: number; scaled: Case } | undefined;

/** A circuit's shapes are applied by its power flow. */
function steppedCase({ draft: { case: source }, scenario, step }: Workspace): Case {
  if (step === undefined || source.circuit) return source;
  if (lastStep?.source !== source || lastStep.scenario !== scenario || lastStep.step !== step)
    lastStep = { source, scenario, step, scaled: caseAtStep(source, scenario, step) };
  return lastStep.scaled;
}

let lastPoint: { source: Case; scenario: string; point: WorstPoint; moved: Case } | undefined;

/** The case with the powers on the screen, which a step and a previewed worst point change. */
function poweredCase(state: Workspace): Case {
  const [source, { scenario, preview }] = [steppedCase(state), state];
  const point = preview?.worstPoint;
  if (!point) return source;
  if (lastPoint?.source !== source || lastPoint.scenario !== scenario || lastPoint.point !== point) {
    const { changes } = worstPointScenario(source, scenario, point, scenario);
    const moved = editCase(source, { type: 'set-powers', scenario, changes });
    lastPoint = { source, scenario, point, moved };
  }
  return lastPoint.moved;
}

let lastBuilt: (Placed & { source: Case; built: Case }) | undefined;

/** The case on the screen, with the devices that a preview places. */
export function shownCase(state: Workspace): Case {
  const source = poweredCase(state);
  const { placements, outputs } = state.preview ?? {};
  if (!placements) return source;
  if (lastBuilt?.source !== source || lastBuilt.placements !== placements || lastBuilt.outputs !== outputs)
    lastBuilt = { source, placements, outputs, built: withPlaced(source, { placements, outputs }) };
  return lastBuilt.built;
}

const shownFlow = lastFlow();
const todayFlow = lastFlow();

/** With phases, a flow is the last that was solved. Until there is one, which `useHasFlows` tells, it has no solution. */
function useFlow(which: 'shown' | 'today', balanced: (state: Workspace) => FlowResult): FlowResult {
  const own = useWorkspace((state) => (state.draft.case.circuit ? null : balanced(state)));
  const source = useWorkspace(({ draft }) => draft.case);
  const scenario = useWorkspace((state) => state.scenario);
  const solved = useHasFlows();
  const last = usePhaseScreen(({ flows }) => flows?.[which]);
  return useMemo(() => {
    if (own) return own;
    if (!solved || !last) return deadFlow(source, scenario, todayOpen(source));
    const [flow] = last.scenarios;
    // Its scenario may have been renamed or deleted since, and views look it up.
    return scenarioNames(source).includes(flow.name)
      ? last
      : { ...last, scenarios: [{ ...flow, name: scenario }] };
  }, [own, solved, last, source, scenario]);
}

/** The power flow of the topology and the one scenario on the screen. */
export function useShownFlow(): FlowResult {
  return useFlow('shown', (state) =>
    shownFlow(shownCase(state), state, state.preview?.open ?? state.draft.open),
  );
}

/** The power flow of today's topology in the scenario on the screen. */
export function useTodayFlow(): FlowResult {
  return useFlow('today', (state) => todayFlow(poweredCase(state), state));
}
