import type { ReactElement } from 'react';
import { claimOf } from '../../words/claim';
import type { PoolAttempt } from './attempts';
import { text } from './text';

/** The badge of one of a pool's runs, with its whole claim on hover. */
export function RunClaim({ run }: { readonly run: PoolAttempt }): ReactElement {
  const { standing, brief, tone = '', sentences } = claimOf(run);
  return (
    <span className={`badge ${tone}`} title={sentences.join(' ') || undefined}>
      {standing === 'running' ? text.running(run.gap, run.iterations) : brief}
    </span>
  );
}
