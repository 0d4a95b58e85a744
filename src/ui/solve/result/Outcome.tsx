import type { ReactElement } from 'react';
import type { Topology } from '../../../core/model/case';
import { unserved } from '../../../core/evaluation/limits/report';
import type { FlowResult } from '../../../core/evaluation/limits/report';
import { todayState } from '../../../core/model/state';
import { isFloor } from '../../../core/run/standing';
import { useFits, useIsStale } from '../../../state/runs';
import type { CaseRun } from '../../../state/runs';
import { switchingFromToday } from '../../../state/switching';
import { useTodayWorst } from '../../../state/today-worst';
import { useTodayUnder } from '../../../state/work';
import { showPreview, useWorkspace } from '../../../state/workspace';
import { atLeast } from '../../../words/claim';
import { describeMove } from '../../../words/results';
import { lossChange } from '../../kit/change';
import { Waiting } from '../../kit/Waiting';
import { applyAnswer, hasDevices, isApplied, isDrawn, isUsable } from '../answers';
import { limitRows, objectiveOf, scenarioRows } from './before-after';
import type { BeforeAfterRow } from './before-after';
import { BranchLinks } from './BranchLinks';
import { Dispatch } from './Dispatch';
import { resultPreview } from '../follow';
import { measureOf } from '../measure';
import { text } from '../full-text';
import { NextJobs } from './NextJobs';
import { Transfers } from './Transfers';
import { WaysTable } from './WaysTable';

const MOST_SCENARIO_ROWS = 50;

export interface OutcomeProps {
  readonly run: CaseRun;
  readonly open: Topology;
}

export function BeforeAfter({
  label,
  rows,
  running,
}: {
  readonly label: string;
  readonly rows: readonly BeforeAfterRow[];
  readonly running: boolean;
}): ReactElement {
  return (
    <table className="data-table solve-table" aria-label={label}>
      <thead>
        <tr>
          <th>
            <span className="visually-hidden">{text.figure}</span>
          </th>
          <th>{text.before}</th>
          <th>{running ? text.afterSoFar : text.after}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, before, after]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td>{before}</td>
            <td>{after}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Switches({ run, open, linked }: OutcomeProps & { readonly linked: boolean }): ReactElement {
  const switching = switchingFromToday(run.case, open);
  const { placements, moves = [] } = run.result;
  const ends = { ...todayState(run.case).openEnds, ...run.result.openEnds };
  // Where a branch has one switch without a name, the lists of branches say it all.
  const named = moves.some((move) => move.switch !== undefined || Object.hasOwn(ends, move.branch));
  if (switching.count === 0 && !hasDevices(run.result))
    return <p className="solve-note">{text.noSwitching}</p>;
  const lines = [
    [text.toClose, switching.close],
    [text.toOpen, switching.open],
    [text.openAfter, run.result.open ?? []],
  ] as const;
  return (
    <dl className="solve-switches">
      {placements && (
        <div data-testid="placements">
          <dt>{text.devices.install}</dt>
          <dd>{text.devices.list(placements) || text.none}</dd>
        </div>
      )}
      {lines.map(([label, ids]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{ids.length > 0 ? <BranchLinks ids={ids} linked={linked} /> : text.none}</dd>
        </div>
      ))}
      {named && (
        <div data-testid="moves">
          <dt>{text.moves}</dt>
          <dd className="solve-moves" tabIndex={0}>
            <BranchLinks
              ids={moves.map(({ branch }) => branch)}
              lines={moves.map(describeMove)}
              linked={linked}
            />
          </dd>
        </div>
      )}
    </dl>
  );
}

function Actions({ run, open }: OutcomeProps): ReactElement {
  const answer = { open, placements: run.result.placements };
  const applied = useWorkspace((workspace) => isApplied(answer, workspace));
  const drawn = useWorkspace((workspace) => isDrawn(answer, workspace));
  const usable = useWorkspace(({ draft }) => isUsable(run, answer, draft.case));
  return (
    <span className="solve-actions">
      <button
        type="button"
        className="button"
        disabled={drawn || !usable}
        onClick={() => showPreview(resultPreview(run))}
      >
        {text.show}
      </button>
      <button
        type="button"
        className="button primary"
        disabled={applied || !usable}
        onClick={() => applyAnswer(run, answer)}
      >
        {applied ? text.applied : text.apply}
      </button>
    </span>
  );
}

/** The change from today, and the buttons that show the answer, apply it and take it further. */
export function Saving({
  run,
  open,
  change,
}: OutcomeProps & { readonly change: ReturnType<typeof lossChange> | null }): ReactElement {
  const [fits, stale] = [useFits(run.case), useIsStale(run)];
  return (
    <>
      <div className="solve-heading">
        <span data-tone={stale ? undefined : change?.tone}>
          <strong className="solve-saving">{change?.amount}</strong> {change?.share}
        </span>
        {!run.running && fits && <Actions run={run} open={open} />}
      </div>
      <NextJobs run={run} />
    </>
  );
}

/** What the answer switches, and the load that this moves. */
export function Switchings({ run, open }: OutcomeProps): ReactElement {
  const [fits, { running }] = [useFits(run.case), run];
  return (
    <>
      <Switches run={run} open={open} linked={!running && fits} />
      {!running && <Transfers run={run} linked={fits} />}
    </>
  );
}

/** Today's state against a run's answer, both on the data that the run solved. */
export function Outcome({ run, open }: OutcomeProps): ReactElement {
  const { value: today, failure } = useTodayUnder(run.case, run.options);
  return today ? <AgainstToday run={run} open={open} today={today} /> : <Waiting failure={failure} />;
}

function AgainstToday({ run, open, today }: OutcomeProps & { readonly today: FlowResult }): ReactElement {
  const { options, result, running } = run;
  const todayWorst = useTodayWorst(run);
  const { goal, name, amount } = measureOf(options);
  const around = goal === 'budget' ? options.scenarios[0] : undefined;
  const before = around === undefined ? objectiveOf(run, today.scenarios) : (todayWorst?.lossKw ?? NaN);
  const after = result.objectiveKw ?? NaN;
  const comparable = unserved(today).length === 0 && !Number.isNaN(before);
  const floor = isFloor(options, result);
  const change = comparable && !floor ? lossChange(before, after, amount) : null;
  const eachScenario = scenarioRows(today.scenarios, result.scenarios, MOST_SCENARIO_ROWS);
  const rows: BeforeAfterRow[] = [
    [
      name,
      atLeast(amount(before), comparable && (floor || todayWorst?.exact === false)),
      atLeast(amount(after), floor),
    ],
    ...(around === undefined ? [] : eachScenario),
    ...limitRows(today.scenarios, result.scenarios, around),
  ];
  return (
    <>
      <Saving run={run} open={open} change={change} />
      <BeforeAfter label={text.result} rows={rows} running={running} />
      {unserved(today).length > 0 && <p className="solve-note">{text.todayUnfed}</p>}
      {todayWorst?.breaksLimit && <p className="solve-note">{text.todayBreaks}</p>}
      {eachScenario.length > 1 && (
        <details>
          <summary>{text.byScenario}</summary>
          <BeforeAfter label={text.byScenario} rows={eachScenario} running={running} />
          {result.scenarios.length > eachScenario.length && (
            <p className="solve-note">{text.heaviest(eachScenario.length, result.scenarios.length)}</p>
          )}
        </details>
      )}
      <Switchings run={run} open={open} />
      <Dispatch scenarios={result.scenarios} />
      <WaysTable run={run} today={today} />
    </>
  );
}
