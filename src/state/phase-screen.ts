/** The flows on the screen for a case with phases. They follow the workspace a little behind, and say when they do. */
import { create } from 'zustand';
import type { Case } from '../core/model/case';
import { knownOpen } from '../core/model/open-list';
import type { FlowResult } from '../core/evaluation/limits/report';
import type { RunFailure } from '../core/run/attempt';
import { failureOf } from '../worker/failure';
import { phaseFlow } from './phase-flows';
import { rulesOf } from './rules';
import { useWorkspace } from './workspace';
import type { Workspace } from './workspace';

interface PhaseScreen {
  /** The opening of a case that the rest belongs to, as the workspace counts them. */
  readonly opened: number;
  readonly flows: { readonly shown: FlowResult; readonly today: FlowResult } | null;
  readonly failure: RunFailure | null;
  /** The flows are those of an earlier state of the workspace. */
  readonly pending: boolean;
}

export const usePhaseScreen = create<PhaseScreen>(() => ({
  opened: 0,
  flows: null,
  failure: null,
  pending: false,
}));

function inputsOf({
  opened,
  draft,
  preview,
  scenario,
  locked,
  limits,
  controls,
  step,
}: Workspace): unknown[] {
  return [opened, draft.case, preview?.open ?? draft.open, scenario, locked, limits, controls, step];
}

let wanted = new AbortController();

async function flowsOf(source: Case, state: Workspace, signal: AbortSignal): Promise<PhaseScreen['flows']> {
  const options = { ...rulesOf(state), scenarios: [state.scenario] };
  const open = knownOpen(source, state.preview?.open ?? state.draft.open);
  const today = await phaseFlow(source, options, signal);
  return { today, shown: await phaseFlow(source, { ...options, open }, signal) };
}

/** Solves for the workspace as it is now. It never rejects. */
export async function solveScreen(): Promise<void> {
  const state = useWorkspace.getState();
  wanted.abort();
  const { signal } = (wanted = new AbortController());
  const source = state.draft.case;
  if (!source.circuit) return usePhaseScreen.setState({ flows: null, failure: null, pending: false });
  usePhaseScreen.setState({ pending: true });
  const outcome = await flowsOf(source, state, signal).then(
    (flows) => ({ flows, failure: null }),
    (error: unknown) => ({ flows: null, failure: failureOf(error) }),
  );
  if (!signal.aborted) usePhaseScreen.setState({ ...outcome, opened: state.opened, pending: false });
}

useWorkspace.subscribe((now, before) => {
  if (!now.draft.case.circuit && !before.draft.case.circuit) return;
  const earlier = inputsOf(before);
  if (inputsOf(now).some((input, k) => input !== earlier[k])) void solveScreen();
});

export function useHasPhases(): boolean {
  return useWorkspace(({ draft }) => draft.case.circuit !== undefined);
}

/** Whether the open case has flows to show: a balanced one always has. */
export function useHasFlows(): boolean {
  const [phased, opened] = [useHasPhases(), useWorkspace((state) => state.opened)];
  return usePhaseScreen((screen) => !phased || (screen.opened === opened && screen.flows !== null));
}

/** Whether `useShownFlow` is behind the switches, so that nothing may be taken from it. */
export function useFlowsPending(): boolean {
  const has = useHasFlows();
  return usePhaseScreen(({ pending }) => pending) || !has;
}
