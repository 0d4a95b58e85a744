import type { JSX } from 'react';
import type {
  Agreement,
  Reported,
  ReproducedPart,
  ReproducedRow,
} from '../../../core/studies/dissertation/rows';
import { useDissertation } from '../../../state/dissertation';
import {
  describeExplanation,
  describeReported,
  describeSubject,
  describeSums,
  dissertationWords as words,
  footnotesOf,
} from '../../../words/dissertation';
import { showOnFeeder } from './open';
import { text } from './text';

export const TONES: Readonly<Record<Agreement, string>> = {
  agrees: 'good',
  tie: 'good',
  'same-answer': 'good',
  differs: 'warn',
  unpublished: '',
  unfinished: '',
};

function ResultCell({
  heading,
  reported,
}: {
  readonly heading: string;
  readonly reported: Reported | null;
}): JSX.Element {
  const [main = '–', ...rest] = reported ? describeReported(reported) : [];
  return (
    <td data-heading={heading}>
      <b>{main}</b>{' '}
      {rest.map((phrase) => (
        <small key={phrase}>{phrase} </small>
      ))}
    </td>
  );
}

function Row({ part, row }: { readonly part: ReproducedPart; readonly row: ReproducedRow }): JSX.Element {
  const source = useDissertation(({ cases }) => cases?.[part.case]);
  const phase = useDissertation(({ runs }) => runs.get(row.run ?? '')?.phase ?? 'skipped');
  const { subject, scenarios, agreement, open } = row;
  const footnotes = footnotesOf(part);
  const marks = row.reasons
    .map((reason) => footnotes.indexOf(describeExplanation(reason)) + 1)
    .toSorted((a, b) => a - b)
    .join(', ');
  const label = describeSubject(row);
  const scenario = subject.kind === 'best' ? subject.scenario : scenarios[0];
  return (
    <tr>
      <th scope="row">{label}</th>
      <ResultCell heading={text.published} reported={row.published} />
      <ResultCell heading={part.kind === 'runs' ? text.ferreira : text.here} reported={row.live} />
      {row.benders !== undefined && <ResultCell heading={text.benders} reported={row.benders} />}
      <td className="dissertation-verdict">
        <span className={`badge ${TONES[agreement]}`}>
          {agreement === 'unfinished' ? text.phases[phase] : words.agreements[agreement]}
        </span>{' '}
        {marks && <sup title={text.seeNotes(marks)}>{marks}</sup>}
      </td>
      <td className="dissertation-show">
        <button
          type="button"
          className="button small"
          aria-label={text.showLabel(`${part.case}, ${label}`)}
          disabled={!open}
          onClick={() => source && open && void showOnFeeder(part.case, source, { open, scenario, label })}
        >
          {text.show}
        </button>
      </td>
    </tr>
  );
}

export function PartTable({ part }: { readonly part: ReproducedPart }): JSX.Element {
  const footnotes = footnotesOf(part);
  const columns = [text.published, ...(part.kind === 'runs' ? [text.ferreira, text.benders] : [text.here])];
  const notes = [describeSums(part), ...part.notes.map(describeExplanation)].join(' ').trim();
  return (
    <div>
      <h4>{words.part(part)}</h4>
      {notes && <p className="learn-note">{notes}</p>}
      <table aria-label={`${part.case}: ${words.part(part)}`}>
        <thead>
          <tr>
            <th scope="col" className="dissertation-subject">
              {text.result}
            </th>
            {columns.map((column) => (
              <th key={column} scope="col">
                {column}
              </th>
            ))}
            <th scope="col" className="dissertation-verdict">
              {text.agreement}
            </th>
            <th scope="col" className="dissertation-show">
              <span className="visually-hidden">{text.show}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {part.rows.map((row) => (
            <Row key={describeSubject(row)} part={part} row={row} />
          ))}
        </tbody>
      </table>
      {footnotes.length > 0 && (
        <ol aria-label={text.why}>
          {footnotes.map((sentence) => (
            <li key={sentence}>{sentence}</li>
          ))}
        </ol>
      )}
    </div>
  );
}
