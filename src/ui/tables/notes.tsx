import type { ReactElement } from 'react';
import type { ScenarioFlow } from '../../core/evaluation/limits/report';
import { describeBinding } from '../devices/binding';
import type { ListColumn } from './rows';
import { text } from './text';

export interface RowNote {
  readonly words: string;
  readonly tone: 'bad' | 'warn' | 'plain';
}

const URGENCY = { bad: 0, warn: 1, plain: 2 };

/** The limits that are broken, or that bind, at each bus or at each branch. */
export function limitNotes(
  { violations, binding = [] }: ScenarioFlow,
  at: 'bus' | 'branch',
): Map<string, RowNote[]> {
  const notes = new Map<string, RowNote[]>();
  for (const { kind, limit, node, [at]: id } of violations) {
    if (id === undefined) continue;
    const words = node === undefined ? text.broken[kind](limit) : text.onNode(node, text.broken[kind](limit));
    notes.set(id, [...(notes.get(id) ?? []), { words, tone: 'bad' }]);
  }
  for (const limit of binding) {
    const id = limit[at];
    if (id !== undefined)
      notes.set(id, [...(notes.get(id) ?? []), { words: describeBinding(limit), tone: 'warn' }]);
  }
  return notes;
}

/** Sorting by it brings broken limits to the top. */
export function notesColumn<Row extends { readonly notes: readonly RowNote[] }>(): ListColumn<Row> {
  return {
    key: 'notes',
    heading: text.notes,
    left: true,
    value: ({ notes }) => (notes.length > 0 ? Math.min(...notes.map(({ tone }) => URGENCY[tone])) : null),
    written: ({ notes }) => notes.map(({ words }) => words).join('; '),
    cell: ({ notes }) =>
      notes.map(({ words, tone }) => (
        <span key={words} className={`badge ${tone}`}>
          {words}
        </span>
      )),
  };
}

export function FlowNote({
  flow,
  at,
}: {
  readonly flow: ScenarioFlow;
  readonly at: 'bus' | 'branch';
}): ReactElement | null {
  if (!flow.converged) return <span className="badge bad">{text.noSolution}</span>;
  const count = flow.violations.filter((violation) => violation[at] !== undefined).length;
  return count > 0 ? <span className="badge bad">{text.brokenCount(count)}</span> : null;
}
