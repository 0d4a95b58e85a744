import type { ReactElement } from 'react';
import { isCurrent } from '../../state/runs';
import type { CaseRun } from '../../state/runs';
import { useWorkspace } from '../../state/workspace';
import { claimText } from '../../words/claim';
import { DissertationLink } from '../kit/DissertationLink';
import { measureOf } from '../solve/measure';
import { attemptOf } from '../solve/result/attempt';
import { findingsOf, proofOf, sameProblem } from '../solve/findings';
import { text } from './text';

/** Says in words how the runs drawn stand against a proof, for the data as it is now. */
export function Verdicts({ runs }: { readonly runs: readonly CaseRun[] }): ReactElement {
  const source = useWorkspace(({ draft }) => draft.case);
  const current = runs.filter((run) => isCurrent(run, source));
  return (
    <ul className="runs-findings" aria-label={text.findings} aria-live="polite">
      {current
        .filter(
          (run) =>
            proofOf(run, current) === run || (run.options.budgetCuts && run.result.status === 'optimal'),
        )
        .map((run) => (
          <li key={run.id}>
            <b>{text.name(run)}.</b> {measureOf(run.options).amount(run.result.objectiveKw)}.{' '}
            {claimText(attemptOf(run, source))}
            {text.effort(run)}
          </li>
        ))}
      {findingsOf(current).map((finding) => (
        <li key={finding.run.id}>
          <b>{text.name(finding.run)}.</b> {text.finding(finding)}
          {text.effort(finding.run)}
        </li>
      ))}
      {current
        .filter(({ failure, result }) => failure !== null || result.status === 'infeasible')
        .map((run) => (
          <li key={run.id}>
            <b>{text.name(run)}.</b> {claimText(attemptOf(run, source))}
          </li>
        ))}
      {runs.some(({ options }) => options.method === 'ferreira') && (
        <li className="runs-note">
          {text.zigzag} <DissertationLink />
        </li>
      )}
      {runs.some((run) => !sameProblem(run, runs[0])) && <li className="runs-note">{text.mixed}</li>}
    </ul>
  );
}
