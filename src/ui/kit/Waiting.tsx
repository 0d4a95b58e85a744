import type { ReactElement } from 'react';
import type { RunFailure } from '../../core/run/attempt';
import { FailureNotice } from './FailureNotice';
import { text } from './text';

/** Stands where a power flow's results will, or says why they did not come. */
export function Waiting({ failure }: { readonly failure?: RunFailure | null }): ReactElement {
  if (failure) return <FailureNotice failure={failure} />;
  return (
    <p className="shell-placeholder" role="status">
      {text.solving}
    </p>
  );
}
