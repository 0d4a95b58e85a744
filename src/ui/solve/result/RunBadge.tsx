import type { ReactElement } from 'react';
import type { Status } from '../../../core/run/events';
import { useIsStale } from '../../../state/runs';
import type { Run } from '../../../state/runs';
import { text } from '../text';

const TONES: Record<Status, string> = { optimal: 'good', feasible: '', infeasible: 'bad', unknown: 'warn' };

/** What a run may claim. A proof about data that has since changed is no longer shown as one. */
export function RunBadge({ run }: { readonly run: Run }): ReactElement {
  const stale = useIsStale(run);
  const { running, failure, result } = run;
  if (running) return <span className="badge">{text.running}</span>;
  if (failure)
    return <span className="badge bad">{failure.kind === 'input' ? text.refused : text.failed}</span>;
  if (stale) return <span className="badge warn">{text.stale}</span>;
  return <span className={`badge ${TONES[result.status]}`}>{text.statuses[result.status]}</span>;
}
