import type { ReactElement } from 'react';
import type { Case, Topology } from '../../core/model/case';
import { warningsOfCrossedTies } from '../../words/crossed-ties';

interface CrossedTiesProps {
  readonly source: Case;
  readonly states: readonly { readonly open: Topology | null }[];
}

/** Warns of each tie between different phases that one of the states closes. */
export function CrossedTies({ source, states }: CrossedTiesProps): ReactElement | null {
  const lines = warningsOfCrossedTies(source, states);
  return lines.length === 0 ? null : (
    <p className="shell-notice" data-testid="crossed-ties">
      {lines.join(' ')}
    </p>
  );
}
