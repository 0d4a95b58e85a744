import type { ReactElement } from 'react';
import type { CaseRun } from '../../../state/runs';
import { claimOf } from '../../../words/claim';
import { useAttempt } from './attempt';

export function RunBadge({ run }: { readonly run: CaseRun }): ReactElement {
  const { label, tone = '' } = claimOf(useAttempt(run));
  return <span className={`badge ${tone}`}>{label}</span>;
}
