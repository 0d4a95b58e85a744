import type { JSX } from 'react';
import type { ScenarioFlow } from '../../core/evaluation/limits/report';
import { describeBinding, placeName, placeOf, savingKw } from './binding';
import { text } from './text';
import type { DiagramItem, Items } from '../kit/items';

interface BindingLimitsProps {
  readonly flow: ScenarioFlow;
  readonly onPoint: (item: DiagramItem | null) => void;
  readonly onSelect: (selection: Items) => void;
}

/** The limits that hold the dispatch back, dearest first. One line of fixed height, so the drawing stays put. */
export function BindingLimits({ flow, onPoint, onSelect }: BindingLimitsProps): JSX.Element {
  const limits = (flow.binding ?? []).toSorted((a, b) => savingKw(b) - savingKw(a));
  const feasible = flow.converged && flow.violations.length === 0;
  return (
    <div className="network-notices network-binding" role="group" aria-label={text.bindingLimits}>
      <strong title={text.meaning}>{text.bindingLimits}</strong>
      {limits.length === 0 && (
        <span className="network-note muted">{feasible ? text.noneBinds : text.noPrices}</span>
      )}
      {limits.map((limit) => {
        const { kind, id } = placeOf(limit);
        return (
          <button
            key={`${limit.kind} ${id}`}
            type="button"
            className="button small"
            title={text.meaning}
            onClick={() =>
              onSelect({ buses: kind === 'bus' ? [id] : [], branches: kind === 'bus' ? [] : [id] })
            }
            onMouseEnter={() => onPoint({ kind, id })}
            onMouseLeave={() => onPoint(null)}
          >
            <strong>{placeName(limit)}</strong> {describeBinding(limit)}
          </button>
        );
      })}
    </div>
  );
}
