import './dissertation.css';
import { useEffect, useMemo } from 'react';
import type { JSX } from 'react';
import { DISSERTATION_CASES, PUBLISHED } from '../../../core/studies/dissertation/published';
import { CaseReproducer } from '../../../core/studies/dissertation/reproduce';
import type { Reported, ReproducedPart } from '../../../core/studies/dissertation/rows';
import {
  groupProgress,
  plannedIn,
  startDissertation,
  stopDissertation,
  useDissertation,
} from '../../../state/dissertation';
import {
  describeExplanation,
  describeReported,
  describeSubject,
  dissertationWords as words,
  tallyOf,
} from '../../../words/dissertation';
import type { CsvRows } from '../../export/csv';
import { ExportButtons } from '../../export/ExportButtons';
import { FailureNotice } from '../../kit/FailureNotice';
import { RunButton } from '../../kit/RunButton';
import { PartTable, TONES } from './PartTable';
import { text } from './text';

function useParts(): ReproducedPart[] {
  const { cases, runs } = useDissertation();
  const reproducers = useMemo(
    () => (cases ? DISSERTATION_CASES.map((name) => new CaseReproducer(name, cases[name])) : []),
    [cases],
  );
  return useMemo(() => {
    const results = [...runs].flatMap(([key, { result, soFar }]) => {
      const known = result ?? soFar;
      return known ? [[key, known] as const] : [];
    });
    return reproducers.flatMap((one) => one.parts(new Map(results)));
  }, [reproducers, runs]);
}

function csvRows(parts: readonly ReproducedPart[]): CsvRows {
  const cell = (reported?: Reported | null): string =>
    reported ? describeReported(reported).join('; ') : '';
  return [
    [text.case, text.part, text.result, text.published, text.here, text.benders, text.agreement, text.why],
    ...parts.flatMap((part) =>
      part.rows.map((row) => [
        part.case,
        words.part(part),
        describeSubject(row),
        cell(row.published),
        cell(row.live),
        cell(row.benders),
        words.agreements[row.agreement],
        row.reasons.map(describeExplanation).join(' '),
      ]),
    ),
  ];
}

function SlowRun({ run }: { readonly run: ReturnType<typeof plannedIn>[number] }): JSX.Element {
  const state = useDissertation();
  const running = groupProgress(state, 'slow') !== null;
  const iteration = state.runs.get(run.key)?.iterations ?? 0;
  const published = PUBLISHED[run.case].run.iterations;
  return (
    <div className="dissertation-bar">
      <RunButton
        className="button"
        onPress={() => (running ? stopDissertation('slow') : void startDissertation('slow'))}
      >
        {running ? text.slowStop : text.slowStart}
      </RunButton>
      {running && (
        <progress
          aria-label={text.slowStart}
          max={published}
          value={iteration < published ? iteration : undefined}
        />
      )}
      <span className="learn-note">{running ? text.slowProgress(iteration, published) : text.slowLead}</span>
    </div>
  );
}

/** The few rows that differ, ahead of the many that agree. */
function Differences({ parts }: { readonly parts: readonly ReproducedPart[] }): JSX.Element | null {
  const figure = (reported: Reported | null): string => (reported ? describeReported(reported)[0] : '');
  const lines = parts.flatMap((part) =>
    part.rows
      .filter(({ agreement }) => agreement === 'differs')
      .map((row) => ({
        subject: `${text.cases[part.case]} · ${part.kind === 'runs' ? `${words.part(part)} · ` : ''}${describeSubject(row)}`,
        figures: text.difference(figure(row.published), figure(row.live)),
        why: row.reasons.slice(0, 1).map(describeExplanation).join(''),
      })),
  );
  if (lines.length === 0) return null;
  return (
    <div className="dissertation-differences" role="group" aria-label={text.differences}>
      <b>{text.differences}</b>
      {lines.map(({ subject, figures, why }) => (
        <p key={subject}>
          {subject}: <b>{figures}</b> <small>{why}</small>
        </p>
      ))}
    </div>
  );
}

export function Dissertation(): JSX.Element {
  const state = useDissertation();
  const parts = useParts();
  const progress = groupProgress(state, 'quick');
  const failure = state.failure ?? [...state.runs.values()].find((run) => run.failure)?.failure;
  useEffect(() => {
    if (!useDissertation.getState().cases) void startDissertation('quick');
  }, []);
  return (
    <div className="dissertation">
      <section className="card">
        <h2>{text.title}</h2>
        <p>{text.lead}</p>
        <p className="learn-note">{words.citation}.</p>
        <div className="dissertation-bar">
          <RunButton
            className="button"
            onPress={() => (progress ? stopDissertation('quick') : void startDissertation('quick'))}
          >
            {progress ? text.stop : text.start}
          </RunButton>
          {progress && <progress aria-label={text.progressLabel} max={progress.all} value={progress.done} />}
          <span className="learn-note" role="status">
            {progress && text.progress(progress.done, progress.all)}
          </span>
        </div>
        <div className="dissertation-bar">
          <ul aria-label={text.tally}>
            {tallyOf(parts).map(([agreement, count]) => (
              <li key={agreement} className={`badge ${TONES[agreement]}`}>
                {words.agreements[agreement]} × {count}
              </li>
            ))}
          </ul>
          {parts.length > 0 && <ExportButtons name={text.file} ofCase={false} rows={() => csvRows(parts)} />}
        </div>
        <Differences parts={parts} />
        {failure && <FailureNotice failure={failure} />}
      </section>
      {state.cases &&
        DISSERTATION_CASES.map((name) => (
          <section key={name} className="card" aria-label={text.cases[name]}>
            <h3>{text.cases[name]}</h3>
            {parts
              .filter((part) => part.case === name)
              .map((part) => (
                <PartTable key={part.kind} part={part} />
              ))}
            {plannedIn('slow')
              .filter((run) => run.case === name)
              .map((run) => (
                <SlowRun key={run.key} run={run} />
              ))}
          </section>
        ))}
    </div>
  );
}
