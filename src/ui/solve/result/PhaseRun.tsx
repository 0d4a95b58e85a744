import type { ReactElement } from 'react';
import type { ScenarioSummary } from '../../../core/evaluation/limits/report';
import { samePhaseRules, useRules } from '../../../state/rules';
import type { CaseRun } from '../../../state/runs';
import { setPhaseRules } from '../../../state/workspace';
import { fixed, pu } from '../../../words/common/numbers';
import { text as phases } from '../../phases/text';
import { measureOf } from '../measure';
import { text } from '../full-text';
import { TableHead } from '../../kit/TableHead';
import { limitsOf, objectiveOf } from './before-after';

export function PhaseIntro(): ReactElement {
  return (
    <>
      <ul>
        {phases.intro.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
      <p>{phases.onlyBalanced}</p>
    </>
  );
}

/** A run's answer beside the same state with its taps and capacitors settled anew. */
export function Settled({
  run,
  settled,
}: {
  readonly run: CaseRun;
  readonly settled: readonly ScenarioSummary[];
}): ReactElement {
  const { name, amount } = measureOf(run.options);
  const [held, anew] = [run.result.scenarios, settled].map((scenarios) => {
    const { vMinPu, broken } = limitsOf(scenarios);
    return [amount(objectiveOf(run, scenarios)), pu(vMinPu), fixed(broken, 0)];
  });
  return (
    <div data-testid="settled">
      <table className="data-table solve-table" aria-label={phases.settled}>
        <TableHead
          columns={[
            phases.controls,
            phases.controlNames[run.options.controls ?? 'held'],
            phases.settledColumn,
          ]}
        />
        <tbody>
          {[name, text.lowestVoltage, text.brokenLimits].map((figure, k) => (
            <tr key={figure}>
              <th scope="row">{figure}</th>
              <td>{held[k]}</td>
              <td>{anew[k]}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {limitsOf(settled).broken !== 0 && <p className="shell-notice">{phases.settledBroken}</p>}
    </div>
  );
}

/** Says so where the figures above the drawing are not those of the run's controls and loads. */
export function OtherRules({ run: { options } }: { readonly run: CaseRun }): ReactElement | null {
  const rules = useRules();
  // A run over steps is about each of them.
  const { controls, step } = options.steps === undefined ? options : { ...options, step: rules.step };
  if (samePhaseRules({ controls, step }, rules)) return null;
  return (
    <p className="solve-note" role="status" data-testid="other-rules">
      <span className="badge warn">{controls ? phases.otherBadge : text.otherStepBadge}</span>{' '}
      {controls ? phases.otherRules : text.otherStep}{' '}
      <button type="button" className="button small" onClick={() => setPhaseRules({ controls, step })}>
        {phases.useRules}
      </button>
    </p>
  );
}
