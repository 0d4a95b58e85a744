import type { ReactElement } from 'react';
import type { PricedSeries } from '../../state/series';
import { FailureNotice } from '../kit/FailureNotice';
import { RunButton } from '../kit/RunButton';
import { text } from './text';
import { yearText } from './year-text';

/** How far the pricing of every step has come, with the way to stop it. Nothing once it is done. */
export function PricingProgress({ priced }: { readonly priced: PricedSeries }): ReactElement | null {
  const { phase, share, failure, stop, resume } = priced;
  if (phase === 'done') return null;
  const running = phase === 'running';
  return (
    <>
      {failure && <FailureNotice failure={failure} />}
      <div className="compare-key">
        <RunButton className="button small" onPress={running ? stop : resume}>
          {running ? text.stop : yearText.resume}
        </RunButton>
        {running && <progress aria-label={yearText.pricing} value={share} />}
        <span className="compare-note" role="status">
          {running ? yearText.pricing : yearText.stopped}
        </span>
      </div>
    </>
  );
}
