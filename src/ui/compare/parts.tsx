import type { ReactElement, ReactNode } from 'react';
import { BASE_SCENARIO } from '../../core/model/case';
import { scenarioLabel } from '../kit/bundled';
import { NumberField } from '../kit/NumberField';
import { RunButton } from '../kit/RunButton';
import { text } from './text';

export const TICK = { fill: 'var(--muted)', fontSize: 13 };

interface CardProps {
  readonly title: string;
  readonly tools?: ReactNode;
  readonly children: ReactNode;
}

export function Card({ title, tools, children }: CardProps): ReactElement {
  return (
    <section className="card" aria-label={title}>
      <div className="compare-head">
        <h2>{title}</h2>
        {tools}
      </div>
      {children}
    </section>
  );
}

export function Letter({ letter }: { readonly letter?: string }): ReactElement {
  return <span className={letter ? 'compare-letter' : 'compare-letter blank'}>{letter}</span>;
}

export function Stale({ children }: { readonly children: string }): ReactElement {
  return (
    <p role="status">
      <span className="badge warn">{text.staleBadge}</span> {children}
    </p>
  );
}

interface StartStopProps {
  readonly label: string;
  /** Null unless it is running. */
  readonly progress: { readonly done: number; readonly all: number } | null;
  readonly disabled?: boolean;
  readonly primary?: boolean;
  readonly onStart: () => void;
  readonly onStop: () => void;
}

export function StartStop({
  label,
  progress,
  disabled,
  primary,
  onStart,
  onStop,
}: StartStopProps): ReactElement {
  return (
    <span className="compare-start">
      <RunButton
        className={primary && !progress ? 'button primary' : 'button'}
        disabled={!progress && disabled}
        onPress={progress ? onStop : onStart}
      >
        {progress ? text.stop : label}
      </RunButton>
      {progress && (
        <>
          <progress aria-label={text.progressLabel} max={progress.all} value={progress.done} />
          <span className="compare-note" role="status">
            {text.progress(progress.done, progress.all)}
          </span>
        </>
      )}
    </span>
  );
}

interface SelectProps {
  readonly label: string;
  readonly names: readonly string[];
  readonly value: string;
  readonly onChange: (name: string) => void;
}

export function Select({ label, names, value, onChange }: SelectProps): ReactElement {
  return (
    <label className="field">
      <span>{label}</span>
      <select value={value} onChange={({ target }) => onChange(target.value)}>
        {names.map((name) => (
          <option key={name} value={name}>
            {scenarioLabel(name)}
          </option>
        ))}
      </select>
    </label>
  );
}

/** A chosen scenario may since have been removed. */
export function stillThere(names: readonly string[], name: string): string {
  return names.includes(name) ? name : BASE_SCENARIO;
}

export function DeviationField(props: {
  readonly share: number;
  readonly onCommit: (share: number) => void;
}): ReactElement {
  return (
    <NumberField
      label={text.deviation}
      unit="%"
      min={0}
      max={100}
      value={props.share * 100}
      onCommit={(value) => props.onCommit(value / 100)}
    />
  );
}
