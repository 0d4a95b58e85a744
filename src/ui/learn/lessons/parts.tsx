import { useMemo, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { Case, Topology } from '../../../core/model/case';
import { balancedFlow } from '../../../core/studies/balanced-flow';
import type { OutlineStep } from '../../../core/studies/lessons/outline';
import { titleOf, useCases } from '../../../state/cases';
import type { LessonWork } from '../../../state/taught';
import { useWorkspace } from '../../../state/workspace';
import { fixed } from '../../../words/common/numbers';
import '../../../words/lesson-faults';
import { Diagram } from '../../network/Diagram';
import type { DiagramItem } from '../../kit/items';
import { scalesOf, voltageAndFlow } from '../../network/paint';
import { scenarioLabel } from '../../kit/bundled';
import { FailureNotice } from '../../kit/FailureNotice';
import { text as phaseText } from '../../phases/text';
import { setOf } from './sets';
import { text } from './text';
import './lessons.css';

export function toggled(source: Case, open: Topology, branch: string): Topology {
  return source.branches.flatMap(({ id }) => (open.includes(id) === (id === branch) ? [] : [id]));
}

/** Stands in for work that is under way, or has failed. */
export function Waiting({
  work: { failure },
  iterations = 0,
}: {
  readonly work: LessonWork<unknown>;
  readonly iterations?: number;
}): ReactElement {
  if (!failure)
    return (
      <p role="status" className="lesson-note">
        {text.working} <span aria-hidden>{iterations > 0 && text.iterationsDone(iterations)}</span>
      </p>
    );
  return <FailureNotice failure={failure} />;
}

interface FeederProps {
  readonly source: Case;
  readonly open: Topology;
  readonly scenario?: string;
  readonly vMinPu?: number;
  /** The only switches to work, which are then marked, and whose every setting is priced. */
  readonly loop?: readonly string[];
  /** With it, the switches can be worked, on the drawing and by a button each. */
  readonly onChange?: (open: Topology) => void;
}

export function Feeder({ source, open, scenario, vMinPu, loop, onChange }: FeederProps): ReactElement {
  const [pointed, setPointed] = useState<DiagramItem | null>(null);
  const solved = useMemo(
    () => balancedFlow(source, { open, scenarios: scenario ? [scenario] : undefined, vMinPu }),
    [source, open, scenario, vMinPu],
  );
  const shading = useMemo(() => voltageAndFlow(solved, scalesOf(solved)), [solved]);
  const toggle = onChange && ((branch: string): void => onChange(toggled(source, open, branch)));
  const [{ name, lossKw }] = solved.scenarios;
  const state =
    solved.unfed.length > 0 ? text.unfed(solved.unfed.length) : solved.radial ? text.radial : text.meshed;
  return (
    <div className="lesson-feeder">
      <p role={toggle && 'status'}>
        <strong>{text.opens(setOf(open))}</strong>{' '}
        <span className={solved.radial ? 'badge good' : 'badge warn'}>{state}</span>{' '}
        {(!toggle || loop) && text.lossIn(lossKw, scenarioLabel(name, source))}
      </p>
      <div className="lesson-drawing">
        <Diagram
          bare
          case={source}
          flow={solved}
          shading={shading}
          marked={loop && open.length > 1 ? loop : undefined}
          pointed={pointed}
          onPoint={setPointed}
          onToggle={toggle}
        />
      </div>
      <p className="learn-note">{text.drawingKey}</p>
      {toggle && (
        <div className="lesson-row lesson-switches" role="group" aria-label={text.switches}>
          <span className="lesson-note">{text.switches}</span>
          {source.branches
            .filter(({ id, switchable }) => loop?.includes(id) ?? switchable)
            .map(({ id }) => (
              <button
                key={id}
                type="button"
                className={open.includes(id) ? 'button primary' : 'button'}
                aria-pressed={open.includes(id)}
                onClick={() => toggle(id)}
              >
                {id}
              </button>
            ))}
        </div>
      )}
    </div>
  );
}

interface LessonTableProps {
  readonly label: string;
  readonly head: readonly string[];
  readonly rows: readonly (readonly ReactNode[])[];
}

export function Table({ label, head, rows }: LessonTableProps): ReactElement {
  return (
    <div className="lesson-table" role="region" aria-label={label} tabIndex={0}>
      <table className="data-table">
        <thead>
          <tr>
            {head.map((name, k) => (
              <th key={k} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([first, ...cells], r) => (
            <tr key={r}>
              <th scope="row">{first}</th>
              {cells.map((cell, k) => (
                <td key={k}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Trace({ iterations }: { readonly iterations: readonly OutlineStep[] }): ReactElement {
  const rows = iterations.map(({ number, open, lossKw, feasible, lowerKw, upperKw }) => [
    number,
    setOf(open),
    `${fixed(lossKw, 2)}${feasible ? '' : ` (${text.notFeasible})`}`,
    fixed(lowerKw, 2),
    fixed(upperKw, 2),
  ]);
  return <Table label={text.iterations} head={text.traceHead} rows={rows} />;
}

interface CaseChoiceProps {
  readonly value: Case | string;
  readonly onChange: (taught: Case | string) => void;
}

/** A bundled case as it came, or a copy of the case being worked on. */
export function CaseChoice({ value, onChange }: CaseChoiceProps): ReactElement {
  const entries = useCases((state) => state.entries);
  const own = useWorkspace((state) => state.draft.case);
  const chosen = typeof value === 'string' ? value : value === own ? ':own' : ':earlier';
  return (
    <label className="field">
      <span>{text.network}</span>
      <select
        value={chosen}
        onChange={({ target }) => onChange(target.value === ':own' ? own : target.value)}
      >
        {entries
          .filter(({ teachable }) => teachable)
          .map((entry) => (
            <option key={entry.key} value={entry.key}>
              {titleOf(entry)}
            </option>
          ))}
        <option value=":own" disabled={own.circuit !== undefined}>
          {own.circuit ? phaseText.noLesson(own.name) : text.own(own.name)}
        </option>
        {typeof value !== 'string' && value !== own && (
          <option value=":earlier">{text.earlier(value.name)}</option>
        )}
      </select>
    </label>
  );
}
