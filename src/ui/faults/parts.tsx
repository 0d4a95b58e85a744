import '../kit/wrapped-table.css';
import { useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { setLimits, useWorkspace } from '../../state/workspace';
import { Stale } from '../compare/parts';
import { text as compare } from '../compare/text';
import { FailureNotice } from '../kit/FailureNotice';
import { RunButton } from '../kit/RunButton';
import type { OutageRun } from '../../state/outages';
import { TableHead } from '../kit/TableHead';
import { text } from './text';

const ROWS_AT_FIRST = 50;

interface GoProps {
  readonly label: string;
  readonly running: boolean;
  /** How far it has come, where that is known. */
  readonly progress?: { readonly share?: number; readonly words: string };
  readonly disabled?: boolean;
  readonly onStart: () => void;
  readonly onStop: () => void;
}

export function Go({ label, running, progress, disabled, onStart, onStop }: GoProps): ReactElement {
  return (
    <span className="compare-start">
      <RunButton
        className={running ? 'button' : 'button primary'}
        disabled={!running && disabled}
        onPress={running ? onStop : onStart}
      >
        {running ? compare.stop : label}
      </RunButton>
      {running && (
        <>
          <progress aria-label={compare.progressLabel} value={progress?.share} />
          <span className="compare-note" role="status">
            {progress?.words ?? text.searching}
          </span>
        </>
      )}
    </span>
  );
}

/** Says that a study failed, or that it no longer answers the case and the settings. */
export function Standing(props: {
  readonly run: OutageRun<unknown, unknown> | null;
  readonly stale: boolean;
}): ReactElement {
  const { run, stale } = props;
  return (
    <>
      {run && stale && <Stale>{text.stale}</Stale>}
      {run?.failure && <FailureNotice failure={run.failure} />}
    </>
  );
}

/** For where no state keeps the limits. */
export function NoWorseOffer({ onTaken }: { readonly onTaken: () => void }): ReactElement | null {
  if (useWorkspace(({ limits }) => limits) === 'no-worse') return null;
  function take(): void {
    setLimits('no-worse');
    onTaken();
  }
  return (
    <p>
      <button type="button" className="button" onClick={take}>
        {text.useNoWorse}
      </button>
    </p>
  );
}

interface LongTableProps<Row> {
  readonly label: string;
  readonly columns: readonly string[];
  readonly rows: readonly Row[];
  readonly className?: string;
  /** Gives a `tr`. */
  readonly children: (row: Row, place: number) => ReactNode;
}

/** A table that scrolls under its heading, and builds its later rows only when they are asked for. */
export function LongTable<Row>(props: LongTableProps<Row>): ReactElement {
  const { label, columns, rows, className = '', children } = props;
  const [count, setCount] = useState(ROWS_AT_FIRST);
  return (
    <div className="faults-scroller" role="group" aria-label={label} tabIndex={0}>
      <table className={`data-table ${className}`} aria-label={label}>
        <TableHead columns={columns} />
        <tbody>{rows.slice(0, count).map(children)}</tbody>
      </table>
      {rows.length > count && (
        <button type="button" className="button small" onClick={() => setCount(4 * count)}>
          {text.moreRows(rows.length - count)}
        </button>
      )}
    </div>
  );
}

interface SegmentsProps<Name extends string> {
  readonly label: string;
  readonly names: readonly Name[];
  readonly words: Readonly<Record<Name, string>>;
  readonly current: Name;
  readonly onChoose: (name: Name) => void;
}

export function Segments<Name extends string>(props: SegmentsProps<Name>): ReactElement {
  const { label, names, words, current, onChoose } = props;
  return (
    <div className="segmented faults-segments" role="group" aria-label={label}>
      {names.map((name) => (
        <button
          key={name}
          id={`faults-${name}`}
          type="button"
          aria-pressed={name === current}
          onClick={() => onChoose(name)}
        >
          {words[name]}
        </button>
      ))}
    </div>
  );
}
