import { useMemo } from 'react';
import type { Case, Topology } from '../../core/model/case';
import type { Placed } from '../../core/edit/edit';
import type { SolveResult } from '../../core/run/result';
import { usePlanning } from '../../state/planning';
import type { SwitchingCurve, TargetKey } from '../../state/planning';
import { isCurrent, useCaseRuns } from '../../state/runs';
import type { CaseRun, RunOptions } from '../../state/runs';
import { useRules } from '../../state/rules';
import type { WorkspaceRules } from '../../state/rules';
import { openList } from '../../state/switching';
import { useWorkspace } from '../../state/workspace';
import { outputsOf } from '../solve/answers';
import { scenariosOf, useSettings } from '../solve/controls/settings';
import { rankedAnswers } from '../solve/listed';
import type { RankedAnswer } from '../solve/listed';
import { bestText } from '../solve/result/best-text';
import { text as solve } from '../solve/full-text';
import { text } from './text';

/** A state to plan for. */
export interface Target extends Placed, WorkspaceRules {
  readonly key: TargetKey;
  readonly label: string;
  readonly open: Topology;
  readonly scenarios: readonly string[];
  /** Where its run was over steps. */
  readonly steps?: RunOptions['steps'];
  /** The search that found it, if one did. */
  readonly found?: Pick<CaseRun, 'options' | 'result' | 'failure'>;
  /** Its row in that search's list, if it was chosen there. */
  readonly row?: RankedAnswer;
}

function found(
  key: TargetKey,
  label: string,
  options: RunOptions,
  { result, failure }: { readonly result: SolveResult | null; readonly failure: CaseRun['failure'] },
  outputs: Placed['outputs'],
): Target[] {
  if (!result?.open) return [];
  return [
    {
      key,
      label,
      open: openList({ ...result, open: result.open }),
      limits: options.limits,
      lock: options.lock,
      controls: options.controls,
      step: options.step,
      steps: options.steps,
      placements: result.placements,
      outputs,
      scenarios: options.scenarios,
      found: { options, result, failure },
    },
  ];
}

/** A run's result, and of its list only the row that is wanted: a list can be long. */
function targetsOf(run: CaseRun, wanted: TargetKey | null): Target[] {
  const whole = found(`run:${run.id}`, solve.run(run.id), run.options, run, outputsOf(run.options));
  const row = rankedAnswers(run.result).find(({ rank }) => wanted === `row:${run.id}:${rank}`);
  if (!wanted || !row || whole.length === 0) return whole;
  const { open, placements, rank } = row;
  return [
    { ...whole[0], key: wanted, label: bestText.rowName(run.id, rank), open, placements, row },
    ...whole,
  ];
}

function runTargets(runs: readonly CaseRun[], source: Case, wanted: TargetKey | null): Target[] {
  return runs
    .filter((run) => !run.running && isCurrent(run, source))
    .flatMap((run) => targetsOf(run, wanted));
}

function curveTargets(curve: SwitchingCurve | null, source: Case): Target[] {
  if (!curve || !isCurrent(curve, source)) return [];
  return curve.jobs.flatMap(({ maxSwitchings }, k) => {
    const options = { ...curve.options, start: undefined, maxSwitchings };
    return found(
      `point:${k}`,
      text.pointName(maxSwitchings),
      options,
      curve.runs[k],
      outputsOf(curve.options),
    );
  });
}

/** What can be planned for on the data as it is now, and which of those is chosen. */
export function useTargets(): { targets: Target[]; target: Target; someStale: boolean } {
  const draft = useWorkspace((state) => state.draft);
  const scenario = useWorkspace((state) => state.scenario);
  const preview = useWorkspace((state) => state.preview);
  const { open = draft.open, placements, outputs } = preview ?? {};
  const settings = useSettings();
  const rules = useRules();
  const { target: wanted, curve } = usePlanning();
  const runs = useCaseRuns();
  const screen = useMemo((): Target => {
    const chosen = scenariosOf(settings, { draft, scenario });
    return {
      ...rules,
      key: 'screen',
      label: text.onScreen,
      open,
      placements,
      outputs,
      scenarios: chosen.length > 0 ? chosen : [scenario],
    };
  }, [settings, rules, draft, scenario, open, placements, outputs]);
  const ofRuns = runTargets(runs, draft.case, wanted).toReversed();
  const targets = [...ofRuns, screen, ...curveTargets(curve, draft.case)];
  const target = targets.find(({ key }) => key === wanted) ?? targets[0];
  return {
    targets,
    target,
    someStale: ofRuns.length === 0 && runs.some((run) => !isCurrent(run, draft.case)),
  };
}
