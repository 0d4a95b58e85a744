import type { ReactElement } from 'react';
import type { RunFailure } from '../../core/run/attempt';
import { describeFailure } from '../../words/explain';
import { FaultList } from './FaultList';
import { TechnicalDetail } from './TechnicalDetail';

export function FailureNotice({ failure }: { readonly failure: RunFailure }): ReactElement {
  return (
    <div className="shell-notice bad" role="alert">
      {failure.kind === 'input' ? (
        <FaultList faults={failure.faults} />
      ) : (
        <div>
          {describeFailure(failure)}
          <TechnicalDetail detail={failure.detail} />
        </div>
      )}
    </div>
  );
}
